package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.report.Format;
import dev.clex.report.Statistics;
import dev.clex.text.Printable;
import dev.clex.text.Style;
import java.io.IOException;

/** {@code clex tokens}: each token, each fault, then the summary. */
final class TokensCommand extends FileCommand {
  private final Format format;
  private final boolean colour;
  private final boolean titled;
  private Statistics total = Statistics.NONE;

  TokensCommand(Call call, Console console) {
    super(call, console);
    this.format = call.choice(Flag.LISTING_FORMAT, Format.class, Format.TEXT);
    this.colour = format == Format.TEXT && Console.colours(console.out, call);
    this.titled = format != Format.TSV && format != Format.JSONL && hasSeveralFiles();
  }

  @Override
  void scan(Lexer file, Output out) throws IOException {
    if (titled) {
      out.append(title(file.name()));
    }
    format.writeTokens(file, out, colour);
    out.faults(file);
    format.writeSummary(file, out);
    if (titled) {
      out.append('\n');
    }
    if (titled && format == Format.TEXT) {
      Statistics counts = Statistics.of(file);
      out.inOrder(() -> total = total.plus(counts), StatsCommand.SIZE);
    }
  }

  @Override
  void end() {
    if (total.files() > 1) {
      console.out.print(title("total") + total);
    }
  }

  private String title(String name) {
    return Style.BOLD.apply("==> " + Printable.of(name) + " <==", colour) + "\n";
  }
}
