package dev.clex.gui.parts;

import dev.clex.gui.look.Theme;
import java.awt.Color;
import java.util.function.Function;

/**
 * A column of a {@link RowTable}.
 *
 * @param least the width to which it may shrink when room is short, in pixels at the normal size;
 *     zero if its cells are always shown whole
 * @param cell gives a row's cell. It is asked only when the cell is needed, and on any thread
 */
public record Column<R>(
    String title,
    int least,
    Column.Content content,
    Function<R, Object> cell,
    Column.Ink<? super R> ink) {
  public static final Ink<Object> TEXT = (row, theme) -> theme.text();
  public static final Ink<Object> MUTED = (row, theme) -> theme.muted();

  /** What the cells hold. */
  public enum Content {
    WORDS,
    CODE,
    /** The name of something that a click does. It is not copied. */
    LINK
  }

  /** Gives the colour of a cell's text. */
  public interface Ink<R> {
    Color of(R row, Theme theme);
  }

  public static <R> Column<R> words(
      String title, int least, Function<R, Object> cell, Ink<? super R> ink) {
    return new Column<>(title, least, Content.WORDS, cell, ink);
  }

  public static <R> Column<R> code(
      String title, int least, Function<R, Object> cell, Ink<? super R> ink) {
    return new Column<>(title, least, Content.CODE, cell, ink);
  }

  public static <R> Column<R> link(Function<R, Object> cell) {
    return new Column<>("", 0, Content.LINK, cell, (row, theme) -> theme.accent());
  }

  String text(R row) {
    return cell.apply(row).toString();
  }
}
