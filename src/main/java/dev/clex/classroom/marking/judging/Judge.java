package dev.clex.classroom.marking.judging;

import static dev.clex.core.output.Printable.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.clex.Options;
import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.aligning.CostModel;
import dev.clex.classroom.marking.aligning.Counting;
import dev.clex.classroom.marking.aligning.LearnedModel;
import dev.clex.classroom.marking.judging.LabelPolicy.Ruling;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.TokenList;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.output.Printable;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the mistakes off an alignment. The policy:
 *
 * <ol>
 *   <li>Each token needs one record with its text, a fitting label, and its place if that is given.
 *   <li>A malformed token needs a record that flags it, or a line that reports it, in any words and
 *       extent. A report on a line that has no fault is a mistake.
 *   <li>With labels of its own, a listing may pass over all directives, cut them as it likes, list
 *       comments, and have other lines. Each habit gets a note.
 *   <li>What may be a choice or a mistake gets a note that makes the result "not sure".
 * </ol>
 */
public final class Judge {
  /** What a listing is compared with. */
  public enum Standard {
    /** The source's tokens, under any labels. */
    OWN_LAYOUT,
    /** A built-in layout: each line between the tokens must be one. */
    BUILT_IN,
    /** An answer, whose other lines are compared elsewhere. */
    ANSWER
  }

  private static final int PIECES_SHOWN = 5;

  private final Alignment alignment;
  private final TokenList tokens;
  private final SourceTokens source;
  private final ParsedListing listing;
  private final CostModel model;
  private final LabelPolicy labels;
  private final Standard standard;
  private final Surroundings surroundings;
  private final ErrorReports reports;
  private final MistakeLog log;
  private final Map<Note.Type, Set<String>> notes = new EnumMap<>(Note.Type.class);
  private final Map<List<Object>, Optional<Ruling>> rulings = new HashMap<>();

  // The records that stand for no token; of those, errors' reports, and parts of malformed tokens.
  private final BitSet unpaired = new BitSet();
  private final BitSet explained = new BitSet();
  private final BitSet absorbed = new BitSet();

  private Predicate<Lexeme> mayBeOmitted = token -> false;
  private Function<Lexeme, @Nullable Content> prescribed = token -> null;
  private int omitted;
  private int agreeing;
  private int extra;
  private int flagged;
  private int lastFound = -2;

  // The token and the record that are being judged.
  private int i;
  private int j;

  /** Prepares to judge. With {@code grouped}, a mistake that recurs is named once. */
  public Judge(
      SourceTokens source,
      Alignment alignment,
      LabelPolicy labels,
      Standard standard,
      boolean grouped) {
    this.source = source;
    this.alignment = alignment;
    this.tokens = alignment.tokens();
    this.listing = alignment.listing();
    this.model = alignment.model();
    this.labels = labels;
    this.standard = standard;
    this.surroundings = new Surroundings(alignment);
    this.reports = new ErrorReports(source, surroundings.end);
    this.log = new MistakeLog(grouped);
    alignment
        .edits()
        .forEach(
            edit -> unpaired.set(edit.listingStart(), edit.listingEnd(), edit.sourceCount() == 0));
  }

  /** Names the tokens that the layout leaves out. */
  public Judge omitting(Predicate<Lexeme> test) {
    mayBeOmitted = test;
    return this;
  }

  /** Gives the answer's record for each token, whose value and other fields must be met too. */
  public Judge prescribing(Function<Lexeme, @Nullable Content> records) {
    prescribed = records;
    return this;
  }

  /**
   * Judges the listing, once. {@code errorOutput} is what the lexer printed on its other stream.
   */
  public Verdict verdict(String layout, boolean inferred, String errorOutput) {
    if (standard != Standard.ANSWER) {
      collectReports(errorOutput);
    }
    if (standard == Standard.OWN_LAYOUT && passesOverDirectives()) {
      note(Note.Type.SKIPS_DIRECTIVES);
      mayBeOmitted = mayBeOmitted.or(Lexeme::inDirective);
    }
    List<Edit> edits = alignment.edits();
    for (int e = 0; e < edits.size(); e++) {
      Edit edit = edits.get(e);
      // What a lexer makes of a malformed token may lie on both sides of its edit.
      if (edit.sourceCount() == 0 && e + 1 < edits.size()) {
        absorb(edit.sourceStart(), edit.listingEnd() - 1, -1);
      }
      judge(edit);
    }
    for (ErrorReports.Report report : reports.unfounded(model.counting())) {
      falseError(report);
    }
    if (surroundings.loopingLine() > 0) {
      extra++;
      log.add(
          "loop",
          "",
          Mistake.onLine(
              Mistake.Type.EXTRA,
              surroundings.loopingLine(),
              "expected one end of the file, got it again and again"));
    }
    if (isOfAnotherFile()) {
      note(Note.Type.OTHER_FILE);
    }
    List<Note> said =
        notes.entrySet().stream()
            .map(note -> new Note(note.getKey(), List.copyOf(note.getValue())))
            .toList();
    return new Verdict(
        layout,
        inferred,
        tokens.size() - omitted,
        agreeing,
        extra,
        reports.count() + flagged,
        log.all(),
        said,
        Optional.empty());
  }

