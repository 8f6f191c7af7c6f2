package dev.clex.classroom.automata.reading;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.NfaBuilder;
import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.classroom.automata.reading.GrammarSymbols.Symbol;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a right- or left-linear grammar. Each nonterminal becomes a state. */
final class GrammarReader {
  static final String NO_PRODUCTION = "this is no production; write one as S -> aA | b";

  private static final String NAME = "(<[^<>]{1,200}+>|\\p{L}[\\p{L}\\p{N}_'′]{0,199}+)";
  private static final String ARROW = "\\h*+(?:[-–—=]++>|[→⟶⇒\\uF0AE]|::?=|∷=)";

  /** What a book writes before a production: {@code 文法G[S]:}, {@code P:} or {@code (1)}. */
  private static final String LEAD =
      "\\h*+(?:(?:\\p{IsHan}*+|[Gg]rammar) ?(?:G\\w?\\h*+[\\[(]"
          + NAME
          + "[\\])]\\h*+:?|(?:G\\w?|P)\\h*+:(?![:=])|P\\h*+=\\h*+(?=\\{))|\\(?\\d++[.)、]|[①-⑳•]|- )?[\\h{]*+";

  private static final Pattern FIRST = Pattern.compile(LEAD + NAME + ARROW);
  private static final Pattern LEAD_ALONE = Pattern.compile(LEAD);

  /** A further production on the same line, as in {@code S->aA, A->b}. */
  private static final Pattern NEXT = Pattern.compile("(?:[,;，；、] ?|\\h)()" + NAME + ARROW);

  /** The tuple {@code G = ({S,A}, {a,b}, P, S)}, in which P may also follow the start symbol. */
  private static final Pattern TUPLE =
      Pattern.compile(
          "[\\h\\p{IsHan}]*+G\\w?\\h*+=.*?[,，]\\h*+"
              + NAME
              + "\\h*+(?:[,，]\\h*+P\\h*+)?\\)[^>→]*+");

  private static final Pattern OPEN_BRACE = Pattern.compile("[^>→{]*P *+[:=] *+\\{");
  private static final Pattern CLOSING_BRACE = Pattern.compile("}[.。]? *+$");
  private static final Pattern FULL_STOP = Pattern.compile("(?<![\\s|>→=\\\\])\\. *+$");

  private final AutomatonText input;
  private final NfaBuilder nfa;

  /** For each nonterminal, the right sides of its productions. */
  private final Map<String, List<Span>> sides = new LinkedHashMap<>();

  private final Map<String, List<List<Symbol>>> productions = new LinkedHashMap<>();

  /** The left sides with their angle brackets. Beside {@code <d>}, a bare d is a terminal. */
  private final Set<String> asWritten = new HashSet<>();

  private @Nullable Span declaredStart;

  GrammarReader(AutomatonText input, NfaBuilder nfa) {
    this.input = input;
    this.nfa = nfa;
  }

  static boolean isProduction(String line) {
    Matcher head = FIRST.matcher(line);
    return head.lookingAt() && !line.substring(head.end()).isBlank();
  }

  void read(List<Span> lines) {
    List<Span> current = null;
    for (Span line : withoutClosingMark(lines)) {
      current = readLine(line, current);
    }
    if (declaredStart != null && !sides.containsKey(bare(declaredStart.text()))) {
      throw input.mistake(declaredStart, "the start symbol has no production");
    }
    GrammarSymbols symbols = new GrammarSymbols(input, sides.keySet(), asWritten);
    sides.forEach(
        (name, all) ->
            productions.put(
                name, all.stream().flatMap(side -> symbols.alternatives(side).stream()).toList()));
    String start = declaredStart == null ? firstStart() : bare(declaredStart.text());
    if (alternatives().stream().anyMatch(alternative -> nonterminals(alternative).size() > 1)) {
      inlineCharacterClasses(start);
    }
    build(start, isLeftLinear());
  }

  /**
   * Drops the brace that closes <code>P = {</code>, and the full stop after productions that end in
   * commas. Any other full stop is a terminal, as in {@code F -> D.} for "1.".
   */
  private List<Span> withoutClosingMark(List<Span> lines) {
    Span last = lines.get(lines.size() - 1);
    boolean braced = lines.stream().anyMatch(line -> OPEN_BRACE.matcher(line.text()).lookingAt());
    Matcher mark = (braced ? CLOSING_BRACE : FULL_STOP).matcher(last.text());
    if (!mark.find()) {
      return lines;
    } else if (!braced && lines.stream().noneMatch(line -> line.text().matches(".*[,，] *+"))) {
      input.note("the '.' that ends the grammar was read as a character");
      return lines;
    }
    List<Span> cut = new ArrayList<>(lines);
    cut.set(cut.size() - 1, last.part(0, mark.start()));
    return cut;
  }

