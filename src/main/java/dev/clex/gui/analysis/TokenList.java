package dev.clex.gui.analysis;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.core.driver.Inside;
import dev.clex.core.layout.LiteralText;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The tokens that pass a filter, as five numbers each. Words are made only for rows in view. */
public final class TokenList {
  private static final Kind[] KINDS = Kind.values();
  private static final int START = 0;
  private static final int END = 1;
  private static final int LINE = 2;
  private static final int COLUMN = 3;
  private static final int KIND = 4;
  private static final int FIELDS = 5;

  private final String source;
  private final Options options;
  private final TokenNaming naming;
  private final KindCounts counts;

  /** The text of the few tokens that have a splice or trigraph, by row. */
  private final Map<Integer, String> respelled = new HashMap<>();

  private int[] fields = new int[FIELDS * 256];
  private int size;

  public TokenList(Lexer file, TokenFilter filter) {
    source = file.text();
    options = file.options();
    naming = TokenNaming.of(Inside.of(options).lexicon());
    counts = new KindCounts(naming);
    for (Cursor cursor = file.cursor(); cursor.next(); ) {
      String text = cursor.text();
      counts.add(cursor, text);
      if (filter.accepts(cursor.kind(), text, naming)) {
        add(cursor, text);
      }
    }
  }

  private void add(Cursor cursor, String text) {
    int at = FIELDS * size;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at + START] = cursor.startOffset();
    fields[at + END] = cursor.endOffset();
    fields[at + LINE] = cursor.line();
    fields[at + COLUMN] = cursor.column();
    fields[at + KIND] = cursor.kind().ordinal();
    if (text.length() != fields[at + END] - fields[at + START]) {
      respelled.put(size, text);
    }
    size++;
  }

  public int size() {
    return size;
  }

  public Span span(int row) {
    return new Span(field(row, START), field(row, END));
  }

  public String position(int row) {
    return field(row, LINE) + ":" + field(row, COLUMN);
  }

  public Kind kind(int row) {
    return KINDS[field(row, KIND)];
  }

  public String text(int row) {
    String text = respelled.get(row);
    return text != null ? text : source.substring(field(row, START), field(row, END));
  }

  /** Returns the name of a token's kind, which is the language's own if there is one. */
  public String name(int row) {
    return naming.name(kind(row), text(row));
  }

  public int code(int row) {
    return naming.code(kind(row), text(row));
  }

  /** Returns the counts of all the file's tokens, filtered out or not. */
  public KindCounts counts() {
    return counts;
  }

  /** Returns a literal's value and type, and nothing for any other token. */
  public String value(int row) {
    Category category = kind(row).category();
    if (category != Category.NUMBER && category != Category.CHAR && category != Category.STRING) {
      return "";
    }
    Lexer alone = Analysis.lexer(source.substring(field(row, START), field(row, END)), options);
    Value value = alone.iterator().next().value().orElse(null);
    return value == null ? "" : LiteralText.format(value) + " : " + value.type();
  }

  /** Returns the row of the token that holds an offset, else of one that ends there, else -1. */
  public int rowAt(int offset) {
    int row = startingUpTo(offset) - 1;
    return row >= 0 && offset <= field(row, END) ? row : -1;
  }

  /** Returns the row of the first token that ends after an offset, or else {@link #size}. */
  public int rowEndingAfter(int offset) {
    int row = startingUpTo(offset);
    return row > 0 && offset < field(row - 1, END) ? row - 1 : row;
  }

  /** Counts the tokens that start at or before an offset. */
  private int startingUpTo(int offset) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (field(middle, START) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int field(int row, int field) {
    return fields[FIELDS * row + field];
  }
}
