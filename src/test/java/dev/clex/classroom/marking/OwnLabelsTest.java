package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Rows;
import dev.clex.Samples;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.classroom.marking.verdict.Wording;
import dev.clex.report.TemplateFormat;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is a mistake in a student's own layout, and what is the course's choice. */
class OwnLabelsTest {
  private static final String START = "int n; if (n) return n; ";
  private static final String LISTED =
      "KEY int¶ID n¶SEP ;¶KEY if¶SEP (¶ID n¶SEP )¶KEY return¶ID n¶SEP ;¶".replace('¶', '\n');

  private static Verdict check(String source, String listing, Options options) throws IOException {
    return ListingCheck.check(Lexer.of(START + "\n" + source, options), LISTED + listing, null);
  }

  static Stream<Arguments> marks() {
    return Rows.of(
        """
        while (k); ⇒ ID while¶SEP (¶ID k¶SEP )¶SEP ; ⇒ wrong-category 2:1 ⇒
        while (k); ⇒ WHILE while¶SEP (¶ID k¶SEP )¶SEP ; ⇒ ⇒
        k = 1; ⇒ KEY k¶OP =¶NUM 1¶SEP ; ⇒ wrong-category 2:1 ⇒
        n = 1; ⇒ ID n¶OP =¶NUM 1¶OP ; ⇒ wrong-category 2:6 ⇒
        main(); ⇒ KEY main¶SEP (¶SEP )¶SEP ; ⇒ ⇒ 'keywords main'
        bool k; ⇒ ID bool¶ID k¶SEP ; ⇒ ⇒ 'without bool'
        #include <a.h>¶k; ⇒ ID k¶SEP ; ⇒ ⇒ --skip-directives settles
        #include <a.h>¶k; ⇒ PRE #include <a.h>¶ID k¶SEP ; ⇒ ⇒ cuts directives
        /* a b */ k; ⇒ COMMENT /* a b */¶ID k¶SEP ; ⇒ ⇒ --comments
        k @ 2ch; ⇒ ID k¶HUH @¶HUH 2ch¶SEP ; ⇒ ⇒
        k @ 2ch; ⇒ ID k¶非法字符 @¶Error at line 2: bad name¶SEP ; ⇒ ⇒
        k @; ⇒ ID k¶SEP ;¶¶Errors:¶line 2: @ ⇒ ⇒
        k @; ⇒ ID k¶SEP ;¶0 errors ⇒ missed-error 2:3 ⇒ 'error-layout'
        k = 2ch + 1; ⇒ ID k¶OP =¶NUM 2¶ID ch¶OP +¶NUM 1¶SEP ; ⇒ missed-error 2:5 ⇒
        k = 2ch; ⇒ ID k¶OP =¶ID 2ch¶SEP ; ⇒ missed-error 2:5 ⇒
        k @; ⇒ ID k¶SEP ;¶Errors: none¶Keywords: 2 ⇒ missed-error 2:3 ⇒ 'error-layout'
        k @; ⇒ ID k¶Fehler¶SEP ; ⇒ ⇒
        k @; ⇒ ID k¶SEP ;¶第2行错误：无法识别 ⇒ ⇒
        k @; ⇒ ID k¶[Error] bad token¶SEP ; ⇒ ⇒
        integer(integer, integer, integer, integer); ⇒ KEY integer¶SEP (¶KEY integer¶SEP ,¶KEY integer¶SEP ,¶KEY integer¶SEP ,¶KEY integer¶SEP )¶SEP ; ⇒ wrong-category 2:1 x5 ⇒
        k; ⇒ ID k¶SEP ;¶ID ÿ ⇒ extra 2:3 ⇒
        k = 0x10; ⇒ ID k¶OP =¶NUM 16¶SEP ; ⇒ ⇒
        k = 0x10; ⇒ ID k¶OP =¶NUM 10¶SEP ; ⇒ wrong-text 2:5 ⇒
        k = 1.5; ⇒ ID k¶OP =¶NUM 1.500000¶SEP ; ⇒ ⇒
        k = ' '; ⇒ ID k¶OP =¶CHR  ¶SEP ; ⇒ ⇒
        k; ⇒ ID k¶SEP ;¶EOF #¶¶Symbols¶ID n¶ID k ⇒ ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void marks(String source, String listing, String mistakes, String note) throws IOException {
    Verdict verdict = check(source, listing, Options.DEFAULT);
    assertThat(ListingCheckTest.summary(verdict)).as(verdict.layout()).isEqualTo(mistakes);
    assertThat(Wording.COMMAND.of(verdict))
        .hasSize(note.isEmpty() ? 0 : 1)
        .allMatch(said -> said.contains(note));
  }

  @Test
  void theStatementsThatTheNotesNameSettleThem() throws IOException {
    String listing = "KEY main\nID bool\nSEP ;";
    assertThat(check("main bool @;", listing, Options.DEFAULT).notes()).hasSize(3);
    Language course =
        Language.of("course.lang", "from gnu23\nkeywords main\nwithout bool\nerror-layout");
    Verdict verdict = check("main bool @;", listing, Options.DEFAULT.withLanguage(course));
    assertThat(verdict.mistakes()).isEmpty();
    assertThat(verdict.notes()).isEmpty();
  }

  @Test
  void aLanguagesNamesAreRequired() throws IOException {
    String names =
        "from c99\nname keyword KEY\nname identifier ID\nname limit SEP\nname operator OP";
    Options options = Options.DEFAULT.withLanguage(Language.of("course.lang", names));
    assertThat(ListingCheckTest.summary(check("k++;", "ID k\nINC ++\nSEP ;", options)))
        .isEqualTo("wrong-category 2:2");
  }

  @Test
  void aLanguageThatGivesNoNamesRequiresNone() throws IOException {
    Options options =
        Options.DEFAULT.withLanguage(Language.of("a.lang", "limits :\nidentifier [a-z]+"));
    assertThat(
            ListingCheck.check(
                    Lexer.of("a : b : c", options), "ID a\nCOLON :\nID b\nCOLON :\nID c", null)
                .mistakes())
        .isEmpty();
  }

  @Test
  void oneMistakeOnAWholeTableIsNamedOnce() throws IOException {
    List<String> bytes = IntStream.range(0, 256).mapToObj("0x%02x"::formatted).toList();
    String listing =
        bytes.stream()
            .map(hex -> "NUM 0\nID " + hex.substring(1) + "\nSEP ,\n")
            .collect(Collectors.joining());
    Verdict verdict = check(String.join(", ", bytes) + ",", listing, Options.DEFAULT);
    assertThat(ListingCheckTest.summary(verdict)).isEqualTo("split 2:1 x256");
    assertThat(verdict.notes()).isEmpty();
  }

  @Test
  void aTableOfWrongValuesIsNoOtherFile() throws IOException {
    Verdict verdict = check("0x44, ".repeat(99), "NUM 0\nSEP ,\n".repeat(99), Options.DEFAULT);
    assertThat(ListingCheckTest.summary(verdict)).isEqualTo("wrong-text 2:1 x99");
    assertThat(verdict.notes()).isEmpty();
  }

  @Test
  void aLexerThatCountsNoLinesHasOneMistake() throws IOException {
    Lexer source = Lexer.of("int a;\nint b;\nint c;\nint d;");
    StringBuilder listing = new StringBuilder();
    TemplateFormat.of("Line 1: {category} {text}").write(source, listing);
    assertThat(ListingCheckTest.summary(ListingCheck.check(source, listing.toString(), null)))
        .isEqualTo("wrong-position 2:1 x9");
  }

  @Test
  void aLanguageRequiresItsLabelsAndItsFooter() throws IOException {
    String file = "from c99\nname identifier ID\n";
    Lexer named = Lexer.of("int a; b;", Options.DEFAULT.withLanguage(Language.of("a.lang", file)));
    assertThat(ListingCheckTest.summary(ListingCheck.check(named, "int\na\n;\nb\n;", null)))
        .isEqualTo("wrong-layout #1");
    Lexer summed =
        named.with(
            Options.DEFAULT.withLanguage(
                Language.of("b.lang", file + "layout {name} {text}\nfooter {tokens} tokens")));
    String listing = "ID int\nID a\nSEMICOLON ;\nID b\nSEMICOLON ;\n50 tokens";
    assertThat(ListingCheckTest.summary(ListingCheck.check(summed, listing, null)))
        .isEqualTo("wrong-category 1:1; wrong-total #6");
  }

  @Test
  void aLongListingIsDecodedByItsSample() throws IOException {
    String listing = "x\n".repeat(1000) + "(标识符, a)\n(关键字, int)\n".repeat(20_000);
    for (String charset : List.of("GBK", "UTF-8", "UTF-16")) {
      assertThat(
              ListingCheck.decode(listing.getBytes(charset), Lexer.of("").encoding())
                  .equals(listing))
          .as(charset)
          .isTrue();
    }
  }

  @Test
  void aReasonMayStandInTheLabelOfAnError() throws IOException {
    String listing = "1:1:[Identifier]:a\n1:3:[Error: illegal name]:2ch\n1:6:[Punctuator]:;\n";
    Verdict verdict = ListingCheck.check(Lexer.of("a 2ch;"), listing, null);
    assertThat(verdict.layout() + ": " + verdict.summary())
        .isEqualTo("positions: 3 of 3 tokens agree");
  }

  @Test
  void aListingOfAnotherFileIsRecognised() throws IOException {
    StringBuilder listing = new StringBuilder();
    TemplateFormat.of("{line} <{category}, {text}>").write(Lexer.of(Samples.mistakes()), listing);
    assertThat(ListingCheck.check(Lexer.of(Samples.hello()), listing.toString(), null).notes())
        .contains(Note.of(Note.Type.OTHER_FILE));
  }

  @Test
  void proseIsNoListing() {
    assertThatIOException()
        .isThrownBy(
            () ->
                ListingCheck.check(
                    Lexer.of(Samples.hello()),
                    "Dear teacher,\nit does not compile.\nSorry\n",
                    null))
        .withMessageContainingAll("lines 1 to 3", "--layout \"{line}");
  }
}
