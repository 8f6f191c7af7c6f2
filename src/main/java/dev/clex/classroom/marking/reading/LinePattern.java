package dev.clex.classroom.marking.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.core.layout.template.Template.Segment;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateField;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a template, turned round to read what it would write. Spacing and the letter case of
 * its words do not matter, either quote passes for the other, and no word is cut in two. A line can
 * often be cut into the fields in several ways, as {@code (,,)} can, so each way is weighed by what
 * the source says.
 */
public final class LinePattern {
  /** Says how likely it is that the cells were cut rightly, from 0 to {@link #SURE}. */
  interface Weigher {
    int weigh(String[] cells);
  }

  /** A way to read a record: a cell for each field, and where it ends in the line. */
  record Cut(List<String> cells, int end, int weight) {}

  static final int SURE = 15;
  private static final int LONGEST_LABEL = 80;
  private static final int LONGEST_NUMBER = 9;
  private static final int NARROWEST_COLUMN = 8;

  /** The tries that a record may take beyond a few for each character, which bounds the time. */
  private static final int TRIES = 4000;

  /** A line may have thousands of records, so each earns only a few tries, and may save some. */
  private static final int EARNED = 400;

  private static final int MOST_SAVED = 10 * TRIES;
  private static final int REMEMBERED = 1 << 16;

  private enum Match {
    /** A word or a mark. */
    FIXED,
    /** A run of one mark, of any length. */
    RULE,
    GAP,
    TAB,
    NUMBER,
    FREE
  }

  private record Element(Match match, String text, int cell) {}

  final List<TemplateField> fields = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();

  /** For each cell, the index of its field among those of the whole template. */
  private final List<Integer> slots = new ArrayList<>();

  private final int longestText;

  // The state of one search.
  private String line = "";
  private boolean wholeLine;
  private Weigher weigher = cells -> 0;
  private final int[] from;
  private final int[] to;
  private int start;
  private int tries;
  private int saved = MOST_SAVED;
  private boolean sure;
  private boolean crammed;
  private int ways;

  /** The pairs of a element and a place from which the rest cannot be read. */
  private final BitSet deadEnds = new BitSet();

  private @Nullable Cut best;

  /** Makes the pattern of some parts of a template, whose fields are numbered by {@code slotOf}. */
  LinePattern(List<Segment> parts, Map<Segment, Integer> slotOf, int longestText) {
    this.longestText = 2 * longestText + 200;
    for (Segment part : parts) {
      if (part instanceof Slot slot) {
        elements.add(
            new Element(isNumber(slot.field()) ? Match.NUMBER : Match.FREE, "", fields.size()));
        fields.add(slot.field());
        slots.add(requireNonNull(slotOf.get(slot)));
      } else {
        addWords(((Words) part).text());
      }
    }
    this.from = new int[fields.size()];
    this.to = new int[fields.size()];
  }

  private void addWords(String words) {
    if (Lexeme.trim(words).isEmpty() && words.indexOf('\t') < 0) {
      elements.add(new Element(Match.GAP, "", -1));
    }
    for (int at = 0, end; at < words.length(); at = end) {
      char c = words.charAt(at);
      end = at + 1;
      while (end < words.length() && words.charAt(end) == c) {
        end++;
      }
      boolean rule = end - at > 3 && c != ' ' && c != '\t' && !Character.isLetterOrDigit(c);
      end = rule ? end : at + 1;
      if (c != ' ') {
        elements.add(
            new Element(rule ? Match.RULE : c == '\t' ? Match.TAB : Match.FIXED, "" + c, -1));
      }
    }
  }

  public static boolean isNumber(TemplateField field) {
    return switch (field) {
      case TEXT, INNER, VALUE, NAME, CATEGORY, PATH, FAULT, ANY -> false;
      default -> true;
    };
  }

  /** Returns how many characters it has of its own. */
  int fixedLength() {
    return elements.size() - fields.size();
  }

  /** Returns the marks that it has of its own. */
  String marks() {
    return elements.stream()
        .filter(element -> element.match == Match.FIXED)
        .map(Element::text)
        .filter(mark -> !Character.isLetterOrDigit(mark.charAt(0)))
        .collect(joining());
  }

