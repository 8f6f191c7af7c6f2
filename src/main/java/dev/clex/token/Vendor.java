package dev.clex.token;

import java.util.Locale;

/** A family of compilers whose own forms are taken beside those of the {@link Dialect}. */
public enum Vendor {
  /**
   * Microsoft's: the suffixes {@code i8} to {@code ui64}, tags such as {@code 'looP'}, and {@code
   * 0x2e-0x10} as three tokens.
   */
  MSVC,
  /**
   * Those for microcontrollers: {@code @} as an operator, fixed-point suffixes as in {@code 0.25r},
   * and {@code 0x2e-0x10} as three tokens.
   */
  EMBEDDED;

  /** Returns the name in lower case, as {@code --vendor} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
