package dev.clex.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import java.util.List;

/**
 * Writes a table for a spreadsheet: RFC 4180, in UTF-8 with a byte-order mark.
 *
 * <p>Quotes do not keep a spreadsheet from taking a cell for a formula, a number or a date, so such
 * a text gets an apostrophe before it. So does one that begins with an apostrophe, and thus a
 * program can always take one off. A text is shown as {@link Printable#onOneLine} shows it.
 */
public final class Csv {
  /** Besides digits and blanks, what may begin a formula, a number or an error value. */
  private static final String FORMULA_STARTS = "=+-@'＝＋－＠";

  /** What may begin a number if a digit follows; and {@code #} begins {@code #N/A}. */
  private static final String NUMBER_STARTS = ".,$(#%¥￥€£";

  /** A longer integer is shown with an exponent. */
  private static final int EXACT_DIGITS = 11;

  /** A month, then one of these or a digit, is a date: {@code dec1}. */
  private static final String AFTER_MONTH = " -/.,";

  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" ", -1));

  private final Utf8Writer out;
  private boolean inRow;

  /** Writes to the start of an output, or between two rows. */
  public Csv(Utf8Writer out) {
    this.out = out;
  }

  /** Begins the output: the byte-order mark, unless it goes to a terminal, and a row of names. */
  public Csv header(boolean terminal, List<String> columns) {
    out.add(terminal ? "" : "\uFEFF");
    return row(columns);
  }

  /** Writes a row. A {@link Number} stays one, and anything else is text. */
  public Csv row(List<?> cells) {
    for (Object cell : cells) {
      next().add(cell instanceof Number ? cell.toString() : cell(cell.toString()));
    }
    return endRow();
  }

  /** Adds a text in UTF-8 to the row. */
  public Csv text(byte[] text) {
    write(text, 0, text.length, next());
    return this;
  }

  /** Adds a number that is not negative to the row. */
  public Csv number(long number) {
    next().number(number);
    return this;
  }

  public Csv endRow() {
    out.add('\r').add('\n');
    inRow = false;
    return this;
  }

  private Utf8Writer next() {
    if (inRow) {
      out.add(',');
    }
    inRow = true;
    return out;
  }

  /** Returns the cell for a text. */
  public static String cell(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    String cell = (needsApostrophe(utf8, 0, utf8.length) ? "'" : "") + Printable.onOneLine(text);
    return needsQuotes(utf8, 0, utf8.length)
        ? '"' + guarded(cell).replace("\"", "\"\"") + '"'
        : cell;
  }

  /**
   * Where cells are split at semicolons or tabs, a quote inside a row protects nothing, and the
   * text {@code x;=1+1} would give a formula. Returns {@code x;'=1+1}.
   */
  private static String guarded(String cell) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < cell.length(); at++) {
      safe.append(cell.charAt(at));
      if (cell.charAt(at) == ';' || cell.charAt(at) == '\t') {
        int next = at + 1;
        while (next < cell.length() && " \"'".indexOf(cell.charAt(next)) >= 0) {
          next++;
        }
        safe.append(
            next < cell.length() && FORMULA_STARTS.indexOf(cell.charAt(next)) >= 0 ? "'" : "");
      }
    }
    return safe.toString();
  }

  /** Writes the {@link #cell} for a range of UTF-8, with no comma. */
  public static void write(byte[] text, int from, int to, Utf8Writer out) {
    if (!needsQuotes(text, from, to)) {
      Escaping.ONE_LINE.write(
          text, from, to, needsApostrophe(text, from, to) ? out.add('\'') : out);
    } else if (to - from == 1 && (text[from] == ',' || text[from] == ';')) {
      // Commas and semicolons are too frequent to make a string of each.
      out.add('"').add(text, from, to).add('"');
    } else {
      out.add(cell(Utf8.string(text, from, to)));
    }
  }

  /** Some spreadsheets also split at semicolons and tabs. */
  private static boolean needsQuotes(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      byte b = text[at];
      if (b <= ';' && (b == '"' || b == ',' || b == ';' || b == '\t')) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a spreadsheet might show something other than this text. */
  private static boolean needsApostrophe(byte[] text, int from, int to) {
    if (from == to) {
      return false;
    }
    int first = Utf8.codePointAt(text, from);
    if ((first | 0x20) >= 'a' && (first | 0x20) <= 'z') {
      return isBoolean(text, from, to) || isDate(text, from, to);
    } else if (Character.isDigit(first)) {
      return countDigits(text, from, to) < to - from
          || to - from > (first == '0' ? 1 : EXACT_DIGITS);
    } else if (NUMBER_STARTS.indexOf(first) >= 0) {
      int second = from + Utf8.width(text[from]);
      return second < to
          && (first == '#' ? Character.isLetter(text[second]) : countDigits(text, second, to) > 0)
          && !(first == '.' && (text[second] == '/' || text[second] == '.'));
    }
    return FORMULA_STARTS.indexOf(first) >= 0
        || first == '\t'
        || Character.getType(first) == Character.SPACE_SEPARATOR;
  }

  private static int countDigits(byte[] text, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += Bytes.isDigit(text[at]) ? 1 : 0;
    }
    return count;
  }

  /** Tells whether a text is true or false in a letter case that a spreadsheet would change. */
  private static boolean isBoolean(byte[] text, int from, int to) {
    String word = to - from == 4 ? "true" : "false";
    return to - from == word.length()
        && isPrefixOf(word, text, from, to)
        && !Bytes.spells(text, from, to, to - from == 4 ? "TRUE" : "FALSE");
  }

  private static boolean isDate(byte[] text, int from, int to) {
    if (!Bytes.isDigit(text[to - 1])) {
      return false;
    }
    int end = to;
    while (Bytes.isDigit(text[end - 1]) || AFTER_MONTH.indexOf(text[end - 1]) >= 0) {
      end--;
    }
    for (int i = 0; end - from >= 3 && i < MONTHS.size(); i++) {
      if (isPrefixOf(MONTHS.get(i), text, from, end)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a range, in any letter case, is the start of a word in lower case. */
  private static boolean isPrefixOf(String word, byte[] text, int from, int to) {
    int at = from;
    while (at < to && at - from < word.length() && (text[at] | 0x20) == word.charAt(at - from)) {
      at++;
    }
    return at == to;
  }
}
