package dev.clex.cli;

import dev.clex.io.Causes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that the operands name, in order. A folder is listed only when its turn comes. */
final class Inputs {
  private final Iterator<String> operands;
  private final Deque<Entry> pending = new ArrayDeque<>();

  /** The folder operand in which nothing has been found so far. */
  private @Nullable String barren;

  Inputs(List<String> operands) {
    this.operands = operands.iterator();
  }

  /** Returns the next files and failures: at least one, until there are no more. */
  List<Entry> take(long most) {
    List<Entry> taken = new ArrayList<>();
    while (taken.size() < most && !isEmpty()) {
      Entry entry = pending.poll();
      if (entry == null && barren != null) {
        entry = Entry.failed(barren, "no .c or .h file in this folder");
      } else if (entry == null) {
        entry = operand(operands.next());
        barren = entry.name();
      }
      if (entry.type() == Entry.Type.FOLDER) {
        List<Entry> children = Folder.list(entry);
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      } else {
        barren = null;
        taken.add(entry);
      }
    }
    return taken;
  }

  boolean isEmpty() {
    return pending.isEmpty() && barren == null && !operands.hasNext();
  }

  /** Tells whether an existing file is among the inputs, under any name. */
  boolean includes(Path file) {
    for (List<Entry> next = take(1); !next.isEmpty(); next = take(1)) {
      Entry entry = next.get(0);
      try {
        boolean piped = entry.type() == Entry.Type.STANDARD_INPUT;
        if (Files.isSameFile(piped ? Path.of("/dev/stdin") : entry.path(), file)) {
          return true;
        }
      } catch (IOException unreadable) {
        // Then it is not this file, which could be read.
      }
    }
    return false;
  }

  static Entry operand(String name) {
    if (name.equals("-")) {
      return new Entry("<stdin>", Entry.Type.STANDARD_INPUT, null);
    }
    try {
      Path path = FileNames.path(name);
      BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
      Entry.Type type =
          found.isDirectory()
              ? Entry.Type.FOLDER
              : found.isRegularFile() ? Entry.Type.FILE : Entry.Type.STREAM;
      return new Entry(name, type, path.toFile().equals(new File(name)) ? null : path);
    } catch (IOException failure) {
      return Entry.failed(name, Causes.of(failure));
    }
  }
}
