package dev.clex.classroom.marking;

import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The report on a whole class: a row for each listing, with its agreement and first mistake. */
public final class ClassTable {
  /** The columns of {@link #rows}. */
  public static final List<String> COLUMNS =
      List.of(
          "listing",
          "result",
          "tokens",
          "agreeing",
          "mistakes",
          "line",
          "column",
          "kind",
          "message",
          "layout",
          "notes");

  private final List<List<Object>> rows = new ArrayList<>();
  private final TextTable table =
      new TextTable("lrrl").row("listing", "agree", "mistakes", "first mistake");
  private int right;

  /** Starts with no row. */
  public ClassTable() {}

  /** Adds a listing that was marked. */
  public void add(String name, Verdict verdict) {
    List<Mistake> mistakes = verdict.mistakes();
    Optional<Mistake> first = mistakes.stream().findFirst();
    Optional<Position> at = first.flatMap(Mistake::start);
    String words = first.map(Mistake::message).orElse("");
    boolean foreign = verdict.notes().contains(Notes.OTHER_FILE);
    rows.add(
        List.of(
            name,
            first.isEmpty() ? "right" : "wrong",
            verdict.tokens(),
            verdict.agreeing(),
            mistakes.size(),
            at.<Object>map(Position::line).orElse(""),
            at.<Object>map(Position::column).orElse(""),
            first.map(mistake -> mistake.type().toString()).orElse(""),
            foreign ? Notes.OTHER_FILE : words,
            verdict.layout(),
            String.join(". ", verdict.notes())));
    String shown =
        first
            .map(
                mistake ->
                    at.map(place -> place + ": ").orElse("") + words + " [" + mistake.type() + "]")
            .orElse(
                verdict.notes().stream()
                    .map(note -> "note: " + note.split(", as |;", 2)[0])
                    .collect(Collectors.joining("; ")));
    table.row(
        name,
        verdict.agreeing() + "/" + verdict.tokens(),
        mistakes.size(),
        foreign ? Notes.OTHER_FILE : shown);
    right += first.isEmpty() ? 1 : 0;
  }

  /** Adds one that could not be read. */
  public void addUnread(String name, String cause) {
    rows.add(List.of(name, "unread", "", "", "", "", "", "", cause, "", ""));
    table.row(name, "-", "-", "not read: " + cause.split("[,;]", 2)[0]);
  }

  /** Returns the rows for a spreadsheet. */
  public List<List<Object>> rows() {
    return rows;
  }

  /** Returns the table for a person. */
  @Override
  public String toString() {
    return table + "\n" + right + " of " + Printable.count(rows.size(), "listing") + " right\n";
  }
}
