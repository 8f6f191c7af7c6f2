package dev.clex.core.check.safefix;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.IntList;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.check.context.CompileStatus;
import dev.clex.core.check.context.PreprocessorContext;
import dev.clex.core.check.context.StandardLibrary;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Reads a file as it is written, as a compiler does, and tells what each fault does to a build. */
final class FaultPlaces {
  /** Where a fault stands. */
  enum Place {
    /** The compiler meets the fault, so the file does not compile. */
    CODE,
    /** The compiler meets or skips the fault: in a group that may be skipped, or in a directive. */
    CODE_OR_SKIPPED,
    /** In a macro's body or argument, which may become a string. */
    MACRO,
    /** In an argument that the file's own macro makes a string of. */
    QUOTED
  }

  /**
   * A parenthesis, and what stands before it.
   *
   * @param callee the name that may turn out to be a function's, or ""
   * @param mayQuote whether the callee may be a macro that quotes or drops an argument
   */
  private record Call(int start, String callee, boolean mayQuote, boolean compiled) {}

  private record ClosedCall(Call call, int end) {}

  /** A {@code #define} so far. */
  private static final class Macro {
    final String name;
    final int nameEnd;
    final Set<String> parameters = new HashSet<>();
    final Set<String> unusedParameters = new HashSet<>();
    boolean hasParameters;
    boolean inParameters;
    boolean mayQuote;
    int end;

    Macro(String name, int nameEnd) {
      this.name = name;
      this.nameEnd = nameEnd;
      this.end = nameEnd;
    }
  }

  private static final Set<Kind> BEFORE_EXPRESSION =
      EnumSet.of(Kind.ELSE, Kind.RETURN, Kind.DO, Kind.CASE, Kind.SIZEOF);

  private static final Set<Kind> NAME_NO_TYPE =
      EnumSet.of(Kind.STATIC, Kind.EXTERN, Kind.INLINE, Kind.CONST, Kind.TYPEDEF);

  /**
   * The names beyond ASCII that the file may declare, as {@code int ﬂoat = 1;} does. To gcc, {@code
   * #define ； ;} declares one too.
   */
  final Set<String> declaredNames = new HashSet<>();

  /** Whether a group lacks its {@code #endif}, which no compiler accepts. */
  final boolean hasOpenGroup;

  private final Source source;
  private final IntList faults;
  private final PreprocessorContext context;

  // By the offsets of the faults, and of the uses of macros.
  private final BitSet compiled = new BitSet();
  private final BitSet inBody = new BitSet();
  private final BitSet inArgument = new BitSet();
  private final BitSet quoted = new BitSet();

  private final Map<String, Macro> macros = new HashMap<>();
  private final Map<Integer, Macro> uses = new HashMap<>();
  private final Set<String> functions = new HashSet<>();
  private final Deque<Call> callsInCode = new ArrayDeque<>();
  private final Deque<Call> callsInDirective = new ArrayDeque<>();

  /** The closed calls that may quote, the last first. A call that never closes is an error. */
  private final Deque<ClosedCall> quotingCalls = new ArrayDeque<>();

  private Call lastCall = new Call(0, "", false, false);
  private String directive = "";
  private Macro macro = new Macro("", 0);
  private Kind previous = Kind.SEMICOLON;
  private Kind beforePrevious = Kind.SEMICOLON;
  private String previousWord = "";
  private int previousStart;
  private boolean previousInDirective;

  /** The words and stars since the statement began, or a negative number after anything else. */
  private int specifiers;

