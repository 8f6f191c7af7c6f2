package dev.clex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.classroom.marking.ListingCheck;
import dev.clex.classroom.marking.verdict.ListingReport;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.report.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Any text can be checked as a listing, and as a source its own listing agrees. */
public final class Listings {
  private static final Lexer SOURCE = Lexer.of("int x = @ 1.5;\nx >>= 09, \"a b\";");

  private Listings() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String text = new String(bytes, StandardCharsets.UTF_8);
    try {
      Verdict verdict = ListingCheck.check(SOURCE, text, null);
      assertThat(verdict.agreeing() == verdict.tokens() || !verdict.mistakes().isEmpty()).isTrue();
      assertThat(new ListingReport("listing", verdict, 50).text(SOURCE, false))
          .doesNotContain("\033");
    } catch (IOException unknown) {
      assertThat(unknown).hasMessageContaining("--layout");
    }
    Lexer source = Lexer.of(text);
    Format layout = ListingCheck.BUILT_IN.get(bytes.length % ListingCheck.BUILT_IN.size());
    StringBuilder own = new StringBuilder();
    layout.write(source, own);
    assertThat(ListingCheck.check(source, own.toString(), null).mistakes()).isEmpty();
  }
}
