package dev.clex.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Reads the patterns of {@code --gitignore}, from the least to the most binding. */
final class GitIgnore {
  private GitIgnore() {}

  /**
   * Returns the patterns that the folders above a folder give it, up to the repository's top.
   * Outside a repository they end at the folder of {@code .clexrc}, or else the working folder.
   */
  static List<Exclusion> above(String folder, AbsolutePath project) throws IOException {
    AbsolutePath path = AbsolutePath.of(folder);
    int levels = 0;
    while (levels <= path.depth() && !isRepository(folder + "/..".repeat(levels))) {
      levels++;
    }
    List<Exclusion> patterns = List.of();
    for (int up = levels <= path.depth() ? levels : path.below(project).size(); up > 0; up--) {
      patterns = inside(folder + "/..".repeat(up), patterns);
    }
    return patterns;
  }

  /** Returns the patterns for a folder's entries. A repository inside another inherits none. */
  static List<Exclusion> inside(String folder, List<Exclusion> inherited) throws IOException {
    boolean top = isRepository(folder);
    List<Exclusion> patterns = new ArrayList<>(top ? List.of() : inherited);
    for (String name : top ? List.of(".git/info/exclude", ".gitignore") : List.of(".gitignore")) {
      InputFile file = InputFile.of(folder + "/" + name);
      // Git follows no link to a .gitignore either.
      if (file.nature() == InputFile.Nature.FILE && !Files.isSymbolicLink(file.path())) {
        for (String line :
            FileNames.decode(file.read(InputStream.nullInputStream())).split("\r?\n", -1)) {
          if (!line.isEmpty() && !line.startsWith("#")) {
            patterns.add(Exclusion.from(folder, FileNames.shown(line)));
          }
        }
      }
    }
    return patterns;
  }

  private static boolean isRepository(String folder) {
    return FileNames.exists(folder + "/.git");
  }
}
