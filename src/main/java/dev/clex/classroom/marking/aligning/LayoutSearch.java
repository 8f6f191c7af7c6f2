package dev.clex.classroom.marking.aligning;

import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.reading.ListingReader;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.reading.TemplateCandidates;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a listing's template: the one under which its first lines take the fewest bits, given the
 * source. What a template explains is nearly free, and all else is spelled out.
 */
public final class LayoutSearch {
  /** Templates this many bits apart are about as likely. */
  private static final int MARGIN = 8;

  /** How many templates within the margin are asked for their result. */
  private static final int RIVALS = 3;

  /** The candidates that are worth aligning. */
  private static final int FINALISTS = 10;

  private static final int MOST_FIELDS = 12;

  /** The cost of a mistake or a line that is no token, beside that of its characters. */
  private static final int EVENT = 10;

  private static final Pattern WORD = Pattern.compile("\\w++");

  /**
   * A template that was tried.
   *
   * @param fits whether enough of the listing is the source's tokens under it
   * @param unexplained whether it has a field that may be a label, but does not behave as one
   * @param rivals the templates that cost nearly as little
   */
  public record Trial(
      Template template, double cost, boolean fits, boolean unexplained, List<Template> rivals) {}

  private final SourceTokens tokens;
  private final ListingText sample;
  private final List<String> lines;
  private final Map<String, Trial> tried = new HashMap<>();

  /** Prepares a search on the start of a listing. */
  public LayoutSearch(SourceTokens tokens, ListingText sample) {
    this.tokens = tokens;
    // "Error at line 3" after each line's tokens would pass for a heading, or for more records.
    BitSet reports = new BitSet();
    for (int number = 1; number <= sample.count(); number++) {
      String line = sample.line(number);
      reports.set(number, Vocabulary.lineNamedIn(line) >= 0 && Vocabulary.mentionsError(line));
    }
    boolean few = 2 * reports.cardinality() <= sample.lines().size();
    this.sample = few ? sample.sample(reports) : sample;
    this.lines = this.sample.lines();
  }

  /** Returns the cheapest template, which may not fit. */
  public Trial best() {
    Map<String, Double> rough = new LinkedHashMap<>();
    TemplateCandidates.of(lines, tokens)
        .forEach(candidate -> rough.put(candidate, roughly(Template.forToken(candidate))));
    double lead = Collections.max(rough.values());
    List<String> ranked = new ArrayList<>(rough.keySet());
    ranked.sort(Comparator.comparingDouble(candidate -> -rough.getOrDefault(candidate, 0.0)));
    List<Trial> trials = new ArrayList<>();
    for (String candidate : ranked.subList(0, Math.min(FINALISTS, ranked.size()))) {
      // One that is far behind matters only while nothing fits.
      if (rough.getOrDefault(candidate, 0.0) >= 0.7 * lead
          || trials.stream().noneMatch(Trial::fits)) {
        trials.add(refined(withProvisionalCode(candidate)));
      }
    }
    List<String> upper = lines.subList(0, (3 * lines.size() + 3) / 4);
    if (lacksNames(upper)) {
      TemplateCandidates.withoutTexts(upper)
          .forEach(candidate -> trials.add(refined(withProvisionalCode(candidate))));
    }
    trials.sort(
        Comparator.comparing((Trial trial) -> !trial.fits).thenComparingDouble(Trial::cost));

    Trial best = withNeighbours(trials.get(0));
    // The same template with " ..." reads the same records, so it is no rival.
    Stream<Template> others =
        trials.stream()
            .filter(trial -> trial.fits && trial.cost < best.cost + MARGIN)
            .filter(trial -> !trial.template.toString().startsWith(best.template.toString()))
            .distinct()
            .map(Trial::template);
    List<Template> rivals = Stream.concat(best.rivals.stream(), others).limit(RIVALS).toList();
    return new Trial(best.template, best.cost, best.fits, best.unexplained, rivals);
  }

  /** Tells whether some lines have few of the names with which the source begins. */
  private boolean lacksNames(List<String> upper) {
    Set<String> names = new HashSet<>();
    IntStream.range(0, Math.min(tokens.size(), Math.max(upper.size(), 30)))
        .mapToObj(i -> tokens.get(i).text())
        .filter(tokens::isName)
        .forEach(names::add);
    int all = names.size();
    upper.forEach(line -> WORD.matcher(line).results().forEach(word -> names.remove(word.group())));
    return 2 * names.size() >= all;
  }

