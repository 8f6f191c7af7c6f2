package dev.clex.classroom.grading;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.grading.running.Execution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Knows one lexer's error reports by their words, where marking cannot: {@code oops, line 3}. */
final class ErrorWords {
  /** A word, or a negative code. */
  private static final Pattern WORD = Pattern.compile("\\p{L}+|(?<!\\w)-[0-9]+");

  private static final Pattern WORD_OR_CODE = Pattern.compile(WORD + "|[0-9]+");

  /** The words of the outputs for clean inputs. */
  private final Set<String> usual = new HashSet<>();

  /** The words that a stray character adds to an output, or else the code: 99 in (99, @). */
  private List<String> ofStray = List.of();

  /** The first of those words that no clean input gave. */
  private Optional<String> telltale = Optional.empty();

  /** Takes the output for a clean input. */
  void learnUsual(Execution run) {
    usual.addAll(find(WORD, printed(run)));
  }

  /** Takes the outputs for one text without and with a stray character. */
  void learnReport(Execution clean, Execution spoilt, String stray) {
    List<String> before = find(WORD_OR_CODE, printed(clean));
    List<String> added = find(WORD, printed(spoilt));
    added.removeAll(before);
    telltale = added.stream().filter(word -> !usual.contains(word)).findFirst();
    if (added.isEmpty()) {
      String records =
          printed(spoilt).lines().filter(line -> line.contains(stray)).collect(joining("\n"));
      added = find(WORD_OR_CODE, records);
      added.removeAll(before);
    }
    ofStray = added;
  }

  /** Tells whether the output for a malformed input has an unusual word, or a stray's report. */
  boolean mayReport(Input input, Execution run) {
    return find(WORD, printed(run)).stream()
            .anyMatch(word -> !usual.contains(word) && !input.text().contains(word))
        || (!ofStray.isEmpty() && find(WORD_OR_CODE, printed(run)).containsAll(ofStray));
  }

  /** Returns a line of the output that surely reports an error. */
  Optional<String> report(Input input, Execution run) {
    return telltale
        .filter(word -> !input.text().contains(word))
        .flatMap(
            word ->
                printed(run).lines().filter(line -> find(WORD, line).contains(word)).findFirst());
  }

  private static String printed(Execution run) {
    return run.listing() + "\n" + run.messages();
  }

  private static List<String> find(Pattern pattern, String text) {
    return new ArrayList<>(pattern.matcher(text).results().map(MatchResult::group).toList());
  }
}
