package dev.clex.classroom.marking;

import dev.clex.core.layout.template.TemplateField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the label and the line of a record that gives each field a line, as indented JSON does. */
final class RecordLines {
  /** How far from the text's line they may stand. */
  static final int REACH = 4;

  private static final int TOKENS = 100;

  private record Guess(int distance, String template, double fit) {}

  private final List<Lexeme> ours = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final ListingText text;

  private RecordLines(Pairs pairs) {
    this.text = pairs.reading().text();
    pairs.forEachSame(
        (lexeme, listed) -> {
          if (ours.size() < TOKENS && !lexeme.isMalformed()) {
            ours.add(lexeme);
            numbers.add(listed.number());
          }
        });
  }

  /**
   * Returns the template of the text's line with those of the other lines, or "" if there are none.
   */
  static String around(String template, Pairs pairs) {
    RecordLines record = new RecordLines(pairs);
    Map<Integer, String> lines = new TreeMap<>();
    for (TemplateField field : List.of(TemplateField.NAME, TemplateField.LINE)) {
      IntStream.rangeClosed(-REACH, REACH)
          .filter(distance -> distance != 0 && record.ours.size() > 3)
          .mapToObj(distance -> record.guess(distance, field))
          .filter(guess -> guess.fit > 0.85)
          .max(Comparator.comparingDouble(guess -> guess.fit - 0.001 * Math.abs(guess.distance)))
          .ifPresent(guess -> lines.putIfAbsent(guess.distance, guess.template));
    }
    if (lines.values().stream().noneMatch(line -> line.contains("{name}"))) {
      return "";
    }
    lines.put(0, template);
    return String.join("\\n", lines.values());
  }

  /** Takes what differs between the lines at one distance for a field. */
  private Guess guess(int distance, TemplateField field) {
    List<String> lines =
        numbers.stream()
            .map(number -> number + distance)
            .map(number -> number < 1 || number > text.count() ? "" : text.line(number).strip())
            .toList();
    String first = lines.get(0);
    int before = 0;
    while (before < first.length() && allHave(lines, first.substring(0, before + 1), "")) {
      before++;
    }
    while (before > 0 && LineShape.isWordChar(first.charAt(before - 1))) {
      before--;
    }
    int after = first.length();
    while (after > before
        && !LineShape.isWordChar(first.charAt(after - 1))
        && allHave(lines, first.substring(0, before), first.substring(after - 1))) {
      after--;
    }
    Map<String, Poll<String>> bySort = new HashMap<>();
    Set<String> values = new HashSet<>();
    int right = 0;
    for (int k = 0; k < lines.size(); k++) {
      String cell =
          lines.get(k).substring(before, lines.get(k).length() - (first.length() - after)).strip();
      Poll.in(bySort, ours.get(k).family() == Family.NAME ? "" : ours.get(k).text()).add(cell);
      values.add(cell);
      right += cell.equals(Integer.toString(ours.get(k).line())) ? 1 : 0;
    }
    if (field == TemplateField.NAME) {
      right =
          values.size() < 3 || values.stream().allMatch(Lexemes::isNumber)
              ? 0
              : bySort.values().stream().mapToInt(Poll::most).sum();
    }
    String template =
        Sketches.escaped(first.substring(0, before))
            + "{"
            + field
            + "}"
            + Sketches.escaped(first.substring(after));
    return new Guess(distance, template, before == 0 ? 0 : (double) right / lines.size());
  }

  private static boolean allHave(List<String> lines, String start, String end) {
    return lines.stream()
        .allMatch(
            line ->
                line.length() >= start.length() + end.length()
                    && line.startsWith(start)
                    && line.endsWith(end));
  }
}
