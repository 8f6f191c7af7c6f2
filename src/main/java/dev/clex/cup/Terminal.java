package dev.clex.cup;

/** A terminal of the user's grammar, and the number that CUP gave it. */
record Terminal(String name, int number) implements Comparable<Terminal> {
  @Override
  public int compareTo(Terminal other) {
    return Integer.compare(number, other.number);
  }
}
