package dev.clex.classroom.marking;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The lines of a listing that are no tokens but report errors, as in {@code Error at line 3: @}.
 */
final class Complaints {
  private static final Pattern PIECE = Pattern.compile("\\d++|[\\w.]++|\\S");
  private static final Pattern WORD = Pattern.compile("[\\w.]++");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\\b(?:total|number of)\\b.*err|errors\\b|error[ _]?(?:count|num)|个错误|错误(?:个|总)?数");
  private static final Pattern NONE =
      Pattern.compile("(?i)\\b(?:no|0) (?:\\w+ )?err|errors?\\W+(?:none|0)\\b|(?:无|没有)(?:词法)?错误");
  private static final int LONGEST = 400;

  private final Readout reading;

  /** The words, marks and numbers in them. */
  private final Set<String> mentioned = new HashSet<>();

  /** Whether the lines between the tokens are so few that each must be about an error. */
  private final boolean onlyErrors;

  Complaints(Readout reading, List<Lexeme> source) {
    List<Listed> tokens = reading.tokens();
    int between =
        tokens.isEmpty()
            ? 0
            : reading
                .asides()
                .get(tokens.get(0).number(), tokens.get(tokens.size() - 1).number())
                .cardinality();
    this.onlyErrors = between <= 3 * source.stream().filter(Lexeme::isMalformed).count();
    this.reading = reading;
    boolean listOfErrors = false;
    for (int number = reading.asides().nextSetBit(0);
        number >= 0;
        number = reading.asides().nextSetBit(number + 1)) {
      String line = start(number);
      boolean complains = Family.MALFORMED.isNamedIn(line) && !NONE.matcher(line).find();
      boolean total = complains && TOTAL.matcher(line).find();
      // A title such as "Errors:" speaks for the lines below it.
      listOfErrors =
          (listOfErrors && reading.asides().get(number - 1))
              || (complains && line.chars().noneMatch(Character::isDigit));
      if ((complains && !total) || listOfErrors) {
        PIECE.matcher(line).results().forEach(piece -> mentioned.add(piece.group()));
        WORD.matcher(line).results().forEach(piece -> mentioned.add(piece.group()));
      }
    }
  }

  /**
   * Tells whether one reports a malformed token, which would stand before the token at an index.
   */
  boolean cover(Lexeme lexeme, int j) {
    int here = reading.asidesBefore(j).findFirst().orElse(-1);
    return (here >= 0
            && (onlyErrors
                || start(here).contains(lexeme.text())
                || Family.MALFORMED.isNamedIn(start(here))))
        || mentioned.contains(Integer.toString(lexeme.line()))
        || mentioned.contains(lexeme.text());
  }

  private String start(int number) {
    String line = reading.text().line(number);
    return line.substring(0, Math.min(line.length(), LONGEST));
  }
}
