package dev.clex.classroom.marking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Takes out what stands in the place of a text and is none: a dash, or a place in a symbol table.
 */
final class Fillers {
  /** What people write where there is no text. */
  private static final Set<String> USUAL =
      Set.of(
          "-", "_", "--", "---", "0", "-1", "/", "^", "~", "null", "none", "nil", "n/a", "''",
          "\"\"");

  private static final Pattern ENTRY = Pattern.compile("#?\\d{1,9}+|0x\\p{XDigit}{6,16}+");

  private Fillers() {}

  static void drop(Lexemes ours, List<Listed> theirs) {
    Map<Labels, Poll<String>> texts = new HashMap<>();
    theirs.forEach(listed -> Poll.in(texts, listed.labels()).add(listed.text()));
    Poll<String> onlyTexts = new Poll<>();
    texts.values().forEach(poll -> onlyTexts.add(onlyOne(poll)));
    boolean hasNames =
        5 * theirs.stream().filter(listed -> ours.isName(listed.key())).count()
            >= Math.min(ours.names(), theirs.size() / 5);
    Set<Labels> filled = new HashSet<>();
    texts.forEach(
        (labels, poll) -> {
          String text = onlyOne(poll);
          // A filler is the only text of at least three labels, or of two if the source lacks it.
          boolean usual =
              text.length() < 5
                  && USUAL.contains(text.toLowerCase(Locale.ROOT))
                  && onlyTexts.count(text) > (ours.keyOf(text) == null ? 1 : 2);
          if (usual
              || (!labels.equals(Labels.NONE) && areEntries(ours, poll, hasNames, theirs.size()))) {
            filled.add(labels);
          }
        });
    theirs.replaceAll(listed -> filled.contains(listed.labels()) ? listed.as("", "") : listed);
  }

  private static String onlyOne(Poll<String> texts) {
    return texts.things().size() == 1 ? texts.leader() : "";
  }

  /** Entries are numbers that the source lacks. Beside real names they must count up, too. */
  private static boolean areEntries(
      Lexemes ours, Poll<String> texts, boolean hasNames, int listed) {
    if (!texts.things().stream().allMatch(text -> ENTRY.matcher(text).matches())) {
      return false;
    }
    int known = shared(texts, ours::uses);
    boolean countUp = countUp(List.copyOf(texts.things()));
    if (hasNames) {
      return countUp && 2 * known < texts.total();
    }
    return countUp
        ? !areNumbersOf(ours.all.subList(0, Math.min(listed, ours.all.size())), texts)
        : 4 * known < 3 * texts.total();
  }

  /** A source's own numbers may count up too. They are meant unless the names fit better. */
  private static boolean areNumbersOf(List<Lexeme> source, Poll<String> texts) {
    Poll<String> numbers = new Poll<>();
    Poll<String> entries = new Poll<>();
    Map<String, String> table = new HashMap<>();
    int first = Integer.parseInt(texts.things().iterator().next());
    for (Lexeme lexeme : source) {
      if (lexeme.family() == Family.NUMBER) {
        numbers.add(lexeme.text());
      } else if (lexeme.family() == Family.NAME) {
        entries.add(table.computeIfAbsent(lexeme.text(), name -> "" + (first + table.size())));
      }
    }
    return numbers.things().stream()
            .limit(texts.things().size())
            .toList()
            .equals(List.copyOf(texts.things()))
        && Math.max(1, distance(numbers, texts)) <= distance(entries, texts);
  }

  private static int distance(Poll<String> some, Poll<String> others) {
    return some.total() + others.total() - 2 * shared(some, others::count);
  }

  private static int shared(Poll<String> texts, ToIntFunction<String> elsewhere) {
    return texts.things().stream()
        .mapToInt(text -> Math.min(texts.count(text), elsewhere.applyAsInt(text)))
        .sum();
  }

  private static boolean countUp(List<String> entries) {
    int first = entries.get(0).equals("0") ? 0 : 1;
    return entries.size() > 3
        && IntStream.range(0, entries.size())
            .allMatch(k -> entries.get(k).equals(Integer.toString(first + k)));
  }
}
