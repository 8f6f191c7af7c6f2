package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a source shows of whether one of its names may be a keyword of the course's own. */
final class NameEvidence {
  /** The answers, from the weakest evidence to the strongest. */
  enum Role {
    /** Stands as no name can in C: before a word, as in {@code put x;}, or alone on its line. */
    KEYWORD,
    /**
     * Is called or stands in an expression, as a name does, but so do {@code print} and {@code
     * nil}.
     */
    UNKNOWN,
    /** Is declared as a function or a tag, as in {@code int f(} and {@code struct node}. */
    DECLARED,
    /** Is declared as a variable or assigned to, as in {@code int n;} and {@code n = 1}. */
    VARIABLE
  }

  private static final List<String> C_KEYWORDS =
      Stream.of(Kind.values())
          .filter(kind -> kind.category() == Category.KEYWORD && Dialect.C89.has(kind))
          .flatMap(kind -> kind.spellings().stream())
          .toList();

  private final SourceTokens tokens;
  private final Map<String, Role> roles = new HashMap<>();

  NameEvidence(SourceTokens tokens) {
    this.tokens = tokens;
  }

  Role roleOf(String name) {
    if (Vocabulary.COURSE_KEYWORDS.contains(name)) {
      return Role.KEYWORD;
    } else if (roles.isEmpty()) {
      IntStream.range(0, tokens.size())
          .filter(i -> tokens.get(i).tokenClass() == TokenClass.NAME)
          .forEach(
              i ->
                  roles.merge(
                      tokens.get(i).text(), roleAt(i), BinaryOperator.maxBy(Role::compareTo)));
    }
    return roles.getOrDefault(name, Role.UNKNOWN);
  }

  private Role roleAt(int i) {
    String before = neighbour(i, -1);
    String after = neighbour(i, 1);
    boolean typed = Vocabulary.TYPES.contains(before) || before.equals("void");
    if (after.equals("=") || (typed && after.matches("[;,)\\[]"))) {
      return Role.VARIABLE;
    } else if ((typed && after.equals("(")) || before.matches("struct|union|enum")) {
      return Role.DECLARED;
    }
    return before.matches("[;{})]?|\\w+") && after.matches("(?:[\\w\"'].*)?")
        ? Role.KEYWORD
        : Role.UNKNOWN;
  }

  /** Returns the text of the token before or after one on its line, or "". */
  private String neighbour(int i, int step) {
    int at = i + step;
    return at >= 0 && at < tokens.size() && tokens.onOneLine(at, i) ? tokens.get(at).text() : "";
  }

  /**
   * A lexer that compares only a part of a word takes "format", "whi" or "a" for a keyword. The
   * keywords that courses add, such as "input", are not meant.
   */
  static boolean resemblesKeyword(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return !Vocabulary.COURSE_KEYWORDS.contains(name)
        && C_KEYWORDS.stream().anyMatch(each -> word.startsWith(each) || each.startsWith(word));
  }
}
