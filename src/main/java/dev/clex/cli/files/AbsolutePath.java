package dev.clex.cli.files;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/**
 * A path as its names from the root on, with no {@code .} or {@code ..}. Unlike a {@link
 * java.nio.file.Path}, it can hold a name that Java has garbled.
 */
public record AbsolutePath(List<String> names) {
  /** Resolves a path against the working folder, without following links. */
  public static AbsolutePath of(String path) {
    List<String> names = new ArrayList<>();
    String whole = new File(path).getAbsolutePath().replace(File.separatorChar, '/');
    for (String name : whole.split("/", -1)) {
      if (name.equals("..") && !names.isEmpty()) {
        names.remove(names.size() - 1);
      } else if (!name.isEmpty() && !name.equals(".") && !name.equals("..")) {
        names.add(name);
      }
    }
    return new AbsolutePath(names);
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
  public List<String> below(AbsolutePath folder) {
    for (int i = 0; i < Math.min(depth(), folder.depth()); i++) {
      String name = folder.names.get(i);
      if (!(FileNames.WINDOWS ? name.equalsIgnoreCase(names.get(i)) : name.equals(names.get(i)))) {
        return List.of();
      }
    }
    return names.subList(Math.min(depth(), folder.depth()), depth());
  }
}
