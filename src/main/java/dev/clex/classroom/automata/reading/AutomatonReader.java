package dev.clex.classroom.automata.reading;

import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.classroom.automata.NfaBuilder;
import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a grammar, a table and a JFLAP file apart, and hands each to its reader. */
public final class AutomatonReader {
  private static final int MAX_LENGTH = 2_000_000;
  private static final Pattern XML =
      Pattern.compile("\\uFEFF?\\s*+<(?:[?!]|structure\\b(?!> *+[-:→]))");

  /** The heading under which a stage is printed. What stands before it is passed over. */
  private static final Pattern PRINTED =
      Pattern.compile(
          "(?m)^(NFA|DFA|Minimal DFA|Mealy table): \\d++ states? \\(.*+\\R|^Diagram of ");

  private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*+\\r?\\n");

  private static final Pattern ARROW = Pattern.compile("\\S ?(?:->|→|::=) ?\\S");
  private static final Pattern TWO_CELLS = Pattern.compile("\\S[\\s,;]++\\S|--");

  private AutomatonReader() {}

  /**
   * Tells whether a text looks like a grammar, a table or a JFLAP file, and not like expressions.
   */
  public static boolean recognises(String text) {
    List<Span> lines = AutomatonText.lines(text, 0, Math.min(text.length(), MAX_LENGTH), false);
    return XML.matcher(text).lookingAt()
        || PRINTED.matcher(text).find()
        || isGrammar(lines)
        || lines.stream().skip(1).anyMatch(line -> TableReader.marksAState(line.text()))
        || (lines.size() > 1 && isTable(text, lines));
  }

  /** Tells whether each line has a tab, as from a spreadsheet, or the lines read as a table. */
  private static boolean isTable(String text, List<Span> lines) {
    if (lines.stream().allMatch(line -> line.text().contains("\t"))) {
      return true;
    }
    try {
      read("", new AutomatonText("", text, EdgeNames.NONE, new ArrayList<>()));
      return lines.stream().skip(1).allMatch(line -> TWO_CELLS.matcher(line.text()).find());
    } catch (AutomatonException noTable) {
      return false;
    }
  }

  static AutomatonStages read(String name, AutomatonText input) {
    String text = input.text;
    if (text.length() > MAX_LENGTH) {
      throw new AutomatonException("the input is over the limit of " + MAX_LENGTH + " characters");
    }
    NfaBuilder nfa = new NfaBuilder();
    Matcher printed = PRINTED.matcher(text);
    boolean grammar = false;
    if (XML.matcher(text).lookingAt()) {
      JflapReader.read(input, nfa);
    } else if (printed.find()) {
      if (printed.group(1) == null) {
        throw input.mistake(
            printed.start(), "a token's diagram is no table; print its minimal DFA");
      }
      Matcher blank = BLANK_LINE.matcher(text);
      int end = blank.find(printed.end()) ? blank.start() : text.length();
      new TableReader(input, nfa, true).read(lines(input, printed.end(), end, true));
    } else {
      List<Span> lines = lines(input, 0, text.length(), false);
      grammar = isGrammar(lines);
      if (grammar) {
        new GrammarReader(input, nfa).read(lines);
      } else if (!lines.isEmpty() && ARROW.matcher(lines.get(0).text()).find()) {
        throw input.mistake(lines.get(0), GrammarReader.NO_PRODUCTION);
      } else {
        new TableReader(input, nfa, false).read(lines);
      }
    }
    // The edges of a left-linear grammar run backwards, so its states would mislead.
    List<String> unreachable = grammar ? List.of() : nfa.unreachable();
    if (!unreachable.isEmpty()) {
      input.note(
          "the DFA leaves out what cannot be reached from the start: "
              + Printable.brief(String.join(", ", unreachable)));
    }
    return nfa.stages(name, new EdgeNames(new LinkedHashMap<>(input.names)), true);
  }

  private static List<Span> lines(AutomatonText input, int from, int to, boolean printed) {
    return input.withoutDefinitions(AutomatonText.lines(input.text, from, to, printed));
  }

  private static boolean isGrammar(List<Span> lines) {
    return lines.stream().anyMatch(line -> GrammarReader.isProduction(line.text()));
  }
}
