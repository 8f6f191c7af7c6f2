package dev.clex.compare;

import static dev.clex.text.Printable.quote;

import dev.clex.Token;
import dev.clex.compare.Mistake.Sort;
import dev.clex.text.Printable;
import dev.clex.token.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Goes through an aligned listing as a teacher would, and names each mistake once. */
final class Marker {
  /** A longer gap on both sides is no slip, but other text. */
  private static final int LONGEST_SLIP = 300;

  private final Expected expected;
  private final List<Line> ours;
  private final List<Line> theirs;
  private final Submission listing;

  /** By what makes two mistakes the same one. */
  final Map<String, Mistake> mistakes = new LinkedHashMap<>();

  int agreeing;
  private int i;
  private int j;
  private int unreadable;

  Marker(Expected expected, Submission listing, List<Alignment.Gap> gaps) {
    this.expected = expected;
    this.ours = expected.lines;
    this.theirs = listing.tokens();
    this.listing = listing;
    for (Alignment.Gap gap : gaps) {
      pairsUpTo(gap.ours());
      while (i < gap.oursEnd() || j < gap.theirsEnd()) {
        slip(gap.oursEnd(), gap.theirsEnd());
      }
    }
    pairsUpTo(ours.size());
  }

  private void pairsUpTo(int end) {
    for (boolean inStep = i == 0 && j == 0; i < end; inStep = true) {
      reportUnreadable();
      pair(inStep);
    }
  }

  /** Marks two lines with the same text. */
  private void pair(boolean inStep) {
    Line mine = ours.get(i);
    Line other = theirs.get(j);
    boolean sameLine = other.line() == Layouts.SAME_LINE;
    int line = !sameLine ? other.line() : inStep && i > 0 ? ours.get(i - 1).line() : mine.line();
    if (!expected.sameCategory(mine, other)) {
      boolean byKind = mine.category().equals(other.category());
      String right = byKind ? mine.kind() : mine.label();
      String wrong = Printable.brief(byKind ? other.kind() : other.label().strip());
      if (Layouts.isError(expected.tokens.get(i))) {
        missedError(expected.tokens.get(i), 1, 1);
      } else {
        String message =
            quote(mine.text()) + " is in the wrong category: it is " + right + ", not " + wrong;
        add(Sort.WRONG_CATEGORY, right + wrong, message, 1, 1);
      }
    } else if (!expected.samePlace(mine, other, line)) {
      position(mine, other, line);
    } else {
      agreeing++;
      i++;
      j++;
    }
  }

  private void position(Line mine, Line other, int line) {
    int lines = line - mine.line();
    int columns = expected.hasColumn(other) ? other.column() - mine.column() : 0;
    StringJoiner how = new StringJoiner(" and ").setEmptyValue("its end is wrong");
    if (lines != 0) {
      how.add("the line is " + Math.abs(lines) + (lines < 0 ? " too low" : " too high"));
    }
    if (columns != 0) {
      how.add("the column is " + Math.abs(columns) + (columns < 0 ? " too low" : " too high"));
    }
    String said = expected.hasColumn(other) ? line + ":" + other.column() : "line " + line;
    String message = quote(mine.text()) + " is at the wrong position, " + said + ": " + how;
    add(Sort.WRONG_POSITION, how.toString(), message, 1, 1);
  }

  /** Marks the first mistake in a gap. */
  private void slip(int oursEnd, int theirsEnd) {
    int mine = oursEnd - i;
    int other = theirsEnd - j;
    Token hidden = expected.hiddenErrors.get(i);
    int pieces = hidden == null ? 0 : piecesOf(hidden.text(), theirs, j, theirsEnd);
    if (hidden != null && pieces > 0) {
      missedError(hidden, 0, pieces);
    } else if (other == 0) {
      missing(mine);
    } else if (mine == 0) {
      String more = other == 1 ? "" : " and the " + (other - 1) + " after it";
      String text = theirs.get(j).text();
      add(
          Sort.EXTRA,
          text,
          "extra token " + quote(text) + more + ": not in the source here",
          0,
          other);
    } else if (Math.min(mine, other) > LONGEST_SLIP) {
      String message =
          "from here on, "
              + other
              + " tokens of the listing stand against "
              + mine
              + " others in the source; is it the listing of another file?";
      add(Sort.WRONG_TEXT, "", message, mine, other);
    } else {
      reportUnreadable();
      changed(oursEnd, theirsEnd);
    }
  }

