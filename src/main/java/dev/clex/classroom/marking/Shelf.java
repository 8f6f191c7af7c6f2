package dev.clex.classroom.marking;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows of references and numbers, for lists as long as a file's tokens. It grows in blocks, with no
 * copying, and a block of a column that has only null or 0 takes no room.
 */
final class Shelf {
  private static final int BLOCK = 256;

  private final int thingColumns;
  private final int numberColumns;
  private final List<@Nullable Object @Nullable []> things = new ArrayList<>();
  private final List<int @Nullable []> numbers = new ArrayList<>();

  Shelf(int thingColumns, int numberColumns) {
    this.thingColumns = thingColumns;
    this.numberColumns = numberColumns;
  }

  /** Returns what was put there, or else the stand-in. */
  <T> T thing(int row, int column, Class<T> type, T standIn) {
    int at = row / BLOCK * thingColumns + column;
    @Nullable Object[] block = at < things.size() ? things.get(at) : null;
    Object thing = block == null ? null : block[row % BLOCK];
    return thing == null ? standIn : type.cast(thing);
  }

  int number(int row, int column) {
    int at = row / BLOCK * numberColumns + column;
    int[] block = at < numbers.size() ? numbers.get(at) : null;
    return block == null ? 0 : block[row % BLOCK];
  }

  void putThing(int row, int column, @Nullable Object thing) {
    int at = row / BLOCK * thingColumns + column;
    while (things.size() <= at) {
      things.add(null);
    }
    @Nullable Object[] block = things.get(at);
    if (block == null && thing != null) {
      block = new Object[BLOCK];
      things.set(at, block);
    }
    if (block != null) {
      block[row % BLOCK] = thing;
    }
  }

  void putNumber(int row, int column, int number) {
    int at = row / BLOCK * numberColumns + column;
    while (numbers.size() <= at) {
      numbers.add(null);
    }
    int[] block = numbers.get(at);
    if (block == null && number != 0) {
      block = new int[BLOCK];
      numbers.set(at, block);
    }
    if (block != null) {
      block[row % BLOCK] = number;
    }
  }
}
