package dev.clex.gui.analysis;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;
import dev.clex.report.Statistics;
import dev.clex.symbol.Symbol;
import dev.clex.symbol.SymbolTable;
import java.nio.charset.Charset;
import java.util.List;

/** All that the window shows about one state of the text. Offsets are the editor's. */
public record Analysis(
    Options options,
    Colours colours,
    TokenList tokens,
    Faults faults,
    List<Symbol> symbols,
    Statistics statistics,
    String endingsName) {

  /** Analyses a text. This is the slow part, and belongs on another thread than the window's. */
  public static Analysis of(
      EditorText content, Charset charset, Options chosen, TokenFilter filter) {
    Options options = chosen.withEncoding(charset);
    Lexer file = lexer(content.text(), options);
    String written = content.written();
    // A CRLF counts as two characters, so the statistics need the file's own line endings.
    Statistics statistics =
        Statistics.of(written.length() == content.text().length() ? file : lexer(written, options));
    Faults found = file.faults();
    List<Fault> faults = found.list().stream().map(fault -> namingCharset(fault, charset)).toList();
    return new Analysis(
        options,
        Colours.of(file),
        new TokenList(file, filter),
        new Faults(faults, found.errors(), found.warnings(), found.omitted()),
        SymbolTable.of(file).symbols(),
        statistics,
        content.endingsName());
  }

  /**
   * Returns a lexer for exactly this text. A lexer drops a first byte-order mark and a last Ctrl-Z,
   * so the text gets a spare one of each.
   */
  public static Lexer lexer(String text, Options options) {
    return Lexer.of("\uFEFF" + text + "\u001A", options);
  }

  /** The lexer is given characters, so it does not know in which encoding bytes did not fit. */
  private static Fault namingCharset(Fault fault, Charset charset) {
    if (fault.code() != FaultCode.BAD_ENCODING) {
      return fault;
    }
    String message = "bytes that are not valid " + charset;
    String help = "if the encoding is wrong, choose File > Reopen with Encoding";
    return new Fault(
        fault.code(), fault.severity(), fault.start(), fault.end(), message, help, fault.fix());
  }
}
