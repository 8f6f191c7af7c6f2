package dev.clex.classroom.marking;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the line that stands above each source line's tokens, such as "Line 3:". */
final class Headings {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}+");

  /** Where no number is right, only the words tell a line's from a statement's or a state's. */
  private static final Pattern SAYS_LINE =
      Pattern.compile("(?i)(?:\\b(?:line|ln|row)|行号?)[\\s:：#]*+\\{line}|\\{line} ?行");

  /** A short line with its first number as a field. */
  private record Candidate(String template, int number) {
    static final Candidate NONE = new Candidate("", -1);

    static Candidate of(String whole) {
      String line = whole.strip();
      Matcher digits = NUMBER.matcher(line);
      if (line.length() >= 80 || !digits.find()) {
        return NONE;
      }
      String before = Sketches.escaped(line.substring(0, digits.start()));
      String after = Sketches.escaped(line.substring(digits.end()));
      return new Candidate(before + "{line}" + after + "\\n", Integer.parseInt(digits.group()));
    }
  }

  private Headings() {}

  /** Returns its template, with the line's end; or "". */
  static String above(Pairs pairs) {
    ListingText text = pairs.reading().text();
    Map<Integer, Integer> firstOfLine = new TreeMap<>();
    BitSet withTokens = new BitSet();
    pairs.forEachSame(
        (lexeme, listed) -> {
          firstOfLine.putIfAbsent(lexeme.line(), listed.number());
          withTokens.set(listed.number());
        });
    Poll<String> headings = new Poll<>();
    Poll<String> justAbove = new Poll<>();
    firstOfLine.forEach(
        (line, first) -> {
          justAbove.add(first > 1 ? Candidate.of(text.line(first - 1)).template : "");
          for (int number = first - 1;
              number > Math.max(0, first - 4) && !withTokens.get(number);
              number--) {
            Candidate above = Candidate.of(text.line(number));
            if (above.number == line) {
              headings.add(above.template);
            }
          }
        });
    boolean headsAll =
        justAbove.things().size() == 1
            && justAbove.total() > 2
            && SAYS_LINE.matcher(justAbove.leader()).find();
    // A lexer that loses count of the lines has the first ones right, or at least heads them all.
    String heading = headings.most() >= 2 ? headings.leader() : headsAll ? justAbove.leader() : "";
    return !heading.isEmpty() && goesOn(heading, text) ? heading : "";
  }

  /** A heading's number seldom falls. That of a record such as (3,) does, though it may fit too. */
  private static boolean goesOn(String template, ListingText text) {
    Poll<Boolean> fell = new Poll<>();
    int before = 0;
    for (int number = 1; number <= text.count(); number++) {
      Candidate line = Candidate.of(text.line(number));
      if (line.template.equals(template)) {
        fell.add(line.number < before);
        before = line.number;
      }
    }
    return 4 * fell.count(true) <= fell.total();
  }
}
