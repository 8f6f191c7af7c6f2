package dev.clex.core.check.wording;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.Finding;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.literal.Suffixes;
import dev.clex.core.literal.VendorSuffixes;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Dialect;
import java.util.Locale;

/** The words for a malformed or oversized number. */
final class NumberWording {
  private final Source source;
  private final byte[] text;
  private final NumberParser parser;
  private final int start;
  private final int end;
  private final boolean split;
  private final String number;

  NumberWording(Source source, Finding finding) {
    this.source = source;
    this.text = source.text();
    this.start = finding.token();
    this.end = finding.end();
    this.split = finding.start() > start;
    this.number = FaultWording.brief(source, start, end);
    this.parser = new NumberParser(source);
    parser.read(start, end);
  }

  FaultText describe(FaultCode code) {
    boolean likeC = Bytes.digit(text[start]) < 10 || text[start] == '.';
    if (!likeC
        || (parser.flaw() == NumberParser.Flaw.NONE && code != FaultCode.INTEGER_TOO_LARGE)) {
      return new FaultText(
          "malformed number '" + number + "'", "the scanner's rules forbid this form");
    }
    FaultText words =
        switch (parser.flaw()) {
          case NONE -> tooLarge();
          case DIGIT -> digit();
          case NO_DIGITS ->
              new FaultText(
                  "'" + number + "' has no digits after its prefix",
                  "write at least one " + base() + " digit, as in " + upToFlaw(0) + "1");
          case POINT -> point();
          case SEPARATOR ->
              new FaultText(
                  "a digit separator in " + number + " does not stand between two digits",
                  "write it as in 1'000, or delete it");
          case EMPTY_EXPONENT ->
              new FaultText(
                  "the exponent of '" + number + "' has no digits",
                  "write digits after the letter and its sign, as in " + upToFlaw(1) + "3");
          case MISSING_EXPONENT ->
              new FaultText(
                      "the hexadecimal floating constant '" + number + "' needs an exponent",
                      "add a power of two, as in " + upToFlaw(0) + "p0")
                  .replacing(parser.flawAt(), parser.flawAt(), "p0");
          case FORM -> form();
          case SUFFIX -> suffix();
        };
    return split
        ? new FaultText(words.message() + "; it is split here", words.suggestion())
        : words;
  }

  private FaultText tooLarge() {
    return parser.overflows()
        ? new FaultText(
            "the integer " + number + " is too large for any integer type",
            "the largest is 18446744073709551615u; a floating constant can hold more")
        : new FaultText(
                "the integer " + number + " is too large for a signed type",
                "add the suffix u to make it unsigned")
            .replacing(parser.suffixStart(), parser.suffixStart(), "u");
  }

  private FaultText digit() {
    char digit = (char) text[parser.flawAt()];
    String message = "invalid digit '" + digit + "' in " + base() + " constant '" + number + "'";
    if (parser.radix() == 2) {
      return new FaultText(message, "a binary number has only the digits 0 and 1");
    }
    int first = Bytes.skip(text, "0'", start, end);
    return new FaultText(
            message + ": its leading 0 makes it octal",
            "for a decimal number, write " + FaultWording.brief(source, first, end))
        .replacing(start, first, "");
  }

  private FaultText point() {
    if (text[parser.flawAt() + 1] == '.' && text[parser.flawAt() - 1] == '.') {
      return new FaultText(
          "'" + number + "' is read as one number with too many points",
          "a range needs spaces around its dots, as in 1 ... 5");
    }
    boolean second = Bytes.indexOf(text, '.', start, end) < parser.flawAt();
    return second
        ? new FaultText(
            "too many decimal points in '" + number + "'",
            "a number has at most one; text such as a version needs quotes")
        : new FaultText(
            "misplaced decimal point in '" + number + "'",
            "an exponent and a binary number must be whole");
  }

  private FaultText form() {
    boolean binary = parser.radix() == 2;
    String form = binary ? "binary" : "hexadecimal floating";
    return new FaultText(
        "--std " + source.dialect() + " has no " + form + " constants such as '" + number + "'",
        binary ? "write it in hex, or use --std c23" : "write it in decimal, or use --std c99");
  }

  private FaultText suffix() {
    int at = parser.suffixStart();
    String suffix = FaultWording.brief(source, at, end);
    String what = parser.isFloating() ? "floating" : "integer";
    String message = "invalid suffix '" + suffix + "' on " + what + " constant '" + number + "'";
    if (text[at] == '+' || text[at] == '-') {
      String spaced = upToFlaw(0) + " " + suffix;
      String vendors = parser.isFloating() ? "" : ", or pass --vendor msvc or embedded";
      return new FaultText(
              message + ": it needs a space before the '" + (char) text[at] + "'",
              "a sign right after an e belongs to the number; write " + spaced + vendors)
          .replacing(at, at, " ");
    } else if (number.matches("0[oO][0-7']+[uUlL]*")) {
      return new FaultText(
          "the prefix of '" + number + "' is from a later C than C23",
          "up to C23 a leading 0 alone makes a number octal: 0" + number.substring(2));
    } else if (!parser.isFloating() && VendorSuffixes.sizedType(text, at, end) != null) {
      return new FaultText(message, "this suffix is Microsoft's; --vendor msvc takes it");
    } else if (parser.isFloating() && VendorSuffixes.fixedPointType(text, at, end) != null) {
      return new FaultText(message, "this is a fixed-point suffix; --vendor embedded takes it");
    } else if (isGnuSuffix(at)) {
      return new FaultText(
          message, "--std " + source.dialect() + " lacks this suffix; gnu23 has it");
    } else if (parser.isFloating()) {
      return new FaultText(message, "a floating constant may end in f (float) or L (long double)");
    } else if (suffix.matches("(?i)ll|ull|llu")) {
      String upper = suffix.toUpperCase(Locale.ROOT);
      return new FaultText(message, "both letters must have one case: write " + upToFlaw(0) + upper)
          .replacing(at, end, upper);
    } else if (suffix.equalsIgnoreCase("f") && parser.radix() != 2) {
      return new FaultText(message, "f needs a decimal point: write " + upToFlaw(0) + ".0" + suffix)
          .replacing(at, at, ".0");
    }
    boolean fixed = VendorSuffixes.fixedPointType(text, at, end) != null && parser.radix() == 10;
    return new FaultText(
        message,
        fixed
            ? "an integer may end in u, l or ll; as a fixed-point suffix, --vendor embedded takes it"
            : parser.radix() == 16
                ? "hex digits are 0 to 9 and a to f; an integer may end in u, l or ll"
                : "an integer may end in u, l or ll; if this is a name, it cannot begin with a digit");
  }

  private boolean isGnuSuffix(int at) {
    return parser.isFloating()
        ? Suffixes.floatingType(text, at, end, Dialect.GNU23, parser.radix()) != null
        : Suffixes.integerFlags(text, at, end, Dialect.GNU23) >= 0;
  }

  private String upToFlaw(int more) {
    return FaultWording.brief(source, start, parser.flawAt() + more);
  }

  private String base() {
    return parser.radix() == 2 ? "binary" : parser.radix() == 8 ? "octal" : "hex";
  }
}
