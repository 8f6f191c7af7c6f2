package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Makes the strings of one file's tokens, and gives a short token that stood there recently the
 * same string again. Most tokens are such repeats: keywords, punctuators and local names.
 *
 * <p>The cache is direct-mapped, so tokens that collide only cost a new string each.
 */
public final class TokenTexts {
  /** A key is two words: the token's bytes, filled with zeros, and its length in the last byte. */
  private static final int LONGEST = 2 * Long.BYTES - 1;

  private static final int SLOT_BITS = 10;

  private final Source source;
  private final byte[] text;
  private final long[] keys;
  private final @Nullable String[] strings;

  /** Makes an empty cache for a file. A small file gets none. */
  public TokenTexts(Source source) {
    this.source = source;
    this.text = source.text();
    this.strings = new String[Bytes.isWorthWords(text) ? 1 << SLOT_BITS : 0];
    this.keys = new long[2 * strings.length];
  }

  /** Returns the same as {@link Source#string}, for a range that is not empty. */
  public String of(int start, int end) {
    int length = end - start;
    if (length > LONGEST || strings.length == 0) {
      return source.string(start, end);
    }
    long low = Bytes.word(text, start) & (-1L >>> (Byte.SIZE * Math.max(0, 8 - length)));
    long high = Bytes.word(text, start + 8) & ~(-1L << (Byte.SIZE * Math.max(0, length - 8)));
    high |= (long) length << (Long.SIZE - Byte.SIZE);
    int slot = (int) (((low + high) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    String known = strings[slot];
    if (known == null || keys[2 * slot] != low || keys[2 * slot + 1] != high) {
      known = source.string(start, end);
      strings[slot] = known;
      keys[2 * slot] = low;
      keys[2 * slot + 1] = high;
    }
    return known;
  }
}
