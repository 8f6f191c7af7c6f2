package dev.clex.cli.files;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of {@code --exclude} or of an ignore file.
 *
 * @param base the folder that the pattern counts from; null for the working folder, a folder on the
 *     command line and, if the pattern is {@code absolute}, the root
 */
public record Exclusion(Glob glob, @Nullable AbsolutePath base, boolean absolute) {
  /** Reads a pattern of the command line, which may be any path that the shell has completed. */
  public static Exclusion typed(String pattern) {
    String not = pattern.startsWith("!") ? "!" : "";
    String path = FileNames.withoutEscapedQuote(pattern.substring(not.length()));
    path = path.replace(File.separatorChar, '/').replaceAll("(?<=[^/])/(\\.?/)+", "/");
    String here = new File("").getAbsolutePath().replace(File.separatorChar, '/') + "/";
    if (path.regionMatches(FileNames.WINDOWS, 0, here, 0, here.length())) {
      return from("", not + path.substring(here.length() - 1));
    } else if (path.startsWith("../")) {
      String rest = path.replaceFirst("^(\\.\\./)+", "/");
      return from(path.substring(0, path.length() - rest.length()), not + rest);
    }
    return new Exclusion(
        new Glob(not + path.replaceFirst("^\\.?/+", "/")), null, FileNames.isAbsolute(path));
  }

  /** Reads a line of an ignore file that lies in the given folder. */
  public static Exclusion from(String folder, String line) {
    return new Exclusion(new Glob(line), AbsolutePath.of(folder), false);
  }

  /**
   * Tells whether the patterns exclude a path: the last that matches decides.
   *
   * @param bases what a pattern with no folder of its own counts from
   */
  static boolean excludes(
      List<Exclusion> patterns, AbsolutePath path, boolean folder, List<AbsolutePath> bases) {
    for (int i = patterns.size() - 1; i >= 0 && path.depth() > 0; i--) {
      Exclusion pattern = patterns.get(i);
      if (pattern.glob.mayMatch(path.names().get(path.depth() - 1))
          && pattern.matches(path, folder, bases)) {
        return !pattern.glob.isNegated();
      }
    }
    return false;
  }

  private boolean matches(AbsolutePath path, boolean folder, List<AbsolutePath> bases) {
    for (AbsolutePath from : base == null ? bases : List.of(base)) {
      if (glob.matches(path.below(from), folder)) {
        return true;
      }
    }
    return absolute && glob.matches(path.names(), folder);
  }
}
