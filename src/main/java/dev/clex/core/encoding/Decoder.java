package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.encoding.FileEncoding.Basis;
import dev.clex.core.encoding.guess.CodePage;
import dev.clex.core.encoding.guess.EncodingChooser;
import dev.clex.core.encoding.guess.FolderVotes;
import dev.clex.core.encoding.guess.WideEncodingGuess;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into UTF-8. ASCII and UTF-8 files are checked in place, and not copied. */
public final class Decoder {
  /** UTF-16 and binary files that pass for UTF-8 show a NUL within this many bytes. */
  private static final int SNIFFED = 1024;

  private Decoder() {}

  /** Takes text that is already decoded. A lone surrogate counts as bytes that did not fit. */
  public static DecodedText decode(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    byte[] utf8 = unmarked.getBytes(UTF_8);
    // The round trip fails only for a lone surrogate, and is far quicker than a look at each char.
    if (new String(utf8, UTF_8).equals(unmarked)) {
      InputBytes input = InputBytes.padded(utf8, 0, utf8.length);
      return new DecodedText(input, new Prescan(input, false), FileEncoding.PLAIN_UTF8);
    }
    DecodeBuffer chars = new DecodeBuffer(unmarked);
    return finish(chars, new FileEncoding(UTF_8, Basis.KNOWN, chars));
  }

  /**
   * Decodes by the byte-order mark, else the stated encoding, else as UTF-8, else by a guess.
   *
   * @throws IOException if the bytes are no text
   */
  public static DecodedText decode(InputBytes input, @Nullable Charset stated) throws IOException {
    DecodedText evident = decodeIfEvident(input, stated);
    return evident != null ? evident : decode(input, new EncodingChooser(input), new FolderVotes());
  }

  /** Decodes a file whose encoding is not evident, with the help of its folder. */
  public static DecodedText decode(InputBytes input, EncodingChooser guess, FolderVotes folder) {
    EncodingChooser.Choice choice = guess.choose(folder, EncodingChooser.nativeCharset());
    GuessedText text = new GuessedText(input, choice);
    return finish(text.buffer, text.encoding);
  }

  /**
   * Decodes a file, unless that takes an {@link EncodingChooser}: then returns null.
   *
   * @throws IOException if the bytes are no text
   */
  public static @Nullable DecodedText decodeIfEvident(InputBytes input, @Nullable Charset stated)
      throws IOException {
    byte[] bytes = input.bytes();
    int length = input.length();
    Charset marked = length > 0 && bytes[0] <= 0 ? markedCharset(input) : null;
    if (marked != null) {
      return transcode(input, "\uFEFF".getBytes(marked).length, marked, Basis.MARK);
    }
    int sniffed = Math.min(length, SNIFFED);
    if ((stated == null || stated.equals(UTF_8))
        && Bytes.indexOf(bytes, '\0', 0, sniffed) == sniffed) {
      Prescan prescan = new Prescan(input, false);
      if (prescan.utf8) {
        return new DecodedText(input, prescan, FileEncoding.PLAIN_UTF8);
      }
    }
    if (stated != null) {
      return transcode(input, 0, stated, Basis.KNOWN);
    }
    Charset wide = WideEncodingGuess.of(bytes, length);
    if (wide != null) {
      return transcode(input, 0, wide, Basis.GUESS);
    }
    refuseBinary(bytes, length);
    return new Prescan(input, false).utf8 ? transcode(input, 0, UTF_8, Basis.KNOWN) : null;
  }

  /**
   * Returns the encoding that a file's bytes speak for, if they speak against the stated one, as
   * valid UTF-8 does against GBK. Else returns null.
   */
  public static @Nullable String contradiction(byte[] bytes, Charset stated) throws IOException {
    if (DecodeBuffer.unit(stated) > 1 || Bytes.isAscii(bytes, 0, bytes.length)) {
      return null;
    }
    FileEncoding found = decode(InputBytes.of(bytes), null).encoding;
    boolean fits =
        switch (found.basis()) {
          case MARK -> true;
          case KNOWN -> stated.equals(UTF_8);
          case GUESS -> new EncodingChooser(InputBytes.of(bytes)).admits(stated);
        };
    return fits ? null : found.describe();
  }

  /** Returns the encoding that a byte-order mark names. UTF-32LE's begins as UTF-16LE's does. */
  private static @Nullable Charset markedCharset(InputBytes input) {
    for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
      if (Arrays.equals(
          mark, Arrays.copyOf(input.bytes(), Math.min(mark.length, input.length())))) {
        return Charset.forName(name);
      }
    }
    return null;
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

  private static DecodedText transcode(InputBytes input, int from, Charset charset, Basis basis)
      throws IOException {
    int to = input.length();
    if ((to - from) % 2 == 1 && DecodeBuffer.unit(charset) > 1 && input.bytes()[to - 1] == 0x1A) {
      to--; // A final Ctrl-Z that was added as one byte.
    }
    DecodeBuffer text = new DecodeBuffer("");
    text.append(input.bytes(), from, to, CodePage.withEuro(charset, input.bytes(), from, to));
    DecodedText decoded = finish(text, new FileEncoding(charset, basis, text));
    refuseBinary(decoded.bytes, decoded.length);
    return decoded;
  }

  private static DecodedText finish(DecodeBuffer text, FileEncoding encoding) {
    InputBytes utf8 = text.finish();
    return new DecodedText(utf8, new Prescan(utf8, false), encoding);
  }
}
