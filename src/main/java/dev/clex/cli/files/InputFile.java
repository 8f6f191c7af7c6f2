package dev.clex.cli.files;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.io.IoErrors;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One input, as the operands and the folders under them name it.
 *
 * @param exact the path, if {@code new File(name)} would be another file, as for a garbled name
 * @param failure why it cannot be read, for {@link Nature#FAILURE}
 */
public record InputFile(String name, Nature nature, @Nullable Path exact, String failure) {
  /** The type of an input. */
  public enum Nature {
    FILE,
    /** A pipe or device, whose size is not known. */
    STREAM,
    STANDARD_INPUT,
    FOLDER,
    FAILURE
  }

  InputFile(String name, Nature nature, @Nullable Path exact) {
    this(name, nature, exact, "");
  }

  static InputFile failed(String name, String cause) {
    return new InputFile(name, Nature.FAILURE, null, cause);
  }

  /** Looks at what a word on the command line names. */
  public static InputFile of(String operand) {
    if (operand.equals("-")) {
      return new InputFile("<stdin>", Nature.STANDARD_INPUT, null);
    }
    String name = FileNames.shown(FileNames.withoutEscapedQuote(operand));
    try {
      Path path = FileNames.path(operand);
      BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
      Nature nature =
          found.isDirectory() ? Nature.FOLDER : found.isRegularFile() ? Nature.FILE : Nature.STREAM;
      boolean same = !FileNames.mayBeGarbled(name) && path.toFile().equals(new File(name));
      return new InputFile(name, nature, same ? null : path);
    } catch (IOException failure) {
      return failed(name, IoErrors.of(failure));
    }
  }

  /** Returns a stream of the content, for the caller to close. */
  public InputStream open(InputStream standardInput) throws IOException {
    return switch (nature) {
      case FAILURE -> throw new IOException(failure);
      case FOLDER -> throw new IOException("it is a folder");
      case STANDARD_INPUT -> unclosable(standardInput);
      case FILE, STREAM ->
          exact == null ? InputBytes.open(new File(name)) : Files.newInputStream(exact);
    };
  }

  /** After {@code <&-}, descriptor 0 is a file that the JVM itself needs, so it stays open. */
  private static InputStream unclosable(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public void close() {}
    };
  }

  /** Returns the whole content, which is no larger than a source may be. */
  public byte[] read(InputStream standardInput) throws IOException {
    try (InputStream in = open(standardInput)) {
      InputBytes input = InputBytes.read(in);
      return Arrays.copyOf(input.bytes(), input.length());
    }
  }

  public Path path() throws IOException {
    return exact != null ? exact : FileNames.path(name);
  }
}
