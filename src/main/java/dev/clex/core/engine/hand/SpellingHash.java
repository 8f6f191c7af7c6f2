package dev.clex.core.engine.hand;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All keywords and punctuators in a perfect hash table. A look-up makes no string, and takes no
 * branch that depends on the answer.
 *
 * <p>A spelling's first eight bytes are multiplied by an odd number, which loses nothing. The top
 * bits of the product choose the slot, and the slot holds the others beside the answer. The
 * multiplier is the first of a fixed series with which no two spellings collide.
 */
final class SpellingHash {
  /** A flag in an answer, above its kind's ordinal plus one. A miss gives the answer 0. */
  private static final int LONG = 1 << 8;

  private static final int DIGRAPH = 1 << 9;
  private static final int NONE = Kind.IDENTIFIER.ordinal();
  private static final int UNSURE = -1;
  private static final Kind[] KINDS = Kind.values();

  /** For each length, the bytes that count. Long spellings drop their first, as a mark. */
  private static final long[] KEPT = kept();

  private static final Map<Long, Integer> ANSWERS = answers();
  private static final int BITS = bitsFor(ANSWERS.size());
  private static final long[] SLOTS = new long[1 << BITS];
  private static final long MULTIPLIER = fill(SLOTS, ANSWERS);

  static final int LONGEST_PUNCTUATOR = longestPunctuator();

  private static final Map<Dialect, SpellingHash> BUILT = new ConcurrentHashMap<>();

  private final Dialect dialect;

  /** By answer: its tag in this dialect, or {@link #UNSURE} if the rest must be compared. */
  private final short[] tags = new short[2 * DIGRAPH];

  private SpellingHash(Dialect dialect) {
    this.dialect = dialect;
    tags[0] = (short) NONE;
    for (int answer : ANSWERS.values()) {
      Kind kind = TokenBatch.kindOf(answer - 1);
      int tag =
          DialectSpellings.has(dialect, kind, (answer & DIGRAPH) != 0) ? kind.ordinal() : NONE;
      tags[answer] = (short) ((answer & LONG) != 0 ? UNSURE : tag);
    }
  }

  static SpellingHash of(Dialect dialect) {
    SpellingHash built = BUILT.get(dialect);
    if (built == null) {
      built = new SpellingHash(dialect);
      BUILT.put(dialect, built);
    }
    return built;
  }

  /** Returns the kind that a range without NUL spells, or null. */
  @Nullable Kind find(byte[] text, int start, int end) {
    int tag = tag(text, start, Math.min(end - start, Long.SIZE - 1));
    return tag == NONE ? null : KINDS[tag];
  }

  /** Returns the tag of fewer than 64 bytes: a name's, unless they are in the table. */
  int tag(byte[] text, int start, int length) {
    long product = (Bytes.word(text, start) & KEPT[length & (Long.SIZE - 1)]) * MULTIPLIER;
    long difference = SLOTS[(int) (product >>> (Long.SIZE - BITS))] ^ product << BITS;
    long hit = ((difference >>> BITS) - 1) >> 63;
    int tag = tags[(int) (difference & hit)];
    return tag != UNSURE ? tag : tagOfLong(text, start, start + length);
  }

  private int tagOfLong(byte[] text, int start, int end) {
    for (Kind kind : KINDS) {
      if (!kind.spellings().isEmpty() && Bytes.spells(text, start, end, kind.spellings().get(0))) {
        return dialect.has(kind) ? kind.ordinal() : NONE;
      }
    }
    return NONE;
  }

  /** With n words in at least n * n / 10 slots, one multiplier in 150 or fewer will do. */
  static int bitsFor(int words) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(words * words / 10, DIGRAPH));
  }

  /** Fills a table with the answers for some words, and returns the multiplier that it needs. */
  static long fill(long[] slots, Map<Long, Integer> answers) {
    for (long multiplier = 1; ; ) {
      multiplier = multiplier * 6364136223846793005L + 1442695040888963406L;
      if (fits(slots, answers, multiplier)) {
        return multiplier;
      }
    }
  }

  private static boolean fits(long[] slots, Map<Long, Integer> answers, long multiplier) {
    int bits = Integer.numberOfTrailingZeros(slots.length);
    Arrays.fill(slots, 0);
    for (Map.Entry<Long, Integer> answer : answers.entrySet()) {
      long product = answer.getKey() * multiplier;
      int slot = (int) (product >>> (Long.SIZE - bits));
      if (slots[slot] != 0) {
        return false;
      }
      slots[slot] = product << bits | answer.getValue();
    }
    return true;
  }

  private static Map<Long, Integer> answers() {
    Map<Long, Integer> answers = new HashMap<>();
    for (Kind kind : KINDS) {
      for (String spelling : kind.spellings()) {
        long word = 0;
        for (int i = Math.min(8, spelling.length()) - 1; i >= 0; i--) {
          word = word << 8 | spelling.charAt(i);
        }
        boolean digraph = DialectSpellings.isDigraph(kind, spelling);
        int flags = (spelling.length() > 8 ? LONG : 0) | (digraph ? DIGRAPH : 0);
        answers.put(word & KEPT[spelling.length()], (kind.ordinal() + 1) | flags);
      }
    }
    return answers;
  }

  private static long[] kept() {
    long[] kept = new long[Long.SIZE];
    Arrays.fill(kept, ~0xFFL);
    for (int i = 1; i <= 8; i++) {
      kept[i] = -1L >>> (64 - 8 * i);
    }
    return kept;
  }

  private static int longestPunctuator() {
    int longest = 0;
    for (Kind kind : KINDS) {
      for (String spelling : kind.spellings()) {
        longest = Math.max(longest, kind.category() == Category.KEYWORD ? 0 : spelling.length());
      }
    }
    return longest;
  }
}
