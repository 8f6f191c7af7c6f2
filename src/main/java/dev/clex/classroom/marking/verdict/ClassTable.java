package dev.clex.classroom.marking.verdict;

import static java.util.stream.Collectors.joining;

import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The report on a whole class: a row for each listing, with its result and first mistake. */
public final class ClassTable {
  /** The columns of {@link #rows}. */
  public static final List<String> COLUMNS =
      List.of(
          "listing,result,tokens,agreeing,mistakes,line,column,kind,message,layout,notes,score"
              .split(",", -1));

  private final List<List<Object>> rows = new ArrayList<>();
  private final TextTable table =
      new TextTable("llrrrl")
          .row("listing", "result", "score", "agree", "mistakes", "first mistake");
  private int right;
  private int unsure;

  /** Starts with no row. */
  public ClassTable() {}

  /**
   * Adds a listing that was marked. A doubt, or a likely mix-up, says more than a first mistake.
   */
  public void add(String name, Verdict verdict) {
    Optional<Mistake> first = verdict.mistakes().stream().findFirst();
    Optional<Position> at = first.flatMap(Mistake::start);
    Optional<String> instead =
        verdict
            .doubt()
            .or(() -> Optional.of(Note.of(Note.Type.OTHER_FILE)).filter(verdict.notes()::contains))
            .map(Wording.COMMAND::of);
    rows.add(
        List.of(
            name,
            verdict.result().toString(),
            verdict.tokens(),
            verdict.agreeing(),
            verdict.mistakes().size(),
            at.<Object>map(Position::line).orElse(""),
            at.<Object>map(Position::column).orElse(""),
            first.map(mistake -> mistake.type().toString()).orElse(""),
            instead.or(() -> first.map(Mistake::message)).orElse(""),
            verdict.layout(),
            verdict.notes().stream().map(Wording.COMMAND::of).collect(joining(". ")),
            verdict.score()));
    String place = at.map(position -> position + ": ").orElse("");
    String shown =
        instead
            .or(() -> first.map(mistake -> place + mistake.message() + " [" + mistake.type() + "]"))
            .orElse(
                verdict.notes().stream()
                    .map(note -> "note: " + Wording.fact(note))
                    .collect(joining("; ")));
    table.row(
        name,
        verdict.result(),
        verdict.score(),
        verdict.agreeing() + "/" + verdict.tokens(),
        verdict.mistakes().size(),
        shown);
    right += verdict.result() == Verdict.Result.RIGHT ? 1 : 0;
    unsure += verdict.result() == Verdict.Result.UNSURE ? 1 : 0;
  }

  /** Adds a listing that could not be read, with the cause in full and in short. */
  public void addUnread(String name, String cause, String brief) {
    rows.add(List.of(name, "unread", "", "", "", "", "", "", cause, "", "", ""));
    table.row(name, "unread", "-", "-", "-", brief);
  }

  /** Returns the rows for a spreadsheet. */
  public List<List<Object>> rows() {
    return rows;
  }

  /** Returns the table for a person. */
  @Override
  public String toString() {
    return table
        + "\n"
        + right
        + " of "
        + Printable.count(rows.size(), "listing")
        + " right"
        + (unsure > 0 ? ", " + unsure + " not sure\n" : "\n");
  }
}
