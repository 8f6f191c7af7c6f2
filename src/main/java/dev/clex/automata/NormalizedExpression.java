package dev.clex.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pasted expression without its typography.
 *
 * @param plain each character as its plain twin, unless a backslash stands before it
 * @param origins for each index in the plain text, and its end, the index as it was written
 */
record NormalizedExpression(String plain, List<Integer> origins) {
  /** Blanks inside one token: a range, a count or a power. */
  private static final Pattern INNER_BLANKS =
      Pattern.compile(
          "\\\\.|\\w( ++)-( ++)(?=\\w)|\\^( *+)(?:\\{( *+)[^ }]++( *+)(?=}))?"
              + "|\\{( *+)\\d++( *+)(?:,( *+)\\d*+( *+))?}");

  static NormalizedExpression of(String written) {
    StringBuilder plain = new StringBuilder();
    List<Integer> origins = new ArrayList<>();
    boolean escaped = false;
    for (int at = 0; at < written.length(); at = written.offsetByCodePoints(at, 1)) {
      int c = escaped ? written.codePointAt(at) : TextbookSymbols.plain(written.codePointAt(at));
      escaped = !escaped && c == '\\';
      plain.appendCodePoint(c);
      origins.addAll(Collections.nCopies(Character.charCount(c), at));
    }
    origins.add(written.length());
    NormalizedExpression text = new NormalizedExpression(plain.toString(), origins);
    if (TexSpelling.isFormula(text.plain)) {
      text = text.without(TexSpelling.DELIMITERS).withMarks().without(TexSpelling.LAYOUT);
    }
    return text.without(INNER_BLANKS);
  }

  /** Puts its mark in place of each of TeX's commands for one. */
  private NormalizedExpression withMarks() {
    StringBuilder marked = new StringBuilder(plain);
    BitSet dropped = new BitSet();
    for (Matcher found = TexSpelling.COMMAND.matcher(plain); found.find(); ) {
      Character mark = found.group(1) == null ? null : TexSpelling.MARKS.get(found.group(1));
      if (mark != null) {
        marked.setCharAt(found.start(), mark);
        dropped.set(found.start(1), found.end());
      }
    }
    return new NormalizedExpression(marked.toString(), origins).without(dropped);
  }

  /** Drops what the pattern's groups match. */
  private NormalizedExpression without(Pattern pattern) {
    BitSet dropped = new BitSet();
    for (Matcher found = pattern.matcher(plain); found.find(); ) {
      for (int group = 1; group <= found.groupCount(); group++) {
        if (found.start(group) >= 0) {
          dropped.set(found.start(group), found.end(group));
        }
      }
    }
    return without(dropped);
  }

  private NormalizedExpression without(BitSet dropped) {
    StringBuilder kept = new StringBuilder();
    List<Integer> places = new ArrayList<>();
    for (int at = dropped.nextClearBit(0); at < plain.length(); at = dropped.nextClearBit(at + 1)) {
      kept.append(plain.charAt(at));
      places.add(origins.get(at));
    }
    places.add(origins.get(plain.length()));
    return new NormalizedExpression(kept.toString(), places);
  }
}
