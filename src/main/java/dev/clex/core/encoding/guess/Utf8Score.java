package dev.clex.core.encoding.guess;

import dev.clex.core.bytes.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** How likely words are as UTF-8, in a file that has other bytes too. */
public final class Utf8Score {
  /** What a character that lost its last bytes gets back: editors cut them so. */
  private static final double CUT = 12;

  /** One GBK character in seven is valid UTF-8 too, so a few two-byte characters prove little. */
  private static final double BY_CHANCE = -7;

  private static final List<Orthography> ANY_LANGUAGE = List.of(Orthography.values());

  private Utf8Score() {}

  /** Scores one passage's words, each with a space after it. */
  public static double of(byte[] words) {
    String text = new String(words, StandardCharsets.UTF_8);
    double score = LetterScore.of(text, ANY_LANGUAGE) + (mayBeChance(text) ? BY_CHANCE : 0);
    for (int i = 0; i < words.length; i++) {
      score += isCut(words, i) ? CUT : 0;
    }
    return score;
  }

  /**
   * Returns true if a character of three or four bytes begins at an index, and ASCII cuts it short.
   * Its first byte alone may be any é, and counts only right after a whole such character.
   */
  static boolean isCut(byte[] bytes, int at) {
    int end = at + 1;
    while (end < bytes.length && end - at < 4 && Utf8.isTail(bytes[end])) {
      end++;
    }
    int lead = bytes[at] & 0xFF;
    return lead >= 0xE0
        && lead <= 0xF0
        && end - at < Utf8.width(bytes[at])
        && (end == bytes.length || bytes[end] >= 0)
        && (end - at > 1 || (at >= 3 && Utf8.validWidth(bytes, at - 3, at) == 3));
  }

  /** Returns true if legacy bytes may give this text by chance: "ѧ" may, "学" and "größe" not. */
  private static boolean mayBeChance(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean inWord =
          LetterScore.isAsciiLetter(LetterScore.at(text, i - 1))
              || LetterScore.isAsciiLetter(LetterScore.at(text, i + 1));
      if (c >= 0x800 || (c >= 0x80 && c < 0x180 && inWord)) {
        return false;
      }
    }
    return true;
  }
}
