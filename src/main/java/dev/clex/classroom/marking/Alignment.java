package dev.clex.classroom.marking;

import java.util.ArrayList;
import java.util.List;

/**
 * Sets a listing's tokens beside the source's. Where they differ, the cheapest edit of a short
 * window is taken, and tokens that spell the same characters in other pieces are the cheapest edit
 * of all. So the time is linear even if every token is split. {@link Anchors} leaps long gaps.
 */
final class Alignment {
  /** How some tokens of the source stand to some of the listing. */
  enum Move {
    /** Each is the same as its partner. */
    SAME,
    /** The same characters, cut in other places. */
    RECUT,
    /** One stands in the place of another. */
    CHANGED,
    MISSING,
    EXTRA
  }

  /** From index {@code ours} and {@code theirs}, so many tokens on each side. */
  record Leg(Move move, int ours, int theirs, int mine, int other) {}

  private static final int WINDOW = 40;
  private static final int SIDE = WINDOW + 1;
  private static final int OPEN = 6;
  private static final int EXTEND = 3;
  private static final int RECUT = 5;
  private static final int CHANGED = 8;
  private static final int FAR = Integer.MAX_VALUE / 2;

  /** A window that costs more may lie in a gap that is longer than itself. */
  private static final int POOR = 2 * WINDOW;

  private static final int LONGEST_RECUT = 400;
  private static final int KEPT = 64;

  private final List<Lexeme> ours;
  private final List<Listed> theirs;
  private final List<Leg> steps = new ArrayList<>();

  /** The listing's keys, less those of the source's quoted literals, once they are needed. */
  private final Poll<String> keys = new Poll<>();

  private int i;
  private int j;

  // The cost from each pair of a window to its end: freely, or in a run of missing or extra ones.
  private final int[] free = new int[SIDE * SIDE];
  private final int[] missing = new int[SIDE * SIDE];
  private final int[] extra = new int[SIDE * SIDE];
  private int rows;
  private int columns;

  // The tokens that were last asked for, since a packed list makes each anew.
  private final Lexeme[] lexemes = new Lexeme[KEPT];
  private final Listed[] listeds = new Listed[KEPT];
  private final int[] lexemeAt = new int[KEPT];
  private final int[] listedAt = new int[KEPT];

  // What recut() found.
  private int mine;
  private int other;

  private Alignment(List<Lexeme> ours, List<Listed> theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }

  static List<Leg> of(List<Lexeme> ours, List<Listed> theirs) {
    Alignment alignment = new Alignment(ours, theirs);
    alignment.upTo(ours.size(), theirs.size(), true);
    return alignment.steps;
  }

  private Lexeme lexeme(int index) {
    if (lexemeAt[index % KEPT] != index + 1) {
      lexemeAt[index % KEPT] = index + 1;
      lexemes[index % KEPT] = ours.get(index);
    }
    return lexemes[index % KEPT];
  }

  private Listed listed(int index) {
    if (listedAt[index % KEPT] != index + 1) {
      listedAt[index % KEPT] = index + 1;
      listeds[index % KEPT] = theirs.get(index);
    }
    return listeds[index % KEPT];
  }

