package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks in a header for a line that no C has, and that is plainly assembler, C++ or Objective-C.
 * Give the detector only code that is surely compiled: {@code #ifdef __cplusplus} proves nothing.
 */
final class ForeignHeaderDetector {
  /** The first words of a line decide. */
  private static final int WORDS = 4;

  private static final Set<String> GNU_DIRECTIVES =
      Set.of(
          "macro", "globl", "global", "equ", "set", "irp", "irpc", "rept", "extern", "type",
          "align", "balign", "section", "org", "reg", "equiv", "def", "ref");
  private static final Set<String> DEFINING = Set.of("equ", "data", "bit", "xdata", "set");
  private static final Set<String> OBJECTIVE =
      Set.of("interface", "implementation", "protocol", "class", "import", "property");

  private final Source source;
  private final String[] words = new String[WORDS];
  private final boolean[] names = new boolean[WORDS];
  private int count;
  private int lineStart;
  private boolean sawMacro;

  /** Whether the line before was {@code class C} or {@code namespace n} alone. */
  private boolean afterHead;

  private int afterAt = -1;
  private boolean objective;

  /** Whether the header has an {@code #import}. */
  private boolean imports;

  /** The tokens of this line after its first semicolon, or -1 before that. */
  private int afterSemicolon = -1;

  /** Whether a name has followed the last semicolon of this line. */
  private boolean endsInText;

  /** The offset of the first line that has text after a semicolon, or -1. */
  private int semicolonComment = -1;

  /** Whether some line ends at its first semicolon, begins with a keyword, or has a brace. */
  private boolean looksLikeC;

  /** The language, once there is evidence, and the offset of its line. */
  @Nullable String language;

  int evidence;

  ForeignHeaderDetector(Source source) {
    this.source = source;
    Arrays.fill(words, "");
  }

  /** Takes a token of compiled code, or the name of any directive. */
  void accept(Kind kind, int start, int end, boolean firstOnLine) {
    if (kind == Kind.DIRECTIVE) {
      imports |= Bytes.spells(source.text(), start, end, "import");
      return;
    } else if (firstOnLine) {
      endLine();
      lineStart = start;
    }
    if (afterSemicolon >= 0 || kind == Kind.SEMICOLON) {
      afterSemicolon++;
      endsInText = kind != Kind.SEMICOLON && (endsInText || kind == Kind.IDENTIFIER);
    } else {
      looksLikeC |= kind == Kind.LEFT_BRACE || (firstOnLine && beginsDeclaration(kind));
    }
    if (start == afterAt) {
      objective |= kind == Kind.STRING ? imports : OBJECTIVE.contains(source.string(start, end));
    }

    afterAt = source.text()[start] == '@' ? end : -1;
    if (count < WORDS && language == null) {
      names[count] = kind == Kind.IDENTIFIER || kind.category() == Category.KEYWORD;
      words[count++] = source.string(start, end);
    }
  }

  /** Assemblers have {@code if}, {@code else} and {@code extern} too. */
  private static boolean beginsDeclaration(Kind kind) {
    return kind.category() == Category.KEYWORD
        && kind != Kind.IF
        && kind != Kind.ELSE
        && kind != Kind.EXTERN;
  }

  /** Decides at the end. A header with {@code ; comments} and no line of C is assembler. */
  void finish() {
    endLine();
    if (language == null && semicolonComment >= 0 && !looksLikeC) {
      language = "assembler";
      evidence = semicolonComment;
    }
  }

  private void endLine() {
    boolean wholeLine = words[0].equals(";");
    looksLikeC |= !wholeLine && afterSemicolon == 0;
    if (semicolonComment < 0 && (wholeLine ? afterSemicolon > 0 : endsInText)) {
      semicolonComment = lineStart;
    }
    endsInText = false;
    afterSemicolon = -1;
    if (language == null) {
      language = isAssembler() ? "assembler" : isCpp() ? "C++" : objective ? "Objective-C" : null;
      evidence = lineStart;
    }
    afterHead =
        count == 2 && names[1] && (words[0].equals("class") || words[0].equals("namespace"));
    count = 0;
    Arrays.fill(words, "");
    Arrays.fill(names, false);
  }

  /** As in {@code .globl f}, {@code ENDM} after {@code MACRO}, or {@code P0 DATA 080H}. */
  private boolean isAssembler() {
    int dot = words[0].equals(".") ? 1 : 0;
    boolean endsMacro =
        (words[dot].equalsIgnoreCase("endm") || words[dot].equalsIgnoreCase("endmacro"))
            && (words[dot + 1].isEmpty() || words[dot + 1].equals(";"));
    for (String word : words) {
      sawMacro |= word.equalsIgnoreCase("macro");
    }
    return (dot == 1 && isOperand(2) && GNU_DIRECTIVES.contains(words[1].toLowerCase(Locale.ROOT)))
        || (endsMacro && sawMacro)
        || (names[0]
            && DEFINING.contains(words[1].toLowerCase(Locale.ROOT))
            && isOperand(2)
            && (!names[2] || words[1].equalsIgnoreCase("equ")));
  }

  private boolean isOperand(int index) {
    return names[index] || (!words[index].isEmpty() && Bytes.digit(words[index].charAt(0)) < 10);
  }

  private boolean isCpp() {
    if (afterHead && (words[0].equals("{") || words[0].equals(":"))) {
      return true;
    }
    return switch (words[0]) {
      case "namespace" -> words[1].equals("{") || (names[1] && words[2].matches("\\{|::"));
      case "class" -> names[1] && words[names[2] ? 3 : 2].matches("[{:]");
      case "public", "private", "protected" -> count == 2 && words[1].equals(":");
      case "template" ->
          words[1].equals("<") && (words[2].matches("typename|class|>") || (names[2] && names[3]));
      case "using" -> words[1].equals("namespace") || words[1].equals("std");
      case "extern" -> words[1].equals("\"C\"") || words[1].equals("\"C++\"");
      default -> isStd(0) || isStd(1) || isStd(2);
    };
  }

  private boolean isStd(int index) {
    return words[index].equals("std") && words[index + 1].equals("::");
  }
}
