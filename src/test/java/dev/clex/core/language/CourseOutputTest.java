package dev.clex.core.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Engine;
import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.report.TemplateFormat;
import dev.clex.token.Kind;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The statements with which a language file gives a course's listing to the letter. */
class CourseOutputTest {
  private static final String WORDS = "keywords if\nidentifier [a-z数]+ ID\nnumber [0-9]+ NUM\n";

  private static String listing(String file, String text, Engine engine) throws IOException {
    Language language = Language.of("a.lang", file);
    assertThat(language.warnings()).isEmpty();
    StringBuilder out = new StringBuilder();
    TemplateFormat.of(language)
        .orElseThrow()
        .write(Lexer.of(text, Options.DEFAULT.withLanguage(language).withEngine(engine)), out);
    return out.toString().replace('\n', '|');
  }

  private static String listing(String file, String text) throws IOException {
    return listing(file, text, Engine.TABLE);
  }

  @Test
  void headersStandAboveTheTokensAndMayCountThem() throws IOException {
    String file =
        WORDS
            + "header {tokens} tokens, {errors} bad\nheader\nlayout {text}\nfooter {tokens+1} with EOF";
    assertThat(listing(file, "if a ?")).isEqualTo("3 tokens, 1 bad||if|a|?|4 with EOF|");
    assertThat(listing(file, "")).isEqualTo("0 tokens, 0 bad||1 with EOF|");
  }

  @Test
  void aNamesLayoutWinsOverItsCategorysAndAnEmptyOneHides() throws IOException {
    String file =
        WORDS
            + """
        keywords do
        number [0-9]+k KILO
        limits ;
        comment { }
        layout {index} {text}
        error-layout bad {text}
        layout-for keyword word {text}
        layout-for DO loop
        layout-for KILO {text} thousand
        layout-for limit
        layout-for comment remark
        layout-for STRAY stray {text}
        """;
    assertThat(listing(file, "if do; a 1 2k ? { open"))
        .isEqualTo("word if|loop|3 a|4 1|2k thousand|stray ?|bad {|");
  }

  @Test
  void quotesGroupWordsAndAreElsePartOfAName() throws IOException {
    String file =
        """
        name keyword "reserved word" 1
        keywords if
        operator + "PLUS" 2
        operator - "minus 3
        operator * "a  b"
        layout {name}:{code}
        layout-for "a  b" times
        """;
    assertThat(listing(file, "if + - *")).isEqualTo("reserved word:1|\"PLUS\":2|\"minus:3|times|");
    assertThat(Stream.of("a b", "\"a\"").map(Declaration::quoted))
        .containsExactly("\"a b\"", "\"a\"");
  }

  @Test
  void positionsCountCharactersAndCanBeShifted() throws IOException {
    String file = WORDS + "layout {offset}-{end_offset} {column-2:>2}-{end_column-1} {index-1}";
    assertThat(listing(file, "数数 if\r\n12")).isEqualTo("0-2 -1-2 0|3-5  2-5 1|7-9 -1-2 2|");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void keywordsAloneCanIgnoreCase(Engine engine) throws IOException {
    String own =
        "keywords class\noperators or\nidentifier [A-Z][a-zA-Z]* TYPE\nidentifier [a-z]+ ID\ncomment rem\n";
    String caseless = "ignore-case keywords\nlayout {name}";
    assertThat(listing(own + caseless, "CLASS Main main or OR REM rem x", engine))
        .isEqualTo("CLASS|TYPE|ID|OPERATOR|TYPE|TYPE|");
    assertThat(
            listing(
                "from c99\nkeywords Print\nwithout goto\n" + caseless, "WHILE pRINT GOTO", engine))
        .isEqualTo("WHILE|PRINT|IDENTIFIER|");
  }

  @Test
  void commentsNestOnlyWhereTheFileSaysSo() throws IOException {
    String text = "a /* /* b */ c */ d";
    assertThat(listing("from c99\ncomment /* */ nested\nlayout {text}", text)).isEqualTo("a|d|");
    assertThat(listing("from c99\ncomment /* */\nlayout {text}", text)).isEqualTo("a|c|*|/|d|");
  }

  @Property(seed = "27", tries = 300)
  void aNestedCommentEndsWhereItsDepthIsZero(
      @ForAll @Chars({'(', '*', ')'}) @StringLength(max = 14) String rest) {
    String text = "(*" + rest;
    Matcher marks = Pattern.compile("\\(\\*|\\*\\)").matcher(text);
    int depth = 0;
    int end = text.length();
    while (marks.find()) {
      depth += marks.group().equals("(*") ? 1 : -1;
      if (depth == 0) {
        end = marks.end();
        break;
      }
    }
    Language language = Language.of("a.lang", "comment (* *) nested\nlimits ( * )");
    Token first =
        Lexer.of(text, Options.DEFAULT.withLanguage(language).withComments(true)).tokens().get(0);
    assertThat(first.text()).hasSize(end);
    assertThat(first.kind()).isEqualTo(depth == 0 ? Kind.BLOCK_COMMENT : Kind.UNCLOSED_COMMENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '`',
      textBlock =
          """
      comment % % nested         ⇒ cannot nest
      comment { } nest           ⇒ comment /* */ nested
      ignore-case names          ⇒ ignore-case keywords
      keyword do reserved word   ⇒ needs "quotes"
      layout-for                 ⇒ a name is missing
      header {text}              ⇒ a header or footer
      layout {text-1}            ⇒ '-1' cannot follow 'text'
      layout {line+10}           ⇒ one digit
      layout {end-line}          ⇒ did you mean end_line?
      """)
  void aMistakeSaysWhatToWrite(String statement, String words) {
    assertThatThrownBy(() -> Language.of("a.lang", WORDS + statement))
        .hasMessageStartingWith("a.lang:4:")
        .hasMessageContaining(words);
  }

  @Test
  void aLanguageWithAWarningStillWritesItsListing() throws IOException {
    Language language = Language.of("a.lang", WORDS + "layout {text}\nlayout-for IDENT x");
    StringBuilder out = new StringBuilder();
    TemplateFormat.of(language)
        .orElseThrow()
        .write(Lexer.of("a", Options.DEFAULT.withLanguage(language)), out);
    assertThat(language.warnings()).hasSize(1);
    assertThat(out).hasToString("a\n");
  }

  @Test
  void aLayoutForNoTokenAndAMissingCloserAreWarnedOf() {
    assertThat(Language.of("a.lang", WORDS + "layout-for keywords x\ncomment { nested").warnings())
        .zipSatisfy(
            List.of("did you mean keyword?", "closing mark"),
            (warning, words) -> assertThat(warning).contains(words));
  }
}
