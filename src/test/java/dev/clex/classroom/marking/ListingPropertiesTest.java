package dev.clex.classroom.marking;

import static dev.clex.classroom.marking.ListingCheckTest.listing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Samples;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.report.Format;
import dev.clex.token.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ListingPropertiesTest {
  enum Slip {
    DROP,
    DOUBLE,
    REPLACE,
    GARBLE
  }

  @Provide
  Arbitrary<String> text() {
    return Samples.cLike();
  }

  @Provide
  Arbitrary<Format> layout() {
    return Arbitraries.of(ListingCheck.BUILT_IN);
  }

  @Property(seed = "1")
  void ourOwnListingAgrees(
      @ForAll("text") String text,
      @ForAll("layout") Format layout,
      @ForAll Dialect dialect,
      @ForAll boolean comments)
      throws IOException {
    Lexer source = Lexer.of(text, Options.DEFAULT.withDialect(dialect).withComments(comments));
    Verdict verdict = ListingCheck.check(source, listing(layout, source), null);
    assertThat(verdict.mistakes()).isEmpty();
    assertThat(verdict.agreeing()).isEqualTo(verdict.tokens());
  }

  @Property(seed = "2")
  void onePlantedMistakeIsOneMessage(
      @ForAll("layout") Format layout, @ForAll Slip slip, @ForAll @IntRange(max = 110) int token)
      throws IOException {
    Lexer source = Lexer.of(Samples.hello() + Samples.mistakes() + "f(((0, 0, 0)));;");
    List<String> lines = new ArrayList<>(listing(layout, source).lines().toList());
    int at = token + (layout == Format.LIST ? 1 : 0);
    switch (slip) {
      case DROP -> lines.remove(at);
      case DOUBLE -> lines.add(at, lines.get(at));
      case REPLACE ->
          lines.set(at, listing(layout, Lexer.of("zebra")).lines().toList().get(at - token));
      case GARBLE -> lines.set(at, "?!");
    }
    assertThat(ListingCheck.check(source, String.join("\n", lines), null).mistakes())
        .singleElement()
        .extracting(Mistake::count)
        .isEqualTo(1);
  }
}
