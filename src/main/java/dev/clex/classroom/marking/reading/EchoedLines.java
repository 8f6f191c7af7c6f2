package dev.clex.classroom.marking.reading;

import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines of a listing that repeat the source's own, as many lexers print them. */
public final class EchoedLines {
  /** What may stand before a repeated line: marks, a word, and the line's number. */
  private static final Pattern LEAD =
      Pattern.compile("\\W*+(?:\\p{L}{1,8}+\\W*+)?(\\d{1,9}+)?\\p{L}?\\W*+");

  private static final int LONGEST_LEAD = 24;

  /** The lines that a lexer may skip between two that it repeats. */
  private static final int SKIPPED = 30;

  private EchoedLines() {}

  /** Returns their numbers: none, unless most lines of several tokens are repeated. */
  public static BitSet in(ListingText listing, SourceTokens tokens) {
    return in(listing, tokens, false);
  }

  /**
   * Returns their numbers. With {@code known}, the lexer is known to repeat lines, however short.
   */
  public static BitSet in(ListingText listing, SourceTokens tokens, boolean known) {
    ListingText source = new ListingText(tokens.text);
    BitSet telling = new BitSet();
    for (int i = 2; i < tokens.size(); i++) {
      int line = tokens.place(i, Place.LINE);
      if (line == tokens.place(i - 2, Place.LINE) && !tokens.get(i).inDirective()) {
        telling.set(line);
      }
    }
    BitSet echoes = new BitSet();
    int told = 0;
    int next = 1;
    boolean numbered = false;
    List<String> ahead = new ArrayList<>();
    for (int number = 1; number <= listing.count(); number++) {
      while (ahead.size() < SKIPPED && next + ahead.size() <= source.count()) {
        ahead.add(source.raw(next + ahead.size()).strip());
      }
      String line = listing.line(number).strip();
      boolean first = true;
      for (int k = 0; k < ahead.size(); k++) {
        String text = ahead.get(k);
        int lead = line.length() - text.length();
        // A short line may be a token, so it counts only in its turn.
        if (!text.isEmpty()
            && lead <= LONGEST_LEAD
            && line.endsWith(text)
            && (first || telling.get(next + k))) {
          Matcher before = LEAD.matcher(line.substring(0, lead));
          boolean fits = before.matches();
          boolean hasNumber = fits && Integer.toString(next + k).equals(before.group(1));
          if (fits
              && (hasNumber
                  || (before.group(1) == null
                      && !numbered
                      && (lead == 0 || telling.get(next + k))))) {
            echoes.set(number);
            told += telling.get(next + k) ? 1 : 0;
            numbered |= hasNumber && telling.get(next + k);
            ahead.subList(0, k + 1).clear();
            next += k + 1;
            break;
          }
        }
        first &= text.isEmpty();
      }
      if (told == 0 && number > 4 * ListingText.SAMPLE) {
        break;
      }
    }
    return known || 2 * told > telling.get(0, next).cardinality() ? echoes : new BitSet();
  }
}
