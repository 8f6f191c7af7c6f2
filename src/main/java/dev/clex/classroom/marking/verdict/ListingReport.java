package dev.clex.classroom.marking.verdict;

import dev.clex.Lexer;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.CaretExcerpt;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import dev.clex.token.Position;
import java.util.List;

/**
 * The report on one listing, for a person or a script.
 *
 * @param most how many mistakes to show
 */
public record ListingReport(String name, Verdict verdict, int most) {
  /** Shows each mistake under its line of the source. */
  public String text(Lexer source, boolean colour) {
    StringBuilder out = new StringBuilder();
    for (Mistake mistake : shown()) {
      Position start = mistake.start().orElse(null);
      String where =
          start == null ? name + ":" + mistake.listingLine() : source.name() + ":" + start;
      out.append(AnsiStyle.BOLD.apply(Printable.of(where) + ":", colour))
          .append(' ')
          .append(mistake.message());
      if (mistake.count() > 1) {
        out.append(" (").append(mistake.count()).append(" times; this is the first)");
      }
      out.append(" [").append(mistake.type()).append("]\n");
      if (start != null) {
        CaretExcerpt excerpt = new CaretExcerpt(source.text(), start.offset(), mistake.endOffset());
        out.append(excerpt.render(Integer.toString(start.line()), AnsiStyle.RED, colour));
        if (mistake.listingLine() > 0) {
          out.append("      = see line ").append(mistake.listingLine()).append(" of the listing\n");
        }
      }
    }
    if (omitted() > 0) {
      out.append(Printable.count(omitted(), "more mistake"))
          .append(" not shown; --max-faults raises the limit\n");
    }
    if (verdict.inferred()) {
      out.append("note: read as --layout ").append(Wording.forShell(verdict.layout())).append('\n');
    }
    Wording.COMMAND.of(verdict).forEach(note -> out.append("note: ").append(note).append('\n'));
    out.append(
        Printable.of(name + (verdict.inferred() ? "" : " (" + verdict.layout() + " layout)")));
    AnsiStyle style =
        switch (verdict.result()) {
          case RIGHT -> AnsiStyle.GREEN;
          case WRONG -> AnsiStyle.RED;
          case UNSURE -> AnsiStyle.BOLD;
        };
    return out + ": " + style.apply(verdict.summary(), colour) + "\n";
  }

  /** Returns the same for a script. */
  public Json json() {
    Json object =
        new Json().with("listing", name).with("ok", verdict.result() == Verdict.Result.RIGHT);
    object
        .with("result", verdict.result())
        .with("score", verdict.score())
        .with("layout", verdict.layout());
    object
        .with("extra", verdict.extra())
        .with("tokens", verdict.tokens())
        .with("agreeing", verdict.agreeing());
    verdict.rightWith().ifPresent(other -> object.with("right", Wording.COMMAND.of(other)));
    if (!verdict.notes().isEmpty()) {
      object.with("notes", verdict.notes().stream().map(Wording.COMMAND::of).toList());
    }
    return object
        .with("mistakes", shown().stream().map(ListingReport::json).toList())
        .with("omitted", omitted());
  }

  private static Json json(Mistake mistake) {
    Json object = new Json().with("kind", mistake.type());
    mistake.start().ifPresent(at -> object.with("line", at.line()).with("column", at.column()));
    object.with("listing_line", mistake.listingLine()).with("count", mistake.count());
    return object.with("message", mistake.message());
  }

  private List<Mistake> shown() {
    return verdict.mistakes().stream().limit(most).toList();
  }

  private int omitted() {
    return Math.max(0, verdict.mistakes().size() - most);
  }
}
