package dev.clex.classroom.marking;

import dev.clex.classroom.marking.Alignment.Leg;
import dev.clex.classroom.marking.Alignment.Move;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the template of a listing: the sketch under which most of its first lines are the source's
 * tokens.
 */
final class Inference {
  /** The sketches that are worth aligning. */
  private static final int FINALISTS = 10;

  private static final int MOST_FIELDS = 12;
  private static final Pattern WORD = Pattern.compile("\\w++");

  private record Trial(String template, double score) {}

  private final Lexemes ours;
  private final ListingText text;
  private final BitSet none = new BitSet();
  private final List<String> lines;

  Inference(Lexemes ours, ListingText sample) {
    this.ours = ours;
    this.text = sample;
    this.lines =
        IntStream.rangeClosed(1, sample.count())
            .mapToObj(sample::line)
            .filter(line -> !line.isBlank())
            .toList();
  }

  /**
   * Returns the template.
   *
   * @throws IOException if none fits
   */
  Template template() throws IOException {
    Comparator<Trial> bestFirst = Comparator.comparingDouble(trial -> -trial.score);
    List<Trial> finalists =
        Sketches.of(lines, ours).stream()
            .map(this::roughly)
            .sorted(bestFirst)
            .limit(FINALISTS)
            .collect(Collectors.toCollection(ArrayList::new));
    double lead = finalists.isEmpty() ? 0 : finalists.get(0).score;
    List<String> upper = aboveTables();
    if (lacksNames(upper)) {
      Sketches.withoutTexts(upper).forEach(sketch -> finalists.add(new Trial(sketch, lead)));
    }
    Trial best = new Trial("", 0);
    for (Trial sketch : finalists) {
      // One that is far behind matters only while the best leaves much unread.
      if (sketch.score >= 0.7 * lead
          || best.score < Math.min(ours.all.size(), ListingText.SAMPLE) * 0.7) {
        Trial trial = closely(sketch.template);
        best = trial.score > best.score ? trial : best;
      }
    }
    if (best.score <= 0) {
      throw nothingFits();
    }
    return Template.forToken(best.template);
  }

  /** Returns the lines above the first title, such as "Symbol table", that is not at the top. */
  private List<String> aboveTables() {
    int end = lines.size() / 4;
    while (end < lines.size() && !OwnLayout.isTitle(lines.get(end))) {
      end++;
    }
    return end == 0 ? lines : lines.subList(0, end);
  }

  /** Tells whether some lines have few of the names with which the source begins. */
  private boolean lacksNames(List<String> upper) {
    Set<String> names = new HashSet<>();
    ours.all.stream()
        .limit(Math.max(upper.size(), 100))
        .filter(lexeme -> lexeme.family() == Family.NAME)
        .forEach(lexeme -> names.add(lexeme.text()));
    int all = names.size();
    upper.forEach(line -> WORD.matcher(line).results().forEach(word -> names.remove(word.group())));
    return 2 * names.size() >= all;
  }

  /** Scores a sketch by the texts that the source has too, in any order. */
  private Trial roughly(String sketch) {
    Template template = Template.forToken(sketch);
    long fields = template.parts().stream().filter(Slot.class::isInstance).count();
    if (fields > MOST_FIELDS) {
      return new Trial("{text}", 0);
    }
    Readout reading = new ListingReader(ours, template).readOnce(text, none);
    Unspelled.spell(ours, reading);
    Poll<String> said = new Poll<>();
    reading.tokens().forEach(listed -> said.add(listed.key()));
    // A table of numbers, or of one mark, says less than as many texts of several families.
    Map<Family, Double> byFamily = new EnumMap<>(Family.class);
    for (String key : said.things()) {
      byFamily.merge(
          familyOf(key), Math.sqrt(Math.min(said.count(key), ours.uses(key))), Double::sum);
    }
    double known = Math.pow(byFamily.values().stream().mapToDouble(Math::sqrt).sum(), 2);
    long numbers = sketch.split("\\{index}", -1).length - 1L;
    return new Trial(
        sketch,
        known
            * (1
                + 0.05 * numbers
                + (template.has(TemplateField.NAME) ? 0.1 : 0)
                + 0.002 * ownLength(template)));
  }

