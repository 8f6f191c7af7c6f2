package dev.clex.gui.analysis;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The category of each character of the text. It moves along with edits, so that the colours stay
 * on their characters until the next analysis.
 */
public final class Colours {
  private static final Category[] CATEGORIES = Category.values();

  /** A category's ordinal plus one; zero between tokens. */
  private byte[] categories;

  private int length;

  /** Starts with no character in any token. */
  public Colours(int length) {
    this.categories = new byte[length];
    this.length = length;
  }

  /** Colours a whole text. The {@code #} that opens a directive goes with the directive's name. */
  public static Colours of(Lexer file) {
    Colours colours = new Colours(file.text().length());
    Cursor cursor = file.with(file.options().withComments(true).withDirectives(true)).cursor();
    while (cursor.next()) {
      boolean hash = cursor.inDirective() && cursor.kind().canonical() == Kind.HASH;
      boolean opens = hash && cursor.token().opensDirective();
      byte code = (byte) ((opens ? Category.DIRECTIVE : cursor.category()).ordinal() + 1);
      Arrays.fill(colours.categories, cursor.startOffset(), cursor.endOffset(), code);
    }
    return colours;
  }

  /** Returns the category of the token that holds a character, if one does. */
  public @Nullable Category at(int offset) {
    return offset < 0 || offset >= length || categories[offset] == 0
        ? null
        : CATEGORIES[categories[offset] - 1];
  }

  /** Makes room for new characters. Inside a token they take its colour. */
  public void insert(int offset, int count) {
    boolean inside = offset > 0 && offset < length && categories[offset - 1] == categories[offset];
    byte code = inside ? categories[offset] : 0;
    if (length + count > categories.length) {
      categories = Arrays.copyOf(categories, length + count + 4096);
    }
    System.arraycopy(categories, offset, categories, offset + count, length - offset);
    Arrays.fill(categories, offset, offset + count, code);
    length += count;
  }

  /** Closes the gap that removed characters leave. */
  public void remove(int offset, int count) {
    length -= count;
    System.arraycopy(categories, offset + count, categories, offset, length - offset);
  }

  /** Takes the colours of a piece of the text. */
  public void set(int offset, Colours piece) {
    System.arraycopy(piece.categories, 0, categories, offset, piece.length);
  }
}
