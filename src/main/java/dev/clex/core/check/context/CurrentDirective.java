package dev.clex.core.check.context;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.text.HeaderWords;
import dev.clex.core.text.Source;
import dev.clex.token.Kind;
import org.jspecify.annotations.Nullable;

/** The directive being read: its name, and its first words without parentheses. */
final class CurrentDirective {
  /** The directives that bear on a fault's severity. */
  enum Name {
    IF,
    IFDEF,
    IFNDEF,
    ELIF,
    ELIFDEF,
    ELSE,
    PRAGMA,
    ASM,
    ENDASM,
    ENDIF,
    DEFINE,
    UNDEF,
    INCLUDE,
    LINE,
    /** {@code #error}, {@code #warning}, or one compiler's own directive, such as {@code #use}. */
    FREE_TEXT,
    OTHER;

    static Name of(String word) {
      return switch (word) {
        case "if" -> IF;
        case "ifdef" -> IFDEF;
        case "ifndef" -> IFNDEF;
        case "elif" -> ELIF;
        case "elifdef", "elifndef" -> ELIFDEF;
        case "else" -> ELSE;
        case "endif" -> ENDIF;
        case "define" -> DEFINE;

        case "line" -> LINE;

        case "pragma" -> PRAGMA;
        case "asm", "ASM" -> ASM;
        case "endasm", "ENDASM" -> ENDASM;
        case "undef" -> UNDEF;
        case "embed", "ident", "sccs", "assert", "unassert" -> OTHER;
        default -> HeaderWords.DIRECTIVES.contains(word) ? INCLUDE : FREE_TEXT;
      };
    }
  }

  /** No condition or definition that matters here has more words. */
  private static final int KEPT = 3;

  private final Source source;
  private final int[] starts = new int[KEPT];
  private final int[] ends = new int[KEPT];
  Name name = Name.OTHER;
  int words;

  CurrentDirective(Source source) {
    this.source = source;
  }

  void clear() {
    name = Name.OTHER;
    words = 0;
  }

  void add(Kind kind, int start, int end) {
    if (kind != Kind.LEFT_PARENTHESIS && kind != Kind.RIGHT_PARENTHESIS) {
      if (words < KEPT) {
        starts[words] = start;
        ends[words] = end;
      }
      words++;
    }
  }

  /** Tells whether the last word is more than the directive takes, as in {@code #endif X}. */
  boolean hasExtraWords() {
    return switch (name) {
      case ELSE, ENDIF -> words > 0;
      case IFDEF, IFNDEF, ELIFDEF, UNDEF -> words > 1;
      case INCLUDE -> words > 1 && "<\"".indexOf(source.text()[starts[0]]) >= 0;
      default -> false;
    };
  }

  /** Returns what the words of an {@code #if} or {@code #elif} tell by themselves. */
  ConditionalStack.Truth truth() {
    return switch (words == 1 ? word(0) : "") {
      case "0" -> ConditionalStack.Truth.FALSE;
      case "1" -> ConditionalStack.Truth.TRUE;
      default -> ConditionalStack.Truth.UNKNOWN;
    };
  }

  /** Returns the X of {@code #ifndef X} or {@code #if !defined(X)}. */
  @Nullable String undefinedName() {
    if (name == Name.IFNDEF && words == 1) {
      return word(0);
    }
    return name == Name.IF && words == 3 && isWord(0, "!") && isWord(1, "defined") ? word(2) : null;
  }

  /** Tells whether this is a {@code #pragma} with the given first word, in any case. */
  boolean isPragma(String word) {
    boolean sameLength = words > 0 && ends[0] - starts[0] == word.length();
    return name == Name.PRAGMA && sameLength && word(0).equalsIgnoreCase(word);
  }

  String word(int index) {
    return source.string(starts[index], ends[index]);
  }

  boolean isWord(int index, String word) {
    return Bytes.spells(source.text(), starts[index], ends[index], word);
  }
}
