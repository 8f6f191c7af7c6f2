package dev.clex.classroom.marking;

import static dev.clex.classroom.marking.ResultsTest.check;
import static dev.clex.classroom.marking.ResultsTest.listing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Rows;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a difference is the course's choice, where it is a mistake, and where nothing tells. */
class DoubtsTest {
  private static final String START =
      "int sum;\nint count;\nif (sum >= count) return sum;\nwhile (count < 9) count = sum + 1;\n";

  /** Returns the result, and the type of the note that makes it "not sure". */
  private static String result(Verdict verdict) {
    return verdict.result() + verdict.doubt().map(note -> " " + note.type()).orElse("");
  }

  /** Each row has a last line of the source, a pattern, what replaces it, and the result. */
  static Stream<Arguments> differences() {
    return Rows.of(
        """
        emit sum; ⇒ identifier emit ⇒ keyword emit ⇒ right
        if (sum) Emit(sum); ⇒ identifier Emit ⇒ keyword Emit ⇒ unsure UNJUDGED_LABELS
        sum = nothing; ⇒ identifier nothing ⇒ keyword nothing ⇒ unsure UNJUDGED_LABELS
        int total; ⇒ identifier total ⇒ keyword total ⇒ wrong
        struct node first; ⇒ identifier (node|first) ⇒ keyword $1 ⇒ wrong
        int total; ⇒ identifier total ⇒ TOTAL total ⇒ unsure UNJUDGED_LABELS
        int twice(); ⇒ identifier twice ⇒ FN twice ⇒ right
        break; continue; ⇒ keyword (break|continue) ⇒ T_BREAK $1 ⇒ wrong
        break; continue; ⇒ keyword (break|continue) ⇒ JUMP $1 ⇒ right
        sum = 1; ⇒ \\A ⇒ keyword LEXEME¶ ⇒ right
        sum = 1; ⇒ \\z ⇒ Lexical error ⇒ wrong
        sum = 1; ⇒ \\z ⇒ Warnings: 0, Errors: 4 ⇒ wrong
        sum = 1; ⇒ \\z ⇒ Warnings: 4, Errors: 0 ⇒ right
        sum = 1; ⇒ \\z ⇒ Unrecognized character: ⇒ wrong
        sum = 1; ⇒ \\z ⇒ Unrecognized characters: ⇒ right
        sum = 1; ⇒ \\z ⇒ ERROR¶(none) ⇒ right
        sum = 1; ⇒ \\z ⇒ ERROR:¶ERROR:¶ERROR: ⇒ wrong
        sum = 1; ⇒ \\z ⇒ Error: can not parse character at line 3 ⇒ wrong
        sum = 1; ⇒ \\z ⇒ 不识别的字符 第3行 ⇒ wrong
        sum = '\\t'; ⇒ '\\\\t' ⇒ '\t' ⇒ right
        f("\\t"); ⇒ "\\\\t" ⇒ "\t" ⇒ right
        sum = 1; ⇒ \\z ⇒ Error! ⇒ wrong
        sum = 1; ⇒ \\z ⇒ Error: illegal character (0) ⇒ wrong
        sum = 1; ⇒ \\z ⇒ Illegal characters: 0 ⇒ right
        total = 1; ⇒ identifier total ⇒ keyword total ⇒ wrong
        format(sum); ⇒ identifier format ⇒ keyword format ⇒ wrong
        int total; ⇒ identifier (\\w)(\\w+) ⇒ X_$1 $1$2 ⇒ unsure UNJUDGED_LABELS
        char *p; ⇒ keyword char\\noperator \\* ⇒ keyword char* ⇒ unsure OTHER_CUTS
        sum *p; ⇒ identifier sum\\noperator \\* ⇒ identifier sum* ⇒ wrong
        char *p = 1; ⇒ char\\noperator \\*|(?<=p\\n)operator = ⇒ char* ⇒ wrong
        f("a, b"); ⇒ string "(.*)" ⇒ limit "¶text $1¶limit " ⇒ unsure OTHER_CUTS
        f("ab"); ⇒ string "(.*)" ⇒ limit "¶identifier $1¶limit " ⇒ wrong
        int $a; ⇒ identifier \\$a ⇒ error \\$¶identifier a ⇒ unsure OTHER_CUTS
        sum = 1; ⇒ keyword (while) ⇒ error $1 ⇒ wrong
        sum = 1; ⇒ (operator \\+) ⇒ $1¶Reduce twice ⇒ unsure UNJUDGED_LINES
        """);
  }

