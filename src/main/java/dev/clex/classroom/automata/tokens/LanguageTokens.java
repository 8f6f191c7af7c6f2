package dev.clex.classroom.automata.tokens;

import dev.clex.automata.Rule;
import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.fault.FaultCode;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.Map;

/** Turns a language file into rules, in its scanner's order: spellings, patterns, and then C's. */
final class LanguageTokens {
  private LanguageTokens() {}

  static TokenRules of(Lexicon lexicon) {
    TokenRules rules = new TokenRules(lexicon.definitions());
    Dialect base = lexicon.base();
    ClassroomC c =
        base == null ? null : new ClassroomC(rules, base, kind -> nameOfC(lexicon, kind));
    for (Map.Entry<Rule, Declaration> each : lexicon.rules().entrySet()) {
      if (each.getValue().isSpelled()) {
        spelling(lexicon, each.getKey(), each.getValue(), rules);
      }
    }
    if (c != null) {
      c.marks(text -> !lexicon.lacks(text) && lexicon.spelled(text) == null);
    }
    lexicon.rules().forEach((rule, own) -> pattern(rule, own, rules));
    if (c != null) {
      c.patterns();
    }
    return rules;
  }

  private static String nameOfC(Lexicon lexicon, Kind kind) {
    String name = lexicon.label(null, kind).name();
    return kind == Kind.DECIMAL && lexicon.givenName(null, kind) == null ? "INTEGER" : name;
  }

  /** A word that the pattern for names takes is looked up in a table, and has no diagram. */
  private static void spelling(Lexicon lexicon, Rule rule, Declaration own, TokenRules rules) {
    String text = own.written().text();
    boolean nameOfC = lexicon.base() != null && text.matches("[\\p{L}_][\\p{L}\\d_]*");
    if (own.category() == Category.COMMENT && own.nests()) {
      rules.nestingOpener = text;
      rules.first.of("comment").rule(Outcome.see("nested comment"), rule.regex());
    } else if (own.category() == Category.COMMENT) {
      rules.comment(text, own.closer(), rule.name(), lexicon.ignoresCase());
    } else if (!nameOfC && !lexicon.takes(Category.IDENTIFIER, text)) {
      rules.spelling(text, rule.regex(), own.category(), rule.name());
    }
  }

  private static void pattern(Rule rule, Declaration own, TokenRules rules) {
    if (!own.isSpelled()) {
      String keywords = own.category() == Category.IDENTIFIER ? " or keyword" : "";
      boolean invalid = own.category() == Category.INVALID;
      Outcome outcome =
          invalid ? Outcome.error(FaultCode.INVALID_TOKEN) : Outcome.token(rule.name() + keywords);
      rules.first.of(own.category().toString()).rule(outcome, rule.regex());
    }
  }
}