  /**
   * Returns the first left side, passing over lists of characters that others use, such as {@code
   * <digit>} above {@code <number>}.
   */
  private String firstStart() {
    Set<String> used = new HashSet<>();
    alternatives().forEach(one -> one.forEach(symbol -> used.add(symbol.nonterminal())));
    String start =
        productions.entrySet().stream()
            .filter(each -> !listsCharacters(each.getValue()) || !used.contains(each.getKey()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow();
    boolean first = start.equals(productions.keySet().iterator().next());
    if (!start.equals("S") && (!first || productions.containsKey("S"))) {
      input.note(
          Printable.quote(start)
              + " was taken as the start symbol; for another, add a line: G[NAME]:");
    }
    return start;
  }

  private static boolean listsCharacters(List<List<Symbol>> alternatives) {
    return !alternatives.isEmpty()
        && alternatives.stream().allMatch(one -> one.size() == 1 && one.get(0).isTerminal());
  }

  /** Files a line's productions, and returns the right sides that a line with | would add to. */
  private @Nullable List<Span> readLine(Span line, @Nullable List<Span> current) {
    String text = line.text();
    Matcher head = FIRST.matcher(text);
    if (!head.lookingAt()) {
      Matcher lead = (TUPLE.matcher(text).matches() ? TUPLE : LEAD_ALONE).matcher(text);
      int first = text.length() - text.stripLeading().length();
      if (lead.matches()) {
        declareStart(line, lead);
      } else if (current != null && GrammarSymbols.isBar(text.charAt(first))) {
        current.add(line.part(first + 1, text.length()));
      } else {
        throw input.mistake(line.start() + first, NO_PRODUCTION);
      }
      return current;
    }
    declareStart(line, head);
    Matcher next = NEXT.matcher(text);
    for (String name = head.group(2); ; name = next.group(2)) {
      List<Span> own = sides.computeIfAbsent(bare(name), unused -> new ArrayList<>());
      asWritten.add(name);
      int from = head.end();
      if (!next.find(from)) {
        own.add(line.part(from, text.length()));
        return own;
      }
      own.add(line.part(from, next.start()));
      head = next;
    }
  }

  private void declareStart(Span line, Matcher lead) {
    if (lead.group(1) != null) {
      declaredStart = line.group(lead, 1);
    }
  }

  private static String bare(String name) {
    return name.startsWith("<") ? name.substring(1, name.length() - 1) : name;
  }

  /**
   * Makes a terminal of each nonterminal that only lists characters, as {@code <digit>} does in
   * {@code <number> ::= <digit> | <number><digit>}.
   */
  private void inlineCharacterClasses(String start) {
    Map<String, CharSet> classes = new LinkedHashMap<>();
    productions.forEach(
        (name, all) -> {
          if (!name.equals(start) && listsCharacters(all)) {
            classes.put(name, CharSets.union(all.stream().map(one -> one.get(0).set()).toList()));
          }
        });
    productions.keySet().removeAll(classes.keySet());
    input.names.putAll(classes);
    productions.replaceAll(
        (name, all) ->
            all.stream().map(one -> one.stream().map(s -> s.inlined(classes)).toList()).toList());
  }

  private boolean isLeftLinear() {
    Symbol left = null;
    Symbol right = null;
    for (List<Symbol> alternative : alternatives()) {
      List<Symbol> found = nonterminals(alternative);
      if (found.isEmpty() || alternative.size() == 1) {
        continue;
      }
      Symbol symbol = found.get(found.size() - 1);
      boolean first = symbol.equals(alternative.get(0));
      if (found.size() > 1 || (!first && !symbol.equals(alternative.get(alternative.size() - 1)))) {
        throw input.mistake(
            symbol.start(),
            "the grammar is not regular in form: an alternative may have one nonterminal, at its"
                + " start or its end");
      }
      left = first ? symbol : left;
      right = first ? right : symbol;
      if (left != null && right != null) {
        throw input.mistake(
            symbol.start(),
            "%s stands %s here, but a nonterminal stands %s earlier on; a grammar must be right-linear or left-linear throughout"
                .formatted(
                    Printable.quote(symbol.nonterminal()),
                    first ? "first" : "last",
                    first ? "last" : "first"));
      }
    }
    return left != null;
  }

  /**
   * In a right-linear grammar {@code A -> aB} leads from A to B, and {@code A -> a} to a new final
   * state. In a left-linear one {@code A -> Ba} leads from B to A, and {@code A -> a} from a new
   * start.
   */
  private void build(String start, boolean leftLinear) {
    productions.keySet().forEach(nfa::state);
    String extra = null;
    for (Map.Entry<String, List<List<Symbol>>> production : productions.entrySet()) {
      String name = production.getKey();
      for (List<Symbol> alternative : production.getValue()) {
        if (alternative.isEmpty() && !leftLinear) {
          nfa.accept(name, NfaBuilder.MATCH);
          continue;
        }
        List<Symbol> found = nonterminals(alternative);
        String other = found.isEmpty() ? extra : found.get(0).nonterminal();
        if (other == null) {
          extra = nfa.freshState(leftLinear ? "start" : "end");
          other = extra;
        }
        List<CharSet> sets =
            alternative.stream().filter(Symbol::isTerminal).map(Symbol::set).toList();
        nfa.path(leftLinear ? other : name, sets, leftLinear ? name : other);
      }
    }
    if (leftLinear) {
      nfa.start(extra == null ? nfa.freshState("start") : extra);
      nfa.accept(start, NfaBuilder.MATCH);
    } else {
      nfa.start(start);
      if (extra != null) {
        nfa.accept(extra, NfaBuilder.MATCH);
      }
    }
  }

  private List<List<Symbol>> alternatives() {
    return productions.values().stream().flatMap(List::stream).toList();
  }

  private static List<Symbol> nonterminals(List<Symbol> alternative) {
    return alternative.stream().filter(symbol -> !symbol.isTerminal()).toList();
  }
}
