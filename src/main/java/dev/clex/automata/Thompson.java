package dev.clex.automata;

import dev.clex.automata.RegexToken.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Thompson's construction. Each part is built from a given start state, which the part before it
 * ends in; so the states are numbered from left to right, as in the textbooks.
 */
final class Thompson {
  private static final int MAX_STATES = 20_000;

  /** An operator with its operands. Chains of one operator are flat, which keeps the tree low. */
  private record Node(RegexToken token, List<Node> parts, int height) {}

  private static final int MAX_HEIGHT = 1000;

  private final List<List<Nfa.Edge>> edges = new ArrayList<>();

  Nfa build(List<Rule> rules) {
    int start = state();
    Map<Integer, Rule> ends = new LinkedHashMap<>();
    for (Rule rule : rules) {
      ends.put(build(tree(rule.regex()), rules.size() == 1 ? start : after(start)), rule);
    }
    return Nfa.of(edges, ends);
  }

  private static Node tree(Regex regex) {
    Deque<Node> stack = new ArrayDeque<>();
    for (RegexToken token : regex.tokens()) {
      List<Node> parts = new ArrayList<>();
      int height = 0;
      if (token.role() != Role.OPERAND) {
        Node last = stack.pop();
        Node first = token.role() == Role.REPEAT ? null : stack.pop();
        if (first != null && first.token.role() == token.role()) {
          parts = first.parts;
          height = first.height;
        } else if (first != null) {
          parts.add(first);
          height = first.height + 1;
        }
        parts.add(last);
        height = Math.max(height, last.height + 1);
      }
      if (height > MAX_HEIGHT) {
        throw RegexException.overLimit(
            "operators are stacked over the limit of " + MAX_HEIGHT, token.index());
      }
      stack.push(new Node(token, parts, height));
    }
    return stack.pop();
  }

  /** Builds a part from a state that no edge of the part leads back to, and returns its end. */
  private int build(Node node, int start) {
    int end = start;
    switch (node.token.role()) {
      case CONCAT -> {
        for (Node part : node.parts) {
          end = build(part, end);
        }
      }
      case OR -> {
        List<Integer> ends = new ArrayList<>();
        for (Node part : node.parts) {
          ends.add(build(part, after(start)));
        }
        end = state();
        for (int each : ends) {
          link(each, end);
        }
      }
      case REPEAT -> end = repeat(node.parts.get(0), node.token.least(), node.token.most(), start);
      default -> {
        end = state();
        if (!node.token.isEmptyLanguage()) {
          edges.get(start).add(new Nfa.Edge(Optional.ofNullable(node.token.set()), end));
        }
      }
    }
    return end;
  }

  /** Copies that must match, then a loop or copies that may be passed by. */
  private int repeat(Node part, int least, int most, int start) {
    boolean endless = most == RegexToken.UNBOUNDED;
    int at = start;
    List<Integer> exits = new ArrayList<>();
    for (int copy = 0; copy < (endless ? least - 1 : most); copy++) {
      if (copy >= least) {
        exits.add(at);
      }
      at = build(part, copy >= least ? after(at) : at);
    }
    if (endless) {
      if (least == 0) {
        exits.add(at);
      }
      int loop = after(at);
      at = build(part, loop);
      link(at, loop);
    }
    int end = after(at);
    exits.forEach(exit -> link(exit, end));
    return end;
  }

  private int after(int from) {
    int state = state();
    link(from, state);
    return state;
  }

  private void link(int from, int to) {
    edges.get(from).add(new Nfa.Edge(Optional.empty(), to));
  }

  private int state() {
    if (edges.size() == MAX_STATES) {
      throw RegexException.overLimit(
          "the NFA would pass the limit of " + MAX_STATES + " states", -1);
    }
    edges.add(new ArrayList<>());
    return edges.size() - 1;
  }
}
