package dev.clex.classroom.automata.tokens;

import dev.clex.automata.CharSet;
import dev.clex.automata.Mealy;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.classroom.automata.NfaBuilder;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.tokens.Node.Edge;
import dev.clex.classroom.automata.tokens.Outcome.Action;
import dev.clex.core.output.Printable;
import dev.clex.core.text.UnicodeIdentifiers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state diagram of one class of tokens. A run reads on until it reaches an exit, which names a
 * token or a fault, and may give back what it read last.
 */
public final class TokenDiagram {
  final List<Node> nodes;
  private final String name;
  private final EdgeNames edgeNames;

  /** The letters beyond ASCII; null where they are like any other character. */
  private final @Nullable UnicodeIdentifiers letters;

  TokenDiagram(
      String name, List<Node> nodes, EdgeNames edgeNames, @Nullable UnicodeIdentifiers letters) {
    this.name = name;
    this.nodes = nodes;
    this.edgeNames = edgeNames;
    this.letters = letters;
  }

  /** Returns the class, such as "number" or "&lt;". */
  public String name() {
    return name;
  }

  /** Returns what the diagram is headed. */
  public String title() {
    if (name.equals(TokenDiagrams.OVERVIEW)) {
      return "Diagram of a token's first character";
    }
    boolean family = name.codePointCount(0, name.length()) == 1;
    return "Diagram of " + (family ? "the tokens that begin with " : "") + Printable.of(name);
  }

  /** Returns a state's number with its stars, or the words of an exit that has no number. */
  public String stateName(int state) {
    Node node = nodes.get(state);
    if (!node.is(Action.SEE) || name.equals(TokenDiagrams.OVERVIEW)) {
      return node.isNumbered() ? state + Node.stars(node.giveBack) : node.result();
    }
    return "see " + (node.result().length() == 1 ? "'" + node.result() + "'" : node.result());
  }

  /** Returns the panels of a picture: the diagram's start, and then each part that stands alone. */
  public List<StateGraph> panels() {
    return DiagramPanels.of(this);
  }

  /** Returns a line for each name on an edge, and for the star. */
  public List<String> legend() {
    Set<String> used = new LinkedHashSet<>();
    boolean starred = false;
    boolean backsUp = false;
    for (Node node : nodes) {
      for (Edge edge : node.edges) {
        EdgeNames.Parts parts =
            edgeNames.parts(edge.isOther() ? CharSets.NONE : edge.set(), node.taken());
        used.addAll(parts.whole());
        used.addAll(parts.others());
        starred |= edge.giveBack() != 0;
        backsUp |= edge.giveBack() == Mealy.TO_LAST_MATCH;
      }
    }
    used.removeAll(List.of("non-ASCII", "newline", "blank"));
    List<String> lines = new ArrayList<>(edgeNames.sets().keySet());
    lines.retainAll(used);
    lines.replaceAll(set -> Printable.of(edgeNames.legend(set)));
    if (starred) {
      lines.add(
          "a star on a state, or after other, gives back the last character"
              + (backsUp ? ", and *… all since the last match" : ""));
    }
    return lines;
  }

  /** Runs from the start of a text to an exit. */
  public TokenRun run(String text) {
    List<TokenRun.Step> steps = new ArrayList<>(List.of(new TokenRun.Step("", 0, 0, false)));
    Node node = nodes.get(0);
    int at = 0;
    int lastMatch = 0;
    String givenBack = "";
    while (node.exit == null) {
      int c = at < text.length() ? text.codePointAt(at) : Mealy.END;
      Edge edge = node.edgeFor(asLetter(c, at));
      if (edge == null) {
        break;
      }
      Edge fallback = node.edgeFor(Mealy.END);
      lastMatch = fallback != null && fallback.giveBack() == 1 ? at : lastMatch;
      int next = c == Mealy.END ? at : at + Character.charCount(c);
      steps.add(new TokenRun.Step(shown(c), edge.target().id, at, edge.giveBack() != 0));
      at = edge.giveBack() == 0 ? next : lastMatch;
      givenBack = text.substring(at, next);
      node = edge.target();
    }
    return new TokenRun(
        this, steps, node.result(), givenBack, at, node.is(Action.TOKEN), node.is(Action.ERROR));
  }

  /** Tells whether the whole of a text is one well-formed token of this class. */
  public boolean matches(String text) {
    requireClass();
    TokenRun run = run(text);
    return run.accepted() && run.length() == text.length();
  }

  /**
   * Returns the well-formed tokens as a plain automaton, whose states keep their numbers.
   *
   * @throws AutomatonException for the overview
   */
  public AutomatonStages stages() {
    requireClass();
    NfaBuilder nfa = new NfaBuilder();
    nfa.start("0");
    List<Node> reached = new ArrayList<>(List.of(nodes.get(0)));
    for (int i = 0; i < reached.size(); i++) {
      Node from = reached.get(i);
      // An edge that gives its character back leads to the state that really reads it.
      CharSet left = CharSets.ALL;
      for (Node node = from; node != null; ) {
        if (node.is(Action.TOKEN)) {
          nfa.accept(Integer.toString(from.id), NfaBuilder.MATCH);
        }
        Node next = null;
        for (Edge edge : node.edges) {
          CharSet set = CharSets.common(edge.set(), left);
          if (edge.giveBack() != 0) {
            next = edge.giveBack() == 1 || edge.target().exit == null ? edge.target() : null;
            left = set;
          } else if (edge.target().isNumbered() && !set.equals(CharSets.NONE)) {
            nfa.edge(Integer.toString(from.id), set, Integer.toString(edge.target().id));
            if (!reached.contains(edge.target())) {
              reached.add(edge.target());
            }
          }
        }
        node = next;
      }
    }
    return nfa.stages(name, edgeNames, false);
  }

  /** Returns the label of an edge, with its stars unless they stand on the exit. */
  String label(Node from, Edge edge) {
    String stars = edge.target().exit == null ? Node.stars(edge.giveBack()) : "";
    if (edge.isOther() && from.taken().equals(CharSets.ALL)) {
      return (edge.set().equals(CharSets.ALL) ? "any" : "other") + stars;
    } else if (edge.set().contains(Character.MAX_CODE_POINT) && edge.isOther()) {
      return "not " + edgeNames.inWords(CharSets.complement(edge.set()), CharSets.NONE);
    }
    // Alone or between commas, the smallest marks are easily overlooked.
    String words =
        edgeNames
            .inWords(edge.set(), from.taken())
            .replaceAll("(?<=^|, )[.,_](?=$|, )", "'$0'")
            .replaceAll("^['\"]$", "quote $0");
    return (!edge.atEnd() ? words : words.isEmpty() ? "EOF" : words + ", EOF") + stars;
  }

  private void requireClass() {
    if (name.equals(TokenDiagrams.OVERVIEW)) {
      throw new AutomatonException("the overview accepts no token; choose a class, such as number");
    }
  }

  /** In a name, any letter beyond ASCII that C allows takes the edge of {@code z}. */
  private int asLetter(int c, int at) {
    boolean letter =
        letters != null && c > 0x7F && (at == 0 ? letters.mayStart(c) : letters.mayContinue(c));
    return letter ? 'z' : c;
  }

  private static String shown(int c) {
    if (c == Mealy.END || c == ' ') {
      return c == ' ' ? "space" : "EOF";
    }
    return c < ' ' ? CharSets.of(c).toString() : Printable.of(Character.toString(c));
  }
}
