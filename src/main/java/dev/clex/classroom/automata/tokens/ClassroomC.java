package dev.clex.classroom.automata.tokens;

import static dev.clex.fault.FaultCode.BAD_DIGIT;
import static dev.clex.fault.FaultCode.BAD_ESCAPE;
import static dev.clex.fault.FaultCode.BAD_EXPONENT;
import static dev.clex.fault.FaultCode.BAD_NUMBER;
import static dev.clex.fault.FaultCode.BAD_SUFFIX;
import static dev.clex.fault.FaultCode.EMPTY_CHAR;
import static dev.clex.fault.FaultCode.MULTI_CHAR;
import static dev.clex.fault.FaultCode.UNCLOSED_CHAR;
import static dev.clex.fault.FaultCode.UNCLOSED_STRING;
import static dev.clex.fault.FaultCode.UNKNOWN_ESCAPE;

import dev.clex.core.language.PatternCompiler;
import dev.clex.core.text.DialectSpellings;
import dev.clex.core.text.UnicodeIdentifiers;
import dev.clex.fault.FaultCode;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * C's well-formed tokens and the faults of the malformed, as rules that a student can read. They
 * judge a token's form and not its value: {@code '\777'} passes.
 */
final class ClassroomC {
  /** What cannot follow a number. */
  private static final String GLUED = "({letter}|{digit}|[_.])";

  private final TokenRules rules;
  private final Dialect dialect;
  private final Function<Kind, String> names;

  /** Takes what each kind is called. DECIMAL stands for all integers. */
  ClassroomC(TokenRules rules, Dialect dialect, Function<Kind, String> names) {
    this.rules = rules;
    this.dialect = dialect.has(Feature.C23_SUFFIXES) ? Dialect.LAB : dialect;
    this.names = names;
    rules.letters = dialect.has(Feature.UNICODE_NAMES) ? UnicodeIdentifiers.of(dialect) : null;
  }

  /** Adds those of C's operators, delimiters and comments whose spelling is wanted. */
  void marks(Predicate<String> wanted) {
    for (Kind kind : Kind.values()) {
      for (String text : kind.spellings()) {
        if (kind.category() != Category.KEYWORD
            && DialectSpellings.has(dialect, kind, text)
            && wanted.test(text)) {
          rules.spelling(text, PatternCompiler.literal(text), kind.category(), names.apply(kind));
        }
      }
    }
    if (wanted.test("/*")) {
      rules.comment("/*", "*/", names.apply(Kind.BLOCK_COMMENT), /* ignoreCase= */ false);
    }
    if (wanted.test("//") && dialect.has(Feature.LINE_COMMENTS)) {
      rules.comment("//", "", names.apply(Kind.LINE_COMMENT), /* ignoreCase= */ false);
    }
  }

  /** Adds names, numbers, characters and strings. */
  void patterns() {
    rules
        .first
        .of("identifier")
        .token(names.apply(Kind.IDENTIFIER) + " or keyword", "({letter}|_)({letter}|{digit}|_)*");
    integers();
    floats();
    rules.panels.put("1.", "fraction");
    rules.panels.put("1e", "exponent");
    rules.panels.put("0b", "binary");
    rules.panels.put("0x", "hexadecimal");
    suffixes();
    characters();
    strings();
  }

  private void integers() {
    Part start = rules.first.of("integer", "number");
    start
        .continueIn("integer suffix", "0|[1-9]{digit}*|0{octal-digit}+|0[xX]{hex-digit}+")
        .error(BAD_DIGIT, "0{octal-digit}*[89]{digit}*")
        .error(BAD_NUMBER, "0[xX]");
    if (dialect.has(Feature.BINARY_NUMBERS)) {
      start
          .continueIn("integer suffix", "0[bB][01]+")
          .error(BAD_DIGIT, "0[bB][01]*[2-9]")
          .error(BAD_NUMBER, "0[bB]|0[bB][01]+\\.");
    }
  }

