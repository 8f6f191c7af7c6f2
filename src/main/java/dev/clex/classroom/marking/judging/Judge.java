package dev.clex.classroom.marking.judging;

import dev.clex.Options;
import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.aligning.CostModel;
import dev.clex.classroom.marking.aligning.Counting;
import dev.clex.classroom.marking.judging.LabelPolicy.Ruling;
import dev.clex.classroom.marking.reading.ListingReader;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.TokenList;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Reads the mistakes off an alignment. The policy:
 *
 * <ol>
 *   <li>Each token needs one record with its text, a fitting label, and its place if that is given.
 *   <li>A malformed token needs a record that flags it, or a line that reports it, in any words and
 *       extent. A report on a line that has no fault is a mistake.
 *   <li>In a layout of its own, a listing may pass over all directives, cut them as it likes, list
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

  private static final int RULINGS_KEPT = 4096;

  private final SourceTokens source;
  private final Alignment alignment;
  private final TokenList tokens;
  private final ParsedListing listing;
  private final CostModel model;
  private final LabelPolicy labels;
  private final Standard standard;
  private final Surroundings surroundings;
  private final ErrorReports reports;
  private final MistakeLog log;
  private final Map<Note.Type, Set<String>> notes = new EnumMap<>(Note.Type.class);
  private final Map<List<Object>, Optional<Ruling>> rulings = new HashMap<>();

  // The records that stand for no token, and of those the parts of malformed tokens.
  private final BitSet unpaired = new BitSet();
  private final BitSet absorbed = new BitSet();

  private Predicate<Lexeme> mayBeOmitted = token -> false;
  private int omitted;
  private int agreeing;
  private int extra;
  private int flagged;

  /** The last malformed token that was found. */
  private int lastFound = -2;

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
    this.reports = new ErrorReports(source, alignment, surroundings);
    this.log = new MistakeLog(alignment, grouped);
    for (Edit edit : alignment.edits()) {
      unpaired.set(edit.listingStart(), edit.listingEnd(), edit.sourceCount() == 0);
    }
  }

  /** Names the tokens that the layout leaves out. */
  public Judge omitting(Predicate<Lexeme> test) {
    mayBeOmitted = test;
    return this;
  }

  /**
   * Judges the listing, once. {@code errorOutput} is what the lexer printed on its other stream.
   */
  public Verdict verdict(String layout, boolean inferred, String errorOutput) {
    if (standard != Standard.ANSWER) {
      reports.collect(standard == Standard.OWN_LAYOUT, errorOutput);
    }
    if (standard == Standard.OWN_LAYOUT && passesOverDirectives()) {
      note(Note.Type.SKIPS_DIRECTIVES);
      mayBeOmitted = mayBeOmitted.or(Lexeme::inDirective);
    }
    for (Edit edit : alignment.edits()) {
      switch (edit.move()) {
        case MATCH ->
            IntStream.range(0, edit.sourceCount())
                .forEach(k -> paired(edit.part(k, 1, k, 1), k > 0));
        case CHANGE, RECUT -> paired(edit, false);
        case MISSING -> missing(edit, inferred);
        case EXTRA, NOT_A_TOKEN -> unpaired(edit);
      }
    }
    for (ErrorReports.Report report : reports.unfounded()) {
      extra++;
      log.falseError(report);
    }
    if (surroundings.loopingLine() > 0) {
      extra++;
      log.endlessEnd(surroundings.loopingLine());
    }
    if (alignment.isOfAnotherFile()) {
      note(Note.Type.OTHER_FILE);
    }
    List<Note> said = new ArrayList<>();
    notes.forEach((type, words) -> said.add(new Note(type, List.copyOf(words))));
    int all = tokens.size() - omitted;
    int errors = reports.count() + flagged;
    return new Verdict(
        layout, inferred, all, agreeing, extra, errors, log.all(), said, Optional.empty());
  }

  private boolean passesOverDirectives() {
    return listing.size() > 0
        && source.distinct().stream().anyMatch(Lexeme::inDirective)
        && alignment.edits().stream()
            .noneMatch(edit -> edit.move() != Move.MISSING && has(edit, Lexeme::inDirective));
  }

  private boolean has(Edit edit, Predicate<Lexeme> test) {
    return IntStream.range(edit.sourceStart(), edit.sourceEnd())
        .mapToObj(tokens::get)
        .anyMatch(test);
  }

  /** Judges one match, change or recut. {@code inStep} if the token before it matched too. */
  private void paired(Edit at, boolean inStep) {
    Lexeme token = tokens.get(at.sourceStart());
    Content record = listing.get(at.listingStart());
    for (int line : unreadableBefore(at)) {
      log.unreadable(line);
    }
    boolean asAnswered =
        standard == Standard.ANSWER
            && at.move() == Move.MATCH
            && labels.judge(token, record) == null;
    if (!asAnswered
        && (at.sourceCount() == 1 ? token.isMalformed() : has(at, Lexeme::isMalformed))) {
      malformed(at);
    } else if (at.move() == Move.MATCH) {
      agreeing +=
          hasLabel(at, token, record) && hasPlace(at, inStep) && hasValue(at, token, record)
              ? 1
              : 0;
    } else if (at.move() == Move.CHANGE) {
      flagged += record.labels().nameError() ? 1 : 0;
      log.changed(at, labels.judge(token, record));
    } else if (standard == Standard.OWN_LAYOUT && cutsADirective(at, token)) {
      note(Note.Type.CUTS_DIRECTIVES);
      agreeing += at.sourceCount();
    } else {
      log.recut(at);
    }
  }

  private boolean cutsADirective(Edit at, Lexeme first) {
    return at.sourceCount() == 1
        ? first.tokenClass() == TokenClass.DIRECTIVE
        : first.part() == Lexeme.Part.OPENS && tokens.get(at.sourceEnd() - 1).inDirective();
  }

  // Each of the next three reports what is wrong with a match, and tells whether all was well.

  private boolean hasLabel(Edit at, Lexeme token, Content record) {
    if (rulings.size() > RULINGS_KEPT) {
      rulings.clear();
    }
    Ruling ruling =
        rulings
            .computeIfAbsent(
                List.of(token, record), key -> Optional.ofNullable(labels.judge(token, record)))
            .orElse(null);
    Note.Type type = ruling == null ? null : ruling.note();
    if (ruling != null && type == null) {
      log.wrongLabel(at, ruling);
      return false;
    } else if (ruling != null && type != null) {
      String use =
          ruling.got() + (token.tokenClass() == TokenClass.NAME ? " for " + token.text() : "");
      note(type, type == Note.Type.UNJUDGED_LABELS ? use : token.text());
    }
    return true;
  }

  private boolean hasPlace(Edit at, boolean inStep) {
    Counting counting = model.counting();
    int i = at.sourceStart();
    for (Place place : Place.values()) {
      int given = listing.place(at.listingStart(), place);
      if (given == ParsedListing.SAME_LINE && inStep && standard != Standard.ANSWER) {
        given = counting.expected(tokens, i - 1, place);
      }
      if (!counting.accepts(tokens, i, place, given)) {
        log.wrongPlace(at, place, counting.expected(tokens, i, place), given);
        return false;
      } else if (given >= 0 && place == Place.LINE && counting.line() < 0) {
        note(Note.Type.LINES_FROM_ZERO);
      } else if (given >= 0 && place == Place.COLUMN && counting.column() < 0) {
        note(Note.Type.COLUMNS_FROM_ZERO);
      }
    }
    return true;
  }

  /** Without an answer, only a value that is written as a decimal number can be wrong. */
  private boolean hasValue(Edit at, Lexeme token, Content record) {
    String said = record.value();
    boolean right =
        standard == Standard.ANSWER
            ? said.equals(token.value())
            : !Lexeme.isDecimal(said)
                || !Lexeme.isDecimal(token.value())
                || token.tokenClass() == TokenClass.STRING
                || token.hasValue(said)
                || said.equals(token.key())
                || said.equals(token.text());
    String rest = model.rest(at.sourceStart());
    if (!right) {
      log.wrongValue(at, said);
    } else if (!rest.equals(record.rest())) {
      log.wrongRest(at, rest, record.rest());
    }
    return right && rest.equals(record.rest());
  }

  /** Judges some tokens, one of them malformed, and the records that stand for them. */
  private void malformed(Edit edit) {
    int i = edit.sourceStart();
    int from = absorbed.previousClearBit(edit.listingStart() - 1) + 1;
    int to = absorb(edit.sourceEnd() - 1, edit.listingEnd(), 1);
    boolean flags = IntStream.range(from, to).anyMatch(j -> labels.flags(listing.get(j).labels()));
    // One report may serve a run of stray characters.
    boolean follows = from == to && lastFound == i - 1 && tokens.end(i - 1) == tokens.start(i);
    boolean own = standard == Standard.OWN_LAYOUT;
    flagged += flags ? 1 : 0;
    if (flags || (own && (reports.cover(i, from, to) || follows))) {
      lastFound = edit.sourceEnd() - 1;
      agreeing +=
          own || edit.move() != Move.MATCH || hasPlace(edit, false) ? edit.sourceCount() : 0;
    } else {
      log.missedError(new Edit(edit.move(), i, from, edit.sourceCount(), to - from));
      if (own && from == to && lastFound < 0) {
        note(Note.Type.OMITS_ERRORS);
      }
    }
  }

  /**
   * A lexer may go on within what clex takes for one malformed token, as after an unclosed quote.
   * Takes the unpaired records from one on, in one direction, that are parts of such a token.
   *
   * @return the first record that is not taken
   */
  private int absorb(int i, int from, int step) {
    boolean malformed = i < tokens.size() && tokens.get(i).isMalformed();
    String text = malformed ? source.text.substring(tokens.start(i), tokens.end(i)) : "";
    int j = from;
    for (;
        text.length() > 1 && j >= 0 && unpaired.get(j) && !reports.isReport(j) && !absorbed.get(j);
        j += step) {
      String piece = model.text(j);
      if (piece.isEmpty() ? model.notAToken(j) == 1 : piece.equals(text) || !text.contains(piece)) {
        break;
      }
      absorbed.set(j);
    }
    return j;
  }

  private void missing(Edit edit, boolean inferred) {
    int j = edit.listingStart();
    for (int k = 0, count; k < edit.sourceCount(); k += count) {
      int i = edit.sourceStart() + k;
      count = 1;
      if (mayBeOmitted.test(tokens.get(i))
          && !(j > 0 && absorbed.get(j - 1))
          && absorb(i, j, 1) == j) {
        omitted++;
        continue;
      }
      int[] unreadable = unreadableBefore(edit);
      if (tokens.get(i).isMalformed() && unreadable.length == 0) {
        malformed(edit.part(k, 1, 0, 0));
        continue;
      }
      if (inferred && standsOnUnreadLine(tokens.get(i), j)) {
        note(Note.Type.UNREAD_TOKENS, tokens.get(i).text());
        continue;
      }
      while (k + count < edit.sourceCount() && !mayBeOmitted.test(tokens.get(i + count))) {
        count++;
      }
      // A line that cannot be read is most likely this token's: one mistake, not two.
      log.missing(edit.part(k, count, 0, 0), unreadable.length == 0 ? 0 : unreadable[0]);
    }
  }

  /** Tells whether a line before a record, which is no record itself, has a token as a word. */
  private boolean standsOnUnreadLine(Lexeme token, int j) {
    return listing
        .otherLinesBefore(j)
        .limit(ListingReader.REACH)
        .mapToObj(listing.text::line)
        .anyMatch(line -> List.of(line.split("\\s+", -1)).contains(token.text()));
  }

  private void unpaired(Edit edit) {
    absorb(edit.sourceStart(), edit.listingEnd() - 1, -1);
    for (int k = 0, count; k < edit.listingCount(); k += Math.max(1, count)) {
      int j = edit.listingStart() + k;
      count = (int) IntStream.range(j, edit.listingEnd()).takeWhile(this::isExtra).count();
      boolean among = !surroundings.contains(j) && !absorbed.get(j) && !reports.isReport(j);
      if (count > 0 && mayBeInHeaderName(edit.sourceStart(), j, count)) {
        note(Note.Type.CUTS_DIRECTIVES);
      } else if (count > 0) {
        extra += count;
        log.extra(edit.part(0, 0, k, count));
      } else if (among && standard == Standard.BUILT_IN) {
        listing.otherLines.set(listing.lineNumber(j));
      } else if (source.isComment(listing.get(j).labels(), listing.get(j).text())) {
        note(Note.Type.LISTS_COMMENTS);
      } else if (among && model.notAToken(j) == CostModel.DOUBTFUL) {
        note(Note.Type.UNJUDGED_LINES, (listing.get(j).labels() + " " + model.text(j)).strip());
      }
    }
  }

  /** With no texts, the pieces of {@code <stdio.h>} are extra records before or after it. */
  private boolean mayBeInHeaderName(int i, int j, int count) {
    return standard == Standard.OWN_LAYOUT
        && (model.text(j).isEmpty() || !model.text(j).equals(listing.get(j).text()))
        && IntStream.range(Math.max(0, i - 1), Math.min(tokens.size(), i + 2))
            .mapToObj(tokens::get)
            .anyMatch(
                near ->
                    near.kind() == Kind.HEADER_NAME && count < near.text().split("\\b", 0).length);
  }

  private boolean isExtra(int j) {
    boolean outside = standard == Standard.OWN_LAYOUT && surroundings.contains(j);
    return !reports.isReport(j)
        && !absorbed.get(j)
        && (outside ? surroundings.isExtra(j) : model.notAToken(j) == CostModel.NEVER);
  }

  /** In a built-in layout, takes the lines before an edit that are no tokens. */
  private int[] unreadableBefore(Edit at) {
    int j = at.listingStart();
    if (standard != Standard.BUILT_IN || j <= surroundings.first) {
      return new int[0];
    }
    int[] lines = listing.otherLinesBefore(j).toArray();
    for (int line : lines) {
      listing.otherLines.clear(line);
      reports.dropBefore(j);
    }
    return lines;
  }

  private void note(Note.Type type, String... words) {
    Set<String> all = notes.computeIfAbsent(type, first -> new LinkedHashSet<>());
    if (all.isEmpty() && type.hasBase()) {
      Options options = source.source.options();
      all.add(options.language().isPresent() ? "" : options.dialect().toString());
    }
    all.addAll(List.of(words));
  }
}
