package dev.clex.core.text;

import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which spellings a dialect has. */
public final class DialectSpellings {
  private DialectSpellings() {}

  /** A class of its own, so that a run which asks for no spelling makes no map. */
  private static final class Index {
    static final Map<String, Kind> KINDS = new HashMap<>();

    static {
      for (Kind kind : Kind.values()) {
        for (String spelling : kind.spellings()) {
          KINDS.put(spelling, kind);
        }
      }
    }
  }

  /** Returns the kind of a keyword or punctuator of any dialect, or null. */
  public static @Nullable Kind kindOf(String spelling) {
    return Index.KINDS.get(spelling);
  }

  /** Returns the keywords and punctuators of all dialects, sorted. */
  public static Set<String> spellings() {
    return new TreeSet<>(Index.KINDS.keySet());
  }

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
