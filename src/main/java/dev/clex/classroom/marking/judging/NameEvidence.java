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
    /** Only opens a statement or a declaration, as in {@code put x;}. */
    KEYWORD,
    /** Stands in an expression, as a variable does, but so does {@code nil}. */
    UNKNOWN,
    /** Is declared or assigned to, as in {@code int n;} and {@code n = 1}. */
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
    } else if (name.length() == 1 || resemblesKeyword(name)) {
      return Role.VARIABLE;
    }
    if (roles.isEmpty()) {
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
    if (after.equals("=") || (Vocabulary.TYPES.contains(before) && after.matches("[;,()\\[]"))) {
      return Role.VARIABLE;
    }
    boolean beforeWord = after.matches("[\\w\"'].*");
    return beforeWord || (before.matches("[;{})]?|\\w+") && after.matches("[;({:]?"))
        ? Role.KEYWORD
        : Role.UNKNOWN;
  }

  /** Returns the text of the token before or after one on its line, or "". */
  private String neighbour(int i, int step) {
    int at = i + step;
    return at >= 0 && at < tokens.size() && tokens.onOneLine(at, i) ? tokens.get(at).text() : "";
  }

  /** A lexer that compares only a part of a word takes "format" or "whi" for a keyword. */
  static boolean resemblesKeyword(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return C_KEYWORDS.stream().anyMatch(each -> word.startsWith(each) || each.startsWith(word));
  }
}
