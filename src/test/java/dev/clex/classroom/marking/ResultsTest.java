package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Rows;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.classroom.marking.verdict.Wording;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.report.TemplateFormat;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Right, wrong or not sure, and the words for it. */
class ResultsTest {
  private static final String PROGRAM =
      "int main() {\n  int k = 4;\n  while (k >= 1) k = k - 1;\n  if (k) puts(\"no\");\n  return k + 20;\n}\n";

  static String listing(String source, String template) throws IOException {
    StringBuilder out = new StringBuilder();
    TemplateFormat.of(template).write(Lexer.of(source), out);
    return out.toString();
  }

  static Verdict check(String source, String listing) throws IOException {
    return ListingCheck.check(Lexer.of(source), listing, null);
  }

  /**
   * Each row has a pattern, what replaces it in the right listing, the result, and the mistakes.
   */
  static Stream<Arguments> edits() {
    return Rows.of(
        """
        keyword ⇒ identifier ⇒ wrong ⇒ wrong-category 1:1 x5
        number ⇒ string ⇒ wrong ⇒ wrong-category 2:11 x4
        number|string ⇒ constant ⇒ right ⇒
        number|string ⇒ C7 ⇒ unsure ⇒
        identifier, puts ⇒ X9, puts ⇒ right ⇒
        identifier, (main|puts) ⇒ keyword, $1 ⇒ right ⇒
        ;\\) ⇒ ;)¶(error, ?) ⇒ wrong ⇒ false-error 3:3 x4
        \\{\\) ⇒ {)¶Error at line 1: illegal character ⇒ wrong ⇒ false-error 2:3
        \\z ⇒ Error: unexpected character ⇒ wrong ⇒ false-error #38
        \\z ⇒ 2 errors ⇒ wrong ⇒ false-error #38
        \\z ⇒ No errors found.¶Lexical errors:¶Total errors: 0¶errors.txt written ⇒ right ⇒
        \\z ⇒ (eof, ) ⇒ right ⇒
        \\z ⇒ (eof, )¶(eof, )¶(eof, )¶(eof, ) ⇒ wrong ⇒ extra 6:2
        \\z ⇒ EOF¶EOF¶EOF¶EOF ⇒ wrong ⇒ extra #39
        (?s).+ ⇒ $0¶Second try¶$0 ⇒ wrong ⇒ extra 6:2
        \\z ⇒ ¶Keywords¶(keyword, int)¶(keyword, while)¶(keyword, if)¶Names¶(identifier, k) ⇒ right ⇒
        \\((keyword|limit|operator|identifier|number|string), ⇒ (T, ⇒ unsure ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void edits(String pattern, String replacement, String result, String mistakes)
      throws IOException {
    Verdict verdict =
        check(PROGRAM, listing(PROGRAM, "({category}, {text})").replaceAll(pattern, replacement));
    assertThat(verdict.result() + ": " + ListingCheckTest.summary(verdict))
        .as("%s", verdict)
        .isEqualTo(result + ": " + mistakes);
  }

  static Stream<Arguments> reports() {
    return Rows.of(
        """
        Error at line 2, column 9 ⇒
        2:9: illegal character ⇒
        Error at line 99, column 2 ⇒ missed-error 2:9; false-error #38
        """);
  }

  @ParameterizedTest
  @MethodSource("reports")
  void anErrorIsFoundByItsOwnLineOnly(String report, String mistakes) throws IOException {
    Verdict verdict =
        check(PROGRAM.replace("k = 4", "k @ = 4"), listing(PROGRAM, "{category} {text}") + report);
    assertThat(ListingCheckTest.summary(verdict)).isEqualTo(mistakes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"({index}, {text})", "(7, {text})"})
  void codesThatFollowNoTokenAreNotSureUntilTheLayoutSaysSo(String template) throws IOException {
    String listing = listing(PROGRAM, template);
    assertThat(check(PROGRAM, listing).doubt().map(Wording.COMMAND::of))
        .get()
        .asString()
        .contains("--layout", "--expected");
    Function<String, Layout> stated = text -> Layout.of(Template.forToken(text), null, List.of());
    assertThat(
            ListingCheck.check(Lexer.of(PROGRAM), listing, stated.apply("({any}, {text})"))
                .result())
        .isEqualTo(Verdict.Result.RIGHT);
    assertThat(
            ListingCheck.check(Lexer.of(PROGRAM), listing, stated.apply("({code}, {text})"))
                .result())
        .isEqualTo(Verdict.Result.WRONG);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{text}", "Token: {text}", "{line} {text}"})
  void textsAloneAreRightWithANote(String template) throws IOException {
    Verdict verdict = check(PROGRAM, listing(PROGRAM, template));
    assertThat(verdict.result()).isEqualTo(Verdict.Result.RIGHT);
    assertThat(verdict.notes()).containsExactly(Note.of(Note.Type.TEXTS_ALONE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "^M", "\\r", "ÿ"})
  void anErrorWithACodeOfItsOwnIsNoParsersLine(String text) throws IOException {
    String right = listing(PROGRAM, "({code}, {text})");
    assertThat(
            ListingCheckTest.summary(
                check(PROGRAM, right.replace(";)\n", ";)\n(999, " + text + ")\n"))))
        .isEqualTo("extra 3:3 x4");
  }

  @Test
  void aSourceInAnotherLanguageIsNotSure() throws IOException {
    String source = "var n;\nbegin n := 1; if n <> 2 then n := n + 1 end";
    String listing =
        "KW var¶ID n¶OP ;¶KW begin¶ID n¶OP :=¶NUM 1¶OP ;¶KW if¶ID n¶OP <>¶NUM 2¶KW then¶ID n¶OP :=¶ID n¶OP +¶NUM 1¶KW end";
    Verdict verdict = check(source, listing.replace('¶', '\n'));
    assertThat(verdict.result()).isEqualTo(Verdict.Result.UNSURE);
    assertThat(verdict.doubt().map(Wording.COMMAND::of))
        .get()
        .asString()
        .contains("':='", "--language", "--expected");
    assertThat(Wording.WINDOW.of(verdict)).noneMatch(note -> note.contains("--"));
  }

  /** Each row has a line that the listing leaves out, and the result. */
  static Stream<Arguments> omittedLines() {
    return Rows.of(
        """
        ! adds two numbers ! ⇒ unsure
        -- the sum ⇒ unsure
        % the sum ⇒ unsure
        (* the sum *) ⇒ unsure
        ## Globals ⇒ unsure
        -- k; ⇒ wrong
        ! k; ⇒ wrong
        char (* const p); ⇒ wrong
        sum of k ⇒ wrong
        """);
  }

  @ParameterizedTest
  @MethodSource("omittedLines")
  void aCommentOfAnotherLanguageIsNotSure(String line, String result) throws IOException {
    String source = PROGRAM.replace("  while", line + "\n  while");
    assertThat(check(source, listing(PROGRAM, "({category}, {text})")).result())
        .hasToString(result);
  }

  @ParameterizedTest
  @CsvSource({"and, right", "ant, wrong"})
  void aCourseMaySpellAnOperatorAsAWord(String word, String result) throws IOException {
    String source = PROGRAM.replace("(k)", "(k " + word + " k)");
    String listing =
        listing(source, "({category}, {text})").replace("identifier, " + word, "operator, " + word);
    assertThat(check(source, listing).result()).hasToString(result);
  }

  @Test
  void aSpacedDirectiveExcusesNoMistake() throws IOException {
    String source = "# define N M\n# undef N\n" + PROGRAM;
    String listing = listing(source, "({category}, {text})").replace("(keyword, if)", "");
    assertThat(check(source, listing).result()).isEqualTo(Verdict.Result.WRONG);
  }

  @Test
  void extraTokensLowerTheScore() throws IOException {
    Verdict verdict = check("int a;\nint b;", "KW int\nID a\nOP ;\nOP ;\nKW int\nID b\nID b\nOP ;");
    assertThat(verdict.summary()).isEqualTo("6 of 6 tokens agree, 2 extra; score 75");
  }

  static Stream<Arguments> rightWork() {
    return Rows.of(
        """
        n = 12 + 3 * n; ⇒ n is Id¶= is Op¶12 is Int (value = 12)¶+ is Op¶3 is Int (value = 3)¶* is Op¶n is Id¶; is Sep ⇒
        n = 12 + 3 * n; ⇒ n is Id¶= is Op¶12 is Int (value = 12)¶+ is Op¶3 is Int (value = 4)¶* is Op¶n is Id¶; is Sep ⇒ wrong-text 1:10
        #line 40¶int k;¶k = 1; ⇒ 40 KW int¶40 ID k¶40 OP ;¶41 ID k¶41 OP =¶41 NUM 1¶41 OP ; ⇒
        #line 40¶int k;¶k = 1; ⇒ 40 KW int¶40 ID k¶40 OP ;¶41 ID k¶41 OP =¶42 NUM 1¶41 OP ; ⇒ wrong-position 3:5
        c = 'a'; c = '\\t'; ⇒ <ID,c>¶<OP,=>¶<CH,a>¶<OP,;>¶<ID,c>¶<OP,=>¶<CH,\t>¶<OP,;> ⇒
        c = 'a'; c = '\\n'; ⇒ <ID,c>¶<OP,=>¶<CH,a>¶<OP,;>¶<ID,c>¶<OP,=>¶<CH,¶>¶<OP,;> ⇒
        c = 'a'; c = 'b'; ⇒ <ID,c>¶<OP,=>¶<CH,a>¶<OP,;>¶<ID,c>¶<OP,=>¶<CH,>¶<OP,;> ⇒ wrong-text 1:14
        n = 1¶show(n) ⇒ ID:n¶=¶NUM:1¶NEWLINE¶SHOW¶(¶ID:n¶)¶NEWLINE ⇒
        a gets b; c gets a; ⇒ ID a¶SET gets¶ID b¶OP ;¶ID c¶SET gets¶ID a¶OP ; ⇒
        boolean b; int c; ⇒ KW boolean¶ID b¶OP ;¶KW int¶ID c¶OP ; ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void rightWork(String source, String listing, String mistakes) throws IOException {
    Verdict verdict = check(source, listing);
    assertThat(ListingCheckTest.summary(verdict)).as("%s", verdict).isEqualTo(mistakes);
    assertThat(verdict.doubt()).isEmpty();
  }

  @Test
  void aColumnAfterATabMayBeCountedInAnyWay() throws IOException {
    String tabbed = PROGRAM.replace("  if", "\tif");
    String template = "{line}:{column} {category} {text}";
    String byEights = listing(PROGRAM.replace("  if", " ".repeat(8) + "if"), template);
    Verdict verdict = check(tabbed, byEights);
    assertThat(verdict.layout()).contains("{column}");
    assertThat(verdict.result()).isEqualTo(Verdict.Result.RIGHT);
    assertThat(ListingCheckTest.summary(check(tabbed.replace('\t', ' '), byEights)))
        .isEqualTo("wrong-position 4:2 x9");
  }

  @Test
  void messagesSayExpectedAndThenGot() throws IOException {
    String right = listing(PROGRAM, "({code}, {text})");
    Function<String, String> code =
        text ->
            right
                .lines()
                .filter(line -> line.endsWith(" " + text + ")"))
                .findFirst()
                .orElseThrow()
                .replaceAll("^\\(|,.*", "");
    assertThat(
            check(
                    PROGRAM,
                    right.replace(code.apply("while") + ", while", code.apply("k") + ", while"))
                .mistakes()
                .get(0)
                .message())
        .isEqualTo(
            "'while' has the wrong label: expected a keyword, got "
                + code.apply("k")
                + " (a name)");
    assertThat(
            check(PROGRAM, right.substring(0, right.indexOf("(" + code.apply("if") + ", if")))
                .mistakes()
                .get(0)
                .message())
        .startsWith(
            "the listing stops early, from line 4 of the source: expected 'if' (a keyword)");
    String start = "x".repeat(60);
    assertThat(Mistake.contrast(start + "abc", start + "aXc"))
        .isEqualTo("expected '...xxxxxxxxxxxabc', got '...xxxxxxxxxxxaXc'");
  }
}
