package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.classroom.marking.CourseLayoutsTest.Course;
import dev.clex.classroom.marking.CourseLayoutsTest.Row;
import dev.clex.token.Kind;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources whose tokens look like a table's entries, a title or one another. */
class LookalikesTest {
  private static final String SHORT = "int f(int n) {\n  int k = 7, m = 8;\n  return n + k;\n}\n";

  private static String entry(Row row) {
    return row.kind() == Kind.IDENTIFIER
        ? "<id, " + row.entry() + ">"
        : (row.isSpelled() ? "<" : "<num, ") + row.text() + ">";
  }

  private static String coded(Row row) {
    return "(" + row.code() + "," + row.ifSpelled("") + ")";
  }

  private static String write(String program, Function<Row, String> line) {
    return new Course("", line.andThen(text -> text + "\n"), "").write(Lexer.of(program).tokens());
  }

  private static String marks(String program, String listing) throws IOException {
    return ListingCheckTest.summary(ListingCheck.check(Lexer.of(program), listing, null));
  }

  @Test
  void numbersThatCountUpAreStillChecked() throws IOException {
    String program = "int f() {\n  int p = 1, q = 2, r = 3, s = 4;\n  return p * 23 + s;\n}\n";
    assertThat(marks(program, write(program, LookalikesTest::entry))).isEmpty();
    assertThat(marks(program, write(program.replace("23", "2"), LookalikesTest::entry)))
        .isEqualTo("cut-short 3:14");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4, 3, 2, 1, 4, 3, 2, 1, 1", "1, 2, 3, 4, 1, 2, 3, 4, 1"})
  void entriesMayBeTheSourcesNumbersToo(String numbers) throws IOException {
    String program = "int p, q, r, s;\nint p[] = {%s};\n".formatted(numbers);
    assertThat(marks(program, write(program, LookalikesTest::entry))).isEmpty();
  }

  @Test
  void aKeywordWithAnEntryIsInTheWrongCategory() throws IOException {
    assertThat(marks(SHORT, write(SHORT.replace("return", "name"), LookalikesTest::entry)))
        .isEqualTo("wrong-category 3:3");
  }

  @Test
  void anExtraRecordWithNoTextIsAMistake() throws IOException {
    String listing =
        write(SHORT, r -> "(" + r.fine() + ", " + r.text() + ")")
            .replace("(T_NUM, 8)\n", "(T_NUM, 8)\n(T_DOT, )\n");
    assertThat(marks(SHORT, listing)).isEqualTo("extra 2:19");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(%s, %s)", "%s %s"})
  void aCommaWithNoTextIsNotTheQuotedOne(String record) throws IOException {
    String program = SHORT.replace("8", "','");
    Function<Row, String> line = r -> record.formatted(r.fine(), r.text().replaceAll("^,$", ""));
    assertThat(marks(program, write(program, line))).isEmpty();
  }

  @Test
  void aLabelThatOccursOnceIsNotTakenForTheMissingToken() throws IOException {
    String program = SHORT.replace("  return", "  k = m;\n  m = 0;\n  n++;\n  return");
    assertThat(marks(program, write(program.replace("++;", "++"), LookalikesTest::coded)))
        .isEqualTo("missing 5:6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'+'", "\"+\""})
  void aQuotedMarkDoesNotShowThatTheMarkIsListed(String literal) throws IOException {
    String program = SHORT.replace("8", literal);
    String listing = write(program.replace("n + k", "+ k"), LookalikesTest::coded);
    assertThat(marks(program, listing)).isEqualTo("missing 3:10");
    assertThat(marks(program, listing.replace(literal, "+"))).isEqualTo("missing 3:10");
  }

  @Test
  void aCodeIsALabelThoughOnlyNamesHaveTexts() throws IOException {
    String program = "int max(int a, int b) {\n  if (a > b) return a;\n  else return b;\n}\n";
    String listing = write(program, LookalikesTest::coded);
    assertThat(marks(program, listing)).isEmpty();
    // A column of ones may also be the lines of a lexer that never counts them.
    assertThat(marks(program, listing.replace("(81,", "(1,").replace(",)", ", -)"))).isEmpty();
  }

  @Test
  void aRecordWhoseCodeIsTheLinesNumberIsNoHeading() throws IOException {
    String program =
        "int f() {\n  char c = 7;\n  long k = c;\n  c = (char) k + (long) c + (char) 1;\n}\n";
    Map<String, Integer> codes = Map.of("int", 1, "char", 2, "long", 3);
    Function<Row, String> line =
        r -> codes.containsKey(r.text()) ? "(" + codes.get(r.text()) + ",)" : coded(r);
    assertThat(marks(program, write(program, line))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"%1$d (%2$d,%3$s)", "(%2$d, %3$s, %4$d)", "(%2$d,%3$s) length %5$d"})
  void theNumbersOfRecordsWithNoTextShowWhatAFieldIs(String record) throws IOException {
    String program = "void f(int n) {\n  for (;;) {\n    continue;\n  }\n  return;\n}\n";
    Function<Row, String> line =
        r ->
            record.formatted(
                r.index() + 1,
                r.isSpelled() ? r.code() : 1,
                r.ifSpelled(""),
                r.line(),
                r.text().length());
    assertThat(marks(program, write(program, line))).isEmpty();
  }

  @Test
  void aLabelBesideAGapIsLearntAfterTheOthers() throws IOException {
    String program = SHORT.replace("int n", "int n, char c");
    assertThat(marks(program, write(program.replace("n, char", "n char"), LookalikesTest::coded)))
        .isEqualTo("missing 1:12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#define TOP 9",
        "#define TOP 9 /* rows */",
        "#define TOP /* rows */ 9",
        "#define TOP 9 /* rows */ // at most",
        "#define TOP \"/* rows */\" /* rows */",
        "#define TOP 1'000 // rows",
        "#include <sys//types.h> // size_t",
        "#include <math.h> // sqrt"
      })
  void aWholeDirectiveEndsWithItsLine(String directive) throws IOException {
    String program = SHORT.replace("8", "\"x\\n\"");
    String listing =
        directive + " is a PRE\n" + write(program, r -> r.text() + " is a " + r.broad());
    assertThat(marks(directive + "\n" + program, listing)).isEmpty();
  }

  @Test
  void aParsersLineIsNotTheMarkBesideIt() throws IOException {
    String program =
        "int f() {\n  int k = 5, m = 2;\n  k = k + m;\n  m = k * 2;\n  return (m);\n}\n";
    String listing =
        write(
            program,
            r ->
                r.fine()
                    + " "
                    + r.text()
                    + r.pick("", "\n<LVal>", "\n<Number>\n<Exp>", "", "")
                    + (r.text().equals(";") ? "\n<Stmt>" : ""));
    assertThat(marks(program, listing + "<Unit>\n")).isEmpty();
  }

  @Test
  void aParsersRuleNumbersDoNotHideTheLines() throws IOException {
    String rules = "\n9 reduce factor\n4 reduce term\n7 reduce sum\n2 reduce list";
    String listing =
        write(
            SHORT,
            r -> r.line() + " " + r.fine() + " " + r.text() + r.pick("", rules, rules, "", ""));
    assertThat(marks(SHORT, listing)).isEmpty();
    assertThat(marks(SHORT, listing.replace("2 T_ID m", "3 T_ID m")))
        .isEqualTo("wrong-position 2:14");
  }

  @Test
  void headingsAreCheckedThoughNoneIsRight() throws IOException {
    String listing =
        write(
            SHORT, r -> (r.first() ? "Line " + r.line() + ":\n" : "") + r.broad() + " " + r.text());
    assertThat(marks(SHORT, listing)).isEmpty();
    assertThat(marks("/*\n\n\n\n*/" + SHORT, listing)).startsWith("wrong-position 5:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Statement 1%d:", "Errors so far: 0", "[10%d ms]"})
  void anotherNumberAboveEachLineIsNoHeading(String above) throws IOException {
    Function<Row, String> line =
        r -> (r.first() ? above.formatted(r.line()) + "\n" : "") + r.broad() + " " + r.text();
    assertThat(marks(SHORT, write(SHORT, line))).isEmpty();
  }

  @Test
  void aRecordAboveEachLinesFirstNameIsNoHeading() throws IOException {
    String listing =
        "(6,) (1,a) (66,) (75,) (1,b) (66,) (1,a) (25,) (25,) (1,b) (26,) (1,a) (66,) ";
    assertThat(marks("int a;\nfloat b;\na = b * a;\n", listing.replace(' ', '\n')))
        .isEqualTo("extra 3:5");
  }

  @Test
  void aNameIsNoTitle() throws IOException {
    String program = SHORT.replace("return n + k;", "if (n) {\n  k++;\n  }\n  table = k;");
    String listing = write(program, r -> (r.first() ? "\n" : "") + r.broad() + " " + r.text());
    assertThat(marks(program, listing)).isEmpty();
  }

  @Test
  void aSymbolTableIsNotTheTotalsOfLex() throws IOException {
    String listing =
        write(SHORT, r -> "[" + r.pick("keyword", "id", "const", "", "limit") + "] " + r.text());
    assertThat(marks(SHORT, listing + "\nSymbol Table\n1 f\n2 n\n")).isEmpty();
  }

  @Test
  void anEndMarkAboveATableIsNoDirective() throws IOException {
    String listing = write(SHORT, r -> "(" + r.code() + ", " + r.text() + ")");
    assertThat(marks("#include <math.h>\n" + SHORT, listing + "(0, #)\n(9, )\n(1, f)\n(2, n)\n"))
        .isEmpty();
  }
}
