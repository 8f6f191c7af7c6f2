package dev.clex.classroom.automata.tokens;

import dev.clex.automata.CharSet;
import dev.clex.automata.Mealy;
import dev.clex.classroom.automata.CharSets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state or an exit of a token's diagram. Only {@link DiagramBuilder} changes it. */
final class Node {
  /**
   * An edge.
   *
   * @param atEnd whether the end of the text takes it too
   * @param giveBack how many characters are read again after it, or {@link Mealy#TO_LAST_MATCH}
   */
  record Edge(CharSet set, boolean atEnd, int giveBack, Node target) {

    /** Tells whether the edge is labelled "other". Only such an edge takes the character U+0001. */
    boolean isOther() {
      return set.contains(1);
    }
  }

  /** What an exit gives; null for a state with edges. */
  final @Nullable Outcome exit;

  /** How many characters an exit gives back, or {@link Mealy#TO_LAST_MATCH}. */
  final int giveBack;

  final List<Edge> edges = new ArrayList<>();

  /** The name of the part if the node is the start of a panel; else "". */
  String panelTitle = "";

  /** The start of the panel in which the node is drawn. */
  Node panel = this;

  int id = -1;

  Node(@Nullable Outcome exit, int giveBack) {
    this.exit = exit;
    this.giveBack = giveBack;
  }

  /** Returns the edge that a character, or {@link Mealy#END}, takes; null if there is none. */
  @Nullable Edge edgeFor(int c) {
    for (Edge edge : edges) {
      if (c == Mealy.END ? edge.atEnd : edge.set.contains(c)) {
        return edge;
      }
    }
    return null;
  }

  /** Returns the characters of all edges together. */
  CharSet taken() {
    return CharSets.union(edges.stream().map(Edge::set).toList());
  }

  boolean is(Outcome.Action action) {
    return exit != null && exit.action() == action;
  }

  /** Tells whether it is drawn as a circle with a number. The other exits are boxes. */
  boolean isNumbered() {
    return exit == null || is(Outcome.Action.TOKEN);
  }

  /** Returns the token or fault of an exit, or the class that it leads to. */
  String result() {
    return exit == null ? "" : exit.name();
  }

  static String stars(int giveBack) {
    return giveBack == Mealy.TO_LAST_MATCH ? "*…" : "*".repeat(giveBack);
  }
}
