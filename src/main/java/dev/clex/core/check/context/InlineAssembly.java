package dev.clex.core.check.context;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.HashSet;
import java.util.Set;

/**
 * Follows the assembler that compilers allow among C's tokens: {@code __asm { }}, {@code _asm} to
 * the line's end, {@code __asm} to {@code __endasm}, and the body of a function that is declared
 * {@code __asm} or named by {@code #pragma inline_asm}. GNU's {@code asm("...")} is C.
 */
final class InlineAssembly {
  private enum State {
    C,
    /** After a word such as {@code __asm}, and any qualifiers. */
    KEYWORD,
    LINE,
    BRACES,
    UP_TO_ENDASM,
    /** After the name of a function in assembler. */
    FUNCTION,
    PARAMETERS,
    BEFORE_BODY
  }

  private static final Set<String> OPENERS = Set.of("asm", "_asm", "__asm", "__asm__", "__ASM");
  private static final Set<String> CLOSERS = Set.of("_endasm", "__endasm");

  private static final int LONGEST_COMMENT = 200;

  private final Source source;
  private final Set<String> functions = new HashSet<>();
  private State state = State.C;
  private int depth;
  private Kind previous = Kind.SEMICOLON;

  /** Whether the token stands after an assembler line's semicolon, and the braces open there. */
  private boolean inAsmComment;

  private int commentBraces;

  /** The offset of the next word that opens or closes assembler, and which of the two it does. */
  private int wordAhead = -1;

  private boolean closerAhead;

  InlineAssembly(Source source) {
    this.source = source;
  }

  /** Tells whether the last token was assembler. */
  boolean isOpen() {
    return state == State.LINE || state == State.BRACES || state == State.UP_TO_ENDASM;
  }

  void clear() {
    state = State.C;
  }

  void addFunction(String name) {
    functions.add(name);
  }

  void accept(Kind kind, int start, int end, boolean firstOnLine) {
    inAsmComment = isOpen() && !firstOnLine && (inAsmComment || previous == Kind.SEMICOLON);
    commentBraces = inAsmComment ? commentBraces : 0;
    state =
        switch (state) {
          case C -> inC(kind, start, end);
          case KEYWORD -> afterKeyword(kind, start, end, firstOnLine);
          case LINE -> inLine(kind, start, end, firstOnLine);
          case BRACES -> inBraces(kind, end);
          case UP_TO_ENDASM -> CLOSERS.contains(word(kind, start, end)) ? State.C : state;
          case FUNCTION ->
              kind == Kind.LEFT_PARENTHESIS ? enter(State.PARAMETERS) : inC(kind, start, end);
          case PARAMETERS ->
              closes(kind, Kind.LEFT_PARENTHESIS, Kind.RIGHT_PARENTHESIS)
                  ? State.BEFORE_BODY
                  : state;
          case BEFORE_BODY -> kind == Kind.LEFT_BRACE ? enter(State.BRACES) : inC(kind, start, end);
        };
    previous = kind;
  }

  private State inC(Kind kind, int start, int end) {
    depth = 0;
    byte first = source.text()[start];
    if (functions.isEmpty()
        && (end - start > "__asm__".length() || (first != 'a' && first != '_'))) {
      return State.C;
    }
    String word = word(kind, start, end);
    return OPENERS.contains(word)
        ? State.KEYWORD
        : functions.contains(word) ? State.FUNCTION : State.C;
  }

  private State afterKeyword(Kind kind, int start, int end, boolean firstOnLine) {
    Kind meant = kind.canonical();
    if (kind == Kind.LEFT_PARENTHESIS) {
      return State.C;
    } else if (kind == Kind.LEFT_BRACE) {
      return enter(State.BRACES);
    } else if (meant == Kind.VOLATILE || meant == Kind.INLINE || meant == Kind.GOTO) {
      return State.KEYWORD;
    } else if (isCloserNext(start)) {
      return CLOSERS.contains(word(kind, start, end)) ? State.C : State.UP_TO_ENDASM;
    }
    return firstOnLine || word(kind, start, end).isEmpty() ? inC(kind, start, end) : State.LINE;
  }

  /** A line that ends like a function's head may have a body, as in ARM's compiler. */
  private State inLine(Kind kind, int start, int end, boolean firstOnLine) {
    if (previous == Kind.RIGHT_PARENTHESIS && kind == Kind.LEFT_BRACE) {
      return enter(State.BRACES);
    }
    boolean inHead =
        depth > 0 || (previous.category() == Category.KEYWORD && kind == Kind.IDENTIFIER);
    if (firstOnLine && !inHead) {
      return inC(kind, start, end);
    }
    depth += inAsmComment ? 0 : nesting(kind, Kind.LEFT_PARENTHESIS, Kind.RIGHT_PARENTHESIS);
    depth = kind == Kind.SEMICOLON ? 0 : depth;
    return State.LINE;
  }

  /** After a semicolon, a brace ends the assembler only if no word follows it on the line. */
  private State inBraces(Kind kind, int end) {
    if (inAsmComment) {
      commentBraces += nesting(kind, Kind.LEFT_BRACE, Kind.RIGHT_BRACE);
      if (kind != Kind.RIGHT_BRACE || commentBraces >= 0 || !endsStatement(end)) {
        return State.BRACES;
      }
    }
    return closes(kind, Kind.LEFT_BRACE, Kind.RIGHT_BRACE) ? State.C : State.BRACES;
  }

  /** Tells whether no word follows an offset on its line, as one would in a sentence. */
  private boolean endsStatement(int from) {
    byte next = source.text()[Bytes.skip(source.text(), " \t", from, source.length())];
    return !ByteClasses.continuesName(next) && next != '*';
  }

  /** Tells whether the line of an offset begins with {@code ;}, {@code /} or {@code *}. */
  private boolean isInCommentLine(int offset) {
    byte[] text = source.text();
    int at = offset;
    while (at > 0 && offset - at < LONGEST_COMMENT && !Bytes.isLineEnd(text[at - 1])) {
      at--;
    }
    return ";/*".indexOf(text[Bytes.skipBlanks(text, at)]) >= 0;
  }

  private State enter(State nested) {
    depth = 1;
    return nested;
  }

  private boolean closes(Kind kind, Kind opening, Kind closing) {
    depth += nesting(kind, opening, closing);
    return depth <= 0;
  }

  private static int nesting(Kind kind, Kind opening, Kind closing) {
    return kind == opening ? 1 : kind == closing ? -1 : 0;
  }

  /** Tells whether {@code _endasm} comes before another {@code _asm}. Each byte is read once. */
  private boolean isCloserNext(int from) {
    byte[] text = source.text();
    for (int at = from; wordAhead < from; ) {
      int start = Bytes.indexOf(text, '_', at, source.length());
      at = start;
      while (ByteClasses.continuesName(text[at]) && text[at] >= 0) {
        at++;
      }
      boolean whole = start == 0 || !ByteClasses.continuesName(text[start - 1]);
      String word = whole ? word(Kind.IDENTIFIER, start, at) : "";
      closerAhead = CLOSERS.contains(word) && endsStatement(at);
      boolean opener = OPENERS.contains(word) && !isInCommentLine(start);
      wordAhead = closerAhead || opener || start == source.length() ? start : wordAhead;
    }
    return closerAhead;
  }

  private String word(Kind kind, int start, int end) {
    boolean word = kind == Kind.IDENTIFIER || kind.category() == Category.KEYWORD;
    return word ? source.string(start, end) : "";
  }
}
