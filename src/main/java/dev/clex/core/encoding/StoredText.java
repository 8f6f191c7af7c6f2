package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes and its text, with the way back from a changed text to bytes. It is immutable.
 *
 * <p>The text is the lexer's, with its own line endings, but that each byte that does not fit the
 * encoding is a lone surrogate: see {@link #isRaw}. The lexer reports those as undecodable, and
 * they are written as the same bytes again.
 */
public final class StoredText {
  private static final String MARK = "\uFEFF";
  private static final char CTRL_Z = 0x1A;

  private final byte[] bytes;
  private final List<ByteRange> ranges;
  private final Charset charset;
  private final boolean guessed;
  private final String text;

  /** The final Ctrl-Zs, and the line ends among them. */
  private final String tail;

  private StoredText(byte[] bytes, List<ByteRange> ranges, Charset charset, boolean guessed) {
    this.bytes = bytes;
    this.ranges = ranges;
    this.charset = charset;
    this.guessed = guessed;
    DecodeBuffer all = new DecodeBuffer("");
    for (ByteRange range : ranges) {
      all.append(bytes, range.from(), range.to(), range.charset());
    }
    StringBuilder chars = all.chars;
    int end = chars.length();
    for (int at = end - 1; at >= 0 && "\u001A\r\n".indexOf(chars.charAt(at)) >= 0; at--) {
      end = chars.charAt(at) == CTRL_Z ? at : end;
    }
    this.text = chars.substring(0, end);
    this.tail = chars.substring(end);
  }

  /**
   * Decodes bytes as the lexer does, and keeps the array.
   *
   * @throws IOException if they are too many, or no text
   */
  public static StoredText read(byte[] bytes, @Nullable Charset stated) throws IOException {
    return of(bytes, Decoder.decode(InputBytes.of(bytes), stated).encoding);
  }

  /** Takes bytes that the lexer has decoded already, and keeps the array. */
  public static StoredText of(byte[] bytes, FileEncoding encoding) {
    return new StoredText(
        bytes,
        encoding.ranges().isEmpty()
            ? List.of(new ByteRange(0, bytes.length, UTF_8))
            : encoding.ranges(),
        Encoder.unmarked(encoding.charset()),
        encoding.basis() == FileEncoding.Basis.GUESS);
  }

  /** Tells whether a code point stands for a byte that did not fit. */
  public static boolean isRaw(int c) {
    return c >= DecodeBuffer.RAW && c <= DecodeBuffer.RAW + 0xFF;
  }

  /** Tells whether an encoding is a form of UTF-16 or UTF-32. */
  public static boolean isWide(Charset charset) {
    return DecodeBuffer.unit(charset) > 1;
  }

  /** Returns the whole file. Do not change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns all but a byte-order mark and final Ctrl-Zs. */
  public String text() {
    return text;
  }

  /** Returns the encoding, which for a mixed file is UTF-8. */
  public Charset charset() {
    return charset;
  }

  /** Tells whether the file begins with a byte-order mark. */
  public boolean hasMark() {
    return ranges.get(0).from() > 0;
  }

  /** Tells whether the encoding was detected. */
  public boolean isGuessed() {
    return guessed;
  }

  /** Returns the encoding of a mixed file's passages that are not UTF-8, or null. */
  public @Nullable Charset legacy() {
    for (ByteRange range : charset.equals(UTF_8) ? ranges : List.<ByteRange>of()) {
      if (!range.charset().equals(UTF_8) && !Bytes.isAscii(bytes, range.from(), range.to())) {
        return range.charset();
      }
    }
    return null;
  }

  /** Tells whether all that some edits replace, each one character, is stored as UTF-8. */
  public boolean isUtf8At(List<TextEdit> edits) {
    ByteCursor cursor = new ByteCursor(bytes, ranges);
    for (TextEdit edit : edits) {
      cursor.goTo(edit.end(), null);
      if (!cursor.charset().equals(UTF_8)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the file with some edits of its text, which ascend, and with every other byte as it is.
   *
   * @throws IOException if the result would not be read as the edited text
   */
  public StoredText edited(List<TextEdit> edits) throws IOException {
    Encoder out = new Encoder(byteOrderMark());
    ByteCursor cursor = new ByteCursor(bytes, ranges);
    for (TextEdit edit : edits) {
      cursor.goTo(edit.start(), out);
      cursor.goTo(edit.end(), null);
      out.encode(edit.replacement(), 0, edit.replacement().length(), cursor.charset(), true);
    }
    cursor.goTo(Integer.MAX_VALUE, out);
    StoredText result = new StoredText(out.finish(looseCtrlZ()), out.ranges, charset, guessed);
    if (!result.reads(TextEdit.apply(text, edits) + tail)) {
      throw new IOException("in " + charset + " the change would alter the text beside it");
    }
    return result;
  }

  /**
   * Returns the file with another text. In its own encoding, undecodable bytes stay, and so do the
   * bytes of each unchanged passage: from a character beyond ASCII to a quote, slash or line end.
   * In a mixed file, a changed passage keeps its encoding if that can hold it.
   *
   * @throws UnwritableException if the encoding cannot hold the text
   */
  public StoredText rewritten(String edited, Charset as, boolean mark) throws IOException {
    boolean same = as.equals(charset);
    if (same && mark == hasMark() && edited.equals(text)) {
      return this;
    }
    String whole = edited + tail;
    byte[] head = mark ? MARK.getBytes(Encoder.unmarked(as)) : new byte[0];
    if (same && !roundTrips()) {
      Encoder out = new Encoder(head);
      originalBytes(edited).encode(out);
      StoredText result = new StoredText(out.finish(looseCtrlZ()), out.ranges, as, guessed);
      // In an encoding with shift states, a passage's bytes do not stand alone.
      if (result.reads(whole)) {
        return result;
      }
    }
    Encoder out = new Encoder(head);
    out.encode(whole, 0, whole.length(), as, same);
    byte[] written = out.finish(same ? looseCtrlZ() : new byte[0]);
    return new StoredText(written, out.ranges, as, same && guessed);
  }

  /** Tells whether {@link #rewritten} in the same encoding may give old characters new bytes. */
  public boolean wouldRespell(String edited) {
    return !edited.equals(text) && !roundTrips() && originalBytes(edited).areLost();
  }

  /** Tells whether encoding the text gives the file. */
  private boolean roundTrips() {
    try {
      Encoder out = new Encoder(byteOrderMark());
      out.encode(text + tail, 0, text.length() + tail.length(), charset, true);
      return Arrays.equals(bytes, out.finish(looseCtrlZ()));
    } catch (IOException unwritable) {
      return false;
    }
  }

  private OriginalBytes originalBytes(String edited) {
    return new OriginalBytes(text + tail, new ByteCursor(bytes, ranges), charset, edited + tail);
  }

  private boolean reads(String whole) {
    return whole.equals(text + tail);
  }

  private byte[] byteOrderMark() {
    return Arrays.copyOf(bytes, ranges.get(0).from());
  }

  /** Returns a Ctrl-Z that was added to UTF-16 or UTF-32 as one byte, or nothing. */
  private byte[] looseCtrlZ() {
    return Arrays.copyOfRange(bytes, ranges.get(ranges.size() - 1).to(), bytes.length);
  }
}
