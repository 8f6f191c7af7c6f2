package dev.clex.core.scan;

import dev.clex.core.engine.TokenBatch;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** Which of a stream's tokens a user is given: with or without comments and directives. */
public final class TokenSelection {
  private static final Kind[] KINDS = Kind.values();

  private static final TokenSelection[] ALL = {
    new TokenSelection(false, false),
    new TokenSelection(false, true),
    new TokenSelection(true, false),
    new TokenSelection(true, true)
  };

  /** Every selection gives the tags below this one, which is quicker to test than its table. */
  public static final int ALWAYS_GIVEN = of(false, false).firstLeftOut();

  private final boolean comments;
  private final boolean directives;
  private final boolean[] given = new boolean[TokenBatch.TAG_MASK + 1];

  private TokenSelection(boolean comments, boolean directives) {
    this.comments = comments;
    this.directives = directives;
    for (int kind = 0; kind < KINDS.length; kind++) {
      boolean comment = KINDS[kind].category() == Category.COMMENT;
      given[kind] = !comment || comments;
      given[kind | TokenStream.IN_DIRECTIVE] = comment ? comments : directives;
      given[kind | TokenStream.IN_DIRECTIVE | TokenStream.OPENS_DIRECTIVE] = directives;
    }
  }

  private int firstLeftOut() {
    int first = 0;
    while (given[first]) {
      first++;
    }
    return first;
  }

  /** Returns the selection with or without each. A comment in a directive counts as a comment. */
  public static TokenSelection of(boolean comments, boolean directives) {
    return ALL[(comments ? 2 : 0) + (directives ? 1 : 0)];
  }

  public boolean comments() {
    return comments;
  }

  public boolean directives() {
    return directives;
  }

  /** Tells for each tag whether its tokens are given; a batch's seal is not. Do not change it. */
  public boolean[] byTag() {
    return given;
  }
}
