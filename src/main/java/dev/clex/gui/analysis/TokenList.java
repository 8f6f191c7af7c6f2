package dev.clex.gui.analysis;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.TokenLabel;
import dev.clex.core.layout.LiteralText;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that pass a filter, and the counts of all. A token is five numbers in one array, and
 * gets a {@link Row} only when it is asked for: an object for each makes an analysis a third
 * larger.
 */
public final class TokenList extends AbstractList<TokenList.Row> {
  private static final Kind[] KINDS = Kind.values();
  private static final int START = 0;
  private static final int END = 1;
  private static final int LINE = 2;
  private static final int COLUMN = 3;
  private static final int KIND = 4;
  private static final int FIELDS = 5;

  /** A token. */
  public final class Row {
    private final int[] numbers;
    private final @Nullable String respelled;

    private Row(int[] numbers, @Nullable String respelled) {
      this.numbers = numbers;
      this.respelled = respelled;
    }

    public Kind kind() {
      return KINDS[numbers[KIND]];
    }

    public Category category() {
      return kind().category();
    }

    public Span span() {
      return new Span(numbers[START], numbers[END]);
    }

    public String position() {
      return numbers[LINE] + ":" + numbers[COLUMN];
    }

    public String text() {
      return respelled != null ? respelled : source.substring(numbers[START], numbers[END]);
    }

    /** Returns the name of the kind, which is the language's own if there is one. */
    public String name() {
      return naming.name(kind(), text());
    }

    public int code() {
      return naming.code(kind(), text());
    }

    /** Returns a literal's value and type, and nothing for any other token. */
    public String value() {
      if (!List.of(Category.NUMBER, Category.CHAR, Category.STRING).contains(category())) {
        return "";
      }
      Lexer alone = Analysis.lexer(source.substring(numbers[START], numbers[END]), options);
      Value value = alone.iterator().next().value().orElse(null);
      return value == null ? "" : LiteralText.format(value) + " : " + value.type();
    }
  }

  /** How many tokens share the name and code of the first of them. */
  public static final class KindCount {
    public final Row first;
    private int count;

    private KindCount(Row first) {
      this.first = first;
    }

    public int count() {
      return count;
    }
  }

  private final String source;
  private final Options options;
  private final TokenNaming naming;
  private final Map<TokenLabel, KindCount> counts = new LinkedHashMap<>();

  /** The text of the few tokens that have a splice or trigraph, by row. */
  private final Map<Integer, String> respelled = new HashMap<>();

  private int[] fields = new int[FIELDS * 256];
  private int size;

  public TokenList(Lexer file, TokenFilter filter) {
    source = file.text();
    options = file.options();
    naming = TokenNaming.of(Inside.of(options).lexicon());
    // Most kinds have one label, which then need not be looked up for each token.
    Map<Kind, KindCount> byKind = new EnumMap<>(Kind.class);
    for (Cursor token = file.cursor(); token.next(); ) {
      Kind kind = token.kind();
      String text = token.text();
      int[] numbers = {
        token.startOffset(), token.endOffset(), token.line(), token.column(), kind.ordinal()
      };
      KindCount count = byKind.get(kind);
      if (count == null || naming.needsText(kind)) {
        TokenLabel label = new TokenLabel(naming.name(kind, text), naming.code(kind, text));
        count = counts.computeIfAbsent(label, unused -> new KindCount(new Row(numbers, text)));
        byKind.put(kind, count);
      }
      count.count++;
      if (filter.accepts(kind, text, naming)) {
        append(numbers, text);
      }
    }
  }

  private void append(int[] numbers, String text) {
    if (FIELDS * size == fields.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
    }
    System.arraycopy(numbers, 0, fields, FIELDS * size, FIELDS);
    if (text.length() != numbers[END] - numbers[START]) {
      respelled.put(size, text);
    }
    size++;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Row get(int row) {
    Objects.checkIndex(row, size);
    return new Row(
        Arrays.copyOfRange(fields, FIELDS * row, FIELDS * (row + 1)), respelled.get(row));
  }

  /** Returns the counts of all tokens, filtered out or not, the most frequent first. */
  public List<KindCount> counts() {
    return counts.values().stream().sorted(Comparator.comparingInt(kind -> -kind.count)).toList();
  }

  /** Returns the row of the token that holds an offset, else of one that ends there, else -1. */
  public int rowAt(int offset) {
    int row = startingUpTo(offset) - 1;
    return row >= 0 && offset <= get(row).span().end() ? row : -1;
  }

  /** Returns the row of the token at an offset or else after it; at the end, of the last token. */
  public int rowFrom(int offset) {
    int row = startingUpTo(offset);
    return row == size || (row > 0 && offset < get(row - 1).span().end()) ? row - 1 : row;
  }

  /** Counts the tokens that start at or before an offset. */
  private int startingUpTo(int offset) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (get(middle).span().start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
