package dev.clex.check;

import dev.clex.engine.Batch;
import dev.clex.token.Kind;
import java.util.HashSet;
import java.util.Set;

/** The names that may be macros, as far as the file itself tells. */
final class Macros {
  private final Set<String> defined = new HashSet<>();
  private final boolean[] keywords = new boolean[Batch.KIND_MASK + 1];
  private boolean unknownHeader;

  void define(String name) {
    defined.add(name);
  }

  /** A keyword is a macro only if the file itself makes it one. */
  void define(Kind keyword) {
    keywords[keyword.ordinal()] = true;
  }

  boolean isDefined(Kind keyword) {
    return keywords[keyword.ordinal()];
  }

  void include(String header) {
    unknownHeader |= !StandardHeaders.contains(header);
  }

  boolean mayBeAny() {
    return unknownHeader;
  }

  boolean isDefined(String name) {
    return defined.contains(name);
  }
}