  /** Returns the cell of the first of some fields that it has, or -1. */
  int cellOf(TemplateField... wanted) {
    for (TemplateField field : wanted) {
      if (fields.contains(field)) {
        return fields.indexOf(field);
      }
    }
    return -1;
  }

  /** Copies a cut's cells to their places among the template's fields; null clears those. */
  void store(@Nullable Cut cut, @Nullable String[] all) {
    for (int cell = 0; cell < slots.size(); cell++) {
      all[slots.get(cell)] = cut == null ? null : cut.cells.get(cell);
    }
  }

  /** Reads a line that is one record. */
  @Nullable Cut cutWhole(String text, Weigher by) {
    return cut(text, 0, true, by);
  }

  /** Reads a line in which a long cell has filled its column, and so touches the next. */
  @Nullable Cut cutCrammed(String text, Weigher by) {
    crammed = true;
    Cut cut = cutWhole(text, by);
    crammed = false;
    return cut;
  }

  /** Reads a record that others may follow. */
  @Nullable Cut cutOne(String text, int start, Weigher by) {
    return cut(text, start, false, by);
  }

  private @Nullable Cut cut(String text, int first, boolean whole, Weigher by) {
    line = text;
    start = first;
    wholeLine = whole;
    weigher = by;
    best = null;
    deadEnds.clear();
    int needed = 8 * Math.min(text.length() - start, longestText);
    saved = Math.min(MOST_SAVED, saved + EARNED);
    int granted = whole ? TRIES + needed : Math.min(saved, TRIES + needed);
    tries = granted;
    sure = false;
    if (!whole || hasItsMarks()) {
      walk(0, start);
    }
    saved -= whole ? 0 : granted - Math.max(0, tries);
    return best;
  }

  /** Most lines of another shape fail this quick test. */
  private boolean hasItsMarks() {
    int at = start;
    for (Element element : elements) {
      if (element.match == Match.FIXED && !isLastComma(element)) {
        while (at < line.length() && !isAt(element, at)) {
          at++;
        }
        at++;
      }
    }
    return at <= line.length();
  }

  /** The last element of a list has no comma after it. */
  @SuppressWarnings("ReferenceEquality") // Other commas are equal to it.
  private boolean isLastComma(Element element) {
    return elements.size() > 2
        && element == elements.get(elements.size() - 1)
        && element.text.equals(",")
        && elements.get(elements.size() - 2).match == Match.FIXED;
  }

  private void walk(int index, int at) {
    long state = (long) (at - start) * elements.size() + index;
    if (sure || --tries < 0) {
      return;
    } else if (index == elements.size()) {
      finish(at);
    } else if (state > REMEMBERED) {
      step(index, at);
    } else if (!deadEnds.get((int) state)) {
      int before = ways;
      step(index, at);
      deadEnds.set((int) state, ways == before);
    }
  }

  private void step(int index, int at) {
    Element element = elements.get(index);
    int next = past(at, element.match != Match.TAB);
    switch (element.match) {
      case FIXED -> {
        if (isAt(element, next)) {
          walk(index + 1, next + 1);
        } else if (next == line.length() && isLastComma(element)) {
          walk(index + 1, next);
        }
      }
      case RULE -> {
        int end = next;
        while (isAt(element, end)) {
          end++;
        }
        if (end - next > 1) {
          walk(index + 1, end);
        }
      }
      case GAP -> {
        if (next > at
            || at == 0
            || at == line.length()
            || isBlankAt(at - 1)
            || (crammed && fillsAColumn(index - 1))) {
          walk(index + 1, next);
        }
      }
      case TAB -> {
        // An editor may have cut the tab before an empty last field.
        if (next == line.length() || line.charAt(next) == '\t') {
          walk(index + 1, Math.min(next + 1, line.length()));
        }
      }
      case NUMBER -> number(index, next);
      case FREE -> free(index, past(at, false));
    }
  }

  private boolean fillsAColumn(int index) {
    int cell = index < 0 ? -1 : elements.get(index).cell;
    return cell >= 0
        && fields.get(cell) != TemplateField.ANY
        && to[cell] - from[cell] >= NARROWEST_COLUMN;
  }