  /** Takes the offsets at which the faults begin. */
  FaultPlaces(TokenStream tokens, IntList faults) {
    this.source = tokens.source();
    this.faults = faults;
    this.context = new PreprocessorContext(source, /* included= */ true);
    TokenBatch batch = tokens.batch();
    for (int end = 0; tokens.fill(); ) {
      for (int i = 0; i < batch.count; end = batch.end(i++)) {
        boolean firstOnLine = Bytes.lineEnd(source.text(), end, batch.start(i)) < batch.start(i);
        context.accept(batch.tag(i), batch.start(i), batch.end(i), firstOnLine);
        directive = (batch.tag(i) & TokenStream.OPENS_DIRECTIVE) != 0 ? "" : directive;
        if (batch.kind(i).category() != Category.COMMENT
            && context.status() != CompileStatus.IGNORED) {
          accept(batch.kind(i), batch.start(i), batch.end(i));
        }
      }
    }
    context.endDirective();
    hasOpenGroup = !context.groups.open.isEmpty();
    // A function may be defined after its calls.
    for (ClosedCall closed : quotingCalls) {
      if (!inArgument.get(closed.call.start) && !isFunction(closed.call.callee)) {
        inArgument.set(closed.call.start, closed.end);
      }
    }
    // In "if (f(a）)" the call seems to be closed, but the compiler misses a parenthesis.
    for (int lineEnd = 0; !callsInCode.isEmpty(); ) {
      Call unclosed = callsInCode.removeLast();
      if (unclosed.compiled && unclosed.start >= lineEnd) {
        lineEnd = Bytes.lineEnd(source.text(), unclosed.start, source.length());
        inArgument.clear(unclosed.start, lineEnd);
      }
    }
    // The compiler meets the body of a macro that the code uses.
    uses.forEach(
        (at, used) -> {
          if (compiled.get(at) && !inArgument.get(at)) {
            inBody.clear(used.nameEnd, used.end);
            used.end = used.nameEnd;
          }
        });
  }

  Place of(int fault) {
    if (inArgument.get(fault) || inBody.get(fault)) {
      return inArgument.get(fault) && quoted.get(fault) ? Place.QUOTED : Place.MACRO;
    }
    return compiled.get(fault) ? Place.CODE : Place.CODE_OR_SKIPPED;
  }

  private void accept(Kind kind, int start, int end) {
    boolean isWord = kind == Kind.IDENTIFIER || kind.category() == Category.KEYWORD;
    String word = isWord || kind == Kind.DIRECTIVE ? source.string(start, end) : "";
    boolean inDirective = context.isInDirective();
    boolean defining = inDirective && directive.equals("define");
    if (kind == Kind.DIRECTIVE) {
      directive = word;
      callsInDirective.clear();
      macro = new Macro("", start);
    } else if (previous == Kind.DIRECTIVE && isWord && (defining || directive.equals("undef"))) {
      macro = new Macro(word, end);
      // Which definition holds is not followed.
      macro.mayQuote = macros.put(word, macro) != null || !isCompiled();
    } else if (previous == Kind.DIRECTIVE && defining && isMarkOfText(start)) {
      declaredNames.add(source.string(start, start + Utf8.width(source.text()[start])));
    } else if (defining) {
      acceptInDefinition(kind, word, start, end);
    }
    Macro used = inDirective || previousInDirective ? null : macros.get(previousWord);
    if (used != null
        && previousStart >= used.end
        && (!used.hasParameters || kind == Kind.LEFT_PARENTHESIS)) {
      uses.put(previousStart, used);
      compiled.set(previousStart, isCompiled());
    }
    if (faults.countUpTo(start) > faults.countUpTo(start - 1)) {
      compiled.set(start, isCompiled() && (!inDirective || defining || kind == Kind.DIRECTIVE));
      inBody.set(start, defining && !macro.name.isEmpty() && !macro.inParameters);
      quoted.set(start, context.quotingCall() >= 0);
    }
    if (!previousWord.chars().allMatch(c -> c < 0x80) && isDeclarator(kind)) {
      declaredNames.add(previousWord);
    }
    followCalls(inDirective ? callsInDirective : callsInCode, kind, start);
    boolean specifies = (isWord && !BEFORE_EXPRESSION.contains(kind)) || kind == Kind.STAR;
    boolean begins = inDirective || kind == Kind.SEMICOLON || kind == Kind.RIGHT_BRACE;
    specifiers = begins ? 0 : specifies ? specifiers + 1 : Integer.MIN_VALUE;
    specifiers -= specifiers > 0 && NAME_NO_TYPE.contains(kind) ? 1 : 0;
    beforePrevious = previous;
    previous = kind;
    previousWord = isWord ? word : "";
    previousStart = start;
    previousInDirective = inDirective;
  }

