package dev.clex.core.engine.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.language.Declaration;
import dev.clex.core.language.LanguageErrors;
import dev.clex.core.language.Lexicon;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.text.DialectSpellings;
import dev.clex.core.text.DialectVariant;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a language file, among C's if it starts from C, and what a match of each gives. A
 * language of its own is matched by characters, and one from C by the bytes that C's rules take.
 */
public final class LanguageRules {
  private static final Pattern NAME_OF_C = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private final Lexicon lexicon;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Kind, Dfa> literals = new EnumMap<>(Kind.class);

  /** The patterns for numbers in which a leading 0 means octal, since they do not take 09. */
  private final Set<Rule> octal = new HashSet<>();

  final MealyTable table;

  /**
   * Builds the table, and warns of the rules that are not in it.
   *
   * @throws RegexException if it would pass a limit
   */
  public LanguageRules(Lexicon lexicon, LanguageErrors log) {
    this.lexicon = lexicon;
    // First of all, so that a last rule for any character does not take the blanks.
    rules.add(new Rule(TableRules.BLANKS, Regex.parse("[ \\t-\\r]", Syntax.USUAL)));
    rules.addAll(visible(lexicon));
    if (lexicon.base() == null) {
      rules.add(new Rule(Kind.STRAY.name(), Regex.parse("[\\s\\S]", Syntax.USUAL)));
      literals.put(Kind.UNCLOSED_STRING, automatonOf(Category.STRING));
      literals.put(Kind.UNCLOSED_CHAR, automatonOf(Category.CHAR));
    }
    Dfa dfa = Dfa.of(Nfa.of(rules)).minimal();
    for (Rule rule : rules) {
      if (categoryOf(rule) == Category.NUMBER && Nfa.of(List.of(rule)).match("09").isEmpty()) {
        octal.add(rule);
      }
    }
    this.table = new MealyTable(dfa, lexicon.base() == null, this::outputOf);
    warnOfHidden(dfa, log);
  }

  /** Returns the rules that make tokens, the earlier winning a tie. */
  public static List<Rule> visible(Lexicon lexicon) {
    Dialect base = lexicon.base();
    List<Rule> rules = new ArrayList<>();
    for (Map.Entry<Rule, Declaration> own : lexicon.rules().entrySet()) {
      if (own.getValue().isSpelled()
          && (base == null || isAscii(own.getValue().written().text()))) {
        rules.add(own.getKey());
      }
    }
    if (base != null) {
      rules.addAll(
          TableRules.spellings(
              base, spelling -> lexicon.has(spelling) && lexicon.spelled(spelling) == null));
    }
    lexicon.rules().keySet().stream()
        .filter(rule -> !requireNonNull(lexicon.rules().get(rule)).isSpelled())
        .forEach(rules::add);
    if (base != null) {
      for (Rule rule : TableRules.tokens(DialectVariant.of(base), spelling -> false)) {
        String opener =
            rule.name().equals("line_comment")
                ? "//"
                : rule.name().endsWith("_comment") ? "/*" : "";
        if (!lexicon.lacks(opener) && lexicon.spelled(opener) == null) {
          rules.add(rule);
        }
      }
    }
    return rules;
  }

  /** Tells whether a language moves the end of any token of C, so that it needs a table. */
  public static boolean needsTable(Lexicon lexicon, LanguageErrors log) {
    Dialect base = lexicon.base();
    if (base == null) {
      return true;
    }
    boolean needed = lexicon.lacks("//") || lexicon.lacks("/*");
    for (Declaration own : lexicon.rules().values()) {
      String text = own.written().text();
      Kind ofC = DialectSpellings.kindOf(text);
      boolean spelled = own.isSpelled() && own.category() != Category.COMMENT;
      boolean same =
          spelled && (isName(text, base) || (ofC != null && DialectSpellings.has(base, ofC, text)));
      if (!same
          && !isAscii(own.pattern() == null ? text + own.closer() : own.pattern().toString())) {
        log.error(
            own.written(),
            "beside C's tokens, only a word that is a name in " + base + " may go beyond ASCII",
            "leave out 'from', and give all tokens in the file");
      }
      needed |= !same;
    }
    for (Kind kind : Kind.values()) {
      needed |=
          kind.category() != Category.KEYWORD && kind.spellings().stream().anyMatch(lexicon::lacks);
    }
    return needed;
  }

  private static boolean isName(String text, Dialect base) {
    return NAME_OF_C.matcher(text).matches()
        || (base.has(Feature.UNICODE_NAMES) && text.matches("[\\p{L}_][\\p{L}0-9_]*"));
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }

  private Dfa automatonOf(Category category) {
    return Dfa.of(Nfa.of(rules.stream().filter(rule -> categoryOf(rule) == category).toList()));
  }

  private @Nullable Category categoryOf(Rule rule) {
    Declaration own = lexicon.rules().get(rule);
    return own == null ? null : own.category();
  }

