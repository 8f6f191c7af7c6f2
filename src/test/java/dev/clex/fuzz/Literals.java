package dev.clex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.report.Format;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Every number has a value, and every token makes a line of JSON. */
public final class Literals {
  private Literals() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Dialect dialect = Dialect.values()[bytes.length % Dialect.values().length];
    Lexer lexer =
        Lexer.of(new String(bytes, StandardCharsets.UTF_8), Options.DEFAULT.withDialect(dialect));
    for (Token token : lexer) {
      if (token.category() == Category.NUMBER) {
        assertThat(token.value()).isPresent();
      }
    }
    StringBuilder listing = new StringBuilder();
    Format.JSONL.write(lexer, listing);
    assertThat(
            listing
                .toString()
                .lines()
                .map(
                    line ->
                        JsonParser.parseString(line).getAsJsonObject().get("text").getAsString()))
        .isEqualTo(lexer.tokens().stream().map(Token::text).toList());
  }
}
