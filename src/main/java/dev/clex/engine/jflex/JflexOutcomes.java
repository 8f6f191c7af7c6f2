package dev.clex.engine.jflex;

import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Works out what each state's action would return, from the action's text. It runs none. */
final class JflexOutcomes {
  private static final int NOT_PLAIN = JflexTable.NOT_PLAIN;
  private static final String KIND = "Kind.";

  private JflexOutcomes() {}

  /** Returns an outcome of {@link JflexTable} for each state, in an array of the given size. */
  static int[] of(JflexActions.Generated jflex, Dialect dialect, int size) {
    int[] outcomes = new int[size];
    Arrays.fill(outcomes, NOT_PLAIN);
    String[] spellings = spellings(jflex);
    for (int state = 0; state < spellings.length; state++) {
      int action = jflex.actions()[state];
      if (action > 0 && action <= JflexFacts.RETURNED.length) {
        outcomes[state] = outcome(JflexFacts.RETURNED[action - 1], spellings[state], dialect);
      }
    }
    return outcomes;
  }

  private static int outcome(String returned, @Nullable String spelling, Dialect dialect) {
    return switch (returned) {
      case "" -> JflexTable.SKIP;
      case "keyword()" -> spelled(Category.KEYWORD, spelling, dialect);
      case "operator()" -> spelled(Category.OPERATOR, spelling, dialect);
      case "limit()" -> spelled(Category.LIMIT, spelling, dialect);
      case "lineComment()" ->
          dialect.has(Feature.LINE_COMMENTS) ? Kind.LINE_COMMENT.ordinal() : NOT_PLAIN;
      default -> {
        Kind kind = named(returned, "", "");
        Kind number = named(returned, "number(", ")");
        Kind literal = named(returned, "literal(", ")");
        if (number != null && JflexKinds.hasEveryNumber(dialect, number)) {
          yield number.ordinal();
        } else if (literal != null && dialect.has(Feature.UTF8_CHARS)) {
          yield literal.ordinal();
        }
        yield kind == null ? NOT_PLAIN : kind.ordinal();
      }
    };
  }

  private static int spelled(Category category, @Nullable String spelling, Dialect dialect) {
    Kind kind = spelling == null ? Kind.STRAY : JflexKinds.spelled(category, spelling, dialect);
    return kind == Kind.STRAY ? NOT_PLAIN : kind.ordinal();
  }

  /** Returns the kind that a text names between a beginning and an end, or null. */
  private static @Nullable Kind named(String text, String before, String after) {
    if (!text.startsWith(before)
        || !text.startsWith(KIND, before.length())
        || !text.endsWith(after)) {
      return null;
    }
    try {
      return Kind.valueOf(
          text.substring(before.length() + KIND.length(), text.length() - after.length()));
    } catch (IllegalArgumentException noConstant) {
      return null;
    }
  }

  /**
   * Returns for each state the one ASCII text that leads to it, or null if there are more. The
   * build leaves the automaton unminimised, so that each keyword and punctuator has such a state.
   */
  private static @Nullable String[] spellings(JflexActions.Generated jflex) {
    int[] rows = jflex.rows();
    int[] classes = jflex.classes();
    int[] transitions = jflex.transitions();
    int[] order = new int[rows.length];
    int[] parent = new int[rows.length];
    int[] ways = new int[rows.length];
    char[] last = new char[rows.length];
    order[0] = jflex.starts()[0];
    ways[order[0]] = 1;
    int found = 1;
    for (int i = 0; i < found; i++) {
      for (char c = 0; c < 128; c++) {
        int to = transitions[rows[order[i]] + classes[c]];
        if (to >= 0 && ways[to]++ == 0) {
          order[found++] = to;
          parent[to] = order[i];
          last[to] = c;
        }
      }
    }
    @Nullable String[] spellings = new String[rows.length];
    spellings[order[0]] = ways[order[0]] == 1 ? "" : null;
    for (int i = 1; i < found; i++) {
      String before = spellings[parent[order[i]]];
      spellings[order[i]] = before == null || ways[order[i]] > 1 ? null : before + last[order[i]];
    }
    return spellings;
  }
}