  /** Ranks a candidate without aligning: by the variety of the source's texts that it finds. */
  private double roughly(Template candidate) {
    List<TemplateField> fields = TemplateCandidates.fieldsOf(candidate);
    if (fields.size() > MOST_FIELDS) {
      return -1;
    }
    ParsedListing listing =
        new ListingReader(tokens, List.of(candidate)).read(sample, new BitSet());
    Histogram<String> found = new Histogram<>();
    for (int j = 0; j < listing.size(); j++) {
      Content record = listing.get(j);
      found.add(
          record.text().isEmpty() ? record.labels().name().toLowerCase(Locale.ROOT) : record.key());
    }
    // A table of numbers, or of one mark, says less than as many texts of several classes.
    double[] byClass = new double[4];
    for (String key : found.keys()) {
      int group =
          tokens.isName(key) ? 0 : Lexeme.isDecimal(key) ? 1 : WORD.matcher(key).matches() ? 2 : 3;
      byClass[group] += Math.sqrt(Math.min(found.count(key), tokens.uses(key)));
    }
    return Math.pow(Arrays.stream(byClass).map(Math::sqrt).sum(), 2)
        * (1
            + 0.05 * Collections.frequency(fields, TemplateField.INDEX)
            + (fields.contains(TemplateField.NAME) ? 0.1 : 0)
            + 0.002
                * TemplateCandidates.wordsOf(candidate)
                    .replace("...", "")
                    .replace(" ", "")
                    .length());
  }

  /**
   * Records without a text need a label to be aligned: the field of numbers that falls most often.
   */
  private String withProvisionalCode(String candidate) {
    Template template = Template.forToken(candidate);
    List<TemplateField> fields = TemplateCandidates.fieldsOf(template);
    if (fields.contains(TemplateField.NAME) || !fields.contains(TemplateField.INDEX)) {
      return candidate;
    }
    List<List<String>> cells = read(template).cells;
    Comparator<String> byValue =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    List<Long> falls =
        IntStream.range(0, fields.size())
            .filter(cell -> fields.get(cell) == TemplateField.INDEX)
            .mapToObj(
                cell ->
                    IntStream.range(1, cells.size())
                        .filter(
                            j ->
                                byValue.compare(cells.get(j).get(cell), cells.get(j - 1).get(cell))
                                    < 0)
                        .count())
            .toList();
    return candidate.replaceFirst(
        "((?:.*?\\{index}){" + falls.indexOf(Collections.max(falls)) + "}.*?)\\{index}",
        "$1{code}");
  }

  private ParsedListing read(Template template) {
    BitSet none = new BitSet();
    return new ListingReader(tokens, List.of(template))
        .trainedOn(sample, none)
        .keepingCells()
        .read(sample, none);
  }

  private Alignment align(Template template) {
    return LearnedModel.fit(tokens, read(template));
  }

  /** Names a candidate's fields by their roles, and tries the result. */
  private Trial refined(String candidate) {
    Template template = Template.forToken(candidate);
    Alignment alignment = align(template);
    String named =
        alignment.records(Move.MATCH) == 0
            ? candidate
            : new FieldRoles(template, alignment).named();
    return tried.computeIfAbsent(
        named,
        first -> {
          Template renamed = Template.forToken(named);
          return trial(renamed, named.equals(candidate) ? alignment : align(renamed));
        });
  }

  /** Adds each line above or below the text's that makes a template cheaper. */
  private Trial withNeighbours(Trial plain) {
    Alignment alignment = align(plain.template);
    Map<Integer, String> record = new TreeMap<>(Map.of(0, plain.template.toString()));
    Map<Integer, String> fields = NeighbourLines.fields(alignment);
    Trial best = plain;
    for (String line : new LinkedHashSet<>(fields.values())) {
      // The same line stands above and below; on one side it is the next record's.
      Map<Integer, String> before = new TreeMap<>(record);
      for (int distance :
          fields.keySet().stream().filter(key -> line.equals(fields.get(key))).toList()) {
        Map<Integer, String> longer = new TreeMap<>(before);
        longer.put(distance, line);
        Trial trial = refined(String.join("\\n", longer.values()));

        if (trial.fits && trial.cost < best.cost) {
          best = trial;
          record = longer;
        }
      }
    }
    Optional<String> heading =
        best.template.has(TemplateField.LINE)
            ? Optional.empty()
            : NeighbourLines.heading(alignment);
    Trial headed = heading.isEmpty() ? best : refined(heading.get() + "\\n" + best.template);
    return headed.fits && headed.template.has(TemplateField.LINE) ? headed : best;
  }

