package dev.clex.core.check.context;

import java.util.ArrayDeque;
import java.util.Deque;

/** The open conditional groups, and what is known of whether they are compiled. */
public final class ConditionalStack {
  /** What is known of a condition. */
  enum Truth {
    FALSE,
    UNKNOWN,
    TRUE
  }

  /** One {@code #if}, from its {@code #} to the end of its name. */
  public static final class Group {
    public final int start;
    public final int end;
    private final CompileStatus outside;
    private CompileStatus inside;
    private boolean hasElse;

    /** Whether one of the group's branches so far is taken. */
    private Truth taken = Truth.FALSE;

    private Group(int start, int end, CompileStatus outside) {
      this.start = start;
      this.end = end;
      this.outside = outside;
      this.inside = outside;
    }
  }

  /** The outermost first. */
  public final Deque<Group> open = new ArrayDeque<>();

  public CompileStatus status() {
    return open.isEmpty() ? CompileStatus.COMPILED : open.getLast().inside;
  }

  /**
   * Follows only the nesting, given each directive's name. Returns false for a directive that has
   * no group to belong to.
   */
  public boolean nest(String word) {
    CurrentDirective.Name name = CurrentDirective.Name.of(word);
    boolean matched = enter(name, 0, 0);
    if (name == CurrentDirective.Name.ENDIF) {
      close();
    }
    return matched;
  }

  /**
   * Takes a directive as soon as its name is read; {@link #test} or {@link #close} follows at its
   * end. Returns false if the directive has no group to belong to.
   */
  boolean enter(CurrentDirective.Name name, int start, int end) {
    return switch (name) {
      case IF, IFDEF, IFNDEF -> open.add(new Group(start, end, status()));
      case ELIF, ELIFDEF, ELSE -> nextBranch(name == CurrentDirective.Name.ELSE);
      case ENDIF -> !open.isEmpty();
      default -> true;
    };
  }

  private boolean nextBranch(boolean isElse) {
    Group group = open.peekLast();
    if (group == null) {
      return false;
    }
    boolean matched = !group.hasElse;
    group.hasElse |= isElse;
    group.inside = group.taken == Truth.FALSE ? group.outside : uncertain(group.outside);
    group.inside = group.taken == Truth.TRUE ? CompileStatus.IGNORED : group.inside;
    return matched;
  }

  void test(Truth condition) {
    Group group = open.peekLast();
    if (group != null) {
      group.inside = condition == Truth.TRUE ? group.inside : uncertain(group.inside);
      group.inside = condition == Truth.FALSE ? CompileStatus.IGNORED : group.inside;
      group.taken = condition.compareTo(group.taken) > 0 ? condition : group.taken;
    }
  }

  /** Marks the one open group as an include guard, whose first branch counts as compiled. */
  void guard() {
    open.getLast().inside = CompileStatus.COMPILED;
  }

  void close() {
    open.pollLast();
  }

  private static CompileStatus uncertain(CompileStatus status) {
    return status == CompileStatus.IGNORED ? status : CompileStatus.CONDITIONAL;
  }
}
