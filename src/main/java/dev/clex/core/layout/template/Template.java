package dev.clex.core.layout.template;

import dev.clex.core.output.Printable;
import dev.clex.token.Category;
import java.util.List;

/**
 * The shape of a token's line or of a footer, such as <code>({code}, {text})</code>. It is
 * immutable, and does not hold the line's end.
 */
public final class Template {
  /** A piece of a template. No two {@link Words} are adjacent, and none is empty. */
  public sealed interface Segment {}

  /** Text that is written as it is. Its escapes and doubled braces are already undone. */
  public record Words(String text) implements Segment {}

  /**
   * A field in its place.
   *
   * @param counted for {@link TemplateField#COUNT}, the categories to add up; else none
   * @param width the fewest terminal cells that it takes; 0 if it is not aligned
   * @param shift what is added to the number: -1 in <code>{end_column-1}</code>
   */
  public record Slot(TemplateField field, List<Category> counted, Align align, int width, int shift)
      implements Segment {
    public Slot {
      counted = List.copyOf(counted);
    }

    /** Returns the blanks before a content of so many cells. */
    public int before(int cells) {
      int spare = Math.max(0, width - cells);
      return align == Align.LEFT ? 0 : align == Align.RIGHT ? spare : spare / 2;
    }

    /** Returns the blanks after a content of so many cells. */
    public int after(int cells) {
      return Math.max(0, width - cells) - before(cells);
    }

    /** Returns safe text with its blanks. */
    public String pad(String content) {
      int cells = Printable.width(content);
      return " ".repeat(before(cells)) + content + " ".repeat(after(cells));
    }
  }

  /** Where a content stands in its width. */
  public enum Align {
    LEFT,
    RIGHT,
    CENTRE
  }

  private final String source;
  private final boolean footer;
  private final List<Segment> parts;

  private Template(String source, boolean footer) {
    this.source = source;
    this.footer = footer;
    this.parts = List.copyOf(new TemplateParser(source, footer).parts());
  }

  /**
   * Reads the template of a token. An empty one gives a token no line.
   *
   * @throws TemplateException at its first mistake
   */
  public static Template forToken(String source) {
    return new Template(source, false);
  }

  /**
   * Reads the template of a header or footer. An empty one is an empty line.
   *
   * @throws TemplateException at its first mistake
   */
  public static Template forFooter(String source) {
    return new Template(source, true);
  }

  public List<Segment> parts() {
    return parts;
  }

  /** Tells whether the template was read as a footer. */
  public boolean isFooter() {
    return footer;
  }

  public boolean has(TemplateField field) {
    for (Segment part : parts) {
      if (part instanceof Slot slot && slot.field() == field) {
        return true;
      }
    }
    return false;
  }

  /** Returns the text from which the template was read. */
  @Override
  public String toString() {
    return source;
  }
}
