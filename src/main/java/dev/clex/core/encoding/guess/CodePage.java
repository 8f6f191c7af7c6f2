package dev.clex.core.encoding.guess;

import static dev.clex.core.encoding.guess.Orthography.BULGARIAN;
import static dev.clex.core.encoding.guess.Orthography.CROATIAN;
import static dev.clex.core.encoding.guess.Orthography.CZECH;
import static dev.clex.core.encoding.guess.Orthography.DANISH;
import static dev.clex.core.encoding.guess.Orthography.FRENCH;
import static dev.clex.core.encoding.guess.Orthography.GERMAN;
import static dev.clex.core.encoding.guess.Orthography.HUNGARIAN;
import static dev.clex.core.encoding.guess.Orthography.ICELANDIC;
import static dev.clex.core.encoding.guess.Orthography.ITALIAN;
import static dev.clex.core.encoding.guess.Orthography.NAMES;
import static dev.clex.core.encoding.guess.Orthography.POLISH;
import static dev.clex.core.encoding.guess.Orthography.PORTUGUESE;
import static dev.clex.core.encoding.guess.Orthography.ROMANIAN;
import static dev.clex.core.encoding.guess.Orthography.RUSSIAN;
import static dev.clex.core.encoding.guess.Orthography.SLOVAK;
import static dev.clex.core.encoding.guess.Orthography.SPANISH;
import static dev.clex.core.encoding.guess.Orthography.SWEDISH;
import static dev.clex.core.encoding.guess.Orthography.UKRAINIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;

/**
 * A candidate encoding, and how likely a text is in it. Scores are natural logarithms of rough
 * probabilities. The priors favour GBK, which most users have.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
public enum CodePage {
  GBK(0, "GB18030 GBK GB2312 x-mswin-936"),
  BIG5(-4, "x-windows-950 Big5 Big5-HKSCS x-MS950-HKSCS"),
  SHIFT_JIS(-3, "windows-31j Shift_JIS"),
  EUC_JP(-6, "EUC-JP x-euc-jp-linux"),
  EUC_KR(-5, "x-windows-949 EUC-KR"),
  WESTERN(
      -2,
      "windows-1252 ISO-8859-1 ISO-8859-15",
      GERMAN,
      FRENCH,
      SPANISH,
      PORTUGUESE,
      ITALIAN,
      SWEDISH,
      DANISH,
      ICELANDIC,
      NAMES),
  CENTRAL(-4, "windows-1250", POLISH, CZECH, SLOVAK, HUNGARIAN, CROATIAN, ROMANIAN),
  LATIN_2(-6.5, "ISO-8859-2", POLISH, CZECH, SLOVAK, HUNGARIAN, CROATIAN, ROMANIAN),
  TURKISH(-4.3, "windows-1254 ISO-8859-9", Orthography.TURKISH),
  CYRILLIC(-3.5, "windows-1251", RUSSIAN, UKRAINIAN, BULGARIAN),
  KOI8(-9, "KOI8-R", RUSSIAN),
  DOS_CYRILLIC(-9, "IBM866", RUSSIAN),
  DOS_WESTERN(-8, "IBM437", GERMAN, FRENCH, SPANISH, ITALIAN, SWEDISH),
  GREEK(-7, "windows-1253 ISO-8859-7", Orthography.GREEK),
  HEBREW(-7, "windows-1255 ISO-8859-8", Orthography.HEBREW),
  /** A candidate only where lines end in CR, and there the likeliest of its kind. */
  MAC_ROMAN(-1, "x-MacRoman", GERMAN, FRENCH, SPANISH, PORTUGUESE, ITALIAN, SWEDISH, DANISH),
  /** With a few broken characters. */
  UTF_8(-5, "UTF-8");

  /** What a passage of UTF-8 must gain over its other reading. */
  private static final double SWITCH = 2;

  private static final String WINDOWS_GBK = "x-mswin-936";

  final double prior;
  private final List<String> names;
  private final List<Orthography> languages;

  /** Takes the charset's name and those of its kin; and its languages, if it is one-byte. */
  CodePage(double prior, String names, Orthography... languages) {
    this.prior = prior;
    this.names = List.of(names.split(" "));
    this.languages = List.of(languages);
  }

  /** Tells whether this JVM has the charset, as a trimmed one may not. */
  boolean isSupported() {
    return Charset.isSupported(names.get(0));
  }

  public Charset charset() {
    return Charset.forName(names.get(0));
  }

  /**
   * Returns the charset in which to read some bytes that are said to be in another. That is the
   * same, but for GBK with Windows' euro sign, the byte 0x80, which Java's GBK and GB18030 lack.
   */
  public static Charset withEuro(Charset charset, byte[] bytes, int from, int to) {
    if (GBK.isNamed(charset) && Charset.isSupported(WINDOWS_GBK)) {
      for (int at = from; at < to; at += bytes[at] < 0 ? 2 : 1) {
        if (bytes[at] == (byte) 0x80) {
          return Charset.forName(WINDOWS_GBK);
        }
      }
    }
    return charset;
  }

  String decode(byte[] bytes) {
    return new String(bytes, withEuro(charset(), bytes, 0, bytes.length));
  }

  /** Tells whether a charset is this one, or one of its kin. */
  boolean isNamed(Charset charset) {
    return names.contains(charset.name());
  }

  /** Scores words, each with a space after it. */
  double score(byte[] words) {
    if (this == UTF_8) {
      return Utf8Score.of(words);
    }
    String text = decode(words);
    return languages.isEmpty()
        ? new IdeographScore(this, charset()).of(text)
        : LetterScore.of(text, languages);
  }

  /** Returns how much likelier a passage's words are as UTF-8, if that is above 0. */
  public double gainAsUtf8(byte[] words, double utf8Score) {
    return utf8Score - score(words) - SWITCH;
  }
}
