package dev.clex.cli.files;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The patterns of {@code --exclude}. The last that fits decides, and a {@code !} takes back. */
public final class Exclusions {
  private final List<Glob> globs = new ArrayList<>();
  private final List<String> patterns;

  /** Reads the patterns. */
  public Exclusions(List<String> patterns) {
    this.patterns = List.copyOf(patterns);
    for (String pattern : patterns) {
      String glob = pattern.startsWith("!") ? pattern.substring(1) : pattern;
      globs.add(new Glob(glob.startsWith(here()) ? glob.substring(here().length() - 1) : glob));
    }
  }

  /** Tells whether a walk passes over a path, which it found under the given folder. */
  public boolean coverInWalk(String root, String path, boolean folder) {
    return !globs.isEmpty()
        && cover(
            folder, Glob.partsOf(path.substring(root.length())), local(path), Glob.partsOf(path));
  }

  /**
   * Tells whether a path that the user named is passed over. A file also is if a folder in its path
   * is; but not a folder, whose tree may well lie in one with the name of a part that is left out.
   */
  public boolean coverOperand(String path, boolean folder) {
    List<String> names = local(path);
    for (int count = 1; count < names.size() && !folder; count++) {
      if (cover(true, names.subList(0, count), List.of(), List.of())) {
        return true;
      }
    }
    return cover(folder, names, Glob.partsOf(path), List.of());
  }

  private boolean cover(boolean folder, List<String> one, List<String> two, List<String> three) {
    for (int i = globs.size() - 1; i >= 0; i--) {
      Glob glob = globs.get(i);
      if (glob.matches(one, folder) || glob.matches(two, folder) || glob.matches(three, folder)) {
        return !patterns.get(i).startsWith("!");
      }
    }
    return false;
  }

  /** Returns the names in a path, from the working folder on if it lies there. */
  private static List<String> local(String path) {
    return Glob.partsOf(path.startsWith(here()) ? path.substring(here().length()) : path);
  }

  private static String here() {
    return System.getProperty("user.dir", "") + File.separator;
  }
}
