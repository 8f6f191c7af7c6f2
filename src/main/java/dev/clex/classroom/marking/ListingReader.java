package dev.clex.classroom.marking;

import dev.clex.classroom.marking.LineShape.Cut;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a listing by templates. */
final class ListingReader {
  /** The tokens of a longer text are kept packed. */
  private static final int PACKED = 100_000;

  private final Lexemes ours;
  private final @Nullable FixedLayout fixed;
  private final Stencil token;
  private final @Nullable Stencil error;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<Labels, Labels> labels = new HashMap<>();
  private final Scales scales;
  private final Map<TemplateField, String> heading = new EnumMap<>(TemplateField.class);
  private boolean keepsCells;

  /** The last line that a record above it has taken. */
  private int taken;

  /** Reads a layout that clex knows. */
  ListingReader(Lexemes ours, FixedLayout layout) {
    Template forErrors = layout.error();
    this.ours = ours;
    this.fixed = layout;
    this.token = Stencil.of(layout.token(), false, ours.longest());
    this.error = forErrors == null ? null : Stencil.of(forErrors, false, ours.longest());
    this.scales = new Scales(ours, layout, token);
  }

  /** Reads a student's own layout. */
  ListingReader(Lexemes ours, Template template) {
    this.ours = ours;
    this.fixed = null;
    this.token = Stencil.of(template, true, ours.longest());
    this.error = null;
    this.scales = new Scales(ours, null, token);
  }

  ListingReader keepingCells() {
    keepsCells = true;
    return this;
  }

  /** Reads all lines but some. */
  Readout read(ListingText text, BitSet passed) {
    if (fixed == null) {
      scales.learn(readOnce(text.sample(passed), new BitSet()).tokens());
    }
    return readOnce(text, passed);
  }

  /** Reads without learning the labels first, which is good enough to rank templates. */
  Readout readOnce(ListingText text, BitSet passed) {
    Readout reading = new Readout(text, text.length() > PACKED);
    heading.clear();
    taken = 0;
    boolean ended = false;
    for (int number = 1; number <= text.count(); number++) {
      String line = fixed != null && fixed.isData() ? text.raw(number) : text.line(number);
      if (number > taken
          && !passed.get(number)
          && !ListingText.trim(line).isEmpty()
          && (ended || !readLine(line, number, reading))) {
        reading.asides().set(number);
        ended |= fixed != null && !reading.tokens().isEmpty() && Totals.begin(line);
      }
    }
    return reading;
  }

  /** Tells whether the line is one of the layout's. */
  private boolean readLine(String line, int number, Readout reading) {
    if (fixed != null && fixed.isJson()) {
      Map<TemplateField, String> members = JsonLine.members(line);
      return members != null && add(members, false, List.of(), number, reading);
    }
    Cut cut = token.repeats() ? null : token.body().cutWhole(line, scales.of(token.body()));
    if (error != null) {
      // Of two templates that fit, the one with more words of its own is meant.
      Cut asError = error.body().cutWhole(line, scales.ofText(error.body()));
      if (asError != null
          && (cut == null || error.body().fixedLength() > token.body().fixedLength())) {
        return add(error.body(), asError, true, number, reading);
      }
    }
    for (LineShape shape : token.headings()) {
      Cut above = shape.cutWhole(line, cells -> cells.length > 0 && cells[0].isEmpty() ? -1 : 0);
      if (above != null
          && (shape.cellOf(TemplateField.ANY, TemplateField.NAME, TemplateField.CATEGORY) < 0
              || !isSure(cut))) {
        keep(shape, above, heading);
        return true;
      }
    }
    if (token.repeats()) {
      return readSeveral(line, number, reading);
    }
    Cut joined = isSure(cut) ? null : cutJoined(line, number, reading.text());
    cut = joined != null ? joined : cut;
    cut = isSure(cut) || !scales.hasLearnt() ? cut : cutCrammed(line, cut);
    if (cut != null) {
      readBelow(Math.max(number, taken), reading.text());
      return add(token.body(), cut, false, number, reading);
    }
    LineShape bare = token.bare();
    Cut labelOnly = bare == null ? null : bare.cutWhole(line, cells -> 0);
    if (bare == null || labelOnly == null) {
      return false;
    }
    reading.bare().set(number);
    return add(bare, labelOnly, false, number, reading);
  }

  /** Returns a better cut in which a cell touches the next, or else the given one. */
  private @Nullable Cut cutCrammed(String line, @Nullable Cut loose) {
    Cut cut = token.body().cutCrammed(line, scales.of(token.body()));
    if (cut == null || (loose != null && cut.weight() <= loose.weight())) {
      return loose;
    }
    boolean quoted =
        cut.cells().stream().anyMatch(cell -> cell.endsWith("\"") && ours.keyOf(cell) != null);
    return isSure(cut) || quoted ? cut : loose;
  }

  /** A string that is listed as its value may run over several lines. */
  private @Nullable Cut cutJoined(String line, int number, ListingText text) {
    String joined = line;
    for (int last = number + 1;
        last <= Math.min(text.count() + 1, number + ours.mostLineEnds());
        last++) {
      joined += "\\n" + (last > text.count() ? "" : text.line(last));
      Cut cut = token.body().cutWhole(joined, scales.of(token.body()));
      String cell =
          cut == null ? "" : cut.cells().get(Math.max(0, token.body().cellOf(Stencil.TEXTS)));
      // Any text that begins as a directive does is sure, so that alone says nothing here.
      if (isSure(cut)
          && cell.contains("\\n")
          && (!cell.startsWith("#") || ours.keyOf(cell) != null)) {
        taken = last;
        return cut;
      }
    }
    return null;
  }

