package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through a file's bytes by the indexes of its text, forwards only. */
final class ByteCursor {
  private final byte[] bytes;
  private final Iterator<ByteRange> ranges;
  private final DecodeBuffer passed = new DecodeBuffer("");
  private ByteBuffer in = ByteBuffer.allocate(0);
  private CharsetDecoder decoder = UTF_8.newDecoder();

  ByteCursor(byte[] bytes, List<ByteRange> ranges) {
    this.bytes = bytes;
    this.ranges = ranges.iterator();
  }

  /** Goes on to an index, and gives the bytes on the way to an encoder, if there is one. */
  void goTo(int index, @Nullable Encoder out) {
    do {
      if (!in.hasRemaining() && ranges.hasNext()) {
        ByteRange next = ranges.next();
        in = ByteBuffer.wrap(bytes, next.from(), next.to() - next.from());
        decoder = next.charset().newDecoder();
      }
      int from = in.position();
      passed.appendUpTo(index, in, decoder);
      if (out != null) {
        out.copy(bytes, from, in.position(), charset());
      }
    } while (passed.chars.length() < index && !in.hasRemaining() && ranges.hasNext());
  }

  /** Returns the encoding of the last character passed. */
  Charset charset() {
    return decoder.charset();
  }
}
