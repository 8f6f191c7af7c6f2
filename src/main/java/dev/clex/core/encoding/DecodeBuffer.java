package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Text as it is decoded. It loses nothing: a byte that does not fit becomes a lone surrogate,
 * {@link #RAW} plus its value. Only {@link #finish} makes one U+FFFD of each run of them.
 */
final class DecodeBuffer {
  static final int RAW = 0xDC00;
  private static final char REPLACEMENT = '\uFFFD';

  /** The offsets in UTF-8 of those replacements, once {@link #finish} has run. */
  final BitSet undecodable = new BitSet();

  /** Where the text came from. */
  final List<ByteRange> ranges = new ArrayList<>();

  final StringBuilder chars;

  /** The bytes that did not fit, but for the first of each run. */
  private final BitSet continuing = new BitSet();

  /** Starts with some text. A lone surrogate in it counts as bytes that did not fit. */
  DecodeBuffer(String start) {
    chars = new StringBuilder(start);
  }

  void append(byte[] bytes, int from, int to, Charset charset) {
    ranges.add(new ByteRange(from, to, charset));
    appendUpTo(Integer.MAX_VALUE, ByteBuffer.wrap(bytes, from, to - from), charset.newDecoder());
  }

  /** Takes bytes from a buffer until it is empty, or the text has a length. */
  void appendUpTo(int length, ByteBuffer in, CharsetDecoder decoder) {
    int room = Math.min(Math.min(in.remaining() + 2, 1 << 13), length - chars.length());
    CharBuffer chunk = CharBuffer.allocate(Math.max(0, room));
    while (in.hasRemaining() && chars.length() < length) {
      chunk.clear().limit(Math.min(room, length - chars.length()));
      CoderResult result = decoder.decode(in, chunk, true);
      chars.append(chunk.array(), 0, chunk.position());
      if (result.isError() && chars.length() < length) {
        int count = undecodableLength(in, result, decoder.charset());
        continuing.set(chars.length() + 1, chars.length() + count);
        for (int i = 0; i < count; i++) {
          chars.append((char) (RAW + Byte.toUnsignedInt(in.get())));
        }
      } else if (chunk.position() == 0) {
        return;
      }
    }
  }

  /** Returns how many bytes an error covers: never the quote or line end after a lead byte. */
  private static int undecodableLength(ByteBuffer in, CoderResult error, Charset charset) {
    int last = in.get(in.position() + error.length() - 1);
    boolean oneUnit = unit(charset) > 1 || (last >= 0 && last < '@');
    return oneUnit ? Math.min(unit(charset), error.length()) : error.length();
  }

  /** Returns the size of an encoding's code unit, in bytes. */
  static int unit(Charset charset) {
    return charset.name().contains("UTF-32") ? 4 : charset.name().contains("UTF-16") ? 2 : 1;
  }

  /** Returns the text as UTF-8, and spoils {@link #chars}. */
  InputBytes finish() {
    int offset = 0;
    int kept = 0;
    for (int i = 0; i < chars.length(); ) {
      int c = chars.codePointAt(i);
      int next = i + Character.charCount(c);
      if (Utf8.isScalar(c)) {
        for (; i < next; i++, kept++) {
          chars.setCharAt(kept, chars.charAt(i));
        }
        offset += Utf8.encodedWidth(c);
      } else if (!continuing.get(i)) {
        chars.setCharAt(kept++, REPLACEMENT);
        undecodable.set(offset);
        offset += 3;
      }
      i = next;
    }
    byte[] utf8 = chars.substring(0, kept).getBytes(UTF_8);
    return InputBytes.padded(utf8, 0, utf8.length);
  }
}
