package dev.clex.core.bytes;

import java.util.Arrays;

/** A growing list of ints, without boxes. */
public final class IntList {
  private int[] values = new int[0];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1) + 16);
    }
    values[size++] = value;
  }

  /** In a list that ascends strictly, counts the values up to and including the given one. */
  public int countUpTo(int value) {
    int found = Arrays.binarySearch(values, 0, size, value);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