  /**
   * Scores a sketch by the tokens that it puts in the source's order, and by how much it says of
   * each.
   */
  private Trial closely(String sketch) {
    Template sketched = Template.forToken(sketch);
    Readout sample = new ListingReader(ours, sketched).keepingCells().read(text, none);
    long withTokens = sample.tokens().stream().map(Listed::number).distinct().count();
    if (sketch.endsWith(Stencil.REPEAT) && 10 * withTokens >= 9L * sample.tokens().size()) {
      // So few lines have a second record that it is rather a part of the first.
      return closely(sketch.substring(0, sketch.length() - Stencil.REPEAT.length()));
    }
    List<Lexeme> start =
        List.copyOf(
            ours.all.subList(0, Math.min(ours.all.size(), 2 * sample.tokens().size() + 1000)));
    // Aligning takes out of the sample what it cannot place.
    List<Listed> records = List.copyOf(sample.tokens());
    Pairs pairs = OwnLayout.align(ours, start, sample, new Notes());
    String named = Roles.assign(sketched, records, pairs);
    String record =
        named.contains("{name}")
                || named.contains("{code}")
                || named.endsWith(Stencil.REPEAT)
                || 2 * sample.tokens().size() > lines.size() + 2
            ? ""
            : RecordLines.around(named, pairs);
    Template template =
        Template.forToken(
            !record.isEmpty()
                ? record
                : named.contains("{line}") ? named : Headings.above(pairs) + named);
    Readout reading = new ListingReader(ours, template).read(text, none);
    Unspelled.spell(ours, reading);
    int read = reading.tokens().size();
    long spelled = reading.tokens().stream().filter(listed -> !listed.text().isEmpty()).count();
    long known = reading.tokens().stream().filter(listed -> ours.uses(listed.key()) > 0).count();
    long labels = reading.tokens().stream().map(Listed::labels).distinct().count();
    pairs = OwnLayout.align(ours, start, reading, new Notes());
    int cutShort = (int) pairs.steps().stream().filter(pairs::isCutShort).count();
    int pieces =
        pairs.steps().stream()
            .filter(leg -> leg.move() == Move.RECUT)
            .mapToInt(leg -> piecesIn(leg, start))
            .sum();
    int same = pairs.count(Move.SAME) + (3 * pieces + 2 * cutShort) / 4;
    Set<Labels> used = new HashSet<>();
    Set<String> texts = new HashSet<>();
    pairs.forEachSame(
        (lexeme, listed) -> {
          used.add(listed.labels());
          texts.add(lexeme.text());
        });
    // Labels alone fit any text, unless they repeat as the tokens do.
    boolean fits =
        sketched.has(TemplateField.TEXT)
            ? texts.size() >= Math.min(3, ours.traits().size())
                && (2 * same >= Math.min(ours.all.size(), lines.size())
                    || (5 * (known + pieces) >= 2L * read && 3 * read >= lines.size()))
            : 2 * labels <= read
                && labels > 3
                && 5 * same >= 4 * Math.min(read, ours.all.size())
                && 2 * read > lines.size();
    double says =
        1
            + 0.1
                * Stream.of(TemplateField.LINE, TemplateField.COLUMN).filter(template::has).count()
            + (used.size() > 1 ? 0.2 : 0)
            + 0.01
                * Stream.of(TemplateField.values())
                    .filter(field -> field != TemplateField.ANY && template.has(field))
                    .count()
            + 0.001 * ownLength(template);
    // A text is worth more than a label that is taken for it.
    double found =
        (same + Math.min(same, Math.min(known + pieces, spelled))) / 2.0
            - 0.25 * (pairs.count(Move.CHANGED) - cutShort);
    // Where records repeat, any field beside the text may pass for one.
    found -= sketch.endsWith(Stencil.REPEAT) ? 0.25 * Math.max(0, spelled - same - pieces) : 0;
    return new Trial(template.toString(), fits ? Math.max(found, 0.01 * same) * says : 0);
  }

  /** Returns for how many tokens a recut counts. A whole directive as one text is no mistake. */
  private static int piecesIn(Leg recut, List<Lexeme> source) {
    return recut.other() == 1 && source.get(recut.ours()).part() == Lexeme.Standing.OPENS
        ? recut.mine()
        : Math.min(recut.mine(), recut.other()) + Math.min(1, recut.other() - 1);
  }

  private Family familyOf(String key) {
    if (ours.isName(key)) {
      return Family.NAME;
    }
    return Lexemes.isNumber(key)
        ? Family.NUMBER
        : !key.isEmpty() && Character.isLetter(key.charAt(0)) ? Family.KEYWORD : Family.PUNCTUATOR;
  }

  private static int ownLength(Template template) {
    return template.parts().stream()
        .mapToInt(
            part ->
                part instanceof Words words
                    ? words.text().replace(Stencil.REPEAT, "").strip().length()
                    : 0)
        .sum();
  }

  private IOException nothingFits() {
    int middle = lines.size() / 2;
    String such = lines.isEmpty() ? "" : ", such as " + Printable.quote(lines.get(middle).strip());
    return new IOException(
        "no layout puts the source's tokens on lines 1 to %d%s; if it is this source's listing, describe a token's line, as in --layout \"{line} <{name}, {text}>\""
            .formatted(text.count(), such));
  }
}
