package dev.clex.core.engine.jflex;

import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/** What the actions decide from a match alone. The accelerator asks once for each state. */
final class JflexKinds {
  private JflexKinds() {}

  /**
   * Returns the kind of a keyword or punctuator: the category's general one if {@link Kind} has
   * none for it, and that of a name or a stray if the dialect lacks it.
   */
  static Kind spelled(Category category, String text, Dialect dialect) {
    Kind kind = DialectSpellings.kindOf(text);
    if (kind != null && !DialectSpellings.has(dialect, kind, text)) {
      return kind.category() == Category.KEYWORD ? Kind.IDENTIFIER : Kind.STRAY;
    } else if (kind != null && kind.category() == category) {
      return kind;
    }
    return category == Category.KEYWORD
        ? Kind.OTHER_KEYWORD
        : category == Category.LIMIT ? Kind.OTHER_LIMIT : Kind.OTHER_OPERATOR;
  }

  /** Tells whether a dialect has every form and suffix that c.flex has for a kind of number. */
  static boolean hasEveryNumber(Dialect dialect, Kind kind) {
    return dialect.has(kind)
        && dialect.has(kind == Kind.FLOATING ? Feature.HEX_FLOATS : Feature.LONG_LONG);
  }
}
