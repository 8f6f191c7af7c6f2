package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.Source;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** What was meant by a character from an input method or a word processor. */
public final class LookAlikes {
  private static final String DOUBLE_QUOTES = "“”„‟＂″«»「」";
  private static final String SINGLE_QUOTES = "‘’‚‛＇´′";

  /** Pairs that Unicode's compatibility mapping lacks. */
  private static final String TYPED = "。、【】《》〈〉—–−‐‑×∗÷⁄∕¥￥∼˜∣∶‒｡〜ˆ";

  private static final String MEANT = ".,[]<><>-----**///\\\\~~|:-.~^";

  /**
   * What has one plain meaning, beside the full-width and small forms. Not so 、, which the keys for
   * both slashes give, nor « and 「, which may be a shift and a bracket.
   */
  private static final String SURE = "“”„‟‘’‚‛´′″〜⩽⩾。｡【】《》〈〉—–‒−‐‑×∗÷⁄∕¥￥∼˜∣∶≤≥≠→…ˆ\u037E";

  /** Spaces of no width, joiners, marks of direction, and the soft hyphen. */
  private static final String INVISIBLE = "\u00AD\u180E\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF";

  /** A quotation is looked for this far, so that a line of quotes takes linear time. */
  private static final int LONGEST_QUOTATION = 1000;

  private LookAlikes() {}

  /** Returns the ASCII text that a character most likely stands for, or null. */
  public static @Nullable String meant(int c) {
    int typed = TYPED.indexOf(c);
    if (c < 0x80) {
      return null;
    } else if (typed >= 0) {
      return MEANT.substring(typed, typed + 1);
    } else if (quoteFor(c) != 0) {
      return Character.toString(quoteFor(c));
    }
    return switch (c) {
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '≠' -> "!=";
      case '→' -> "->";
      default -> compatible(c);
    };
  }

  /** Returns the punctuation or space that a character surely stands for; "" for none; or null. */
  public static @Nullable String surelyMeant(int c) {
    if (c < 0x80) {
      return null;
    } else if (c >= '！' && c <= '～') {
      return Character.isLetterOrDigit(c) ? null : Character.toString(c - '！' + '!');
    } else if (Character.getType(c) == Character.SPACE_SEPARATOR) {
      return " ";
    } else if (INVISIBLE.indexOf(c) >= 0) {
      return "";
    }
    return SURE.indexOf(c) >= 0 || (c >= '﹐' && c <= '﹫') ? meant(c) : null;
  }

  private static @Nullable String compatible(int c) {
    String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    return plain.chars().allMatch(ascii -> ascii < 0x7F) ? plain : null;
  }

  /** Returns the ASCII quote that a character imitates, or 0. */
  public static char quoteFor(int c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0 ? '"' : SINGLE_QUOTES.indexOf(c) >= 0 ? '\'' : 0;
  }

  /**
   * Returns the end of the quotation that a curly quote opens at an offset, or -1. Quotes of
   * another style close it only if none of its own does.
   */
  public static int quotationEnd(Source source, int start) {
    byte[] text = source.text();
    int opener = Utf8.codePointAt(text, start);
    char quote = text[start] >= 0 ? 0 : quoteFor(opener);
    int limit = quote == 0 ? start : Math.min(source.length(), start + LONGEST_QUOTATION);
    int other = -1;
    boolean escaped = false;
    for (int at = start + Utf8.width(text[start]); at < limit && !Bytes.isLineEnd(text[at]); ) {
      int c = Utf8.codePointAt(text, at);
      at += Utf8.width(text[at]);
      int style = isClosingPrime(c, text, at) ? styleOf('”') : styleOf(c);
      if (!escaped && quoteFor(c) == quote && (style == styleOf(opener) || c == opener)) {
        return at;
      } else if (!escaped && c == quote) {
        return other < 0 ? at : other;
      } else if (other < 0 && quoteFor(c) == quote) {
        other = at;
      }
      escaped = !escaped && c == '\\';
    }
    return other;
  }

  /** After a digit, a blog's software makes a prime of a closing quote, as in {@code f(“1″)}. */
  private static boolean isClosingPrime(int c, byte[] text, int after) {
    return (c == '′' || c == '″') && ",;:)]}|&=?".indexOf(text[Bytes.skipBlanks(text, after)]) >= 0;
  }

  /** The quotes of one style stand side by side in Unicode. */
  private static int styleOf(int quote) {
    return quote >> 5;
  }
}
