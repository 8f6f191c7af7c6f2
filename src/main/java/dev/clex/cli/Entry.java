package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.Options;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One input, as the operands and the folders under them name it.
 *
 * @param exact the path, where the name does not lead back to it
 * @param failure why it cannot be read, for {@link Type#FAILURE}
 */
record Entry(String name, Type type, @Nullable Path exact, String failure) {
  enum Type {
    /** A regular file, which can be read twice. */
    FILE,
    /** A pipe or device. */
    STREAM,
    STANDARD_INPUT,
    FOLDER,
    FAILURE
  }

  Entry(String name, Type type, @Nullable Path exact) {
    this(name, type, exact, "");
  }

  static Entry failed(String name, String cause) {
    return new Entry(name, Type.FAILURE, null, cause);
  }

  Lexer read(Console console, Options options) throws IOException {
    return switch (type) {
      case FAILURE -> throw new IOException(failure);
      case FOLDER -> throw new IOException("it is a folder");
      case STANDARD_INPUT -> Lexer.of(console.in, options).named(name);
      case FILE, STREAM -> Lexer.of(path(), options).named(name);
    };
  }

  Path path() throws IOException {
    return exact != null ? exact : FileNames.path(name);
  }
}
