package dev.clex.engine;

import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The keywords and punctuators of one dialect in a perfect hash table: no string is made. */
final class Spellings {
  /** What a look-up gives for any other text. */
  static final int NONE = Kind.IDENTIFIER.ordinal();

  /** Found by trial; a new spelling that collides fails the constructor, and so every test. */
  private static final long MULTIPLIER = 0xd9db30aff8a10e71L;

  private static final int BITS = 11;

  private static final AtomicReferenceArray<Spellings> BUILT =
      new AtomicReferenceArray<>(Dialect.values().length);

  /** For each slot, the index of its entry. Entry 0 matches nothing. */
  private final byte[] slots = new byte[1 << BITS];

  private final long[] heads = new long[256];
  private final int[] codes = new int[256];
  private final byte[][] texts = new byte[256][];
  private int entries = 1;

  private Spellings(Dialect dialect) {
    for (Kind kind : Kind.values()) {
      int count = dialect.has(kind) ? kind.spellings().size() : 0;
      for (int i = 0; i < count && (i == 0 || dialect.has(Feature.DIGRAPHS)); i++) {
        add(kind.spellings().get(i).getBytes(StandardCharsets.US_ASCII), kind);
      }
    }
  }

  static Spellings of(Dialect dialect) {
    Spellings built = BUILT.get(dialect.ordinal());
    if (built == null) {
      built = new Spellings(dialect);
      BUILT.set(dialect.ordinal(), built);
    }
    return built;
  }

  /** Returns the code of the kind that a range spells, or {@link #NONE}. */
  int find(byte[] text, int start, int end) {
    return find(head(text, start, end), text, start, end);
  }

  /** As {@link #find(byte[], int, int)}, given the range's first eight bytes, padded with zeros. */
  int find(long head, byte[] text, int start, int end) {
    int entry = slots[slot(head, text, start, end)] & 0xFF;
    if (heads[entry] != head) {
      return NONE;
    }
    return end - start < 8 || matches(texts[entry], text, start, end) ? codes[entry] : NONE;
  }

  private static boolean matches(byte[] spelling, byte[] text, int start, int end) {
    boolean same = spelling.length == end - start;
    for (int i = 8; same && i < spelling.length; i++) {
      same = spelling[i] == text[start + i];
    }
    return same;
  }

  private void add(byte[] spelling, Kind kind) {
    long head = head(spelling, 0, spelling.length);
    int slot = slot(head, spelling, 0, spelling.length);
    if (slots[slot] != 0) {
      throw new IllegalStateException("choose another multiplier: " + kind + " collides");
    }
    slots[slot] = (byte) entries;
    heads[entries] = head;
    codes[entries] = kind.ordinal();
    texts[entries++] = spelling;
  }

  private static long head(byte[] text, int start, int end) {
    long head = 0;
    for (int at = Math.min(end, start + 8) - 1; at >= start; at--) {
      head = head << 8 | (text[at] & 0xFF);
    }
    return head;
  }

  private static int slot(long head, byte[] text, int start, int end) {
    long key = head + ((long) (text[end - 1] << 8 | (end - start)) << 24);
    return (int) (key * MULTIPLIER >>> (Long.SIZE - BITS));
  }
}
