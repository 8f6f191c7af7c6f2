package dev.clex.core.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.core.driver.Inside;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrailingCommentTest {
  private static String names(String statement, String text) {
    Language language = Language.of("a", statement + "\nidentifier [a-z] ID");
    Lexer lexer = Lexer.of(text, Options.DEFAULT.withLanguage(language));
    return StreamSupport.stream(lexer.spliterator(), false)
        .map(language::name)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      textBlock =
          """
          keyword if A ¦ if ¦ A
          keyword if A 7 ¦ if ¦ A
          keyword if ¦ if ¦ IF
          keyword if # ¦ if ¦ #
          keyword if # 7 ¦ if ¦ #
          keyword if #A ¦ if ¦ #A
          operator # A ¦ a#a ¦ ID A ID
          comment # ¦ a # b # c ¦ ID
          comment # # ¦ a # b # c ¦ ID ID
          comment { # nested ¦ a { { # b # c ¦ ID ID
          ignore-case ¦ A ¦ ID
          """)
  void aCommentChangesNothingAndAHashThatWasAWordStaysOne(String line, String text, String names) {
    for (String comment : new String[] {"", " # one", "\t#\u30007 more words"}) {
      assertThat(names(line + comment, text)).as(line + comment).isEqualTo(names);
    }
  }

  @Test
  void aListTakesNoComment() {
    assertThat(names("operators + # -", "+#-").split(" ", -1)).hasSize(3);
  }

  @Test
  void aSettingIsKeptWithoutItsComment() {
    assertThat(Inside.of(Language.of("a", "from c99 # C")).lexicon().settings())
        .containsExactly("from c99");
  }

  @Test
  void aCommentIsNoName() {
    assertThatThrownBy(() -> Language.of("a", "from c99\nname integer # to do"))
        .isInstanceOf(LanguageException.class)
        .hasMessageContaining("a name is missing");
  }
}
