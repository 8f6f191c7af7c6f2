package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the figures below the tokens with the right ones. */
public final class Totals {
  private static final Pattern FIGURE = Pattern.compile("\\d{1,18}");

  private Totals() {}

  /** Returns a line's words, which are equal for two lines that give the same total. */
  private static String words(String line) {
    return Labels.plain(line.replaceAll("[^\\p{L}]++", ""));
  }

  /**
   * Returns a mistake for each line from {@code first} on that has the words of a right line and
   * another figure. A figure may be off by {@code slack}, which the wrong tokens explain.
   *
   * @param rights the right lines; where several have the same words, any of them will do
   */
  public static List<Mistake> wrongIn(
      ListingText text, int first, List<String> rights, long slack) {
    Map<String, List<String>> byWords =
        rights.stream().collect(Collectors.groupingBy(Totals::words));
    List<Mistake> mistakes = new ArrayList<>();
    for (int number = first; number <= text.count(); number++) {
      String line = text.line(number).strip();
      long[] said = figures(line);
      List<String> alike =
          byWords.getOrDefault(words(line), List.of()).stream()
              .filter(
                  right ->
                      said.length > 0
                          && figures(right).length == said.length
                          && !Vocabulary.namesFault(right)
                          && Vocabulary.lineNamedIn(right) < 0)
              .toList();
      if (!alike.isEmpty()
          && alike.stream()
              .map(Totals::figures)
              .allMatch(
                  right ->
                      IntStream.range(0, said.length)
                          .anyMatch(k -> Math.abs(right[k] - said[k]) > slack))) {
        String right = alike.get(0).strip().replaceAll("\\s+", " ");
        mistakes.add(
            Mistake.onLine(
                Mistake.Type.WRONG_TOTAL,
                number,
                "wrong total: " + Mistake.contrast(right, line.replaceAll("\\s+", " "))));
      }
    }
    return mistakes;
  }

  /** Returns by how much the mistakes of a verdict may have changed a count of tokens. */
  public static long slack(Verdict verdict) {
    return verdict.mistakes().stream()
            .mapToLong(
                mistake ->
                    (long) mistake.count()
                        * Math.max(
                            mistake.got().size(),
                            mistake.expected().map(Mistake.Expected::tokens).orElse(1)))
            .sum()
        + verdict.extra();
  }

  private static long[] figures(String line) {
    return FIGURE
        .matcher(line)
        .results()
        .mapToLong(figure -> Long.parseLong(figure.group()))
        .toArray();
  }
}
