package dev.clex.core.encoding.guess;

import dev.clex.core.bytes.InputBytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The words by which a file's encoding is judged. Passages that may be UTF-8 have a share of their
 * own, so that one of either sort is found wherever it stands.
 */
final class WordSample {
  /** Enough bytes of one sort to be sure. */
  private static final int SHARE = 1536;

  /** How unlikely it is that a file has two encodings. */
  private static final double MIXED = -4;

  /**
   * The sample in one encoding.
   *
   * @param mixed whether some passages are UTF-8 instead
   * @param text the words, to tell whether two encodings make any difference
   */
  record Reading(CodePage page, boolean mixed, double score, String text) {
    boolean hasUtf8() {
      return mixed || page == CodePage.UTF_8;
    }
  }

  private final ByteArrayOutputStream other = new ByteArrayOutputStream();
  private final List<byte[]> maybeUtf8 = new ArrayList<>();
  private final double[] utf8Scores;

  WordSample(InputBytes file) {
    Set<ByteBuffer> seen = new HashSet<>();
    int utf8Size = 0;
    for (Passage passage = Passage.next(file, 0);
        passage != null && Math.min(utf8Size, other.size()) < SHARE;
        passage = Passage.next(file, passage.end)) {
      boolean utf8 = passage.mayBeUtf8();
      if (utf8 && utf8Size < SHARE) {
        byte[] words = passage.words(seen);
        utf8Size += words.length;
        if (words.length > 0) {
          maybeUtf8.add(words);
        }
      } else if (!utf8 && other.size() < SHARE) {
        other.writeBytes(passage.words(seen));
      }
    }
    utf8Scores = new double[maybeUtf8.size()];
    for (int i = 0; i < utf8Scores.length; i++) {
      utf8Scores[i] = Utf8Score.of(maybeUtf8.get(i));
    }
  }

  /** Reads the whole sample in an encoding or, if that is likelier, some passages as UTF-8. */
  Reading in(CodePage page) {
    ByteArrayOutputStream own = new ByteArrayOutputStream();
    ByteArrayOutputStream utf8 = new ByteArrayOutputStream();
    own.writeBytes(other.toByteArray());
    double utf8Score = 0;
    double gains = MIXED;
    boolean plain = page == CodePage.UTF_8;
    for (int i = 0; i < utf8Scores.length; i++) {
      double gain = plain ? 0 : page.gainAsUtf8(maybeUtf8.get(i), utf8Scores[i]);
      boolean switched = plain || gain > 0;
      (switched ? utf8 : own).writeBytes(maybeUtf8.get(i));
      utf8Score += switched ? utf8Scores[i] : 0;
      gains += switched ? gain : 0;
    }
    boolean mixed = gains > 0 && own.size() > 0;
    if (!mixed && !plain) {
      own.writeBytes(utf8.toByteArray());
      utf8.reset();
      utf8Score = 0;
    }
    return new Reading(
        page,
        mixed,
        page.prior + page.score(own.toByteArray()) + utf8Score + (mixed ? MIXED : 0),
        page.decode(own.toByteArray()) + utf8.toString(StandardCharsets.UTF_8));
  }
}
