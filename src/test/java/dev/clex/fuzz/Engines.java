package dev.clex.fuzz;

import dev.clex.Agreement;
import dev.clex.token.Dialect;
import java.nio.charset.StandardCharsets;

/** The engines give the same tokens and faults. The input's length picks the dialect. */
public final class Engines {
  private Engines() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Dialect dialect = Dialect.values()[bytes.length % Dialect.values().length];
    Agreement.check(new String(bytes, StandardCharsets.UTF_8), dialect);
  }
}
