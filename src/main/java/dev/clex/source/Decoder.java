package dev.clex.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.source.Storage.Basis;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into UTF-8. ASCII and UTF-8 files are checked in place, and not copied. */
public final class Decoder {
  private static final char REPLACEMENT = '\uFFFD';

  /** UTF-16 and binary files that pass for UTF-8 show a NUL within this many bytes. */
  private static final int SNIFFED = 1024;

  private Decoder() {}

  /** Takes text that is already decoded. A lone surrogate counts as bytes that did not fit. */
  public static Decoded decode(String text) {
    StringBuilder chars = new StringBuilder(text);
    BitSet undecodable = new BitSet();
    if (text.startsWith("\uFEFF")) {
      chars.deleteCharAt(0);
    }
    return encode(chars, undecodable, UTF_8, Basis.KNOWN);
  }

  /**
   * Decodes by the byte-order mark, else the stated encoding, else as UTF-8, else by a guess.
   *
   * @throws IOException if the bytes are no text
   */
  public static Decoded decode(Input input, @Nullable Charset stated) throws IOException {
    byte[] bytes = input.bytes();
    int length = input.length();
    Charset marked = length > 0 && bytes[0] <= 0 ? markedCharset(input) : null;
    if (marked != null) {
      return transcode(input, "\uFEFF".getBytes(marked).length, marked, Basis.MARK);
    }
    int sniffed = Math.min(length, SNIFFED);
    if ((stated == null || stated.equals(UTF_8))
        && Bytes.indexOf(bytes, '\0', 0, sniffed) == sniffed) {
      Survey survey = new Survey(input, false);
      if (survey.utf8) {
        return new Decoded(input, survey, new Storage(UTF_8, Basis.KNOWN, new BitSet()));
      }
    }
    if (stated != null) {
      return transcode(input, 0, stated, Basis.KNOWN);
    }
    Charset wide = EncodingGuess.wide(bytes, length);
    if (wide != null) {
      return transcode(input, 0, wide, Basis.GUESS);
    }
    refuseBinary(bytes, length);
    Decoded asUtf8 = transcode(input, 0, UTF_8, Basis.KNOWN);
    return asUtf8.storage.nextUndecodable(0) < 0
        ? asUtf8
        : transcode(input, 0, EncodingGuess.narrow(bytes, length), Basis.GUESS);
  }

  private static @Nullable Charset markedCharset(Input input) {
    if (startsWith(input, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(input, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(input, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(input, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return startsWith(input, 0xFE, 0xFF) ? UTF_16BE : null;
  }

  private static boolean startsWith(Input input, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= input.length() || input.bytes()[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Text has hardly any control characters; compressed data has 10%, and programs more. */
  private static void refuseBinary(byte[] bytes, int length) throws IOException {
    long controls = 0;
    for (int i = 0; i < length; i++) {
      byte b = bytes[i];
      controls += b >= 0 && b < ' ' && !Bytes.isBlank(b) && b != 0x1A && b != 0x1B ? 1 : 0;
    }
    if (controls > 1 && controls * 32 > length) {
      throw new IOException("a binary file, not C source text");
    }
  }

  private static Decoded transcode(Input input, int from, Charset charset, Basis basis)
      throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(input.bytes(), from, input.length() - from);
    if (in.remaining() % 2 == 1
        && charset.name().matches("UTF-(16|32).*")
        && in.get(in.limit() - 1) == 0x1A) {
      in.limit(in.limit() - 1); // A final Ctrl-Z that was added as one byte.
    }
    CharBuffer chunk = CharBuffer.allocate(1 << 13);
    StringBuilder chars = new StringBuilder();
    BitSet undecodable = new BitSet();
    CoderResult result;
    do {
      result = decoder.decode(in, chunk.clear(), true);
      chars.append(chunk.array(), 0, chunk.position());
      if (result.isError()) {
        undecodable.set(chars.length());
        chars.append(REPLACEMENT);
        in.position(in.position() + skipped(in, result, charset));
      }
    } while (!result.isUnderflow());
    Decoded decoded = encode(chars, undecodable, charset, basis);
    refuseBinary(decoded.bytes, decoded.length);
    return decoded;
  }

  /** A broken lead byte must not take the quote or line end after it along. */
  private static int skipped(ByteBuffer in, CoderResult error, Charset charset) {
    int last = in.get(in.position() + error.length() - 1);
    return last >= 0 && last < '@' && !charset.name().matches("UTF-(16|32).*") ? 1 : error.length();
  }

  /** Encodes as UTF-8, and turns the indices of undecodable characters into byte offsets. */
  private static Decoded encode(StringBuilder chars, BitSet bad, Charset charset, Basis basis) {
    BitSet offsets = new BitSet();
    int offset = 0;
    for (int i = 0; i < chars.length(); ) {
      int c = chars.codePointAt(i);
      if (!Utf8.isScalar(c) || (c == REPLACEMENT && bad.get(i))) {
        chars.setCharAt(i, REPLACEMENT);
        offsets.set(offset);
      }
      offset += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      i += Character.charCount(c);
    }
    byte[] utf8 = chars.toString().getBytes(UTF_8);
    Input padded = Input.padded(utf8, 0, utf8.length);
    return new Decoded(padded, new Survey(padded, false), new Storage(charset, basis, offsets));
  }
}
