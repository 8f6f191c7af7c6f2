package dev.clex.layout;

import dev.clex.count.NameCollector;
import dev.clex.count.NameTable;
import dev.clex.pass.Scan;
import dev.clex.source.Utf8;
import dev.clex.text.Printable;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Kind;
import java.util.List;

/** {@code <id(106), 'main'>}, then the symbol table. */
final class CodedListing extends ClassroomListing {
  private final NameCollector names;

  CodedListing(Scan scan, Utf8Writer out) {
    super(scan, out);
    this.names = new NameCollector(scan, false);
  }

  @Override
  List<Scan.Listener> forSummary() {
    return List.of(names);
  }

  @Override
  String label(Kind of, String spelling) {
    return "<" + Labels.coded(of, spelling) + (of.spellings().isEmpty() ? ", '" : ", '---");
  }

  @Override
  void valid() {
    addLabel();
    if (kind.spellings().isEmpty()) {
      addText();
    }
    out.add('\'').add('>').add('\n');
  }

  @Override
  void invalid() {
    out.add("LEXICAL ERROR at Ln ").number(locator.line()).add(", Col ").number(column).add("! \"");
    addText().add("\" can't be identified!\n");
  }

  @Override
  void summary() {
    out.add("Lexical analysis finished!\nSymbol Table:\n");
    NameTable table = names.table();
    for (int name = 0; name < table.size(); name++) {
      byte[] spelling = table.spelling(name);
      int first = table.firstUse(name);
      out.add(Printable.of(Utf8.string(spelling, 0, spelling.length))).add(' ');
      out.number(table.line(first)).add(',').number(table.column(first)).add('\n');
    }
  }
}