  private void upTo(int oursEnd, int theirsEnd, boolean mayLeap) {
    while (i < oursEnd && j < theirsEnd) {
      if (isPlainlySame(oursEnd, theirsEnd)) {
        take(Move.SAME, 1, 1);
      } else if (!lexeme(i).is(listed(j))
          && recut(i, j, oursEnd, theirsEnd)
          && (Math.max(mine, other) > WINDOW / 4 || isSame(i + mine, j + other))) {
        take(Move.RECUT, mine, other);
      } else if (lexeme(i).is(listed(j))
          && !isElsewhere(i, j)
          && i + 1 < oursEnd
          && j + 1 < theirsEnd
          && recut(i + 1, j + 1, oursEnd, theirsEnd)
          && isSame(i + 1 + mine, j + 1 + other)) {
        take(Move.SAME, 1, 1);
      } else if (!lexeme(i).is(listed(j))
          && listed(j).text().isEmpty()
          && j + 1 < theirsEnd
          && recut(i, j + 1, oursEnd, theirsEnd)) {
        take(Move.EXTRA, 0, 1);
      } else if (fill(oursEnd, theirsEnd) > POOR && mayLeap && !reaches(oursEnd, theirsEnd)) {
        int[] anchor = Anchors.next(ours, i, theirs, j);
        upTo(anchor[0], anchor[1], false);
        if (i < oursEnd && j < theirsEnd) {
          take(Move.SAME, 1, 1);
        }
      } else {
        follow(reaches(oursEnd, theirsEnd) ? WINDOW : WINDOW / 2);
      }
    }
    take(Move.MISSING, oursEnd - i, 0);
    take(Move.EXTRA, 0, theirsEnd - j);
  }

  private boolean isSame(int a, int b) {
    return a < ours.size() && b < theirs.size() && lexeme(a).is(listed(b));
  }

  private boolean reaches(int oursEnd, int theirsEnd) {
    return oursEnd - i <= WINDOW && theirsEnd - j <= WINDOW;
  }

  /** A pair is surely one if the next is too, and its place does not point to an equal token. */
  private boolean isPlainlySame(int oursEnd, int theirsEnd) {
    if (i + 1 == oursEnd || j + 1 == theirsEnd || !lexeme(i).is(listed(j))) {
      return false;
    }
    Lexeme next = lexeme(i + 1);
    return next.is(listed(j + 1))
        && (!isElsewhere(i, j)
            || (isElsewhere(i + 1, j) && isElsewhere(i + 1, j + 1) && !next.is(listed(j))));
  }

  private boolean isElsewhere(int a, int b) {
    Listed listed = listed(b);
    return (listed.line() >= 0 && listed.line() != lexeme(a).line())
        || (listed.column() >= 0 && listed.column() != lexeme(a).column());
  }

  /** Works out the window at the current pair, and returns its cost. */
  private int fill(int oursEnd, int theirsEnd) {
    rows = Math.min(WINDOW, oursEnd - i);
    columns = Math.min(WINDOW, theirsEnd - j);
    boolean cutBelow = i + rows < oursEnd;
    boolean cutRight = j + columns < theirsEnd;
    for (int a = rows; a >= 0; a--) {
      for (int b = columns; b >= 0; b--) {
        int at = a * SIDE + b;
        if ((a == rows && (cutBelow || b == columns)) || (b == columns && cutRight)) {
          free[at] = missing[at] = extra[at] = EXTEND * (rows - a + columns - b);
        } else {
          int down = a < rows ? missing[at + SIDE] : FAR;
          int right = b < columns ? extra[at + 1] : FAR;
          int across = a < rows && b < columns ? Math.min(paired(a, b), recutAt(a, b)) : FAR;
          free[at] = Math.min(across, OPEN + Math.min(down, right));
          missing[at] = Math.min(free[at], EXTEND + down);
          extra[at] = Math.min(free[at], EXTEND + right);
        }
      }
    }
    return free[0];
  }

  private int paired(int a, int b) {
    Lexeme lexeme = lexeme(i + a);
    Listed listed = listed(j + b);
    int cost =
        lexeme.is(listed)
            ? 0
            : listed.key().equals(Listed.UNKNOWN) && !begins(j + b + 1, lexeme)
                ? (lexeme.family().isSpelled() && !isListed(lexeme) ? 1 : 2)
                : CHANGED;
    return cost + (isElsewhere(i + a, j + b) ? 1 : 0) + free[(a + 1) * SIDE + b + 1];
  }

