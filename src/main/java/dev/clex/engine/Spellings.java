package dev.clex.engine;

import dev.clex.source.Bytes;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.Arrays;

/**
 * All keywords and punctuators in a perfect hash table. A look-up makes no string, and takes no
 * branch that depends on the answer.
 *
 * <p>A spelling's first eight bytes are multiplied by an odd number, which loses nothing. The top
 * ten bits of the product choose the slot, and the slot holds the other 54 beside the answer.
 */
final class Spellings {
  /** What a look-up gives for any other text. */
  static final int NONE = Kind.IDENTIFIER.ordinal();

  /** Set in an answer of {@link #guess} that only {@link #find} can settle. */
  private static final int UNSURE = 1 << 8;

  private static final int DIGRAPH = 1 << 9;
  private static final int BITS = 10;

  /** Found by trial; a new spelling that collides fails the class, and so every test. */
  private static final long MULTIPLIER = 0xbad75a85d79037cfL;

  /** For each length less one, the bytes that count. Long spellings drop their first, as a mark. */
  private static final long[] KEPT = new long[Window.SIZE];

  private static final long[] SLOTS = new long[1 << BITS];
  private static final Kind[] KINDS = Kind.values();

  static {
    SLOTS[0] = NONE; // Where a NUL leads.
    Arrays.fill(KEPT, ~0xFFL);
    for (int i = 0; i < 8; i++) {
      KEPT[i] = -1L >>> (56 - 8 * i);
    }
    for (Kind kind : KINDS) {
      for (String spelling : kind.spellings()) {
        add(kind, spelling);
      }
    }
  }

  private Spellings() {}

  /** Returns the tag for a text of at most 64 bytes, none of them NUL, from its first word. */
  static int guess(long word, int lastIndex, int otherwise) {
    long product = (word & KEPT[lastIndex & (Window.SIZE - 1)]) * MULTIPLIER;
    long difference = SLOTS[(int) (product >>> (Long.SIZE - BITS))] ^ product << BITS;
    long hit = ((difference >>> BITS) - 1) >> 63;
    return (int) ((difference ^ otherwise) & hit) ^ otherwise;
  }

  /** Returns the tag of the kind that a range without NUL spells in a dialect, or {@link #NONE}. */
  static int find(byte[] text, int start, int end, Dialect dialect) {
    int tag = guess(Bytes.word(text, start), Math.min(end - start - 1, 8), NONE);
    if ((tag & UNSURE) == 0) {
      return tag;
    }
    Kind kind = end - start > 8 ? findLong(text, start, end) : Batch.kindOf(tag);
    return Dialects.has(dialect, kind, (tag & DIGRAPH) != 0) ? kind.ordinal() : NONE;
  }

  private static Kind findLong(byte[] text, int start, int end) {
    for (Kind kind : KINDS) {
      if (!kind.spellings().isEmpty() && Bytes.spells(text, start, end, kind.spellings().get(0))) {
        return kind;
      }
    }
    return Kind.IDENTIFIER;
  }

  private static void add(Kind kind, String spelling) {
    long word = 0;
    for (int i = Math.min(8, spelling.length()) - 1; i >= 0; i--) {
      word = word << 8 | spelling.charAt(i);
    }
    boolean digraph = Dialects.isDigraph(kind, spelling);
    boolean sure = spelling.length() <= 8;
    for (Dialect dialect : Dialect.values()) {
      sure &= Dialects.has(dialect, kind, digraph);
    }
    int tag = kind.ordinal() | (sure ? 0 : UNSURE) | (digraph ? DIGRAPH : 0);
    long product = (word & KEPT[spelling.length() - 1]) * MULTIPLIER;
    int slot = (int) (product >>> (Long.SIZE - BITS));
    if (SLOTS[slot] != 0 && SLOTS[slot] >>> BITS != product << BITS >>> BITS) {
      throw new IllegalStateException("choose another multiplier: " + spelling + " collides");
    }
    SLOTS[slot] = product << BITS | tag;
  }
}
