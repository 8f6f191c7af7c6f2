package dev.clex.core.check.context;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.context.CurrentDirective.Name;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a file's tokens in order, and knows the {@link CompileStatus} of the last one. */
public final class PreprocessorContext {
  /** How far a header name in a {@code #define} is looked for on each side of a number. */
  private static final int LONGEST_PATH = 200;

  private static final int UNKNOWN = -1;

  public final ConditionalStack groups = new ConditionalStack();
  private final Source source;
  private final MacroTable macros;
  private final CurrentDirective directive;
  private final CallStack callsInCode;
  private final CallStack callsInDirective;
  private final InlineAssembly assemblyInCode;
  private final InlineAssembly assemblyInDirective;
  private @Nullable MacroDefinition definition;
  private boolean inDirective;
  private int hash;
  private boolean unmatched;
  private boolean seenCode;
  private Kind previous = Kind.SEMICOLON;
  private Kind current = Kind.SEMICOLON;

  /** Between {@code #asm} and {@code #endasm}, or the same as pragmas. */
  private boolean inAsmLines;

  /** The offset of the last {@code endasm} in the file, or 0. */
  private int lastEndasm = UNKNOWN;

  /** The X of an {@code #ifndef X} right before, if that could open an include guard. */
  private @Nullable String guardName;

  /** Starts at the top of a file. One that is {@code included} may use its includer's macros. */
  public PreprocessorContext(Source source, boolean included) {
    this.source = source;
    this.macros = new MacroTable(included);
    this.directive = new CurrentDirective(source);
    this.callsInCode = new CallStack(source, macros, included);
    this.callsInDirective = new CallStack(source, macros, false);
    this.assemblyInCode = new InlineAssembly(source);
    this.assemblyInDirective = new InlineAssembly(source);
  }

  /** Reads a token. Whether it is the first on its line does not count comments. */
  public void accept(int tag, int start, int end, boolean firstOnLine) {
    Kind kind = TokenBatch.kindOf(tag);
    int flags = tag & (TokenStream.IN_DIRECTIVE | TokenStream.OPENS_DIRECTIVE);
    if (flags != TokenStream.IN_DIRECTIVE) {
      endDirective();
      inDirective = flags != 0;
      hash = start;
    }
    if (kind.category() == Category.COMMENT) {
      return;
    }
    previous = current;
    current = kind;
    if (flags == TokenStream.IN_DIRECTIVE) {
      acceptInDirective(kind, start, end);
    } else if (flags == 0) {
      seenCode = true;
      if (groups.status() != CompileStatus.IGNORED && !inAsmLines) {
        assemblyInCode.accept(kind, start, end, firstOnLine);
        if (!assemblyInCode.isOpen()) {
          callsInCode.accept(kind, start, end);
        }
      }
    }
  }

  /** Returns the place of the last token. */
  public CompileStatus status() {
    CompileStatus group = groups.status();
    if (group == CompileStatus.IGNORED || (inDirective ? isFreeText() : isInAssembler())) {
      return CompileStatus.IGNORED;
    } else if (inDirective && directive.name == Name.DEFINE) {
      return CompileStatus.DEFINITION;
    } else if (inDirective && directive.hasExtraWords()) {
      return CompileStatus.TRAILING;
    }
    return group == CompileStatus.COMPILED && calls().mayBeInMacro()
        ? CompileStatus.ARGUMENT
        : group;
  }

  private boolean isFreeText() {
    return switch (directive.name) {
      case FREE_TEXT, PRAGMA, ASM, ENDASM -> true;
      case OTHER, UNDEF -> isInAssembler();
      default -> assemblyInDirective.isOpen();
    };
  }

  private CallStack calls() {
    return inDirective ? callsInDirective : callsInCode;
  }

  public boolean isInAssembler() {
    return inAsmLines || assemblyInCode.isOpen();
  }

  /** Tells whether a name that is called may be a macro, as far as the file has told. */
  public boolean mayBeMacro(String name, boolean keyword) {
    return macros.mayBeMacro(name, keyword);
  }

  public boolean isInDirective() {
    return inDirective;
  }

  /** After a directive's name: the offset of its {@code #} if it belongs to no group, else -1. */
  public int unmatchedDirective() {
    return unmatched ? hash : -1;
  }

  /** Tells whether a word is the name of a directive. */
  public static boolean isDirective(String word) {
    return Name.of(word) != Name.FREE_TEXT || word.equals("error") || word.equals("warning");
  }

  /** Returns the name before the innermost open parenthesis, or "". */
  public String callee() {
    return calls().callee();
  }

