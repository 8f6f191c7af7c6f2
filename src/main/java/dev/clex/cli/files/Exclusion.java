package dev.clex.cli.files;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of {@code --exclude} or of an ignore file.
 *
 * @param base the folder that the pattern counts from; null for the working folder, a folder on the
 *     command line and, if the pattern is absolute, the root
 */
public record Exclusion(Glob glob, @Nullable AbsolutePath base, Origin origin) {
  /** Where and how a pattern was written. */
  public enum Origin {
    TYPED,
    TYPED_ABSOLUTE,
    /** In {@code .clexrc} or an ignore file. */
    FILE
  }

  /** Reads a pattern of the command line, which may be any path that the shell has completed. */
  public static Exclusion typed(String pattern) {
    String not = pattern.startsWith("!") ? "!" : "";
    String path = FileNames.withoutEscapedQuote(pattern.substring(not.length()));
    path = path.replace(File.separatorChar, '/').replaceAll("(?<=[^/])/(\\.?/)+", "/");
    String here = FileNames.absolute("").replace(File.separatorChar, '/') + "/";
    if (path.regionMatches(FileNames.WINDOWS, 0, here, 0, here.length())) {
      return typedFrom("", not + path.substring(here.length() - 1));
    } else if (path.startsWith("../")) {
      String rest = path.replaceFirst("^(\\.\\./)+", "/");
      return typedFrom(path.substring(0, path.length() - rest.length()), not + rest);
    }
    Origin origin = FileNames.isAbsolute(path) ? Origin.TYPED_ABSOLUTE : Origin.TYPED;
    return new Exclusion(new Glob(not + path.replaceFirst("^\\.?/+", "/")), null, origin);
  }

  private static Exclusion typedFrom(String folder, String pattern) {
    return new Exclusion(new Glob(pattern), AbsolutePath.of(folder), Origin.TYPED);
  }

  /** Reads a pattern of {@code .clexrc} or of an ignore file, which lies in the given folder. */
  public static Exclusion from(String folder, String line) {
    return new Exclusion(new Glob(line), AbsolutePath.of(folder), Origin.FILE);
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
    if (base != null) {
      return glob.matches(path.belowThroughLinks(base), folder);
    }
    for (AbsolutePath from : bases) {
      if (glob.matches(path.below(from), folder)) {
        return true;
      }
    }
    return origin == Origin.TYPED_ABSOLUTE && glob.matches(path.names(), folder);
  }
}
