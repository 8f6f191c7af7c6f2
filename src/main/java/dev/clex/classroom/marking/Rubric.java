package dev.clex.classroom.marking;

import org.jspecify.annotations.Nullable;

/** Judges the labels of a listing. */
interface Rubric {
  /** What a token is, and what the listing calls it instead; both fit for a terminal. */
  record Mislabel(String right, String wrong) {}

  /** Returns what is wrong with a token's labels, or null. */
  @Nullable Mislabel judge(Lexeme lexeme, Listed listed);

  /** Tells whether the listing calls a token malformed. */
  boolean flags(Listed listed);
}
