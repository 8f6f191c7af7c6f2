package dev.clex.classroom.marking.aligning;

import dev.clex.classroom.marking.reading.LinePattern;
import dev.clex.classroom.marking.reading.ListingReader;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.TemplateCandidates;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Proposes the lines of a template that stand above or below the text's: headings, and fields. */
final class NeighbourLines {
  private static final int RECORDS = 100;
  private static final int LONGEST = 80;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}+");

  private NeighbourLines() {}

  /**
   * Returns the template of a line such as "Line 3:" above each source line's tokens. Where its
   * numbers are never right, only its words tell it from "Statement 3:".
   */
  static Optional<String> heading(Alignment alignment) {
    ListingText text = alignment.listing().text;
    Map<Integer, Integer> firstOfLine = new TreeMap<>();
    alignment.forEachMatch(
        (i, j) ->
            firstOfLine.putIfAbsent(
                alignment.tokens().place(i, Place.LINE), alignment.listing().lineNumber(j)));
    Histogram<String> headings = new Histogram<>();
    firstOfLine.forEach(
        (line, first) -> {
          for (int number = Math.max(1, first - 3); number < first; number++) {
            String above = text.line(number).strip();
            Matcher digits = NUMBER.matcher(above);
            if (above.length() < LONGEST
                && digits.find()
                && (Integer.parseInt(digits.group()) == line
                    || Vocabulary.lineNamedIn(above) >= 0)) {
              headings.add(field(above, digits.start(), digits.end(), "{line}"));
            }
          }
        });
    return headings.most() > 1 ? Optional.of(headings.leader()) : Optional.empty();
  }

  /** Returns for each distance from the text's line the template that all lines there share. */
  static Map<Integer, String> fields(Alignment alignment) {
    ListingText text = alignment.listing().text;
    List<Integer> numbers = new ArrayList<>();
    alignment.forEachMatch((i, j) -> numbers.add(alignment.listing().lineNumber(j)));
    Map<Integer, String> found = new TreeMap<>();
    for (int distance = -ListingReader.REACH;
        distance <= ListingReader.REACH && numbers.size() > 3;
        distance++) {
      List<String> lines = new ArrayList<>();
      for (int number : numbers.subList(1, Math.min(RECORDS, numbers.size() - 1))) {
        int at = number + distance;
        lines.add(at < 1 || at > text.count() || numbers.contains(at) ? "" : text.line(at).strip());
      }
      String first = lines.get(0);
      int start = first.length() < LONGEST ? first.length() : 0;
      while (start > 0
          && (LinePattern.isWordChar(first.charAt(start - 1))
              || !allHave(lines, first.substring(0, start), ""))) {
        start--;
      }
      int end = first.length();
      while (end > start
          && !LinePattern.isWordChar(first.charAt(end - 1))
          && allHave(lines, first.substring(0, start), first.substring(end - 1))) {
        end--;
      }
      if (start > 0 && end > start) {
        found.put(
            distance,
            field(
                first,
                start,
                end,
                NUMBER.matcher(first.substring(start, end)).matches() ? "{index}" : "{name}"));
      }
    }
    return found;
  }

  private static boolean allHave(List<String> lines, String start, String end) {
    return lines.stream()
        .allMatch(
            line ->
                line.length() >= start.length() + end.length()
                    && line.startsWith(start)
                    && line.endsWith(end));
  }

  private static String field(String line, int start, int end, String field) {
    return TemplateCandidates.escaped(line.substring(0, start))
        + field
        + TemplateCandidates.escaped(line.substring(end));
  }
}
