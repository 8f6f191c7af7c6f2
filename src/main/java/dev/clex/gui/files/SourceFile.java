package dev.clex.gui.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.Encoding;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.StoredText;
import dev.clex.core.io.AtomicFile;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.EditorText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file as it was last read or written: its text, and all else that makes up its bytes. */
public record SourceFile(@Nullable Path path, StoredText stored, EditorText content) {
  /** The editor keeps many bytes for each one of the file, so its limit is below the lexer's. */
  static final int LIMIT = 32 << 20;

  /** Takes text that has no file yet. */
  static SourceFile untitled(String text) {
    try {
      return new SourceFile(
          null, StoredText.read(text.getBytes(UTF_8), UTF_8), EditorText.of(text));
    } catch (IOException noText) {
      throw new IllegalArgumentException(noText);
    }
  }

  /** Reads a file in the encoding that the lexer would choose. */
  static SourceFile read(Path path, @Nullable Charset stated) throws IOException {
    StoredText stored = StoredText.read(bytesOf(path), stated);
    return new SourceFile(path, stored, EditorText.of(stored.text()));
  }

  /** Reads a file that is small enough for the window. */
  public static byte[] bytesOf(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException("it is a device or a pipe, not a file");
    } else if (Files.size(path) <= LIMIT) {
      InputBytes input = InputBytes.read(path);
      if (input.length() <= LIMIT) {
        return Arrays.copyOf(input.bytes(), input.length());
      }
    }
    throw new IOException(
        "larger than the window's limit of %s MiB; the other commands take up to %s MiB"
            .formatted(LIMIT >> 20, InputBytes.LIMIT >> 20));
  }

  /**
   * Replaces a file whole or not at all, and returns it as it then is.
   *
   * @throws dev.clex.core.encoding.UnwritableException if the encoding cannot hold the text
   */
  SourceFile write(Path target, EditorText edited, Encoding as) throws IOException {
    StoredText written = stored.rewritten(edited.written(), as.charset(), as.byteOrderMark());
    AtomicFile.write(target, written.bytes());
    return new SourceFile(target, written, edited);
  }

  /**
   * Tells whether writing would change bytes that no edit touched. Big5 and Shift-JIS have two
   * codes for some characters, and an encoder knows only one.
   */
  boolean wouldRespell(EditorText edited, Encoding as) {
    return as.charset().equals(stored.charset()) && stored.wouldRespell(edited.written());
  }

  /** Tells whether another program has written the file since. */
  boolean changedOnDisk() {
    try {
      return path != null
          && Files.isRegularFile(path)
          && !Arrays.equals(stored.bytes(), bytesOf(path));
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** Tells whether a path leads to this file, through links too. */
  boolean isAt(Path other) {
    try {
      return path != null
          && (path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
              || Files.isSameFile(path, other));
    } catch (IOException missing) {
      return false;
    }
  }

  /** Returns a lexer for the text as it stands; for unchanged text, the command line's. */
  public Lexer lexer(EditorText edited, Options options) throws IOException {
    Lexer lexer = Analysis.lexer(edited.written(), options.withEncoding(stored.charset()));
    if (edited.equals(content)) {
      Charset stated = stored.isGuessed() ? null : stored.charset();
      Lexer ofBytes = Lexer.of(stored.bytes(), options.withEncoding(stated));
      // If the bytes were saved since the guess, they may now suggest another encoding.
      lexer = ofBytes.text().equals(lexer.text()) ? ofBytes : lexer;
    }
    return lexer.named(path == null ? name() : path.toString());
  }

  /** Returns the name without the folder. */
  public String name() {
    return path == null ? "untitled.c" : String.valueOf(path.getFileName());
  }

  public Encoding encoding() {
    return new Encoding(stored.charset(), stored.hasMark(), stored.isGuessed());
  }

  /** Returns the other encoding of a file that is partly UTF-8, or null. */
  public @Nullable Charset legacy() {
    return stored.legacy();
  }
}
