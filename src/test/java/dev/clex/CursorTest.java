package dev.clex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CursorTest {
  /** Makes a file long enough for the accelerators and the cache of strings. */
  private static final String PADDING = " ".repeat(4096);

  @Provide
  Arbitrary<String> text() {
    return Samples.cLike();
  }

  private static List<Token> rest(Cursor cursor) {
    List<Token> tokens = new ArrayList<>();
    while (cursor.next()) {
      tokens.add(cursor.token());
    }
    return tokens;
  }

  @Property(seed = "25", tries = 500)
  void aLongFileHasTheTextsOfAShortOne(@ForAll("text") String text) {
    assertThat(Lexer.of(PADDING + "\n" + text).tokens())
        .map(Token::text)
        .isEqualTo(Lexer.of("\n" + text).tokens().stream().map(Token::text).toList());
  }

  @Test
  void aRepeatedTokenSharesItsStringAndSimilarOnesDoNot() {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      texts.add("n".repeat(i % 17) + "_" + i);
    }
    List<Token> tokens = Lexer.of("int int " + String.join(" ", texts)).tokens();
    assertThat(tokens.get(1).text()).isSameAs(tokens.get(0).text());
    assertThat(tokens.subList(2, tokens.size())).map(Token::text).isEqualTo(texts);
  }

  @Test
  void aFinalNulTellsTwoTokensApart() {
    assertThat(Lexer.of(PADDING + "'a\n'a\0\n'a\0\0").tokens())
        .map(Token::text)
        .containsExactly("'a", "'a\0", "'a\0\0");
  }

  @Property(seed = "26", tries = 500)
  void anEndIsWhereCountingTheTextLeads(@ForAll("text") String text) {
    Lexer lexer = Lexer.of(text, Options.DEFAULT.withComments(true));
    for (Cursor cursor = lexer.cursor(); cursor.next(); ) {
      String[] lines = lexer.text().substring(0, cursor.endOffset()).split("\r\n|\r|\n", -1);
      String last = lines[lines.length - 1];
      assertThat(cursor.end())
          .isEqualTo(
              new Position(
                  cursor.endOffset(), lines.length, last.codePointCount(0, last.length()) + 1));
      assertThat(cursor.start().offset()).isEqualTo(cursor.startOffset());
    }
  }

  /** The longer files outgrow the buffer that keeps the tokens of the scan for faults. */
  @ParameterizedTest
  @CsvSource({"0, ''", "1, ''", "100, ''", "100, 09", "2000, ''", "2000, 09"})
  void askingForFaultsAtAnyTimeChangesNoToken(int copies, String mistake) {
    Lexer lexer = Lexer.of(mistake + "\n" + Samples.hello().repeat(copies));
    Cursor early = lexer.cursor();
    assertThat(early.faults().list()).isEqualTo(lexer.faults().list());
    assertThat(rest(early)).isEqualTo(lexer.tokens());
    Cursor late = lexer.cursor();
    int passed = late.next() ? 1 : 0;
    assertThat(late.faults().errors()).isEqualTo(mistake.isEmpty() ? 0 : 1);
    assertThat(rest(late)).isEqualTo(lexer.tokens().stream().skip(passed).toList());
  }
}
