package dev.clex.compare;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.report.Format;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a listing of a source should hold in one layout. */
final class Expected {
  private static final Set<String> KINDS =
      Arrays.stream(Kind.values()).map(kind -> Line.plain(kind.name())).collect(Collectors.toSet());

  final List<Token> tokens = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();

  /** The errors that the layout leaves out, by the index of the line that follows. */
  final Map<Integer, Token> hiddenErrors = new HashMap<>();

  private final Format layout;

  private Expected(Format layout) {
    this.layout = layout;
  }

  static Expected of(Lexer source, Format layout) {
    Expected expected = new Expected(layout);
    for (Token token : withComments(source)) {
      expected.add(token, source);
    }
    return expected;
  }

  /** Tells whether a listing's tokens are all right, and stops at the first that is not. */
  static boolean isMet(Lexer source, Submission listing) {
    Expected expected = new Expected(listing.layout());
    List<Line> theirs = listing.tokens();
    for (Token token : withComments(source)) {
      int i = expected.lines.size();
      if (expected.add(token, source)) {
        Line mine = expected.lines.get(i);
        Line other = i < theirs.size() ? theirs.get(i) : null;
        if (other == null
            || !mine.text().equals(other.text())
            || !sameCategory(mine, other)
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
  static boolean sameCategory(Line mine, Line other) {
    String kind = other.kind().isEmpty() ? "" : Line.plain(other.kind());
    return (other.label().isEmpty() || mine.category().equals(other.category()))
        && (!KINDS.contains(kind)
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
      case JSONL -> other.line() > 0 || other.column() > 0;
      default -> true;
    };
  }

  boolean hasColumn(Line other) {
    return layout != Format.LEX && layout != Format.LIST && hasLine(other);
  }

  private boolean add(Token token, Lexer source) {
    boolean data = Layouts.isData(layout);
    boolean error = Layouts.isError(token);
    if (token.category() == Category.COMMENT && !source.options().comments() && (data || !error)) {
      return false;
    } else if (error && layout == Format.NAMED) {
      hiddenErrors.putIfAbsent(lines.size(), token);
      return false;
    }
    tokens.add(token);
    lines.add(Layouts.expected(layout, token));
    return true;
  }

  private static Lexer withComments(Lexer source) {
    return source.with(source.options().withComments(true));
  }
}
