package dev.clex.classroom.grading.running;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** A temporary folder for the runs of one lexer, which can stand in for the user's folder. */
final class ScratchFolder {
  private static final int MOST_ENTRIES = 1000;
  private static final long MOST_BYTES = 32 << 20;

  final Path root;

  /** The working folder of a lexer with fixed file names. */
  final Path work;

  private final Path original;

  ScratchFolder(Path original) throws IOException {
    this.original = original;
    this.root = Files.createTempDirectory("clex-grade").toAbsolutePath();
    this.work = Files.createDirectory(root.resolve("work"));
  }

  /**
   * Copies the user's folder into {@link #work}, the nearest files first, so that a lexer finds its
   * classes and tables there. A link would not do: the lexer could write through it.
   */
  void copyFiles() {
    Deque<Path> queue = new ArrayDeque<>(List.of(original));
    long bytes = 0;
    for (int entries = 0; entries < MOST_ENTRIES && !queue.isEmpty(); entries++) {
      Path from = queue.remove();
      Path to = work.resolve(original.relativize(from));
      try {
        if (Files.isDirectory(from) && !from.equals(root)) {
          Files.createDirectories(to);
          children(from).stream()
              .filter(child -> !child.getName().startsWith("."))
              .forEach(child -> queue.add(child.toPath()));
        } else if (Files.isRegularFile(from) && bytes + Files.size(from) <= MOST_BYTES) {
          bytes += Files.size(from);
          Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
        }
      } catch (IOException | InvalidPathException unreadable) {
        // The lexer could not have read it either.
      }
    }
  }

  /**
   * Returns the full path of a program such as {@code ./lexer}. Windows would look for it in clex's
   * own working folder, and there {@code lexer} may also mean {@code lexer.exe} in the user's.
   */
  String program(String word) {
    boolean windows = File.separatorChar == '\\';
    File file = new File(word).isAbsolute() ? new File(word) : new File(original.toFile(), word);
    boolean local =
        word.contains("/")
            || (windows
                && (word.contains("\\") || file.isFile() || new File(file + ".exe").isFile()));
    return local ? file.getPath() : word;
  }

  /** Returns the full path for an argument that names a folder, or a file that was not copied. */
  String argument(String word) {
    File file = new File(original.toFile(), word);
    boolean outside = word.startsWith("..") || !new File(work.toFile(), word).isFile();
    boolean relative = !word.isEmpty() && !word.equals(".") && !new File(word).isAbsolute();
    return relative && outside && file.exists() ? file.getPath() : word;
  }

  void delete() {
    delete(root.toFile());
  }

  private static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      children(file.toPath()).forEach(ScratchFolder::delete);
    }
    if (!file.delete()) {
      // On Windows, a process that is just being ended still holds its files.
      file.deleteOnExit();
    }
  }

  private static List<File> children(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? List.of() : Arrays.stream(files).sorted().toList();
  }
}
