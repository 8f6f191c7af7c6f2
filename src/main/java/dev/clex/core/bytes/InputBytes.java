package dev.clex.core.bytes;

import java.io.File;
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

/**
 * The bytes of one input, no more than the size limit.
 *
 * @param bytes the content, and after it at least {@link #PADDING} spare bytes
 * @param length the size of the content
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on, never compared: a copy would cost time.
public record InputBytes(byte[] bytes, int length) {
  /** The largest input, in bytes. */
  public static final int LIMIT = 256 << 20;

  /** Ends the text. No UTF-8 holds this byte, so an engine needs no test for the end. */
  public static final byte SENTINEL = (byte) 0xFF;

  /** Room for the sentinel, and for an engine that looks a window and a word past it. */
  public static final int PADDING = 80;

  private static final int CHUNK = 1 << 16;

  /** Copies an array. */
  public static InputBytes of(byte[] bytes) throws IOException {
    checkSize(bytes.length);
    return padded(bytes, 0, bytes.length);
  }

  public static InputBytes padded(byte[] bytes, int from, int to) {
    return new InputBytes(Arrays.copyOfRange(bytes, from, to + PADDING), to - from);
  }

  /** Reads a file, and refuses one over the limit before it reads any of it. */
  public static InputBytes read(Path path) throws IOException {
    // A name that is not valid in the system's encoding survives only as a path.
    boolean plain =
        path.getFileSystem().equals(FileSystems.getDefault())
            && path.toString().indexOf('\uFFFD') < 0
            && path.toString().indexOf('?') < 0;
    try (InputStream in = plain ? open(path.toFile()) : Files.newInputStream(path)) {
      return read(in);
    }
  }

  /** Reads a stream to its end. */
  public static InputBytes read(InputStream in) throws IOException {
    return new InputBytes(new byte[0], 0).withRest(in);
  }

  /** Reads a stream into an array that is already there, until it ends or {@link #isFull}. */
  public static InputBytes readInto(byte[] bytes, InputStream in) throws IOException {
    int length = 0;
    // A file stream allocates as much native memory as it is asked to read.
    for (int room; (room = Math.min(CHUNK, bytes.length - PADDING - length)) > 0; ) {
      int count = in.read(bytes, length, room);
      if (count < 0) {
        break;
      }
      length += count;
    }
    return new InputBytes(bytes, length);
  }

  /** Tells whether the array has no more room, so that the stream may hold more. */
  public boolean isFull() {
    return length + PADDING >= bytes.length;
  }

  /** Returns this content and then the rest of a stream, in a new array. */
  public InputBytes withRest(InputStream in) throws IOException {
    int expected = in.available();
    checkSize((long) length + expected);
    byte[] more = Arrays.copyOf(bytes, length + expected + PADDING);
    int count = in.readNBytes(more, length, expected + 1);
    return count <= expected
        ? new InputBytes(more, length + count)
        : readRest(in, Arrays.copyOf(more, length + count));
  }

  /** Reads a reader to its end. */
  public static String read(Reader in) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[CHUNK / 16];
    for (int count; (count = in.read(chunk)) >= 0; ) {
      checkSize(text.length() + count);
      text.append(new String(chunk, 0, count)); // A string is made in bulk, an append by chars.
    }
    return text.toString();
  }

  /** Opens a file. A plain stream loads few classes, but only a channel says why it fails. */
  public static InputStream open(File file) throws IOException {
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException unexplained) {
      return Files.newInputStream(file.toPath());
    }
  }

  private static InputBytes readRest(InputStream in, byte[] head) throws IOException {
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
    return new InputBytes(bytes, at);
  }

  private static void checkSize(long size) throws IOException {
    if (size > LIMIT) {
      throw new IOException("larger than the limit of " + (LIMIT >> 20) + " MiB");
    }
  }
}
