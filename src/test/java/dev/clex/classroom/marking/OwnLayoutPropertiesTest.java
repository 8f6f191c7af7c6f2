package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.token.Category;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OwnLayoutPropertiesTest {
  private static final int CASES = Integer.getInteger("marking.cases", 100);

  @Test
  void aRightListingGetsNoMistakeAndItsTemplateReadsItAlike() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      Pupil pupil = new Pupil(seed);
      String listing = pupil.write(pupil.items());
      Verdict verdict = ListingCheck.check(pupil.source, listing, null);
      String about = "seed " + seed + ", " + verdict.layout() + "\n" + listing;
      assertThat(verdict.mistakes()).as(about).isEmpty();
      assertThat(verdict.agreeing()).as(about).isEqualTo(pupil.tokens.size());
      Layout stated = Layout.of(Template.forToken(verdict.layout()), null, List.of());
      assertThat(ListingCheck.check(pupil.source, listing, stated).agreeing())
          .as(about)
          .isEqualTo(verdict.agreeing());
    }
  }

  @Test
  void aPlantedMistakeComesBackAlone() throws IOException {
    List<String> missed = new ArrayList<>();
    for (int seed = 0; seed < CASES; seed++) {
      Pupil pupil = new Pupil(seed);
      List<Pupil.Item> items = pupil.items();
      String planted = plant(pupil, items, seed % 7);
      Verdict verdict = ListingCheck.check(pupil.source, pupil.write(items), null);
      String found = ListingCheckTest.summary(verdict);
      if (!found.equals(planted)) {
        missed.add("seed %d, %s: %s, not %s".formatted(seed, verdict.layout(), found, planted));
      }
    }
    assertThat(missed).hasSizeLessThanOrEqualTo(CASES / 50);
  }

  /** Returns the mistake as {@link ListingCheckTest#summary} would give it. */
  static String plant(Pupil pupil, List<Pupil.Item> items, int sort) {
    List<Token> tokens = pupil.tokens;
    IntPredicate suits =
        at ->
            switch (sort) {
              case 0 ->
                  List.of(">=", "<=", "==", "--", "++", "-=", "<<").contains(tokens.get(at).text());
              case 1 -> tokens.get(at).category() == Category.KEYWORD;
              case 2, 3 ->
                  tokens.get(at).category() == Category.IDENTIFIER
                      && tokens.get(at).text().length() > 1;
              default ->
                  !tokens.get(at).text().equals(tokens.get(at - 1).text())
                      && !tokens.get(at).text().equals(tokens.get(at + 1).text());
            };
    int at = pupil.pick(IntStream.range(2, tokens.size() - 1).filter(suits).boxed().toList());
    Token token = tokens.get(at);
    Pupil.Item right = items.get(at);
    Function<String, Pupil.Item> here = text -> pupil.item(Lexer.of(text).tokens().get(0), token);
    String name =
        switch (sort) {
          case 0 -> {
            items.set(at, here.apply(token.text().substring(1)));
            items.add(at, here.apply(token.text().substring(0, 1)));
            yield "split";
          }
          case 1 -> {
            items.set(
                at,
                new Pupil.Item(
                    here.apply("x").label(), token.text(), right.line(), right.column()));
            yield "wrong-category";
          }
          case 2 -> {
            items.set(at, here.apply("zebra"));
            yield "wrong-text";
          }
          case 3 -> {
            items.set(at, here.apply(token.text().substring(0, token.text().length() - 1)));
            yield "cut-short";
          }
          case 4 -> {
            items.add(at, here.apply("zebra"));
            yield "extra";
          }
          default -> {
            if (sort == 5 && pupil.showsLines()) {
              items.set(
                  at,
                  new Pupil.Item(right.label(), right.text(), right.line() + 2, right.column()));
              yield "wrong-position";
            }
            items.remove(at);
            yield "missing";
          }
        };
    return name + " " + token.start();
  }
}
