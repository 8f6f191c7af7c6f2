package dev.clex.core.encoding;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers a file's bytes from new text and old bytes, and knows the encoding of each part. */
final class Encoder {
  final List<ByteRange> ranges = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Starts with what stands before the text: a byte-order mark, or nothing. */
  Encoder(byte[] head) {
    out.writeBytes(head);
  }

  /** Returns the encoding that reads as this one does, but writes no byte-order mark by itself. */
  static Charset unmarked(Charset charset) {
    int unit = DecodeBuffer.unit(charset);
    String order = charset.name().contains("LE") ? "LE" : "BE";
    return unit == 1 ? charset : Charset.forName("UTF-" + 8 * unit + order);
  }

  /** Adds bytes as they are. */
  void copy(byte[] bytes, int from, int to, Charset charset) {
    int start = out.size();
    int last = ranges.size() - 1;
    if (last >= 0 && ranges.get(last).charset().equals(charset)) {
      start = ranges.remove(last).from();
    }
    out.write(bytes, from, to - from);
    ranges.add(new ByteRange(start, out.size(), charset));
  }

  /** Adds a range of text, and its undecodable bytes if they are in the encoding they came in. */
  void encode(String text, int from, int to, Charset charset, boolean keepsRaw) throws IOException {
    int done = from;
    for (int i = from; i < to; i += Character.charCount(text.codePointAt(i))) {
      if (StoredText.isRaw(text.codePointAt(i))) {
        encodeRun(text, done, i, charset);
        if (!keepsRaw) {
          throw new UnwritableException(text, i, charset);
        }
        copy(new byte[] {(byte) text.charAt(i)}, 0, 1, charset);
        done = i + 1;
      }
    }
    encodeRun(text, done, to, charset);
  }

  /** Reads its own work back, since some encoders put a look-alike in a character's place. */
  private void encodeRun(String text, int from, int to, Charset charset) throws IOException {
    Charset plain = unmarked(charset);
    if (!plain.canEncode()) {
      throw new IOException(charset + " can be read but not written");
    }
    String run = text.substring(from, to);
    byte[] bytes = run.getBytes(plain);
    int differs = Arrays.mismatch(run.toCharArray(), new String(bytes, plain).toCharArray());
    if (differs >= 0) {
      throw new UnwritableException(text, from + Math.min(run.length() - 1, differs), charset);
    }
    copy(bytes, 0, bytes.length, charset);
  }

  /** Returns all the bytes, with those that stand after the text. */
  byte[] finish(byte[] foot) {
    out.writeBytes(foot);
    return out.toByteArray();
  }
}
