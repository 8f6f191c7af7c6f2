package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.aligning.Counting;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lines of a listing that report errors, as "Error at line 3: @" does, and what each is about.
 */
final class ErrorReports {
  /** Of the reports that name no line, so many are searched for a token. */
  private static final int SEARCHED = 400;

  /** A line such as "ERROR:" that stands more often is a report, and no title. */
  private static final int MOST_TITLES = 2;

  private static final int ON_ERROR_STREAM = -1;
  private static final int IN_A_TOTAL = -2;

  /**
   * One line or record.
   *
   * @param before the index of the record that it is, or that follows it
   * @param token the index of the token that follows it, or else that opens its line
   * @param line the source's line that it names, or -1
   * @param worded whether its words say "error"; if not, its place or its text must show that
   */
  record Report(String text, int listingLine, int before, int token, int line, boolean worded) {}

  private final SourceTokens tokens;
  private final Alignment alignment;
  private final ParsedListing listing;
  private final Surroundings surroundings;
  private final long malformed;
  private final List<Report> worded = new ArrayList<>();
  private final Set<Report> used = new HashSet<>();
  private final Map<Integer, List<Report>> byPlace = new HashMap<>();
  private final Map<Integer, List<Report>> byLine = new HashMap<>();
  private final BitSet records = new BitSet();
  private final Histogram<String> titles = new Histogram<>();

  /** How many lines among the tokens are neither tokens nor worded as errors. */
  private int strangeLines;

  /** Whether the last line was a title such as "Errors:", or a numbered line below one. */
  private boolean inList;

  ErrorReports(SourceTokens tokens, Alignment alignment, Surroundings surroundings) {
    this.tokens = tokens;
    this.alignment = alignment;
    this.listing = alignment.listing();
    this.surroundings = surroundings;
    this.malformed =
        IntStream.range(0, tokens.size()).filter(i -> tokens.get(i).isMalformed()).count();
  }

  /**
   * Looks at all that is no token; with {@code extras}, at extra records with an error's label too.
   */
  void collect(boolean extras, String errorOutput) {
    int number = listing.otherLines.nextSetBit(0);
    for (Edit edit : alignment.edits()) {
      for (int j = edit.listingStart(); j < edit.listingEnd(); j++) {
        int i = edit.sourceStart() + Math.min(edit.sourceCount(), j - edit.listingStart());
        boolean among = j > surroundings.first && j < surroundings.end;
        while (number >= 0 && number <= listing.lineNumber(j)) {
          offer(listing.text.line(number), number, j, i, among);
          number = listing.otherLines.nextSetBit(number + 1);
        }
        if (edit.move() == Move.NOT_A_TOKEN
            || (extras && edit.move() == Move.EXTRA && listing.get(j).labels().nameError())) {
          records.set(j, offerRecord(j, i));
        }
      }
    }
    for (; number >= 0; number = listing.otherLines.nextSetBit(number + 1)) {
      offer(listing.text.line(number), number, listing.size(), tokens.size(), false);
    }
    errorOutput
        .lines()
        .filter(line -> !line.isBlank())
        .forEach(line -> offer(line, 0, ON_ERROR_STREAM, tokens.size(), false));
  }

  /**
   * A record such as (ERROR, @) is a report. Any other may be a sentence that looks like a record.
   */
  private boolean offerRecord(int j, int i) {
    Content record = listing.get(j);
    int number = listing.lineNumber(j);
    boolean among = !surroundings.contains(j);
    boolean alone =
        (j == 0 || listing.lineNumber(j - 1) < number)
            && (j + 1 == listing.size() || listing.lineNumber(j + 1) > number);
    String line = alone ? listing.text.line(number).strip() : record.labels() + " " + record.text();
    boolean flags =
        record.labels().code().startsWith("-")
            || (record.labels().nameError() && Labels.isTidy(record.labels().name()));
    if (flags
        && (among || record.text().matches("[^\\w\\s#$]\\S*"))
        && Vocabulary.lineNamedIn(line) < 0
        && !Vocabulary.deniesError(line)) {
      add(new Report(line, number, j, i, Math.max(-1, listing.place(j, Place.LINE)), true));
      return true;
    }
    return !tokens.isComment(record.labels(), record.text()) && offer(line, number, j, i, among);
  }

