package dev.clex.classroom.marking;

import dev.clex.classroom.marking.Alignment.Leg;
import dev.clex.classroom.marking.Alignment.Move;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the lines that only look like tokens: a title, a parser's line, the end mark, a table. */
final class Strangers {
  private static final Pattern LABEL = Pattern.compile("[\\p{L}\\w.:-]*+");
  private static final Pattern BLANK = Pattern.compile("['\"]?(?:\\\\[ntr]|\\s)*+['\"]?");
  private static final Pattern END =
      Pattern.compile(
          "(?i)[#$]|.*\\b(?:eof|eos|end|endfile|end_?of_?(?:file|input))\\b.*|.*_eof|.*结束.*");

  private final Lexemes ours;
  private final Pairs pairs;
  private final List<Listed> theirs;

  /** The labels of the tokens that the source has too, and of those that it lacks. */
  private final Poll<Labels> placed = new Poll<>();

  private final Poll<Labels> extra = new Poll<>();

  /** The indexes of the first and last token that the source has too. */
  private int first;

  private int last = -1;

  /** Whether something has closed the list of tokens. */
  private boolean ended;

  private Strangers(Lexemes ours, Pairs pairs) {
    this.ours = ours;
    this.pairs = pairs;
    this.theirs = pairs.theirs();
    this.first = theirs.size();
    for (Leg step : pairs.steps()) {
      for (int j = step.theirs(); j < step.theirs() + step.other(); j++) {
        if (step.move() == Move.EXTRA) {
          extra.add(theirs.get(j).labels());
        } else if (step.move() != Move.CHANGED) {
          placed.add(theirs.get(j).labels());
          first = Math.min(first, j);
          last = j;
        }
      }
    }
  }

  /** Returns their indexes among the listing's tokens. */
  static BitSet in(Lexemes ours, Pairs pairs) {
    Strangers strangers = new Strangers(ours, pairs);
    BitSet found = new BitSet();
    for (Leg step : pairs.steps()) {
      boolean unmatched = step.move() == Move.EXTRA || step.move() == Move.CHANGED;
      for (int j = step.theirs(); unmatched && j < step.theirs() + step.other(); j++) {
        found.set(j, strangers.isOne(step, j));
      }
    }
    return found;
  }

  private boolean isOne(Leg step, int j) {
    Listed listed = theirs.get(j);
    boolean outside = j < first || j > last;
    ended |= j > last && followsAGap(j) && !followsAGap(last);
    boolean stranger;
    if (step.move() == Move.CHANGED) {
      stranger =
          !pairs.ours().get(step.ours()).isMalformed() && hidesAMissingToken(listed, outside);
    } else if (outside) {
      stranger =
          ended
              || !hasUsedLabel(listed)
              || (j < first && !isKnown(listed))
              || listed.text().isEmpty()
              || END.matcher(listed.text()).matches()
              || END.matcher(listed.labels().main()).matches();
    } else {
      stranger = isBlank(listed) || (isRemark(listed) && !isCommentMark(listed));
    }
    ended |= stranger && j > last;
    return stranger;
  }

  private boolean followsAGap(int j) {
    return j > 0 && theirs.get(j).number() > theirs.get(j - 1).number() + 1;
  }

  /** A line that is no token may stand just where one is missing. */
  private boolean hidesAMissingToken(Listed listed, boolean outside) {
    Labels labels = listed.labels();
    boolean foreign =
        !isKnown(listed) && !labels.equals(Labels.NONE) && !labels.soundsLikeAnError();
    return !hasUsedLabel(listed) && (extra.count(labels) > 1 || (outside && foreign));
  }

  /**
   * Tells whether a line among the tokens is of another kind, as its label is more often than not.
   */
  private boolean isRemark(Listed listed) {
    Labels labels = listed.labels();
    boolean known = isKnown(listed);
    if (labels.equals(Labels.NONE)) {
      return !known;
    } else if ((known && labels.soundsLikeAnError())
        || extra.count(labels) <= 2 * placed.count(labels)) {
      return false;
    }
    return extra.count(labels) > 1
        || !LABEL.matcher(labels.name()).matches()
        || (!known && (!listed.text().isEmpty() || labels.soundsLikeAnError()));
  }

  /** Some lexers list blanks and line ends. */
  private boolean isBlank(Listed listed) {
    return !listed.text().isEmpty()
        && BLANK.matcher(listed.text()).matches()
        && !hasUsedLabel(listed);
  }

  /** A lexer that does not know comments lists their marks. */
  private boolean isCommentMark(Listed listed) {
    return !isKnown(listed) && !ours.comments.isEmpty() && listed.text().matches("[/*]");
  }

  private boolean isKnown(Listed listed) {
    return ours.keyOf(listed.text()) != null;
  }

  private boolean hasUsedLabel(Listed listed) {
    return placed.count(listed.labels()) > 0 && !listed.labels().equals(Labels.NONE);
  }
}