  private boolean isMarkOfText(int at) {
    String meant = LookAlikes.surelyMeant(Utf8.codePointAt(source.text(), at));
    return meant != null && !meant.isBlank();
  }

  private boolean isCompiled() {
    return context.groups.status() == CompileStatus.COMPILED;
  }

  private void acceptInDefinition(Kind kind, String word, int start, int end) {
    macro.end = end;
    if (kind == Kind.LEFT_PARENTHESIS && start == macro.nameEnd) {
      macro.hasParameters = true;
      macro.inParameters = true;
    } else if (macro.inParameters) {
      macro.inParameters = kind != Kind.RIGHT_PARENTHESIS;
      macro.unusedParameters.add(kind == Kind.ELLIPSIS ? "__VA_ARGS__" : word);
      macro.unusedParameters.remove("");
      macro.parameters.add(word);
      declaredNames.add(word);
    } else {
      macro.unusedParameters.remove(word);
      // In "STR args", the second name may bring the parentheses of a call.
      boolean followsName =
          kind == Kind.IDENTIFIER && previous == Kind.IDENTIFIER && previousStart >= macro.nameEnd;
      macro.mayQuote |= kind == Kind.HASH || kind == Kind.CONNECT || followsName;
    }
  }

  private void followCalls(Deque<Call> open, Kind kind, int start) {
    if (kind == Kind.LEFT_PARENTHESIS) {
      // "int add(" declares a function, but "static DEFINE_LOCK(" calls a macro.
      if (specifiers > 1
          && open.isEmpty()
          && isCompiled()
          && previousWord.chars().anyMatch(Character::isLowerCase)) {
        functions.add(previousWord);
      }
      boolean inDefinition = context.isInDirective() && directive.equals("define");
      // In a macro's body, the callee may be a parameter or a macro that is defined later.
      boolean callsName = inDefinition && !macro.inParameters && previous == Kind.IDENTIFIER;
      macro.mayQuote |= callsName;
      String callee = inDefinition && macro.parameters.contains(previousWord) ? "" : previousWord;
      open.push(
          new Call(start, callee, inDefinition ? callsName : mayQuoteArguments(), isCompiled()));
    } else if (kind == Kind.RIGHT_PARENTHESIS && !open.isEmpty()) {
      lastCall = open.pop();
      if (lastCall.mayQuote) {
        quotingCalls.push(new ClosedCall(lastCall, start));
      }
    }
  }

  private boolean isFunction(String name) {
    return !macros.containsKey(name)
        && (functions.contains(name) || StandardLibrary.hasFunction(name));
  }

  /** Returns true if the last token may name a macro that quotes or drops an argument. */
  private boolean mayQuoteArguments() {
    Macro own = macros.get(previousWord);
    if (own != null) {
      return own.mayQuote || !own.hasParameters || !own.unusedParameters.isEmpty();
    }
    // What a macro expands to may be the name of another.
    return previous == Kind.RIGHT_PARENTHESIS
        ? lastCall.mayQuote || macros.containsKey(lastCall.callee)
        : !previousWord.isEmpty() && context.mayBeMacro(previousWord, previous != Kind.IDENTIFIER);
  }

  /** Returns true if the last token, a name, stands where one is declared: "int x =", ", x;". */
  private boolean isDeclarator(Kind next) {
    boolean ends = next.category() == Category.LIMIT || next == Kind.ASSIGN;
    return switch (beforePrevious) {
      case DIRECTIVE, STRUCT, UNION, ENUM, GOTO, DOT, ARROW -> true;
      case LEFT_BRACE, RIGHT_BRACE, SEMICOLON ->
          switch (next) {
            case COLON, ASSIGN, COMMA, RIGHT_BRACE -> true;
            case SEMICOLON, LEFT_BRACKET -> beforePrevious == Kind.RIGHT_BRACE;
            default -> false;
          };
      case COMMA -> ends && next != Kind.RIGHT_PARENTHESIS;
      case STAR -> ends;
      // "T x;" declares, but "a ˆ (b)" does not.
      case IDENTIFIER -> ends && !previousWord.equals("ˆ");
      default ->
          ends
              && beforePrevious.category() == Category.KEYWORD
              && !BEFORE_EXPRESSION.contains(beforePrevious);
    };
  }
}
