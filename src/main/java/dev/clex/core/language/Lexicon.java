package dev.clex.core.language;

import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Rule;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A course's tokens: which there are, the kind of each, and what it is called. It is immutable. */
public final class Lexicon {
  private final LanguageFile file;
  private final Map<String, Declaration> bySpelling = new HashMap<>();
  private final Set<String> removed = new HashSet<>();

  /** In lower case, the keywords that may be written in any. */
  private final Set<String> caselessKeywords = new HashSet<>();

  /** Each declaration as a rule: the spellings and comments, then the patterns. */
  private final Map<Rule, Declaration> rules = new LinkedHashMap<>();

  /** The automaton of the patterns alone, for the categories that have several. */
  private final Dfa patterns;

  /** Joins a file's statements, and notes where they contradict each other. */
  public Lexicon(LanguageFile file, LanguageErrors log) {
    this.file = file;
    if (file.ignoresKeywordCase) {
      keywords().forEach(word -> caselessKeywords.add(word.toLowerCase(Locale.ROOT)));
    }
    Map<String, SourceSpan> seen = new HashMap<>();
    for (Declaration spelled : file.declarations.stream().filter(Declaration::isSpelled).toList()) {
      if (isNew(spelled.written(), seen, log)) {
        bySpelling.put(key(spelled.written().text()), spelled);
        addRule(spelled, PatternCompiler.literal(spelled.written().text()));
      }
    }
    for (SourceSpan spelling : file.without) {
      if (isNew(spelling, seen, log) && isRemovable(spelling, log)) {
        removed.add(key(spelling.text()));
      }
    }
    List<Rule> all = new ArrayList<>();
    for (Declaration declaration : file.declarations) {
      if (declaration.pattern() != null
          && isUsablePattern(declaration, declaration.pattern(), log)) {
        all.add(addRule(declaration, declaration.pattern()));
      }
    }
    this.patterns = Dfa.of(Nfa.of(all));
    if (file.declarations.isEmpty() && file.base == null && log.errors().isEmpty()) {
      log.error(
          new SourceSpan("", 0),
          "this language has no tokens",
          "'clex language tiny' prints a file to start from");
    }
  }

  /** Returns the file's keywords, and C's if it starts from C. */
  private Stream<String> keywords() {
    Stream<String> own =
        file.declarations.stream()
            .filter(one -> one.category() == Category.KEYWORD)
            .map(one -> one.written().text());
    Stream<String> ofC =
        Stream.of(Kind.values())
            .filter(kind -> file.base != null && kind.category() == Category.KEYWORD)
            .flatMap(kind -> kind.spellings().stream());
    return Stream.concat(own, ofC);
  }

  private boolean isNew(SourceSpan spelling, Map<String, SourceSpan> seen, LanguageErrors log) {
    SourceSpan first = seen.putIfAbsent(key(spelling.text()), spelling);
    if (first != null) {
      var unused = log.givenTwice(spelling.text(), spelling, first);
    }
    return first == null;
  }

  private boolean isRemovable(SourceSpan spelling, LanguageErrors log) {
    if (file.base == null) {
      log.error(
          spelling,
          "'without' takes away from C, but the file has no 'from'",
          "add a line such as: from c99");
    } else if (DialectSpellings.kindOf(key(spelling.text())) == null
        && DialectSpellings.kindOf(spelling.text()) == null
        && !spelling.text().matches("/[/*]")) {
      log.error(
          spelling,
          "C has no keyword or punctuator "
              + Printable.quote(spelling.text())
              + SpellingSuggester.hint(spelling.text(), DialectSpellings.spellings()),
          "'clex codes' lists them");
    } else {
      return true;
    }
    return false;
  }

  private static boolean isUsablePattern(
      Declaration declaration, Regex pattern, LanguageErrors log) {
    try {
      if (Nfa.of(List.of(new Rule("", pattern))).match("").isEmpty()) {
        return true;
      }
      log.error(
          declaration.written(),
          "this pattern matches the empty text",
          "a token needs a character: write + for *, or drop a ?");
    } catch (RegexException tooLarge) {
      log.error(
          declaration.written(), String.valueOf(tooLarge.getMessage()), "make its counts smaller");
    }
    return false;
  }

  private Rule addRule(Declaration declaration, Regex regex) {
    boolean caseless =
        declaration.category() == Category.KEYWORD ? file.ignoresKeywordCase : file.ignoresCase;
    String name = label(declaration, kind(declaration)).name();
    Rule rule = new Rule(name, caseless ? regex.ignoringCase() : regex);
    rules.put(rule, declaration);
    return rule;
  }

