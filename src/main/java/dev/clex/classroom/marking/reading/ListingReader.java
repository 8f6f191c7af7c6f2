package dev.clex.classroom.marking.reading;

import dev.clex.classroom.marking.reading.LinePattern.Cut;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.core.layout.BuiltInLayout;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a listing as records. One thread uses it. */
public final class ListingReader {
  /** How far from the line of a record's text its other lines may stand. */
  public static final int REACH = 4;

  private static final int LONGEST_HEAD = 40;

  /** A label with a value after it: {@code T_Int (value = 6)}, or {@code NUM(6)}. */
  static final Pattern VALUED_LABEL = Pattern.compile("(\\w++) ?\\((\\w++ ?[=:] ?)?(.++(?<=\\)))");

  /** The fields that only an answer can judge. */
  private static final Set<TemplateField> REST =
      EnumSet.of(
          TemplateField.OFFSET,
          TemplateField.END_OFFSET,
          TemplateField.PATH,
          TemplateField.FAULT,
          TemplateField.ANY);

  private final SourceTokens tokens;
  private final RecordTemplate main;
  private final List<RecordTemplate> others;
  private final CutScorer scorer;
  private boolean keepsRest;
  private boolean keepsCells;
  private boolean verbatim;

  /** The fields of the record that is being read. Those of a heading hold until the next. */
  private final String[] held;

  /** The last line that a record above it has taken. */
  private int taken;

  /** Reads by the first template, and by each other one the lines that fit it better. */
  public ListingReader(SourceTokens tokens, List<Template> templates) {
    List<RecordTemplate> all =
        templates.stream().map(template -> RecordTemplate.of(template, tokens.longest())).toList();
    this.tokens = tokens;
    this.main = all.get(0);
    this.others = all.subList(1, all.size());
    this.scorer = new CutScorer(tokens, main);
    this.held = new String[main.fields().size()];
  }

