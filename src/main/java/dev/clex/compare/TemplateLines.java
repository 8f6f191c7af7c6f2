package dev.clex.compare;

import static java.util.stream.Collectors.joining;

import dev.clex.Lexer;
import dev.clex.layout.Field;
import dev.clex.layout.Layout;
import dev.clex.layout.Template;
import dev.clex.layout.Template.Segment;
import dev.clex.layout.Template.Slot;
import dev.clex.layout.Template.Words;
import dev.clex.report.Format;
import dev.clex.report.TemplateFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a listing by the templates that would write it. Our own listing is read in the same way, so
 * where a line could be cut in several ways, both sides are cut alike.
 */
final class TemplateLines {
  /** Of a longer line only both ends are read, since each field may have to try every length. */
  private static final int LONGEST = 240;

  private static final int MOST_FREE_FIELDS = 3;

  /** A template as a pattern, with a group for each of its fields. */
  private record Shape(Pattern pattern, List<Slot> slots) {}

  private final Layout.Templates templates;
  private final Shape token;
  private final Shape error;
  private final List<Shape> footers = new ArrayList<>();

  /** Whether a malformed token's line can be told from another's. */
  private final boolean errorsDiffer;

  /** Of two templates that fit, the one with more words of its own is meant. */
  private final boolean errorWins;

  TemplateLines(Layout.Templates templates) throws IOException {
    this.templates = templates;
    this.token = shapeOf(templates.token());
    this.error = shapeOf(templates.error());
    this.errorsDiffer = !hidesErrors() && !error.pattern.pattern().equals(token.pattern.pattern());
    this.errorWins = wordsIn(templates.error()) > wordsIn(templates.token());
    for (Template footer : templates.footers()) {
      footers.add(shapeOf(footer));
    }
  }

  private static Shape shapeOf(Template template) throws IOException {
    StringBuilder regex = new StringBuilder("[ \\t]*+");
    List<Slot> slots = new ArrayList<>();
    int free = 0;
    for (Segment part : template.parts()) {
      if (part instanceof Slot slot) {
        slots.add(slot);
        free += isNumber(slot) || isLabel(slot) ? 0 : 1;
        regex.append(isNumber(slot) ? "(-?\\d{1,9}+)" : isLabel(slot) ? "(\\S+?)" : "(.*?)");
        regex.append(slot.width() > 0 ? "[ \\t]*+" : "");
      } else if (((Words) part).text().indexOf('\n') >= 0) {
        throw new IOException("a template of several lines cannot be read back");
      } else {
        String words = ((Words) part).text();
        words
            .codePoints()
            .filter(c -> c > ' ')
            .forEach(c -> regex.append("[ \\t]*+").append(Pattern.quote(Character.toString(c))));
        regex.append(words.isBlank() ? "(?>[ \\t]++|(?<=[ \\t])|$)" : "[ \\t]*+");
      }
    }
    if (free > MOST_FREE_FIELDS) {
      throw new IOException(
          "a template with more than " + MOST_FREE_FIELDS + " fields of text cannot be read back");
    }
    return new Shape(Pattern.compile(regex + "[ \\t]*+", Pattern.DOTALL), slots);
  }

  private static boolean isLabel(Slot slot) {
    return slot.field() == Field.NAME || slot.field() == Field.CATEGORY;
  }

  private static boolean isNumber(Slot slot) {
    return switch (slot.field()) {
      case TEXT, INNER, VALUE, NAME, CATEGORY, PATH, FAULT -> false;
      default -> true;
    };
  }

  /** Tells whether a malformed token has no line. */
  boolean hidesErrors() {
    return templates.error().parts().isEmpty();
  }

