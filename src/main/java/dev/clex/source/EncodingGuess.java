package dev.clex.source;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the encoding of text that has no byte-order mark and is not UTF-8.
 *
 * <p>A detector alone needs more text than one short comment gives. So each candidate that can
 * decode the file is scored by the log-likelihood of the characters it yields, and the detector's
 * verdict is a bonus that decides where the scores are close.
 */
final class EncodingGuess {
  /** Enough non-ASCII text to be sure. */
  private static final int SAMPLE = 4096;

  private static final double DETECTOR_BONUS = 4;

  private EncodingGuess() {}

  /** Returns UTF-16 or UTF-32 if the zero bytes stand where ASCII text has them, else null. */
  static @Nullable Charset wide(byte[] bytes, int length) {
    int[] zeros = new int[4];
    for (int i = 0; i < length; i++) {
      zeros[i & 3] += bytes[i] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    int units = length / 4;
    if (units > 0 && zeros[3] == units && zeros[2] > units / 2 && zeros[0] < units / 2) {
      return Charset.forName("UTF-32LE");
    } else if (units > 0 && zeros[0] == units && zeros[1] > units / 2 && zeros[3] < units / 2) {
      return Charset.forName("UTF-32BE");
    } else if (Math.max(even, odd) <= Math.max(1, length / 16)) {
      return null;
    } else if (odd > 4L * even) {
      return StandardCharsets.UTF_16LE;
    }
    return even > 4L * odd ? StandardCharsets.UTF_16BE : null;
  }

  /** Returns the likeliest encoding that keeps ASCII as it is. */
  static Charset narrow(byte[] bytes, int length) {
    if (isDamagedUtf8(bytes, length)) {
      return StandardCharsets.UTF_8;
    }
    byte[] sample = sample(bytes, length);
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String detected = detector.getDetectedCharset();
    Charset best = StandardCharsets.ISO_8859_1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (CodePage page : CodePage.values()) {
      Charset charset = page.charset();
      if (charset != null) {
        double score = page.score(new String(sample, charset), charset);
        score += page.detectorName().equals(detected) ? DETECTOR_BONUS : 0;
        if (score > bestScore && (page.forgivesDamage() || fits(bytes, length, charset))) {
          best = charset;
          bestScore = score;
        }
      }
    }
    // GBK is the name that users know; GB18030 is GBK with four-byte forms.
    boolean gbk = best.name().equals("GB18030") && fits(bytes, length, Charset.forName("GBK"));
    return gbk ? Charset.forName("GBK") : best;
  }

  /** Other encodings hardly ever give four three-byte UTF-8 characters for each byte that fails. */
  private static boolean isDamagedUtf8(byte[] bytes, int length) {
    long good = 0;
    long bad = 0;
    for (int at = 0; (at = Bytes.skipAscii(bytes, at, length)) < length; ) {
      int width = Utf8.validWidth(bytes, at, length);
      good += Math.max(0, width - 1);
      bad += width == 0 ? 1 : 0;
      at += Math.max(1, width);
    }
    return good >= 8 * bad;
  }

  /** Returns the words that hold a non-ASCII byte, each with a space after it. */
  private static byte[] sample(byte[] bytes, int length) {
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    int end = 0;
    for (int at; words.size() < SAMPLE && (at = Bytes.skipAscii(bytes, end, length)) < length; ) {
      int start = at;
      while (start > end && at - start < 16 && isInWord(bytes[start - 1])) {
        start--;
      }
      end = at + 1;
      while (end < length && end - start < SAMPLE && isInWord(bytes[end])) {
        end++;
      }
      words.write(bytes, start, end - start);
      words.write(' ');
    }
    return words.toByteArray();
  }

  /** The later bytes of a character are never below {@code 0} in these encodings. */
  private static boolean isInWord(byte b) {
    return b < 0 || b >= '0';
  }

  private static boolean fits(byte[] bytes, int length, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).hasRemaining();
    } catch (CharacterCodingException misfit) {
      return false;
    }
  }
}
