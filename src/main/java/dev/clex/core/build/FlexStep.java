package dev.clex.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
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
import org.jspecify.annotations.Nullable;

/**
 * Runs after JFlex, straight from this source file. It fails the build for a rule that cannot work,
 * where JFlex only warns or says nothing. Then it writes down the text of each action, so that the
 * accelerator can tell which ones plainly return a token without running any.
 */
public final class FlexStep {
  /** An action in the generated {@code yylex()}, with any code for its look-ahead. */
  private static final Pattern ACTION =
      Pattern.compile("(?s)\\n +case (\\d+):\\R(.*?)\\R +// fall through\\R +case \\d+: break;");

  /** What {@code plumbing.inc} has for the driver: its methods {@code zz...}, and two calls. */
  private static final Pattern PLUMBING =
      Pattern.compile("(?s)protected \\w+ zz\\w+\\(.*?}|zzChoose|zzNextSymbol\\(zzReader");

  private static final Pattern PLAIN = Pattern.compile("\\{(?:return([\\w.()]+);)?}");

  private static final Pattern NO_WORD =
      Pattern.compile(
          "return((literal\\()?Kind\\.(\\w*(STRING|_CHAR|COMMENT|HEADER\\w*)|CHARACTER|STRAY)\\)?"
              + "|(lineComment|wideName|otherNumber|rawString|keyword|operator|limit)\\(\\));");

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
      Path scanner = generated.resolve("dev/clex/jflex/CScanner.java");
      String java = Files.readString(scanner);
      List<String> actions = actions(java);
      String code = withoutComments(String.join("\n", actions) + specification.classCode());
      mistakes.addAll(hidden(dfa, parser, Files.readAllLines(flex)));
      mistakes.addAll(uncounted(code, specification));
      mistakes.addAll(misused(code, dfa, parser));
      mistakes.addAll(unmatched(dfa, specification));
      update(
          generated.resolve("dev/clex/core/engine/jflex/JflexFacts.java"),
          facts(actions, dfa, specification));
      update(scanner, java.replace("boolean analysed = false;", "boolean analysed = true;"));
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

  /** Finds what is right in other scanners, and would go wrong in this one. */
  private static List<String> misused(String code, DFA dfa, LexParse parser) {
    LexScan specification = parser.scanner;
    List<String> mistakes = new ArrayList<>();
    if (specification.cupCompatible()) {
      mistakes.add("delete %cup: CScanner has its next_token(), and an action returns a Kind.");
    }
    for (Action action : specification.actions()) {
      if (parser.getEOFActions().isEOFAction(action) && !does(action, "return|throw|yybegin")) {
        mistakes.add("the action for <<EOF>> would run for ever. End it with 'return null;'.");
      }
    }
    for (char c = ' '; c <= '~'; c++) {
      int next = dfa.table(dfa.entryState(0), specification.getCharClasses().getClassCode(c));
      if (c != '$' && next != DFA.NO_TARGET && does(dfa.action(next), "wideName")) {
        mistakes.add("WIDE cannot take " + c + ". To allow it in names, add it to LETTER.");
      }
    }
    BitSet initial = reached(dfa, List.of(dfa.entryState(0), dfa.entryState(1)));
    Set<Integer> shared = new HashSet<>();
    initial.stream().filter(dfa::isFinal).forEach(state -> shared.add(dfa.action(state).priority));
    for (String name : new TreeSet<>(specification.stateNames())) {
      boolean enteredSilently = false;
      for (Action action : specification.actions()) {
        enteredSilently |= does(action, "yybegin\\s*\\(\\s*" + name) && !does(action, "return");
      }
      boolean endsToken =
          reached(dfa, List.of(dfa.entryState(2 * specification.getStateNumber(name)))).stream()
              .mapToObj(dfa::action)
              .anyMatch(action -> does(action, "return") && !shared.contains(action.priority));
      if (enteredSilently && endsToken && !code.contains("startToken")) {
        mistakes.add(
            "a token from state %s would be only its last match. Call startToken() beside yybegin(%s)."
                .formatted(name, name));
      }
    }
    return mistakes;
  }

  private static boolean does(@Nullable Action action, String words) {
    return action != null
        && Pattern.compile("\\b(" + words + ")\\b").matcher(withoutComments(action.content)).find();
  }

  /** Returns the given states, and all that they lead to. */
  private static BitSet reached(DFA dfa, List<Integer> from) {
    BitSet reached = new BitSet();
    for (Deque<Integer> work = new ArrayDeque<>(from); !work.isEmpty(); ) {
      int state = work.pop();
      if (state != DFA.NO_TARGET && !reached.get(state)) {
        reached.set(state);
        IntStream.range(0, dfa.numInput()).forEach(column -> work.push(dfa.table(state, column)));
      }
    }
    return reached;
  }