  /** A label that is not yet learnt stands less likely for a token that has one elsewhere. */
  private boolean isListed(Lexeme lexeme) {
    if (keys.things().isEmpty()) {
      theirs.forEach(listed -> keys.add(listed.key()));
      // The literal '+' has the key of the operator.
      ours.stream()
          .filter(token -> token.family() == Family.QUOTED)
          .forEach(token -> keys.add(token.traits().key(), -1));
    }
    return keys.count(lexeme.traits().key()) > 0;
  }

  /** Tells whether a listed token is the first piece of a name or a literal. */
  private boolean begins(int b, Lexeme lexeme) {
    String piece = b < theirs.size() && !lexeme.family().isSpelled() ? listed(b).text() : "";
    return !piece.isEmpty()
        && piece.length() < lexeme.text().length()
        && lexeme.text().startsWith(piece);
  }

  private int recutAt(int a, int b) {
    return recut(i + a, j + b, i + rows, j + columns)
        ? RECUT + free[(a + mine) * SIDE + b + other]
        : FAR;
  }

  /** Takes the cheapest way through the window, until one side has gone so far. */
  private void follow(int far) {
    int top = i;
    int left = j;
    List<Leg> way = new ArrayList<>();
    int[] costs = free;
    for (int a = 0, b = 0; a < Math.min(far, rows) && b < Math.min(far, columns); ) {
      int at = a * SIDE + b;
      Move move;
      if (costs != free && costs[at] < free[at]) {
        move = costs == missing ? Move.MISSING : Move.EXTRA;
      } else if (free[at] == recutAt(a, b)) {
        move = Move.RECUT;
      } else if (free[at] == paired(a, b)) {
        move = lexeme(top + a).is(listed(left + b)) ? Move.SAME : Move.CHANGED;
      } else {
        move = free[at] == OPEN + missing[at + SIDE] ? Move.MISSING : Move.EXTRA;
      }
      int down = move == Move.RECUT ? mine : move == Move.EXTRA ? 0 : 1;
      int right = move == Move.RECUT ? other : move == Move.MISSING ? 0 : 1;
      way.add(new Leg(move, 0, 0, down, right));
      costs = move == Move.MISSING ? missing : move == Move.EXTRA ? extra : free;
      a += down;
      b += right;
    }
    way.forEach(step -> take(step.move, step.mine, step.other));
  }

  /** Tells whether the tokens from a pair on spell the same, blanks aside, in other pieces. */
  private boolean recut(int a, int b, int oursEnd, int theirsEnd) {
    String left = lexeme(a).text();
    String right = listed(b).text();
    if (left.isEmpty()
        || right.isEmpty()
        || left.charAt(0) != right.charAt(0)
        || left.length() == right.length()) {
      return false;
    }
    mine = other = 1;
    for (int x = 0, y = 0; ; x++, y++) {
      x = pastBlanks(left, x);
      y = pastBlanks(right, y);
      if (x == left.length() && y == right.length()) {
        return mine + other > 2;
      } else if (x == left.length() && a + mine < oursEnd && mine < LONGEST_RECUT) {
        left = lexeme(a + mine++).text();
        x = 0;
      } else if (y == right.length() && b + other < theirsEnd && other < LONGEST_RECUT) {
        while (listed(b + other).key().equals(Listed.UNKNOWN)
            && b + other + 1 < theirsEnd
            && other < LONGEST_RECUT) {
          other++; // Some other line may stand between the pieces.
        }
        right = listed(b + other++).text();
        y = 0;
      }
      if (x == left.length() || y == right.length() || left.charAt(x) != right.charAt(y)) {
        return false;
      }
    }
  }

  private static int pastBlanks(String text, int start) {
    int at = start;
    while (at < text.length() && ListingText.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private void take(Move move, int down, int right) {
    Leg last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    if (last != null && last.move == move && move != Move.RECUT && move != Move.CHANGED) {
      steps.set(
          steps.size() - 1,
          new Leg(move, last.ours, last.theirs, last.mine + down, last.other + right));
    } else if (down + right > 0) {
      steps.add(new Leg(move, i, j, down, right));
    }
    i += down;
    j += right;
  }
}
