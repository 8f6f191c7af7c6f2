package dev.clex.check;

import dev.clex.source.Bytes;
import dev.clex.source.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks in a header for a line that no C has, and that is plainly assembler, C++ or Objective-C. It
 * must be given only code that is surely compiled: {@code #ifdef __cplusplus} proves nothing.
 */
final class OtherLanguages {
  /** The first words of a line decide. */
  private static final int WORDS = 4;

  private static final String ASSEMBLER = "assembler";
  private static final Set<String> GNU_DIRECTIVES =
      Set.of("macro", "globl", "global", "equ", "set", "irp", "irpc", "rept", "extern", "type");
  private static final Set<String> OBJECTIVE =
      Set.of("interface", "implementation", "protocol", "class", "import");

  private final Source source;
  private final String[] words = new String[WORDS];
  private final boolean[] names = new boolean[WORDS];
  private int count;
  private int lineStart;
  private boolean sawMacro;

  /** The language, once there is evidence, and the offset of its line. */
  @Nullable String language;

  int evidence;

  OtherLanguages(Source source) {
    this.source = source;
    Arrays.fill(words, "");
  }

  void accept(Kind kind, int start, int end, boolean firstOnLine) {
    if (firstOnLine) {
      endLine();
      lineStart = start;
    }
    if (count < WORDS && language == null) {
      names[count] = kind == Kind.IDENTIFIER || kind.category() == Category.KEYWORD;
      words[count++] = source.string(start, end);
    }
  }

  void endLine() {
    if (language == null) {
      language = isAssembler() ? ASSEMBLER : isCpp() ? "C++" : isObjective() ? "Objective-C" : null;
      evidence = lineStart;
    }
    count = 0;
    Arrays.fill(words, "");
    Arrays.fill(names, false);
  }

  private boolean isAssembler() {
    int dot = words[0].equals(".") ? 1 : 0;
    boolean endsMacro =
        (words[dot].equalsIgnoreCase("endm") || words[dot].equalsIgnoreCase("endmacro"))
            && (words[dot + 1].isEmpty() || words[dot + 1].equals(";"));
    for (String word : words) {
      sawMacro |= word.equalsIgnoreCase("macro");
    }
    return (dot == 1 && names[2] && GNU_DIRECTIVES.contains(words[1].toLowerCase(Locale.ROOT)))
        || (endsMacro && sawMacro)
        || (names[0] && words[1].equalsIgnoreCase("equ") && isOperand(2));
  }

  private boolean isOperand(int index) {
    return names[index] || (!words[index].isEmpty() && Bytes.digit(words[index].charAt(0)) < 10);
  }

  private boolean isCpp() {
    boolean opensBody = words[2].equals("{") || words[2].isEmpty();
    return switch (words[0]) {
      case "namespace" ->
          words[1].equals("{") || (names[1] && (opensBody || words[2].startsWith(":")));
      case "class" -> names[1] && (opensBody || words[2].equals(":") || words[2].equals("final"));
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

  private boolean isObjective() {
    return words[0].equals("@") && OBJECTIVE.contains(words[1]) && names[2];
  }
}