  /** The number after {@code #line} is decimal, whatever its first digit. */
  public boolean isLineNumber() {
    return inDirective && directive.name == Name.LINE && directive.words == 1;
  }

  /** Tells whether the last token is most likely pasted, quoted, or part of a header name. */
  public boolean isPastedOrQuoted(int start, int end) {
    if (calls().isPastedOrQuoted()) {
      return true;
    } else if (!inDirective || directive.name != Name.DEFINE) {
      return false;
    }
    return previous == Kind.CONNECT
        || isBeforePaste(source.text(), end)
        || (pastPath(start - 1, -1) == '<' && pastPath(end, 1) == '>');
  }

  /** Tells whether {@code ##} follows the token that ends at an offset. */
  public static boolean isBeforePaste(byte[] text, int end) {
    int next = Bytes.skip(text, " \t", end, text.length);
    return text[next] == '#' && text[next + 1] == '#';
  }

  /** Returns where the call of a macro that only quotes the last token begins, or -1. */
  public int quotingCall() {
    return calls().quotingCall();
  }

  /** Returns the first byte in one direction that no path holds. */
  private int pastPath(int from, int step) {
    byte[] text = source.text();
    int at = from;
    while (at > 0
        && Math.abs(at - from) < LONGEST_PATH
        && (ByteClasses.continuesName(text[at]) || "./\\+- ".indexOf(text[at]) >= 0)) {
      at += step;
    }
    return text[at];
  }

  private void acceptInDirective(Kind kind, int start, int end) {
    if (kind == Kind.DIRECTIVE) {
      directive.name = Name.of(source.string(start, end));
      unmatched = !groups.enter(directive.name, hash, end);
      return;
    }
    boolean live = groups.status() != CompileStatus.IGNORED;
    if (definition != null) {
      definition.accept(kind, start, end, callsInDirective);
      assemblyInDirective.accept(kind, start, end, false);
    } else if (directive.name == Name.DEFINE && directive.words == 0 && live) {
      definition = new MacroDefinition(source, macros.define(source.string(start, end)), end);
      directive.add(kind, start, end);
      return;
    } else if (kind == Kind.IDENTIFIER && directive.isPragma("inline_asm")) {
      assemblyInCode.addFunction(source.string(start, end));
    }
    directive.add(kind, start, end);
    callsInDirective.accept(kind, start, end);
  }

  /** Lets the directive that has just been read take effect, if there is one. */
  public void endDirective() {
    if (!inDirective) {
      return;
    }
    String tested = guardName;
    guardName = seenCode || groups.open.size() != 1 ? null : directive.undefinedName();
    boolean live = groups.status() != CompileStatus.IGNORED;
    switch (directive.name) {
      case IF, ELIF -> groups.test(directive.truth());
      case IFDEF, IFNDEF, ELIFDEF -> groups.test(ConditionalStack.Truth.UNKNOWN);
      case ENDIF -> groups.close();
      case DEFINE -> guardIfItDefines(tested);
      case INCLUDE -> {
        if (live && directive.words > 0) {
          macros.include(directive.word(0));
        }
      }
      default -> {
        boolean alone =
            directive.name == Name.ASM
                ? directive.words == 0
                : directive.words == 1 && directive.isPragma("asm");
        inAsmLines |= live && alone && hash < lastEndasm();
        inAsmLines &= directive.name != Name.ENDASM && !directive.isPragma("endasm");
      }
    }
    inDirective = false;
    definition = null;
    directive.clear();
    callsInDirective.clear();
    assemblyInDirective.clear();
  }

  private int lastEndasm() {
    if (lastEndasm == UNKNOWN) {
      String bytes = new String(source.text(), 0, source.length(), ISO_8859_1);
      lastEndasm = Math.max(0, Math.max(bytes.lastIndexOf("endasm"), bytes.lastIndexOf("ENDASM")));
    }
    return lastEndasm;
  }

  /** Tells whether the last token that is no comment may end an operand. */
  public boolean endsOperand() {
    return switch (current.category()) {
      case IDENTIFIER, NUMBER, CHAR, STRING, INVALID -> true;
      default ->
          current == Kind.RIGHT_PARENTHESIS
              || current == Kind.RIGHT_BRACKET
              || current == Kind.SELF_INCREASE
              || current == Kind.SELF_DECREASE;
    };
  }

  /** An include guard stands before all code, and at once defines its name as nothing or as 1. */
  private void guardIfItDefines(@Nullable String tested) {
    if (!seenCode
        && (directive.words == 1 || (directive.words == 2 && directive.isWord(1, "1")))
        && directive.word(0).equals(tested)) {
      groups.guard();
    }
  }
}
