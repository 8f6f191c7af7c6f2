package dev.clex.check;

import dev.clex.check.Directive.Name;
import dev.clex.engine.Batch;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a file's tokens in order, and knows the {@link Reach} of the last one. */
final class Context {
  private final Source source;
  private final Groups groups = new Groups();
  private final Macros macros = new Macros();
  private final Directive directive;
  private final MacroCall callInCode;
  private final MacroCall callInDirective;
  private boolean inDirective;
  private boolean seenCode;

  /** The name that the directive before tested, if it could be that of an include guard. */
  private @Nullable String guardName;

  Context(Source source) {
    this.source = source;
    this.directive = new Directive(source);
    this.callInCode = new MacroCall(source, macros);
    this.callInDirective = new MacroCall(source, macros);
  }

  /** Reads a run of tokens. */
  void accept(Batch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      int flags = batch.tag(i) & (TokenStream.IN_DIRECTIVE | TokenStream.OPENS_DIRECTIVE);
      if (flags != 0 || inDirective) {
        acceptNearDirective(flags, batch.kind(i), batch.start(i), batch.end(i));
      }
      if (flags == 0) {
        i = acceptCode(batch, i, to) - 1;
      }
    }
  }

  Reach reach() {
    Reach group = groups.reach();
    if (group == Reach.IGNORED || !inDirective) {
      return group == Reach.COMPILED && callInCode.isOpen() ? Reach.ARGUMENT : group;
    } else if (directive.name == Name.FREE_TEXT || directive.inHeaderOperand) {
      return Reach.IGNORED;
    } else if (directive.name == Name.DEFINE) {
      return Reach.DEFINITION;
    }
    return group == Reach.COMPILED && callInDirective.isOpen() ? Reach.ARGUMENT : group;
  }

  /** The number after {@code #line} is decimal, whatever its first digit. */
  boolean isLineNumber() {
    return inDirective && directive.name == Name.LINE && directive.words == 1;
  }

  /** Reads tokens up to the next directive, and returns its index. */
  private int acceptCode(Batch batch, int from, int to) {
    boolean live = groups.reach() != Reach.IGNORED;
    int i = from;
    for (; i < to && batch.tag(i) < TokenStream.IN_DIRECTIVE; i++) {
      if (batch.kind(i).category() != Category.COMMENT) {
        seenCode = true;
        if (live) {
          callInCode.accept(batch.kind(i), batch.start(i), batch.end(i));
        }
      }
    }
    return i;
  }

  private void acceptNearDirective(int flags, Kind kind, int start, int end) {
    if (flags != TokenStream.IN_DIRECTIVE) {
      if (inDirective) {
        finish();
      }
      inDirective = flags != 0;
      directive.clear();
      callInDirective.clear();
    } else if (kind == Kind.DIRECTIVE) {
      directive.name = Name.of(source.string(start, end));
      if (directive.name == Name.ELSE || directive.name == Name.ELIF) {
        groups.endBranch();
      }
    } else if (kind.category() != Category.COMMENT) {
      directive.add(kind, start, end);
      if (directive.name != Name.DEFINE) {
        callInDirective.accept(kind, start, end);
      }
    }
  }

  private void finish() {
    String tested = guardName;
    guardName = null;
    Name name = directive.name;
    boolean live = groups.reach() != Reach.IGNORED && directive.words > 0;
    if (name == Name.IF || name == Name.IFDEF || name == Name.IFNDEF) {
      guardName = seenCode || !groups.isTopLevel() ? null : undefinedName();
      groups.open();
    } else if (name == Name.ENDIF) {
      groups.close();
    } else if (name == Name.DEFINE && live) {
      define(tested);
    } else if (name == Name.INCLUDE && live && !macros.mayBeAny()) {
      macros.include(directive.word(0));
    }
    if ((name == Name.IF || name == Name.ELIF)
        && directive.words == 1
        && directive.isWord(0, "0")) {
      groups.kill();
    }
  }

  /** An include guard stands before all code, and at once defines its name as nothing or as 1. */
  private void define(@Nullable String tested) {
    if (directive.firstKind.category() == Category.KEYWORD) {
      macros.define(directive.firstKind);
    } else if (!macros.mayBeAny()) {
      macros.define(directive.word(0));
    }
    if (tested != null
        && !seenCode
        && tested.equals(directive.word(0))
        && (directive.words == 1 || (directive.words == 2 && directive.isWord(1, "1")))) {
      groups.guard();
    }
  }

  /** Returns the X of {@code #ifndef X} or {@code #if !defined(X)}. */
  private @Nullable String undefinedName() {
    if (directive.name == Name.IFNDEF && directive.words == 1) {
      return directive.word(0);
    }
    boolean negated =
        directive.words == 3 && directive.isWord(0, "!") && directive.isWord(1, "defined");
    return directive.name == Name.IF && negated ? directive.word(2) : null;
  }
}