  /** Returns the templates by which a layout writes tokens, the usual one first; none for jsonl. */
  public static List<Template> templatesOf(Layout layout) {
    BuiltInLayout builtIn = layout.builtIn();
    Layout.Templates all = builtIn == null ? layout.templates() : builtIn.templates();
    Set<String> seen = new HashSet<>();
    return Stream.ofNullable(all)
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each.token(), each.error()),
                    new TreeMap<>(each.special()).values().stream()))
        .filter(template -> !template.parts().isEmpty() && seen.add(template.toString()))
        .toList();
  }

  /** Has each record need its text, exactly as it stands. */
  public ListingReader verbatim() {
    verbatim = true;
    return this;
  }

  /** Has {@link Content#rest} filled in. */
  public ListingReader keepingRest() {
    keepsRest = true;
    return this;
  }

  /** Has {@link ParsedListing#cells} and {@link ParsedListing#unread} filled in. */
  public ListingReader keepingCells() {
    keepsCells = true;
    return this;
  }

  /** Learns the usual labels from the start of a listing. They show where a label's cell ends. */
  public ListingReader trainedOn(ListingText text, BitSet passed) {
    scorer.learn(read(text.sample(passed), new BitSet()));
    return this;
  }

  /** Takes the usual labels from another listing of the same lexer too. */
  public ListingReader knowing(Set<String> labels) {
    scorer.usualLabels.addAll(labels);
    return this;
  }

  /** Returns the labels that it has learnt. */
  public Set<String> usualLabels() {
    return Set.copyOf(scorer.usualLabels);
  }

  /** Reads all lines but some. */
  public ParsedListing read(ListingText text, BitSet passed) {
    ParsedListing listing = new ParsedListing(text);
    Arrays.fill(held, null);
    taken = 0;
    for (int number = 1; number <= text.count(); number++) {
      String line = text.line(number);
      if (number > taken
          && !passed.get(number)
          && !Lexeme.trim(line).isEmpty()
          && !readLine(line, number, listing)) {
        passOver(line, number, listing);
      }
    }
    return listing;
  }

  private void passOver(String part, int number, ParsedListing listing) {
    listing.otherLines.set(number);
    if (keepsCells) {
      listing.unread.add(part);
    }
  }

  /** Tells whether the line is one of the layout's. */
  private boolean readLine(String line, int number, ParsedListing listing) {
    Cut cut = main.repeats() ? null : whole(main.body(), line);
    if (readByOther(line, cut, number, listing)) {
      return true;
    }
    for (LinePattern heading : main.headings()) {
      Cut above = heading.cutWhole(line, cells -> cells.length > 0 && cells[0].isEmpty() ? -1 : 0);
      if (above != null
          && (heading.cellOf(TemplateField.ANY, TemplateField.NAME, TemplateField.CATEGORY) < 0
              || !isSure(cut))) {
        heading.store(above, held);
        return true;
      }
    }
    if (main.repeats()) {
      return readSeveral(line, number, listing);
    }
    Cut joined = isSure(cut) ? null : cutJoined(line, number, listing.text);
    cut = joined != null ? joined : cut;
    cut = isSure(cut) || !scorer.hasLearnt() ? cut : cutCrammed(line, cut);
    LinePattern pattern = cut != null ? main.body() : verbatim ? null : main.bare();
    cut = cut != null || pattern == null ? cut : pattern.cutWhole(line, cells -> 0);
    if (pattern == null || cut == null) {
      return false;
    }
    readBelow(Math.max(number, taken), listing);
    add(main, pattern, cut, held, number, listing);
    return true;
  }

  private @Nullable Cut whole(LinePattern pattern, String line) {
    return pattern.cutWhole(line, scorer.of(pattern));
  }

  /** Of the templates that fit a line, the one with most words of its own is meant. */
  private boolean readByOther(
      String line, @Nullable Cut asMain, int number, ParsedListing listing) {
    RecordTemplate best = main;
    Cut cut = asMain;
    for (RecordTemplate other : others) {
      Cut rival = whole(other.body(), line);
      if (rival != null && (cut == null || other.rank(rival) > best.rank(cut))) {
        best = other;
        cut = rival;
      }
    }
    if (cut == null || best.equals(main)) {
      return false;
    }
    add(best, best.body(), cut, new String[best.fields().size()], number, listing);
    return true;
  }

  /** Returns a better cut in which a cell touches the next, or else the given one. */
  private @Nullable Cut cutCrammed(String line, @Nullable Cut loose) {
    Cut cut = main.body().cutCrammed(line, scorer.of(main.body()));
    if (cut == null || (loose != null && cut.weight() <= loose.weight())) {
      return loose;
    }
    boolean quoted =
        cut.cells().stream().anyMatch(cell -> cell.endsWith("\"") && tokens.keyOf(cell) != null);
    return isSure(cut) || quoted ? cut : loose;
  }

  /** Reads a literal that is listed as its value, and so runs over several lines. */
  private @Nullable Cut cutJoined(String line, int number, ListingText text) {
    String joined = line;
    for (int last = number + 1;
        last <= Math.min(text.count() + 1, number + tokens.mostLineEnds());
        last++) {
      joined += "\\n" + (last > text.count() ? "" : text.line(last));
      Cut cut = whole(main.body(), joined);
      int at = main.body().cellOf(RecordTemplate.TEXTS);
      String cell = cut == null || at < 0 ? "" : cut.cells().get(at);
      if (isSure(cut) && cell.contains("\\n") && tokens.keyOf(cell) != null) {
        taken = last;
        return cut;
      }
    }
    return null;
  }

  /** Reads the fields that stand on the lines below a record's text. */
  private void readBelow(int number, ParsedListing listing) {
    ListingText text = listing.text;
    for (LinePattern pattern : main.below()) {
      Cut cut = null;
      for (int at = Math.max(number, taken) + 1;
          cut == null && at <= Math.min(text.count(), number + REACH);
          at++) {
        cut = pattern.cutWhole(text.line(at), cells -> 0);
        for (int between = Math.max(number, taken) + 1; cut != null && between < at; between++) {
          passOver(text.line(between), between, listing);
        }
        taken = cut == null ? taken : at;
      }
      pattern.store(cut, held);
    }
  }

  private static boolean isSure(@Nullable Cut cut) {
    return cut != null && cut.weight() >= LinePattern.SURE;
  }

  private boolean readSeveral(String line, int number, ParsedListing listing) {
    if (tokens.isCommentLine(line.strip())) {
      return true; // A LEX scanner copies what no rule of its own takes.
    }
    int before = listing.size();
    StringBuilder unread = new StringBuilder();
    for (int at = readHead(line); at < line.length(); at = LinePattern.pastSeparator(line, at)) {
      LinePattern pattern = main.body();
      Cut cut = pattern.cutOne(line, at, scorer.of(pattern));
      LinePattern bare = main.bare();
      Cut labelOnly = bare == null || isSure(cut) ? null : bare.cutOne(line, at, scorer.of(bare));
      if (bare != null && labelOnly != null && (cut == null || labelOnly.end() < cut.end())) {
        pattern = bare;
        cut = labelOnly;
      }
      if (cut != null && cut.end() > at) {
        add(main, pattern, cut, held, number, listing);
        at = cut.end();
      } else {
        int next = main.body().nextStart(line, at);
        unread.append(line, at, next);
        at = next;
      }
    }
    if (listing.size() > before && unread.chars().anyMatch(Character::isLetterOrDigit)) {
      passOver(unread.toString(), number, listing);
    }
    return listing.size() > before;
  }

  /** Returns where the records begin. A line with no head goes on with the line before. */
  private int readHead(String line) {
    LinePattern head = main.head();
    for (int end = 1; head != null && end <= Math.min(line.length(), LONGEST_HEAD); end++) {
      boolean inNumber = end < line.length() && Character.isDigit(line.charAt(end));
      Cut cut =
          inNumber
              ? null
              : head.cutWhole(line.substring(0, end), cells -> cells[0].isEmpty() ? -1 : 0);
      if (cut != null) {
        head.store(cut, held);
        return end;
      }
    }
    return 0;
  }

  private void add(
      RecordTemplate template,
      LinePattern pattern,
      Cut cut,
      String[] cells,
      int number,
      ParsedListing listing) {
    template.body().store(null, cells);
    pattern.store(cut, cells);
    Map<TemplateField, String> fields = new EnumMap<>(TemplateField.class);
    StringJoiner rest = new StringJoiner(" ");
    for (int k = 0; k < cells.length; k++) {
      if (cells[k] != null) {
        fields.putIfAbsent(template.fields().get(k), cells[k]);
        rest = keepsRest && REST.contains(template.fields().get(k)) ? rest.add(cells[k]) : rest;
      }
    }
    if (keepsCells) {
      listing.cells.add(Stream.of(cells).map(cell -> Objects.toString(cell, "")).toList());
    }
    if (!others.isEmpty() && listing.labels(fields).equals(Labels.NONE)) {
      fields.put(TemplateField.NAME, template.words());
    }
    boolean bare = pattern.equals(template.bare());
    listing.add(content(fields, rest.toString(), bare, listing), number, fields);
  }

  private Content content(
      Map<TemplateField, String> fields, String rest, boolean bare, ParsedListing listing) {
    String name = fields.getOrDefault(TemplateField.NAME, "");
    String value = fields.getOrDefault(TemplateField.VALUE, "");
    String text = fields.getOrDefault(TemplateField.TEXT, fields.get(TemplateField.INNER));
    Matcher valued = name.endsWith(")") && text != null ? VALUED_LABEL.matcher(name) : null;
    if (valued != null
        && valued.matches()
        && (valued.group(2) != null || valued.group(3).equals(text + ")"))) {
      fields.put(TemplateField.NAME, valued.group(1));
      value = valued.group(3).substring(0, valued.group(3).length() - 1);
    } else if (bare && Lexeme.isDecimal(name)) {
      // As <60> does beside <id, 1>, a number stands for itself.
      text = fields.remove(TemplateField.NAME);
    }
    String plain = verbatim && text != null ? text : tokens.plain(text == null ? value : text);
    String key = Objects.requireNonNullElse(tokens.keyOf(plain), plain);
    return new Content(
        listing.labels(fields),
        key.equals(plain) ? key : plain,
        key,
        text == null ? "" : value,
        rest,
        bare);
  }
}
