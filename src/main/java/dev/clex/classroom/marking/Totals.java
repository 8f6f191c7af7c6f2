package dev.clex.classroom.marking;

import dev.clex.Lexer;
import dev.clex.core.output.Printable;
import dev.clex.report.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Judges the figures below the tokens of a built-in layout. */
final class Totals {
  private record Total(String label, long value, int number) {}

  private static final String TABLE = "symbol table";
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)\\W{0,40}+(statistic|lexical analysis finished|" + TABLE + ").*");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)[\\s*\\[]*+([a-z][a-z_ ]*+)[\\]:：=\\s]*+(\\d{1,18})\\s*+");
  private static final Set<String> NUMBERS = Set.of("integer", "octal", "hex", "binary", "float");

  private Totals() {}

  /** Tells whether a line opens the summary, below which nothing is a token. */
  static boolean begin(String line) {
    return SUMMARY.matcher(line).matches();
  }

  /** Tells whether a listing has a summary other than a symbol table. */
  static boolean areIn(ListingText text) {
    return IntStream.rangeClosed(1, text.count())
        .mapToObj(text::line)
        .anyMatch(line -> begin(line) && !line.toLowerCase(Locale.ROOT).contains(TABLE));
  }

  static List<Mistake> wrongIn(Readout reading, Format format, Lexer source) throws IOException {
    List<Listed> tokens = reading.tokens();
    int last = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).number();
    // The coded layout ends with a symbol table, whose names are no totals.
    Map<String, Total> said = format == Format.CODED ? Map.of() : below(reading.text(), last);
    StringBuilder summary = new StringBuilder();
    if (!said.isEmpty()) {
      format.writeSummary(source, summary);
    }
    Map<String, Total> right = below(new ListingText(summary.toString()), 0);
    List<Mistake> mistakes = new ArrayList<>();
    said.forEach(
        (key, total) -> {
          long value = right.getOrDefault(key, total).value;
          if (total.value != value && !isExcused(key, total.value, value, tokens, source.text())) {
            mistakes.add(wrong(total.label, "" + value, "" + total.value, total.number));
          }
        });
    return mistakes;
  }

  static Mistake wrong(String label, String right, String said, int number) {
    String message = "wrong total: " + Printable.quote(label) + " is " + right + ", not " + said;
    return Mistake.onLine(Mistake.Sort.WRONG_TOTAL, number, message);
  }

  private static Map<String, Total> below(ListingText text, int last) {
    Map<String, Total> totals = new LinkedHashMap<>();
    for (int number = last + 1; number <= text.count(); number++) {
      Matcher total = TOTAL.matcher(text.line(number));
      if (total.matches()) {
        String label = total.group(1).strip();
        totals.putIfAbsent(
            Labels.plain(label), new Total(label, Long.parseLong(total.group(2)), number));
      }
    }
    return totals;
  }

  /**
   * A total that counts the listing's own tokens repeats their mistake; C's text mode drops CRs.
   */
  private static boolean isExcused(
      String key, long said, long right, List<Listed> tokens, String source) {
    if (key.equals("totalcharacters")) {
      return said == right - (source.length() - source.replace("\r\n", "\n").length());
    } else if (Set.of("row", "char", "totallines").contains(key)) {
      return false;
    }
    return said
        == tokens.stream()
            .map(
                listed ->
                    listed.labels().soundsLikeAnError()
                        ? Labels.ERROR
                        : Labels.plain(listed.labels().main()))
            .filter(label -> label.equals(key) || (key.equals("number") && NUMBERS.contains(label)))
            .count();
  }
}
