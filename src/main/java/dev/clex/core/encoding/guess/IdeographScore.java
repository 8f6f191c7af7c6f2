package dev.clex.core.encoding.guess;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.CharDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCJPDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCKRDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.SJISDistributionAnalysis;

/**
 * How likely words are as Chinese, Japanese or Korean. The 512 most frequent Chinese characters
 * make up three quarters of all text, so each is worth ln(0.75 / 512), about -6.5.
 */
final class IdeographScore {
  private static final double FREQUENT = -6.5;
  private static final double COMMON = -9.5;
  private static final double RARE = -15;

  /** A rare character is paid for once: where it comes again, it is this file's habit. */
  private static final double AGAIN = -8;

  private static final double SYMBOL = -8;
  private static final double SYMBOL_AGAIN = -4;

  /** The punctuation of prose, and the symbols that are not {@link LetterScore#isDrawn}. */
  private static final String PUNCTUATION = "\u3000、。，：；！？（）“”‘’「」《》【】…—・ー";

  private static final String SYMBOLS = "※〓→←↑↓×÷±°℃·～＊＝－＋／≤≥≠√∞①②③④⑤αβθλμπΔΩ";

  private final CodePage page;
  private final Charset charset;
  private final CharDistributionAnalysis frequencies;
  private final boolean japanese;

  IdeographScore(CodePage page, Charset charset) {
    this.page = page;
    this.charset = charset;
    this.japanese = page == CodePage.SHIFT_JIS || page == CodePage.EUC_JP;
    this.frequencies =
        switch (page) {
          case GBK -> new GB2312DistributionAnalysis();
          case BIG5 -> new Big5DistributionAnalysis();
          case SHIFT_JIS -> new SJISDistributionAnalysis();
          case EUC_JP -> new EUCJPDistributionAnalysis();
          default -> new EUCKRDistributionAnalysis();
        };
  }

  /** Scores words, each with a space after it. */
  double of(String words) {
    Map<Integer, Double> again = new HashMap<>();
    double score = 0;
    for (int i = 0; i < words.length(); ) {
      int c = words.codePointAt(i);
      char before = LetterScore.at(words, i - 1);
      i += Character.charCount(c);
      char after = LetterScore.at(words, i);
      if (c < 0x80) {
        score += LetterScore.ascii(c);
      } else if (c == '\uFFFD' || Character.getType(c) == Character.PRIVATE_USE) {
        score += LetterScore.BROKEN;
      } else if (isHalfWidth(c)) {
        score += isHalfWidth(before) ? -4.5 : isHalfWidth(after) ? -8 : RARE;
      } else if (LetterScore.isDrawn(c) || SYMBOLS.indexOf(c) >= 0) {
        boolean known = again.put(c, SYMBOL_AGAIN) != null;
        score += c == before ? -1 : known ? SYMBOL_AGAIN : SYMBOL;
      } else {
        Double known = again.get(c);
        double worth = known == null ? character(c) : known;
        again.put(c, Math.max(worth, AGAIN));
        // Inside a Latin word, two bytes are more likely two accented letters.
        boolean follows = LetterScore.isAsciiLetter(before);
        boolean precedes = LetterScore.isAsciiLetter(after);
        score += worth + (follows && precedes ? -5 : follows || precedes ? -1.5 : 0);
      }
    }
    return score;
  }

  private static boolean isHalfWidth(int c) {
    return c >= '\uFF61' && c <= '\uFF9F';
  }

  private double character(int c) {
    if (PUNCTUATION.indexOf(c) >= 0) {
      return FREQUENT + 1;
    } else if (c >= 'ぁ' && c <= 'ヶ') {
      return japanese ? FREQUENT + 1.5 : RARE;
    }
    byte[] bytes = Character.toString(c).getBytes(charset);
    if (bytes.length != 2 || !isFirstLevel(bytes[0] & 0xFF, bytes[1] & 0xFF)) {
      return RARE;
    }
    // The detector keeps its table to itself, but is sure of a frequent character said often.
    frequencies.reset();
    for (int i = 0; i <= CharDistributionAnalysis.MINIMUM_DATA_THRESHOLD; i++) {
      frequencies.handleOneChar(bytes, 0, 2);
    }
    boolean korean = page == CodePage.EUC_KR;
    if (frequencies.getConfidence() > 0.5) {
      return korean ? FREQUENT + 0.8 : FREQUENT;
    }
    // Korean's frequent syllables are nearly all of its text.
    return korean ? COMMON - 1.5 : COMMON;
  }

  /** Each standard sets its symbols and its everyday characters apart from the rare ones. */
  private boolean isFirstLevel(int lead, int trail) {
    if (page == CodePage.BIG5) {
      return lead >= 0xA1 && lead <= 0xC6;
    } else if (page == CodePage.SHIFT_JIS) {
      return lead <= 0x82 || (lead >= 0x87 && lead <= 0x98);
    }
    int last = page == CodePage.GBK ? 0xD7 : japanese ? 0xCF : 0xC8;
    return trail >= 0xA1 && lead >= 0xA1 && (lead <= 0xA3 || (lead >= 0xB0 && lead <= last));
  }
}
