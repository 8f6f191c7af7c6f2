package dev.clex.classroom.grading;

import java.util.Locale;

/**
 * A group of cases with its own line in the report. Topics run in this order, single tokens before
 * their combinations, so that a bug is first met in the topic that it belongs to.
 */
public enum Topic {
  NAMES(true, "names of each form, and long ones"),
  KEYWORDS(true, "each keyword, and the names that are nearly one"),
  NUMBERS(true, "integers of each form"),
  FLOATS(true, "numbers with a point or an exponent"),
  SUFFIXES(true, "numbers such as 1UL and 1.5f"),
  CHARS(true, "character constants and their escapes"),
  STRINGS(true, "strings and their escapes"),
  OPERATORS(true, "each operator, bracket and separator"),
  COMMENTS(true, "each way for a comment to begin and end"),
  TOUCHING(true, "tokens with no blank between them"),
  SPACING(true, "blanks, tabs, empty lines and CRLF"),
  POSITIONS(true, "lines and columns, if the lexer prints them"),
  LAYOUT(true, "the layout and totals that the language file gives"),
  ERRORS(true, "malformed tokens are reported"),
  END_OF_FILE(true, "the file ends in each state, with no line end"),
  RECOVERY(true, "the lines after a malformed token are read"),
  DIRECTIVES(false, "#include, #define and the operators # and ##"),
  SPLICES(false, "a backslash at the end of a line"),
  DIGRAPHS(false, "<: :> <% %>"),
  TRIGRAPHS(false, "??( and its kin"),
  PREFIXES(false, "literals such as L\"wide\""),
  HEX_FLOATS(false, "numbers such as 0x1.8p3"),
  UNICODE(false, "names, strings and strays beyond ASCII"),
  LONE_CR(false, "a CR with no LF as a line end"),
  COURSE(true, "the inputs of --cases");

  private final boolean byDefault;
  private final String summary;

  Topic(boolean byDefault, String summary) {
    this.byDefault = byDefault;
    this.summary = summary;
  }

  /** Tells whether the topic is graded without being asked for. */
  public boolean isDefault() {
    return byDefault;
  }

  /** Returns a few words on what its cases try. */
  public String summary() {
    return summary;
  }

  /** Returns the name as {@code --topics} takes it, such as {@code end-of-file}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