  @ParameterizedTest
  @MethodSource
  void differences(String line, String pattern, String replacement, String result)
      throws IOException {
    String listing = listing(START + line, "{category} {text}").replaceAll(pattern, replacement);
    Verdict verdict = check(START + line, listing);
    assertThat(result(verdict)).as("%s", verdict).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource({"6, right", "7, unsure RIVAL_LAYOUT"})
  void aNumberThatMayBeAWrongColumnIsNotSure(int column, String result) throws IOException {
    assertThat(result(check("int a;", "KW int 1\nID a 5\nOP ; " + column))).isEqualTo(result);
  }

  @Test
  void aSecondRunIsFoundThoughTheSourceIsSortedByClass() throws IOException {
    String source =
        "int if else while for return a b c d e f g h 1 2 3 4 5 6 + - * / ; , 'a' \"b\"";
    String listing = listing(source, "{category} {text}");
    assertThat(result(check(source, listing + "Again\n" + listing))).isEqualTo("wrong");
  }

  @Test
  void aTokenOnALineThatIsNotReadIsNotBlamedUnderAGuessedLayout() throws IOException {
    String template = "({line}, {category}, {text})";
    String listing = listing(START, template).replace("(4, number, 9)", "constant 9 in row 4");
    assertThat(result(check(START, listing))).isEqualTo("unsure UNREAD_TOKENS");
    Layout stated = Layout.of(Template.forToken(template), null, List.of());
    assertThat(ListingCheckTest.summary(ListingCheck.check(Lexer.of(START), listing, stated)))
        .isEqualTo("missing 4:16");
  }

  @ParameterizedTest
  @CsvSource({"TYPE, right", "IDENTIFIER, wrong"})
  void aFieldBesideTheLabelCountsOnlyByItsWords(String word, String result) throws IOException {
    Layout stated = Layout.of(Template.forToken("{category}={name} {text}"), null, List.of());
    String listing = listing(START, word + "={name} {text}");
    assertThat(result(ListingCheck.check(Lexer.of(START), listing, stated))).isEqualTo(result);
  }

  @Test
  void aCodeBesideANameIsEqualForEqualTokens() throws IOException {
    String listing = listing(START, "{code} {category} {text}");
    assertThat(result(check(START, listing))).isEqualTo("right");
    assertThat(
            ListingCheckTest.summary(check(START, listing.replaceFirst("\\d+( limit ;)", "7$1"))))
        .isEqualTo("wrong-category 1:8");
  }

  @Test
  void aLineThatIsAlways1IsNoCode() throws IOException {
    String source = START.repeat(8);
    Verdict verdict = check(source, listing(source, "type={category}, value={text}, line=1"));
    assertThat(ListingCheckTest.summary(verdict)).startsWith("wrong-position 2:1");
  }

  @Test
  void anErrorAfterEachLineIsNoHeading() throws IOException {
    StringBuilder listing = new StringBuilder();
    List<String> lines = START.lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      listing.append(listing(lines.get(k), "<{category}, {text}>"));
      listing.append("Error: illegal character at line ").append(k + 1).append('\n');
    }
    assertThat(ListingCheckTest.summary(check(START, listing.toString())))
        .isEqualTo("false-error 2:1 x4");
    Answer answer = new Answer(Lexer.of(START), listing(START, "<{category}, {text}>"), null);
    assertThat(answer.check(listing.toString()).extra()).isEqualTo(4);
  }

