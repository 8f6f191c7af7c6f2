package dev.clex.classroom.cup;

import dev.clex.classroom.cup.ActionReader.SymbolCall;
import dev.clex.classroom.cup.OldLexer.Feed;
import dev.clex.classroom.cup.OldLexer.Form;
import dev.clex.token.Category;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the Java expression that makes a terminal's value from a {@code token}. */
final class TerminalValues {
  /**
   * An expression, and a remark for its line.
   *
   * @param expression {@link ScannerClass#MARK} if the user has to write it
   */
  record Value(String expression, String remark) {}

  static final String TEXT = "token.text()";

  /** The names that mean in the new class what they meant in the old lexer. */
  private static final String PORTABLE =
      "token|new|true|false|null|int|long|float|double|char|boolean|short|byte|java|Object|Math"
          + "|Integer|Long|Float|Double|Character|Boolean|String|Short|Byte|Locale|BigInteger"
          + "|BigDecimal|StringBuilder|StringBuffer";

  /** The collected text and no more, as in {@code text.toString()}. */
  private static final String BUFFER =
      "(new String\\(|String\\.valueOf\\(|\"\" ?\\+ ?)?[\\w.$]+(\\.(toString|intern)\\(\\))*\\)?";

  private static final Map<String, String> NUMBERS =
      Map.of(
          "Integer", ".intValue()",
          "Long", ".longValue()",
          "Float", ".floatValue()",
          "Double", ".doubleValue()",
          "Number", "");

  private TerminalValues() {}

  /**
   * Returns the value that a declared type asks for.
   *
   * @param tokens the spellings that feed the terminal, and classes such as {@code <hex>}
   */
  static Value ofType(String type, Collection<String> tokens) {
    String boxed =
        switch (type) {
          case "int" -> "Integer";
          case "char" -> "Character";
          case "long", "float", "double", "boolean" ->
              Character.toUpperCase(type.charAt(0)) + type.substring(1);
          default -> type;
        };
    Predicate<String> all = regex -> tokens.stream().allMatch(token -> token.matches(regex));
    String expression = ScannerClass.MARK;
    if (boxed.matches("String|CharSequence|Object|")) {
      expression = TEXT;
    } else if (NUMBERS.containsKey(boxed)
        && all.test("<(number|decimal|octal|hex|binary|floating|char|character)>|[0-9]+")) {
      expression = "numberOf(token)" + NUMBERS.get(boxed);
    } else if (boxed.equals("Character") && all.test("<char(acter)?>")) {
      expression = "characterOf(token)";
    } else if (boxed.equals("Character") && all.test(".")) {
      expression = TEXT + ".charAt(0)";
    } else if (boxed.equals("Boolean") && all.test("(?i)true|false")) {
      expression = "java.lang.Boolean.valueOf(" + TEXT + ")";
    }
    boolean marked = expression.equals(ScannerClass.MARK);
    return new Value(expression, marked ? "make the " + type + " from the token" : "");
  }

