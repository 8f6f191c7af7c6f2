package dev.clex.check;

import java.util.ArrayDeque;
import java.util.Deque;

/** The open conditional groups, and what is known of whether they are compiled. */
final class Groups {
  /** What is known of a condition. */
  enum Truth {
    FALSE,
    UNKNOWN,
    TRUE
  }

  /** One {@code #if}, from its {@code #} to the end of its name. */
  static final class Group {
    final int start;
    final int end;
    private final Reach outside;
    private Reach inside;

    /** Whether one of its branches so far is taken. */
    private Truth taken = Truth.FALSE;

    private Group(int start, int end, Reach outside) {
      this.start = start;
      this.end = end;
      this.outside = outside;
      this.inside = outside;
    }
  }

  /** The outermost first. */
  final Deque<Group> open = new ArrayDeque<>();

  Reach reach() {
    return open.isEmpty() ? Reach.COMPILED : open.getLast().inside;
  }

  /** Takes the name of an {@code #if} or its kin. {@link #test} then takes the condition. */
  void begin(int start, int end) {
    open.add(new Group(start, end, reach()));
  }

  /** Takes the name of an {@code #else} or an {@code #elif}. */
  void nextBranch() {
    Group group = open.peekLast();
    if (group != null) {
      group.inside = group.taken == Truth.FALSE ? group.outside : doubted(group.outside);
      group.inside = group.taken == Truth.TRUE ? Reach.IGNORED : group.inside;
    }
  }

  void test(Truth condition) {
    Group group = open.peekLast();
    if (group != null) {
      group.inside = condition == Truth.TRUE ? group.inside : doubted(group.inside);
      group.inside = condition == Truth.FALSE ? Reach.IGNORED : group.inside;
      group.taken = condition.compareTo(group.taken) > 0 ? condition : group.taken;
    }
  }

  /** Marks the one open group as an include guard, whose first branch counts as compiled. */
  void guard() {
    open.getLast().inside = Reach.COMPILED;
  }

  void close() {
    open.pollLast();
  }

  private static Reach doubted(Reach reach) {
    return reach == Reach.IGNORED ? reach : Reach.CONDITIONAL;
  }
}
