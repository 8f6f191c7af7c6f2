package dev.clex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.fault.Faults;
import dev.clex.token.Dialect;
import dev.clex.token.Vendor;
import java.util.List;
import java.util.Set;

/** Compares every engine with the first. */
public final class Agreement {
  private Agreement() {}

  /** Fails unless all engines give the same tokens and faults. */
  public static void check(String text, Dialect dialect) {
    checkAsItIs(text, dialect);
    checkAsItIs(" ".repeat(1024) + text, dialect); // Long enough for the accelerators.
  }

  private static void checkAsItIs(String text, Dialect dialect) {
    Set<Vendor> vendors = text.length() % 3 == 0 ? Set.of(Vendor.values()) : Set.of();
    Options options = Options.DEFAULT.withDialect(dialect).withVendors(vendors);
    Lexer first =
        Lexer.of(text, options.withComments(true).withAllWarnings(text.length() % 2 == 0));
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
