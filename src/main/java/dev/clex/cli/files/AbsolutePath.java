package dev.clex.cli.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path as its names from the root on, with no {@code .} or {@code ..}. Unlike a {@link Path}, it
 * can hold a name that Java has garbled.
 */
public record AbsolutePath(List<String> names) {
  /** Resolves a path against the working folder, without following links. */
  public static AbsolutePath of(String path) {
    List<String> names = new ArrayList<>();
    String whole = FileNames.absolute(path).replace(File.separatorChar, '/');
    for (String name : whole.split("/", -1)) {
      if (name.equals("..") && !names.isEmpty()) {
        names.remove(names.size() - 1);
      } else if (!name.isEmpty() && !name.equals(".") && !name.equals("..")) {
        names.add(name);
      }
    }
    return new AbsolutePath(names);
  }

  /** Returns a path with slashes: from the folder if it lies there, and else as it is written. */
  public static String from(@Nullable String folder, String path) {
    List<String> names = folder == null ? List.of() : of(path).belowThroughLinks(of(folder));
    return names.isEmpty()
        ? path.replace(File.separatorChar, '/').replaceFirst("^(\\./)+(?=.)", "")
        : String.join("/", names);
  }

  /** Returns the folder of the first {@code depth} names. */
  AbsolutePath ancestor(int depth) {
    return new AbsolutePath(names.subList(0, depth));
  }

  /** Returns the number of names, which is 0 for the root. */
  public int depth() {
    return names.size();
  }

  /** Returns the names below a folder: none if this path is that folder, or lies outside it. */
  List<String> below(AbsolutePath folder) {
    return startsWith(folder) ? names.subList(folder.depth(), depth()) : List.of();
  }

  /**
   * Like {@link #below}, but the path may reach the folder by another name: Java's working folder
   * has no links, while a shell's {@code $PWD} may. Only a path that seems outside asks the disk.
   */
  public List<String> belowThroughLinks(AbsolutePath folder) {
    for (int depth = depth() - 1; depth > 0 && !startsWith(folder); depth--) {
      if (ancestor(depth).isSameFile(folder)) {
        return names.subList(depth, depth());
      }
    }
    return below(folder);
  }

  private boolean startsWith(AbsolutePath folder) {
    boolean same = folder.depth() <= depth();
    for (int i = 0; same && i < folder.depth(); i++) {
      String name = folder.names.get(i);
      same = FileNames.WINDOWS ? name.equalsIgnoreCase(names.get(i)) : name.equals(names.get(i));
    }
    return same;
  }

  private boolean isSameFile(AbsolutePath other) {
    try {
      return Files.isSameFile(toPath(), other.toPath());
    } catch (IOException missing) {
      return false;
    }
  }

  /** On Windows the first name is a drive; a path on a server is then not found. */
  private Path toPath() throws IOException {
    return FileNames.path((FileNames.WINDOWS ? "" : "/") + String.join("/", names) + "/");
  }
}
