package dev.clex.classroom.automata.reading;

import dev.clex.classroom.automata.reading.AutomatonText.Span;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what a Chinese keyboard, Markdown and TeX add to a line of a grammar or table. Markup
 * turns into blanks, so that each index still points at what was typed.
 */
final class PastedText {
  private static final String TWINS = "〈〉⟨⟩\u2329\u232A《》‘’“”丨";
  private static final String ASCII = "<><><><>''\"\"|";

  /** A mark with an ASCII twin in group 1, or else text in which every mark means itself. */
  private static final Pattern WIDE =
      Pattern.compile("'\\S'|\"\\S\"|\\\\\\S|\\[[^\\[\\]\\s]++]|([！-～" + TWINS + "&&[^，；]])");

  private static final Map<String, String> TEX =
      Map.of(
          "to", "→",
          "rightarrow", "→",
          "mid", "|",
          "delta", "δ",
          "emptyset", "∅",
          "varnothing", "∅");

  private static final Pattern COMMAND =
      Pattern.compile("\\\\(" + String.join("|", TEX.keySet()) + ")(?![a-z])");

  /** A command or a subscript tells {@code $q_0$} from the terminals of {@code S -> $A | b$}. */
  private static final Pattern FORMULA =
      Pattern.compile("\\$(?=[^$]*?(?:\\\\[a-z]{2}|\\w_[\\w{]))(\\S[^$]*+)(?<=\\S)\\$");

  private static final Pattern BOLD =
      Pattern.compile("\\*\\*(?!\\*)([^|\\s][^|]{0,200}?)\\*\\*(?!\\*)");
  private static final Pattern ITALIC = Pattern.compile("(?<!\\\\)\\*(\\w++)\\*");
  private static final Pattern CODE = Pattern.compile("`([^`|]++)`");
  private static final Pattern ESCAPED_STAR = Pattern.compile("\\\\(\\*)");

  private PastedText() {}

  static String plain(String line) {
    String narrow = WIDE.matcher(line).replaceAll(PastedText::narrow);
    return COMMAND
        .matcher(unwrap(FORMULA, narrow))
        .replaceAll(command -> " ".repeat(command.group(1).length()) + TEX.get(command.group(1)));
  }

  /** Strips a row with bars of its markup. The stars of {@code **q0**} do not make q0 accept. */
  static Span withoutMarkdown(Span row) {
    String plain = unwrap(ESCAPED_STAR, unwrap(CODE, unwrap(ITALIC, unwrap(BOLD, row.text()))));
    return row.text().contains("|") ? new Span(plain, row.start()) : row;
  }

  private static String narrow(MatchResult found) {
    String text = found.group();
    if (found.group(1) != null) {
      int twin = TWINS.indexOf(text);
      text = Character.toString(twin < 0 ? text.charAt(0) - '！' + '!' : ASCII.charAt(twin));
    }
    return Matcher.quoteReplacement(text);
  }

  /** Blanks out all of each match but its group 1. */
  private static String unwrap(Pattern markup, String line) {
    return markup
        .matcher(line)
        .replaceAll(
            found ->
                " ".repeat(found.start(1) - found.start())
                    + Matcher.quoteReplacement(found.group(1))
                    + " ".repeat(found.end() - found.end(1)));
  }
}
