package dev.clex.core.check;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces a name to what it looks like, so that two names which look alike get one skeleton. */
final class NameSkeleton {
  /** Cyrillic, Greek and other letters that common fonts draw as those of LATIN_TWINS. */
  private static final String TWINS = "аеорсухѕіјһӏԁԛԝѵАВЕКМНОРСТХЅІЈҮӀԚԜΑΒΕΖΗΙΚΜΝΟΡΤΥΧοϲϳϹɡօսµ";

  private static final String LATIN_TWINS =
      "aeopcyxsijhldqwvABEKMHOPCTXSIJYIQWABEZHIKMNOPTYXocjCgouμ";

  /** Letters that pass for a Latin one inside a word, but are symbols of their own when alone. */
  private static final String SIMILAR = "αγικνρυχкгпУıȷɑɩոհ";

  private static final String LATIN_SIMILAR = "ayikvpuxkrnYijainh";

  /** Joiners, fillers and variation selectors, which a name may hold and no font draws. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\u034F\\u115F\\u1160\\u200C\\u200D\\u3164\\uFE00-\\uFE0F\\uFFA0\\x{E0100}-\\x{E01EF}]");

  private static final Pattern LETTERS_OR_OTHER = Pattern.compile("\\p{L}+|\\P{L}+");

  /** From so many letters on, a run is a word: {@code νalue} is a slip, and {@code dν} is not. */
  private static final int WORD = 3;

  private NameSkeleton() {}

  /** Returns the skeleton by which names are compared with each other. */
  static String of(String name) {
    StringBuilder skeleton = new StringBuilder();
    for (Matcher runs = LETTERS_OR_OTHER.matcher(name); runs.find(); ) {
      String run = runs.group();
      skeleton.append(reduce(run, run.codePointCount(0, run.length()) >= WORD));
    }
    return skeleton.toString();
  }

  /** Returns the skeleton of a name that is read as a word, however short, as {@code ıf} is. */
  static String ofWord(String name) {
    return reduce(name, true);
  }

  /** Tells whether a name is written as people write: in one alphabet, with nothing hidden. */
  static boolean isOrdinary(String name) {
    long alphabets =
        name.codePoints()
            .filter(Character::isLetter)
            .mapToObj(Character.UnicodeScript::of)
            .distinct()
            .count();
    return alphabets <= 1
        && Normalizer.isNormalized(name, Normalizer.Form.NFKC)
        && !INVISIBLE.matcher(name).find();
  }

  private static String reduce(String text, boolean word) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    StringBuilder skeleton = new StringBuilder();
    for (int c : Normalizer.normalize(visible, Normalizer.Form.NFD).codePoints().toArray()) {
      if (TWINS.indexOf(c) >= 0) {
        skeleton.append(LATIN_TWINS.charAt(TWINS.indexOf(c)));
      } else if (word && SIMILAR.indexOf(c) >= 0) {
        skeleton.append(LATIN_SIMILAR.charAt(SIMILAR.indexOf(c)));
      } else if (isLigatureOrWide(c) || (word && isStyledLetter(c))) {
        skeleton.append(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD));
      } else {
        skeleton.appendCodePoint(c);
      }
    }
    return skeleton.toString();
  }

  /** As {@code ﬁ}, {@code ĳ}, the Roman numeral {@code Ⅱ} and the full-width {@code ｎ} are. */
  private static boolean isLigatureOrWide(int c) {
    return (c >= 0xFB00 && c <= 0xFB06)
        || (c >= 0x132 && c <= 0x133)
        || (c >= 0x2160 && c <= 0x217F)
        || (c >= 0xFF00 && c <= 0xFFEF);
  }

  /** As the bold and italic letters of mathematics are. A subscript is not: x₁ is not x1. */
  private static boolean isStyledLetter(int c) {
    return Character.getType(c) == Character.LOWERCASE_LETTER
        || Character.getType(c) == Character.UPPERCASE_LETTER;
  }
}
