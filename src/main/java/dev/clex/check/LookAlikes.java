package dev.clex.check;

import dev.clex.source.Bytes;
import dev.clex.source.Source;
import dev.clex.source.Utf8;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** What was meant by a character from an input method or a word processor. */
final class LookAlikes {
  private static final String DOUBLE_QUOTES = "“”„‟＂«»「」";
  private static final String SINGLE_QUOTES = "‘’‚‛＇´′";

  /** Pairs that Unicode's compatibility mapping lacks. */
  private static final String TYPED = "。、【】《》〈〉—–−‐‑×∗÷⁄∕¥￥∼";

  private static final String MEANT = ".,[]<><>-----**///\\\\~";

  /** A quotation is looked for this far, so that a line of quotes takes linear time. */
  private static final int LONGEST_QUOTATION = 1000;

  private LookAlikes() {}

  /** Returns the ASCII text that a character most likely stands for, or null. */
  static @Nullable String meant(int c) {
    int typed = TYPED.indexOf(c);
    if (c < 0x80) {
      return null;
    } else if (typed >= 0) {
      return MEANT.substring(typed, typed + 1);
    } else if (quoteFor(c) != 0) {
      return Character.toString(quoteFor(c));
    }
    return switch (c) {
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≠' -> "!=";
      case '→' -> "->";
      default -> compatible(c);
    };
  }

  private static @Nullable String compatible(int c) {
    String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    return plain.chars().allMatch(ascii -> ascii < 0x7F) ? plain : null;
  }

  /** Returns the ASCII quote that a character imitates, or 0. */
  static char quoteFor(int c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0 ? '"' : SINGLE_QUOTES.indexOf(c) >= 0 ? '\'' : 0;
  }

  /** Returns the end of the quotation that a curly quote opens at an offset, or -1. */
  static int quotationEnd(Source source, int start) {
    byte[] text = source.text();
    char quote = text[start] >= 0 ? 0 : quoteFor(Utf8.codePointAt(text, start));
    int limit = quote == 0 ? start : Math.min(source.length(), start + LONGEST_QUOTATION);
    for (int at = start + Utf8.width(text[start]); at < limit && !Bytes.isLineEnd(text[at]); ) {
      int c = Utf8.codePointAt(text, at);
      boolean escaped = text[at - 1] == '\\' && c == quote;
      at += Utf8.width(text[at]);
      if (!escaped && (c == quote || quoteFor(c) == quote)) {
        return at;
      }
    }
    return -1;
  }
}
