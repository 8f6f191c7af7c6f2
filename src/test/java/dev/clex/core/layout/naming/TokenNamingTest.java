package dev.clex.core.layout.naming;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.OutputTarget;
import dev.clex.core.layout.template.Template;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Kind;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenNamingTest {
  /**
   * Names that need escaping, one that outgrows a writer's array, and one that follows the text.
   */
  private static final class Course extends TokenNaming {
    @Override
    public boolean needsText(Kind kind) {
      return kind == Kind.IDENTIFIER;
    }

    @Override
    public String name(Kind kind, String text) {
      return switch (text) {
        case "main" -> "MAINTK";
        case "long_" -> "N".repeat(70_000);
        default -> kind == Kind.INT ? "整\"型" : "OTHER";
      };
    }

    @Override
    public String nameInCodes(Kind kind, String text) {
      return name(kind, text);
    }

    @Override
    public int code(Kind kind, String text) {
      return text.equals("main") ? 1 : 2;
    }
  }

  private static final class Gathered extends Utf8Writer {
    final StringBuilder text = new StringBuilder();

    @Override
    protected byte[] drain(byte[] full, int count) {
      text.append(Utf8.string(full, 0, count));
      return full;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          text                  | `整"型               int` | MAINTK              main | OTHER               a
          tsv                   | 整"型\tint                | MAINTK\tmain             | OTHER\ta
          csv                   | "整""型",int              | MAINTK,main              | OTHER,a
          jsonl                 | "整\\"型","text":"int"    | "MAINTK","text":"main"   | "OTHER","text":"a"
          named                 | <整"型 , "int"            | <MAINTK , "main"         | <OTHER , "a"
          coded                 | <int(2),                  | <id(1), 'main'           | <id(2), 'a'
          {name:>6}{code}{text} | ` 整"型2int`              | MAINTK1main              | ` OTHER2a`
          """)
  void everyLayoutFollowsTheNaming(String format, String first, String second, String last) {
    Layout layout =
        Objects.requireNonNullElseGet(
            Layout.named(format), () -> Layout.of(Template.forToken(format), null, List.of()));
    Lexer lexer = Lexer.of("int main long_ a");
    Gathered out = new Gathered();
    layout
        .listing(
            FileScan.of("a.c", lexer, lexer.options()),
            new Course(),
            out,
            new OutputTarget(false, false))
        .writeTokens();
    out.flush();
    assertThat(out.text).containsSubsequence(first, second, "long_", last);
  }
}