  /** Reads a listing: its footers from the bottom up, then its tokens. */
  Submission read(List<String> lines) {
    Submission listing =
        new Submission(
            Format.TEXT, this, new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    int end = lines.size();
    for (int i = footers.size() - 1; i >= 0; i--) {
      while (end > 0 && lines.get(end - 1).isBlank()) {
        end--;
      }
      Matcher footer =
          footers.get(i).pattern.matcher(end == 0 ? "" : shortened(lines.get(end - 1)));
      if (end > 0 && footer.matches()) {
        addTotals(footers.get(i), footer, end--, listing.totals());
      }
    }
    for (int i = 0; i < end; i++) {
      String text = shortened(lines.get(i));
      Line line = text.isBlank() ? null : token(text, i + 1);
      if (line != null) {
        listing.tokens().add(line);
      } else if (!text.isBlank() && !listing.tokens().isEmpty()) {
        listing.unreadable().add(new Line("", text, 0, 0, i + 1));
      }
    }
    return listing;
  }

  /** Returns our own listing of a source: a line for each token that has one, and the totals. */
  Submission ours(Lexer source) throws IOException {
    TemplateFormat format =
        TemplateFormat.of(templates.token().toString()).withErrors(templates.error().toString());
    StringBuilder tokens = new StringBuilder();
    format.write(source, tokens);
    format = TemplateFormat.of("");
    for (Template footer : templates.footers()) {
      format = format.withFooter(footer.toString());
    }
    StringBuilder totals = new StringBuilder();
    format.write(source, totals);
    Submission ours = read(totals.toString().lines().toList());
    ours.tokens().clear();
    for (String text : tokens.toString().lines().toList()) {
      Line line = token(shortened(text), 0);
      ours.tokens().add(line != null ? line : new Line("", text, 0, 0, 0));
    }
    return ours;
  }

  private static String shortened(String line) {
    return line.length() <= LONGEST
        ? line
        : line.substring(0, LONGEST / 2) + line.substring(line.length() - LONGEST / 2);
  }

  private static void addTotals(
      Shape footer, Matcher found, int number, Map<String, Submission.Total> totals) {
    for (int i = 0; i < footer.slots.size(); i++) {
      Slot slot = footer.slots.get(i);
      if (isNumber(slot)) {
        String label =
            slot.counted().isEmpty()
                ? slot.field().toString()
                : slot.counted().stream().map(Object::toString).collect(joining("+"));
        totals.put(
            "{" + label + "}",
            new Submission.Total(label, Long.parseLong(found.group(i + 1)), number));
      }
    }
  }

  private @Nullable Line token(String text, int number) {
    Line asError = errorsDiffer ? line(error, true, text, number) : null;
    Line asToken = line(token, false, text, number);
    return asError != null && (asToken == null || errorWins) ? asError : asToken;
  }

  private static int wordsIn(Template template) {
    return template.parts().stream()
        .mapToInt(part -> part instanceof Words words ? words.text().strip().length() : 0)
        .sum();
  }

  private static @Nullable Line line(Shape shape, boolean malformed, String text, int number) {
    Matcher found = shape.pattern.matcher(text);
    if (!found.matches()) {
      return null;
    }
    Map<Field, String> fields = new EnumMap<>(Field.class);
    for (int i = 0; i < shape.slots.size(); i++) {
      fields.putIfAbsent(shape.slots.get(i).field(), found.group(i + 1));
    }
    String label = malformed ? Line.ERROR : joined(fields, Field.CATEGORY, Field.NAME, Field.CODE);
    String spelling = joined(fields, Field.TEXT, Field.INNER, Field.VALUE);
    return new Line(
        label,
        "",
        fields.getOrDefault(Field.TEXT, spelling.isEmpty() ? label : spelling),
        Math.max(0, Integer.parseInt(fields.getOrDefault(Field.LINE, "0"))),
        Math.max(0, Integer.parseInt(fields.getOrDefault(Field.COLUMN, "0"))),
        joined(fields, Field.END_LINE, Field.END_COLUMN),
        number);
  }

  private static String joined(Map<Field, String> fields, Field... wanted) {
    return Stream.of(wanted).filter(fields::containsKey).map(fields::get).collect(joining(" "));
  }

  @Override
  public String toString() {
    return templates.token().toString();
  }
}
