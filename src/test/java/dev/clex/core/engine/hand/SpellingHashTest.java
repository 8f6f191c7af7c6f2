package dev.clex.core.engine.hand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingHashTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 143, 144, 202, 400})
  void anySetOfSpellingsFindsItsMultiplier(int count) {
    Random random = new Random(count);
    Map<Long, Integer> answers = new HashMap<>();
    while (answers.size() < count) {
      answers.put(random.nextLong() >>> (8 * random.nextInt(6)), answers.size());
    }
    int bits = SpellingHash.bitsFor(count);
    long[] slots = new long[1 << bits];
    long multiplier = SpellingHash.fill(slots, answers);
    assertThat(multiplier).isOdd();
    answers.forEach(
        (word, answer) ->
            assertThat(slots[(int) ((word * multiplier) >>> -bits)] ^ ((word * multiplier) << bits))
                .isEqualTo((long) answer));
  }
}