  private void number(int index, int first) {
    int cell = elements.get(index).cell;
    int digits = line.startsWith("-", first) ? first + 1 : first;
    int end = digits;
    while (end < line.length() && line.charAt(end) >= '0' && line.charAt(end) <= '9') {
      end++;
    }
    from[cell] = first;
    to[cell] = end;
    if (end > digits && end - digits <= LONGEST_NUMBER) {
      walk(index + 1, end);
    } else if (index == 0 && fields.get(cell) == TemplateField.LINE) {
      to[cell] = first;
      walk(index + 1, first);
    }
  }

  private void free(int index, int first) {
    int cell = elements.get(index).cell;
    TemplateField field = fields.get(cell);
    int most =
        field == TemplateField.NAME || field == TemplateField.CATEGORY
            ? LONGEST_LABEL
            : longestText;
    int last = Math.min(line.length(), first + most);
    boolean rest =
        wholeLine
            && index == elements.size() - 1
            && (most > LONGEST_LABEL || last == line.length() || line.endsWith("\")"));
    for (int end = rest ? line.length() : first;
        (rest || end <= last) && tries > 0 && !sure;
        end++) {
      if (end == first
          || rest
          || (!isBlankAt(end - 1)
              && !(isInWord(end) && !(crammed && end - first >= NARROWEST_COLUMN)))) {
        from[cell] = first;
        to[cell] = end;
        walk(index + 1, end);
      }
      if (rest) {
        return;
      }
    }
  }

  private void finish(int at) {
    int next = past(at, true);
    if (next < line.length() && (wholeLine || !mayFollow(at, next))) {
      return;
    }
    ways++;
    String[] cells = new String[from.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Lexeme.trim(line.substring(from[i], to[i]));
    }
    int weight = weigher.weigh(cells);
    if (weight >= 0 && (best == null || weight > best.weight)) {
      best = new Cut(List.of(cells), at, weight);
      sure = weight >= SURE;
    }
  }

  /** Tells whether a further record could begin after this one. */
  private boolean mayFollow(int end, int next) {
    int further = pastSeparator(line, next);
    Element first = elements.get(0);
    return endsAList(further)
        || (first.match == Match.FIXED
            ? isAt(first, further)
            : next > end && first.match != Match.RULE);
  }

  /** Tells whether no more follows than the marks that close a list or a table's row. */
  private boolean endsAList(int at) {
    return line.length() - at < (elements.get(elements.size() - 1).match == Match.FIXED ? 5 : 1)
        && line.substring(at).chars().allMatch(c -> "]`|; ".indexOf(c) >= 0);
  }

  /** Returns the next place from which a record might be read, after one where none was. */
  int nextStart(String text, int failed) {
    Element first = elements.get(0);
    int at = failed + 1;
    while (at < text.length()
        && !(first.match == Match.FIXED
            ? text.startsWith(first.text, at)
            : Lexeme.isBlank(text.charAt(at - 1)))) {
      at++;
    }
    return at;
  }

  /** Passes what stands between the records of a line: blanks, and a comma. */
  static int pastSeparator(String line, int first) {
    int at = first;
    for (boolean comma = false; at < line.length(); at++) {
      if (!comma
          && line.charAt(at) == ','
          && !(at > first && at + 1 < line.length() && ":/,".indexOf(line.charAt(at + 1)) >= 0)) {
        comma = true;
      } else if (!Lexeme.isBlank(line.charAt(at))) {
        break;
      }
    }
    return at;
  }

  private int past(int first, boolean tabs) {
    int at = first;
    while (at < line.length() && (line.charAt(at) == ' ' || (tabs && line.charAt(at) == '\t'))) {
      at++;
    }
    return at;
  }

  private boolean isAt(Element element, int at) {
    if (at >= line.length()) {
      return false;
    }
    char own = element.text.charAt(0);
    char c = line.charAt(at);
    return c == own
        || (Character.isLetter(own)
            ? line.regionMatches(true, at, element.text, 0, 1)
            : isQuote(own) && isQuote(c));
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  private boolean isBlankAt(int at) {
    return at < line.length() && Lexeme.isBlank(line.charAt(at));
  }

  private boolean isInWord(int at) {
    return at < line.length() && isWordChar(line.charAt(at - 1)) && isWordChar(line.charAt(at));
  }

  public static boolean isWordChar(char c) {
    return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }
}
