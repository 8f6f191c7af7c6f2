package dev.clex.source;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.CharDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCKRDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.SJISDistributionAnalysis;

/**
 * A candidate encoding, and how likely a text is in it. Scores are natural logarithms of rough
 * probabilities: the 512 most frequent Chinese characters make up three quarters of all text, so
 * each is worth ln(0.75 / 512), about -6.5. The priors favour GBK, which most users have.
 */
enum CodePage {
  GBK("GB18030", "GB18030", 0),
  BIG5("x-windows-950", "BIG5", -4),
  SHIFT_JIS("windows-31j", "SHIFT_JIS", -3),
  EUC_KR("x-windows-949", "EUC-KR", -7.5),
  WESTERN("windows-1252", "", -3),
  CENTRAL("windows-1250", "", -5),
  TURKISH("windows-1254", "", -6),
  CYRILLIC("windows-1251", "WINDOWS-1251", -5),
  GREEK("windows-1253", "WINDOWS-1253", -7),
  HEBREW("windows-1255", "WINDOWS-1255", -8);

  private static final double FREQUENT = -6.5;
  private static final double COMMON = -9.5;
  private static final double RARE = -15;
  private static final double BROKEN = -25;
  private static final double LETTER = -3.2;
  private static final double ODD_LETTER = -9;

  /** The punctuation of Chinese and Japanese prose. */
  private static final String PUNCTUATION = "\u3000、。，：；！？（）“”‘’「」《》【】…—・ー";

  /** Letters of windows-1252 whose bytes more often mean something else. */
  private static final String SELDOM_WESTERN = "ðþýÐÞÝªºƒœŒŸ";

  private final String charsetName;
  private final String detectorName;
  private final double prior;

  CodePage(String charsetName, String detectorName, double prior) {
    this.charsetName = charsetName;
    this.detectorName = detectorName;
    this.prior = prior;
  }

  /** Returns the charset, or null on a trimmed JVM that lacks it. */
  @Nullable Charset charset() {
    return Charset.isSupported(charsetName) ? Charset.forName(charsetName) : null;
  }

  /** Returns what the detector calls this encoding, or "" if it cannot tell it from its kin. */
  String detectorName() {
    return detectorName;
  }

  /** Editors cut double-byte characters in half, so one misfit does not rule such a page out. */
  boolean forgivesDamage() {
    return frequencies() != null;
  }

  /** Scores words that were decoded with this page. */
  double score(String words, Charset charset) {
    CharDistributionAnalysis frequencies = frequencies();
    double score = prior;
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c == '\uFFFD') {
        score += BROKEN;
      } else if (c < 0x80) {
        // Every byte is paid for, so a page gains nothing by reading a second byte as ASCII.
        score += Character.isLetter(c) ? LETTER : c == ' ' ? 0 : -5;
      } else if (frequencies != null) {
        score += ideograph(c, String.valueOf(c).getBytes(charset), frequencies);
        score += i + 1 < words.length() && isAsciiLetter(words.charAt(i + 1)) ? -2 : 0;
      } else {
        score += letter(i == 0 ? ' ' : words.charAt(i - 1), c, words.charAt(i + 1));
      }
    }
    return score;
  }

  private @Nullable CharDistributionAnalysis frequencies() {
    return switch (this) {
      case GBK -> new GB2312DistributionAnalysis();
      case BIG5 -> new Big5DistributionAnalysis();
      case SHIFT_JIS -> new SJISDistributionAnalysis();
      case EUC_KR -> new EUCKRDistributionAnalysis();
      default -> null;
    };
  }

  private double ideograph(char c, byte[] bytes, CharDistributionAnalysis frequencies) {
    if (bytes.length != 2) {
      return COMMON;
    }
    if (PUNCTUATION.indexOf(c) >= 0 || (this == SHIFT_JIS && c >= 'ぁ' && c <= 'ヶ')) {
      return FREQUENT + 1;
    }
    // The detector keeps its table to itself, but is sure of a frequent character said often.
    frequencies.reset();
    for (int i = 0; i <= CharDistributionAnalysis.MINIMUM_DATA_THRESHOLD; i++) {
      frequencies.handleOneChar(bytes, 0, 2);
    }
    if (frequencies.getConfidence() > 0.5) {
      return this == EUC_KR ? FREQUENT + 1 : FREQUENT;
    }
    return isFirstLevel(bytes[0] & 0xFF, bytes[1] & 0xFF) ? COMMON : RARE;
  }

  /** Each standard sets its symbols and its everyday characters apart from the rare ones. */
  private boolean isFirstLevel(int lead, int trail) {
    return switch (this) {
      case GBK ->
          trail >= 0xA1 && ((lead >= 0xA1 && lead <= 0xA3) || (lead >= 0xB0 && lead <= 0xD7));
      case BIG5 -> lead >= 0xA1 && lead <= 0xC6;
      case SHIFT_JIS -> lead <= 0x98;
      default -> trail >= 0xA1 && (lead == 0xA1 || (lead >= 0xB0 && lead <= 0xC8));
    };
  }

  private double letter(char before, char c, char after) {
    if (!Character.isLetter(c)) {
      boolean alone = c == '\u00A0' || (Math.max(before, after) <= '\u00A0');
      return "\u00A0“”‘’–—…€£§©®°±µ«»".indexOf(c) < 0 ? COMMON : alone ? -4 : -7.5;
    }
    boolean inWord = Character.isLetter(before) || Character.isLetter(after);
    boolean capital = Character.isUpperCase(c);
    if (!inWord) {
      return FREQUENT;
    } else if (capital && Character.isLowerCase(before)) {
      return ODD_LETTER;
    } else if (UnicodeScript.of(c) != UnicodeScript.LATIN) {
      boolean mixed = isAsciiLetter(before) || isAsciiLetter(after);
      return mixed ? ODD_LETTER : capital ? LETTER - 2.5 : LETTER;
    }
    // Latin words have their accents among plain letters.
    double score = isAsciiLetter(before) || isAsciiLetter(after) ? LETTER : -8;
    return score
        - (capital ? 2 : 0)
        - (this == WESTERN && SELDOM_WESTERN.indexOf(c) >= 0 ? 2.5 : 0);
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
