package dev.clex.core.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.Lexer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LanguagePropertiesTest {
  private static final List<String> ATOMS =
      List.of("a", "b", "é", "\\+", "[ab]", "[^a\\s]", "(ab|b)", "[+ ]");

  /** Compares random small languages with the plainest loop, on the JDK's expressions. */
  @Property(seed = "21", tries = 400)
  void theLongestMatchWinsThenASpellingThenTheEarlierPattern(@ForAll long seed) {
    Random random = new Random(seed);
    boolean anyCase = random.nextInt(4) == 0;
    List<String> statements = new ArrayList<>();
    Map<String, Pattern> rules = new LinkedHashMap<>();
    int flags = anyCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    Set<String> spellings = new LinkedHashSet<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      spellings.add(text(random, "ab+é", 1 + random.nextInt(3)));
    }
    for (String spelling : spellings) {
      statements.add(
          pick(random, List.of("keyword", "operator", "limit"))
              + " "
              + spelling
              + " R"
              + rules.size());
      rules.put("R" + rules.size(), Pattern.compile(Pattern.quote(spelling), flags));
    }
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      String pattern = pattern(random);
      // Patterns stand above the spellings, which win a tie all the same.
      statements.add(
          statements.size() - spellings.size(),
          pick(random, List.of("identifier", "number", "invalid"))
              + " "
              + pattern
              + " R"
              + rules.size());
      rules.put("R" + rules.size(), Pattern.compile(pattern, flags));
    }
    String file = String.join("\n", statements) + (anyCase ? "\nignore-case" : "");
    String text =
        text(
            random,
            random.nextBoolean() ? "aaab+é AÉ\n?" : "a".repeat(60) + "b",
            random.nextInt(200));

    Lexer lexer = LanguageTest.lexer(file, text);
    Language language = lexer.options().language().orElseThrow();
    assertThat(
            lexer.tokens().stream()
                .map(token -> language.name(token) + " " + token.text())
                .toList())
        .as(file)
        .isEqualTo(plainLoop(rules, text));
  }

  private static List<String> plainLoop(Map<String, Pattern> rules, String text) {
    List<String> tokens = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      String name = null;
      int end = text.length() + 1;
      while (name == null && --end > start) {
        String piece = text.substring(start, end);
        name =
            rules.keySet().stream()
                .filter(rule -> rules.get(rule).matcher(piece).matches())
                .findFirst()
                .orElse(null);
      }
      end = Math.max(end, start + 1);
      if (end > start + 1 || !Character.isWhitespace(text.charAt(start))) {
        tokens.add((name == null ? "STRAY" : name) + " " + text.substring(start, end));
      }
      start = end;
    }
    return tokens;
  }

  /** One atom must match, and one at most has no bound, which keeps the JDK's matcher quick. */
  private static String pattern(Random random) {
    List<String> parts = new ArrayList<>(List.of(pick(random, ATOMS)));
    for (String repeat :
        List.of(pick(random, List.of("*", "+", "{20}")), pick(random, List.of("", "?", "{2}")))) {
      if (random.nextInt(3) > 0) {
        parts.add(random.nextInt(parts.size() + 1), pick(random, ATOMS) + repeat);
      }
    }
    return String.join("", parts);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String text(Random random, String alphabet, int length) {
    return random
        .ints(length, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(joining());
  }
}
