package dev.clex.core.layout;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.count.NameCollector;
import dev.clex.core.count.NameTable;
import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.core.output.Printable;
import dev.clex.core.output.Utf8Writer;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.token.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The listings lex, list, positions, named and coded: what their templates cannot say. */
final class ClassroomListing extends TemplateListing {
  private final BuiltInLayout layout;

  /** Writes the tokens that {@link #writer} takes away from the layout's own template. */
  private final TemplateWriter variant;

  private final @Nullable NameCollector symbols;
  private int lastLine;

  ClassroomListing(FileScan scan, TokenNaming naming, Utf8Writer out, BuiltInLayout layout) {
    super(scan, naming, out, requireNonNull(layout.templates()));
    this.layout = layout;
    this.symbols = layout == BuiltInLayout.CODED ? new NameCollector(scan, false) : null;
    String usual = templates.token().toString();
    String varied =
        switch (layout) {
          // The brackets are padded with the name.
          case LEX -> usual.replace("[{name}]", "{name:<11}");
          // A line's number stands only before its first token.
          case LIST -> usual.replace("{line:>4}", "    ");
          // A keyword or punctuator is its own name.
          case CODED -> usual.replace("{text}", "---");
          default -> "";
        };
    this.variant = new TemplateWriter(Template.forToken(varied));
  }

  @Override
  String name(Kind of, String spelling) {
    String name = layout.tokenName(naming, of, spelling);
    return layout == BuiltInLayout.LEX && !Layout.isMalformed(of) ? "[" + name + "]" : name;
  }

  @Override
  TemplateWriter writer() {
    boolean varies =
        switch (layout) {
          case LEX -> !Layout.isMalformed(kind);
          case LIST -> line == lastLine;
          case CODED -> !kind.spellings().isEmpty();
          default -> false;
        };
    lastLine = line;
    return varies ? variant : super.writer();
  }

  @Override
  void heading() {
    out.add(layout == BuiltInLayout.LIST ? "[lexical analysis]\n" : "");
  }

  @Override
  List<FileScan.Listener> forSummary() {
    return symbols != null ? List.of(symbols) : super.forSummary();
  }

  @Override
  void summary() {
    super.summary();
    if (symbols != null) {
      writeSymbolTable(symbols.table());
    } else if (layout == BuiltInLayout.POSITIONS) {
      writeErrorList();
    }
  }

  private void writeSymbolTable(NameTable table) {
    out.add("Lexical analysis finished!\nSymbol Table:\n");
    for (int name = 0; name < table.size(); name++) {
      byte[] spelling = table.spelling(name);
      int first = table.firstUse(name);
      out.add(Printable.of(Utf8.string(spelling, 0, spelling.length))).add(' ');
      out.number(table.line(first)).add(',').number(table.column(first)).add('\n');
    }
  }

  private void writeErrorList() {
    out.add(counts().errors() == 0 ? "No error found.\n" : "Error list:\n");
    for (Fault fault : scan.faults().list()) {
      if (fault.severity() == Severity.ERROR) {
        out.add("Error at " + fault.start() + ": " + fault.message() + "\n");
      }
    }
  }
}
