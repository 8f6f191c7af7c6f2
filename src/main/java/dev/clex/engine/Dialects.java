package dev.clex.engine;

import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/** Which spellings a dialect has. */
final class Dialects {
  private Dialects() {}

  static boolean has(Dialect dialect, Kind kind, boolean digraph) {
    return dialect.has(kind) && (!digraph || dialect.has(Feature.DIGRAPHS));
  }

  static boolean has(Dialect dialect, Kind kind, String spelling) {
    return has(dialect, kind, isDigraph(kind, spelling));
  }

  static boolean isDigraph(Kind kind, String spelling) {
    return !spelling.equals(kind.spellings().get(0));
  }
}
