package dev.clex.source;

import java.nio.charset.Charset;
import java.util.BitSet;

/** How a file's text was stored, and which of its bytes did not fit that. */
public final class Storage {
  /** How the encoding was found. */
  public enum Basis {
    /** A byte-order mark named it. */
    MARK,
    /** The user stated it, or the text is valid UTF-8. */
    KNOWN,
    /** It was detected. */
    GUESS
  }

  private final Charset charset;
  private final Basis basis;
  private final BitSet undecodable;

  Storage(Charset charset, Basis basis, BitSet undecodable) {
    this.charset = charset;
    this.basis = basis;
    this.undecodable = undecodable;
  }

  /** Returns the encoding in which the file was read. */
  public Charset charset() {
    return charset;
  }

  /** Returns how the encoding was found. */
  public Basis basis() {
    return basis;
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
