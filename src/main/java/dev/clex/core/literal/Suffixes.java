package dev.clex.core.literal;

import dev.clex.core.bytes.Bytes;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The suffixes of numbers, in every dialect. */
public final class Suffixes {
  /** The flag of {@code u}. */
  public static final int UNSIGNED = 1;

  /** The flag of {@code wb}. */
  public static final int BIT_PRECISE = 2;

  static final int LONG = 4;
  static final int LONG_LONG = 8;
  static final int IMAGINARY = 16;

  /** A floating suffix, in lower and in upper case; null stands for every dialect. */
  private record FloatingSuffix(String lower, String upper, String type, @Nullable Feature needs) {}

  private static final List<FloatingSuffix> FLOATING =
      List.of(
          new FloatingSuffix("", "", "double", null),
          new FloatingSuffix("f", "F", "float", null),
          new FloatingSuffix("l", "L", "long double", null),
          new FloatingSuffix("df", "DF", "_Decimal32", Feature.C23_SUFFIXES),
          new FloatingSuffix("dd", "DD", "_Decimal64", Feature.C23_SUFFIXES),
          new FloatingSuffix("dl", "DL", "_Decimal128", Feature.C23_SUFFIXES),
          new FloatingSuffix("d", "D", "double", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("w", "W", "long double", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("q", "Q", "_Float128", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("bf16", "BF16", "__bf16", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("f16", "F16", "_Float16", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("f32", "F32", "_Float32", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("f64", "F64", "_Float64", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("f128", "F128", "_Float128", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("f32x", "F32x", "_Float32x", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("f64x", "F64x", "_Float64x", Feature.GNU_EXTENSIONS),
          new FloatingSuffix("f128x", "F128x", "_Float128x", Feature.GNU_EXTENSIONS));

  private Suffixes() {}

  /** Returns the flags of an integer's suffix, or -1 if the dialect has no such suffix. */
  public static int integerFlags(byte[] text, int from, int to, Dialect dialect) {
    int flags = 0;
    for (int at = from; at < to; ) {
      int flag = integerFlag(text, at, to);
      int excluded = flag == UNSIGNED || flag == IMAGINARY ? flag : LONG | LONG_LONG | BIT_PRECISE;
      if (flag == 0 || (flags & excluded) != 0) {
        return -1;
      }
      flags |= flag;
      at += flag == LONG_LONG || flag == BIT_PRECISE ? 2 : 1;
    }
    boolean known =
        ((flags & LONG_LONG) == 0 || dialect.has(Feature.LONG_LONG))
            && ((flags & BIT_PRECISE) == 0 || dialect.has(Feature.C23_SUFFIXES))
            && ((flags & IMAGINARY) == 0 || dialect.has(Feature.GNU_EXTENSIONS))
            && (flags & (IMAGINARY | BIT_PRECISE)) != (IMAGINARY | BIT_PRECISE);
    return known ? flags : -1;
  }

  /** Returns the end of the longest C99 integer suffix at an offset. */
  static int standardIntegerEnd(byte[] text, int from) {
    int end = from + "ull".length();
    while (integerFlags(text, from, end, Dialect.C99) < 0) {
      end--;
    }
    return end;
  }

  /** Returns the type that a floating suffix gives, or null if the dialect has no such suffix. */
  public static @Nullable String floatingType(
      byte[] text, int from, int to, Dialect dialect, int radix) {
    boolean gnu = dialect.has(Feature.GNU_EXTENSIONS) && from < to;
    boolean leading = gnu && isImaginary(text[from]);
    boolean trailing = gnu && !leading && isImaginary(text[to - 1]);
    int start = leading ? from + 1 : from;
    int end = trailing ? to - 1 : to;
    for (FloatingSuffix suffix : FLOATING) {
      if ((Bytes.spells(text, start, end, suffix.lower)
              || Bytes.spells(text, start, end, suffix.upper))
          && (suffix.needs == null || dialect.has(suffix.needs))) {
        if (suffix.type.startsWith("_Decimal") && (radix == 16 || leading || trailing)) {
          return null;
        }
        return leading || trailing ? "_Complex " + suffix.type : suffix.type;
      }
    }
    return null;
  }

  private static int integerFlag(byte[] text, int at, int to) {
    byte next = at + 1 < to ? text[at + 1] : 0;
    return switch (text[at]) {
      case 'u', 'U' -> UNSIGNED;
      case 'l', 'L' -> next == text[at] ? LONG_LONG : LONG;
      case 'w' -> next == 'b' ? BIT_PRECISE : 0;
      case 'W' -> next == 'B' ? BIT_PRECISE : 0;
      default -> isImaginary(text[at]) ? IMAGINARY : 0;
    };
  }

  private static boolean isImaginary(byte b) {
    return (b | 0x20) == 'i' || (b | 0x20) == 'j';
  }
}