  private void collectReports(String errorOutput) {
    int number = listing.otherLines.nextSetBit(0);
    for (Edit edit : alignment.edits()) {
      for (int at = edit.listingStart(); at < edit.listingEnd(); at++) {
        for (;
            number >= 0 && number <= listing.lineNumber(at);
            number = listing.otherLines.nextSetBit(number + 1)) {
          reports.offer(
              listing.text.line(number),
              number,
              at,
              at > surroundings.first && at < surroundings.end);
        }
        if (edit.sourceCount() == 0
            && (edit.move() == Move.NOT_A_TOKEN
                || (standard == Standard.OWN_LAYOUT && listing.get(at).labels().nameError()))) {
          explained.set(at, offerRecord(at));
        }
      }
    }
    for (; number >= 0; number = listing.otherLines.nextSetBit(number + 1)) {
      reports.offer(listing.text.line(number), number, listing.size(), false);
    }
    errorOutput.lines().forEach(line -> reports.offer(line, 0, -1, false));
  }

  /**
   * A record with an error's label is a report; another may be a sentence that looks like a record.
   */
  private boolean offerRecord(int at) {
    Content record = listing.get(at);
    int number = listing.lineNumber(at);
    if (LearnedModel.isComment(source, record) && !record.labels().nameError()) {
      return false;
    }
    boolean alone =
        (at == 0 || listing.lineNumber(at - 1) < number)
            && (at + 1 == listing.size() || listing.lineNumber(at + 1) > number);
    boolean among = !surroundings.contains(at);
    String line = alone ? listing.text.line(number) : record.labels() + " " + record.text();
    if (record.labels().nameError()
        && Labels.isTidy(record.labels().name())
        && (among || record.text().matches("[^\\w\\s]\\S*|\\\\r"))
        && Vocabulary.lineNamedIn(line) < 0
        && !Vocabulary.deniesError(line)
        && !line.matches("(?i).*errors.*\\b0\\W*")) {
      reports.addRecord(line.strip(), number, at, listing.place(at, Place.LINE));
      return true;
    }
    return reports.offer(line, number, at, among);
  }

  private boolean passesOverDirectives() {
    return source.distinct().stream().anyMatch(Lexeme::inDirective)
        && listing.size() > 0
        && alignment.edits().stream()
            .filter(edit -> edit.move() != Move.MISSING)
            .flatMapToInt(edit -> IntStream.range(edit.sourceStart(), edit.sourceEnd()))
            .noneMatch(k -> tokens.get(k).inDirective());
  }

  private void judge(Edit edit) {
    i = edit.sourceStart();
    j = edit.listingStart();
    switch (edit.move()) {
      case MATCH, CHANGE, RECUT -> {
        int steps = edit.move() == Move.MATCH ? edit.sourceCount() : 1;
        for (int k = 0; k < steps; k++, i++, j++) {
          reportUnreadable();
          int count = edit.sourceCount() / steps;
          if (tokens.get(i).isMalformed()
              || (count > 1
                  && IntStream.range(i, i + count).anyMatch(at -> tokens.get(at).isMalformed()))) {
            malformed(count, edit.listingCount() / steps);
          } else if (edit.move() == Move.MATCH) {
            matched(k > 0 || i == 0);
          } else if (edit.move() == Move.CHANGE) {
            changed();
          } else {
            recut(count, edit.listingCount());
          }
        }
      }
      case MISSING -> missing(edit.sourceEnd());
      case EXTRA, NOT_A_TOKEN -> unpaired(edit.listingEnd());
    }
  }

