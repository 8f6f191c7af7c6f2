package dev.clex.core.check.safefix;

import dev.clex.core.bytes.IntList;
import dev.clex.core.check.context.PreprocessorContext;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the lines of an {@link IntendedText} that read as code from those that may be prose. A line
 * is code if all of this holds:
 *
 * <ol>
 *   <li>Each token is valid, and may follow the one before: not so in {@code hello, world!}.
 *   <li>The file declares its names beyond ASCII: not so in {@code 输入两个数,求和;}.
 *   <li>The line is a directive, or has the shape of a part of a statement: not so {@code
 *       Input:a,b}.
 * </ol>
 */
final class CodeLines {
  /** What a token is to its neighbours. */
  private enum Role {
    NAME,
    KEYWORD,
    NUMBER,
    TEXT,
    /** Such as {@code /} and {@code =}. */
    BINARY,
    /** Such as {@code -} and {@code &}. */
    BINARY_OR_PREFIX,
    PREFIX,
    MEMBER,
    OPENER,
    CLOSER,
    /** A semicolon or a brace. */
    END,
    /** A token that may stand almost anywhere, as {@code *}, {@code ++} and {@code ##} do. */
    OTHER;

    static Role of(Kind kind) {
      return switch (kind) {
        case IDENTIFIER -> NAME;
        case BAD_NUMBER -> NUMBER;
        case ADD, SUB, BITWISE_AND, AND -> BINARY_OR_PREFIX;
        case NOT, BITWISE_NOT -> PREFIX;
        case DOT, ARROW -> MEMBER;
        case LEFT_PARENTHESIS, LEFT_BRACKET, COMMA -> OPENER;
        case RIGHT_PARENTHESIS, RIGHT_BRACKET -> CLOSER;
        case SEMICOLON, LEFT_BRACE, RIGHT_BRACE -> END;
        case STAR, SELF_INCREASE, SELF_DECREASE, COLON, DOUBLE_COLON -> OTHER;
        case HASH, CONNECT, ELLIPSIS, OTHER_OPERATOR -> OTHER;
        default ->
            switch (kind.category()) {
              case KEYWORD -> KEYWORD;
              case NUMBER -> NUMBER;
              case STRING, CHAR, HEADER -> TEXT;
              case OPERATOR -> BINARY;
              default -> OTHER;
            };
      };
    }

    boolean isWord() {
      return this == NAME || this == KEYWORD;
    }

    boolean isOperand() {
      return this == NAME || this == NUMBER || this == TEXT;
    }
  }

  /** What is kept of a line that has tokens. */
  private static final class Line {
    final int index;
    final List<String> foreignWords = new ArrayList<>(0);
    final List<String> declaredWords = new ArrayList<>(0);
    Kind first = Kind.SEMICOLON;
    Kind beforeLast = Kind.SEMICOLON;
    Kind last = Kind.SEMICOLON;
    int tokens;
    int openedBrackets;
    int plainWords;
    boolean wellFormed = true;
    boolean hasPhrase;
    boolean startsAsCall;
    boolean isDefinition;
    boolean inDeclaration;

    Line(int index) {
      this.index = index;
    }

    boolean isDirective() {
      return first == Kind.HASH;
    }

    boolean isClosed() {
      return Role.of(last) == Role.END;
    }
  }

