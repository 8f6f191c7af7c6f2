package dev.clex.cli;

import dev.clex.cli.files.FileNames;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import dev.clex.core.language.Lexicon;
import dev.clex.core.layout.naming.TokenCodes;
import dev.clex.core.layout.tables.TableForm;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Json;
import dev.clex.core.output.TextTable;
import dev.clex.gui.Gui;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import picocli.AutoComplete;

/** The commands that need only a few lines. */
final class SmallCommands {
  private SmallCommands() {}

  static void codes(ParsedCommandLine call, Run run) {
    redirectWithoutOperands(call, run);
    Lexicon lexicon = call.lexicon();
    List<TokenCodes.Row> rows = lexicon == null ? TokenCodes.table() : TokenCodes.table(lexicon);
    TableForm usual = run.out().terminal ? TableForm.TEXT : TableForm.TSV;
    TableForm form = call.choice(Flag.CODES_FORMAT, TableForm.class, usual);
    List<String> columns = List.of("code", "token", "name");
    if (form == TableForm.CSV) {
      Csv csv = new Csv(run.out()).header(run.out().terminal, columns);
      for (TokenCodes.Row row : rows) {
        csv.row(List.of(row.code(), row.token(), row.name()));
      }
      return;
    }
    TextTable table = new TextTable("r").row(columns);
    StringJoiner json = new StringJoiner(",\n", "[\n", "\n]\n");
    for (TokenCodes.Row row : rows) {
      table.row(row.code(), row.token(), row.name());
      Json object = new Json().with("code", row.code()).with("token", row.token());
      json.add(object.with("name", row.name()).toString());
    }
    Object shown = form == TableForm.TEXT ? table : form == TableForm.TSV ? table.tsv() : json;
    run.out().add(shown.toString());
  }

  static void gui(ParsedCommandLine call) {
    if (call.operands.size() > 1) {
      throw call.usageError("the window opens one file");
    }
    try {
      Gui.open(
          call.operands.isEmpty() ? null : FileNames.path(call.operands.get(0)), call.options());
    } catch (IOException noWindow) {
      throw new UsageException(IoErrors.of(noWindow));
    }
  }

  static void completion(ParsedCommandLine call, Run run) {
    redirectWithoutOperands(call, run);
    run.out().add(AutoComplete.bash("clex", Usage.root()).replace("\r\n", "\n"));
  }

  private static void redirectWithoutOperands(ParsedCommandLine call, Run run) {
    if (!call.operands.isEmpty()) {
      throw call.usageError(
          call.command + " takes no operand, but got '" + call.operands.get(0) + "'");
    }
    call.redirect(run, List.of());
  }
}
