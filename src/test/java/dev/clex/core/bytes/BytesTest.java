package dev.clex.core.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
  /** What is looked for, its neighbours, and the bytes with which a subtraction borrows. */
  private static final int[] RARE = {'*', '*' - 1, '*' + 1, 0, 1, 0x7F, 0x80, '*' | 0x80, 0xFF};

  /** Only the long array is read by words. */
  @ParameterizedTest
  @ValueSource(ints = {200, 4000})
  void eachSearchFindsWhatAPlainLoopFinds(int size) {
    Random random = new Random(size);
    byte[] bytes = new byte[size];
    for (int round = 0; round < 3000; round++) {
      int from = random.nextInt(40);
      int to = from + random.nextInt(150);
      Arrays.fill(bytes, (byte) 'a');
      for (int left = random.nextInt(8); left > 0; left--) {
        int at = random.nextInt(190);
        Arrays.fill(
            bytes, at, at + 1 + random.nextInt(3), (byte) RARE[random.nextInt(RARE.length)]);
      }
      assertThat(Bytes.indexOf(bytes, '*', from, to))
          .isEqualTo(first(from, to, at -> bytes[at] == '*'));
      assertThat(Bytes.indexOf(bytes, '\0', from, to))
          .isEqualTo(first(from, to, at -> bytes[at] == 0));
      assertThat(Bytes.indexOfOrNonAscii(bytes, '*', from, to))
          .isEqualTo(first(from, to, at -> bytes[at] == '*' || bytes[at] < 0));
      assertThat(Bytes.skipAscii(bytes, from, to)).isEqualTo(first(from, to, at -> bytes[at] < 0));
    }
  }

  private static int first(int from, int to, IntPredicate found) {
    return IntStream.range(from, to).filter(found).findFirst().orElse(to);
  }
}