  /** Reads the fields that stand on the lines below a token's text. */
  private void readBelow(int number, ListingText text) {
    int next = number + 1;
    for (LineShape shape : token.below()) {
      shape.fields.forEach(heading::remove);
      for (int at = next; at <= Math.min(text.count(), number + RecordLines.REACH); at++) {
        Cut cut = shape.cutWhole(text.line(at), cells -> 0);
        if (cut != null) {
          keep(shape, cut, heading);
          taken = at;
          next = at + 1;
          break;
        }
      }
    }
  }

  private static boolean isSure(@Nullable Cut cut) {
    return cut != null && cut.weight() >= LineShape.SURE;
  }

  private boolean readSeveral(String line, int number, Readout reading) {
    LineShape head = token.head();
    int at = head == null ? 0 : readHead(head, line);
    int before = reading.tokens().size();
    boolean whole = true;
    while (at < line.length()) {
      LineShape shape = token.body();
      Cut cut = shape.cutOne(line, at, scales.of(shape));
      LineShape bare = token.bare();
      Cut labelOnly = bare == null || isSure(cut) ? null : bare.cutOne(line, at, scales.of(bare));
      if (bare != null && labelOnly != null && (cut == null || labelOnly.end() < cut.end())) {
        shape = bare;
        cut = labelOnly;
      }
      if (cut != null && cut.end() > at) {
        add(shape, cut, false, number, reading);
        at = cut.end();
      } else {
        int next = token.body().nextStart(line, at);
        whole &= line.substring(at, next).chars().noneMatch(Character::isLetterOrDigit);
        at = next;
      }
      at = LineShape.pastSeparator(line, at);
    }
    return whole && reading.tokens().size() > before;
  }

  /** Returns where the records begin. A line with no head goes on with the line before. */
  private int readHead(LineShape head, String line) {
    for (int end = 1; end <= Math.min(line.length(), 40); end++) {
      boolean inNumber = end < line.length() && Character.isDigit(line.charAt(end));
      Cut cut =
          inNumber
              ? null
              : head.cutWhole(line.substring(0, end), cells -> cells[0].isEmpty() ? -1 : 0);
      if (cut != null) {
        keep(head, cut, heading);
        return end;
      }
    }
    return 0;
  }

  private static void keep(LineShape shape, Cut cut, Map<TemplateField, String> fields) {
    for (int i = shape.fields.size() - 1; i >= 0; i--) {
      fields.put(shape.fields.get(i), cut.cells().get(i));
    }
  }

  private boolean add(LineShape shape, Cut cut, boolean malformed, int number, Readout reading) {
    Map<TemplateField, String> fields = new EnumMap<>(heading);
    keep(shape, cut, fields);
    String label = fields.getOrDefault(TemplateField.NAME, "");
    if (shape == token.bare() && Lexemes.isNumber(label) && ours.uses(label) > 0) {
      // As <60> does beside <id, 1>, a number stands for itself.
      fields.remove(TemplateField.NAME);
      fields.put(TemplateField.TEXT, label);
    }
    List<String> cells = new ArrayList<>();
    if (keepsCells && shape == token.body()) {
      cells.addAll(
          token.head() == null
              ? List.of()
              : List.of(heading.getOrDefault(TemplateField.INDEX, "")));
      cells.addAll(cut.cells());
    }
    return add(fields, malformed, List.copyOf(cells), number, reading);
  }

  private boolean add(
      Map<TemplateField, String> fields,
      boolean malformed,
      List<String> cells,
      int number,
      Readout to) {
    Labels said =
        new Labels(
            fields.getOrDefault(TemplateField.CATEGORY, ""),
            fields.getOrDefault(TemplateField.NAME, ""),
            fields.getOrDefault(TemplateField.CODE, ""));
    String value = fields.getOrDefault(TemplateField.VALUE, "");
    String text =
        ours.plain(
            fields.getOrDefault(
                TemplateField.TEXT, fields.getOrDefault(TemplateField.INNER, value)));
    boolean beside =
        fields.containsKey(TemplateField.TEXT) || fields.containsKey(TemplateField.INNER);
    if (fixed != null) {
      text = fixed.hasText(malformed) ? fixed.textOf(text, said.name()) : said.toString();
      said = malformed ? Labels.named(Labels.ERROR) : said;
    }
    String key = ours.keyOf(text);
    String shared =
        key != null && key.equals(text) ? key : texts.computeIfAbsent(text, same -> same);
    String line = fields.get(TemplateField.LINE);
    return to.tokens()
        .add(
            new Listed(
                labels.computeIfAbsent(said, same -> same),
                shared,
                key == null ? shared : key,
                beside ? texts.computeIfAbsent(value, same -> same) : "",
                "".equals(line) ? Listed.SAME_LINE : place(line),
                place(fields.get(TemplateField.COLUMN)),
                place(fields.get(TemplateField.END_LINE)),
                place(fields.get(TemplateField.END_COLUMN)),
                number,
                cells));
  }

  private static int place(@Nullable String cell) {
    return cell == null ? Listed.ABSENT : Math.max(0, Integer.parseInt(cell));
  }
}
