package dev.clex.core.encoding;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.bytes.Utf8;
import java.nio.charset.Charset;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A file's text as valid UTF-8. One {@code Source} may take the bytes over and change them. */
public final class DecodedText {
  private static final byte CTRL_Z = 0x1A;

  public final byte[] bytes;
  public final int length;
  public final FileEncoding encoding;
  public final Prescan prescan;

  /** The offsets of the backslashes that are no part of the text: see {@link TrailBackslashes}. */
  public final BitSet doubledBackslashes;

  DecodedText(InputBytes utf8, Prescan prescan, FileEncoding encoding) {
    this(utf8, prescan, encoding, encoding.charset());
  }

  private DecodedText(InputBytes utf8, Prescan prescan, FileEncoding encoding, Charset stored) {
    this.bytes = utf8.bytes();
    int end = utf8.length();
    // CP/M padded a file with Ctrl-Z, and later editors added line ends after that.
    for (int at = end - 1; at >= 0 && (bytes[at] == CTRL_Z || Bytes.isLineEnd(bytes[at])); at--) {
      end = bytes[at] == CTRL_Z ? at : end;
    }
    this.length = end;
    this.encoding = encoding;
    this.prescan = prescan;
    bytes[length] = InputBytes.SENTINEL;
    this.doubledBackslashes =
        prescan.ascii ? new BitSet(0) : TrailBackslashes.doubledIn(bytes, length, stored);
  }

  /** Returns the text. Call this only as long as no {@code Source} has taken the bytes. */
  public String text() {
    return Utf8.string(bytes, 0, length);
  }

  /** Returns the same text, given the encoding in which its characters were stored, if known. */
  public DecodedText storedAs(@Nullable Charset charset) {
    return charset == null
        ? this
        : new DecodedText(new InputBytes(bytes, length), prescan, encoding, charset);
  }
}
