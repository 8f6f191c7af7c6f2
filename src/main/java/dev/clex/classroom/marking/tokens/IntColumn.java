package dev.clex.classroom.marking.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A number for each token of a file. It grows in blocks, and a block of zeros takes no room. */
public final class IntColumn {
  private static final int BLOCK = 256;

  private final List<int @Nullable []> blocks = new ArrayList<>();

  /** Starts with a 0 in every row. */
  public IntColumn() {}

  public int get(int row) {
    int[] block = row / BLOCK < blocks.size() ? blocks.get(row / BLOCK) : null;
    return block == null ? 0 : block[row % BLOCK];
  }

  /** Sets a row that is still 0. */
  public void set(int row, int number) {
    if (number != 0) {
      while (blocks.size() <= row / BLOCK) {
        blocks.add(null);
      }
      int[] block = Objects.requireNonNullElseGet(blocks.get(row / BLOCK), () -> new int[BLOCK]);
      block[row % BLOCK] = number;
      blocks.set(row / BLOCK, block);
    }
  }
}
