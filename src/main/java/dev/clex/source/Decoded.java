package dev.clex.source;

import java.nio.charset.Charset;
import java.util.BitSet;

/** A file's text as valid UTF-8, and how it was stored. */
public final class Decoded {
  /** How the encoding was found. */
  public enum Basis {
    /** A byte-order mark named it. */
    MARK,
    /** The user stated it, or the text is valid UTF-8. */
    KNOWN,
    /** It was detected. */
    GUESS
  }

  /** Ends the text. No UTF-8 holds this byte, so an engine needs no test for the end. */
  public static final byte SENTINEL = (byte) 0xFF;

  private static final byte CTRL_Z = 0x1A;

  final byte[] bytes;
  final int length;
  final boolean ascii;
  private final Charset charset;
  private final Basis basis;
  private final BitSet undecodable;

  Decoded(Input utf8, boolean ascii, Charset charset, Basis basis, BitSet undecodable) {
    this.bytes = utf8.bytes();
    int all = utf8.length();
    this.length = all > 0 && bytes[all - 1] == CTRL_Z ? all - 1 : all;
    this.ascii = ascii;
    this.charset = charset;
    this.basis = basis;
    this.undecodable = undecodable;
    bytes[length] = SENTINEL;
  }

  /** Returns the text, without a byte-order mark or a final Ctrl-Z. */
  public String text() {
    return Utf8.string(bytes, 0, length);
  }

  /** Returns the encoding in which the file was read. */
  public Charset charset() {
    return charset;
  }

  /** Returns how the encoding was found. */
  public Basis basis() {
    return basis;
  }

  /** Returns the offset of the first character beyond ASCII, or 0 if there is none. */
  public int firstNonAscii() {
    int at = Bytes.skipAscii(bytes, 0, length);
    return at < length ? at : 0;
  }

  /** Returns the next offset at which U+FFFD stands for bytes that did not fit, or -1. */
  public int nextUndecodable(int from) {
    return undecodable.nextSetBit(from);
  }

  /** Tells whether the character at an offset stands for bytes that did not fit. */
  public boolean isUndecodable(int offset) {
    return undecodable.get(offset);
  }
}