  /** Tells whether a line reports an error. Outside the tokens it must say more than "Errors:". */
  private boolean offer(String whole, int listingLine, int before, int token, boolean among) {
    ErrorLine said = ErrorLine.of(whole, tokens);
    boolean title = said.type() == ErrorLine.Type.TITLE && !among;
    if (title) {
      titles.add(said.text());
      title = titles.count(said.text()) <= MOST_TITLES;
    }
    boolean listed = inList && said.figure() > 0 && !said.isTotal() && malformed > 0;
    boolean reports = listed || (said.type() != ErrorLine.Type.OTHER && !title);
    inList = title || listed;
    if (reports || malformed > 0) {
      int line = reports && said.line() < 0 && !said.isTotal() ? said.figure() : said.line();
      int at = among ? token : line < 0 ? tokens.size() : tokens.firstOnLine(line);
      add(
          new Report(
              said.text(), listingLine, said.isTotal() ? IN_A_TOTAL : before, at, line, reports));
      strangeLines += among && !reports ? 1 : 0;
    }
    return reports;
  }

  private void add(Report report) {
    byPlace.computeIfAbsent(report.before, key -> new ArrayList<>()).add(report);
    byLine.computeIfAbsent(report.line, key -> new ArrayList<>()).add(report);
    if (report.worded) {
      worded.add(report);
    }
  }

  /** Tells whether a record reports an error, or has served as such a report. */
  boolean isReport(int j) {
    return records.get(j)
        || at(byPlace, j, j)
            .anyMatch(
                report -> used.contains(report) && report.listingLine == listing.lineNumber(j));
  }

  /** Forgets the reports before a record, which count as another mistake. */
  void dropBefore(int j) {
    at(byPlace, j, j).forEach(used::add);
  }

  /**
   * Tells whether a malformed token is reported: among the records from one to another, which are
   * its place; or anywhere by its line; or with no line by its text. A report serves one token, and
   * any others whose texts it has.
   */
  boolean cover(int i, int fromRecord, int toRecord) {
    Counting counting = alignment.model().counting();
    String text = tokens.get(i).text();
    int first = counting.expected(tokens, i, Place.LINE);
    // A comment that is never closed may be reported where the file ends.
    int last =
        counting.expected(tokens, i, Place.END_LINE)
            + (tokens.get(i).kind() == Kind.UNCLOSED_COMMENT ? 1 : 0);
    // Below the last token a report may be about anything, and a strange line is a table's.
    boolean among = fromRecord > surroundings.first && toRecord < surroundings.end;
    Stream<Report> inPlace =
        at(byPlace, fromRecord, toRecord)
            .filter(
                report ->
                    report.worded
                        ? among || report.line < 0
                        : among && strangeLines <= 3 * malformed);
    Stream<Report> onLine =
        at(byLine, first, last).filter(report -> report.worded || report.text.contains(text));
    Stream<Report> anywhere =
        at(byLine, -1, -1)
            .limit(SEARCHED)
            .filter(
                report ->
                    report.before == ON_ERROR_STREAM
                        || (report.worded && report.text.contains(text)));
    Optional<Report> found =
        Stream.concat(Stream.concat(inPlace, onLine), anywhere)
            .filter(report -> !used.contains(report) || report.text.contains(text))
            .findFirst();
    found.ifPresent(used::add);
    return found.isPresent();
  }

  private static Stream<Report> at(Map<Integer, List<Report>> index, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(key -> index.getOrDefault(key, List.of()))
        .flatMap(List::stream);
  }

  int count() {
    return worded.size();
  }

  /**
   * Returns the unused reports that name a line with no fault, or no line of a source with none.
   */
  List<Report> unfounded() {
    List<Report> unused = worded.stream().filter(report -> !used.contains(report)).toList();
    BitSet faulty = new BitSet();
    boolean clean = malformed == 0;
    for (Fault fault : unused.isEmpty() ? List.<Fault>of() : tokens.source.faults().list()) {
      faulty.set(fault.start().line());
      clean &= fault.severity() != Severity.ERROR;
    }
    for (int i = 0; malformed > 0 && i < tokens.size(); i++) {
      if (tokens.get(i).isMalformed()) {
        faulty.set(tokens.place(i, Place.LINE), tokens.place(i, Place.END_LINE) + 1);
      }
    }
    List<Report> unfounded = new ArrayList<>();
    for (Report report : unused) {
      // Beside real errors, a bare number may be anything.
      boolean namesLine = report.line >= 0 && (clean || Vocabulary.lineNamedIn(report.text) >= 0);
      if (namesLine ? !faulty.get(report.line - alignment.model().counting().line()) : clean) {
        unfounded.add(report);
      }
    }
    return unfounded;
  }
}
