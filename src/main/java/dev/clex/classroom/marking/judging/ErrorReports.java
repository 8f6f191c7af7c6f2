package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.aligning.Counting;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lines of a listing that report errors, as "Error at line 3: @" does, and what each is about.
 */
final class ErrorReports {
  private static final int LONGEST = 400;
  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\\b(?:total|number of)\\b.*err|errors\\b|error[ _]?(?:count|num)|个错误|错误(?:个|总)?数|^\\W*err\\w*\\W+\\d+\\W*$");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w+.])\\d{1,9}+(?![\\w])");

  /** One line or record. */
  static final class Report {
    final String text;
    final int listingLine;

    /**
     * The index of the record that it is, or that follows it; -1 on the error stream, -2 for a
     * total.
     */
    final int before;

    /** The source's line that it names, or -1. */
    final int line;

    /** Whether its words say "error". If not, it only counts in a malformed token's own place. */
    final boolean worded;

    boolean used;

    Report(String text, int listingLine, int before, int line, boolean worded) {
      this.text = text;
      this.listingLine = listingLine;
      this.before = before;
      this.line = line;
      this.worded = worded;
    }
  }

  private final SourceTokens tokens;
  private final List<Report> all = new ArrayList<>();
  private final Map<Integer, List<Report>> byPlace = new HashMap<>();
  private final Map<Integer, List<Report>> byLine = new HashMap<>();
  private final int malformed;

  /** The index of the record after the last token's. A report there may be about anything. */
  private final int end;

  private int linesAmongTokens;
  private boolean inList;

  ErrorReports(SourceTokens tokens, int end) {
    this.tokens = tokens;
    this.end = end;
    this.malformed =
        (int) IntStream.range(0, tokens.size()).filter(i -> tokens.get(i).isMalformed()).count();
  }

  /** Returns a line without its numbers and blanks, which is equal for lines of one kind. */
  static String shape(String line) {
    return line.replaceAll("[\\d\\s]++", "");
  }

  /**
   * Looks at a line that is no token. Outside the tokens it must say more than "Errors:".
   *
   * @param among whether it stands between two tokens, or is a record
   * @return whether it reports an error
   */
  boolean offer(String whole, int listingLine, int before, boolean among) {
    String line = whole.substring(0, Math.min(whole.length(), LONGEST)).strip();
    // A symbol table may hold a name such as "invalid".
    String words = WORD.matcher(line).replaceAll(word -> tokens.isName(word.group()) ? "" : "$0");
    boolean mentions = Vocabulary.mentionsError(words);
    boolean total = mentions && TOTAL.matcher(line).find() && Vocabulary.lineNamedIn(line) < 0;
    int number = total ? -1 : Vocabulary.lineNamedIn(line);
    Matcher first = NUMBER.matcher(line);
    int figure = first.find() ? Integer.parseInt(first.group()) : -1;
    boolean title =
        mentions
            && figure < 0
            && (line.endsWith(":")
                || (!Vocabulary.namesFault(words) && !line.matches(".*[:：'\"].*\\S")));
    // A title such as "Errors:" speaks for the numbered lines below it.
    boolean listed = inList && !mentions && figure > 0 && !line.matches("(?i).*(?:total|count).*");
    inList = (title && !among) || listed;
    boolean worded = listed || (mentions && (figure != 0 || number >= 0) && (among || !title));
    if ((worded && (!listed || malformed > 0)) || (among && malformed > 0)) {
      add(
          new Report(
              line,
              listingLine,
              total ? -2 : before,
              number >= 0 || total ? number : figure,
              worded));
    }
    return worded;
  }

  /** Takes a record that has an error's label, with the line that it gives or -1. */
  void addRecord(String text, int listingLine, int index, int line) {
    add(new Report(text, listingLine, index, Math.max(-1, line), true));
  }

  private void add(Report report) {
    byPlace.computeIfAbsent(report.before, key -> new ArrayList<>()).add(report);
    if (report.worded) {
      all.add(report);
      byLine.computeIfAbsent(report.line, key -> new ArrayList<>()).add(report);
    } else {
      linesAmongTokens++;
    }
  }

  /** Tells whether a record has served as a report. */
  boolean isUsed(int record) {
    return byPlace.getOrDefault(record, List.of()).stream().anyMatch(report -> report.used);
  }

  /** Forgets the reports before a record, which count as another mistake. */
  void dropBefore(int record) {
    byPlace.getOrDefault(record, List.of()).forEach(report -> report.used = true);
  }

  /**
   * Tells whether a malformed token is reported: in its place, which is from one record to another;
   * or anywhere by its line; or with no line by its text. A report serves once, but for texts it
   * has.
   */
  boolean cover(int i, int fromRecord, int toRecord, Counting counting) {
    String text = tokens.get(i).text();
    int line = counting.expected(tokens, i, Place.LINE);
    // A comment that is never closed may be reported where the file ends.
    int last =
        counting.expected(tokens, i, Place.END_LINE)
            + (tokens.get(i).kind() == Kind.UNCLOSED_COMMENT ? 1 : 0);

    Optional<Report> found =
        Stream.of(
                IntStream.rangeClosed(fromRecord, toRecord)
                    .mapToObj(j -> byPlace.getOrDefault(j, List.of()))
                    .flatMap(List::stream)
                    .filter(
                        report ->
                            report.worded
                                ? report.line < 0
                                    || (report.line >= line && report.line <= last)
                                    || report.text.contains(text)
                                    || toRecord < end
                                : linesAmongTokens <= 3 * malformed),
                IntStream.rangeClosed(line, last)
                    .mapToObj(each -> byLine.getOrDefault(each, List.of()))
                    .flatMap(List::stream),
                byLine.getOrDefault(-1, List.of()).stream()
                    .filter(report -> report.before == -1 || report.text.contains(text)))
            .flatMap(some -> some)
            .filter(report -> !report.used || report.text.contains(text))
            .findFirst();
    found.ifPresent(report -> report.used = true);
    return found.isPresent();
  }

  int count() {
    return all.size();
  }

  /** Returns the reports that are about no line on which clex has a fault too. */
  List<Report> unfounded(Counting counting) {
    List<Report> unused = all.stream().filter(report -> !report.used).toList();
    BitSet faulty = new BitSet();
    for (int i = 0; !unused.isEmpty() && i < tokens.size(); i++) {
      if (tokens.get(i).isMalformed()) {
        faulty.set(tokens.place(i, Place.LINE), tokens.place(i, Place.END_LINE) + 1);
      }
    }
    boolean clean = faulty.isEmpty();
    for (Fault fault : unused.isEmpty() ? List.<Fault>of() : tokens.source.faults().list()) {
      faulty.set(fault.start().line());
      clean &= fault.severity() != Severity.ERROR;
    }
    boolean none = clean;
    return unused.stream()
        .filter(
            report ->
                report.line < 0 || (!none && Vocabulary.lineNamedIn(report.text) < 0)
                    ? none
                    : !faulty.get(report.line - counting.line()))
        .toList();
  }
}
