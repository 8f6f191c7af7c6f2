package dev.clex.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.report.Format;
import dev.clex.report.TemplateFormat;
import java.io.IOException;

/** Any text is a language, or is refused with its line; and a language scans any text. */
public final class Languages {
  private Languages() {}

  /** The part after the first form feed is scanned. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    String[] parts = new String(data, UTF_8).split("\f", 2);
    Language language;
    try {
      language = Language.of("a.lang", parts[0]);
    } catch (LanguageException refused) {
      assertThat(refused.getMessage())
          .containsPattern("^a.lang:\\d+:\\d+: error: ")
          .contains("^", "help: ");
      return;
    }
    Lexer lexer =
        Lexer.of(
            parts[parts.length - 1], Options.DEFAULT.withLanguage(language).withComments(true));
    for (Token token : lexer) {
      assertThat(token.text()).isNotEmpty();
      assertThat(language.name(token)).isNotEmpty();
    }
    for (Format format : Format.values()) {
      format.write(lexer, new StringBuilder());
    }
    TemplateFormat.of(language)
        .orElse(TemplateFormat.of("{inner}{value}{fault}"))
        .write(lexer, new StringBuilder());
    assertThat(lexer.faults().list()).allMatch(fault -> fault.message().lines().count() == 1);
  }
}
