package dev.clex.classroom.marking.aligning;

/** What each move of an alignment costs, roughly in bits. Tokens are i, and records j. */
public interface CostModel {
  /** The first of a run of missing or extra tokens, and each further one. */
  int GAP = 6;

  int LONGER_GAP = 3;
  int RECUT = 5;

  /** A record that is not its token. A cheaper pair is a match. */
  int CHANGE = 8;

  /** To pass over a record at this cost is about as likely as that it is an extra token. */
  int DOUBTFUL = GAP - 1;

  int NEVER = 1000;

  /** Returns the cost of taking a record for a token, places aside. */
  int pair(int i, int j);

  /** Returns the cost of taking a record for no token at all. */
  int notAToken(int j);

  /** Returns a record's text, or the one that its label stands for; or "". */
  String text(int j);

  /** Tells whether a record without a text may be a piece of a punctuator, as '=' is of '=='. */
  boolean mayBePiece(int j, String piece, String whole);

  /** Tells whether other records with this one's label are tokens. */
  boolean hasTokenLabel(int j);

  /** Returns what a token's record must have in the fields that only an answer can judge. */
  default String rest(int i) {
    return "";
  }

  /** Returns how the listing counts lines and columns. */
  Counting counting();
}
