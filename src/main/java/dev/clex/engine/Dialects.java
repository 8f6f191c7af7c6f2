package dev.clex.engine;

import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/** Which spellings a dialect has. */
public final class Dialects {
  private Dialects() {}

  public static boolean has(Dialect dialect, Kind kind, boolean digraph) {
    return dialect.has(kind) && (!digraph || dialect.has(Feature.DIGRAPHS));
  }

  public static boolean has(Dialect dialect, Kind kind, String spelling) {
    return has(dialect, kind, isDigraph(kind, spelling));
  }

  public static boolean isDigraph(Kind kind, String spelling) {
    return !spelling.equals(kind.spellings().get(0));
  }

  /** Tells whether every dialect has a spelling. */
  public static boolean allHave(Kind kind, String spelling) {
    boolean all = true;
    for (Dialect dialect : Dialect.values()) {
      all &= has(dialect, kind, spelling);
    }
    return all;
  }
}
