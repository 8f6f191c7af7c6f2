package dev.clex.layout;

import dev.clex.count.Counts;
import dev.clex.pass.Scan;
import dev.clex.text.Printable;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** {@code 1 | KeyWords struct}: the line stands only before its first token. */
final class ListListing extends ClassroomListing {
  private static final int LINE_WIDTH = 4;

  private int line;

  ListListing(Scan scan, Utf8Writer out) {
    super(scan, out);
  }

  @Override
  void heading() {
    out.add("[lexical analysis]\n");
  }

  @Override
  String label(Kind of, String spelling) {
    return " | " + Printable.padRight(Labels.list(of), 10) + " ";
  }

  @Override
  void valid() {
    if (locator.line() == line) {
      out.blanks(LINE_WIDTH);
    } else {
      line = locator.line();
      out.blanks(LINE_WIDTH - Utf8Writer.digits(line)).number(line);
    }
    addLabel();
    addText().add('\n');
  }

  @Override
  void summary() {
    Counts counts = counts();
    out.add("\n[statistic]\nrow: ").number(counts.rows());
    out.add("\nchar: ").number(counts.nonblankCharacters());
    out.add("\n\n[types]\nErrors     : ").number(counts.errors()).add('\n');
    addTotal("KeyWords   : ", Category.KEYWORD);
    addTotal("Identifier : ", Category.IDENTIFIER, Category.DIRECTIVE);
    addTotal("Number     : ", Category.NUMBER);
    addTotal("Operator   : ", Category.OPERATOR);
    addTotal("Limits     : ", Category.LIMIT);
    addTotal("String     : ", Category.STRING, Category.CHAR, Category.HEADER);
  }
}
