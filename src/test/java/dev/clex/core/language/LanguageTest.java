package dev.clex.core.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Rows;
import dev.clex.Token;
import dev.clex.cli.Outcome;
import dev.clex.cup.CupScanner;
import dev.clex.report.Statistics;
import dev.clex.token.Category;
import dev.clex.token.Value;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  /** Files of version 1 of the format. They must never be changed. */
  private static final Path STORED = Path.of("src/test/resources/languages/1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"own", "from"})
  void aStoredFileGivesItsListingInAnyEncodingAndEngine(String name) throws IOException {
    String text = Files.readString(STORED.resolve(name + ".lang"));
    String listing = Files.readString(STORED.resolve(name + ".out"));
    for (String saved : List.of("UTF-8 \n jflex", "GBK \r\n hand", "UTF-16 \r table")) {
      String[] how = saved.split(" ", -1);
      Path file =
          Files.write(folder.resolve("a.lang"), text.replace("\n", how[1]).getBytes(how[0]));
      Outcome run =
          Outcome.piped("", "--language", file, "--engine", how[2], STORED.resolve(name + ".txt"));
      assertThat(run.out()).isEqualTo(listing);
    }
  }

  static Stream<Arguments> scans() {
    return Rows.of(
        """
        c-minus ⇒ /* gcd */ int f(int a[], int n) { while (n >= 1) n = n - a[0]; return 010; } ⇒
        c-minus ⇒ a % b && "c" // d ⇒ no operator '%'; no operator '&&'; no operator '&&'; stray '"'; stray '"'
        tiny ⇒ { sum } read n; repeat s := s + n; n := n - 1 until n = 0; if 0 < s then write s end ⇒
        tiny ⇒ a > b, c； { open ⇒ no operator '>'; has no ','; did you mean ';'; never closed
        pl0 ⇒ CONST k = 7; var i1; procedure p; begin if odd i1 then call p; while i1 # k do i1 := i1 + 1 end; call p. ⇒
        pl0 ⇒ a[1] ⇒ has no '['; has no ']'
        sysy ⇒ const float h = 0x1.8p1 + .5e3; int main() { printf("%d\\n", 017 % 0xF); return !h || 1; } // end ⇒
        sysy ⇒ 09 2x a & "open ⇒ '09' is no valid; '2x' is no valid; no operator '&'; not closed
        from c99¶without % ++ ⇒ a % b++ %= 09 ⇒ no operator '%'; invalid digit
        char '.'¶identifier [a-z]+ ⇒ 'a' 'bc' d 'e ⇒ is no valid token; not closed
        string "([^"\\\\\\n]|\\\\.)*" ⇒ "\\q" "a\\" ⇒ not closed
        """);
  }

  @ParameterizedTest
  @MethodSource
  void scans(String language, String text, String faults) {
    List<String> expected = faults.isEmpty() ? List.of() : List.of(faults.split("; ", -1));
    assertThat(lexer(language, text).faults().list())
        .zipSatisfy(expected, (fault, words) -> assertThat(fault.message()).contains(words));
  }

  static Stream<Arguments> names() {
    return Rows.of(
        """
        keywords if Then¶operators <= := .¶limits :¶number [0-9]+ ⇒ if Then <= := . : 1 ⇒ IF 16, THEN 180, LESS_OR_EQUAL 87, OPERATOR 181, DOT 70, COLON 47, NUMBER 107
        number [0-9]+ INT 1¶number [0-9]+\\.[0-9]+¶name number REAL 2 ⇒ 1 1.5 ⇒ INT 1, REAL 2
        identifier [a-z]+ LOW¶identifier [a-zA-Z]+ ANY¶keyword ab KW ⇒ ab abc aB ⇒ KW 180, LOW 106, ANY 106
        ignore-case¶keyword Begin B¶identifier [^b\\s]+¶comment rem ⇒ BEGIN x B REM y ⇒ B 180, IDENTIFIER 106, STRAY 118
        keyword 如果 IF 1¶operator ≠ NE 2¶identifier [一-龥]+ ⇒ 如果 如果值≠ ⇒ IF 1, IDENTIFIER 106, NE 2
        from c99¶keywords main 如果¶without goto ⇒ main 如果 goto int '\\n' ⇒ MAIN 180, 如果 180, IDENTIFIER 106, INT 17, CHARACTER 53
        from c99¶limits [] :¶operator mod M 5¶without << ⇒ [] [ : mod << ⇒ LIMIT 182, LEFT_BRACKET 80, COLON 47, M 5, LESS 76, LESS 76
        from c99¶ignore-case¶comment --¶number [0-9]+k KILO 9 ⇒ WHILE 2K 2 -- a ⇒ WHILE 32, KILO 9, DECIMAL 107
        identifier [a-z]+¶invalid . ANY ⇒ a b ? ⇒ IDENTIFIER 106, IDENTIFIER 106, ANY 183
        from c99¶operator // IDIV 7¶limit { LB 5¶name char CH 104 ⇒ a // <% '\\n' ⇒ IDENTIFIER 106, IDIV 7, LB 5, CH 104
        from c99¶without // ⇒ // ⇒ DIV 69, DIV 69
        define d [0-9]¶define pair {d}{d}¶number {pair}{2}\\ [ {d}] ⇒ 1234 d ⇒ NUMBER 107
        """);
  }

  @ParameterizedTest
  @MethodSource
  void names(String file, String text, String expected) {
    Lexer lexer = lexer(file, text);
    Language language = lexer.options().language().orElseThrow();
    assertThat(
            lexer.tokens().stream().map(token -> language.name(token) + " " + language.code(token)))
        .containsExactly(expected.split(", ", -1));
  }

  @Test
  void aLeadingZeroIsOctalOnlyWhereTheLanguageHasNo09() {
    assertThat(
            Stream.of("c-minus", "sysy")
                .map(name -> lexer(name, "010").tokens().get(0).value().orElseThrow()))
        .containsExactly(
            new Value.Integral(BigInteger.TEN, "int"),
            new Value.Integral(BigInteger.valueOf(8), "int"));
  }

  static Stream<Arguments> refuses() {
    return Rows.of(
        """
        keywords a¶keywrds b ⇒ 2:1 ⇒ did you mean keywords?
        number [0-9+ ⇒ 1:8 ⇒ never closed
        define d [0-9]¶number {d}+) ⇒ 2:12 ⇒ closes nothing
        define digit [0-9]¶number {digt} ⇒ 2:9 ⇒ did you mean digit?
        number [0-9]* ⇒ 1:8 ⇒ matches the empty text
        operators + -¶limits - ⇒ 2:8 ⇒ that in line 1
        keywords if IF¶ignore-case ⇒ 1:13 ⇒ given twice
        keyword if IF one ⇒ 1:15 ⇒ no whole number
        comment ⇒ 1:8 ⇒ a spelling is missing
        from c98 ⇒ 1:6 ⇒ unknown dialect
        from c99¶without gotoo ⇒ 2:9 ⇒ did you mean goto?
        keywords a¶without goto ⇒ 2:9 ⇒ has no 'from'
        from c99¶operator ≠ ⇒ 2:10 ⇒ beyond ASCII
        keywords a¶layout ({txt}) ⇒ 2:10 ⇒ text
        number (a|b)*a(a|b){20} ⇒ 1:1 ⇒ too large
        number (a{1000}){1000} ⇒ 1:8 ⇒ limit
        # nothing ⇒ 1:1 ⇒ no tokens
        """);
  }

  @ParameterizedTest
  @MethodSource
  void refuses(String file, String place, String words) {
    assertThatThrownBy(() -> Language.of("a.lang", file))
        .isInstanceOf(LanguageException.class)
        .hasMessageStartingWith("a.lang:" + place + ": error: ")
        .hasMessageContainingAll(words, "^", "= help: ");
  }

  static Stream<Arguments> warnsOfSlips() {
    return Rows.of(
        """
        keywords if # the keywords ⇒ a line of its own
        keywords if, else ⇒ only blanks between
        keyword int 1 ⇒ not as its code
        number [0-9]+ (a)? ⇒ a blank ends
        define digit [0-9]¶number digit+ ⇒ {digit}
        keywords a¶comment #.* ⇒ not as a pattern
        """);
  }

  @ParameterizedTest
  @MethodSource
  void warnsOfSlips(String file, String words) {
    assertThat(Language.of("a.lang", file).warnings()).singleElement().asString().contains(words);
  }

  @Test
  void lineEndsChangeNoToken() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(lexer("string #.*\ninvalid \"[^\"\\n]*", "#a" + end + "\"b" + end).tokens())
          .map(Token::text)
          .containsExactly("#a", "\"b");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "named", "coded", "tsv", "jsonl", "lex", "({code}, {text})", "{line} {name}"})
  void compareTakesItsOwnListingAndNoOther(String layout) throws IOException {
    Path source = Files.writeString(folder.resolve("a.txt"), "Pen <- `red ink` 4 3d [ ! << open");
    List<Object> common = List.of("--language", STORED.resolve("own.lang"), source);

    String right =
        Outcome.piped("", words(common, layout.isEmpty() ? "-j1" : "--format=" + layout)).out();
    Object[] compare =
        words(common, "compare", "--listing=-", layout.isEmpty() ? "-j1" : "--layout=" + layout);
    assertThat(Outcome.piped(right, compare).status()).isZero();
    Outcome wrong = Outcome.piped(right.replaceFirst("\\b(?:SET|181|operator)\\b", "7"), compare);
    assertThat(wrong.status()).as(wrong.err()).isEqualTo(1);
    if (layout.isEmpty()) {
      assertThat(Outcome.piped(right.replace("1 numbers", "2 numbers"), compare).out())
          .containsSubsequence("wrong total: expected", "1 numbers", "got", "2 numbers");
    } else {
      assertThat(Outcome.piped(right, words(common, "compare", "--listing=-")).out())
          .contains("[wrong-layout]");
    }
  }

  private static Object[] words(List<Object> last, Object... first) {
    return Stream.concat(Stream.of(first), last.stream()).toArray();
  }

  @Test
  void aHiddenRuleGetsAWarning() {
    assertThat(Language.of("a.lang", "identifier [a-z]+\ninvalid a+").warnings())
        .singleElement()
        .asString()
        .startsWith("a.lang:2:9: warning: this rule can never match");
    assertThat(Language.builtInNames())
        .allMatch(name -> Language.builtIn(name).warnings().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*b", "(aaa)*b", "a(a|é)*b"})
  @Timeout(60)
  void aRuleThatNeverEndsKeepsScanningLinear(String pattern) {
    Lexer lexer = lexer("identifier a\nnumber " + pattern, "a".repeat(1 << 20));
    assertThat(Statistics.of(lexer).tokens(Category.IDENTIFIER)).isEqualTo(1 << 20);
  }

  static Stream<Arguments> everyCommandTakesIt() {
    return Rows.of(
        """
        stats --language tiny - ⇒ 0 ⇒ keyword     1
        stats --language tiny --by-kind - ⇒ 0 ⇒ ASSIGN         1  :=
        symbols --language tiny --format tsv - ⇒ 0 ⇒ x
        compare --language tiny - ⇒ 0 ⇒ agree
        check --language c-minus - ⇒ 1 ⇒ no operator ':'
        codes --language pl0 ⇒ 0 ⇒ BECOMES
        automaton --language tiny --stage min ⇒ 0 ⇒ REPEAT *
        automaton --language tiny --rule NUM --match 42 ⇒ 0 ⇒ accepted
        language sysy ⇒ 0 ⇒ keywords    const
        language pl1 ⇒ 2 ⇒ did you mean pl0?
        --language missing.lang - ⇒ 2 ⇒ built in are
        --language tiny --std c99 - ⇒ 2 ⇒ from c99
        --language pom.xml - ⇒ 2 ⇒ pom.xml:1:1: error: unknown statement
        """);
  }

  @ParameterizedTest
  @MethodSource
  void everyCommandTakesIt(String words, int status, String shown) {
    Outcome run = Outcome.piped("read x; x := 1", (Object[]) words.split(" ", -1));
    assertThat(run.out() + run.err()).contains(shown);
    assertThat(run.status()).isEqualTo(status);
  }

  /** The terminals of a grammar for TINY's assignments. */
  interface Assignments {
    int EOF = 0;
    int ID = 2;
    int ASSIGN = 3;
    int NUM = 4;
    int READ = 5;
  }

  @Test
  void aTokenFeedsTheTerminalWithItsName() {
    CupScanner scanner = CupScanner.of(lexer("tiny", "read x := 1"), Assignments.class);
    assertThat(Stream.generate(() -> scanner.next_token().sym).limit(5))
        .containsExactly(
            Assignments.READ, Assignments.ID, Assignments.ASSIGN, Assignments.NUM, Assignments.EOF);
  }

  static Lexer lexer(String language, String text) {
    Language read =
        Language.builtInNames().contains(language)
            ? Language.builtIn(language)
            : Language.of("a.lang", language);
    return Lexer.of(text, Options.DEFAULT.withLanguage(read));
  }
}
