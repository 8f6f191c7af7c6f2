package dev.clex.classroom.marking.tokens;

import static java.util.Objects.requireNonNull;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.core.driver.Inside;
import dev.clex.core.layout.LiteralText;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A source's tokens, and the texts by which a listing may name them. */
public final class SourceTokens extends TokenList {
  private static final Pattern QUOTED_WORD = Pattern.compile("([\"'])[^\\s\"'\\\\]++\\1");
  private static final int MOST_LINE_ENDS = 4;

  private record Spelling(Kind kind, String text, Lexeme.Part part) {}

  public final TokenNaming naming;

  private final List<Lexeme> distinct = new ArrayList<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Histogram<String> uses = new Histogram<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Set<String> comments = new HashSet<>();
  private final TreeMap<Integer, Integer> markers = new TreeMap<>(Map.of(0, 0));
  private int lineEnds;
  private int longest;

  /** Scans a source. */
  public SourceTokens(Lexer source) {
    super(source);
    this.naming = TokenNaming.of(Inside.of(source.options()).lexicon());
    Map<Spelling, Lexeme> known = new HashMap<>();
    Map<Labels, Labels> labels = new HashMap<>();
    for (Token token : source.with(source.options().withComments(true))) {
      if (TokenClass.of(token.kind()) == TokenClass.COMMENT && !source.options().comments()) {
        token
            .text()
            .lines()
            .map(Lexeme::trim)
            .filter(line -> !line.isEmpty())
            .forEach(this::noteComment);
        continue;
      }
      Lexeme.Part part =
          token.opensDirective()
              ? Lexeme.Part.OPENS
              : token.inDirective() ? Lexeme.Part.INSIDE : Lexeme.Part.NONE;
      Lexeme lexeme =
          known.computeIfAbsent(
              new Spelling(token.kind(), token.text(), part), first -> lexeme(first, labels));
      Position start = token.start();
      Position end = token.end();
      noteMarker(lexeme, start.line());
      uses.add(lexeme.key());
      add(
          lexeme,
          start.offset(),
          end.offset(),
          place ->
              switch (place) {
                case LINE -> start.line();
                case COLUMN -> start.column();
                case END_LINE -> end.line();
                case END_COLUMN -> end.column();
              });
    }
  }

  private Lexeme lexeme(Spelling spelling, Map<Labels, Labels> labels) {
    Kind kind = spelling.kind;
    TokenClass tokenClass = TokenClass.of(kind);
    String raw =
        kind == Kind.UNCLOSED_COMMENT ? naming.commentOpener(spelling.text) : spelling.text;
    String text = Lexeme.shown(raw);
    String value = Lexeme.shown(LiteralText.value(kind, raw, source.options().dialect()));
    String inside =
        tokenClass == TokenClass.NUMBER
            ? Lexeme.shortest(value)
            : Lexeme.shown(LiteralText.inner(kind, raw));
    String key = inside.equals(text) ? text : inside;
    keys.put(text, key);
    keys.putIfAbsent(key, key);
    keys.putIfAbsent(value, tokenClass == TokenClass.NUMBER ? key : value);
    if (tokenClass == TokenClass.NAME) {
      names.add(text);
    } else if (tokenClass.isSpelled() || tokenClass == TokenClass.MALFORMED) {
      spellings.put(text.toLowerCase(Locale.ROOT), text);
    } else if (key.contains("\\n")) {
      lineEnds = Math.min(MOST_LINE_ENDS, Math.max(lineEnds, key.split("\\\\n", -1).length - 1));
    }
    longest = Math.max(longest, text.length());
    Labels own =
        new Labels(kind.category().toString(), naming.name(kind, raw), "" + naming.code(kind, raw));
    distinct.add(
        new Lexeme(
            kind,
            tokenClass,
            text,
            key,
            value.equals(text) ? text : value.equals(key) ? key : value,
            labels.computeIfAbsent(own, same -> same),
            spelling.part));
    return distinct.get(distinct.size() - 1);
  }