  /** Returns the form in which spellings are compared. */
  public String key(String spelling) {
    String lower = file.ignoresKeywordCase ? spelling.toLowerCase(Locale.ROOT) : spelling;
    return file.ignoresCase || caselessKeywords.contains(lower) ? lower : spelling;
  }

  /** Returns the version of C that the language starts from; null if it has no {@code from}. */
  public @Nullable Dialect base() {
    return file.base;
  }

  /** Tells whether a keyword may be written in any letter case. */
  public boolean ignoresKeywordCase() {
    return file.ignoresKeywordCase;
  }

  /** Tells whether a letter's case makes no difference in any token. */
  public boolean ignoresCase() {
    return file.ignoresCase;
  }

  /** Returns the file's rules, the earlier winning a tie. Do not change them. */
  public Map<Rule, Declaration> rules() {
    return rules;
  }

  /** Returns the patterns of the {@code define} statements by name, in the file's order. */
  public Map<String, Regex> definitions() {
    Map<String, Regex> all = new LinkedHashMap<>(file.patterns.defined);
    all.replaceAll((name, regex) -> file.ignoresCase ? regex.ignoringCase() : regex);
    return all;
  }

  /** Returns the statement for a spelling or a comment's opening mark, or null. */
  public @Nullable Declaration spelled(String text) {
    return bySpelling.get(key(text));
  }

  /** Returns the comment with the longest opening mark that a text begins with, or null. */
  public @Nullable Declaration commentAtStartOf(String text) {
    for (int end = Math.min(text.length(), LanguageFile.LONGEST_WORD); end > 0; end--) {
      Declaration found = spelled(text.substring(0, end));
      if (found != null && found.category() == Category.COMMENT) {
        return found;
      }
    }
    return null;
  }

  /** Tells whether a {@code name} statement gives a category a code. */
  public boolean givesCode(Category category) {
    Declaration named = nameOf(category);
    return named != null && named.code() != null;
  }

  /** Tells whether {@code without} has taken a spelling away. */
  public boolean lacks(String spelling) {
    return removed.contains(key(spelling));
  }

  /** Tells whether a keyword or punctuator of C is a token here. */
  public boolean has(String spelling) {
    Kind kind = DialectSpellings.kindOf(spelling);
    boolean inBase =
        file.base != null && kind != null && DialectSpellings.has(file.base, kind, spelling);
    return spelled(spelling) != null || (inBase && !lacks(spelling));
  }

  /** Returns the kind of a statement's tokens; for numbers, that of a decimal one. */
  public Kind kind(Declaration declaration) {
    Kind ofC = declaration.isSpelled() ? kindOfC(declaration) : null;
    boolean opensDirectives = ofC == Kind.HASH && (file.base == null || !file.base.has(ofC));
    if (ofC != null && ofC.category() == declaration.category() && !opensDirectives) {
      return ofC;
    }
    return switch (declaration.category()) {
      case KEYWORD -> Kind.OTHER_KEYWORD;
      case OPERATOR -> Kind.OTHER_OPERATOR;
      case LIMIT -> Kind.OTHER_LIMIT;
      case IDENTIFIER, DIRECTIVE -> Kind.IDENTIFIER;
      case NUMBER -> Kind.DECIMAL;
      case CHAR -> Kind.CHARACTER;
      case STRING, HEADER -> Kind.STRING;
      case COMMENT -> declaration.closer().isEmpty() ? Kind.LINE_COMMENT : Kind.BLOCK_COMMENT;
      case INVALID -> Kind.OTHER_INVALID;
    };
  }

  private @Nullable Kind kindOfC(Declaration spelled) {
    return spelled.category() == Category.COMMENT
        ? null
        : DialectSpellings.kindOf(key(spelled.written().text()));
  }

  /** Returns the statement that a token came from, or null if it is C's or malformed. */
  public @Nullable Declaration declaration(Kind kind, String text) {
    Category category = kind.category();
    Declaration found;
    if (isSpelled(category)) {
      // A digraph such as <% has the statement of its plain form.
      boolean other = spelled(text) == null && !kind.spellings().isEmpty();
      found = spelled(other ? kind.spellings().get(0) : text);
    } else {
      found =
          text.isEmpty()
              ? onlyPattern(category)
              : patterns.match(text).map(rules::get).orElse(null);
    }
    boolean ownFault = category != Category.INVALID || kind == Kind.OTHER_INVALID;
    return found != null && found.category() == category && ownFault ? found : null;
  }

  /** Tells whether a category's tokens are given by their spellings, and not by patterns. */
  public static boolean isSpelled(Category category) {
    return category == Category.KEYWORD
        || category == Category.OPERATOR
        || category == Category.LIMIT;
  }

