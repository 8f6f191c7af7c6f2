package dev.clex.classroom.marking.verdict;

import java.util.List;

/**
 * Something to say of a listing that is no mistake. {@link Wording} makes a sentence of it.
 *
 * @param words what it is about, as each type says
 */
public record Note(Type type, List<String> words) {
  /** What a note does to the result. */
  public enum Effect {
    NONE,
    /** A listing without mistakes is not sure to be right. */
    DOUBTS_RIGHT,
    /** The mistakes are in doubt too. */
    DOUBTS_ALL
  }

  /** The kinds of note. A "base" is the version of C in use, or "" under a language file. */
  public enum Type {
    SKIPS_DIRECTIVES(Effect.NONE),
    CUTS_DIRECTIVES(Effect.NONE),
    LISTS_COMMENTS(Effect.NONE),
    /** The words are the base, then names that are listed as keywords. */
    OWN_KEYWORDS(Effect.NONE),
    /** The words are the base, then keywords that are listed as names. */
    DROPPED_KEYWORDS(Effect.NONE),
    /** The word is the base. */
    OMITS_ERRORS(Effect.NONE),
    LINES_FROM_ZERO(Effect.NONE),
    COLUMNS_FROM_ZERO(Effect.NONE),
    TEXTS_ALONE(Effect.NONE),
    NO_RECORDS(Effect.NONE),
    OTHER_FILE(Effect.NONE),
    /** Some part of the records may be a label, but does not behave as one. */
    UNJUDGED_FIELD(Effect.DOUBTS_RIGHT),
    /** The words are labels that may be a course's choice, or a mistake. */
    UNJUDGED_LABELS(Effect.DOUBTS_RIGHT),
    /** The words are lines that may be extra tokens, or no tokens at all. */
    UNJUDGED_LINES(Effect.DOUBTS_RIGHT),
    /** The words are tokens with no record, which stand on a line that the layout does not read. */
    UNREAD_TOKENS(Effect.DOUBTS_RIGHT),
    /** The words are tokens that a course may cut as the listing does. */
    OTHER_CUTS(Effect.DOUBTS_ALL),
    /** The word is a template that fits nearly as well, and gives another result. */
    RIVAL_LAYOUT(Effect.DOUBTS_ALL),
    /** The words are what the source has of another language. */
    OTHER_LANGUAGE(Effect.DOUBTS_ALL),
    /** The words are how many lines were tried, and perhaps one of those. */
    NO_LAYOUT(Effect.DOUBTS_ALL),
    /** The words are the built-in layouts whose lines the listing has. */
    MIXED_LAYOUTS(Effect.DOUBTS_ALL),
    EMPTY_LAYOUT(Effect.DOUBTS_ALL);

    final Effect effect;

    Type(Effect effect) {
      this.effect = effect;
    }

    /** Tells whether the note's first word is the base. */
    public boolean hasBase() {
      return this == OWN_KEYWORDS || this == DROPPED_KEYWORDS || this == OMITS_ERRORS;
    }
  }

  /** Makes a note about some words, or none. */
  public static Note of(Type type, String... words) {
    return new Note(type, List.of(words));
  }
}