  private void warnOfHidden(Dfa dfa, LanguageErrors log) {
    Set<Rule> hidden = new HashSet<>(rules);
    IntStream.range(0, dfa.size()).forEach(state -> dfa.accepts(state).ifPresent(hidden::remove));
    for (Map.Entry<Rule, Declaration> own : lexicon.rules().entrySet()) {
      if (hidden.contains(own.getKey())) {
        log.warning(
            own.getValue().written(),
            "this rule can never match",
            "a spelling or an earlier pattern takes all its texts; move it up, or delete it");
      }
    }
  }

  private int outputOf(Rule rule) {
    Declaration own = lexicon.rules().get(rule);
    if (own == null) {
      int output = MealyTable.outputOf(rule);
      return output == Kind.STRAY.ordinal() && !literals.isEmpty()
          ? MealyTable.OF_LANGUAGE
          : output;
    }
    boolean settled = own.category() != Category.COMMENT && own.category() != Category.NUMBER;
    return settled ? lexicon.kind(own).ordinal() : MealyTable.OF_LANGUAGE;
  }

  /** Adds the token for a match that needs a closer look, and returns its end. */
  int add(Rule rule, Source source, int start, int end, TokenBatch batch) {
    Declaration own = lexicon.rules().get(rule);
    if (own == null) {
      return addUnmatched(source, start, end, batch);
    } else if (own.category() == Category.COMMENT) {
      return addComment(own, source, start, end, batch);
    }
    Kind kind = new NumberParser(source).read(start, end);
    boolean decimal = kind == Kind.BAD_NUMBER || (kind == Kind.OCTAL && !octal.contains(rule));
    batch.add((decimal ? Kind.DECIMAL : kind).ordinal(), start, end);
    return end;
  }

  private int addComment(
      Declaration comment, Source source, int start, int afterOpener, TokenBatch batch) {
    if (comment.closer().isEmpty()) {
      int end = Bytes.lineEnd(source.text(), afterOpener, source.length());
      batch.add(Kind.LINE_COMMENT.ordinal(), start, end);
      return end;
    }
    byte[] opener = comment.written().text().getBytes(UTF_8);
    byte[] closer = comment.closer().getBytes(UTF_8);
    int at = afterOpener;
    int depth = 1;
    while (depth > 0 && at < source.length()) {
      if (standsAt(closer, source.text(), at)) {
        depth--;
        at += closer.length;
      } else if (comment.nests() && standsAt(opener, source.text(), at)) {
        depth++;
        at += opener.length;
      } else {
        at++;
      }
    }
    batch.add((depth == 0 ? Kind.BLOCK_COMMENT : Kind.UNCLOSED_COMMENT).ordinal(), start, at);
    return at;
  }

  /** Compares a comment's mark with the text. The sentinel after the text is in no mark. */
  private boolean standsAt(byte[] mark, byte[] text, int at) {
    for (int i = 0; i < mark.length; i++) {
      boolean letter = lexicon.ignoresCase() && mark[i] > 0 && Character.isLetter(mark[i]);
      if (text[at + i] != mark[i] && !(letter && (text[at + i] ^ 0x20) == mark[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * A character that would open a literal takes the line up to the same mark, as an invalid token,
   * or else to its end, as an unclosed literal. Any other is a stray.
   */
  private int addUnmatched(Source source, int start, int afterFirst, TokenBatch batch) {
    byte[] text = source.text();
    int first = Utf8.codePointAt(text, start);
    for (Map.Entry<Kind, Dfa> literal : literals.entrySet()) {
      if (literal.getValue().next(0, first) != Dfa.NONE && !Character.isLetterOrDigit(first)) {
        int at = afterFirst;
        while (at < source.length()
            && !Bytes.isLineEnd(text[at])
            && !closesLiteral(literal.getValue(), text, start, at)) {
          at += Utf8.width(text[at]);
        }
        boolean closed = at < source.length() && !Bytes.isLineEnd(text[at]);
        int end = closed ? at + afterFirst - start : at;
        batch.add((closed ? Kind.OTHER_INVALID : literal.getKey()).ordinal(), start, end);
        return end;
      }
    }
    batch.add(Kind.STRAY.ordinal(), start, afterFirst);
    return afterFirst;
  }

  /** The opening mark closes a literal, unless a backslash escapes it in this language. */
  private static boolean closesLiteral(Dfa literal, byte[] text, int start, int at) {
    int mark = Utf8.codePointAt(text, start);
    if (Utf8.codePointAt(text, at) != mark) {
      return false;
    }
    int escaped = literal.next(literal.next(literal.next(0, mark), '\\'), mark);
    int run = at;
    while (run > start && text[run - 1] == '\\') {
      run--;
    }
    return (at - run) % 2 == 0 || escaped == Dfa.NONE || literal.accepts(escaped).isPresent();
  }
}