  private void noteComment(String line) {
    comments.add(line);
    comments.add(line.replaceAll("^\\p{Punct}{1,2}|\\*/$", "").strip());
  }

  /** Notes the number of {@code # 7 "a.c"} or {@code #line 7}, which is the next line's. */
  private void noteMarker(Lexeme next, int line) {
    int opener = size() - (size() > 0 && get(size() - 1).text().equals("line") ? 2 : 1);
    if (next.part() == Lexeme.Part.INSIDE
        && opener >= 0
        && get(opener).part() == Lexeme.Part.OPENS
        && next.text().matches("\\d{1,9}")) {
      markers.put(line + 1, Integer.parseInt(next.text()) - line - 1);
    }
  }

  @Override
  public int markerShift(int i) {
    return markers.size() == 1
        ? 0
        : requireNonNull(markers.floorEntry(place(i, Place.LINE))).getValue();
  }

  public List<Lexeme> distinct() {
    return distinct;
  }

  /** Returns how many tokens have a key. */
  public int uses(String key) {
    return uses.count(key);
  }

  public boolean isName(String text) {
    return names.contains(text);
  }

  /**
   * Returns the keyword, punctuator or malformed token that a label spells in any case, or null.
   */
  public @Nullable String spelledBy(String label) {
    return spellings.get(label.toLowerCase(Locale.ROOT));
  }

  /** Tells whether a text is a line of a comment that is not among the tokens, and no token's. */
  public boolean isCommentLine(String text) {
    return comments.contains(text) && keyOf(text) == null;
  }

  /** Tells whether a record stands for such a comment, by its labels or by its first line. */
  public boolean isComment(Labels labels, String text) {
    int lineEnd = text.indexOf("\\n");
    return !comments.isEmpty()
        && (Vocabulary.classesNamedBy(labels.toString()).contains(TokenClass.COMMENT)
            || (isCommentLine(lineEnd > 0 ? text.substring(0, lineEnd).strip() : text)
                && text.length() > 3
                && (text.contains(" ") || text.contains("/"))));
  }

  /** Returns how many line ends the value of one literal has at most. */
  public int mostLineEnds() {
    return lineEnds;
  }

  /** Returns the length of the longest text. */
  public int longest() {
    return longest;
  }

  /** Removes XML's escapes, or the quotes around a word, unless the source has those. */
  public String plain(String text) {
    if (text.length() < 3 || keys.containsKey(text)) {
      return text;
    } else if (text.charAt(0) <= '\'' && QUOTED_WORD.matcher(text).matches()) {
      return text.substring(1, text.length() - 1);
    }
    return text.indexOf('&') < 0 || keyOf(text) != null
        ? text
        : text.replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&amp;", "&");
  }

  /** Returns the key of the token that a listed text names, or null if the source has none. */
  public @Nullable String keyOf(String text) {
    String key = text.isEmpty() ? null : keys.get(text);
    if (key != null || text.isEmpty()) {
      return key;
    }
    char first = text.charAt(0);
    if (first >= '0' && first <= '9') {
      return keys.get(Lexeme.shortest(text));
    }
    key = unescaped(text);
    if (key == null
        && (first == '"' || first == '\'')
        && text.length() > 1
        && text.endsWith("" + first)) {
      key = unescaped(text.substring(1, text.length() - 1));
    }
    return key;
  }

  /** Tries a text as CSV, JSON and Python escape it, and a quote or backslash as C does. */
  private @Nullable String unescaped(String text) {
    String key = keys.get(text.length() == 1 && "\\'\"".contains(text) ? "\\" + text : text);
    if (key == null && text.contains("\"\"")) {
      key = keys.get(text.replace("\"\"", "\""));
    }
    if (key == null && text.indexOf('\\') >= 0) {
      key = keys.get(text.replaceAll("\\\\([\\\\\"'/])", "$1"));
    }
    // A spreadsheet takes what follows an apostrophe for text.
    return key == null && text.startsWith("'") && text.length() > 1
        ? keys.get(text.substring(1).replace("\"\"", "\""))
        : key;
  }
}
