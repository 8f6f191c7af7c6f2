package dev.clex.classroom.marking;

import static dev.clex.core.output.Printable.quote;
import static java.util.stream.Collectors.joining;

import dev.clex.classroom.marking.Alignment.Leg;
import dev.clex.classroom.marking.Mistake.Sort;
import dev.clex.core.output.Printable;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through an aligned listing as a teacher would, and names each mistake. */
final class Marker {
  private static final int PIECES_SHOWN = 5;

  private final Lexemes source;
  private final Readout reading;
  private final List<Lexeme> ours;
  private final List<Listed> theirs;
  private final Rubric rubric;
  private final Places places;
  private final Notes notes;
  private final String layoutName;

  /** Null for a fixed layout, in which every line between the tokens must be one. */
  private final @Nullable Complaints complaints;

  private final MistakeLog log = new MistakeLog();
  private final List<Lexeme> leftOut = new ArrayList<>();
  private int found;
  private int agreeing;
  private int i;
  private int j;

  Marker(Lexemes source, Pairs pairs, Rubric rubric, Notes notes, String layoutName) {
    boolean own = rubric instanceof OwnRubric;
    this.source = source;
    this.reading = pairs.reading();
    this.ours = pairs.ours();
    this.theirs = pairs.theirs();
    this.rubric = rubric;
    this.places = own ? new Places(source.source, pairs, notes) : new Places(source.source);
    this.notes = notes;
    this.layoutName = layoutName;
    this.complaints = own ? new Complaints(reading, ours) : null;
    pairs.steps().forEach(this::mark);
    markLeftOut();
  }

  List<Mistake> mistakes() {
    return log.all();
  }

  int agreeing() {
    return agreeing;
  }

  private void mark(Leg step) {
    i = step.ours();
    j = step.theirs();
    switch (step.move()) {
      case SAME -> {
        for (int k = 0; k < step.mine(); k++, i++, j++) {
          reportUnreadable();
          pair(k > 0 || (i == 0 && j == 0));
        }
      }
      case RECUT -> recut(step.mine(), step.other());
      case CHANGED -> changed();
      case MISSING -> missing(step.mine());
      case EXTRA -> extra(step.other());
    }
  }

  /** Marks two tokens with the same text. */
  private void pair(boolean inStep) {
    Lexeme mine = ours.get(i);
    Listed other = theirs.get(j);
    Rubric.Mislabel mislabel = rubric.judge(mine, other);
    int line =
        other.line() != Listed.SAME_LINE
            ? other.line()
            : inStep && i > 0 ? ours.get(i - 1).line() : mine.line();
    String how = mislabel == null ? places.judge(mine, other, line) : "";
    if (mislabel != null && mine.isMalformed() && !rubric.flags(other)) {
      missedError(mine, 1);
    } else if (mislabel != null) {
      wrongCategory(mine, mislabel);
    } else if (!how.isEmpty()) {
      String said =
          other.column() < 0
              ? "line " + line
              : line < 0 ? "column " + other.column() : line + ":" + other.column();
      add(
          Sort.WRONG_POSITION,
          complaints == null ? how : how.replaceAll("\\d", ""),
          how,
          quote(mine.text()) + " is at the wrong position, " + said + ": " + how);
    } else if (!ValueCheck.agrees(source, mine, other.value())) {
      wrongValue(mine, other.value());
    } else {
      found += mine.isMalformed() ? 1 : 0;
      agreeing++;
    }
  }

  private void wrongCategory(Lexeme mine, Rubric.Mislabel mislabel) {
    String words =
        "is in the wrong category: it is " + mislabel.right() + ", not " + mislabel.wrong();
    add(Sort.WRONG_CATEGORY, words, "", quote(mine.text()) + " " + words);
  }

  private void wrongValue(Lexeme mine, String said) {
    String right = Printable.brief(ValueCheck.of(source, mine));
    String message =
        quote(mine.text()) + " has the value " + right + ", not " + Printable.brief(said);
    add(Sort.WRONG_TEXT, "value " + mine.traits().kind(), mine.text() + " " + said, message);
  }

