package dev.clex.core.engine.table;

import dev.clex.automata.Regex;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.core.language.PatternCompiler;
import dev.clex.core.text.DialectSpellings;
import dev.clex.core.text.DialectVariant;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * C's tokens as regular expressions, over the bytes of {@link dev.clex.core.text.ByteClasses}. A
 * rule is named after the kind that it gives, but for the few named here.
 */
public final class TableRules {
  static final String BLANKS = "blanks";
  static final String END = "end";

  /** Any other preprocessing number: the shared reader of numbers tells its kind. */
  static final String NUMBER = "number";

  /** A raw string up to its quote: the shared reader of raw strings finds the rest. */
  static final String RAW_OPENING = "raw_opening";

  private static final String NAME_PART = "A-Za-z0-9_$\\x80-\\xC1";
  private static final String LINE_END = "\\r\\n\\xFF";

  private final Dialect dialect;
  private final List<Rule> rules = new ArrayList<>();

  private TableRules(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Returns the rules for a dialect's code, with some spellings, the earlier winning a tie. */
  public static List<Rule> tokens(DialectVariant variant, Predicate<String> spellings) {
    TableRules c = new TableRules(variant.dialect());
    c.add(BLANKS, "[ \\t-\\r]+");
    c.comments();
    c.rules.addAll(spellings(variant.dialect(), spellings));
    c.add(Kind.IDENTIFIER, "[A-Za-z_$\\xC0][" + NAME_PART + "]*");
    c.numbers(variant.splitsHexAtSign());
    c.literals();
    c.add(END, "\\xFF");
    c.add(Kind.STRAY, "[^\\xFF][\\x80-\\xBF]*");
    return c.rules;
  }

  /** Returns the rules for what follows {@code #include}. */
  public static List<Rule> header(Dialect dialect) {
    TableRules c = new TableRules(dialect);
    String angled = "<[^>" + LINE_END + "]*";
    String quoted = "\"[^\"" + LINE_END + "]*";
    c.add(Kind.HEADER_NAME, angled + ">|" + quoted + "\"");
    c.add(Kind.UNCLOSED_HEADER, angled + "|" + quoted);
    return c.rules;
  }

  private void comments() {
    String open = "/\\*([^*\\xFF]|\\*+[^*/\\xFF])*";
    add(Kind.BLOCK_COMMENT, open + "\\*+/");
    add(Kind.UNCLOSED_COMMENT, open + "\\**");
    add(Kind.LINE_COMMENT, "//[^" + LINE_END + "]*");
  }

  /** Returns the rules for some of a dialect's keywords and punctuators. */
  static List<Rule> spellings(Dialect dialect, Predicate<String> wanted) {
    TableRules c = new TableRules(dialect);
    for (Kind kind : Kind.values()) {
      StringJoiner either = new StringJoiner("|");
      for (String spelling : kind.spellings()) {
        if (DialectSpellings.has(dialect, kind, spelling) && wanted.test(spelling)) {
          either.add(PatternCompiler.literal(spelling).toString());
        }
      }
      if (either.length() > 0) {
        c.add(kind, either.toString());
      }
    }
    return c.rules;
  }

  private void numbers(boolean splitsHexAtSign) {
    String longs = dialect.has(Feature.LONG_LONG) ? "([lL]|ll|LL)" : "[lL]";
    String suffix = "([uU]" + longs + "?|" + longs + "[uU]?)?";
    String power = "[+-]?[0-9]+";
    String hex = "[0-9A-Fa-f]";
    add(Kind.DECIMAL, "(0|[1-9][0-9]*)" + suffix);
    add(Kind.OCTAL, "0[0-7]+" + suffix);
    add(Kind.HEX, "0[xX]" + hex + "+" + suffix);
    add(Kind.BINARY, "0[bB][01]+" + suffix);
    String decimal = "([0-9]+\\.[0-9]*|\\.[0-9]+)([eE]" + power + ")?|[0-9]+[eE]" + power;
    String binary = "|0[xX](" + hex + "+\\.?|" + hex + "*\\." + hex + "+)[pP]" + power;
    boolean hexFloats = dialect.has(Feature.HEX_FLOATS);
    add(Kind.FLOATING, "(" + decimal + (hexFloats ? binary : "") + ")[fFlL]?");
    if (!dialect.has(Feature.CLASSROOM_RULES)) {
      String signed = hexFloats ? "|[eEpP][+-]" : "|[eE][+-]";
      String separated = dialect.has(Feature.DIGIT_SEPARATORS) ? "|'\\w" : "";
      String more = "([." + NAME_PART + "]" + signed + separated + ")*";
      if (splitsHexAtSign) {
        String noX = "[.A-WYZa-wyz0-9_$\\x80-\\xC1]" + signed + separated;
        String hexMore = more.replace(signed, hexFloats ? "|[pP][+-]" : "");
        add(NUMBER, "(\\.[0-9]|[1-9]|0(" + noX + "))" + more + "|0[xX]" + hexMore);
      } else {
        add(NUMBER, "\\.?[0-9]" + more);
      }
    }
  }

  private void literals() {
    String prefix = dialect.has(Feature.UTF_LITERALS) ? "[LuU]" : "L";
    String string = (dialect.has(Feature.UTF_LITERALS) ? "(" + prefix + "|u8)" : prefix) + "?\"";
    String character = (dialect.has(Feature.UTF8_CHARS) ? "(" + prefix + "|u8)" : prefix) + "?'";
    add(Kind.STRING, string + inside('"') + "*\"");
    add(Kind.UNCLOSED_STRING, string + inside('"') + "*\\\\?");
    if (dialect.has(Feature.RAW_STRINGS)) {
      add(RAW_OPENING, "([LuU]|u8)?R\"");
    }
    add(Kind.CHARACTER, character + inside('\'') + "+'");
    add(Kind.EMPTY_CHAR, character + "'");
    add(Kind.UNCLOSED_CHAR, character + inside('\'') + "*\\\\?");
  }

  private static String inside(char quote) {
    return "([^" + quote + "\\\\" + LINE_END + "]|\\\\[^" + LINE_END + "])";
  }

  private void add(Kind kind, String expression) {
    if (dialect.has(kind)) {
      add(kind.name().toLowerCase(Locale.ROOT), expression);
    }
  }

  private void add(String name, String expression) {
    rules.add(new Rule(name, Regex.parse(expression, Syntax.USUAL)));
  }
}
