package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.classroom.marking.Answer;
import dev.clex.classroom.marking.ListingCheck;
import dev.clex.classroom.marking.verdict.ClassTable;
import dev.clex.classroom.marking.verdict.ListingReport;
import dev.clex.classroom.marking.verdict.UnreadableListingException;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.classroom.marking.verdict.Wording;
import dev.clex.cli.files.InputFile;
import dev.clex.cli.files.Submissions;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import dev.clex.core.layout.Layout;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Json;
import dev.clex.report.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code clex compare --listing}: other lexers' listings of one source compared with its tokens, or
 * with an answer.
 */
final class ListingCommand {
  private static final int MISTAKES_SHOWN = 50;

  private interface Check {
    Verdict of(String listing) throws IOException;
  }

  private final ParsedCommandLine call;
  private final Run run;
  private final Options options;
  private final @Nullable Layout layout;
  private final String format;
  private final int most;
  private final List<Json> results = new ArrayList<>();
  private final ClassTable table = new ClassTable();

  ListingCommand(ParsedCommandLine call, Run run) {
    this.call = call;
    this.run = run;
    this.options = call.options();
    this.layout = call.has(Flag.LAYOUT) ? layout(call) : null;
    this.format = call.choice(Flag.REPORT_FORMAT, String.class, "text");
    this.most =
        format.equals("json") || call.has(Flag.MAX_FAULTS) ? options.maxFaults() : MISTAKES_SHOWN;
  }

  void run() {
    if (!call.has(Flag.LISTING)) {
      throw call.usageError("--expected is the answer for a listing, so it needs --listing");
    } else if (call.operands.size() != 1 || call.has(Flag.FILES_FROM) || call.has(Flag.EXCLUDE)) {
      throw call.usageError(
          "name one source file, and give each listing or folder its own --listing");
    }
    List<String> others = new ArrayList<>(call.operands);
    others.addAll(call.all(Flag.LANGUAGE));
    others.addAll(call.all(Flag.EXPECTED));
    List<InputFile> listings = new ArrayList<>();
    List<String> inputs = new ArrayList<>(call.operands);
    inputs.addAll(call.all(Flag.EXPECTED));
    boolean anyFolder = false;
    for (String operand : call.all(Flag.LISTING)) {
      anyFolder |= InputFile.of(operand).nature() == InputFile.Nature.FOLDER;
      for (InputFile listing : Submissions.of(operand, others)) {
        listings.add(listing);
        inputs.add(operand.equals("-") ? operand : listing.name());
      }
    }
    call.redirect(run, inputs);
    Lexer source = source(call.operands.get(0));
    Check check =
        call.has(Flag.EXPECTED) ? answer(source)::check : new ListingCheck(source, layout)::check;
    boolean inFull = format.equals("text") && !anyFolder;
    listings.forEach(listing -> mark(listing, check, source, inFull));
    if (format.equals("json")) {
      Json object = new Json().with("source", source.name()).with("ok", run.isClean());
      run.out().add(object.with("listings", results) + "\n");
    } else if (format.equals("csv")) {
      Csv csv = new Csv(run.out()).header(run.out().terminal, ClassTable.COLUMNS);
      table.rows().forEach(csv::row);
    } else if (!inFull) {
      run.out().add(table.toString());
    }
  }

  private void mark(InputFile listing, Check check, Lexer source, boolean inFull) {
    String name = listing.nature() == InputFile.Nature.STANDARD_INPUT ? "-" : listing.name();
    try {
      Verdict verdict = check.of(ListingCheck.decode(listing.read(run.in), source.encoding()));
      run.readInput();
      if (verdict.result() == Verdict.Result.WRONG) {
        run.foundFault();
      } else if (verdict.result() == Verdict.Result.UNSURE) {
        // As for a listing that was not read: status 2, but the report is written.
        run.missedInput();
      }
      ListingReport report = new ListingReport(name, verdict, most);
      table.add(name, verdict);
      if (inFull) {
        run.out().add(report.text(source, call.outputTarget(run.out()).colour())).flush();
      } else if (format.equals("json")) {
        results.add(report.json());
      }
    } catch (UnreadableListingException unreadable) {
      unread(name, IoErrors.of(unreadable), Wording.fact(unreadable.reason()));
    } catch (IOException unreadable) {
      unread(name, IoErrors.of(unreadable), IoErrors.of(unreadable));
    } catch (OutOfMemoryError full) {
      unread(name, IoErrors.outOfMemory(), "out of memory");
    }
  }

  private void unread(String name, String cause, String brief) {
    run.missedInput();
    run.printError(name + ": " + cause);
    table.addUnread(name, cause, brief);
    results.add(
        new Json()
            .with("listing", name)
            .with("ok", false)
            .with("result", "unread")
            .with("error", cause));
  }

  private Answer answer(Lexer source) {
    List<String> names = call.all(Flag.EXPECTED);
    String name = names.get(names.size() - 1);
    try {
      return new Answer(
          source, ListingCheck.decode(InputFile.of(name).read(run.in), source.encoding()), layout);
    } catch (IOException unreadable) {
      throw new UsageException(name + ": " + IoErrors.of(unreadable));
    }
  }

  private Lexer source(String name) {
    try {
      InputFile entry = InputFile.of(name);
      return Lexer.of(entry.read(run.in), options).named(entry.name());
    } catch (IOException unreadable) {
      throw new UsageException(name + ": " + IoErrors.of(unreadable));
    }
  }

  /** Not every built-in layout is read by its name. */
  private static Layout layout(ParsedCommandLine call) {
    Layout layout = LayoutOption.of(call, Flag.LAYOUT);
    if (layout.templates() == null) {
      call.choice(Flag.LAYOUT, Format.class, Format.LEX);
    }
    return layout;
  }
}
