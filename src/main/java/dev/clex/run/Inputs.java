package dev.clex.run;

import dev.clex.io.Exclusions;
import dev.clex.run.Entry.Nature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that the operands name, in order. A folder is listed only when its turn comes. */
public final class Inputs {
  private final List<String> operands;
  private final Exclusions exclusions;
  private final Deque<Entry> pending = new ArrayDeque<>();
  private int operandsTaken;
  private String root = "";

  /** Whether nothing has been found so far in the folder {@link #root}. */
  private boolean barren;

  /** Starts before the first operand. */
  public Inputs(List<String> operands, Exclusions exclusions) {
    this.operands = operands;
    this.exclusions = exclusions;
  }

  /** Returns the same inputs from their start. */
  Inputs again() {
    return new Inputs(operands, exclusions);
  }

  /** Tells whether the operands may name more than one file. */
  public boolean areSeveral() {
    return operands.size() != 1 || Entry.of(operands.get(0)).nature() == Nature.FOLDER;
  }

  /** Returns the next file or failure, or null at the end. */
  @Nullable Entry next() {
    while (!isEmpty()) {
      Entry entry = pending.isEmpty() ? nextOperand() : pending.pop();
      boolean folder = entry != null && entry.nature() == Nature.FOLDER;
      barren &= folder;
      if (entry != null && folder) {
        push(Folder.list(entry));
      } else if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  private @Nullable Entry nextOperand() {
    if (barren) {
      return Entry.failed(root, "no .c or .h file in this folder");
    }
    Entry entry = Entry.of(operands.get(operandsTaken++));
    root = entry.name();
    barren = entry.nature() == Nature.FOLDER;
    return entry.nature() != Nature.STANDARD_INPUT && exclusions.coverOperand(root, barren)
        ? null
        : entry;
  }

  private void push(List<Entry> children) {
    for (int i = children.size() - 1; i >= 0; i--) {
      Entry child = children.get(i);
      if (exclusions.coverInWalk(root, child.name(), child.nature() == Nature.FOLDER)) {
        barren = false;
      } else {
        pending.push(child);
      }
    }
  }

  boolean isEmpty() {
    return pending.isEmpty() && !barren && operandsTaken == operands.size();
  }

  /** Tells whether an existing file is among the inputs under any name, even if it is excluded. */
  static boolean include(List<String> operands, Path file) {
    Inputs all = new Inputs(operands, new Exclusions(List.of()));
    for (Entry entry; (entry = all.next()) != null; ) {
      try {
        boolean piped = entry.nature() == Nature.STANDARD_INPUT;
        if (Files.isSameFile(piped ? Path.of("/dev/stdin") : entry.path(), file)) {
          return true;
        }
      } catch (IOException unreadable) {
        // Then it is not this file, which could be read.
      }
    }
    return false;
  }
}
