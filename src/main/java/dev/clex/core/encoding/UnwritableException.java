package dev.clex.core.encoding;

import java.io.IOException;
import java.nio.charset.Charset;

/** A text has a character or an undecodable byte that an encoding would not give back. */
public final class UnwritableException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean undecodable;

  /** Names the character at an index, and its place. */
  UnwritableException(String text, int index, Charset charset) {
    super(words(text.codePointAt(index), place(text, index), charset));
    this.undecodable = StoredText.isRaw(text.codePointAt(index));
  }

  /** Tells whether the cause is an undecodable byte, which no other encoding can take either. */
  public boolean isUndecodable() {
    return undecodable;
  }

  private static String words(int c, String place, Charset charset) {
    if (StoredText.isRaw(c)) {
      String form = "the undecodable byte 0x%02X at %s cannot be converted to %s";
      return form.formatted(c - DecodeBuffer.RAW, place, charset);
    }
    String character = Character.toString(c);
    boolean visible = character.matches("[\\p{L}\\p{N}\\p{P}\\p{S}]");
    String form =
        visible ? "%s cannot hold '%s' (U+%04X) at %s" : "%s cannot hold U+%3$04X at %4$s";
    return form.formatted(charset, character, c, place);
  }

  private static String place(String text, int index) {
    int lineStart =
        Math.max(text.lastIndexOf('\n', index - 1), text.lastIndexOf('\r', index - 1)) + 1;
    long line = text.substring(0, lineStart).lines().count() + 1;
    return "line " + line + ", column " + (text.codePointCount(lineStart, index) + 1);
  }
}
