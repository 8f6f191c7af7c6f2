package dev.clex.automata;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** How TeX spells an expression, which is how it comes from lecture notes and web pages. */
final class TexSpelling {
  /** Each command that stands for a mark. */
  static final Map<String, Character> MARKS =
      byName(
          "ε epsilon varepsilon eps emptystring emptyword lambda Lambda",
          "∅ emptyset varnothing empty phi varphi Phi",
          "| cup bigcup mid vert vee lor",
          "· cdot circ bullet",
          "* ast star",
          "… dots ldots cdots",
          "Σ Sigma sum");

  /** An escape. Its group is the name of a command. */
  static final Pattern COMMAND = Pattern.compile("\\\\(?:([A-Za-z]++)|.)");

  private static final String SIZE = "(?:left|right|[bB]igg?[lr]?|q?quad)(?![A-Za-z])";
  private static final String FONT = "(?:math|text)[a-z]*+\\{";

  /**
   * Matches what only lays a formula out: dollars, sizes, spacing and fonts, and the backslash
   * before a set's brace.
   */
  static final Pattern LAYOUT =
      Pattern.compile(
          ("\\\\[\\\\$~]|(\\$|(?<=[\\w)*}])~++(?=[\\w(\\\\])|\\\\(?:"
                  + SIZE
                  + "|[,;:! ]|(?=[{}])))")
              + ("|(\\\\" + FONT + ")[^{}]*+(})"));

  /** Matches a formula in TeX's brackets, which are the groups and occur nowhere inside it. */
  static final Pattern DELIMITERS =
      Pattern.compile("(?s)^\\s*+(\\\\[(\\[])(?!.*\\1).*(\\\\[)\\]])\\s*+$");

  private static final Pattern IN_DOLLARS = Pattern.compile("(?s)\\s*+\\$.*[^\\\\]\\$\\s*+");
  private static final Pattern RAISED = Pattern.compile("(?<![\\\\\\[])\\^[*+{]");
  private static final Pattern LAYOUT_COMMAND =
      Pattern.compile("\\\\(?:" + SIZE + "|" + FONT + ")");

  private TexSpelling() {}

  /** Tells a formula, where a backslash before a brace or a blank is no escape, from plain text. */
  static boolean isFormula(String text) {
    return IN_DOLLARS.matcher(text).matches()
        || (DELIMITERS.matcher(text).matches() && RAISED.matcher(text).find())
        || COMMAND
            .matcher(text)
            .results()
            .filter(command -> command.group(1) != null)
            .anyMatch(
                command ->
                    MARKS.containsKey(command.group(1))
                        || LAYOUT_COMMAND
                            .matcher(text)
                            .region(command.start(), text.length())
                            .lookingAt());
  }

  private static Map<String, Character> byName(String... rows) {
    Map<String, Character> marks = new HashMap<>();
    for (String row : rows) {
      for (String name : row.substring(2).split(" ", -1)) {
        marks.put(name, row.charAt(0));
      }
    }
    return Map.copyOf(marks);
  }
}