  private void changed(int oursEnd, int theirsEnd) {
    String text = ours.get(i).text();
    String said = theirs.get(j).text();
    int split = piecesOf(text, theirs, j, theirsEnd);
    int merged = piecesOf(said, ours, i, oursEnd);
    if (text.equals(said)) {
      pair(false);
    } else if (Layouts.isError(expected.tokens.get(i)) && !theirs.get(j).isError()) {
      missedError(expected.tokens.get(i), 1, Math.max(1, split));
    } else if (split > 1) {
      add(
          Sort.SPLIT,
          text,
          quote(text) + " is split into " + texts(theirs, j, split) + ", but is one token",
          1,
          split);
    } else if (merged > 1) {
      add(
          Sort.MERGED,
          said,
          texts(ours, i, merged) + " are merged into " + quote(said) + ", but are separate tokens",
          merged,
          1);
    } else if (text.startsWith(said)) {
      add(Sort.CUT_SHORT, text + " " + said, quote(text) + " is cut short to " + quote(said), 1, 1);
    } else {
      add(
          Sort.WRONG_TEXT,
          text + " " + said,
          quote(text) + " is listed with the wrong text, " + quote(said),
          1,
          1);
    }
  }

  private void missing(int count) {
    Line mine = ours.get(i);
    String message =
        "token "
            + quote(mine.text())
            + " is missing"
            + (count == 1 ? "" : ", with the " + (count - 1) + " after it");
    if (isUnreadableNext()) {
      // The line that cannot be read is most likely this token's: one mistake, not two.
      Line line = listing.unreadable().get(unreadable++);
      keep(
          Sort.UNREADABLE,
          "at " + line.number(),
          cannotRead(line) + ", so " + message,
          expected.tokens.get(i),
          line.number());
      i += count;
    } else if (count == 1 && Layouts.isError(expected.tokens.get(i))) {
      missedError(expected.tokens.get(i), 1, 0);
    } else {
      add(Sort.MISSING, count + " " + mine.text(), message, count, 0);
    }
  }

  private void missedError(Token token, int mine, int other) {
    String instead = other == 0 ? "says nothing of it" : "takes it for " + texts(theirs, j, other);
    String message =
        "error missed: " + quote(token.text()) + " is no token, but the listing " + instead;
    keep(Sort.MISSED_ERROR, token.text(), message, token, numberAt(j));
    i += mine;
    j += other;
  }

  private void reportUnreadable() {
    while (isUnreadableNext()) {
      Line line = listing.unreadable().get(unreadable++);
      Mistake mistake =
          new Mistake(Sort.UNREADABLE, Optional.empty(), 0, line.number(), cannotRead(line), 1);
      mistakes.put("unreadable " + line.number(), mistake);
    }
  }

  private boolean isUnreadableNext() {
    return unreadable < listing.unreadable().size()
        && j < theirs.size()
        && listing.unreadable().get(unreadable).number() < theirs.get(j).number();
  }

  private String cannotRead(Line line) {
    return "line "
        + line.number()
        + " of the listing, "
        + quote(line.text().strip())
        + ", cannot be read as "
        + Printable.of(listing.layoutName());
  }

  /** Notes a mistake at the current token, and passes the tokens that it covers. */
  private void add(Sort type, String sameness, String message, int mine, int other) {
    if (i < ours.size()) {
      keep(type, sameness, message, expected.tokens.get(i), numberAt(j));
    } else {
      Position end = i == 0 ? new Position(0, 1, 1) : expected.tokens.get(i - 1).end();
      keep(
          type + sameness,
          new Mistake(type, Optional.of(end), end.offset(), numberAt(j), message, 1));
    }
    i += mine;
    j += other;
  }

  private void keep(Sort type, String sameness, String message, Token at, int listingLine) {
    keep(
        type + sameness,
        new Mistake(type, Optional.of(at.start()), at.end().offset(), listingLine, message, 1));
  }

  private void keep(String sameness, Mistake mistake) {
    mistakes.merge(sameness, mistake, (first, next) -> first.again());
  }

  private int numberAt(int index) {
    return theirs.isEmpty() ? 0 : theirs.get(Math.min(index, theirs.size() - 1)).number();
  }

  /** Returns how many lines from an index on spell a text together, blanks aside; or 0. */
  private static int piecesOf(String whole, List<Line> lines, int from, int to) {
    String rest = whole.replaceAll("\\s", "");
    int at = 0;
    for (int k = from; k < to; k++) {
      String piece = lines.get(k).text().replaceAll("\\s", "");
      if (piece.isEmpty() || !rest.startsWith(piece, at)) {
        return 0;
      }
      at += piece.length();
      if (at == rest.length()) {
        return k - from + 1;
      }
    }
    return 0;
  }

  private static String texts(List<Line> lines, int from, int count) {
    StringJoiner texts = new StringJoiner(" ", "", count > 5 ? " ..." : "");
    lines.subList(from, from + Math.min(count, 5)).forEach(line -> texts.add(quote(line.text())));
    return texts.toString();
  }
}
