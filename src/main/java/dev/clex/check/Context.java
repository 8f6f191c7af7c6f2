package dev.clex.check;

import dev.clex.engine.Batch;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a file's tokens in order, and knows the {@link Place} of the last one. */
final class Context {
  /** No condition or definition that matters here has more words than this. */
  private static final int WORDS_KEPT = 4;

  private final Source source;
  private final Groups groups = new Groups();
  private final Macros macros = new Macros();
  private final MacroCall inCode;
  private MacroCall inDirective;

  /** The name of the directive being read: "" if it has none, null outside directives. */
  private @Nullable String directive;

  /** The directive's first tokens after its name, without parentheses. */
  private final List<String> words = new ArrayList<>();

  private boolean asksForHeader;
  private boolean seenCode;

  /** The name that the directive before tested, if it could be that of an include guard. */
  private @Nullable String guardName;

  Context(Source source) {
    this.source = source;
    this.inCode = new MacroCall(source, macros);
    this.inDirective = new MacroCall(source, macros);
  }

  void accept(int code, int start, int end) {
    Kind kind = Batch.kindOf(code);
    boolean opens = (code & TokenStream.OPENS_DIRECTIVE) != 0;
    if (directive != null && (opens || (code & TokenStream.IN_DIRECTIVE) == 0)) {
      finish(directive);
      directive = null;
    }
    if (opens) {
      directive = "";
      words.clear();
      asksForHeader = false;
      inDirective = new MacroCall(source, macros);
    } else if (kind == Kind.DIRECTIVE) {
      begin(source.string(start, end));
    } else if (kind.category() != Category.COMMENT) {
      read(kind, start, end);
    }
  }

  Place place() {
    Place group = groups.place();
    if (group == Place.IGNORED || directive == null) {
      return group == Place.CODE && inCode.isOpen() ? Place.ARGUMENT : group;
    }
    return switch (directive) {
      case "error", "warning", "pragma" -> Place.IGNORED;
      case "define" -> Place.DEFINITION;
      default -> {
        if (asksForHeader) {
          yield Place.IGNORED;
        }
        yield group == Place.CODE && inDirective.isOpen() ? Place.ARGUMENT : group;
      }
    };
  }

  /** The number after {@code #line} is decimal, whatever its first digit. */
  boolean isLineNumber() {
    return "line".equals(directive) && words.size() == 1;
  }

  private void begin(String name) {
    directive = name;
    if (name.equals("else") || name.startsWith("elif")) {
      groups.endBranch();
    }
  }

  private void read(Kind kind, int start, int end) {
    if (directive == null) {
      seenCode = true;
      if (groups.place() != Place.IGNORED) {
        inCode.accept(kind, start, end);
      }
    } else if (kind == Kind.LEFT_PARENTHESIS || kind == Kind.RIGHT_PARENTHESIS) {
      inDirective.accept(kind, start, end);
      asksForHeader &= kind == Kind.LEFT_PARENTHESIS;
    } else {
      inDirective.accept(kind, start, end);
      String word = source.string(start, end);
      // The operand of __has_include is a header name, though it is scanned as plain tokens.
      asksForHeader |= word.startsWith("__has_include") || word.equals("__has_embed");
      if (words.size() < WORDS_KEPT) {
        words.add(word);
      }
    }
  }

  private void finish(String name) {
    String tested = guardName;
    guardName = null;
    boolean live = groups.place() != Place.IGNORED && !words.isEmpty();
    switch (name) {
      case "if", "ifdef", "ifndef" -> {
        guardName = seenCode || !groups.isTopLevel() ? null : undefinedName(name);
        groups.open();
      }
      case "endif" -> groups.close();
      case "define" -> {
        if (live) {
          define(words.get(0), tested);
        }
      }
      case "include", "include_next", "import" -> {
        if (live) {
          macros.include(words.get(0));
        }
      }
      default -> {}
    }
    if ((name.equals("if") || name.equals("elif")) && words.equals(List.of("0"))) {
      groups.kill();
    }
  }

  /** An include guard stands before all code, and at once defines its name as nothing or as 1. */
  private void define(String macro, @Nullable String tested) {
    macros.define(macro);
    boolean flag = words.size() == 1 || words.equals(List.of(macro, "1"));
    if (flag && !seenCode && macro.equals(tested)) {
      groups.guard();
    }
  }

  /** Returns the X of {@code #ifndef X} or {@code #if !defined(X)}. */
  private @Nullable String undefinedName(String name) {
    if (name.equals("ifndef") && words.size() == 1) {
      return words.get(0);
    }
    boolean negated = words.size() == 3 && words.subList(0, 2).equals(List.of("!", "defined"));
    return name.equals("if") && negated ? words.get(2) : null;
  }
}
