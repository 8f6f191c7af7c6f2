package dev.clex.core.layout;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.count.NameCollector;
import dev.clex.core.count.NameTable;
import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.core.output.Printable;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Kind;
import java.util.List;

/** {@code <id(106), 'main'>}, then the symbol table. */
final class CodedListing extends TemplateListing {
  private static final Template SPELLED = Template.forToken("<{name}, '---'>");
  private static final Layout.Templates TEMPLATES =
      templates(
          "<{name}, '{text}'>",
          "LEXICAL ERROR at Ln {line}, Col {column}! \"{text}\" can't be identified!");

  private final TemplateWriter spelled = new TemplateWriter(SPELLED);
  private final NameCollector names;

  private CodedListing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    super(scan, naming, out, TEMPLATES);
    this.names = new NameCollector(scan, false);
  }

  static Listing of(FileScan scan, TokenNaming naming, Utf8Writer out) {
    return new CodedListing(scan, naming, out);
  }

  /** Returns a label such as {@code id(106)}. */
  static String label(TokenNaming naming, Kind kind, String text) {
    return naming.word(kind, text) + "(" + naming.code(kind, text) + ")";
  }

  @Override
  String name(Kind of, String spelling) {
    return label(naming, of, spelling);
  }

  @Override
  TemplateWriter writer() {
    return kind.spellings().isEmpty() ? super.writer() : spelled;
  }

  @Override
  List<FileScan.Listener> forSummary() {
    return List.of(names);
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
