package dev.clex.classroom.marking;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.core.driver.Inside;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.LiteralText;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A source's tokens as a listing should have them, and the texts by which it may name them. */
final class Lexemes {
  private static final Pattern DECIMAL =
      Pattern.compile("(\\d{1,60}\\.?\\d{0,60}|\\.\\d{1,60})([eE][-+]?\\d{1,4})?");

  private static final Pattern QUOTED_WORD = Pattern.compile("([\"'])[^\\s\"'\\\\]++\\1");
  private static final int MOST_LINE_ENDS = 4;

  final Lexer source;
  final List<Lexeme> all = new LexemeList();

  /** The malformed tokens that the layout leaves out, by the index of the token that follows. */
  final Map<Integer, Lexeme> hidden = new HashMap<>();

  /** The comments that are not among the tokens. */
  final Set<String> comments = new HashSet<>();

  private final @Nullable FixedLayout layout;
  private final TokenNaming naming;
  private final Map<Kind, Map<String, Lexeme.Traits>> known = new EnumMap<>(Kind.class);
  private final Map<String, String> keys = new HashMap<>();
  private final Poll<String> uses = new Poll<>();
  private final Set<String> nameKeys = new HashSet<>();
  private final Map<Labels, Labels> labels = new HashMap<>();
  private int names;
  private int lineEnds;
  private int longest;

  /** With no layout, a literal may be listed without its quotes, or as its value. */
  Lexemes(Lexer source, @Nullable FixedLayout layout) {
    this.source = source;
    this.layout = layout;
    this.naming = TokenNaming.of(Inside.of(source.options()).lexicon());
  }

  static Lexemes of(Lexer source, @Nullable FixedLayout layout) {
    Lexemes lexemes = new Lexemes(source, layout);
    lexemes.allPass(lexemes.all::add);
    for (Lexeme lexeme : layout == null ? lexemes.all : List.<Lexeme>of()) {
      lexemes.uses.add(lexeme.traits().key());
      if (lexeme.family() == Family.NAME) {
        lexemes.nameKeys.add(lexeme.traits().key());
        lexemes.names++;
      }
    }
    return lexemes;
  }

  /** Gives the tokens to a test for as long as they pass it, and tells whether all did. */
  boolean allPass(Predicate<Lexeme> test) {
    boolean data = layout != null && layout.isData();
    for (Token token : source.with(source.options().withComments(true))) {
      boolean malformed = Layout.isMalformed(token.kind());
      if (token.category() == Category.COMMENT
          && !source.options().comments()
          && (data || !malformed)) {
        if (layout == null) {
          comments.add(ListingText.trim(token.text().lines().findFirst().orElse("")));
        }
      } else if (malformed && layout != null && layout.hidesErrors()) {
        hidden.putIfAbsent(all.size(), lexeme(token));
      } else if (!test.test(lexeme(token))) {
        return false;
      }
    }
    return true;
  }

  private Lexeme lexeme(Token token) {
    Position start = token.start();
    Position end = token.end();
    return new Lexeme(
        known
            .computeIfAbsent(token.kind(), kind -> new HashMap<>())
            .computeIfAbsent(token.text(), text -> traits(token.kind(), text)),
        start.offset(),
        end.offset(),
        start.line(),
        start.column(),
        end.line(),
        end.column(),
        token.opensDirective()
            ? Lexeme.Standing.OPENS
            : token.inDirective() ? Lexeme.Standing.INSIDE : Lexeme.Standing.NONE);
  }

  private Lexeme.Traits traits(Kind kind, String whole) {
    boolean cut = kind == Kind.UNCLOSED_COMMENT && (layout == null || !layout.isData());
    String raw = cut ? naming.commentOpener(whole) : whole;
    Family family = Family.of(kind);
    String value = ListingText.shown(LiteralText.value(kind, raw, source.options().dialect()));
    if (layout != null) {
      String text = layout.text(kind, raw, value);
      keys.put(text, text);
      longest = Math.max(longest, text.length());
      return new Lexeme.Traits(
          kind,
          family,
          text,
          text,
          text,
          labels.computeIfAbsent(layout.labels(kind, raw), same -> same));
    }
    String text = ListingText.shown(raw);
    String inside =
        family == Family.NUMBER ? number(value) : ListingText.shown(LiteralText.inner(kind, raw));
    String key = inside.equals(text) ? text : inside;
    String valueKey = family == Family.NUMBER || value.equals(key) ? key : value;
    keys.put(text, key);
    keys.putIfAbsent(key, key);
    keys.putIfAbsent(valueKey, valueKey);
    if (kind == Kind.STRING) {
      lineEnds = Math.min(MOST_LINE_ENDS, Math.max(lineEnds, value.split("\\\\n", -1).length - 1));
    }
    longest = Math.max(longest, text.length());
    String code = Integer.toString(naming.code(kind, raw));
    Labels own = new Labels(kind.category().toString(), naming.name(kind, raw), code);
    return new Lexeme.Traits(
        kind, family, text, key, valueKey, labels.computeIfAbsent(own, same -> same));
  }

  /** Returns one spelling for all ways to write a decimal number; any other text as it is. */
  static String number(String text) {
    return isNumber(text) ? new BigDecimal(text).stripTrailingZeros().toString() : text;
  }

  static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches();
  }

  Collection<Lexeme.Traits> traits() {
    return known.values().stream().flatMap(byText -> byText.values().stream()).toList();
  }

  /** Returns how many tokens a listed text names. */
  int uses(String text) {
    String key = keyOf(text);
    return uses.count(key == null ? text : key);
  }

  boolean isName(String key) {
    return nameKeys.contains(key);
  }

  /** Returns how many tokens are names. */
  int names() {
    return names;
  }

  /**
   * Returns a listed text without XML's escapes, or the quotes around a word, unless the source has
   * those.
   */
  String plain(String text) {
    if (layout != null || text.length() < 3 || keys.containsKey(text)) {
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

  /** Returns how many line ends the value of one string has at most. */
  int mostLineEnds() {
    return lineEnds;
  }

  /** Returns the length of the longest text. */
  int longest() {
    return longest;
  }

  /** Returns the key of the token that a listed text names, or null if the source has none. */
  @Nullable String keyOf(String text) {
    String key = text.isEmpty() ? null : keys.get(text);
    if (key != null || layout != null || text.isEmpty()) {
      return key;
    }
    char first = text.charAt(0);
    if (first >= '0' && first <= '9') {
      return keys.get(number(text));
    }
    boolean quoted =
        (first == '"' || first == '\'') && text.length() > 1 && text.endsWith("" + first);
    key = unescaped(text);
    if (key == null && quoted) {
      key = unescaped(text.substring(1, text.length() - 1));
    }
    // A spreadsheet takes what follows an apostrophe for text.
    return key == null && first == '\'' ? keys.get(text.substring(1)) : key;
  }

  /** Tries a text as it is, and as CSV, JSON and Python would have escaped it. */
  private @Nullable String unescaped(String text) {
    String key = keys.get(text);
    if (key == null && text.contains("\"\"")) {
      key = keys.get(text.replace("\"\"", "\""));
    }
    if (key == null && text.indexOf('\\') >= 0) {
      key = keys.get(text.replaceAll("\\\\([\\\\\"'/])", "$1"));
    }
    return key == null && text.startsWith("'") && text.length() > 1
        ? keys.get(text.substring(1).replace("\"\"", "\""))
        : key;
  }
}