  private void matched(boolean inStep) {
    Lexeme token = tokens.get(i);
    Content record = listing.get(j);
    Ruling ruling =
        rulings
            .computeIfAbsent(
                List.of(token, record), key -> Optional.ofNullable(labels.judge(token, record)))
            .orElse(null);
    if (ruling != null && ruling.note() == null) {
      wrongLabel(ruling);
      return;
    } else if (ruling != null) {
      note(
          requireNonNull(ruling.note()),
          ruling.note() == Note.Type.UNJUDGED_LABELS ? ruling.got() : token.text());
    }
    Content right = prescribed.apply(token);
    boolean numeric =
        token.tokenClass() == TokenClass.NUMBER || token.tokenClass() == TokenClass.CHARACTER;
    String value = right != null ? right.value() : token.value();
    if (wrongPlace(inStep)) {
      return;
    } else if (right != null
        ? !value.equals(record.value())
        : numeric
            && Lexeme.isDecimal(record.value())
            && Lexeme.isDecimal(value)
            && !token.hasValue(record.value())
            && !List.of(token.key(), token.text()).contains(record.value())) {
      add(
          Mistake.Type.WRONG_TEXT,
          "value",
          token.text(),
          1,
          1,
          quote(token.text()) + " has the wrong value: " + Mistake.contrast(value, record.value()));
    } else if (right != null && !right.rest().equals(record.rest())) {
      boolean place = ErrorReports.shape(right.rest()).equals(ErrorReports.shape(record.rest()));
      add(
          place ? Mistake.Type.WRONG_POSITION : Mistake.Type.WRONG_TEXT,
          "rest",
          "",
          1,
          1,
          quote(token.text())
              + (place ? " is at the wrong position: " : " has a wrong field: ")
              + Mistake.contrast(right.rest(), record.rest()));
    } else {
      agreeing++;
    }
  }

  private void wrongLabel(Ruling ruling) {
    String own = tokens.describe(i);
    String words =
        "has the wrong label: expected "
            + (ruling.expected().isEmpty()
                ? own
                : Printable.brief(ruling.expected()) + (own.isEmpty() ? "" : " (" + own + ")"))
            + ", got "
            + (ruling.got().isEmpty() ? "none" : Printable.brief(ruling.got()))
            + (ruling.owner() == null ? "" : " (" + ruling.owner().description() + ")");
    add(Mistake.Type.WRONG_CATEGORY, words, "", 1, 1, quote(tokens.get(i).text()) + " " + words);
  }

  /** Reports a wrong line or column, and tells whether there was one. */
  private boolean wrongPlace(boolean inStep) {
    Counting counting = model.counting();
    for (Place place : Place.values()) {
      int given = listing.place(j, place);
      given =
          given == ParsedListing.SAME_LINE && inStep && i > 0 && standard != Standard.ANSWER
              ? counting.expected(tokens, i - 1, place)
              : given;
      if (!counting.accepts(tokens, i, place, given)) {
        String what = place.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        int right = counting.expected(tokens, i, place);
        add(
            Mistake.Type.WRONG_POSITION,
            what + (given > right),
            "" + (given - right),
            1,
            1,
            "%s is at the wrong position: expected %s %s, got %s"
                .formatted(quote(tokens.get(i).text()), what, right, given));
        return true;
      } else if (given >= 0
          && (place == Place.LINE ? counting.line() : place == Place.COLUMN ? counting.column() : 0)
              < 0) {
        note(place == Place.LINE ? Note.Type.LINES_FROM_ZERO : Note.Type.COLUMNS_FROM_ZERO);
      }
    }
    return false;
  }

  private void changed() {
    Lexeme token = tokens.get(i);
    Content record = listing.get(j);
    Content right = prescribed.apply(token);
    String text = model.text(j);
    String expected = right == null || right.text().isEmpty() ? token.text() : right.text();
    String kind = token.kind().name();
    Ruling ruling = labels.judge(token, record);
    if (record.labels().nameError()) {
      flagged++;
      add(
          Mistake.Type.FALSE_ERROR,
          kind,
          token.text(),
          1,
          1,
          "expected " + described() + ", got an error: " + listed(1));
    } else if (!text.equals(record.text())
        || (text.isEmpty() && ruling != null && ruling.note() == null)) {
      wrongLabel(ruling != null ? ruling : new Ruling(null, "", record.labels().main(), null));
    } else if (Lexeme.isDecimal(text)
        && token.kind() != Kind.DECIMAL
        && token.tokenClass() == TokenClass.NUMBER
        && !Lexeme.isDecimal(token.text().replaceFirst("^0(?=\\d)", "octal"))
        && standard == Standard.OWN_LAYOUT) {
      add(
          Mistake.Type.WRONG_TEXT,
          "value" + kind,
          token.text() + " " + text,
          1,
          1,
          quote(token.text()) + " has the wrong value: " + Mistake.contrast(token.value(), text));
    } else {
      boolean cut = !text.isEmpty() && (expected.startsWith(text) || token.key().startsWith(text));
      add(
          cut ? Mistake.Type.CUT_SHORT : Mistake.Type.WRONG_TEXT,
          kind,
          expected + " " + text,
          1,
          1,
          (tokens.describe(i).isEmpty() ? "a record" : tokens.describe(i))
              + (cut ? " is cut short: " : " has the wrong text: ")
              + Mistake.contrast(expected, text));
    }
  }

