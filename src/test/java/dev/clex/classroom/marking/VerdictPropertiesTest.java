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
  private static final int CASES = Integer.getInteger("marking.cases", 100) * 2;

  @Test
  void theResultIsRightOrSeldomNotSure() {
    List<String> misjudged = new ArrayList<>();
    List<String> unsure = new ArrayList<>();
    PlantedMistake[] kinds = PlantedMistake.values();
    for (int seed = 0; seed < CASES; seed++) {
      // Half of the listings are right, and the others have each kind of mistake in turn.
      PlantedMistake kind =
          seed % 2 == 0 ? PlantedMistake.NONE : kinds[1 + seed / 2 % (kinds.length - 1)];
      Result result = resultOf(kind.plant(1000 + seed));
      String about = kind + ", seed " + (1000 + seed) + ": " + result;
      if (result == (kind == PlantedMistake.NONE ? Result.WRONG : Result.RIGHT)) {
        misjudged.add(about);
      } else if (result == Result.UNSURE) {
        unsure.add(about);
      }
    }
    assertThat(misjudged).isEmpty();
    assertThat(unsure).hasSizeLessThanOrEqualTo(3 * CASES / 100);
  }

  private static Result resultOf(PlantedMistake.Case planted) {
    try {
      return ListingCheck.check(planted.source(), planted.listing(), null).result();
    } catch (IOException unread) {
      return Result.UNSURE;
    }
  }
}
