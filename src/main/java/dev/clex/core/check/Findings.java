package dev.clex.core.check;

import dev.clex.core.check.safefix.AsciiReplacements;
import dev.clex.fault.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check of one file has found.
 *
 * @param safeFixes the safe fixes, of all faults and not only of those kept; null if there are none
 */
public record Findings(Faults faults, @Nullable AsciiReplacements safeFixes) {
  public static final Findings NONE = new Findings(new Faults(List.of(), 0, 0, 0), null);
}