  private @Nullable Declaration onlyPattern(Category category) {
    List<Declaration> some = patternsOf(category);
    return some.size() == 1 && file.base == null ? some.get(0) : null;
  }

  private List<Declaration> patternsOf(Category category) {
    return file.declarations.stream()
        .filter(one -> !one.isSpelled() && one.category() == category)
        .toList();
  }

  /** Tells whether two tokens of a kind may have different labels. */
  public boolean needsText(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD, OPERATOR, LIMIT -> kind.spellings().size() != 1;
      case INVALID -> kind == Kind.OTHER_INVALID;
      default -> patternsOf(kind.category()).size() > (file.base == null ? 1 : 0);
    };
  }

  /** Returns what a token is called. Unless {@link #needsText}, its text may be left empty. */
  public TokenLabel label(Kind kind, String text) {
    return label(declaration(kind, text), kind);
  }

  /** Returns what the tokens of a statement, or else C's of a kind, are called. */
  public TokenLabel label(@Nullable Declaration own, Kind kind) {
    Kind ofC = own != null && own.isSpelled() ? kindOfC(own) : null;
    String name = ofC != null ? ofC.name() : kind.name();
    int code =
        ofC != null ? ofC.code() : own != null && !own.isSpelled() ? kind(own).code() : kind.code();
    if (own != null && own.category() == Category.KEYWORD) {
      name = own.written().text().toUpperCase(Locale.ROOT);
    } else if (own != null
        && own.category() != Category.COMMENT
        && (ofC == null || ofC.category() == Category.KEYWORD)) {
      name = own.category().name();
    }
    if (isLiteral(kind) && isKeywordsName(name)) {
      name += "_LITERAL";
    }
    for (Declaration given : namingStatements(own, kind)) {
      name = given.name() != null ? given.name() : name;
      code = given.code() != null ? given.code() : code;
    }
    return new TokenLabel(name, code);
  }

  /** Returns the name that the file itself writes for these tokens, or null for a default one. */
  public @Nullable String givenName(@Nullable Declaration own, Kind kind) {
    boolean given =
        namingStatements(own, kind).stream().anyMatch(statement -> statement.name() != null);
    return given ? label(own, kind).name() : null;
  }

  /** Returns the statements that may name a token, the most general first. */
  private List<Declaration> namingStatements(@Nullable Declaration own, Kind kind) {
    boolean number = kind.category() == Category.NUMBER;
    return Stream.of(
            file.names.get(kind.category().toString()),
            number && kind != Kind.FLOATING ? file.names.get("integer") : null,
            number ? file.names.get(kind.name().toLowerCase(Locale.ROOT)) : null,
            own)
        .filter(Objects::nonNull)
        .toList();
  }

  private static boolean isLiteral(Kind kind) {
    return List.of(Category.NUMBER, Category.CHAR, Category.STRING).contains(kind.category());
  }

  /** A keyword {@code string} is STRING, so that a string needs another name. */
  private boolean isKeywordsName(String name) {
    Declaration keyword = spelled(name.toLowerCase(Locale.ROOT));
    return keyword != null
        && keyword.category() == Category.KEYWORD
        && label(keyword, Kind.OTHER_KEYWORD).name().equals(name);
  }

  /** Tells whether one of the file's patterns takes a text for a token of this category. */
  public boolean takes(Category category, String text) {
    return patterns.match(text).map(rules::get).map(Declaration::category).orElse(null) == category;
  }

  /** Tells whether a statement such as {@code name hex} names one form of number. */
  public boolean namesAFormOfNumber() {
    return LanguageFile.NUMBER_FORMS.stream().anyMatch(file.names::containsKey);
  }

  /** Returns the lines of the file that give no token for a parser, and name none. */
  public List<String> settings() {
    return List.copyOf(file.settings);
  }

  /** Returns the {@code name} statement for a category, or null. */
  public @Nullable Declaration nameOf(Category category) {
    return file.names.get(category.toString());
  }

  /** Returns the template of a token, or null. */
  public @Nullable SourceSpan layout() {
    return file.layout;
  }

  /** Returns the template of a malformed token, or null. */
  public @Nullable SourceSpan errorLayout() {
    return file.errorLayout;
  }

  /** Returns the templates of {@code layout-for}, by the category or name that each is for. */
  public Map<SourceSpan, SourceSpan> layoutsFor() {
    return Collections.unmodifiableMap(file.layoutsFor);
  }

  /** Returns the templates of the lines above the tokens. */
  public List<SourceSpan> headers() {
    return List.copyOf(file.headers);
  }

  /** Returns the templates of the lines below the tokens. */
  public List<SourceSpan> footers() {
    return List.copyOf(file.footers);
  }
}
