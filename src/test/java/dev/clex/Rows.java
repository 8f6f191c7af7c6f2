package dev.clex;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Tables of test cases. C has a use for every ASCII mark, so ⇒ separates the cells. */
public final class Rows {
  private Rows() {}

  /** Gives a row for each line that is not blank, with ¶ in a cell turned into a line end. */
  public static Stream<Arguments> of(String table) {
    return table
        .lines()
        .filter(line -> !line.isBlank())
        .map(
            line -> Arrays.stream(line.split("⇒", -1)).map(cell -> cell.strip().replace('¶', '\n')))
        .map(cells -> Arguments.of(cells.toArray()));
  }
}