  private void recut(int mine, int other) {
    reportUnreadable();
    Lexeme first = ours.get(i);
    String kind = first.traits().kind().name();
    List<Lexeme> tokens = ours.subList(i, i + mine);
    boolean flagged = theirs.subList(j, j + other).stream().anyMatch(rubric::flags);
    if (tokens.stream().anyMatch(Lexeme::isMalformed) && (flagged || mine == 1)) {
      if (flagged) {
        found++;
        agreeing += mine;
      } else {
        missedError(first, other);
      }
    } else if (complaints != null
        && (mine == 1
            ? first.family() == Family.DIRECTIVE
            : tokens.stream().allMatch(token -> token.part() != Lexeme.Standing.NONE)
                && first.part() == Lexeme.Standing.OPENS)) {
      notes.add(
          "the listing cuts directives in its own way, as a course may, so they are not judged; a lexer that passes over them is checked with --skip-directives");
      agreeing += mine;
    } else if (mine == 1) {
      add(
          Sort.SPLIT,
          kind,
          first.text(),
          quote(first.text()) + " is split into " + listed(other) + ", but is one token");
    } else {
      String all = quoted(tokens.stream().map(Lexeme::text), mine);
      boolean split = theirs.get(j).text().length() < first.text().length();
      String message =
          other == 1
              ? all + " are merged into " + listed(1) + ", but are separate tokens"
              : all + " are cut in the wrong place, into " + listed(other);
      add(split ? Sort.SPLIT : Sort.MERGED, kind + ours.get(i + 1).traits().kind(), all, message);
    }
  }

  private void changed() {
    reportUnreadable();
    Lexeme mine = ours.get(i);
    Listed other = theirs.get(j);
    String said = other.shown();
    String kind = mine.traits().kind().name();
    boolean valued = complaints != null && mine.family() == Family.NUMBER && Lexemes.isNumber(said);
    if (mine.isMalformed()
        && complaints != null
        && said.contains(mine.text())
        && Family.MALFORMED.isNamedIn(said.replace(mine.text(), ""))) {
      found++;
      agreeing++;
    } else if (mine.isMalformed() && !rubric.flags(other)) {
      missedError(mine, 1);
    } else if (mine.isMalformed() || (valued && ValueCheck.agrees(source, mine, said))) {
      pair(false);
    } else if (other.key().equals(Family.NAME.wildcard)) {
      wrongCategory(mine, FixedRubric.mislabel(mine.family().inWords, said));
    } else if (valued && !Lexemes.isNumber(mine.text().replaceFirst("^0(?=\\d)", "octal"))) {
      wrongValue(mine, said);
    } else if (mine.text().startsWith(said) && !said.isEmpty()) {
      add(
          Sort.CUT_SHORT,
          kind,
          mine.text() + " " + said,
          quote(mine.text()) + " is cut short to " + quote(said));
    } else {
      add(
          Sort.WRONG_TEXT,
          kind,
          mine.text() + " " + said,
          quote(mine.text()) + " is listed with the wrong text, " + quote(said));
    }
  }

  /**
   * Marks a run of tokens that the listing lacks. A malformed one may be reported in another way.
   */
  private void missing(int count) {
    int end = i + count;
    while (i < end && complaints != null && ours.get(i).isMalformed()) {
      missedError(ours.get(i), 0);
      i++;
    }
    int rest = end - i;
    if (rest == 0) {
      return;
    }
    Lexeme mine = ours.get(i);
    String message =
        "token "
            + quote(mine.text())
            + " is missing"
            + (rest == 1 ? "" : ", with the " + (rest - 1) + " after it");
    int unreadable = complaints == null ? reading.asidesBefore(j).findFirst().orElse(-1) : -1;
    if (unreadable >= 0) {
      // The line that cannot be read is most likely this token's: one mistake, not two.
      reading.asides().clear(unreadable);
      log.add(
          "at " + unreadable,
          "",
          at(Sort.UNREADABLE, mine, unreadable, cannotRead(unreadable) + ", so " + message));
    } else if (rest == 1 && mine.isMalformed()) {
      missedError(mine, 0);
    } else {
      add(Sort.MISSING, rest + " " + mine.traits().kind(), mine.text(), message);
    }
  }

