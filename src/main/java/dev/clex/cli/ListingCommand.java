package dev.clex.cli;

import dev.clex.Encoding;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.compare.ListingCheck;
import dev.clex.compare.Verdict;
import dev.clex.io.Causes;
import dev.clex.report.Format;
import dev.clex.text.Json;
import dev.clex.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code clex compare --listing}: other lexers' listings of one source against ours. */
final class ListingCommand {
  private static final int MISTAKES_SHOWN = 50;

  private final Call call;
  private final Console console;
  private final Options options;
  private final @Nullable Format layout;
  private final boolean json;
  private final int most;

  ListingCommand(Call call, Console console) {
    this.call = call;
    this.console = console;
    this.options = call.options();
    this.layout = call.has(Flag.LAYOUT) ? call.choice(Flag.LAYOUT, Format.class, Format.LEX) : null;
    this.json = call.choice(Flag.REPORT_FORMAT, String.class, "text").equals("json");
    this.most = json || call.has(Flag.MAX_FAULTS) ? options.maxFaults() : MISTAKES_SHOWN;
  }

  int run() {
    List<String> inputs = new ArrayList<>(call.all(Flag.LISTING));
    inputs.addAll(call.operands);
    if (call.operands.size() != 1) {
      throw call.wrong("name one source file, and give each listing its own --listing");
    }
    console.redirect(call, inputs);
    Lexer source = source(call.operands.get(0));
    boolean colour = Console.colours(console.out, call);
    List<Json> results = new ArrayList<>();
    int status = Main.CLEAN;
    for (String name : call.all(Flag.LISTING)) {
      try {
        Verdict verdict = ListingCheck.check(source, text(name, source.encoding()), layout);
        status = Math.max(status, verdict.mistakes().isEmpty() ? Main.CLEAN : Main.FAULTY);
        if (json) {
          results.add(verdict.json(name, most));
        } else {
          console.out.print(verdict.render(name, source, most, colour));
          console.out.flush();
        }
      } catch (IOException unreadable) {
        status = Main.FAILED;
        console.complain("clex: " + Printable.of(name + ": " + Causes.of(unreadable)) + "\n");
        results.add(
            new Json()
                .with("listing", name)
                .with("ok", false)
                .with("error", Causes.of(unreadable)));
      }
    }
    if (json) {
      Json object = new Json().with("source", source.name()).with("ok", status == Main.CLEAN);
      console.out.print(object.with("listings", results) + "\n");
    }
    return status;
  }

  private Lexer source(String name) {
    try {
      return Inputs.operand(name).read(console, options);
    } catch (IOException unreadable) {
      throw new Refusal(name + ": " + Causes.of(unreadable));
    }
  }

  /** A lexer most often prints its source's bytes as they are, so that encoding is tried first. */
  private String text(String name, Encoding ofSource) throws IOException {
    Entry entry = Inputs.operand(name);
    Lexer detected = entry.read(console, Options.DEFAULT);
    boolean narrow =
        !detected.encoding().charset().name().startsWith("UTF")
            && !ofSource.charset().name().startsWith("UTF");
    if (narrow && entry.type() == Entry.Type.FILE) {
      String text = entry.read(console, Options.DEFAULT.withEncoding(ofSource.charset())).text();
      return text.indexOf('\uFFFD') < 0 ? text : detected.text();
    }
    return detected.text();
  }
}
