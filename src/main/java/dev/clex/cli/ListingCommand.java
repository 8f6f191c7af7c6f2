package dev.clex.cli;

import dev.clex.Encoding;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.compare.ListingCheck;
import dev.clex.compare.Verdict;
import dev.clex.io.Causes;
import dev.clex.layout.Layout;
import dev.clex.report.Format;
import dev.clex.run.Entry;
import dev.clex.run.Refusal;
import dev.clex.run.Run;
import dev.clex.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code clex compare --listing}: other lexers' listings of one source against ours. */
final class ListingCommand {
  private static final int MISTAKES_SHOWN = 50;

  private final Call call;
  private final Run run;
  private final Options options;
  private final @Nullable Layout layout;
  private final boolean json;
  private final int most;

  ListingCommand(Call call, Run run) {
    this.call = call;
    this.run = run;
    this.options = call.options();
    this.layout = call.has(Flag.LAYOUT) ? layout(call) : null;
    this.json = call.choice(Flag.REPORT_FORMAT, String.class, "text").equals("json");
    this.most = json || call.has(Flag.MAX_FAULTS) ? options.maxFaults() : MISTAKES_SHOWN;
  }

  void run() {
    List<String> inputs = new ArrayList<>(call.all(Flag.LISTING));
    inputs.addAll(call.operands);
    if (call.operands.size() != 1 || call.has(Flag.FILES_FROM) || call.has(Flag.EXCLUDE)) {
      throw call.wrong("name one source file, and give each listing its own --listing");
    }
    call.redirect(run, inputs);
    Lexer source = source(call.operands.get(0));
    boolean colour = call.medium(run.out()).colour();
    List<Json> results = new ArrayList<>();
    for (String name : call.all(Flag.LISTING)) {
      try {
        Verdict verdict = ListingCheck.check(source, text(name, source.encoding()), layout);
        run.readInput();
        if (!verdict.mistakes().isEmpty()) {
          run.foundFault();
        }
        if (json) {
          results.add(verdict.json(name, most));
        } else {
          run.out().add(verdict.render(name, source, most, colour));
          run.out().flush();
        }
      } catch (IOException unreadable) {
        run.missedInput();
        run.complain(name + ": " + Causes.of(unreadable));
        results.add(
            new Json()
                .with("listing", name)
                .with("ok", false)
                .with("error", Causes.of(unreadable)));
      }
    }
    if (json) {
      Json object = new Json().with("source", source.name()).with("ok", run.isClean());
      run.out().add(object.with("listings", results) + "\n");
    }
  }

  private Lexer source(String name) {
    try {
      Entry entry = Entry.of(name);
      return Lexer.of(entry.read(run), options).named(entry.name());
    } catch (IOException unreadable) {
      throw new Refusal(name + ": " + Causes.of(unreadable));
    }
  }

  /** A lexer most often prints its source's bytes as they are, so that encoding is tried first. */
  private String text(String name, Encoding ofSource) throws IOException {
    byte[] bytes = Entry.of(name).read(run);
    Lexer detected = Lexer.of(bytes);
    boolean narrow =
        !detected.encoding().charset().name().startsWith("UTF")
            && !ofSource.charset().name().startsWith("UTF");
    if (narrow) {
      String text = Lexer.of(bytes, Options.DEFAULT.withEncoding(ofSource.charset())).text();
      return text.indexOf('\uFFFD') < 0 ? text : detected.text();
    }
    return detected.text();
  }

  /** Not every built-in layout can be read back. */
  private static Layout layout(Call call) {
    Layout layout = LayoutOption.of(call, Flag.LAYOUT);
    if (layout.templates() == null) {
      call.choice(Flag.LAYOUT, Format.class, Format.LEX);
    }
    return layout;
  }
}
