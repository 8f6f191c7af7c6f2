package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.text.Printable;
import dev.clex.text.Style;
import dev.clex.token.Category;
import java.io.IOException;

/** Position, category, kind and text in columns, for a person. */
final class TextListing extends Listing {
  private final boolean colour;

  TextListing(Lexer file, boolean colour) {
    super(file);
    this.colour = colour;
  }

  @Override
  String heading() {
    return Style.FAINT.apply(" line:col  category    kind                text", colour) + "\n";
  }

  @Override
  void token(Cursor token, StringBuilder out) {
    String line = Printable.padLeft(Integer.toString(token.line()), 5);
    String column = Printable.padRight(Integer.toString(token.column()), 4);
    Style style = styleOf(token.category());
    out.append(Style.FAINT.apply(line + ":" + column, colour)).append(' ');
    out.append(style.apply(Printable.padRight(token.category().toString(), 11), colour))
        .append(' ');
    out.append(Style.FAINT.apply(Printable.padRight(token.kind().name(), 19), colour)).append(' ');
    out.append(style.apply(Printable.onOneLine(token.text()), colour)).append('\n');
  }

  @Override
  void summary(Appendable out) throws IOException {
    out.append('\n').append(Statistics.of(file).toString());
  }

  private static Style styleOf(Category category) {
    return switch (category) {
      case KEYWORD -> Style.BLUE;
      case STRING, CHAR, HEADER -> Style.GREEN;
      case NUMBER -> Style.CYAN;
      case OPERATOR -> Style.YELLOW;
      case DIRECTIVE -> Style.MAGENTA;
      case COMMENT -> Style.FAINT;
      case INVALID -> Style.RED;
      case IDENTIFIER, LIMIT -> Style.PLAIN;
    };
  }
}
