package dev.clex.classroom.marking.verdict;

import static java.util.stream.Collectors.joining;

import dev.clex.core.output.Printable;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Makes sentences of notes: a fact, and what settles it in the controls of one front end. */
public enum Wording {
  COMMAND("--layout", "--language", "--expected", "--skip-directives", "--comments"),
  WINDOW(
      "the Layout field",
      "a language file",
      "the course's answer",
      "turning off Analysis > List Directives",
      "Analysis > List Comments");

  private static final int WORDS_SHOWN = 6;

  private final String layout;
  private final String language;
  private final String answer;
  private final String skipDirectives;
  private final String comments;

  Wording(String layout, String language, String answer, String skipDirectives, String comments) {
    this.layout = layout;
    this.language = language;
    this.answer = answer;
    this.skipDirectives = skipDirectives;
    this.comments = comments;
  }

  /** Returns the sentences for a verdict's notes and other options. */
  public List<String> of(Verdict verdict) {
    return Stream.concat(
            verdict.notes().stream().map(this::of),
            verdict.rightWith().stream().map(other -> "the listing would be right " + of(other)))
        .toList();
  }

  /** Returns a note's whole sentence. */
  public String of(Note note) {
    String remedy = remedy(note);
    return fact(note) + (remedy.isEmpty() ? "" : "; " + remedy);
  }

  /** Returns words such as "with --std c99 and without --comments". */
  public String of(Verdict.OtherOptions other) {
    StringJoiner words = new StringJoiner(" and ");
    if (other.dialect() != null) {
      words.add((this == COMMAND ? "with --std " : "in the dialect ") + other.dialect());
    }
    if (other.directives() != null) {
      words.add(
          this == COMMAND
              ? (other.directives() ? "without " : "with ") + skipDirectives
              : (other.directives() ? "with" : "without") + " Analysis > List Directives");
    }
    if (other.comments() != null) {
      words.add((other.comments() ? "with " : "without ") + comments);
    }
    return words.toString();
  }

  /** Returns what a note says of the listing, which is short enough for a table. */
  public static String fact(Note note) {
    List<String> words = note.words();
    return switch (note.type()) {
      case SKIPS_DIRECTIVES -> "the listing passes over directives";
      case CUTS_DIRECTIVES -> "the listing cuts directives in its own way, so they are not judged";
      case LISTS_COMMENTS -> "the listing has comments, which are not checked";
      case OWN_KEYWORDS -> "the listing always takes " + quoted(words, 1) + " for a keyword";
      case DROPPED_KEYWORDS -> "the listing always takes " + quoted(words, 1) + " for a name";
      case OMITS_ERRORS -> "the listing leaves out malformed tokens";
      case LINES_FROM_ZERO -> "the listing counts lines from 0";
      case COLUMNS_FROM_ZERO -> "the listing counts columns from 0";
      case TEXTS_ALONE -> "no label was read, so none is judged";
      case NO_RECORDS -> "no line of the listing is a token in this layout";
      case OTHER_FILE -> "so little agrees that this may be the listing of another file";
      case UNJUDGED_FIELD -> "a part of each record may be a label, but does not follow the tokens";
      case UNJUDGED_LABELS ->
          "the use of " + quoted(words, 0) + " may be a mistake or the course's choice";
      case UNJUDGED_LINES -> quoted(words, 0) + " may be an extra token, or no token at all";
      case UNREAD_TOKENS -> quoted(words, 0) + " may be listed in another layout than the rest";
      case OTHER_CUTS ->
          "the course may cut the source at " + quoted(words, 0) + " as the listing does";
      case RIVAL_LAYOUT ->
          "the layout " + forShell(words.get(0)) + " fits as well, with another result";
      case OTHER_LANGUAGE ->
          "the source seems to be in another language, as it has " + quoted(words, 0);
      case NO_LAYOUT -> "no layout puts the source's tokens on lines 1 to " + words.get(0);
      case MIXED_LAYOUTS -> "the layout is ambiguous, it may be any of " + String.join(", ", words);
      case EMPTY_LAYOUT -> "the layout gives a token no line";
    };
  }

  private String remedy(Note note) {
    List<String> words = note.words();
    return switch (note.type()) {
      case SKIPS_DIRECTIVES -> "a course may, and " + skipDirectives + " settles it";
      case CUTS_DIRECTIVES -> "a lexer that passes over them is checked with " + skipDirectives;
      case LISTS_COMMENTS -> comments + " checks them";
      case OWN_KEYWORDS -> "a course may, and " + statement("keywords", words);
      case DROPPED_KEYWORDS -> "a course may, and " + statement("without", words);
      case OMITS_ERRORS ->
          "if the course reports them elsewhere, " + statement("error-layout", words);
      case LINES_FROM_ZERO, COLUMNS_FROM_ZERO -> "a course may, though clex counts from 1";
      case TEXTS_ALONE -> "{name} in " + layout + " says where they stand";
      case NO_RECORDS -> "with no template in " + layout + ", clex infers one";
      case OTHER_FILE, EMPTY_LAYOUT -> "";
      case UNJUDGED_FIELD ->
          layout + " with {name}, {code} or {any} there, or " + answer + ", settles it";
      case UNJUDGED_LABELS, OTHER_LANGUAGE -> language + " or " + answer + " settles it";
      case UNJUDGED_LINES, OTHER_CUTS -> answer + " settles it";
      case RIVAL_LAYOUT, MIXED_LAYOUTS, UNREAD_TOKENS -> layout + " or " + answer + " settles it";
      case NO_LAYOUT ->
          (words.size() > 1 ? "one of them is " + quoted(words, 1) + "; " : "")
              + "if it is this source's listing, use "
              + answer
              + ", or describe a token's line, as in "
              + layout
              + " \"{line} <{name}, {text}>\"";
    };
  }

  private static String statement(String verb, List<String> baseAndWords) {
    String base = baseAndWords.get(0);
    String rest =
        baseAndWords.stream()
            .skip(1)
            .limit(WORDS_SHOWN)
            .map(word -> " " + Printable.brief(word))
            .collect(joining());
    return "a language file with %s'%s%s%s' settles it"
        .formatted(
            base.isEmpty() ? "" : "'from " + base + "' and ",
            verb,
            rest,
            baseAndWords.size() > WORDS_SHOWN + 1 ? " ..." : "");
  }

  private static String quoted(List<String> words, int first) {
    return words.stream()
            .skip(first)
            .limit(WORDS_SHOWN)
            .map(Printable::quote)
            .collect(joining(", "))
        + (words.size() > first + WORDS_SHOWN ? " and others" : "");
  }

  /** Double quotes serve on Windows too, but only where no shell would act on what they hold. */
  static String forShell(String word) {
    return word.matches("(?:[^\"$`!%\\\\]|\\\\[tn])*+")
        ? '"' + word + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
