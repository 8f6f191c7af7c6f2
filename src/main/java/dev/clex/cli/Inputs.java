package dev.clex.cli;

import dev.clex.io.Causes;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files that the operands name, in order. A folder is listed only when its turn comes. */
final class Inputs {
  static final String STANDARD_INPUT = "<stdin>";

  /**
   * A file, or a failure to report in its place.
   *
   * @param path null for standard input and for a failure
   */
  record Entry(
      String name, @Nullable Path path, long size, boolean folder, @Nullable String failure) {
    static Entry failed(String name, String cause) {
      return new Entry(name, null, 0, false, cause);
    }
  }

  private final Iterator<String> operands;
  private final Deque<Entry> pending = new ArrayDeque<>();

  /** The folder operand in which nothing has been found so far. */
  private @Nullable String barren;

  Inputs(List<String> operands) {
    this.operands = operands.iterator();
  }

  /** Returns the next file or failure, or null after the last. */
  @Nullable Entry next() {
    while (true) {
      Entry entry = pending.poll();
      if (entry == null && barren != null) {
        entry = Entry.failed(barren, "no .c or .h file in this folder");
      } else if (entry == null) {
        if (!operands.hasNext()) {
          return null;
        }
        entry = operand(operands.next());
        barren = entry.name;
      }
      if (!entry.folder || entry.path == null) {
        barren = null;
        return entry;
      }
      list(entry.name, entry.path);
    }
  }

  /** Tells whether an existing file is among the inputs, under any name. */
  boolean includes(Path file) {
    for (Entry entry; (entry = next()) != null; ) {
      try {
        Path path = entry.path == null ? Path.of("/dev/stdin") : entry.path;
        if (entry.failure == null && Files.isSameFile(path, file)) {
          return true;
        }
      } catch (IOException unreadable) {
        // Then it is not this file, which could be read.
      }
    }
    return false;
  }

  private static Entry operand(String name) {
    if (name.equals("-")) {
      return new Entry(STANDARD_INPUT, null, 0, false, null);
    }
    try {
      Path path = FileNames.path(name);
      BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
      return new Entry(name, path, found.size(), found.isDirectory(), null);
    } catch (IOException failure) {
      return Entry.failed(name, Causes.of(failure));
    }
  }

  private void list(String name, Path folder) {
    String prefix =
        name.endsWith("/") || name.endsWith(File.separator) ? name : name + File.separator;
    TreeMap<String, Entry> sorted = new TreeMap<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String last = FileNames.lastPart(child);
        Entry entry = child(prefix + last, child);
        // With the slash, the walk gives the order of the whole paths. Names that could not be
        // decoded may look alike.
        String key = entry != null && entry.folder ? last + "/" : last;
        while (entry != null && sorted.putIfAbsent(key, entry) != null) {
          key += "\0";
        }
      }
    } catch (IOException failure) {
      sorted.put("", Entry.failed(name, Causes.of(failure)));
    } catch (DirectoryIteratorException failure) {
      sorted.put("", Entry.failed(name, "the folder could not be read to its end"));
    }
    for (Entry entry : sorted.descendingMap().values()) {
      pending.push(entry);
    }
  }

  private static @Nullable Entry child(String name, Path path) {
    boolean source =
        name.regionMatches(true, name.length() - 2, ".c", 0, 2)
            || name.regionMatches(true, name.length() - 2, ".h", 0, 2);
    try {
      BasicFileAttributes found =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (found.isDirectory()) {
        return new Entry(name, path, 0, true, null);
      } else if (source && found.isSymbolicLink()) {
        found = Files.readAttributes(path, BasicFileAttributes.class);
      }
      return source && found.isRegularFile()
          ? new Entry(name, path, found.size(), false, null)
          : null;
    } catch (IOException failure) {
      return source ? Entry.failed(name, Causes.of(failure)) : null;
    }
  }
}
