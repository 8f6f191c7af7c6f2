package dev.clex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.fault.Faults;
import dev.clex.token.Dialect;
import java.util.List;

/** Holds every engine against the first. */
public final class Agreement {
  private Agreement() {}

  /** Fails unless all engines give the same tokens and faults. */
  public static void check(String text, Dialect dialect) {
    checkAsItIs(text, dialect);
    checkAsItIs(" ".repeat(1024) + text, dialect); // Long enough for the accelerators.
  }

  private static void checkAsItIs(String text, Dialect dialect) {
    Lexer first = Lexer.of(text, Options.DEFAULT.withDialect(dialect).withComments(true));
    List<Token> tokens = first.tokens();
    Faults faults = first.faults();
    for (Engine engine : Engine.values()) {
      if (engine != first.options().engine()) {
        Lexer other = first.with(first.options().withEngine(engine));
        assertThat(other.tokens()).as("%s", engine).isEqualTo(tokens);
        assertThat(other.faults()).as("%s", engine).isEqualTo(faults);
      }
    }
  }
}
