package dev.clex.cli;

import dev.clex.gui.Gui;
import dev.clex.io.Causes;
import dev.clex.io.FileNames;
import dev.clex.language.Lexicon;
import dev.clex.layout.Codes;
import dev.clex.layout.TableForm;
import dev.clex.run.Refusal;
import dev.clex.run.Run;
import dev.clex.text.Csv;
import dev.clex.text.Json;
import dev.clex.text.Table;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import picocli.AutoComplete;

/** The commands that need only a few lines. */
final class SmallCommands {
  private SmallCommands() {}

  static void codes(Call call, Run run) {
    prepare(call, run);
    Lexicon lexicon = call.lexicon();
    List<Codes.Row> rows = lexicon == null ? Codes.table() : Codes.table(lexicon);
    TableForm usual = run.out().terminal ? TableForm.TEXT : TableForm.TSV;
    TableForm form = call.choice(Flag.CODES_FORMAT, TableForm.class, usual);
    List<String> columns = List.of("code", "token", "name");
    if (form == TableForm.CSV) {
      Csv csv = new Csv(run.out()).header(run.out().terminal, columns);
      for (Codes.Row row : rows) {
        csv.row(List.of(row.code(), row.token(), row.name()));
      }
      return;
    }
    Table table = new Table("r").row(columns);
    StringJoiner json = new StringJoiner(",\n", "[\n", "\n]\n");
    for (Codes.Row row : rows) {
      table.row(row.code(), row.token(), row.name());
      Json object = new Json().with("code", row.code()).with("token", row.token());
      json.add(object.with("name", row.name()).toString());
    }
    Object shown = form == TableForm.TEXT ? table : form == TableForm.TSV ? table.tsv() : json;
    run.out().add(shown.toString());
  }

  static void gui(Call call) {
    if (call.operands.size() > 1) {
      throw call.wrong("the window opens one file");
    }
    try {
      Gui.open(
          call.operands.isEmpty() ? null : FileNames.path(call.operands.get(0)), call.options());
    } catch (IOException noWindow) {
      throw new Refusal(Causes.of(noWindow));
    }
  }

  static void completion(Call call, Run run) {
    prepare(call, run);
    run.out().add(AutoComplete.bash("clex", Usage.root()).replace("\r\n", "\n"));
  }

  private static void prepare(Call call, Run run) {
    if (!call.operands.isEmpty()) {
      throw call.wrong(call.command + " takes no operand, but got '" + call.operands.get(0) + "'");
    }
    call.redirect(run, List.of());
  }
}
