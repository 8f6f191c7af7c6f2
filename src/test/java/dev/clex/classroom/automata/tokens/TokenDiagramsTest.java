package dev.clex.classroom.automata.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.tokens.SourceTrace.TracedToken;
import dev.clex.fault.Fault;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the diagrams equal to the scanner, on seeded texts that are mostly near a token. */
class TokenDiagramsTest {
  /** For each class, the pieces that a text begins with, goes on with, and ends with. */
  private static final Map<String, List<String>> PIECES =
      Map.of(
          "identifier", List.of("a _ L u8 1 é", "a Z _ 0 9 é 变 - .", "x"),
          "number",
              List.of(
                  "0 1 . 0x 0X 0b 9 0x1. 1e",
                  "0 1 7 8 9 . e E p + - f a x",
                  "u l L ll LL lL Ll uL lu ull LLU lul uu ul1 f F fl _ 1"),
          "char", List.of("' ' L' u'", "a \\ \\n \\x \\1 7 8 f \" ' \\q \\u00 中 \n", "' ' ' ' a"),
          "string",
              List.of(
                  "\" \" L\" u8\"",
                  "a \\ \\n \\x \\1 8 f \" ' \\q \\u4e 2d \\U00004e 中 \n",
                  "\" \" \" a"),
          "comment", List.of("/* /* // /", "* / a */ \n", "*/ */ / a"),
          "operator", List.of("< > . - + / & | = ! % : # ^", "< > . - + = & | : %", "="));

  /** The diagrams judge a token's form. These faults are about the value of an escape or number. */
  private static final Set<String> OF_VALUES = Set.of("escape-range", "integer-too-large");

  private final Random random = new Random(29);

  private String pick(String pieces) {
    String[] all = pieces.split(" ", -1);
    return all[random.nextInt(all.length)];
  }

  private String near(String tokenClass) {
    List<String> pieces = PIECES.getOrDefault(tokenClass, List.of());
    StringBuilder text = new StringBuilder(pick(pieces.get(0)));
    for (int count = random.nextInt(1 + random.nextInt(6)); count > 0; count--) {
      text.append(pick(pieces.get(1)));
    }
    return text + (random.nextInt(3) > 0 ? pick(pieces.get(2)) : "");
  }

  private static List<String> faults(Lexer lexer) {
    return lexer.faults().list().stream().map(Fault::code).map(String::valueOf).toList();
  }

  /** Splices are gone before a token is read, and a universal name's digits are its value. */
  private static boolean isBeyondForm(String text, Lexer lexer) {
    return text.contains("\\\n")
        || faults(lexer).stream().anyMatch(OF_VALUES::contains)
        || (!faults(lexer).isEmpty() && text.matches("(?s).*\\\\u00\\p{XDigit}{2}.*"));
  }

  private static boolean isOneToken(String text, Lexer lexer, String tokenClass) {
    List<Token> tokens = lexer.tokens();
    Category category = tokens.isEmpty() ? Category.INVALID : tokens.get(0).category();
    return faults(lexer).isEmpty()
        && (category == Category.KEYWORD ? "identifier" : category.toString()).equals(tokenClass)
        && tokens.get(0).text().equals(text);
  }