  private void recut(int count, int records) {
    Lexeme first = tokens.get(i);
    String kind = first.kind().name();
    boolean directive =
        count == 1
            ? first.tokenClass() == TokenClass.DIRECTIVE
            : first.part() == Lexeme.Part.OPENS && tokens.get(i + count - 1).inDirective();
    if (standard == Standard.OWN_LAYOUT && directive) {
      note(Note.Type.CUTS_DIRECTIVES);
      agreeing += count;
    } else if (count == 1) {
      add(
          Mistake.Type.SPLIT,
          kind,
          first.text(),
          1,
          records,
          quote(first.text())
              + " is split: expected one token"
              + aside()
              + ", got "
              + listed(records));
    } else {
      String all = quoted(IntStream.range(i, i + count).mapToObj(k -> tokens.get(k).text()), count);
      add(
          model.text(j).length() < first.text().length() ? Mistake.Type.SPLIT : Mistake.Type.MERGED,
          kind + tokens.get(i + 1).kind(),
          all,
          count,
          records,
          "tokens are "
              + (records == 1 ? "merged" : "cut in the wrong place")
              + ": expected "
              + all
              + ", got "
              + listed(records));
    }
  }

  /** Judges some tokens, one of them malformed, that so many records stand for. */
  private void malformed(int count, int records) {
    int from = j;
    while (from > 0 && absorbed.get(from - 1)) {
      from--;
    }
    int to = absorb(i + count - 1, j + records, 1);
    boolean flags =
        IntStream.range(from, to)
            .anyMatch(at -> labels.flags(listing.get(at).labels()) && !explained.get(at));
    flagged += flags ? 1 : 0;
    boolean found =
        flags
            || (standard == Standard.OWN_LAYOUT
                && (reports.cover(i, from, to, model.counting())
                    || (records == 0
                        && lastFound == i - 1
                        && tokens.end(i - 1) == tokens.start(i))));
    if (found) {
      lastFound = i + count - 1;
      agreeing +=
          records == 1 && count == 1 && standard != Standard.OWN_LAYOUT && wrongPlace(false)
              ? 0
              : count;

      return;
    }
    int at = j;
    j = from;
    String label = to - from == 1 ? listing.get(from).labels().main() : "";
    String got =
        to == from
            ? "nothing"
            : listed(to - from) + (label.isEmpty() ? "" : " as " + Printable.brief(label));
    boolean leftOut = to == from && standard == Standard.OWN_LAYOUT;
    add(
        Mistake.Type.MISSED_ERROR,
        leftOut ? "left out" : tokens.get(i).kind().name(),
        leftOut ? "" : tokens.get(i).text(),
        count,
        to - from,
        quote(tokens.get(i).text()) + " is no token: expected an error, got " + got);
    j = at;
    if (leftOut && lastFound < 0) {
      note(Note.Type.OMITS_ERRORS);
    }
  }

  /**
   * A lexer may go on within what clex takes for one malformed token, as after an unclosed quote.
   * Takes the unpaired records from one on, in one direction, that are parts of such a token.
   *
   * @return the first record that is not taken
   */
  private int absorb(int token, int from, int step) {
    if (token >= tokens.size() || !tokens.get(token).isMalformed()) {
      return from;
    }
    String text = source.text.substring(tokens.start(token), tokens.end(token));
    int at = from;
    for (;
        at >= 0
            && at < listing.size()
            && unpaired.get(at)
            && !explained.get(at)
            && !absorbed.get(at);
        at += step) {
      String piece = model.text(at);
      if (piece.isEmpty()
          ? text.length() < 2 || model.notAToken(at) == 1
          : piece.length() >= text.length() || !text.contains(piece)) {
        break;
      }
      absorbed.set(at);
    }
    return at;
  }