  /** Tells whether no name or number can hold a character that a listing escapes. */
  private static boolean hasPlainWords(DFA dfa, LexScan specification) {
    List<Integer> after = new ArrayList<>();
    for (CharClassInterval range : specification.getCharClasses().getIntervals()) {
      if (range.start < ' ' || range.end > '~' || range.contains('"') || range.contains('\\')) {
        IntStream.range(0, dfa.numStates())
            .forEach(state -> after.add(dfa.table(state, range.charClass)));
      }
    }
    boolean joinsMatches =
        StreamSupport.stream(specification.actions().spliterator(), false)
            .anyMatch(action -> does(action, "startToken"));
    return !joinsMatches
        && reached(dfa, after).stream()
            .mapToObj(dfa::action)
            .filter(action -> does(action, "return"))
            .allMatch(
                action ->
                    NO_WORD
                        .matcher(withoutComments(action.content).replaceAll("\\s", ""))
                        .matches());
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

  /** Returns the texts that alone lead to the state of a keyword or punctuator, as Java strings. */
  private static String spellings(DFA dfa, LexScan specification) {
    Map<Integer, Integer> ways = new HashMap<>();
    List<CharClassInterval> ranges = List.of(specification.getCharClasses().getIntervals());
    reached(dfa, List.of(dfa.entryState(0))).stream()
        .forEach(
            state ->
                ranges.forEach(
                    range ->
                        ways.merge(
                            dfa.table(state, range.charClass),
                            range.end > range.start ? 2 : 1,
                            Integer::sum)));
    StringJoiner strings = new StringJoiner(", ");
    Deque<Map.Entry<Integer, String>> work =
        new ArrayDeque<>(List.of(Map.entry(dfa.entryState(0), "")));
    while (!work.isEmpty() && !ways.containsKey(dfa.entryState(0))) {
      Map.Entry<Integer, String> path = work.pop();
      if (does(dfa.action(path.getKey()), "keyword|operator|limit")) {
        strings.add('"' + path.getValue() + '"');
      }
      for (CharClassInterval range : ranges) {
        int next = dfa.table(path.getKey(), range.charClass);
        if (next != DFA.NO_TARGET && ways.getOrDefault(next, 0) == 1 && range.start < 0x80) {
          work.add(Map.entry(next, path.getValue() + "\\%03o".formatted(range.start)));
        }
      }
    }
    return strings.toString();
  }

  private static String facts(List<String> actions, DFA dfa, LexScan specification) {
    StringBuilder list = new StringBuilder();
    for (String action : actions) {
      Matcher plain = PLAIN.matcher(withoutComments(action).replaceAll("\\s", ""));
      String returned = plain.matches() ? Objects.toString(plain.group(1), "") : "?";
      list.append("    \"").append(returned).append("\",\n");
    }
    return """
        // Generated from c.flex by FlexStep.
        package dev.clex.core.engine.jflex;

        /** None of these is a constant, so no other class keeps an old value. */
        final class JflexFacts {
          /** What action 1, 2, ... returns: "" for nothing, and "?" if it does anything else. */
          static final String[] RETURNED = {
        %s  };

          /** Whether the specification has %%line, %%column or %%char. */
          static final boolean COUNTS = Boolean.parseBoolean("%s");

          /** Whether code between %%{ and %%} uses yytext(), yybegin() or their kin. */
          static final boolean SHOWS_STATE = Boolean.parseBoolean("%s");

          /** Whether no name or number can hold a quote, a backslash or a control character. */
          static final boolean PLAIN_WORDS = Boolean.parseBoolean("%s");

          /** The size of the automaton, unminimised. */
          static final int STATES = Integer.parseInt("%s");

          /** The keywords and punctuators that each end in a state which no other text leads to. */
          static final String[] SPELLINGS = {%s};

          private JflexFacts() {}
        }
        """
        .formatted(
            list,
            specification.lineCount() || specification.columnCount() || specification.charCount(),
            showsState(specification.classCode()),
            hasPlainWords(dfa, specification),
            dfa.numStates(),
            spellings(dfa, specification));
  }

  /** Tells whether the user's part of the class's code names a member of JFlex's. */
  private static boolean showsState(String classCode) {
    return PLUMBING.matcher(classCode).replaceAll("").matches("(?s).*\\b(yy|zz).*");
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static void update(Path file, String source) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }
}
