package dev.clex.check;

import dev.clex.engine.Batch;
import dev.clex.source.Bytes;
import dev.clex.source.Decoded;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.Arrays;

/**
 * Tells cheaply that a file has no fault, as nearly every real file has none. When in doubt it says
 * no, and the {@link FaultFinder} decides.
 */
public final class Screen {
  private static final int[] HARMLESS = harmless(0);
  private static final int[] HARMLESS_WITH_STRINGS = harmless(Integer.MAX_VALUE);

  private final Source source;
  private final byte[] text;
  private final int[] harmless;
  private final boolean suspectsAll;

  /** Looks at what concerns a file as a whole. */
  public Screen(Source source) {
    this.source = source;
    this.text = source.text();
    this.harmless = hasOnlyPlainEscapes(0, source.length()) ? HARMLESS_WITH_STRINGS : HARMLESS;
    this.suspectsAll =
        source.nextSpacedSplice(0) >= 0
            || source.dialect().has(Feature.CLASSROOM_RULES)
            || source.file().basis() == Decoded.Basis.GUESS
            || source.file().nextUndecodable(0) >= 0
            || (!source.isAscii() && Directions.anyIn(source));
  }

  /** Reads the file's tokens, and returns true only if it surely has no fault and no note. */
  public boolean passes(TokenStream stream) {
    boolean clean = !suspectsAll;
    while (clean && stream.fill()) {
      clean = nextSuspect(stream.batch(), 0) == stream.batch().count;
    }
    return clean;
  }

  /** Tells whether only suspects need judging. A doubtful escape needs its neighbours' prefixes. */
  boolean findsEverySuspect() {
    return !suspectsAll && harmless == HARMLESS_WITH_STRINGS;
  }

  /** For each kind, the length up to which its tokens cannot be at fault. */
  private static int[] harmless(int string) {
    int[] lengths = new int[256];
    Arrays.fill(lengths, 0, Kind.BAD_NUMBER.ordinal(), Integer.MAX_VALUE);
    Arrays.fill(lengths, Kind.DECIMAL.ordinal(), Kind.FLOATING.ordinal(), Judge.SAFE_DIGITS);
    lengths[Kind.CHARACTER.ordinal()] = "'a'".length();
    lengths[Kind.STRING.ordinal()] = string;
    lengths[Kind.BLOCK_COMMENT.ordinal()] = Integer.MAX_VALUE;
    return lengths;
  }

  /** Returns the index of the next token that may be at fault, or the batch's count. */
  int nextSuspect(Batch batch, int from) {
    int i = from;
    while (i < batch.count
        && (batch.cappedLength(i) <= harmless[batch.code(i) & 0xFF]
            || isPlain(batch.kind(i), batch.start(i), batch.end(i)))) {
      i++;
    }
    return i;
  }

  private boolean isPlain(Kind kind, int start, int end) {
    if (kind == Kind.STRING) {
      return hasOnlyPlainEscapes(start, end);
    } else if (kind == Kind.CHARACTER) {
      return text[start + 1] == '\\' && afterPlainEscape(start + 1) == end - 1;
    } else if (kind == Kind.HEX) {
      return Bytes.digit(text[start + Judge.SAFE_DIGITS]) == 16
          && text[start + Judge.SAFE_DIGITS] != '\'';
    }
    return kind == Kind.LINE_COMMENT && !source.hasGap(start, end);
  }

  private boolean hasOnlyPlainEscapes(int from, int to) {
    int at = from;
    while (at >= 0 && (at = Bytes.indexOf(text, '\\', at, to)) < to) {
      at = afterPlainEscape(at);
    }
    return at >= 0;
  }

  /** Returns the end of an escape that fits a byte in every dialect, or -1. */
  private int afterPlainEscape(int backslash) {
    byte letter = text[backslash + 1];
    int radix = letter == 'x' ? 16 : 8;
    int first = backslash + (letter == 'x' ? 2 : 1);
    int end = first;
    while (Bytes.digit(text[end]) < radix && end - first < 3) {
      end++;
    }
    if (end == first) {
      return "nt\\\"'rabfv?".indexOf(letter) >= 0 ? backslash + 2 : -1;
    }
    return end - first < 3 || (radix == 8 && letter <= '3') ? end : -1;
  }
}
