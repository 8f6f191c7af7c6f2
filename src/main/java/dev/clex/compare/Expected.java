package dev.clex.compare;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.language.Lexicon;
import dev.clex.layout.Naming;
import dev.clex.pass.Inside;
import dev.clex.report.Format;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a listing of a source should hold in one layout. */
final class Expected {
  private static final Set<String> KINDS =
      Arrays.stream(Kind.values()).map(kind -> Line.plain(kind.name())).collect(Collectors.toSet());

  final List<Token> tokens = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();

  /** The errors that the layout leaves out, by the index of the line that follows. */
  final Map<Integer, Token> hiddenErrors = new HashMap<>();

  private final Format layout;

  /** Whether the labels are a language's own, and so must be the same. */
  private final boolean exact;

  private final Naming naming;

  /** For a listing by templates: our own, and whether it has lines for malformed tokens. */
  private final @Nullable Submission written;

  private final boolean hidesErrors;

  private Expected(Lexer source, Submission listing) throws IOException {
    TemplateLines template = listing.template();
    Lexicon lexicon = Inside.of(source.options()).lexicon();
    this.layout = listing.layout();
    this.exact = lexicon != null;
    this.naming = Naming.of(lexicon);
    this.written = template == null ? null : template.ours(source);
    this.hidesErrors = template == null ? layout == Format.NAMED : template.hidesErrors();
  }

  /** Returns the totals that a listing by templates should have, or null for any other. */
  @Nullable Map<String, Submission.Total> totals() {
    return written == null ? null : written.totals();
  }

  static Expected of(Lexer source, Submission listing) throws IOException {
    Expected expected = new Expected(source, listing);
    for (Token token : withComments(source)) {
      expected.add(token, source);
    }
    return expected;
  }

  /** Tells whether a listing's tokens are all right, and stops at the first that is not. */
  static boolean isMet(Lexer source, Submission listing) throws IOException {
    Expected expected = new Expected(source, listing);
    List<Line> theirs = listing.tokens();
    for (Token token : withComments(source)) {
      int i = expected.lines.size();
      if (expected.add(token, source)) {
        Line mine = expected.lines.get(i);
        Line other = i < theirs.size() ? theirs.get(i) : null;
        if (other == null
            || !mine.text().equals(other.text())
            || !expected.sameCategory(mine, other)
            || !expected.samePlace(mine, other, other.line() < 0 ? mine.line() : other.line())) {
          return false;
        }
      }
    }
    return expected.lines.size() == theirs.size();
  }

  static boolean isOurKind(String kind) {
    return KINDS.contains(Line.plain(kind));
  }

  /** Another lexer may have kinds of its own, so a kind counts only if it is one of ours. */
  boolean sameCategory(Line mine, Line other) {
    String kind = other.kind().isEmpty() ? "" : Line.plain(other.kind());
    return (other.label().isEmpty() || mine.category().equals(other.category()))
        && ((exact ? kind.isEmpty() : !KINDS.contains(kind))
            || kind.equals(Line.plain(mine.kind()))
            || kind.equals(mine.category()));
  }

  boolean samePlace(Line mine, Line other, int line) {
    return (!hasLine(other) || line == mine.line())
        && (!hasColumn(other) || other.column() == mine.column())
        && (other.end().isEmpty() || other.end().equals(mine.end()));
  }

  boolean hasLine(Line other) {
    return switch (layout) {
      case LEX -> other.isError() && other.line() > 0;
      case CODED -> other.isError();
      case JSONL, TEXT -> other.line() > 0 || other.column() > 0;
      default -> true;
    };
  }

  boolean hasColumn(Line other) {
    return written != null
        ? other.column() > 0
        : layout != Format.LEX && layout != Format.LIST && hasLine(other);
  }

  private boolean add(Token token, Lexer source) {
    boolean data = Layouts.isData(layout);
    boolean error = Layouts.isError(token);
    if (token.category() == Category.COMMENT && !source.options().comments() && (data || !error)) {
      return false;
    } else if (error && hidesErrors) {
      hiddenErrors.putIfAbsent(lines.size(), token);
      return false;
    }
    tokens.add(token);
    lines.add(
        written == null
            ? Layouts.expected(layout, naming, token)
            : written.tokens().get(lines.size()));
    return true;
  }

  private static Lexer withComments(Lexer source) {
    return source.with(source.options().withComments(true));
  }
}
