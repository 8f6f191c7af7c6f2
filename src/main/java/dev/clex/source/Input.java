package dev.clex.source;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one input, no more than the size limit.
 *
 * @param bytes the content, and after it at least {@link #PADDING} spare bytes
 * @param length the size of the content
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on, never compared: a copy would cost time.
public record Input(byte[] bytes, int length) {
  /** The largest input, in bytes. */
  public static final int LIMIT = 256 << 20;

  /** Room for the sentinel, and for an engine that looks a window and a word past it. */
  static final int PADDING = 80;

  private static final int CHUNK = 1 << 16;

  /** Copies an array. */
  public static Input of(byte[] bytes) throws IOException {
    checkSize(bytes.length);
    return padded(bytes, 0, bytes.length);
  }

  static Input padded(byte[] bytes, int from, int to) {
    return new Input(Arrays.copyOfRange(bytes, from, to + PADDING), to - from);
  }

  /** Reads a file, and refuses one over the limit before it reads any of it. */
  public static Input read(Path path) throws IOException {
    try (InputStream in = open(path)) {
      return read(in);
    }
  }

  /** Reads a stream to its end. */
  public static Input read(InputStream in) throws IOException {
    int expected = in.available();
    checkSize(expected);
    byte[] bytes = new byte[expected + PADDING];
    int length = in.readNBytes(bytes, 0, expected + 1);
    return length <= expected
        ? new Input(bytes, length)
        : readRest(in, Arrays.copyOf(bytes, length));
  }

  /** Reads a stream into a reused buffer, without asking for its size; null if it does not fit. */
  public static @Nullable Input readSmall(InputStream in, Buffers buffers) throws IOException {
    byte[] bytes = buffers.take(Buffers.Use.FILE, Buffers.MOST_KEPT - PADDING);
    for (int length = 0; length + CHUNK + PADDING <= bytes.length; ) {
      int count = in.read(bytes, length, CHUNK);
      if (count < 0) {
        return new Input(bytes, length);
      }
      length += count;
    }
    return null;
  }

  /** Reads a reader to its end. */
  public static String read(Reader in) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[CHUNK];
    for (int count; (count = in.read(chunk)) >= 0; ) {
      checkSize(text.length() + count);
      text.append(chunk, 0, count);
    }
    return text.toString();
  }

  /** A plain stream loads far fewer classes than a channel, but only that says why it fails. */
  private static InputStream open(Path path) throws IOException {
    if (path.getFileSystem().equals(FileSystems.getDefault())) {
      try {
        return new FileInputStream(path.toFile());
      } catch (FileNotFoundException unexplained) {
        return Files.newInputStream(path);
      }
    }
    return Files.newInputStream(path);
  }

  private static Input readRest(InputStream in, byte[] head) throws IOException {
    List<byte[]> chunks = new ArrayList<>(List.of(head));
    int length = head.length;
    try {
      // FileInputStream.readNBytes(int) seeks, and so fails on a pipe.
      byte[] chunk = new byte[CHUNK];
      for (int count; (count = in.readNBytes(chunk, 0, CHUNK)) > 0; ) {
        length += count;
        checkSize(length);
        chunks.add(Arrays.copyOf(chunk, count));
      }
    } catch (OutOfMemoryError full) {
      // A larger heap would not help an input over the limit, so find out which to tell the user.
      chunks.clear();
      byte[] scratch = new byte[CHUNK];
      for (int count; (count = in.read(scratch)) >= 0; ) {
        length += count;
        checkSize(length);
      }
      throw full;
    }
    byte[] bytes = new byte[length + PADDING];
    int at = 0;
    for (byte[] chunk : chunks) {
      System.arraycopy(chunk, 0, bytes, at, chunk.length);
      at += chunk.length;
    }
    return new Input(bytes, at);
  }

  private static void checkSize(int size) throws IOException {
    if (size > LIMIT) {
      throw new IOException("larger than the limit of " + (LIMIT >> 20) + " MiB");
    }
  }
}
