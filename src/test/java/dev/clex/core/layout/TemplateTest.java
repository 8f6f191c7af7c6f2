package dev.clex.core.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Align;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateException;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.token.Category;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  @Test
  void aTemplateIsWordsAndSlots() {
    assertThat(Template.forToken("{{{line:>3}}}\\t\\\\t\\d{name:<10}{text}\\n").parts())
        .containsExactly(
            new Words("{"),
            new Slot(TemplateField.LINE, List.of(), Align.RIGHT, 3, 0),
            new Words("}\t\\t\\d"),
            new Slot(TemplateField.NAME, List.of(), Align.LEFT, 10, 0),
            new Slot(TemplateField.TEXT, List.of(), Align.LEFT, 0, 0),
            new Words("\n"));
    assertThat(Template.forFooter("{count:char+limit:^999}").parts())
        .containsExactly(
            new Slot(
                TemplateField.COUNT, List.of(Category.CHAR, Category.LIMIT), Align.CENTRE, 999, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          false | a {text                  | 2  | is not closed            | {{
          false | {line {text}             | 0  | is not closed            | {{
          false | {text}}                  | 6  | closes no field          | }}
          false | {}                       | 1  | has no name              | text, inner
          false | ({Txet})                 | 2  | did you mean text?       | path, fault
          false | {rows}                   | 1  | a field of a footer      | end_column
          false | {line:3}                 | 6  | an alignment             | >10
          false | {line:}                  | 6  | an alignment             | >10
          false | {line:>}                 | 7  | width is missing         | 1 to 999
          false | {line:>03}               | 7  | cannot be '03'           | 1 to 999
          false | {line:>1000}             | 7  | cannot be '1000'         | 1 to 999
          false | {line:>4294967297}       | 7  | cannot be '4294967297'   | 1 to 999
          false | a\033[2J                 | 1  | U+001B                   | remove
          true  | {text}                   | 1  | a field of a token       | count:CATEGORY
          true  | {count}                  | 6  | needs a category         | count:keyword
          true  | {count:keywords}         | 7  | did you mean keyword?    | invalid
          true  | {count:char+char}        | 12 | twice                    | once
          """)
  void aMistakeHasAPlaceAndASuggestion(
      boolean footer, String source, int offset, String message, String suggestion) {
    assertThatExceptionOfType(TemplateException.class)
        .isThrownBy(() -> read(source, footer))
        .withMessageContaining(message)
        .satisfies(
            mistake -> assertThat(mistake.offset()).isEqualTo(offset),
            mistake -> assertThat(mistake.suggestion()).contains(suggestion));
  }

  @Test
  void aTemplateHasALimitAndAPlace() {
    assertThatThrownBy(() -> Template.forToken("a".repeat(4097))).hasMessageContaining("too long");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Layout.of(Template.forFooter("{rows}"), null, List.of()));
  }

  private static Template read(String source, boolean footer) {
    return footer ? Template.forFooter(source) : Template.forToken(source);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "{ } { } : + < > 7 0 \\ t text count char rows {path} 数 😀".split(" ", -1))
        .list()
        .ofMaxSize(9)
        .map(scraps -> String.join("", scraps));
  }

  @Property(seed = "21", tries = 3000)
  void anyTextIsReadOrRefusedAtOneOfItsCharacters(
      @ForAll("scraps") String source, @ForAll boolean footer) {
    try {
      assertThat(read(source, footer).parts().isEmpty()).isEqualTo(source.isEmpty());
    } catch (TemplateException mistake) {
      assertThat(mistake.offset()).isBetween(0, source.length() - 1);
    }
  }
}
