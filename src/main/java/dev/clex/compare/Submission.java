package dev.clex.compare;

import dev.clex.report.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Another lexer's output, as it was read.
 *
 * @param template what takes the place of the layout, if anything does
 * @param unreadable the lines between tokens that are none, with an empty label
 * @param totals the figures below the tokens, by their {@link Line#plain} labels
 */
record Submission(
    Format layout,
    @Nullable TemplateLines template,
    List<Line> tokens,
    List<Line> unreadable,
    Map<String, Total> totals) {
  record Total(String label, long value, int number) {}

  private static final Pattern COLOUR = Pattern.compile("\033\\[[0-9;]{0,20}m");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)\\W{0,40}+(statistic|lexical analysis finished|symbol table).*");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)[\\s*\\[]*+([a-z][a-z_ ]*+)[\\]:：=\\s]*+(\\d{1,18})\\s*+");

  /** What a prompt or a build tool prints in square brackets is no token of the lex layout. */
  private static final Pattern NO_LABEL =
      Pattern.compile("(?i)\\s*(info|warn|warning|debug|running|done)\\s*");

  /** The lines that tell the layout. */
  private static final int SAMPLE = 400;

  /**
   * Reads a listing in the given layout, or else in the one that most of its lines have.
   *
   * @throws IOException if that does not tell the layout
   */
  static Submission read(String text, @Nullable Format stated, boolean mayBeEmpty)
      throws IOException {
    List<String> lines = text.lines().toList();
    Format layout = stated != null ? stated : detect(lines, mayBeEmpty);
    Submission listing =
        new Submission(layout, null, new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    List<Line> others = new ArrayList<>();
    boolean inSummary = false;
    for (int i = 0; i < lines.size(); i++) {
      Line token = inSummary ? null : parse(layout, lines.get(i), i + 1);
      if (token != null) {
        // What stands above the first token is a title or a prompt.
        listing.unreadable.addAll(listing.tokens.isEmpty() ? List.of() : others);
        others.clear();
        listing.tokens.add(token);
      } else if (!lines.get(i).isBlank()) {
        String line = COLOUR.matcher(lines.get(i)).replaceAll("");
        others.add(new Line("", line, 0, 0, i + 1));
        inSummary |= !listing.tokens.isEmpty() && SUMMARY.matcher(line).matches();
      }
    }
    // The coded layout ends with a symbol table, whose names are no totals.
    listing.totals.putAll(totals(layout == Format.CODED ? List.of() : others));
    return listing;
  }

  /** Returns what {@code --layout} would take for it. */
  String layoutName() {
    return template != null ? template.toString() : layout.toString();
  }

  static Map<String, Total> totals(List<Line> lines) {
    Map<String, Total> totals = new LinkedHashMap<>();
    for (Line line : lines) {
      Matcher total = TOTAL.matcher(line.text());
      if (total.matches()) {
        String label = total.group(1).strip();
        totals.putIfAbsent(
            Line.plain(label), new Total(label, Long.parseLong(total.group(2)), line.number()));
      }
    }
    return totals;
  }

  private static @Nullable Line parse(Format layout, String raw, int number) {
    boolean coloured = layout != Format.TSV && raw.indexOf('\033') >= 0;
    Line token = Layouts.read(layout, coloured ? COLOUR.matcher(raw).replaceAll("") : raw, number);
    return token != null && layout == Format.LEX && NO_LABEL.matcher(token.label()).matches()
        ? null
        : token;
  }

  /** A token's text may hold tabs, so tsv wins a line from another layout only with our kinds. */
  private static int layoutOf(String line) {
    int found = -1;
    for (int i = 0; i < Layouts.ALL.size(); i++) {
      Line token = parse(Layouts.ALL.get(i), line, 0);
      if (token != null && (found < 0 || Expected.isOurKind(token.kind()))) {
        found = i;
      }
    }
    return found;
  }

  private static Format detect(List<String> lines, boolean mayBeEmpty) throws IOException {
    int[] votes = new int[Layouts.ALL.size()];
    int most = 0;
    for (int i = 0; i < lines.size() && most < SAMPLE; i++) {
      int layout = layoutOf(lines.get(i));
      if (layout >= 0) {
        most = Math.max(most, ++votes[layout]);
      }
    }
    List<Format> likely = new ArrayList<>();
    for (int layout = 0; layout < votes.length; layout++) {
      if (2 * votes[layout] > most) {
        likely.add(Layouts.ALL.get(layout));
      }
    }
    if (likely.size() == 1) {
      return likely.get(0);
    } else if (likely.isEmpty() && (mayBeEmpty || lines.stream().allMatch(String::isBlank))) {
      return Format.NAMED;
    }
    throw new IOException(
        likely.isEmpty()
            ? "no line is a token in any of the layouts " + Layouts.ALL + "; --layout names one"
            : "the layout is ambiguous, it may be any of " + likely + "; --layout settles it");
  }
}
