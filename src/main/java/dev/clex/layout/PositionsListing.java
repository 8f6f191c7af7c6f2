package dev.clex.layout;

import dev.clex.count.Counts;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.pass.Scan;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** {@code 4:1:[Keyword]:int}, then the totals and the errors. */
final class PositionsListing extends ClassroomListing {
  PositionsListing(Scan scan, Utf8Writer out) {
    super(scan, out);
  }

  @Override
  String label(Kind of, String spelling) {
    return ":[" + Labels.positions(of) + "]:";
  }

  @Override
  void valid() {
    out.number(locator.line()).add(':').number(column);
    addLabel();
    addText().add('\n');
  }

  @Override
  void summary() {
    Counts counts = counts();
    out.add("\nTotal characters:   ").number(counts.characters());
    out.add("\nTotal lines:        ").number(counts.rows()).add('\n');
    addTotal("Keyword:            ", Category.KEYWORD);
    addTotal("Identifier:         ", Category.IDENTIFIER, Category.DIRECTIVE);
    addTotal("Numerical_Constant: ", Category.NUMBER);
    addTotal("Char_Constant:      ", Category.CHAR);
    addTotal("String_Literal:     ", Category.STRING, Category.HEADER);
    addTotal("Punctuator:         ", Category.OPERATOR, Category.LIMIT);
    out.add("Error:              ").number(counts.errors());
    out.add(counts.errors() == 0 ? "\nNo error found.\n" : "\nError list:\n");
    for (Fault fault : scan.faults().list()) {
      if (fault.severity() == Severity.ERROR) {
        out.add("Error at " + fault.start() + ": " + fault.message() + "\n");
      }
    }
  }
}
