package dev.clex.gui.analysis;

import dev.clex.Cursor;
import dev.clex.core.language.TokenLabel;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the tokens of each name and code, whatever the filter shows. */
public final class KindCounts {
  /** The tokens that share a name and a code, and the first of them. */
  public static final class Row {
    public final TokenLabel label;
    public final Category category;
    public final String firstText;
    public final Span first;
    private int count;

    private Row(TokenLabel label, Cursor token) {
      this.label = label;
      this.category = token.category();
      this.firstText = token.text();
      this.first = new Span(token.startOffset(), token.endOffset());
    }

    public int count() {
      return count;
    }
  }

  private final TokenNaming naming;
  private final Map<TokenLabel, Row> byLabel = new LinkedHashMap<>();

  /** The rows of the kinds whose tokens all have one label. */
  private final Map<Kind, Row> byKind = new EnumMap<>(Kind.class);

  KindCounts(TokenNaming naming) {
    this.naming = naming;
  }

  void add(Cursor token, String text) {
    Kind kind = token.kind();
    Row row = byKind.get(kind);
    if (row == null) {
      TokenLabel label = new TokenLabel(naming.name(kind, text), naming.code(kind, text));
      row = byLabel.computeIfAbsent(label, key -> new Row(key, token));
      if (!naming.needsText(kind)) {
        byKind.put(kind, row);
      }
    }
    row.count++;
  }

  /** Returns the rows, the most frequent first. */
  public List<Row> rows() {
    return byLabel.values().stream()
        .sorted(Comparator.comparingInt(Row::count).reversed())
        .toList();
  }
}
