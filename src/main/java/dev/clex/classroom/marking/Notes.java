package dev.clex.classroom.marking;

import static java.util.stream.Collectors.joining;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.core.output.Printable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a listing does that its course may have chosen. Each is said once, and is no mistake. */
final class Notes {
  static final String OTHER_FILE = "so little agrees that this may be the listing of another file";

  private static final int NAMED = 6;

  private final Set<String> said = new LinkedHashSet<>();

  void add(String note) {
    said.add(note);
  }

  List<String> all() {
    return List.copyOf(said);
  }

  /** Returns the first of some words, for a sentence. */
  static String quoted(Collection<String> words) {
    return words.stream().limit(NAMED).map(Printable::quote).collect(joining(", "))
        + (words.size() > NAMED ? " and others" : "");
  }

  /** Returns them for a statement of a language file. */
  static String bare(Collection<String> words) {
    return words.stream().limit(NAMED).map(Printable::brief).collect(joining(" "))
        + (words.size() > NAMED ? " ..." : "");
  }

  /** Says which statement of a language file makes a choice the rule. */
  static String settledBy(Lexer source, String statement) {
    Options options = source.options();
    String from = options.language().isPresent() ? "" : "'from " + options.dialect() + "' and ";
    return "a language file with " + from + "'" + statement + "' settles it";
  }
}