  private void missing(int end) {
    while (i < end) {
      int count = 1;
      if (mayBeOmitted.test(tokens.get(i))
          && !(j > 0 && absorbed.get(j - 1))
          && absorb(i, j, 1) == j) {
        omitted++;
      } else if (tokens.get(i).isMalformed()
          && listing.otherLinesBefore(j).noneMatch(number -> standard == Standard.BUILT_IN)) {
        malformed(1, 0);
      } else {
        count = end - i;
        while (count > 1
            && tokens.get(i + count - 1).inDirective()
            && mayBeOmitted.test(tokens.get(i + count - 1))) {
          count--;
        }
        missingRun(count);
      }
      i += count;
    }
  }

  private void missingRun(int count) {
    String more = count == 1 ? "" : " and the " + (count - 1) + " after it";
    String message = "expected " + described() + more + ", got nothing";
    int unreadable =
        standard == Standard.BUILT_IN ? listing.otherLinesBefore(j).findFirst().orElse(-1) : -1;
    if (unreadable >= 0) {
      // The line that cannot be read is most likely this token's: one mistake, not two.
      listing.otherLines.clear(unreadable);
      reports.dropBefore(j);
      log.add(
          "at " + unreadable,
          "",
          mistake(
              Mistake.Type.UNREADABLE,
              unreadable,
              count,
              0,
              "expected " + described() + more + ", got " + cannotRead(unreadable)));
    } else if (i + count == tokens.size() && count > 1 && j > 0) {
      add(
          Mistake.Type.MISSING,
          "end",
          "",
          count,
          0,
          "the listing stops early"
              + tokens
                  .position(i)
                  .map(at -> ", from line " + at.line() + " of the source")
                  .orElse("")
              + ": "
              + message);
    } else {
      add(
          Mistake.Type.MISSING,
          count + " " + tokens.get(i).kind(),
          tokens.get(i).text(),
          count,
          0,
          (count == 1 ? "a token is" : "tokens are") + " missing: " + message);
    }
  }

  /** Judges the records up to an end, which stand for no token of the source. */
  private void unpaired(int end) {
    while (j < end) {
      int count = 0;
      while (j + count < end && isExtra(j + count)) {
        count++;
      }
      if (count > 0) {
        extra += count;
        String text = listing.get(j).shown();
        add(
            Mistake.Type.EXTRA,
            "" + count + listing.get(j).labels(),
            text,
            0,
            count,
            "extra token"
                + (count > 1 ? "s" : "")
                + ": expected "
                + (i < tokens.size() ? quote(tokens.get(i).text()) : "the end")
                + ", got "
                + quote(text)
                + (count == 1 ? "" : " and the " + (count - 1) + " after it"));
      } else if (standard == Standard.BUILT_IN
          && !surroundings.contains(j)
          && !explained.get(j)
          && !absorbed.get(j)) {
        listing.otherLines.set(listing.lineNumber(j));
      } else if (LearnedModel.isComment(source, listing.get(j))) {
        note(Note.Type.LISTS_COMMENTS);
      } else if (model.notAToken(j) == CostModel.DOUBTFUL
          && !surroundings.contains(j)
          && !absorbed.get(j)
          && !reports.isUsed(j)) {
        note(
            Note.Type.UNJUDGED_LINES,
            (listing.get(j).labels() + " " + listing.get(j).text()).strip());
      }
      j += Math.max(1, count);
    }
  }

  private boolean isExtra(int at) {
    return !explained.get(at)
        && !absorbed.get(at)
        && (standard == Standard.OWN_LAYOUT && surroundings.contains(at)
            ? surroundings.isExtra(at)
            : model.notAToken(at) == CostModel.NEVER);
  }

  private void falseError(ErrorReports.Report report) {
    extra++;
    // Its place is the end of the token before it, or else of the line that it names.
    int token = tokens.size();
    for (Edit edit :
        report.before < 0 || surroundings.contains(report.before)
            ? List.<Edit>of()
            : editAt(report.before)) {
      token =
          edit.sourceStart() + Math.min(edit.sourceCount(), report.before - edit.listingStart());
    }
    token = report.line > 0 && token == tokens.size() ? tokens.firstOnLine(report.line) : token;
    Optional<Position> at = token < tokens.size() ? tokens.position(token) : Optional.empty();
    log.add(
        "",
        "",
        new Mistake(
            Mistake.Type.FALSE_ERROR,
            at,
            at.map(Position::offset).orElse(0),
            report.listingLine,
            "expected no error, got " + quote(report.text),
            1,
            Optional.empty(),
            List.of(new Mistake.Got(report.text, "", true))));
  }