  private static final Set<Kind> STATEMENTS =
      EnumSet.of(
          Kind.IF,
          Kind.ELSE,
          Kind.WHILE,
          Kind.DO,
          Kind.SWITCH,
          Kind.CASE,
          Kind.DEFAULT,
          Kind.RETURN);
  private static final Set<Kind> BEFORE_NAME = EnumSet.of(Kind.STAR, Kind.COMMA);
  private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z][a-z]*");

  /** The lines that may be prose. */
  final BitSet rejected = new BitSet();

  /** The lines with a word beyond ASCII. */
  final BitSet withForeignWords = new BitSet();

  private final Source source;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  /**
   * Judges a text by its tokens.
   *
   * @param starts where its lines begin
   * @param marked the lines in which more than blanks were replaced
   */
  CodeLines(TokenStream tokens, IntList starts, BitSet marked) {
    source = tokens.source();
    TokenBatch batch = tokens.batch();
    while (tokens.fill()) {
      for (int i = 0; i < batch.count; i++) {
        int index = starts.countUpTo(source.fileStart(batch.start(i))) - 1;
        if (lines.isEmpty() || lines.get(lines.size() - 1).index != index) {
          lines.add(new Line(index));
        }
        // Real comments are gone, so this is one that the marks would make, as of a÷*p.
        if (batch.kind(i).category() == Category.COMMENT) {
          rejected.set(index, starts.countUpTo(source.fileStart(batch.end(i) - 1)));
        }
        String text = source.string(batch.start(i), batch.end(i));
        add(lines.get(lines.size() - 1), batch.kind(i), text);
      }
    }
    for (Line line : lines) {
      boolean endsSentence = line.last == Kind.DOT || line.last == Kind.NOT;
      line.hasPhrase |= line.plainWords > 2;
      line.wellFormed &= !endsSentence || source.variant().foreign();
      if (line.wellFormed) {
        boolean untouched = line.isClosed() && !marked.get(line.index);
        declared.addAll(untouched ? line.foreignWords : line.declaredWords);
      }
    }
    judge(marked);
  }

  private void add(Line line, Kind kind, String text) {
    Role role = Role.of(kind);
    int position = line.tokens++;
    line.first = position == 0 ? kind : line.first;
    if (line.isDirective() && position <= (line.isDefinition ? 2 : 1)) {
      line.wellFormed &= position != 1 || PreprocessorContext.isDirective(text);
      line.isDefinition |= text.equals("define");
      if (position == 2) {
        declared.add(text);
      }
      return;
    }
    if (Role.of(line.last) == Role.END) {
      line.inDeclaration = role == Role.KEYWORD && !STATEMENTS.contains(kind);
    }
    if (role != Role.TEXT && !text.chars().allMatch(c -> c < 0x80)) {
      line.foreignWords.add(text);
      withForeignWords.set(line.index);
      // "char 类型:字符" declares the first word at most.
      if (line.inDeclaration && (Role.of(line.last).isWord() || BEFORE_NAME.contains(line.last))) {
        line.declaredWords.add(text);
      }
    }
    // "size_t n" and "uint n" declare. "enter two numbers" and "= the sum" are phrases.
    boolean plain = role == Role.NAME && PLAIN_WORD.matcher(text).matches();
    boolean operandDue = role == Role.BINARY || kind == Kind.COLON || kind == Kind.RETURN;
    // Three names before a bracket declare an array, as in the 8051's "uchar code table[]".
    line.hasPhrase |= line.plainWords > 2 && kind != Kind.LEFT_BRACKET;
    line.plainWords = plain ? line.plainWords + 1 : operandDue ? 1 : 0;
    // "Example(1)" is a heading.
    line.startsAsCall =
        position == 0
            ? role == Role.NAME && !(plain && text.charAt(0) <= 'Z')
            : line.startsAsCall && (position > 1 || kind == Kind.LEFT_PARENTHESIS);
    line.wellFormed &=
        (kind.category() != Category.INVALID || role == Role.NUMBER)
            && (position == 0 || mayFollow(line, kind));
    line.openedBrackets +=
        switch (kind) {
          case LEFT_PARENTHESIS, LEFT_BRACKET, LEFT_BRACE -> 1;
          case RIGHT_PARENTHESIS, RIGHT_BRACKET, RIGHT_BRACE -> -1;
          default -> 0;
        };
    line.beforeLast = line.last;
    line.last = kind;
  }

  /** Returns true if the language can have a token right after the line's last one. */
  private boolean mayFollow(Line line, Kind kind) {
    Role next = Role.of(kind);
    if (source.variant().foreign()) {
      // All that is known of its grammar: where it has no "<=", "≤" is not "<" and "=".
      return next != Role.BINARY || line.last.category() != Category.OPERATOR;
    }

    return switch (Role.of(line.last)) {
      case NAME -> next != Role.NUMBER && next != Role.PREFIX;
      case NUMBER -> !next.isOperand() && next != Role.PREFIX && next != Role.KEYWORD;
      case TEXT -> next != Role.NUMBER && next != Role.PREFIX;
      case MEMBER -> next.isWord() || kind == Kind.CONNECT;
      case KEYWORD ->
          switch (line.last) {
            case IF, FOR, WHILE, SWITCH -> kind == Kind.LEFT_PARENTHESIS;
            default -> true;
          };
      case BINARY, BINARY_OR_PREFIX, PREFIX -> mayFollowOperator(line, kind);
      // "(1) a > b;" is an item of a list.
      case CLOSER ->
          !(line.first == Kind.LEFT_PARENTHESIS
              && line.tokens == 4
              && Role.of(line.beforeLast) == Role.NUMBER
              && (next.isWord() || next.isOperand()));
      default -> true;
    };
  }

  /** An operator needs its operands, unless it is a macro's argument, as in COMPARE(a, ==, b). */
  private static boolean mayFollowOperator(Line line, Kind kind) {
    boolean afterOpener = line.tokens > 2 && Role.of(line.beforeLast) == Role.OPENER;
    if (kind == Kind.COMMA || kind == Kind.RIGHT_PARENTHESIS) {
      return afterOpener;
    }
    boolean lacksLeft =
        Role.of(line.last) == Role.BINARY && (afterOpener || line.beforeLast == Kind.RETURN);
    boolean lacksRight =
        switch (Role.of(kind)) {
          case BINARY, CLOSER -> true;
          case END -> kind != Kind.LEFT_BRACE;
          default -> kind == Kind.ELLIPSIS;
        };
    return !lacksLeft && !lacksRight;
  }

  private void judge(BitSet marked) {
    int depth = 0;
    boolean afterProse = false;
    boolean inStatement = false;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      boolean prose = line.hasPhrase || !declared.containsAll(line.foreignWords);
      boolean code = line.wellFormed && !prose;
      if (!line.isDirective()) {
        Kind next = i + 1 < lines.size() ? lines.get(i + 1).first : Kind.IDENTIFIER;
        boolean enclosed = depth > 0 || line.openedBrackets > 0 || inStatement;
        boolean needsShape = marked.get(line.index) && !source.variant().foreign();
        code &= !needsShape || hasShape(line, next, enclosed, afterProse);
        depth = Math.max(0, depth + (prose ? 0 : line.openedBrackets));
        inStatement = code && !line.isClosed();
      }
      afterProse = prose || (afterProse && !code);
      rejected.set(line.index, rejected.get(line.index) || !code);
    }
  }

  /**
   * Returns true if a line has the shape of a statement, or of a part of one.
   *
   * @param next the first token of the next line
   * @param enclosed whether brackets are open, or the line before is an unfinished statement
   */
  private static boolean hasShape(Line line, Kind next, boolean enclosed, boolean afterProse) {
    Role first = Role.of(line.first);
    Role last = Role.of(line.last);
    if ((last == Role.NAME || last == Role.NUMBER) && Role.of(next).isWord()) {
      return false; // "Note: a, b" and then a word: no statement goes on like that.
    } else if (first == Role.KEYWORD || first == Role.END) {
      return true;
    } else if (afterProse) {
      return enclosed && line.isClosed(); // "n <= 100;" is a line of a problem statement.
    }
    boolean call = line.startsAsCall && line.last == Kind.RIGHT_PARENTHESIS;
    return enclosed
        || (first != Role.NUMBER
            && (line.isClosed()
                || next == Kind.LEFT_BRACE
                || line.last == Kind.ASSIGN
                || line.last == Kind.STAR
                || call));
  }
}