  private void extra(int count) {
    Lexeme hidden = source.hidden.get(i);
    String text = theirs.get(j).shown();
    String joined =
        theirs.subList(j, j + count).stream().limit(100).map(Listed::text).collect(joining());
    if (hidden != null
        && hidden.text().replaceAll("\\s", "").contains(joined.replaceAll("\\s", ""))) {
      missedError(hidden, count);
    } else if (complaints == null || !isRestOfMalformed(joined)) {
      String more = count == 1 ? "" : " and the " + (count - 1) + " after it";
      add(
          Sort.EXTRA,
          "" + count + theirs.get(j).labels(),
          text,
          "extra token " + quote(text) + more + ": not in the source here");
    }
  }

  /** After an unclosed quote or a bad number, a lexer may go on in what clex takes for its rest. */
  private boolean isRestOfMalformed(String joined) {
    return IntStream.of(i - 1, i)
        .filter(k -> k >= 0 && k < ours.size() && ours.get(k).isMalformed())
        .anyMatch(
            k -> ours.get(k).text().replaceAll("\\s", "").contains(joined.replaceAll("\\s", "")));
  }

  private void missedError(Lexeme token, int other) {
    if (complaints != null
        && (complaints.cover(token, j)
            || (other == 0 && FixedLayout.waivesErrors(source.source)))) {
      found++;
      agreeing++;
      return;
    }
    if (other == 0) {
      leftOut.add(token);
    }
    String label = other == 1 && complaints != null ? theirs.get(j).labels().main() : "";
    String instead =
        other == 0
            ? "says nothing of it"
            : "takes it for "
                + (label.isEmpty() ? "" : Printable.brief(label) + " ")
                + listed(other);
    String message =
        "error missed: " + quote(token.text()) + " is no token, but the listing " + instead;
    String kind = other == 0 && complaints != null ? "left out" : token.traits().kind().name();
    log.add(
        kind,
        kind.equals("left out") ? "" : token.text(),
        at(Sort.MISSED_ERROR, token, numberAt(j), message));
  }

  private void markLeftOut() {
    if (complaints != null && found == 0 && !leftOut.isEmpty()) {
      notes.add(
          "the listing leaves out malformed tokens; if the course reports them elsewhere, "
              + Notes.settledBy(source.source, "error-layout"));
    }
  }

  private void reportUnreadable() {
    if (complaints != null) {
      return;
    }
    for (int number : reading.asidesBefore(j).toArray()) {
      reading.asides().clear(number);
      log.add("on " + number, "", Mistake.onLine(Sort.UNREADABLE, number, cannotRead(number)));
    }
  }

  private String cannotRead(int number) {
    return "line %d of the listing, %s, cannot be read as %s"
        .formatted(number, quote(reading.text().line(number).strip()), Printable.of(layoutName));
  }

  /** Notes a mistake at the current token; {@link MistakeLog#add} explains the two keys. */
  private void add(Sort type, String kind, String token, String message) {
    if (i < ours.size()) {
      log.add(kind, token, at(type, ours.get(i), numberAt(j), message));
    } else {
      Lexeme last = i == 0 ? null : ours.get(i - 1);
      Position end =
          last == null
              ? new Position(0, 1, 1)
              : new Position(last.end(), last.endLine(), last.endColumn());
      log.add(
          kind, token, new Mistake(type, Optional.of(end), end.offset(), numberAt(j), message, 1));
    }
  }

  private static Mistake at(Sort type, Lexeme token, int listingLine, String message) {
    return new Mistake(type, Optional.of(token.position()), token.end(), listingLine, message, 1);
  }

  private int numberAt(int index) {
    return theirs.isEmpty() ? 0 : theirs.get(Math.min(index, theirs.size() - 1)).number();
  }

  private String listed(int count) {
    return quoted(theirs.subList(j, j + count).stream().map(Listed::shown), count);
  }

  private static String quoted(Stream<String> texts, int count) {
    return texts
        .limit(PIECES_SHOWN)
        .map(Printable::quote)
        .collect(joining(" ", "", count > PIECES_SHOWN ? " ..." : ""));
  }
}
