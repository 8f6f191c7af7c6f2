package dev.clex.gui.parts;

/**
 * A column of a {@link RowTable}.
 *
 * @param least the width to which it may shrink when room is short, in pixels at the normal size;
 *     zero if its cells are always shown whole
 */
public record TableColumnSpec(String title, int least, TableColumnSpec.Content content) {
  /** What the cells hold. */
  public enum Content {
    WORDS,
    CODE,
    /** The name of something that a click does. It is not copied. */
    LINK
  }

  public static TableColumnSpec whole(String title) {
    return new TableColumnSpec(title, 0, Content.WORDS);
  }

  public static TableColumnSpec words(String title, int least) {
    return new TableColumnSpec(title, least, Content.WORDS);
  }

  public static TableColumnSpec code(String title, int least) {
    return new TableColumnSpec(title, least, Content.CODE);
  }

  public static TableColumnSpec link() {
    return new TableColumnSpec("", 0, Content.LINK);
  }
}