  private Trial trial(Template template, Alignment alignment) {
    FieldRoles roles = new FieldRoles(template, alignment);
    String words = TemplateCandidates.wordsOf(template);
    int size = words.replace(" ", "").length() + 3 * TemplateCandidates.fieldsOf(template).size();
    double cost = size + roles.cost() + costOfTheRest(alignment);
    boolean labelled = template.has(TemplateField.NAME) || template.has(TemplateField.CODE);
    boolean spare =
        template.has(TemplateField.INDEX)
            || template.has(TemplateField.ANY)
            || (!Vocabulary.isNeutral(words)
                && tokens.distinct().stream().map(Lexeme::tokenClass).distinct().count() > 1);
    boolean mayHideTexts = template.has(TemplateField.ANY) && !roles.hasText();
    return new Trial(
        template,
        cost,
        fits(alignment),
        labelled ? roles.hasUnexplainedNumbers() || mayHideTexts : spare,
        roles.rivalWithin(MARGIN).map(Template::forToken).stream().toList());
  }

  /** Returns the bits of all that is no plain match. A text is spelled out only the first time. */
  private int costOfTheRest(Alignment alignment) {
    ParsedListing listing = alignment.listing();
    Set<String> seen = new HashSet<>();
    ToIntFunction<String> spelling =
        text -> seen.add(text) ? FieldRoles.CHARACTER * text.replaceAll("\\s", "").length() : 0;
    int cost = EVENT * listing.unread.size() + listing.unread.stream().mapToInt(spelling).sum();
    for (Edit edit : alignment.edits()) {
      cost += edit.move() == Move.MISSING ? EVENT + Math.min(edit.sourceCount(), EVENT) : 0;
      for (int k = 0; k < edit.listingCount(); k++) {
        Content record = listing.get(edit.listingStart() + k);
        List<String> cells = listing.cells.get(edit.listingStart() + k);
        cost +=
            switch (edit.move()) {
              case MATCH ->
                  record.text().isEmpty() || record.hasTextOf(tokens.get(edit.sourceStart() + k))
                      ? 0
                      : 1;
              case RECUT -> cells.size() + spelling.applyAsInt(record.labels().toString());
              case NOT_A_TOKEN -> EVENT + spelling.applyAsInt(String.join("", cells));
              default -> 3 * EVENT / 2 + spelling.applyAsInt(String.join("", cells));
            };
      }
    }
    return cost;
  }

  /** Labels alone fit any text, unless they repeat as the tokens do. */
  private boolean fits(Alignment alignment) {
    ParsedListing listing = alignment.listing();
    Set<String> texts = new HashSet<>();
    Histogram<Integer> costs = new Histogram<>();
    alignment.forEachMatch(
        (i, j) -> {
          texts.add(listing.get(j).hasTextOf(tokens.get(i)) ? tokens.get(i).text() : "");
          costs.add(alignment.model().pair(i, j));
        });
    texts.remove("");
    int other = Set.copyOf(listing.unread).size();
    int placed = alignment.records(Move.MATCH, Move.RECUT);
    if (!texts.isEmpty() && placed == tokens.size() && listing.size() + other == placed) {
      return true;
    } else if (texts.size() + alignment.records(Move.RECUT)
        < Math.min(3, tokens.distinct().size())) {
      return 2 * costs.count(0) >= Math.min(listing.size(), tokens.size())
          && 10 * placed >= 9 * Math.min(listing.size(), tokens.size())
          && costs.count(0) > 3
          && listing.size() > other;
    }
    long known =
        IntStream.range(0, listing.size())
            .filter(j -> tokens.uses(listing.get(j).key()) > 0)
            .count();
    return 2 * placed >= Math.min(tokens.size(), listing.size() + other)
        || (5 * known >= 2L * listing.size() && 2 * listing.size() >= other);
  }

  /** Returns the reason to give when no template fits. */
  public Note nothingFits() {
    return lines.isEmpty()
        ? Note.of(Note.Type.NO_LAYOUT, "" + sample.count())
        : Note.of(Note.Type.NO_LAYOUT, "" + sample.count(), lines.get(lines.size() / 2).strip());
  }
}
