package dev.clex.core.encoding.guess;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Utf8;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of undecoded bytes that is all in one encoding, even in a mixed file: from a byte
 * beyond ASCII up to the next quote, slash or line end. So a name, a string and a comment on one
 * line are three passages. No candidate encoding has those delimiters inside a character.
 */
public final class Passage {
  /** The most bytes of one passage that are scored. */
  private static final int LONGEST = 1024;

  /** The ASCII bytes before a word's first other byte that say something about it. */
  private static final int CONTEXT = 2;

  /** The longest pattern of a banner, in bytes. */
  private static final int PATTERN = 6;

  public final int start;
  public final int end;
  private final byte[] bytes;

  private Passage(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
  }

  /** Returns the first passage from an offset on, or null if the rest is ASCII. */
  public static @Nullable Passage next(InputBytes file, int from) {
    byte[] bytes = file.bytes();
    int start = Bytes.skipAscii(bytes, from, file.length());
    int end = start;
    while (end < file.length() && !isDelimiter(bytes[end])) {
      end++;
    }
    return start == end ? null : new Passage(bytes, start, end);
  }

  private static boolean isDelimiter(byte b) {
    return b == '"' || b == '\'' || b == '/' || Bytes.isLineEnd(b);
  }

  /** Tells whether the passage has more characters of UTF-8 than bytes that are none. */
  public boolean mayBeUtf8() {
    int lead = 0;
    for (int at = start; (at = Bytes.skipAscii(bytes, at, end)) < end; ) {
      int width = Utf8.validWidth(bytes, at, end);
      lead += width > 0 || Utf8Score.isCut(bytes, at) ? 1 : -1;
      at += Math.max(1, width);
    }
    return lead > 0;
  }

  /**
   * Returns the words that hold a byte beyond ASCII, each with a space after it. What is repeated
   * is no new evidence: a word that has been seen is left out, and a banner is cut short.
   */
  public byte[] words(Set<ByteBuffer> seen) {
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    int to = start;
    for (int at; words.size() < LONGEST && (at = Bytes.skipAscii(bytes, to, end)) < end; ) {
      int from = at;
      while (from > 0 && at - from < CONTEXT && isInWord(bytes[from - 1])) {
        from--;
      }
      // In a character constant, a letter is no word of a language.
      from -= from == at && at > 0 && bytes[at - 1] == '\'' ? 1 : 0;
      to = at + 1;
      while (to < end && isInWord(bytes[to])) {
        to++;
      }
      // The letter of an escape such as \n is no part of the word after it.
      boolean escape = from == at - CONTEXT && bytes[from] == '\\';
      byte[] word = shortened(escape ? at : from, to);
      if (seen.add(ByteBuffer.wrap(word))) {
        words.writeBytes(word);
        words.write(' ');
      }
    }
    return words.toByteArray();
  }

  /** Keeps two rounds of a pattern. Its length is even, so double bytes stay in step. */
  private byte[] shortened(int from, int to) {
    byte[] word = new byte[Math.min(to - from, LONGEST)];
    int size = 0;
    for (int at = from; at < to && size < word.length; at++) {
      word[size++] = bytes[at];
      for (int period = 2; period <= PATTERN && 3 * period <= size; period += 2) {
        if (Arrays.equals(word, size - 3 * period, size - period, word, size - 2 * period, size)) {
          size -= period;
        }
      }
    }
    return Arrays.copyOf(word, size);
  }

  /** The later bytes of a character are never below {@code 0} in the candidate encodings. */
  private static boolean isInWord(byte b) {
    return b < 0 || b >= '0';
  }
}
