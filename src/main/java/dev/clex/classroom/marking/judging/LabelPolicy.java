package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.verdict.Note;
import org.jspecify.annotations.Nullable;

/** Judges the labels of a listing. */
public interface LabelPolicy {
  /**
   * What is to be said of a token's label: a note's type, or with null that it is wrong.
   *
   * @param expected the label that the token should have, or "" if only its class is known
   * @param owner the class to which the label belongs, if that is known
   */
  record Ruling(
      Note.@Nullable Type note, String expected, String got, @Nullable TokenClass owner) {}

  /** Returns null if the labels are right. Equal arguments get equal answers. */
  @Nullable Ruling judge(Lexeme token, Content record);

  /** Tells whether a record's labels call it malformed. */
  boolean flags(Labels labels);
}
