package dev.clex.cli.files;

import dev.clex.cli.files.InputFile.Nature;
import dev.clex.core.io.IoErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists the C files and the folders in a folder, in the order of their whole paths. */
final class FolderListing implements Comparator<InputFile> {
  private final String prefix;
  private final Function<InputFile, FileOptions> options;
  private final List<InputFile> entries = new ArrayList<>();

  private FolderListing(String prefix, Function<InputFile, FileOptions> options) {
    this.prefix = prefix;
    this.options = options;
  }

  /** Lists a folder; if {@code bare}, the entries' names do not begin with the folder's. */
  static List<InputFile> list(
      InputFile folder, boolean bare, Function<InputFile, FileOptions> options) {
    boolean closed = folder.name().endsWith("/") || folder.name().endsWith(File.separator);
    FolderListing listed =
        new FolderListing(bare ? "" : folder.name() + (closed ? "" : File.separator), options);
    // The old file API is nearly all native, which spares the JIT much work on a large tree.
    String[] names = folder.exact() == null ? new File(folder.name()).list() : null;
    try {
      if (names != null && !FileNames.mayBeGarbled(folder.name() + String.join("", names))) {
        for (String name : names) {
          listed.add(name, null);
        }
      } else {
        listed.addWithNio(folder);
      }
    } catch (IOException failure) {
      listed.entries.add(InputFile.failed(folder.name(), IoErrors.of(failure)));
    }
    listed.entries.sort(listed);
    return listed.entries;
  }

  /** Unlike {@link File}, NIO says why it fails, and keeps the bytes of an undecodable name. */
  private void addWithNio(InputFile folder) throws IOException {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder.path())) {
      for (Path child : children) {
        add(FileNames.lastPart(child), child);
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException("the folder could not be read to its end", failure);
    }
  }

  /** Adds a folder or a source. A broken link counts as a file, so that it is reported. */
  private void add(String name, @Nullable Path exact) throws IOException {
    if (name.charAt(0) == '.' && isVcsOrEditorFile(name)) {
      return;
    }
    String whole = prefix.concat(name);
    boolean isFile = exact == null && new File(whole).isFile();
    if (!isFile) {
      Path path = exact == null ? Path.of(whole) : exact;
      if (isFolder(path)) {
        entries.add(new InputFile(whole + File.separator, Nature.FOLDER, exact));
        return;
      }
      isFile = Files.isRegularFile(path) || !Files.exists(path);
    }
    InputFile file = new InputFile(whole, Nature.FILE, exact);
    if (isFile && (isSource(name) || hasExtension(name, options.apply(file).extensions()))) {
      entries.add(file);
    }
  }

  private static boolean hasExtension(String name, List<String> extensions) {
    for (String end : extensions) {
      if (name.regionMatches(true, name.length() - end.length(), end, 0, end.length())) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a path is a folder and no link. Throws if its parent cannot be entered. */
  private static boolean isFolder(Path path) throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
              .isDirectory()
          && !(FileNames.WINDOWS && isJunction(path));
    } catch (NoSuchFileException deletedMeanwhile) {
      return false;
    }
  }

  /**
   * Java takes a junction for a folder. Its attributes are also those of a folder that OneDrive
   * keeps, which must be walked; so the test is whether the folder really lies where it is listed.
   */
  private static boolean isJunction(Path folder) {
    try {
      Path parent = folder.toAbsolutePath().resolveSibling(".").toRealPath();
      return !folder.toRealPath().equals(parent.resolve(folder.getFileName()));
    } catch (IOException forbidden) {
      return false; // Listing the folder then says why.
    }
  }

  /** Tells whether a walk would take a file of this name. */
  static boolean takes(String name) {
    return isSource(name) && !isVcsOrEditorFile(name);
  }

  private static boolean isVcsOrEditorFile(String name) {
    return List.of(".git", ".hg", ".svn").contains(name)
        || name.startsWith("._")
        || name.startsWith(".#");
  }

  private static boolean isSource(String name) {
    return name.endsWith(".c") || name.endsWith(".h") || name.endsWith(".C") || name.endsWith(".H");
  }

  @Override
  public int compare(InputFile a, InputFile b) {
    return a.name().compareTo(b.name());
  }
}
