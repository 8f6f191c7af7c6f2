package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a file's text was stored, and which of its bytes did not fit that. */
public final class FileEncoding {
  /** How the encoding was found. */
  public enum Basis {
    /** A byte-order mark named the encoding. */
    MARK,
    /** The user stated the encoding, or the text is valid UTF-8. */
    KNOWN,
    /** The encoding was detected from the bytes. */
    GUESS
  }

  private final Charset charset;
  private final Basis basis;
  private final BitSet undecodable;
  private final boolean doubtful;
  private final boolean surelyUtf8;
  private final @Nullable Charset legacy;

  /** Which bytes were read in which encoding; none if all were plain UTF-8. */
  final List<ByteRange> ranges;

  /** Makes the encoding of valid UTF-8 with no mark. */
  FileEncoding() {
    this(UTF_8, Basis.KNOWN, new DecodeBuffer(""));
  }

  FileEncoding(Charset charset, Basis basis, DecodeBuffer text) {
    this(charset, basis, text, false, false, null);
  }

  FileEncoding(
      Charset charset,
      Basis basis,
      DecodeBuffer text,
      boolean doubtful,
      boolean surelyUtf8,
      @Nullable Charset legacy) {
    this.charset = charset;
    this.basis = basis;
    this.undecodable = text.undecodable;
    this.doubtful = doubtful;
    this.surelyUtf8 = surelyUtf8;
    this.legacy = legacy;
    this.ranges = text.ranges;
  }

  /** Returns the encoding in which the file was read. */
  public Charset charset() {
    return charset;
  }

  /** Returns how the encoding was found. */
  public Basis basis() {
    return basis;
  }

  /** Tells whether the encoding is a guess, and one that gives another text is nearly as likely. */
  public boolean isDoubtful() {
    return doubtful;
  }

  /** Tells whether the doubt is about all the text, and not just about some bytes among UTF-8. */
  public boolean isWhollyDoubtful() {
    return doubtful && !surelyUtf8;
  }

  /**
   * Returns the encoding of the passages that are not UTF-8 in a mixed file, and null for any other
   * file. No one encoding gives a mixed file's bytes back.
   */
  public @Nullable Charset legacy() {
    return legacy;
  }

  /** Returns the encoding in words, such as "GBK" or "UTF-8 mixed with GBK". */
  public String describe() {
    return charset.name() + (legacy == null ? "" : " mixed with " + legacy.name());
  }

  /** Returns the next file offset at which U+FFFD stands for bytes that did not fit, or -1. */
  public int nextUndecodable(int from) {
    return undecodable.nextSetBit(from);
  }

  /** Tells whether the character at a file offset stands for bytes that did not fit. */
  public boolean isUndecodable(int offset) {
    return undecodable.get(offset);
  }
}
