package dev.clex.classroom.cup;

import dev.clex.classroom.cup.ActionReader.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds an old lexer's comments by running texts through it, however its rules spell them. */
final class CommentFinder {
  /**
   * One form of comment.
   *
   * @param closer empty if the line's end closes it
   * @param rule the rule that matches the comment, or its opening mark
   */
  record Comment(String opener, String closer, Effect rule) {}

  private static final String BODY = " a";
  private static final int LONGEST_OPENER = 10;

  private final FlexAutomaton automaton;
  private final IntFunction<@Nullable Effect> effects;

  /** Takes an automaton, and what the winning action of each of its states does. */
  CommentFinder(FlexAutomaton automaton, IntFunction<@Nullable Effect> effects) {
    this.automaton = automaton;
    this.effects = effects;
  }

  /** Tries the text of each edge as an opening mark, the shortest first. */
  List<Comment> find() {
    List<Comment> comments = new ArrayList<>();
    for (Map.Entry<Integer, String> path :
        automaton.paths(automaton.entry(OldLexer.INITIAL)).entrySet()) {
      for (char c = '!'; c <= '~' && path.getValue().length() < LONGEST_OPENER; c++) {
        String opener = path.getValue() + c;
        int state = automaton.after(path.getKey(), String.valueOf(c));
        boolean covered =
            comments.stream()
                .anyMatch(
                    one ->
                        opener.startsWith(one.opener)
                            && (!one.closer.isEmpty() || endsWithLine(state)));
        Comment found = covered || !opener.matches("[!-~]+") ? null : comment(opener, state);
        if (found != null) {
          comments.add(found);
        }
      }
    }
    return comments;
  }

  private boolean endsWithLine(int state) {
    Effect effect = effects.apply(state);
    return automaton.after(state, BODY + "\n" + BODY) == FlexAutomaton.DEAD
        && (effect == null || effect.nextState().isEmpty());
  }

  private @Nullable Comment comment(String opener, int state) {
    Effect rule = effects.apply(state);
    if (rule != null && rule.isSilent() && !rule.nextState().matches("|" + OldLexer.INITIAL)) {
      int inside = automaton.entry(rule.nextState());
      IntPredicate closes = end -> leavesState(end) && isSilent(end);
      String closer =
          closes.test(automaton.after(inside, "\n")) ? "" : closer(opener, inside, closes);
      boolean literal = automaton.shortest(inside, end -> leavesState(end) && gives(end)) != null;
      return closer == null || literal ? null : new Comment(opener, closer.strip(), rule);
    }
    int inside = automaton.after(state, BODY);
    // A rule for an unclosed string returns nothing, but the closing quote would make it a token.
    if (inside == FlexAutomaton.DEAD || becomesToken(inside)) {
      return null;
    }
    // The rule that matches an unclosed block comment, if there is one, is not the one to look for.
    Effect unclosed = endsWithLine(state) ? null : effects.apply(inside);
    String closer = closer(opener, inside, end -> isSilent(end) && !isOf(end, unclosed));
    Effect whole = closer == null ? null : effects.apply(automaton.after(inside, closer));
    return closer == null || whole == null ? null : new Comment(opener, closer.strip(), whole);
  }

  /** Of several closing marks, as Pascal has, the mirror image of the opening one is taken. */
  private @Nullable String closer(String opener, int inside, IntPredicate closes) {
    StringBuilder mirror = new StringBuilder();
    for (int i = 0; i < opener.length(); i++) {
      char c = opener.charAt(i);
      int bracket = "([{<".indexOf(c);
      mirror.insert(0, bracket < 0 ? c : ")]}>".charAt(bracket));
    }
    String shortest = automaton.shortest(inside, closes);
    boolean mirrored = closes.test(automaton.after(inside, mirror.toString()));
    if (shortest == null || shortest.isBlank()) {
      return shortest;
    }
    return mirrored ? mirror.toString() : shortest.matches("[!-~]+") ? shortest : null;
  }

  private boolean becomesToken(int inside) {
    return automaton.shortest(inside, end -> gives(end) && !isOf(end, effects.apply(inside)))
        != null;
  }

  private boolean isOf(int state, @Nullable Effect effect) {
    return effect != null && effect.equals(effects.apply(state));
  }

  private boolean isSilent(int state) {
    Effect effect = effects.apply(state);
    return effect != null && effect.isSilent();
  }

  private boolean gives(int state) {
    Effect effect = effects.apply(state);
    return effect != null && !effect.terminals().isEmpty();
  }

  private boolean leavesState(int state) {
    Effect effect = effects.apply(state);
    return effect != null && effect.code().mentions(OldLexer.INITIAL);
  }
}
