package dev.clex.core.check;

import dev.clex.core.literal.LiteralValues;
import dev.clex.core.text.Source;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whether a floating constant becomes infinite or zero in its type. */
public final class FloatRange {
  /** The first digit that is not 0, before any exponent or suffix. */
  private static final Pattern NOT_ZERO = Pattern.compile("(?i)0x[0.']*[1-9a-f]|[0.']*[1-9]");

  /** A constant that is too large for its type, as {@code 1e60f} is, or else too small. */
  public record Misfit(String type, boolean tooLarge) {}

  private FloatRange() {}

  /** Returns how a constant is out of range, or null if it is not. */
  public static @Nullable Misfit misfit(Source source, int start, int end) {
    if (!(LiteralValues.of(Kind.FLOATING, source.text(), start, end, source.dialect())
        instanceof Value.Floating constant)) {
      return null;
    }
    String type = constant.type().replace("_Complex ", "");
    Number value = constant.value();
    boolean large = Double.isInfinite(value.doubleValue());
    boolean small =
        value.doubleValue() == 0 && NOT_ZERO.matcher(source.string(start, end)).lookingAt();
    if (value instanceof BigDecimal exact) {
      String[] bounds = bounds(type);
      if (bounds.length == 0) {
        return null;
      }
      large = exact.compareTo(new BigDecimal(bounds[1])) >= 0;
      small = exact.signum() > 0 && exact.compareTo(new BigDecimal(bounds[0])) <= 0;
    }
    return large || small ? new Misfit(type, large) : null;
  }

  /** Returns where a type whose values are kept exactly rounds to zero, and where to infinity. */
  private static String[] bounds(String type) {
    return switch (type) {
      case "_Float16" -> new String[] {"2.98023223876953125e-8", "65520"};
      case "long double", "_Float64x" ->
          new String[] {"1.8225997659412373e-4951", "1.18973149535723176506e4932"};
      case "_Float128" ->
          new String[] {"3.2375875597190125e-4966", "1.189731495357231765085759326628007074e4932"};
      default -> new String[0];
    };
  }
}
