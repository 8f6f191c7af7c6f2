package dev.clex.layout;

import dev.clex.pass.Scan;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Kind;
import java.util.List;

/** {@code <INT , "int" > in ( 3 , 1 )}. Malformed tokens show only as faults. */
final class NamedListing extends ClassroomListing {
  private static final byte[] IN = utf8("\" > in ( ");

  NamedListing(Scan scan, Utf8Writer out) {
    super(scan, out);
  }

  @Override
  List<Scan.Listener> forSummary() {
    return List.of();
  }

  @Override
  String label(Kind of, String spelling) {
    return "<" + Labels.named(of, spelling) + " , \"";
  }

  @Override
  void valid() {
    addLabel();
    addText().add(IN).number(locator.line()).add(' ').add(',').add(' ').number(column);
    out.add(' ').add(')').add('\n');
  }

  @Override
  void invalid() {}
}
