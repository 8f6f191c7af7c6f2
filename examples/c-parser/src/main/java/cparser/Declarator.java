package cparser;

import dev.clex.Token;
import dev.clex.symbol.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A name, if there is one, and the steps that lead from it out to the specifiers. */
final class Declarator {
  private final Optional<Token> name;
  private final List<Derivation> steps = new ArrayList<>();

  private Declarator(Optional<Token> name) {
    this.name = name;
  }

  static Declarator named(Token name) {
    return new Declarator(Optional.of(name));
  }

  static Declarator unnamed() {
    return new Declarator(Optional.empty());
  }

  Declarator derive(Derivation step) {
    steps.add(step);
    return this;
  }

  Declarator pointer(String qualifiers) {
    return derive(new Derivation.Pointer(qualifiers));
  }

  Optional<Token> name() {
    return name;
  }

  boolean isFunction() {
    return !steps.isEmpty() && steps.get(0) instanceof Derivation.Function;
  }

  boolean isOldStyle() {
    return isFunction() && function().oldStyle();
  }

  /** Returns the function's own parameters, not those of a function that it returns. */
  Scope parameters() {
    return function().scope();
  }

  private Derivation.Function function() {
    return (Derivation.Function) steps.get(0);
  }

  /** Returns the type as a cast would write it, such as {@code int (*)[3]}. */
  String type(Specifiers specifiers) {
    Deque<String> parts = new ArrayDeque<>();
    boolean afterPointer = false;
    for (Derivation step : steps) {
      if (step instanceof Derivation.Pointer pointer) {
        boolean gap = !pointer.qualifiers().isEmpty() && !parts.isEmpty();
        parts.addFirst("*" + pointer.qualifiers() + (gap ? " " : ""));
      } else if (afterPointer) {
        parts.addFirst("(");
        parts.addLast(")");
      }
      if (step instanceof Derivation.Array array) {
        parts.addLast(array.brackets());
      } else if (step instanceof Derivation.Function function) {
        parts.addLast(function.parameters());
      }
      afterPointer = step instanceof Derivation.Pointer;
    }
    return TypeText.join(specifiers.text(), String.join("", parts));
  }
}
