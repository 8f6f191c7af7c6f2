package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file's text was stored, and which of its bytes did not fit that.
 *
 * @param doubtful whether the encoding is a guess, and another text is nearly as likely
 * @param whollyDoubtful whether the doubt is about all the text, not just some bytes among UTF-8
 * @param legacy in a mixed file, the encoding of the passages that are not UTF-8; else null. No one
 *     encoding gives a mixed file's bytes back.
 * @param undecodable the file offsets at which U+FFFD stands for bytes that did not fit; never
 *     changed
 * @param ranges which bytes were read in which encoding; none if all were plain UTF-8
 */
public record FileEncoding(
    Charset charset,
    Basis basis,
    boolean doubtful,
    boolean whollyDoubtful,
    @Nullable Charset legacy,
    BitSet undecodable,
    List<ByteRange> ranges) {
  /** Valid UTF-8 with no byte-order mark. */
  static final FileEncoding PLAIN_UTF8 =
      new FileEncoding(UTF_8, Basis.KNOWN, false, false, null, new BitSet(0), List.of());

  /** How the encoding was found. */
  public enum Basis {
    /** A byte-order mark named the encoding. */
    MARK,
    /** The user stated the encoding, or the text is valid UTF-8. */
    KNOWN,
    /** The encoding was detected from the bytes. */
    GUESS
  }

  FileEncoding(Charset charset, Basis basis, DecodeBuffer text) {
    this(charset, basis, false, false, null, text.undecodable, text.ranges);
  }

  /** Returns the encoding in words, such as "GBK" or "UTF-8 mixed with GBK". */
  public String describe() {
    return charset.name() + (legacy == null ? "" : " mixed with " + legacy.name());
  }
}
