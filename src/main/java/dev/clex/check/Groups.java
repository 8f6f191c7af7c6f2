package dev.clex.check;

/** The open conditional groups. Counters do the work of a stack, so depth costs no memory. */
final class Groups {
  private int depth;

  /** The depth of the outermost {@code #if 0} group, or 0 outside any. */
  private int deadDepth;

  private boolean outermostIsGuard;

  Reach reach() {
    if (deadDepth > 0) {
      return Reach.IGNORED;
    }
    return depth > (outermostIsGuard ? 1 : 0) ? Reach.CONDITIONAL : Reach.COMPILED;
  }

  boolean isTopLevel() {
    return depth == 0;
  }

  void open() {
    depth++;
  }

  /** Marks the group that just began as one that is always skipped. */
  void kill() {
    deadDepth = deadDepth == 0 ? depth : deadDepth;
  }

  /** Marks the outermost group as an include guard, which counts as no group. */
  void guard() {
    outermostIsGuard = true;
  }

  /** Ends a group at {@code #else}, {@code #elif} or {@code #endif}. */
  void endBranch() {
    deadDepth = deadDepth == depth ? 0 : deadDepth;
    outermostIsGuard &= depth > 1;
  }

  void close() {
    endBranch();
    depth = Math.max(0, depth - 1);
  }
}