  @ParameterizedTest
  @EnumSource(names = {"LAB", "C89", "C11"})
  void aDiagramAcceptsWhatTheScannerTakesAsOneTokenWithNoFault(Dialect dialect) {
    Options options = Options.DEFAULT.withDialect(dialect).withComments(true);
    TokenDiagrams diagrams = TokenDiagrams.of(options);
    for (String name : new TreeSet<>(PIECES.keySet())) {
      TokenDiagram diagram = diagrams.diagram(name);
      AutomatonStages plain = diagram.stages();
      int accepted = 0;
      for (int i = 0; i < 1500; i++) {
        String text = near(name);
        Lexer lexer = Lexer.of(text, options);
        if (!isBeyondForm(text, lexer)) {
          boolean wellFormed = isOneToken(text, lexer, name);
          accepted += wellFormed ? 1 : 0;
          assertThat(diagram.matches(text)).as("%s %s", name, text).isEqualTo(wellFormed);
          if (!name.equals("identifier") || text.matches("\\p{ASCII}*")) {
            assertThat(plain.matches(text)).as("stages of %s %s", name, text).isEqualTo(wellFormed);
          }
        }
      }
      assertThat(accepted).as(name).isBetween(20, 1400);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"number", "char", "string", "comment"})
  void anErrorExitNamesTheScannersFault(String name) {
    Options options = Options.DEFAULT.withDialect(Dialect.LAB);
    TokenDiagram diagram = TokenDiagrams.of(options).diagram(name);
    Set<String> seen = new TreeSet<>();
    for (int i = 0; i < 3000; i++) {
      String text = near(name);
      Lexer lexer = Lexer.of(text, options);
      TokenRun run = diagram.run(text);
      // The scanner does not look inside a literal that is not closed.
      boolean hidden =
          run.result().endsWith("escape") && faults(lexer).contains("unclosed-" + name);
      if (run.failed()
          && !hidden
          && !isBeyondForm(text, lexer)
          && !(run.result().equals("multi-char") && text.contains("\\"))) {
        seen.add(run.result());
        assertThat(faults(lexer)).as(text).contains(run.result());
      }
    }
    assertThat(seen)
        .containsExactlyElementsOf(
            diagram.nodes.stream()
                .filter(node -> node.is(Outcome.Action.ERROR))
                .map(Node::result)
                .sorted()
                .toList());
  }

  @Test
  void integerAndFloatingShareOutTheNumbers() {
    TokenDiagrams diagrams = TokenDiagrams.of(Options.DEFAULT);
    for (int i = 0; i < 3000; i++) {
      String text = near("number");
      boolean number = diagrams.diagram("number").matches(text);
      boolean floating = number && Lexer.of(text).tokens().get(0).kind() == Kind.FLOATING;
      assertThat(diagrams.diagram("floating").matches(text)).as(text).isEqualTo(floating);
      assertThat(diagrams.diagram("integer").matches(text)).as(text).isEqualTo(number && !floating);
    }
  }

  static Stream<Language> languages() {
    String own =
        """
        define 字母 [a-z]
        ignore-case
        keywords if 如果
        identifier {字母}+
        number -?[0-9]+(\\.[0-9]+)?
        char '[a-z]'
        operators - < .. <!- /
        comment <!-- -->
        comment --
        comment --[[ ]]
        """;
    String fromC = "from c99\nwithout += //\noperator ** POWER\nnumber [0-9]+h HEX_NUMBER\n";
    return Stream.concat(
        Language.builtInNames().stream().map(Language::builtIn),
        Stream.of(Language.of("own", own), Language.of("from C", fromC)));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachWellFormedTokenOfALanguagePassesItsDiagramAndIsNamedThere(Language language) {
    Options options = Options.DEFAULT.withLanguage(language);
    TokenDiagrams diagrams = TokenDiagrams.of(options);
    String pieces =
        "a x if IF 如果 h 0 1 9 0x . e + - = < > ! : * / /* */ { } (* *) // ' \" \n \t <!-- --> [[ ]] ;";
    int passed = 0;
    for (int i = 0; i < 1000; i++) {
      String text = Stream.generate(() -> pick(pieces)).limit(4).reduce("", String::concat);
      Lexer lexer = Lexer.of(text, options);
      for (TracedToken each : SourceTrace.of(diagrams, lexer).tokens()) {
        TokenRun run = each.run();
        if (each.token().category() != Category.INVALID && faults(lexer).isEmpty()) {
          passed++;
          assertThat(run).as("%s in %s", each.token(), text).isNotNull();
          assertThat(run.accepted()).isTrue();
          assertThat(run.result()).as(text).containsAnyOf(each.name(), "or keyword", "INTEGER");
        }
      }
    }
    assertThat(passed).isGreaterThan(100);
  }

  @Test
  void aLanguagesOwnNameLabelsItsEdges() {
    Language language = Language.of("own", "define 字母 [A-Za-z]\nidentifier {字母}+\n");
    TokenDiagrams diagrams = TokenDiagrams.of(Options.DEFAULT.withLanguage(language));
    assertThat(TokenView.text(diagrams.diagram("identifier")))
        .contains("字母 = a-z A-Z")
        .doesNotContain("letter");
  }
}
