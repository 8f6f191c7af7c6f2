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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tokens that pass a filter, and the counts of all. Words are made only for rows in view. */
public final class TokenList {
  /** A token. It holds no text of its own, since a file may have millions. */
  public final class Row {
    private final Kind kind;
    private final int start;
    private final int end;
    private final int line;
    private final int column;

    /** The text, if a splice or trigraph makes it differ from the source's. */
    private final @Nullable String respelled;

    private Row(Cursor token, String text) {
      kind = token.kind();
      start = token.startOffset();
      end = token.endOffset();
      line = token.line();
      column = token.column();
      respelled = text.length() == end - start ? null : text;
    }

    public Kind kind() {
      return kind;
    }

    public Category category() {
      return kind.category();
    }

    public Span span() {
      return new Span(start, end);
    }

    public String position() {
      return line + ":" + column;
    }

    public String text() {
      return respelled != null ? respelled : source.substring(start, end);
    }

    /** Returns the name of the kind, which is the language's own if there is one. */
    public String name() {
      return naming.name(kind, text());
    }

    public int code() {
      return naming.code(kind, text());
    }

    /** Returns a literal's value and type, and nothing for any other token. */
    public String value() {
      if (!List.of(Category.NUMBER, Category.CHAR, Category.STRING).contains(category())) {
        return "";
      }
      Lexer alone = Analysis.lexer(source.substring(start, end), options);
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

  public final List<Row> rows = new ArrayList<>();
  private final String source;
  private final Options options;
  private final TokenNaming naming;
  private final Map<TokenLabel, KindCount> counts = new LinkedHashMap<>();

  public TokenList(Lexer file, TokenFilter filter) {
    source = file.text();
    options = file.options();
    naming = TokenNaming.of(Inside.of(options).lexicon());
    for (Cursor cursor = file.cursor(); cursor.next(); ) {
      String text = cursor.text();
      Row row = new Row(cursor, text);
      TokenLabel label = new TokenLabel(naming.name(row.kind, text), naming.code(row.kind, text));
      counts.computeIfAbsent(label, unused -> new KindCount(row)).count++;
      if (filter.accepts(row.kind, text, label.name())) {
        rows.add(row);
      }
    }
  }

  /** Returns the counts of all tokens, filtered out or not, the most frequent first. */
  public List<KindCount> counts() {
    return counts.values().stream().sorted(Comparator.comparingInt(kind -> -kind.count)).toList();
  }

  /** Returns the row of the token that holds an offset, else of one that ends there, else -1. */
  public int rowAt(int offset) {
    int row = startingUpTo(offset) - 1;
    return row >= 0 && offset <= rows.get(row).end ? row : -1;
  }

  /** Returns the row of the token at an offset or else after it; at the end, of the last token. */
  public int rowFrom(int offset) {
    int row = startingUpTo(offset);
    return row == rows.size() || (row > 0 && offset < rows.get(row - 1).end) ? row - 1 : row;
  }

  /** Counts the tokens that start at or before an offset. */
  private int startingUpTo(int offset) {
    int low = 0;
    int high = rows.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rows.get(middle).start <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
