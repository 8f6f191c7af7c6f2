package dev.clex.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.cli.diagnostics.TextDiagnostics;
import dev.clex.core.driver.FileScan;
import dev.clex.fault.FaultCode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;

/** Any bytes are refused as binary or decoded, and none is replaced without a fault. */
public final class Decoding {
  private static final List<String> STATED =
      List.of("UTF-8", "GBK", "UTF-16LE", "UTF-32BE", "windows-31j");

  private Decoding() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    check(bytes, Options.DEFAULT);
    check(
        bytes,
        Options.DEFAULT.withEncoding(Charset.forName(STATED.get(bytes.length % STATED.size()))));
  }

  private static String delimiters(String text) {
    return text.replaceAll("[^\"'/\r\n]", "");
  }

  private static void check(byte[] bytes, Options options) {
    Lexer lexer;
    try {
      lexer = Lexer.of(bytes, options);
    } catch (IOException refused) {
      assertThat(refused).hasMessageContaining("binary");
      return;
    }
    FileScan scan = FileScan.of(lexer.name(), lexer, lexer.options());
    assertThat(new TextDiagnostics(false, true).render(scan)).doesNotContain("\033");
    if (scan.source().encoding().legacy() != null) {
      // No one charset reads a mixed file, but each keeps the quotes, slashes and line ends.
      assertThat(delimiters(lexer.text())).isEqualTo(delimiters(new String(bytes, ISO_8859_1)));
    } else if (lexer.faults().list().stream()
        .noneMatch(fault -> fault.code() == FaultCode.BAD_ENCODING)) {
      String strict = new String(bytes, lexer.encoding().charset());
      assertThat(strict).contains(lexer.text());
      assertThat(strict.length() - lexer.text().length()).isLessThanOrEqualTo(3);
    }
  }
}
