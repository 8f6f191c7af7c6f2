package dev.clex.core.literal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The suffixes of numbers that only some vendors' compilers have. Their case does not matter. */
public final class VendorSuffixes {
  private static final int LONGEST = "ui64".length();

  private VendorSuffixes() {}

  /** Returns the type of one of Microsoft's suffixes such as {@code ui64}, or null. */
  public static @Nullable String sizedType(byte[] text, int from, int to) {
    String suffix = lowerCase(text, from, to);
    String sign = suffix.startsWith("u") ? "unsigned " : "";
    return switch (suffix.substring(sign.isEmpty() ? 0 : 1)) {
      case "i8" -> sign + "char";
      case "i16" -> sign + "short";
      case "i32" -> sign + "int";
      case "i64" -> sign + "long long";
      default -> null;
    };
  }

  /** Returns the type of a fixed-point suffix of ISO/IEC TR 18037, such as {@code uhk}, or null. */
  public static @Nullable String fixedPointType(byte[] text, int from, int to) {
    String suffix = lowerCase(text, from, to);
    if (!suffix.endsWith("r") && !suffix.endsWith("k")) {
      return null;
    }
    String sign = suffix.startsWith("u") ? "unsigned " : "";
    String type = suffix.endsWith("r") ? "_Fract" : "_Accum";
    return switch (suffix.substring(sign.isEmpty() ? 0 : 1, suffix.length() - 1)) {
      case "" -> sign + type;
      case "h" -> sign + "short " + type;
      case "l" -> sign + "long " + type;
      case "ll" -> sign + "long long " + type;
      default -> null;
    };
  }

  private static String lowerCase(byte[] text, int from, int to) {
    return to - from > LONGEST
        ? ""
        : new String(text, from, to - from, ISO_8859_1).toLowerCase(Locale.ROOT);
  }
}
