package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.classroom.marking.verdict.Verdict.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Random students, programs and layouts: wrong work never passes, and right work is never blamed.
 */
class VerdictPropertiesTest {
  private static final int CASES = Integer.getInteger("marking.cases", 100) * 3 / 2;

  @Test
  void theResultIsRightOrSeldomNotSure() {
    List<String> misjudged = new ArrayList<>();
    List<String> unsure = new ArrayList<>();
    PlantedMistake[] kinds = PlantedMistake.values();
    int counted = 0;
    for (int seed = 0; seed < CASES; seed++) {
      PlantedMistake kind =
          seed % 4 == 0 ? PlantedMistake.NONE : kinds[1 + (seed - seed / 4) % (kinds.length - 1)];
      Result result = resultOf(kind.plant(1000 + seed));
      String about = kind + ", seed " + (1000 + seed) + ": " + result;
      if (result == (kind == PlantedMistake.NONE ? Result.WRONG : Result.RIGHT)) {
        misjudged.add(about);
      } else if (kind != PlantedMistake.RANDOM_LABELS) {
        // Random numbers may be anything but labels, so there "not sure" is the right answer.
        counted++;
        unsure.addAll(result == Result.UNSURE ? List.of(about) : List.of());
      }
    }
    assertThat(misjudged).isEmpty();
    assertThat(unsure).hasSizeLessThanOrEqualTo(3 * counted / 100);
  }

  private static Result resultOf(PlantedMistake.Case planted) {
    try {
      return ListingCheck.check(planted.source(), planted.listing(), null).result();
    } catch (IOException unread) {
      return Result.UNSURE;
    }
  }
}