  private List<Edit> editAt(int record) {
    int at =
        Collections.binarySearch(
            alignment.edits(),
            new Edit(Move.MATCH, 0, record, 0, 1),
            (edit, key) -> edit.listingEnd() <= record ? -1 : edit.listingStart() > record ? 1 : 0);
    return at < 0 ? List.of() : List.of(alignment.edits().get(at));
  }

  private void reportUnreadable() {
    if (standard == Standard.BUILT_IN && j > surroundings.first) {
      for (int number : listing.otherLinesBefore(j).toArray()) {
        listing.otherLines.clear(number);
        reports.dropBefore(j);
        log.add(
            "on " + number,
            "",
            Mistake.onLine(
                Mistake.Type.UNREADABLE, number, "expected a token, got " + cannotRead(number)));
      }
    }
  }

  private String cannotRead(int number) {
    return "line "
        + number
        + " of the listing, "
        + quote(listing.text.line(number).strip())
        + ", which is not in the layout";
  }

  /** Keywords and punctuators agree by chance, so it is the names and literals that tell. */
  private boolean isOfAnotherFile() {
    int foreign = 0;
    Histogram<Boolean> found = new Histogram<>();
    for (Edit edit : alignment.edits()) {
      boolean same =
          edit.move() == Move.MATCH
              || edit.move() == Move.RECUT
              || (edit.move() == Move.CHANGE
                  && tokens
                      .get(edit.sourceStart())
                      .text()
                      .startsWith(model.text(edit.listingStart())));
      IntStream.range(edit.sourceStart(), edit.sourceEnd())
          .forEach(k -> found.add(same, tokens.get(k).tokenClass().isSpelled() ? 0 : 1));
      foreign +=
          same
              ? 0
              : (int)
                  IntStream.range(edit.listingStart(), edit.listingEnd())
                      .filter(k -> model.text(k).matches("[\\w\"].*"))
                      .count();
    }
    return foreign > 4 && foreign > found.count(true) && found.count(false) > found.count(true);
  }

  private void note(Note.Type type, String... words) {
    Options options = source.source.options();
    boolean hasBase =
        type == Note.Type.OWN_KEYWORDS
            || type == Note.Type.DROPPED_KEYWORDS
            || type == Note.Type.OMITS_ERRORS;
    notes
        .computeIfAbsent(
            type,
            first ->
                new LinkedHashSet<>(
                    hasBase
                        ? List.of(options.language().isPresent() ? "" : "" + options.dialect())
                        : List.of()))
        .addAll(List.of(words));
  }

  /** Notes a mistake at the current token; {@link MistakeLog#add} explains the two keys. */
  private void add(
      Mistake.Type type, String kind, String token, int count, int records, String message) {
    log.add(kind, token, mistake(type, listing.lineNumber(j), count, records, message));
  }

  private Mistake mistake(
      Mistake.Type type, int listingLine, int count, int records, String message) {
    Optional<Position> start = i < tokens.size() ? tokens.position(i) : tokens.endPosition();
    Optional<Mistake.Expected> expected =
        count == 0
            ? Optional.empty()
            : Optional.of(
                new Mistake.Expected(
                    tokens.get(i).kind(), tokens.get(i).text(), tokens.describe(i), count));
    List<Mistake.Got> got =
        IntStream.range(j, j + Math.min(records, PIECES_SHOWN))
            .mapToObj(
                at ->
                    new Mistake.Got(
                        model.text(at),
                        listing.get(at).labels().toString(),
                        listing.get(at).labels().nameError()))
            .toList();
    return new Mistake(
        type,
        start,
        i < tokens.size() ? tokens.end(i) : start.map(Position::offset).orElse(0),
        listingLine,
        message,
        1,
        expected,
        got);
  }

  /** Returns the current token as "'x' (a name)". */
  private String described() {
    return quote(tokens.get(i).text()) + aside();
  }

  private String aside() {
    return tokens.describe(i).isEmpty() ? "" : " (" + tokens.describe(i) + ")";
  }

  private String listed(int count) {
    return quoted(
        IntStream.range(j, j + count)
            .mapToObj(
                at -> model.text(at).isEmpty() ? listing.get(at).labels().main() : model.text(at)),
        count);
  }

  private static String quoted(Stream<String> texts, int count) {
    return texts
        .limit(PIECES_SHOWN)
        .map(Printable::quote)
        .collect(joining(" ", "", count > PIECES_SHOWN ? " ..." : ""));
  }
}
