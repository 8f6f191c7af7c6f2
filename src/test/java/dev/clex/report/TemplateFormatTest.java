package dev.clex.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Samples;
import dev.clex.Token;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.naming.TokenCodes;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Printable;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TemplateFormatTest {
  private static String listing(TemplateFormat format, Lexer lexer) throws IOException {
    StringBuilder out = new StringBuilder();
    format.write(lexer, out);
    return out.toString();
  }

  @Test
  void malformedTokensHaveATemplateOfTheirOwn() throws IOException {
    TemplateFormat format = TemplateFormat.of("{index} {text}{fault}");
    Lexer lexer = Lexer.of("a 09 1e+ 2ch @ b '' \"c\n/**d");
    assertThat(listing(format.withErrors("{text}: {fault}"), lexer).lines())
        .containsExactly(
            "1 a",
            "09: bad digit",
            "1e+: bad exponent",
            "2ch: bad suffix",
            "@: stray character",
            "6 b",
            "'': empty character constant",
            "\"c: unclosed string",
            "/*: unclosed comment");
    assertThat(listing(format.withErrors(""), lexer)).isEqualTo("1 a\n2 b\n");
    assertThat(listing(format, Lexer.of("@"))).isEqualTo("1 @stray character\n");
  }

  @Test
  void footersHaveTheTotals() throws IOException {
    TemplateFormat format =
        TemplateFormat.of("")
            .withFooter("{path} {rows} {characters} {nonblank} {tokens} {errors}")
            .withFooter("")
            .withFooter("{count:keyword}{count:identifier+limit:>3}");
    assertThat(listing(format, Lexer.of("int a, b; @\n")))
        .isEqualTo("<input> 2 12 8 6 1\n\n1  4\n");
  }

  @Test
  void textIsAlignedByCellsAndNeverReadAsATemplate() throws IOException {
    Lexer lexer = Lexer.of("数 \"{line}\\t\" \"\033\"");
    assertThat(listing(TemplateFormat.of("{inner:^9}|{value:>4}|"), lexer).lines())
        .containsExactly("   数    |  数|", "{line}\\t |{line}\t|", "<U+001B> |<U+001B>|");
  }

  @Test
  void aMistakeIsAnIllegalArgument() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TemplateFormat.of("{text}").withFooter("a {row}"))
        .withMessageContainingAll("index 3", "did you mean rows?", "count:CATEGORY");
  }

  @Provide
  Arbitrary<String> text() {
    return Samples.cLike();
  }

  @Property(seed = "23", tries = 500)
  void linesAreThoseOfTheTokens(@ForAll("text") String text, @ForAll Dialect dialect)
      throws IOException {
    Lexer lexer = Lexer.of(text, Options.DEFAULT.withDialect(dialect).withComments(true));
    List<String> lines = new ArrayList<>();
    StringBuilder csv = new StringBuilder("\uFEFFpath,line,column,category,kind,text\r\n");
    for (Token token : lexer) {
      Kind kind = token.kind();
      String shown = Printable.onOneLine(token.text());
      if (kind != Kind.UNCLOSED_COMMENT) {
        lines.add(
            "%3d %s-%s %s %-12s %d %s %s"
                .formatted(
                    lines.size() + 1,
                    token.start(),
                    token.end(),
                    kind.category(),
                    kind,
                    TokenCodes.of(kind, token.text()),
                    Printable.padLeft(shown, 7),
                    shown));
      }
      csv.append(
          "<input>,%d,%d,%s,%s,%s\r\n"
              .formatted(
                  token.start().line(),
                  token.start().column(),
                  kind.category(),
                  kind,
                  Csv.cell(token.text())));
    }
    TemplateFormat format =
        TemplateFormat.of(
            "{index:>3} {line}:{column}-{end_line}:{end_column} {category} {name:<12} {code}"
                + " {text:>7} {text}");
    assertThat(
            listing(format, lexer)
                .lines()
                .filter(line -> !line.contains("UNCLOSED_COMMENT"))
                .toList())
        .isEqualTo(lines);
    StringBuilder out = new StringBuilder();
    Format.CSV.write(lexer, out);
    assertThat(out.toString()).isEqualTo(csv.toString());
  }

  @Test
  void eachBuiltInLayoutIsAFormat() {
    assertThat(Stream.of(Format.values()).map(Format::toString))
        .containsExactlyInAnyOrderElementsOf(
            Layout.BUILT_IN.stream().map(Layout::toString).toList());
  }
}
