package dev.clex.classroom.automata.reading;

import dev.clex.automata.CharSet;
import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.Advice;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a grammar or table: its lines, its named sets, and the notes on its reading. */
final class AutomatonText {
  /** How exercises write the empty string. */
  static final Pattern EPSILON =
      Pattern.compile("[εϵɛƐ∈∊єЄԑ𝜀𝜖𝜆λΛ]|\\\\e|\\\\?(?i:eps|(?:var)?epsilon|lambda)");

  /** The sets that need no definition, by their names in lower case. */
  static final Map<String, String> USUAL_SETS =
      Map.of(
          "letter", "[A-Za-z]",
          "letters", "[A-Za-z]",
          "字母", "[A-Za-z]",
          "digit", "[0-9]",
          "digits", "[0-9]",
          "数字", "[0-9]");

  private static final int MAX_NOTES = 10;
  private static final int MAX_NAMES = 1000;
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]++");

  /** A comment, a fence of Markdown, or a set that the rest implies, such as {@code Σ = {a, b}}. */
  private static final Pattern COMMENT =
      Pattern.compile("(?://|# |```).*+| *+(?:[QKΣ∑]|V_?[NTnt]?) *+[=＝] *+\\{[^{}]*+}[,;，； ]*+");

  private static final Pattern DEFINITION =
      Pattern.compile("(\\S.{0,199}?) ?= ?(\\[.+]|\\\\[dws]) *+");

  /** A piece of the text, and the index at which it begins. */
  record Span(String text, int start) {
    Span part(int from, int to) {
      return new Span(text.substring(from, to), start + from);
    }

    /** Returns a group of a match in this piece. */
    Span group(Matcher match, int group) {
      return part(match.start(group), match.end(group));
    }
  }

  final String text;
  final Map<String, CharSet> names;
  private final String fileName;
  private final List<Advice> notes;
  private int noteCount;

  AutomatonText(String fileName, String text, EdgeNames defined, List<Advice> notes) {
    this.fileName = fileName;
    this.text = text;
    this.names = new LinkedHashMap<>(defined.sets());
    this.notes = notes;
  }

  /**
   * Returns the lines of a range that are neither blank nor comments, with each blank as a space.
   *
   * @param printed whether the text is a printed stage, in which every character means itself
   */
  static List<Span> lines(String text, int from, int to, boolean printed) {
    return LINE.matcher(text)
        .region(from, to)
        .results()
        .map(
            line -> new Span(line.group().replaceAll("[\\p{Zs}\\uFEFF\\u200B]", " "), line.start()))
        .filter(line -> !line.text.isBlank() && !COMMENT.matcher(line.text).matches())
        .map(line -> printed ? line : new Span(PastedText.plain(line.text), line.start))
        .toList();
  }

  /** Takes in the lines such as {@code letter = [a-z]}, and returns the others. */
  List<Span> withoutDefinitions(List<Span> lines) {
    List<Span> others = new ArrayList<>();
    for (Span line : lines) {
      Matcher parts = DEFINITION.matcher(line.text);
      if (!parts.matches() || GrammarReader.isProduction(line.text)) {
        others.add(line);
      } else {
        names.put(parts.group(1), characters(line.group(parts, 2)));
        if (names.size() > MAX_NAMES) {
          throw mistake(line, "there are over the limit of " + MAX_NAMES + " definitions");
        }
      }
    }
    return others;
  }

  /** Returns the set that a word names, or null. One of {@link #USUAL_SETS} gets a note. */
  @Nullable CharSet named(String word) {
    String usual = USUAL_SETS.get(word.toLowerCase(Locale.ROOT));
    if (usual != null && !names.containsKey(word)) {
      names.put(word, characters(new Span(usual, 0)));
      note("'%s' was read as %s; for another set, add a line: %1$s = [...]".formatted(word, usual));
    }
    return names.get(word);
  }

  /** Reads a class or an escape. */
  CharSet characters(Span written) {
    try {
      Regex regex = Regex.parse(written.text, Syntax.USUAL);
      return written.text.equals("[^\\s\\S]")
          ? CharSets.NONE
          : CharSets.matchedBy(regex)
              .orElseThrow(() -> mistake(written, "this is no set of characters, as [a-z] is"));
    } catch (RegexException wrong) {
      throw mistake(
          written.start + wrong.index().orElse(0),
          Printable.of(String.valueOf(wrong.getMessage())));
    }
  }

  void note(String note) {
    if (noteCount++ < MAX_NOTES) {
      notes.add(ui -> "in " + Printable.of(fileName + ", " + note));
    }
  }

  AutomatonException mistake(Span where, String message) {
    return mistake(where.start, message);
  }

  /** Returns the exception for a mistake at an index, or in the whole text for -1. */
  AutomatonException mistake(int index, String message) {
    return new AutomatonException(ui -> message, text, index);
  }
}
