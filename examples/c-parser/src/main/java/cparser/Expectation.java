package cparser;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Puts the terminals that could come next into a few words, such as "an expression or ')'". */
final class Expectation {
  /** What is worth naming, in this order. Operators and extensions would only hide it. */
  private static final List<Map.Entry<Integer, String>> PUNCTUATION =
      List.of(
          Map.entry(Terminals.ASSIGN, "'='"),
          Map.entry(Terminals.COMMA, "','"),
          Map.entry(Terminals.COLON, "':'"),
          Map.entry(Terminals.SEMICOLON, "';'"),
          Map.entry(Terminals.RPAREN, "')'"),
          Map.entry(Terminals.RBRACKET, "']'"),
          Map.entry(Terminals.LBRACE, "'{'"),
          Map.entry(Terminals.RBRACE, "'}'"));

  private Expectation() {}

  static String of(BitSet next) {
    if (next.get(Terminals.ASSIGN) && next.get(Terminals.LBRACE) && next.get(Terminals.ASM)) {
      // The end of a first declarator. Old-style parameter declarations are too rare to suggest.
      return "'=', ',', ';' or a function body";
    }
    boolean statement = next.get(Terminals.RETURN);
    boolean expression = next.get(Terminals.CONSTANT);
    boolean declaration = next.get(Terminals.STATIC_ASSERT);
    boolean type = next.get(Terminals.STRUCT) && !declaration;
    boolean afterOperand = next.get(Terminals.SLASH);

    List<String> words = new ArrayList<>();
    add(words, declaration, "a declaration");
    add(words, statement, "a statement");
    add(words, type, "a type");
    add(words, expression && !statement, "an expression");
    add(words, next.get(Terminals.IDENTIFIER) && !expression && !declaration, "a name");
    add(words, next.get(Terminals.STRING_LITERAL) && !expression, "a string");
    add(words, next.get(Terminals.WHILE) && !statement, "'while'");
    add(words, next.get(Terminals.DEFAULT) && !statement, "'default'");
    for (Map.Entry<Integer, String> mark : PUNCTUATION) {
      int terminal = mark.getKey();
      boolean implied =
          (terminal == Terminals.ASSIGN && afterOperand)
              || (terminal == Terminals.SEMICOLON && (statement || declaration))
              || (terminal == Terminals.LBRACE && statement);
      add(words, next.get(terminal) && !implied, mark.getValue());
    }
    add(words, words.isEmpty() && next.get(Terminals.LPAREN), "'('");
    add(words, afterOperand, "an operator");
    return list(words);
  }

  /** Returns what may follow a first declarator that is not an old-style function's. */
  static String after(Declarator declarator) {
    return declarator.isFunction() ? "',', ';' or a function body" : "'=', ',' or ';'";
  }

  private static void add(List<String> words, boolean wanted, String word) {
    if (wanted) {
      words.add(word);
    }
  }

  private static String list(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }
}