  @Test
  void aLabelInBracketsAfterANumberIsRead() throws IOException {
    String template = "{index} [type = {name}, token = '{text}', line = {line}]";
    assertThat(check(START, listing(START, template)).layout()).startsWith(template);
  }

  @Test
  void tokensOfOneClassMayHaveOneLabel() throws IOException {
    assertThat(result(check("12 0 7", "INTCON 12\nINTCON 0\nINTCON 7"))).isEqualTo("right");
  }

  @ParameterizedTest
  @CsvSource({"40, unsure UNJUDGED_LABELS", "KEYWORD, right"})
  void oneLabelForAllWordsIsNotSureUnlessItSaysKeyword(String label, String result)
      throws IOException {
    String source = "int main() { printf(\"a\"); return 0; }";
    String listing =
        listing(source, "({category}, {text})").replaceAll("keyword|identifier", label);
    assertThat(result(check(source, listing))).isEqualTo(result);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INT\nID(total)\nASSIGN\nNUM(10)\nSEMI",
        "(17, int)\n(40, total)\n(65, =)\n(41, 10)\n(80, ;)"
      })
  void aListingOfOneStatementIsRead(String listing) throws IOException {
    assertThat(result(check("int total = 10;", listing))).isEqualTo("right");
  }

  @Test
  void aReportBelowLabelsAloneIsNoRowOfLabels() throws IOException {
    String listing = listing(START, "{name}") + "Error at line 2, column 11";
    assertThat(result(check(START.replace("int count;", "int count @;"), listing)))
        .isEqualTo("right");
  }

  @Test
  void anOperatorWithNoTextNeedsALabelOfItsOwn() throws IOException {
    String source = START + "sum = count < 1 < 2;\nsum = count <= 3;\n";
    String listing = listing(source, "{name}");
    String less = listing("<", "{name}");
    assertThat(result(check(source, listing))).isEqualTo("right");
    assertThat(
            ListingCheckTest.summary(check(source, listing.replace(listing("<=", "{name}"), less))))
        .isEqualTo("wrong-category 6:13");
  }

  @Test
  void aCommentThatIsCopiedIntoRowsOfLabelsIsNoToken() throws IOException {
    String comment = "/* adds one\nto the sum */\n";
    String row = listing(START, "{name}").replace('\n', ' ') + "\n";
    assertThat(result(check(START + comment + START, row + comment + row))).isEqualTo("right");
  }

  @Test
  void aHeaderNameMayBeListedInPiecesWithNoTexts() throws IOException {
    String pieces = listing("include < math . h >", "({name})");
    String listing = "(HASH)\n" + pieces + listing(START, "({name})");
    Verdict verdict = check("#include <math.h>\n" + START, listing);
    assertThat(result(verdict)).as("%s", verdict).isEqualTo("right");
    assertThat(verdict.has(Note.Type.CUTS_DIRECTIVES)).isTrue();
    String junk = listing.replace("(DOT)\n", "(SEMICOLON)\n".repeat(12));
    assertThat(result(check("#include <math.h>\n" + START, junk))).isEqualTo("wrong");
  }

  @ParameterizedTest
  @CsvSource({"A, right", "B, wrong"})
  void aCharacterMayBeListedAsItPrints(String printed, String result) throws IOException {
    String source = START + "sum = '\\x41';";
    assertThat(
            result(check(source, listing(source, "{category} {text}").replace("'\\x41'", printed))))
        .isEqualTo(result);
  }

  @Test
  void aGapThatIsWiderThanTheBandIsOneMistake() throws IOException {
    List<String> lines =
        IntStream.range(0, 300).mapToObj(k -> "a" + k + " = " + k + ";\n").toList();
    String listed =
        String.join("", lines.subList(0, 100)) + String.join("", lines.subList(200, 300));
    Verdict verdict = check(String.join("", lines), listing(listed, "{category} {text}"));
    assertThat(ListingCheckTest.summary(verdict)).isEqualTo("missing 101:1");
    assertThat(verdict.agreeing()).isEqualTo(800);
  }
}
