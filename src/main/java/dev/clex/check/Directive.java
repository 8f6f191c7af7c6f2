package dev.clex.check;

import dev.clex.source.Bytes;
import dev.clex.source.Source;
import dev.clex.token.Kind;

/** The directive being read: its name, and its first words without parentheses. */
final class Directive {
  /** The directives that bear on a fault's weight. */
  enum Name {
    IF,
    IFDEF,
    IFNDEF,
    ELIF,
    ELSE,
    ENDIF,
    DEFINE,
    INCLUDE,
    LINE,
    /** Its text is for people or for a compiler's own use. */
    FREE_TEXT,
    OTHER;

    static Name of(String word) {
      return switch (word) {
        case "if" -> IF;
        case "ifdef" -> IFDEF;
        case "ifndef" -> IFNDEF;
        case "elif" -> ELIF;
        case "else", "elifdef", "elifndef" -> ELSE;
        case "endif" -> ENDIF;
        case "define" -> DEFINE;
        case "include", "include_next", "import" -> INCLUDE;
        case "line" -> LINE;
        case "error", "warning", "pragma" -> FREE_TEXT;
        default -> OTHER;
      };
    }
  }

  /** No condition or definition that matters here has more words. */
  private static final int KEPT = 3;

  private final Source source;
  private final int[] starts = new int[KEPT];
  private final int[] ends = new int[KEPT];
  Name name = Name.OTHER;
  Kind firstKind = Kind.STRAY;
  int words;

  /** In the operand of {@code __has_include}: a header name that was scanned as plain tokens. */
  boolean inHeaderOperand;

  Directive(Source source) {
    this.source = source;
  }

  void clear() {
    name = Name.OTHER;
    words = 0;
    inHeaderOperand = false;
  }

  void add(Kind kind, int start, int end) {
    if (kind == Kind.RIGHT_PARENTHESIS) {
      inHeaderOperand = false;
    } else if (kind != Kind.LEFT_PARENTHESIS) {
      if (words < KEPT) {
        starts[words] = start;
        ends[words] = end;
      }
      firstKind = words++ == 0 ? kind : firstKind;
      if (name == Name.IF || name == Name.ELIF) {
        String word = source.string(start, end);
        inHeaderOperand |= word.startsWith("__has_include") || word.equals("__has_embed");
      }
    }
  }

  String word(int index) {
    return source.string(starts[index], ends[index]);
  }

  boolean isWord(int index, String word) {
    return Bytes.spells(source.text(), starts[index], ends[index], word);
  }
}
