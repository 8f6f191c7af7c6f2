package dev.clex.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jflex.core.Action;
import jflex.core.LexParse;
import jflex.core.LexScan;
import jflex.core.NFA;
import jflex.core.OptionUtils;
import jflex.core.unicode.CharClassInterval;
import jflex.dfa.DFA;
import jflex.dfa.DfaFactory;
import jflex.l10n.ErrorMessages;
import jflex.logging.Out;
import jflex.option.Options;

/**
 * Runs after JFlex, straight from this source file. It fails the build for a rule that cannot work,
 * where JFlex only warns or says nothing. Then it writes down the text of each action, so that the
 * accelerator can tell which ones plainly return a token without running any.
 */
public final class FlexStep {
  /** An action in the generated {@code yylex()}, with any code for its look-ahead. */
  private static final Pattern ACTION =
      Pattern.compile("(?s)\\n +case (\\d+):\\R(.*?)\\R +// fall through\\R +case \\d+: break;");

  private static final Pattern PLAIN = Pattern.compile("\\{(?:return([\\w.()]+);)?}");

  private FlexStep() {}

  /** Takes {@code c.flex}, and the folder of JFlex's output. */
  public static void main(String[] arguments) throws Exception {
    List<String> mistakes = run(Path.of(arguments[0]), Path.of(arguments[1]));
    for (String mistake : mistakes) {
      System.err.println(arguments[0] + ": " + mistake);
    }
    System.exit(mistakes.isEmpty() ? 0 : 1);
  }

  /** Does the step, and returns what is wrong with the specification. */
  public static List<String> run(Path flex, Path generated) throws Exception {
    ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    OptionUtils.setDefaultOptions();
    Options.verbose = false;
    Options.progress = false;
    Options.encoding = UTF_8;
    Options.suppress(ErrorMessages.MACRO_UNUSED);
    Out.setOutputStream(warnings);
    try (Reader in = Files.newBufferedReader(flex)) {
      LexScan specification = new LexScan(in);
      specification.setFile(flex.toFile());
      LexParse parser = new LexParse(specification);
      DFA dfa = DfaFactory.createFromNfa((NFA) parser.parse().value);

      List<String> mistakes = new ArrayList<>();
      if (warnings.size() > 0) {
        mistakes.add("a rule cannot work.\n" + warnings.toString(Charset.defaultCharset()).strip());
      }
      String java = Files.readString(generated.resolve("dev/clex/jflex/CScanner.java"));
      List<String> actions = actions(java);
      String code = withoutComments(String.join("\n", actions) + specification.classCode());
      mistakes.addAll(hidden(dfa, parser, Files.readAllLines(flex)));
      mistakes.addAll(uncounted(code, specification));
      mistakes.addAll(unmatched(dfa, specification));
      boolean counts =
          specification.lineCount() || specification.columnCount() || specification.charCount();
      write(generated.resolve("dev/clex/engine/jflex/JflexFacts.java"), actions, counts);
      return mistakes;
    }
  }

  private static List<String> actions(String java) {
    List<String> actions = new ArrayList<>();
    Matcher action = ACTION.matcher(java);
    action.region(java.indexOf("switch (zzAction < 0"), java.length());
    while (action.find() && Integer.parseInt(action.group(1)) == actions.size() + 1) {
      actions.add(action.group(2));
    }
    return actions;
  }

  private static String withoutComments(String code) {
    return code.replaceAll("(?s)/\\*.*?\\*/|//[^\\r\\n]*", " ");
  }

  /** JFlex's own warning misses a rule whose action has the same text as another's. */
  private static List<String> hidden(DFA dfa, LexParse parser, List<String> lines) {
    Set<Integer> used = new HashSet<>();
    for (int state = 0; state < dfa.numStates(); state++) {
      if (dfa.action(state) != null) {
        used.add(dfa.action(state).priority);
      }
    }
    List<String> mistakes = new ArrayList<>();
    for (Action action : parser.scanner.actions()) {
      int line = action.priority; // JFlex ranks the rules by their lines.
      if (used.add(line) && !parser.getEOFActions().isEOFAction(action)) {
        mistakes.add(
            "the rule in line %d can never match, because one above it takes all its texts:%n%s"
                .formatted(line, line <= lines.size() ? lines.get(line - 1) : action.content));
      }
    }
    return mistakes;
  }

  /** Without its option, JFlex leaves a counter at 0. */
  private static List<String> uncounted(String code, LexScan specification) {
    Map<String, Boolean> counted =
        Map.of(
            "line", specification.lineCount(),
            "column", specification.columnCount(),
            "char", specification.charCount());
    return counted.keySet().stream()
        .filter(name -> !counted.getOrDefault(name, false))
        .filter(name -> Pattern.compile("\\byy" + name + "\\b(?! =[^=])").matcher(code).find())
        .sorted()
        .map(name -> "yy" + name + " is always 0. Add the line %" + name + " after the first %%.")
        .toList();
  }

  /** A scanner throws at a character that no rule matches by itself. */
  private static List<String> unmatched(DFA dfa, LexScan specification) {
    List<String> mistakes = new ArrayList<>();
    for (String name : new TreeSet<>(specification.stateNames())) {
      int start = dfa.entryState(2 * specification.getStateNumber(name));
      for (CharClassInterval range : specification.getCharClasses().getIntervals()) {
        int next = dfa.table(start, range.charClass);
        int example = range.start;
        boolean surrogate = range.start >= 0xD800 && range.end <= 0xDFFF;
        if (!surrogate && !name.equals("HEADER") && (next == DFA.NO_TARGET || !dfa.isFinal(next))) {
          mistakes.add(
              "in state %s no rule matches a lone U+%04X %s. Add a last rule for [^]."
                  .formatted(name, example, Character.getName(example)));
          break;
        }
      }
    }
    return mistakes;
  }

  private static void write(Path file, List<String> actions, boolean counts) throws IOException {
    StringBuilder list = new StringBuilder();
    for (String action : actions) {
      Matcher plain = PLAIN.matcher(withoutComments(action).replaceAll("\\s", ""));
      String returned = plain.matches() ? Objects.toString(plain.group(1), "") : "?";
      list.append("    \"").append(returned).append("\",\n");
    }
    String source =
        """
        // Generated from c.flex by FlexStep.
        package dev.clex.engine.jflex;

        final class JflexFacts {
          /** What action 1, 2, ... returns: "" for nothing, and "?" if it does anything else. */
          static final String[] RETURNED = {
        %s  };

          /** Whether the specification has %%line, %%column or %%char. */
          static final boolean COUNTS = %s;

          private JflexFacts() {}
        }
        """
            .formatted(list, counts);
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }
}
