package dev.clex.cli.files;

import dev.clex.core.io.IoErrors;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the listings that a class has handed in. */
public final class Submissions {
  private Submissions() {}

  /**
   * Returns the file that an operand names, or each file in and below a folder, in the order of
   * their names. Hidden files and folders are passed over there, and so are the given files.
   */
  public static List<InputFile> of(String operand, List<String> others) {
    InputFile entry = InputFile.of(operand);
    if (entry.nature() != InputFile.Nature.FOLDER) {
      return List.of(entry);
    }
    List<InputFile> found = new ArrayList<>();
    addFolder(entry, others, found);
    return found.isEmpty()
        ? List.of(InputFile.failed(entry.name(), "no listing in this folder"))
        : found;
  }

  private static void addFolder(InputFile folder, List<String> others, List<InputFile> found) {
    String prefix =
        folder.name().endsWith(File.separator) ? folder.name() : folder.name() + File.separator;
    try (Stream<Path> children = Files.list(folder.path())) {
      for (Path child : children.sorted(Comparator.comparing(FileNames::lastPart)).toList()) {
        String name = FileNames.lastPart(child);
        if (name.startsWith(".") || isAmong(child, others)) {
          continue;
        }
        if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          addFolder(new InputFile(prefix + name, InputFile.Nature.FOLDER, child), others, found);
        } else if (Files.isRegularFile(child) || !Files.exists(child)) {
          found.add(new InputFile(prefix + name, InputFile.Nature.FILE, child));
        }
      }
    } catch (IOException failure) {
      found.add(InputFile.failed(folder.name(), IoErrors.of(failure)));
    } catch (UncheckedIOException failure) {
      found.add(InputFile.failed(folder.name(), "the folder could not be read to its end"));
    }
  }

  private static boolean isAmong(Path file, List<String> names) {
    for (String name : names) {
      try {
        if (Files.isSameFile(file, FileNames.path(name))) {
          return true;
        }
      } catch (IOException absent) {
        // A name that cannot be found is not the given file, which exists.
      }
    }
    return false;
  }
}
