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
import org.jspecify.annotations.Nullable;

/** Lists the C files and the folders in a folder, in the order of their whole paths. */
final class FolderListing implements Comparator<InputFile> {
  private final String prefix;
  private final List<InputFile> entries = new ArrayList<>();

  private FolderListing(String name) {
    this.prefix =
        name.endsWith("/") || name.endsWith(File.separator) ? name : name + File.separator;
  }

  static List<InputFile> list(InputFile folder) {
    FolderListing listed = new FolderListing(folder.name());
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
    if (isFile && isSource(name)) {
      entries.add(new InputFile(whole, Nature.FILE, exact));
    }
  }

  /** Tells whether a path is a folder. Throws if its parent may be listed but not entered. */
  private static boolean isFolder(Path path) throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
          .isDirectory();
    } catch (NoSuchFileException deletedMeanwhile) {
      return false;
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
