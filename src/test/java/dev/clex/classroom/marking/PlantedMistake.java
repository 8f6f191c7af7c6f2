package dev.clex.classroom.marking;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.classroom.marking.Pupil.Item;
import dev.clex.token.Category;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a student's lexer may do wrong, as a change to a {@link Pupil}'s right listing. */
enum PlantedMistake {
  NONE,
  SPLIT,
  ONE_KEYWORD_AS_A_NAME,
  WRONG_TEXT,
  CUT_SHORT,
  EXTRA,
  WRONG_LINE,
  MISSING,
  NO_KEYWORDS,
  NUMBERS_AS_STRINGS,
  RETURN_AS_A_NAME,
  ERROR_RECORDS,
  ERROR_LINES,
  LOOPS_ON_THE_LAST_TOKEN,
  LOOPS_ON_THE_END,
  SECOND_RUN,
  ERROR_ELSEWHERE,
  RANDOM_LABELS,
  STOPS_EARLY,
  EXTRA_AT_THE_END;

  record Case(Lexer source, String listing) {}

  Case plant(int seed) {
    Pupil pupil = new Pupil(seed);
    List<Item> items = pupil.items();
    Item last = items.get(items.size() - 1);
    String name = pupil.label(Lexer.of("x").tokens().get(0));
    Random random = new Random(seed);
    switch (this) {
      case SPLIT, ONE_KEYWORD_AS_A_NAME, WRONG_TEXT, CUT_SHORT, EXTRA, WRONG_LINE, MISSING ->
          OwnLayoutPropertiesTest.plant(pupil, items, Arrays.asList(values()).indexOf(this) - 1);
      case NO_KEYWORDS ->
          relabel(pupil, items, token -> token.category() == Category.KEYWORD, () -> name);
      case RETURN_AS_A_NAME ->
          relabel(pupil, items, token -> token.text().equals("return"), () -> name);
      case NUMBERS_AS_STRINGS ->
          relabel(pupil, items, token -> token.category() == Category.NUMBER, () -> "STRING");
      case RANDOM_LABELS ->
          relabel(pupil, items, token -> true, () -> "" + (200 + random.nextInt(60)));
      case ERROR_RECORDS -> {
        for (int k = items.size() - 1; k > 0; k--) {
          Item before = items.get(k - 1);
          if (items.get(k).line() > before.line()) {
            items.add(
                k,
                new Item(
                    name.matches("\\d+") ? "-1" : "ERROR",
                    "?",
                    before.line(),
                    before.column() + 1));
          }
        }
      }
      case LOOPS_ON_THE_LAST_TOKEN -> items.addAll(Collections.nCopies(30, last));
      case LOOPS_ON_THE_END ->
          items.addAll(
              Collections.nCopies(
                  30, new Item(name.matches("\\d+") ? "0" : "EOF", "#", last.line(), 2)));
      case STOPS_EARLY -> items.subList(items.size() / 2, items.size()).clear();
      case EXTRA_AT_THE_END -> items.add(last);
      default -> {}
    }
    String listing = pupil.write(items);
    return switch (this) {
      case ERROR_LINES -> new Case(pupil.source, listing + "Error at line 2: illegal character\n");
      case SECOND_RUN -> new Case(pupil.source, listing + "\n" + listing);
      case ERROR_ELSEWHERE ->
          new Case(
              Lexer.of(pupil.source.text().replaceFirst("\n", " @\n")),
              listing + "\nError at line 99, column 1\n");
      default -> new Case(pupil.source, listing);
    };
  }

  private static void relabel(
      Pupil pupil, List<Item> items, Predicate<Token> which, Supplier<String> label) {
    for (int k = 0; k < items.size(); k++) {
      Item item = items.get(k);
      if (which.test(pupil.tokens.get(k))) {
        items.set(k, new Item(label.get(), pupil.tokens.get(k).text(), item.line(), item.column()));
      }
    }
  }
}
