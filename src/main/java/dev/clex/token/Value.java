package dev.clex.token;

import java.math.BigInteger;
import java.util.List;

/**
 * The decoded value and C type of a literal. The data model is LP64 as on x86-64 Linux: a signed
 * {@code char}, a 32-bit {@code int} and {@code wchar_t}, a 64-bit {@code long}, and UTF-8 strings.
 */
public sealed interface Value {
  /** Returns the type as C writes it, such as {@code unsigned long} or {@code char[6]}. */
  String type();

  /**
   * An integer or character constant.
   *
   * @param value the exact value, however large
   * @param type the first type that holds it, or {@code none} if it is too large for all
   */
  record Integral(BigInteger value, String type) implements Value {}

  /**
   * A floating or imaginary constant.
   *
   * @param value a {@code Float} or {@code Double} where the type has that format, rounded as a
   *     compiler would and infinite on overflow; for other types the {@code BigDecimal} as written
   * @param type the type; for a {@code _Complex} one, the value is the imaginary part
   */
  record Floating(Number value, String type) implements Value {}

  /**
   * A string literal.
   *
   * @param value the text, with U+FFFD for each unit that is no character
   * @param units the exact elements of the array, unsigned and without the closing zero
   * @param type the type of the array, whose length counts the closing zero
   */
  record Text(String value, List<Long> units, String type) implements Value {}
}
