package dev.clex.cli.files;

import dev.clex.cli.files.InputFile.Nature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that the operands name, in order. A folder is listed only when its turn comes. */
public final class InputFiles {
  private final List<String> operands;
  private final Exclusions exclusions;
  private final Deque<InputFile> pending = new ArrayDeque<>();
  private int operandsTaken;
  private String root = "";

  /** Whether nothing has been found so far in the folder {@link #root}. */
  private boolean rootIsEmpty;

  public InputFiles(List<String> operands, Exclusions exclusions) {
    this.operands = operands;
    this.exclusions = exclusions;
  }

  /** Returns a second walk over the same inputs, from their start. */
  public InputFiles restarted() {
    return new InputFiles(operands, exclusions);
  }

  /** Tells whether the operands may name more than one file. */
  public boolean areSeveral() {
    return operands.size() != 1 || InputFile.of(operands.get(0)).nature() == Nature.FOLDER;
  }

  /** Returns the next file or failure, or null at the end. */
  public @Nullable InputFile next() {
    while (!isEmpty()) {
      InputFile entry = pending.isEmpty() ? nextOperand() : pending.pop();
      boolean folder = entry != null && entry.nature() == Nature.FOLDER;
      rootIsEmpty &= folder;
      if (entry != null && folder) {
        push(FolderListing.list(entry));
      } else if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  private @Nullable InputFile nextOperand() {
    if (rootIsEmpty) {
      return InputFile.failed(root, "no .c or .h file in this folder");
    }
    InputFile entry = InputFile.of(operands.get(operandsTaken++));
    root = entry.name();
    rootIsEmpty = entry.nature() == Nature.FOLDER;
    return entry.nature() != Nature.STANDARD_INPUT && exclusions.coverOperand(root, rootIsEmpty)
        ? null
        : entry;
  }

  private void push(List<InputFile> children) {
    for (int i = children.size() - 1; i >= 0; i--) {
      InputFile child = children.get(i);
      if (exclusions.coverInWalk(root, child.name(), child.nature() == Nature.FOLDER)) {
        rootIsEmpty = false;
      } else {
        pending.push(child);
      }
    }
  }

  public boolean isEmpty() {
    return pending.isEmpty() && !rootIsEmpty && operandsTaken == operands.size();
  }

  /** Tells whether an existing file is among the inputs under any name, even if it is excluded. */
  public static boolean contain(List<String> operands, Path file) {
    InputFiles all = new InputFiles(operands, new Exclusions(List.of()));
    for (InputFile entry; (entry = all.next()) != null; ) {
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
