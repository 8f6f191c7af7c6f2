package dev.clex.classroom.automata.tokens;

import dev.clex.fault.FaultCode;

/**
 * What happens when a rule has matched.
 *
 * @param name the token, the fault, the part to go on in, or the class of the other diagram
 */
record Outcome(Action action, String name) {
  enum Action {
    TOKEN,
    ERROR,
    /** The token goes on in another {@link Part}. */
    CONTINUE,
    /** The text belongs to another diagram. */
    SEE
  }

  static Outcome token(String name) {
    return new Outcome(Action.TOKEN, name);
  }

  static Outcome error(FaultCode code) {
    return new Outcome(Action.ERROR, code.toString());
  }

  static Outcome continueIn(String part) {
    return new Outcome(Action.CONTINUE, part);
  }

  static Outcome see(String diagram) {
    return new Outcome(Action.SEE, diagram);
  }
}
