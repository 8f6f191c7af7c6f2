package dev.clex.cli.files;

import dev.clex.Options;
import dev.clex.cli.files.InputFile.Nature;
import dev.clex.core.io.IoErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The files that the operands name, in order. A folder is listed only when its turn comes. */
public final class InputFiles {
  /** An entry that waits for its turn, with the patterns of the ignore files above it. */
  private record Pending(InputFile entry, List<Exclusion> ignored) {}

  private final @Nullable List<String> operands;
  private final Function<InputFile, FileOptions> options;
  private final AbsolutePath project;
  private final AbsolutePath here = AbsolutePath.of("");
  private final Deque<Pending> pending = new ArrayDeque<>();
  private int operandsTaken;
  private String root = "";

  /** Whether nothing has been found so far in the folder {@link #root}. */
  private boolean rootIsEmpty;

  /**
   * Starts before the first operand.
   *
   * @param operands null for the working folder, whose files are then named without {@code ./}
   * @param project the folder of {@code .clexrc}, or else the working folder
   */
  public InputFiles(
      @Nullable List<String> operands,
      Function<InputFile, FileOptions> options,
      AbsolutePath project) {
    this.operands = operands;
    this.options = options;
    this.project = project;
  }

  /** Returns the files of a walk that excludes nothing, and takes these extensions too. */
  public static InputFiles all(List<String> operands, List<String> extensions) {
    FileOptions options = new FileOptions(Options.DEFAULT, List.of(), extensions, false);
    return new InputFiles(operands, any -> options, AbsolutePath.of(""));
  }

  /** Returns a second walk over the same inputs, from their start. */
  public InputFiles restarted() {
    return new InputFiles(operands, options, project);
  }

  /** Returns the options that an input is scanned with. Runs on any thread. */
  public Options optionsOf(InputFile file) {
    return options.apply(file).options();
  }

  /** Tells whether the operands may name more than one file. */
  public boolean areSeveral() {
    return operands().size() != 1 || InputFile.of(operands().get(0)).nature() == Nature.FOLDER;
  }

  private List<String> operands() {
    return operands == null ? List.of(".") : operands;
  }

  /** Returns the next file or failure, or null at the end. */
  public @Nullable InputFile next() {
    while (!isEmpty()) {
      if (pending.isEmpty() && rootIsEmpty) {
        rootIsEmpty = false;
        return InputFile.failed(root, "no .c or .h file in this folder; --extension adds others");
      }
      boolean operand = pending.isEmpty();
      Pending next =
          operand
              ? new Pending(InputFile.of(operands().get(operandsTaken++)), List.of())
              : pending.pop();
      boolean folder = next.entry.nature() == Nature.FOLDER;
      if (operand && excludesOperand(next.entry)) {
        continue;
      }
      root = operand ? next.entry.name() : root;
      rootIsEmpty = folder && (operand || rootIsEmpty);
      if (!folder) {
        return next.entry;
      }
      try {
        list(next, operand);
      } catch (IOException unreadable) {
        rootIsEmpty = false;
        return InputFile.failed(next.entry.name(), "its .gitignore: " + IoErrors.of(unreadable));
      }
    }
    return null;
  }

  private void list(Pending folder, boolean operand) throws IOException {
    String name = folder.entry.name();
    List<Exclusion> ignored = List.of();
    if (options.apply(folder.entry).gitignore()) {
      ignored = GitIgnore.inside(name, operand ? GitIgnore.above(name, project) : folder.ignored);
    }
    List<AbsolutePath> bases = basesFor(root);
    List<InputFile> children =
        FolderListing.list(folder.entry, operand && operands == null, options);
    for (int i = children.size() - 1; i >= 0; i--) {
      InputFile child = children.get(i);
      if (excludes(options.apply(child).excluded(), child, bases)
          || excludes(ignored, child, bases)) {
        rootIsEmpty = false;
      } else {
        pending.push(new Pending(child, ignored));
      }
    }
  }

  private static boolean excludes(
      List<Exclusion> patterns, InputFile entry, List<AbsolutePath> bases) {
    boolean folder = entry.nature() == Nature.FOLDER;
    return !patterns.isEmpty()
        && Exclusion.excludes(patterns, AbsolutePath.of(entry.name()), folder, bases);
  }

  /**
   * Tells whether a path that the user named is excluded, or a folder above it. For a folder, a
   * pattern of the command line is not tried above it, so that {@code --exclude build build/zlib}
   * checks zlib.
   */
  private boolean excludesOperand(InputFile entry) {
    List<Exclusion> patterns = options.apply(entry).excluded();
    if (patterns.isEmpty() || entry.nature() == Nature.STANDARD_INPUT) {
      return false;
    }
    AbsolutePath path = AbsolutePath.of(entry.name());
    List<AbsolutePath> bases = basesFor(entry.name());
    List<Exclusion> above = new ArrayList<>();
    for (Exclusion pattern : patterns) {
      if (entry.nature() != Nature.FOLDER
          || pattern.origin() == Exclusion.Origin.FILE
          || pattern.glob().isNegated()) {
        above.add(pattern);
      }
    }
    for (int depth = 1; depth < path.depth(); depth++) {
      if (Exclusion.excludes(above, path.ancestor(depth), true, bases)) {
        return true;
      }
    }
    return excludes(patterns, entry, bases);
  }

  /**
   * Returns the folders that a pattern on the command line counts from: the working folder, the
   * operand, and for an operand elsewhere the start of its written names, as {@code ..} in {@code
   * ../lib}.
   */
  private List<AbsolutePath> basesFor(String operand) {
    AbsolutePath path = AbsolutePath.of(operand);
    int written = 0;
    for (String name : operand.replace(File.separatorChar, '/').split("/", -1)) {
      written += List.of("", ".", "..").contains(name) ? 0 : 1;
    }
    // The first call of a record's own equals takes longer than checking a small tree.
    boolean inside = path.names().equals(here.names()) || !path.below(here).isEmpty();
    return inside
        ? List.of(here, path)
        : List.of(here, path, path.ancestor(Math.max(0, path.depth() - written)));
  }

  public boolean isEmpty() {
    return pending.isEmpty() && !rootIsEmpty && operandsTaken == operands().size();
  }

  /** Walks to the end, and tells whether an existing file is among the inputs under any name. */
  public boolean includes(Path file) {
    for (InputFile entry; (entry = next()) != null; ) {
      try {
        boolean piped = entry.nature() == Nature.STANDARD_INPUT;
        if (Files.isSameFile(piped ? Path.of("/dev/stdin") : entry.path(), file)) {
          return true;
        }
      } catch (IOException unreadable) {
        // An input that cannot be found is not the given file, which exists.
      }
    }
    return false;
  }
}
