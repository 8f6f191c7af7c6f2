package dev.clex.classroom.marking.aligning;

import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.token.Kind;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What alignments show of a lexer: what each label stands for, and how it counts. Immutable. */
public final class Habits {
  /** Knows nothing yet. */
  static final Habits NONE = new Habits(List.of());

  private static final Pattern ENTRY = Pattern.compile("#?\\d{1,9}+|0x\\p{XDigit}{6,16}+");

  private static final int CELLS_KEPT = 100;

  /** How one label is used. */
  static final class Use {
    /** The sorts of the tokens that the label matched; see {@link #sortOf}. */
    final Histogram<String> sorts = new Histogram<>();

    /** The classes of token whose records with this label have the token's text. */
    final Set<TokenClass> withText = EnumSet.noneOf(TokenClass.class);

    int records;
    int paired;

    /**
     * Whether what stands in the place of the label's text is none: a dash, or a symbol table's
     * entry.
     */
    boolean placeholder;

    /** The texts beside the label, as far as they could be placeholders; any other counts as "". */
    private final Histogram<String> cells = new Histogram<>();

    private final Histogram<TokenClass> disagreeing = new Histogram<>();
    private int agreeing;

    /** A parser's line may stand where a token is missing, but most of its like do not. */
    boolean isOfTokens() {
      return paired > 0 && 4 * paired >= records;
    }

    private boolean mostlyDisagrees() {
      return cells.count("") == 0 && disagreeing.total() > agreeing;
    }
  }

  final Counting counting;

  /** How often each sort of token was matched, under any label. */
  final Histogram<String> sorts = new Histogram<>();

  /** How many records with only a label were matched, and how many were no tokens. */
  final Histogram<Move> bare = new Histogram<>();

  private final Map<Labels, Use> uses = new HashMap<>();

  /** Learns from alignments of one lexer's listings. */
  public Habits(List<Alignment> alignments) {
    this.counting = Counting.learn(alignments);
    for (Alignment alignment : alignments) {
      for (Edit edit : alignment.edits()) {
        for (int k = 0; k < edit.listingCount(); k++) {
          Lexeme token =
              edit.move() == Move.MATCH || edit.move() == Move.CHANGE
                  ? alignment.tokens().get(edit.sourceStart() + k)
                  : null;
          count(edit, token, alignment.listing().get(edit.listingStart() + k));
        }
      }
    }
    findPlaceholders();
  }

  private void count(Edit edit, @Nullable Lexeme token, Content record) {
    Use use = uses.computeIfAbsent(record.labels(), first -> new Use());
    use.records++;
    use.paired += edit.sourceCount() > 0 ? 1 : 0;
    bare.add(edit.move(), record.bare() ? 1 : 0);
    if (edit.move() == Move.MATCH && token != null) {
      use.sorts.add(sortOf(token));
      sorts.add(sortOf(token));
    }
    if (!record.text().isEmpty() && (token != null || mayBePlaceholder(record.text()))) {
      String cell = mayBePlaceholder(record.text()) ? record.text() : "";
      if (cell.isEmpty() || use.cells.keys().size() < CELLS_KEPT || use.cells.count(cell) > 0) {
        use.cells.add(cell);
      }
    }
    if (token != null && !record.text().isEmpty()) {
      if (record.hasTextOf(token)) {
        use.agreeing++;
        use.withText.add(token.tokenClass());
      } else {
        use.disagreeing.add(token.tokenClass());
      }
    }
  }

  /**
   * A filler is the only text of three labels, as "-" is in {@code (25,-)}. Entries are numbers
   * beside names, as in {@code <id,1>}; only then may a number's own text be an entry too.
   */
  private void findPlaceholders() {
    Histogram<String> fillers = new Histogram<>();
    boolean entries = false;
    for (Use use : uses.values()) {
      if (use.mostlyDisagrees()) {
        fillers.add(use.cells.leader(), use.cells.keys().size() == 1 ? 1 : 0);
        entries |=
            use.disagreeing.leader() == TokenClass.NAME
                && ENTRY.matcher(use.cells.leader()).matches();
      }
    }
    for (Use use : uses.values()) {
      boolean filler =
          use.cells.keys().size() == 1
              && fillers.count(use.cells.leader()) > 2
              && !use.withText.contains(TokenClass.NUMBER);
      use.placeholder =
          filler
              || (use.mostlyDisagrees()
                  && ENTRY.matcher(use.cells.leader()).matches()
                  && (entries || use.disagreeing.leader() == TokenClass.STRING));
    }
  }

  @Nullable Use of(Labels labels) {
    return uses.get(labels);
  }

  static boolean mayBePlaceholder(String text) {
    return (text.length() < 5 && Vocabulary.FILLERS.contains(text.toLowerCase(Locale.ROOT)))
        || (!text.isEmpty() && text.charAt(0) <= '9' && ENTRY.matcher(text).matches());
  }

  /**
   * Returns what a label alone can say of a token: a keyword's or punctuator's text, or its class.
   */
  static String sortOf(Lexeme token) {
    return switch (token.tokenClass()) {
      case KEYWORD, PUNCTUATOR -> token.text();
      case DIRECTIVE ->
          (token.kind() == Kind.HEADER_NAME ? TokenClass.STRING : TokenClass.NAME).description();
      default -> token.tokenClass().description();
    };
  }
}
