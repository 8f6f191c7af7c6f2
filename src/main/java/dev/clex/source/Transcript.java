package dev.clex.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;

/** Text as it is decoded, with a U+FFFD for each run of bytes that did not fit. */
final class Transcript {
  private static final char REPLACEMENT = '\uFFFD';

  /** The offsets in UTF-8 of those replacements, once {@link #finish} has run. */
  final BitSet undecodable = new BitSet();

  private final StringBuilder chars;
  private final BitSet replaced = new BitSet();

  /** Starts with some text. A lone surrogate in it counts as bytes that did not fit. */
  Transcript(String start) {
    chars = new StringBuilder(start);
  }

  /** Adds a range of bytes. */
  void append(byte[] bytes, int from, int to, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer chunk = CharBuffer.allocate(Math.min(to - from + 2, 1 << 13));
    CoderResult result;
    do {
      result = decoder.decode(in, chunk.clear(), true);
      chars.append(chunk.array(), 0, chunk.position());
      if (result.isError()) {
        replaced.set(chars.length());
        chars.append(REPLACEMENT);
        in.position(in.position() + skipped(in, result, charset));
      }
    } while (!result.isUnderflow());
  }

  /** A broken lead byte must not take the quote or line end after it along. */
  private static int skipped(ByteBuffer in, CoderResult error, Charset charset) {
    int last = in.get(in.position() + error.length() - 1);
    return last >= 0 && last < '@' && !isWide(charset) ? 1 : error.length();
  }

  static boolean isWide(Charset charset) {
    return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
  }

  /** Returns the text as UTF-8. */
  Input finish() {
    int offset = 0;
    for (int i = 0; i < chars.length(); ) {
      int c = chars.codePointAt(i);
      if (!Utf8.isScalar(c) || (c == REPLACEMENT && replaced.get(i))) {
        chars.setCharAt(i, REPLACEMENT);
        undecodable.set(offset);
      }
      offset += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      i += Character.charCount(c);
    }
    byte[] utf8 = chars.toString().getBytes(UTF_8);
    return Input.padded(utf8, 0, utf8.length);
  }
}
