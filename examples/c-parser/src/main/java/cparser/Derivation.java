package cparser;

import dev.clex.symbol.Scope;
import java.util.List;

/** One step by which a declarator makes a type from another. */
sealed interface Derivation {
  record Pointer(String qualifiers) implements Derivation {}

  record Array(String brackets) implements Derivation {}

  /** The scope holds the parameters, for the body to see if one follows. */
  record Function(String parameters, Scope scope, boolean oldStyle) implements Derivation {}

  static Derivation function(List<String> types, Scope scope) {
    return new Function("(" + String.join(", ", types) + ")", scope, false);
  }

  /** A function with a list of names, whose types are declared before the body. */
  static Derivation oldStyle(Scope scope) {
    return new Function("()", scope, true);
  }
}
