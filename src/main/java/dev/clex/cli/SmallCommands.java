package dev.clex.cli;

import dev.clex.classroom.Codes;
import dev.clex.gui.Gui;
import dev.clex.io.Causes;
import dev.clex.text.Json;
import dev.clex.text.Table;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import picocli.AutoComplete;

/** The commands that need only a few lines. */
final class SmallCommands {
  private SmallCommands() {}

  static int codes(Call call, Console console) {
    prepare(call, console);
    Table table = new Table("r").row("code", "token", "name");
    StringBuilder tsv = new StringBuilder("code\ttoken\tname\n");
    StringJoiner json = new StringJoiner(",\n", "[\n", "\n]\n");
    for (Codes.Row row : Codes.table()) {
      table.row(row.code(), row.token(), row.name());
      tsv.append(row.code() + "\t" + row.token() + "\t" + row.name() + "\n");
      json.add(
          new Json()
              .with("code", row.code())
              .with("token", row.token())
              .with("name", row.name())
              .toString());
    }
    String format =
        call.choice(Flag.CODES_FORMAT, String.class, console.out.terminal ? "text" : "tsv");
    console.out.print(
        (format.equals("text") ? table : format.equals("tsv") ? tsv : json).toString());
    return Main.CLEAN;
  }

  static int gui(Call call) {
    if (call.operands.size() > 1) {
      throw call.wrong("the window opens one file");
    }
    try {
      Gui.open(
          call.operands.isEmpty() ? null : FileNames.path(call.operands.get(0)), call.options());
      return Main.CLEAN;
    } catch (IOException noWindow) {
      throw new Refusal(Causes.of(noWindow));
    }
  }

  static int completion(Call call, Console console) {
    prepare(call, console);
    console.out.print(AutoComplete.bash("clex", Parser.root()).replace("\r\n", "\n"));
    return Main.CLEAN;
  }

  private static void prepare(Call call, Console console) {
    if (!call.operands.isEmpty()) {
      throw call.wrong(call.command + " takes no operand, but got '" + call.operands.get(0) + "'");
    }
    console.redirect(call, List.of());
  }
}
