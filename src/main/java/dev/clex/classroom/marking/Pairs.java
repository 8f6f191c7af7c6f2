package dev.clex.classroom.marking;

import dev.clex.classroom.marking.Alignment.Leg;
import dev.clex.classroom.marking.Alignment.Move;
import java.util.List;
import java.util.function.BiConsumer;

/** A source's tokens and a listing's, aligned. */
record Pairs(List<Lexeme> ours, Readout reading, List<Leg> steps) {
  static Pairs of(List<Lexeme> ours, Readout reading) {
    return new Pairs(ours, reading, Alignment.of(ours, reading.tokens()));
  }

  List<Listed> theirs() {
    return reading.tokens();
  }

  /** Gives each token that both have. */
  void forEachSame(BiConsumer<Lexeme, Listed> action) {
    for (Leg step : steps) {
      for (int k = 0; step.move() == Move.SAME && k < step.mine(); k++) {
        action.accept(ours.get(step.ours() + k), theirs().get(step.theirs() + k));
      }
    }
  }

  /** Tells whether a leg has only the start of a token. */
  boolean isCutShort(Leg leg) {
    return leg.move() == Move.CHANGED
        && !theirs().get(leg.theirs()).text().isEmpty()
        && ours.get(leg.ours()).text().startsWith(theirs().get(leg.theirs()).text());
  }

  /** Returns how many of the listing's tokens take part in a move. */
  int count(Move move) {
    return steps.stream().filter(step -> step.move() == move).mapToInt(Leg::other).sum();
  }
}
