package dev.clex.core.encoding.guess;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Recognises UTF-16 and UTF-32 that have no byte-order mark. */
public final class WideEncodingGuess {
  private WideEncodingGuess() {}

  /** Returns UTF-16 or UTF-32 if the zero bytes stand where ASCII text has them, else null. */
  public static @Nullable Charset of(byte[] bytes, int length) {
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
}
