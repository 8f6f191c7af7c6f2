package dev.clex.cli;

import dev.clex.io.Causes;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the C files and the folders in a folder, in the order of their whole paths. */
final class Folder implements Comparator<Entry> {
  private final String prefix;
  private final List<Entry> entries = new ArrayList<>();

  private Folder(String name) {
    this.prefix =
        name.endsWith("/") || name.endsWith(File.separator) ? name : name + File.separator;
  }

  static List<Entry> list(Entry folder) {
    Folder listed = new Folder(folder.name());
    String[] names = folder.exact() == null ? new File(folder.name()).list() : null;
    if (names != null && !FileNames.mayBeGarbled(folder.name() + String.join("", names))) {
      listed.addAll(names);
    } else {
      listed.addExactly(folder);
    }
    listed.entries.sort(listed);
    return listed.entries;
  }

  private void addAll(String[] names) {
    for (String name : names) {
      addNamed(prefix.concat(name));
    }
  }

  /** The old file API is nearly all native, which spares the JIT much work on a large tree. */
  private void addNamed(String name) {
    if (isSource(name) && new File(name).isFile()) {
      entries.add(new Entry(name, Entry.Type.FILE, null));
    } else if (isSource(name) || new File(name).isDirectory()) {
      add(name, Path.of(name), null);
    }
  }

  /** The new one says why it fails, and keeps the bytes of a name that cannot be decoded. */
  private void addExactly(Entry folder) {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder.path())) {
      for (Path child : children) {
        add(prefix + FileNames.lastPart(child), child, child);
      }
    } catch (IOException failure) {
      entries.add(Entry.failed(folder.name(), Causes.of(failure)));
    } catch (DirectoryIteratorException failure) {
      entries.add(Entry.failed(folder.name(), "the folder could not be read to its end"));
    }
  }

  /** A broken link is taken for a file, so that it is reported. */
  private void add(String name, Path path, @Nullable Path exact) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      entries.add(new Entry(name + File.separator, Entry.Type.FOLDER, exact));
    } else if (isSource(name) && (Files.isRegularFile(path) || !Files.exists(path))) {
      entries.add(new Entry(name, Entry.Type.FILE, exact));
    }
  }

  private static boolean isSource(String name) {
    int letter = name.charAt(name.length() - 1) | 0x20;
    return (letter == 'c' || letter == 'h') && name.charAt(name.length() - 2) == '.';
  }

  @Override
  public int compare(Entry a, Entry b) {
    return a.name().compareTo(b.name());
  }
}