  /**
   * Returns the value that an old lexer's rules give. Their expression stays if it needs only the
   * text and Java's own classes. The declared type decides for a literal that a state collects, and
   * for a value that is of no consequence. Any other is marked.
   */
  static Value ofRules(String type, List<Feed> feeds, OldLexer lexer) {
    List<String> expressions = feeds.stream().map(TerminalValues::expression).toList();
    String old = expressions.get(feeds.size() - 1);
    for (int i = feeds.size() - 2; i >= 0 && expressions.stream().distinct().count() > 1; i--) {
      String test = test(feeds.get(i), lexer.ignoresCase);
      old = test + " ? (Object) (" + expressions.get(i) + ") : " + old;
    }
    // A project's class may help to make a String, but a value of that class is the user's to make.
    boolean javaType =
        type.matches("(?i)String|Integer|int|Long|Float|Double|Char(acter)?|Boolean");
    List<String> foreign =
        JavaCode.of(old).freeNames().stream()
            .filter(name -> !name.matches(PORTABLE) && !lexer.members.isCallable(name))
            .filter(name -> !name.equals(lexer.actions.symbolClass))
            .filter(name -> !javaType || !Character.isUpperCase(name.charAt(0)))
            .toList();
    Feed first = feeds.get(0);
    boolean collected = first.form().isCollected() && !old.equals("null");
    if (foreign.isEmpty() && !expressions.contains("") && !collected) {
      // An unclosed literal feeds its terminal too, and may be no more than its quote.
      boolean quoted = first.category() == Category.CHAR || first.category() == Category.STRING;
      String lone = old.matches(".*(charAt|Character).*") ? "'?'" : "\"\"";
      boolean cuts = quoted && old.matches(".*(substring|charAt).*");
      return new Value(cuts ? TEXT + ".length() < 2 ? " + lone + " : " + old : old, "");
    }
    List<String> tokens = feeds.stream().flatMap(TerminalValues::tokens).toList();
    boolean ownClass = foreign.stream().anyMatch(name -> Character.isUpperCase(name.charAt(0)));
    boolean character = first.category() == Category.CHAR && old.matches("'.+'|.*charAt.*");
    String expression = ofType(character ? "Character" : type, tokens).expression();
    boolean known =
        (collected && !old.isEmpty())
            ? character || first.form() == Form.WHOLE_LITERAL || old.matches(BUFFER)
            : foreign.isEmpty() && feeds.stream().noneMatch(feed -> isLost(feed, type, lexer));
    if ((ownClass && !javaType) || !known) {
      expression = ScannerClass.MARK;
    } else if (collected && expression.equals(TEXT) && first.form() != Form.WHOLE_LITERAL) {
      expression = first.form() == Form.DECODED_LITERAL ? "stringOf(token)" : "innerOf(token)";
    }
    String was = expressions.contains("") ? known ? "" : first.rule().code().toString() : old;
    return new Value(expression, was.isEmpty() ? "" : "was: " + was);
  }

  /** Tells whether the parser may read a pattern's value that cannot be followed to a Symbol. */
  private static boolean isLost(Feed feed, String type, OldLexer lexer) {
    boolean hidden =
        feed.rule().symbol() == null || (lexer.hasAdapter && expression(feed).isEmpty());
    return hidden && feed.form() != Form.SPELLINGS && !type.isEmpty();
  }

  private static Stream<String> tokens(Feed feed) {
    return feed.form() == Form.SPELLINGS
        ? feed.texts().stream()
        : Stream.of("<" + feed.category() + ">");
  }

  /** Returns the value of a terminal that takes what is no token too, whose value is its text. */
  static Value orText(Value value) {
    String invalid = "token.category() == dev.clex.token.Category.INVALID ? " + TEXT + " : ";
    return value.expression().equals(TEXT)
        ? value
        : new Value(invalid + value.expression(), value.remark());
  }

  /** Returns a rule's expression in terms of the token, or nothing if it is unknown. */
  private static String expression(Feed feed) {
    SymbolCall call = feed.rule().symbol();
    JavaCode code = JavaCode.of(call == null ? "" : call.value().replace("this.yy", "yy"));
    return code.with(
            Map.of(
                "yytext", "token.text",
                "yylength", TEXT + ".length",
                "yycharat", TEXT + ".charAt",
                "yyline", "(token.start().line() - 1)",
                "yycolumn", "(token.start().column() - 1)",
                "yychar", "token.start().offset()"))
        .toString()
        .replaceAll("(?<=[(,] ?|^)\\((token\\.start\\(\\)\\.\\w+\\(\\)) - 1\\) ?\\+ ?1\\b", "$1");
  }

  /** Returns the condition under which a token comes from one of a terminal's several rules. */
  private static String test(Feed feed, boolean ignoresCase) {
    String equals = ignoresCase ? ".equalsIgnoreCase(" : ".equals(";
    String method = feed.form() == Form.SPELLINGS ? equals : ".matches(";
    return feed.texts().stream()
        .map(text -> TEXT + method + ScannerClass.literal(text) + ")")
        .collect(Collectors.joining(" || "));
  }
}
