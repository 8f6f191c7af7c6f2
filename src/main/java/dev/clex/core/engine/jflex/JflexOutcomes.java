package dev.clex.core.engine.jflex;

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
    int[] unspelled = new int[JflexFacts.RETURNED.length];
    for (int i = 0; i < unspelled.length; i++) {
      unspelled[i] = outcome(JflexFacts.RETURNED[i], null, dialect);
    }
    for (int state = 0; state < spellings.length; state++) {
      int action = jflex.actions()[state] - 1;
      if (action >= 0 && action < unspelled.length) {
        String spelling = spellings[state];
        outcomes[state] =
            spelling == null
                ? unspelled[action]
                : outcome(JflexFacts.RETURNED[action], spelling, dialect);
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

  /** Returns for each state of a keyword or punctuator the one text that leads to it, or null. */
  private static @Nullable String[] spellings(JflexActions.Generated jflex) {
    int[] rows = jflex.rows();
    @Nullable String[] spellings = new String[rows.length];
    // If JFlex has minimised the automaton, one state may stand for several of these texts.
    if (rows.length == JflexFacts.STATES) {
      for (String spelling : JflexFacts.SPELLINGS) {
        int state = jflex.starts()[0];
        for (int i = 0; i < spelling.length(); i++) {
          state = jflex.transitions()[rows[state] + jflex.classes()[spelling.charAt(i)]];
        }
        spellings[state] = spelling;
      }
    }
    return spellings;
  }
}
