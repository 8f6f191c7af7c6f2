package dev.clex.classroom.cup;

import static dev.clex.classroom.cup.FlexAutomaton.DEAD;
import static dev.clex.classroom.cup.FlexAutomaton.INITIAL;

import dev.clex.classroom.cup.ActionReader.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds an old lexer's comments by running texts through it, however its rules spell them. */
record CommentFinder(FlexAutomaton automaton) {
  /**
   * One form of comment.
   *
   * @param closer empty if the line's end closes it
   * @param rule the rule that matches the comment, or its opening mark
   */
  record Comment(String opener, String closer, Effect rule) {}

  private static final String BODY = " a";
  private static final int LONGEST_OPENER = 10;

  /** Tries the text of each edge as an opening mark, the shortest first. */
  List<Comment> find() {
    List<Comment> comments = new ArrayList<>();
    for (Map.Entry<Integer, String> path : automaton.paths(automaton.entry(INITIAL)).entrySet()) {
      for (char c = '!'; c <= '~' && path.getValue().length() < LONGEST_OPENER; c++) {
        String opener = path.getValue() + c;
        int state = automaton.after(path.getKey(), String.valueOf(c));
        Predicate<Comment> covers =
            one -> opener.startsWith(one.opener) && (!one.closer.isEmpty() || endsWithLine(state));
        boolean covered = comments.stream().anyMatch(covers);
        Comment found = covered || !opener.matches("[!-~]+") ? null : comment(opener, state);
        if (found != null) {
          comments.add(found);
        }
      }
    }
    return comments;
  }

  private boolean endsWithLine(int state) {
    return automaton.after(state, BODY + "\n" + BODY) == DEAD
        && automaton.effect(state).nextState().isEmpty();
  }

  private @Nullable Comment comment(String opener, int state) {
    Effect rule = automaton.effect(state);
    if (rule.isSilent() && rule.entersState()) {
      int inside = automaton.entry(rule.nextState());
      Predicate<Effect> leaves = end -> end.code().mentions(INITIAL);
      Predicate<Effect> closes = leaves.and(Effect::isSilent);
      String closer =
          closes.test(automaton.effect(inside, "\n")) ? "" : closer(opener, inside, closes);
      boolean literal = automaton.reachable(inside).anyMatch(leaves.and(Effect::givesToken));
      return closer == null || literal ? null : new Comment(opener, closer.strip(), rule);
    }
    int inside = automaton.after(state, BODY);
    Effect open = automaton.effect(inside);
    // A rule for an unclosed string returns nothing, but the closing quote would make it a token.
    if (inside == DEAD
        || automaton.reachable(inside).anyMatch(end -> end.givesToken() && !end.equals(open))) {
      return null;
    }
    // The rule that matches an unclosed block comment, if there is one, is not the one to look for.
    Effect unclosed = endsWithLine(state) ? Effect.NONE : open;
    String closer = closer(opener, inside, end -> end.isSilent() && !end.equals(unclosed));
    return closer == null
        ? null
        : new Comment(opener, closer.strip(), automaton.effect(inside, closer));
  }

  /** Returns a regular expression for a comment that takes its line end with it, or nothing. */
  String withLineEnd(Comment comment) {
    int inside = automaton.entry(comment.rule.nextState());
    int opened = automaton.after(automaton.entry(INITIAL), comment.opener + BODY);
    Predicate<Effect> takes = end -> end.isSilent() && !end.code().mentions("yypushback");
    String ends =
        comment.rule.entersState()
            ? automaton.lineEnds(inside, takes.and(end -> end.code().mentions(INITIAL)))
            : automaton.lineEnds(opened, takes);
    String line = FlexPattern.literal(comment.opener, false) + "[^\\r\\n]*\\r??";
    return comment.closer.isEmpty() && ends.contains("\\n") ? line + ends : "";
  }

  /** Of several closing marks, as Pascal has, the mirror image of the opening one is taken. */
  private @Nullable String closer(String opener, int inside, Predicate<Effect> closes) {
    StringBuilder mirror = new StringBuilder();
    for (int i = 0; i < opener.length(); i++) {
      char c = opener.charAt(i);
      int bracket = "([{<".indexOf(c);
      mirror.insert(0, bracket < 0 ? c : ")]}>".charAt(bracket));
    }
    String shortest = automaton.shortest(inside, closes);
    boolean mirrored = closes.test(automaton.effect(inside, mirror.toString()));
    if (shortest == null || shortest.isBlank()) {
      return shortest;
    }
    return mirrored ? mirror.toString() : shortest.matches("[!-~]+") ? shortest : null;
  }

  /** A comment nests if its opening mark, met inside it, raises a counter or fills a stack. */
  boolean nests(Comment comment) {
    Effect again = automaton.effect(automaton.entry(comment.rule.nextState()), comment.opener);
    return !comment.closer.isEmpty()
        && !comment.closer.equals(comment.opener)
        && again.code().has("\\+\\+|\\+=\\s*1|(\\w+)\\s*=\\s*\\1\\s*\\+\\s*1|push");
  }
}
