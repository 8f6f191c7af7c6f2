package dev.clex.classroom.marking.tokens;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** What a listing calls a token. A field that it lacks is empty. */
public record Labels(String category, String name, String code) {
  public static final Labels NONE = new Labels("", "", "");

  /** Returns a label without what students vary: case, spacing, a plural and a few synonyms. */
  public static String plain(String label) {
    String word = label.replaceAll("[_\\s]", "").toLowerCase(Locale.ROOT);
    return switch (word) {
      case "id", "identifiers" -> "identifier";
      case "keywords", "limits", "numbers", "operators", "strings", "errors", "rows", "chars" ->
          word.substring(0, word.length() - 1);
      case "expectedend", "invalid" -> "error";
      default -> word;
    };
  }

  /** Tells whether they have a word such as "error" or "illegal". */
  public boolean nameError() {
    return Vocabulary.namesError(category + " " + name);
  }

  /** Tells whether a label has only letters, digits, blanks, dashes and underscores. */
  public static boolean isTidy(String label) {
    return label.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_- ".indexOf(c) >= 0);
  }

  /** Returns the one that says most. */
  public String main() {
    return !name.isEmpty() ? name : !category.isEmpty() ? category : code;
  }

  @Override
  public String toString() {
    return Stream.of(category, name, code).filter(part -> !part.isEmpty()).collect(joining(" "));
  }
}