  private void floats() {
    String fraction = "({digit}+\\.{digit}*|\\.{digit}+)";
    String toExponent = "(" + fraction + "|{digit}+)[eE]";
    Part start = rules.first.of("floating", "number");
    if (dialect.has(Feature.HEX_FLOATS)) {
      String hexFraction = "0[xX]({hex-digit}+\\.{hex-digit}*|\\.{hex-digit}+)";
      toExponent = "(" + toExponent + "|(" + hexFraction + "|0[xX]{hex-digit}+)[pP])";
      start.error(BAD_EXPONENT, hexFraction).error(BAD_NUMBER, "0[xX]\\.|" + hexFraction + "\\.");
    }
    String whole = "(" + fraction + "|" + toExponent + "[+-]?{digit}+)";
    start
        .continueIn("floating suffix", whole)
        .error(BAD_EXPONENT, toExponent + "[+-]?")
        .error(BAD_NUMBER, whole + "\\.");
  }

  private void suffixes() {
    String longs = dialect.has(Feature.LONG_LONG) ? "(l|L|ll|LL)" : "[lL]";
    String integer = "[uU]" + longs + "?|" + longs + "[uU]?";
    rules.part("integer suffix").inPanel().continueIn("end of integer", "(" + integer + ")?");
    rules.part("end of integer").token(names.apply(Kind.DECIMAL), "").error(BAD_SUFFIX, GLUED);
    rules.part("floating suffix").inPanel().continueIn("end of floating", "[fFlL]?");
    rules.part("end of floating").token(names.apply(Kind.FLOATING), "").error(BAD_SUFFIX, GLUED);
    // No token begins with a suffix: this part is the diagram of that name.
    rules.part("suffix").continueIn("end of suffix", integer + "|[fF]");
    rules.part("end of suffix").token("suffix", "").error(BAD_SUFFIX, GLUED);
  }

  private void characters() {
    rules
        .first
        .of("char")
        .continueIn("character", "'")
        .continueIn("wide character", prefix() + "'");
    rules
        .part("wide character")
        .continueIn("closing quote", "{non-ASCII}")
        .continueIn("character", "");
    rules
        .part("character")
        .continueIn("escape in a character", "\\\\")
        .error(EMPTY_CHAR, "'")
        .continueIn("more characters", "{non-ASCII}")
        .continueIn("closing quote", "[^\\r\\n]")
        .otherwise(UNCLOSED_CHAR);
    rules
        .part("closing quote")
        .token(names.apply(Kind.CHARACTER), "'")
        .continueIn("more characters", "");
    rules
        .part("more characters")
        .inPanel()
        .error(MULTI_CHAR, "([^'\\\\\\r\\n]|\\\\[^\\r\\n])*'")
        .otherwise(UNCLOSED_CHAR);
    escapes("escape in a character", "closing quote", UNCLOSED_CHAR);
  }

  private void strings() {
    String prefix = dialect.has(Feature.UTF_LITERALS) ? "(" + prefix() + "|u8)" : prefix();
    rules.first.of("string").continueIn("string", prefix + "?\"");
    rules
        .part("string")
        .token(names.apply(Kind.STRING), "\"")
        .continueIn("escape", "\\\\")
        .continueIn("string", "[^\\r\\n]")
        .otherwise(UNCLOSED_STRING);
    escapes("escape", "string", UNCLOSED_STRING);
  }

  /** Adds the part for what follows a backslash. */
  private void escapes(String name, String next, FaultCode unclosed) {
    Part escape = rules.part(name).inPanel().otherwise(unclosed);
    escape
        .continueIn(next, "{simple-escape}|{octal-digit}{1,3}|x{hex-digit}+")
        .error(BAD_ESCAPE, "x");
    if (dialect.has(Feature.UNICODE_NAMES)) {
      escape
          .continueIn(next, "u{hex-digit}{4}|U{hex-digit}{8}")
          .error(BAD_ESCAPE, "u{hex-digit}{0,3}|U{hex-digit}{0,7}");
    }
    escape.error(UNKNOWN_ESCAPE, "[^\\r\\n]");
  }

  private String prefix() {
    return dialect.has(Feature.UTF_LITERALS) ? "[LuU]" : "L";
  }
}
