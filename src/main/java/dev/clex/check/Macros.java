package dev.clex.check;

import java.util.HashSet;
import java.util.Set;

/** The names that may be macros, as far as the file itself tells. */
final class Macros {
  private final Set<String> defined = new HashSet<>();
  private boolean unknownHeader;

  void define(String name) {
    defined.add(name);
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
