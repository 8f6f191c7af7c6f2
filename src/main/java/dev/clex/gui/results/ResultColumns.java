package dev.clex.gui.results;

import static dev.clex.gui.parts.Column.MUTED;
import static dev.clex.gui.parts.Column.TEXT;
import static dev.clex.gui.parts.Column.code;
import static dev.clex.gui.parts.Column.link;
import static dev.clex.gui.parts.Column.words;

import dev.clex.fault.Fault;
import dev.clex.gui.analysis.TokenList;
import dev.clex.gui.parts.Column;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.symbol.Symbol;
import java.util.List;

/** The columns of the tables of an analysis. */
final class ResultColumns {
  static final List<Column<TokenList.Row>> TOKENS =
      List.of(
          words("Position", 0, TokenList.Row::position, MUTED),
          words("Code", 0, TokenList.Row::code, MUTED),
          words("Kind", 0, TokenList.Row::name, MUTED),
          code("Text", 70, TokenList.Row::text, (token, theme) -> theme.of(token.category())),
          code("Value", 50, TokenList.Row::value, MUTED),
          words(
              "Category",
              0,
              TokenList.Row::category,
              (token, theme) -> theme.of(token.category())));

  static final List<Column<Fault>> FAULTS =
      List.of(
          words("Position", 0, Fault::start, MUTED),
          words("Severity", 0, Fault::severity, (fault, theme) -> theme.of(fault.severity())),
          words("Message", 360, Fault::message, TEXT),
          words("Suggestion", 100, Fault::suggestion, MUTED),
          link(fault -> fault.fix().map(fix -> fix.safe() ? "Fix" : "Fix?").orElse("")));

  static final List<Column<Symbol>> SYMBOLS =
      List.of(
          code("Name", 100, Symbol::name, TEXT),
          words("First at", 0, Symbol::first, MUTED),
          words("Uses", 0, symbol -> PlainComponents.number(symbol.uses()), TEXT));

  static final List<Column<TokenList.KindCount>> KINDS =
      List.of(
          words("Count", 0, TokenList.KindCount::count, TEXT),
          words("Code", 0, kind -> kind.first.code(), MUTED),
          words("Kind", 0, kind -> kind.first.name(), MUTED),
          code(
              "First",
              70,
              kind -> kind.first.text(),
              (kind, theme) -> theme.of(kind.first.category())));

  private ResultColumns() {}
}
