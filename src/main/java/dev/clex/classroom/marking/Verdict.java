package dev.clex.classroom.marking;

import dev.clex.Lexer;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.CaretExcerpt;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the check of one listing found.
 *
 * @param layout what {@code --layout} would take for it
 * @param inferred whether that is a template which clex found
 * @param tokens how many tokens the listing should have
 * @param agreeing how many of those it has right
 * @param rightWith the options under which all its tokens would be right, if there are such
 * @param notes what is no mistake but should be said, in sentences that are fit for a terminal
 */
public record Verdict(
    String layout,
    boolean inferred,
    int tokens,
    int agreeing,
    List<Mistake> mistakes,
    Optional<String> rightWith,
    List<String> notes) {
  /** Returns it with one more mistake: a total comes last, and any other first. */
  Verdict with(Mistake mistake) {
    List<Mistake> all = new ArrayList<>(mistakes);
    all.add(mistake.type() == Mistake.Sort.WRONG_TOTAL ? all.size() : 0, mistake);
    return new Verdict(layout, inferred, tokens, agreeing, all, rightWith, notes);
  }

  /** Returns the notes, with those on the layout and the options. */
  public List<String> remarks() {
    List<String> all = new ArrayList<>();
    if (inferred) {
      all.add("read as --layout " + forShell(layout));
    }
    all.addAll(notes);
    rightWith.ifPresent(options -> all.add("the listing would be right " + options));
    return all;
  }

  /** Double quotes serve on Windows too, but only where no shell would act on what they hold. */
  private static String forShell(String word) {
    return word.matches("(?:[^\"$`!%\\\\]|\\\\[tn])*+")
        ? '"' + word + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Returns the words for how much is right. */
  public String summary() {
    return agreeing + " of " + tokens + " tokens agree";
  }

  /** Shows the first mistakes for a person. */
  public String render(String name, Lexer source, int most, boolean colour) {
    StringBuilder out = new StringBuilder();
    for (Mistake mistake : first(most)) {
      Position start = mistake.start().orElse(null);
      String where =
          start == null ? name + ":" + mistake.listingLine() : source.name() + ":" + start;
      out.append(AnsiStyle.BOLD.apply(Printable.of(where) + ":", colour)).append(' ');
      out.append(mistake.message());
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
    if (mistakes.size() > most) {
      out.append(Printable.count(mistakes.size() - most, "more mistake"));
      out.append(" not shown; --max-faults raises the limit\n");
    }
    remarks().forEach(note -> out.append("note: ").append(note).append('\n'));
    out.append(Printable.of(name));
    out.append(inferred ? ": " : " (" + Printable.of(layout) + " layout): ");
    return out
        + (mistakes.isEmpty() ? AnsiStyle.GREEN : AnsiStyle.RED).apply(summary(), colour)
        + "\n";
  }

  /** Returns the same for a script. */
  public Json json(String name, int most) {
    Json object = new Json().with("listing", name).with("ok", mistakes.isEmpty());
    object.with("layout", layout).with("tokens", tokens).with("agreeing", agreeing);
    rightWith.ifPresent(options -> object.with("right", options));
    if (!notes.isEmpty()) {
      object.with("notes", notes);
    }
    object.with("mistakes", first(most).stream().map(Verdict::json).toList());
    return object.with("omitted", Math.max(0, mistakes.size() - most));
  }

  private static Json json(Mistake mistake) {
    Json object = new Json().with("kind", mistake.type());
    mistake.start().ifPresent(at -> object.with("line", at.line()).with("column", at.column()));
    object.with("listing_line", mistake.listingLine()).with("count", mistake.count());
    return object.with("message", mistake.message());
  }

  private List<Mistake> first(int most) {
    return mistakes.subList(0, Math.min(most, mistakes.size()));
  }
}
