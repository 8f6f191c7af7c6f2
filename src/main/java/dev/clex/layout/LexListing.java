package dev.clex.layout;

import dev.clex.count.Counts;
import dev.clex.pass.Scan;
import dev.clex.text.Printable;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** {@code [keyword] struct}: the output of the classroom LEX scanner. */
final class LexListing extends ClassroomListing {
  LexListing(Scan scan, Utf8Writer out) {
    super(scan, out);
  }

  @Override
  String label(Kind of, String spelling) {
    return Printable.padRight("[" + Labels.lex(of) + "]", 11) + " ";
  }

  @Override
  void valid() {
    addLabel();
    addText().add('\n');
  }

  @Override
  void invalid() {
    out.add("********** ").add(Labels.lex(kind)).add(": ").number(locator.line()).add(':');
    addText().add('\n');
  }

  @Override
  void summary() {
    Counts counts = counts();
    out.add("***** statistic *****\n* rows: ").number(counts.rows());
    out.add("\n* chars: ").number(counts.nonblankCharacters());
    out.add("\n* errors: ").number(counts.errors()).add('\n');
    addTotal("* [ keyword  ] ", Category.KEYWORD);
    addTotal("* [identifier] ", Category.IDENTIFIER, Category.DIRECTIVE);
    addTotal("* [ numbers  ] ", Category.NUMBER);
    addTotal("* [ operator ] ", Category.OPERATOR);
    addTotal("* [  limits  ] ", Category.LIMIT);
    addTotal("* [  string  ] ", Category.STRING, Category.CHAR, Category.HEADER);
    out.add("*********************\n");
  }
}
