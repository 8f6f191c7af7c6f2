package dev.clex.core.encoding.guess;

import java.util.List;

/** How likely words are as alphabetic text, with the symbols that programmers write beside it. */
final class LetterScore {
  /** Bytes that did not fit, or a character that no text has. */
  static final double BROKEN = -22;

  /** Marks that may touch any word. */
  private static final String PUNCTUATION = "“”„‘’«»–—…־׳״\u00A0";

  private static final String JOINERS = "’–—־׳״\u00A0";

  /** Symbols that people type, then those that they seldom do. */
  private static final String USUAL = "©®°±µ×§€£";

  private static final String SELDOM = "÷²³·•™´º№¥½¼¾¬¿¡ª¯";

  private static final String VOWELS =
      "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýœăąęěıİőůűаеёиоуыэюяєіїαεηιουωάέήίόύώ";

  /** A program that handles a language's own letters lists them so. */
  private static final String LISTS = "åäöüß áéíóú ";

  private static final double ODD = -6;
  private static final double DRAWN_AGAIN = -4;

  private LetterScore() {}

  /** Scores words, each with a space after it, in the language that suits them best. */
  static double of(String words, List<Orthography> languages) {
    StringBuilder letters = new StringBuilder();
    StringBuilder alone = new StringBuilder();
    boolean framed = words.contains("──") || words.contains("══");
    double score = 0;
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      char before = at(words, i - 1);
      char after = at(words, i + 1);
      if (c < 0x80) {
        score += ascii(c);
      } else if (c == '\uFFFD' || c < 0xA0) {
        score += BROKEN;
      } else if (c >= '\u3000') {
        score += Character.isLetter(c) || c >= '\uFF00' || c < '\u3040' ? -8 : -11;
      } else if (isDrawn(c) && !isForeignLetter(before) && !isForeignLetter(after) && before != c) {
        // A bar touches the words in a frame, as in "│Open". Elsewhere it is likelier a letter.
        boolean habit =
            framed || (words.lastIndexOf(c, i - 1) >= 0 && !(isLetter(before) && isLetter(after)));
        score += habit ? DRAWN_AGAIN : symbol(before, c, after);
      } else if (!isLetter(c)) {
        score += i > 0 && words.charAt(i - 1) == c ? repeated(c) : symbol(before, c, after);
      } else if (isLetter(before) || isLetter(after)) {
        letters.append(small(c));
        score += capitals(at(words, i - 2), before, c, after) + place(before, c, after);
      } else if (before == '\'') {
        letters.append(small(c));
        score += Orthography.NO_WORD + (Character.isUpperCase(c) ? -1.5 : 0);
      } else {
        alone.append(small(c));
        score += Character.isUpperCase(c) ? -1.5 : 0;
      }
    }
    double best = Double.NEGATIVE_INFINITY;
    for (Orthography language : languages) {
      best = Math.max(best, language.score(letters, alone));
    }
    return score + best;
  }

  /** Every byte is paid for, so an encoding gains nothing by reading a second byte as ASCII. */
  static double ascii(int c) {
    return c == ' ' ? 0 : isAsciiLetter(c) ? -3.2 : -5;
  }

  static boolean isAsciiLetter(int c) {
    return c < 0x80 && Character.isLetter(c);
  }

  /** Tells whether a character is one of those that frames, bars and bullets are made of. */
  static boolean isDrawn(int c) {
    return c >= 0x2500 && c <= 0x26FF;
  }

  /** Returns a neighbour. A no-break space is a space, and so is what lies outside. */
  static char at(String words, int index) {
    char c = index >= 0 && index < words.length() ? words.charAt(index) : ' ';
    return c == '\u00A0' ? ' ' : c;
  }

  private static boolean isLetter(char c) {
    return Character.isLetter(c) && c != 'µ' && c != 'º' && c != 'ª';
  }

  private static boolean isForeignLetter(char c) {
    return c >= 0x80 && isLetter(c);
  }

  private static char small(char c) {
    return c == 'İ' ? c : Character.toLowerCase(c);
  }

  /** Words are in small letters, in capitals, or have one capital first. */
  private static double capitals(char earlier, char before, char c, char after) {
    if (!Character.isUpperCase(c)) {
      boolean afterCapitals = Character.isUpperCase(earlier) && Character.isUpperCase(before);
      boolean beforeCapital = isAsciiLetter(after) && Character.isUpperCase(after);
      return afterCapitals || beforeCapital ? ODD / 2 : 0;
    } else if (!isLetter(before)) {
      return -1.5;
    }
    return Character.isLowerCase(before) ? ODD : isLetter(earlier) ? -0.5 : -2;
  }

  /** Scores a letter by its neighbours. */
  private static double place(char before, char c, char after) {
    if (isListed(before, c) || isListed(c, after)) {
      return 0;
    }
    boolean touchesAscii = isAsciiLetter(before) || isAsciiLetter(after);
    // Latin words have their accents among plain letters, and other scripts have no plain letters.
    double amongAccents = isLetter(before) && isLetter(after) ? ODD / 2 : ODD / 4;
    double score = c < 0x370 ? (touchesAscii ? 0 : amongAccents) : touchesAscii ? ODD : 0;
    score += isMisplaced(before, small(c), small(after)) ? ODD * 2 / 3 : 0;
    score += before == c && after == c ? ODD : 0;
    return score + pair(before, c) + (after < 0x80 ? pair(after, c) : 0);
  }

  private static boolean isListed(char first, char second) {
    int at = first < 0x80 ? -1 : LISTS.indexOf(small(first));
    return at >= 0 && LISTS.charAt(at + 1) == small(second);
  }

  /** Returns true if a letter stands where its language never has it, as ß at a word's start. */
  private static boolean isMisplaced(char before, char c, char after) {
    return switch (c) {
      case 'ß', 'ą', 'ę', 'ń', 'ě', 'ů', 'ã', 'ð' -> !isLetter(before);
      case 'ğ', 'й' -> !isVowel(before);
      case 'ь', 'ы', 'ъ' -> !isLetter(before) || isVowel(before);
      case 'ì', 'ò', 'ù', 'ς', 'ם', 'ן', 'ך', 'ף', 'ץ' -> isLetter(after);
      case 'σ', 'מ', 'נ', 'כ', 'æ', 'û' -> !isLetter(after);
      case 'ê' -> !isLetter(after) && before != 'c' && before != 'u';
      case 'ñ' -> !isVowel(after);
      case 'õ' -> after != 'e';
      case 'œ' -> after != 'u' && after != 'i';
      default -> false;
    };
  }

  /** Vowels and consonants tend to take turns, except in Hebrew, which writes no vowels. */
  private static double pair(char neighbour, char c) {
    if (!isLetter(neighbour)) {
      return 0;
    }
    return c >= 0x590 ? 0.2 : isVowel(neighbour) == isVowel(c) ? -0.6 : 0.4;
  }

  private static boolean isVowel(char c) {
    return VOWELS.indexOf(small(c)) >= 0;
  }

  private static double repeated(char symbol) {
    return isDrawn(symbol) ? -0.5 : -2;
  }

  private static double symbol(char before, char c, char after) {
    boolean inWord = isLetter(before) && isLetter(after);
    boolean touchesOther = before > 0xA0 || after > 0xA0;
    if (isDrawn(c)) {
      return isLetter(before) || isLetter(after) ? -12 : -6;
    } else if (PUNCTUATION.indexOf(c) >= 0) {
      return inWord && JOINERS.indexOf(c) < 0 ? -9 : touchesOther ? -6 : -4.5;
    } else if (isAtHome(before, c, after)) {
      return -3.5;
    }
    double score = USUAL.indexOf(c) >= 0 ? -5 : SELDOM.indexOf(c) >= 0 ? -7.5 : -11;
    boolean touchesWord = isLetter(before) || isLetter(after);
    return score + (touchesOther || inWord ? -5 : touchesWord ? -2 : 0);
  }

  /** Tells whether a symbol stands as in 20°C, 5µs, 3×4, m², Name®, 1º, it´s and ¿Qué. */
  private static boolean isAtHome(char before, char c, char after) {
    boolean afterDigit = before >= '0' && before <= '9';
    return switch (c) {
      case '°', 'º' -> after < 0x80 && (afterDigit || after == 'C' || (before | 0x20) == 'n');
      case 'µ' -> before < 0x80 && (isLetter(before) ? "AV" : "smgASFHVWC").indexOf(after) >= 0;
      case '÷', '·' -> isAsciiLetter(before) && isAsciiLetter(after);
      case '×' -> before < 0x80 && after < 0x80 && isLetter(before) == isLetter(after);
      case '²', '³' -> (before == 'm' || before == 'I') && (after == ' ' || after == 'C');
      case '®', '™' -> isAsciiLetter(before) && after == ' ';
      case '´' -> isAsciiLetter(before) && (after == 's' || after == 't');
      case '¿', '¡' -> before == ' ' && isAsciiLetter(after) && Character.isUpperCase(after);
      default -> false;
    };
  }
}
