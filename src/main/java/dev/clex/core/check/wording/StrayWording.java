package dev.clex.core.check.wording;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.output.Printable;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.Source;
import dev.clex.core.text.UnicodeIdentifiers;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;

/** The words for a character that begins no token. */
final class StrayWording {
  private static final String ONLY_IN_TEXT = "it may stand only in a string, character or comment";
  private static final String IN_C11_NAMES = "--std c17 also allows it in a name";

  private StrayWording() {}

  static FaultText of(Source source, int start, int end) {
    int c = Utf8.codePointAt(source.text(), start);
    if (end > start + Utf8.width(source.text()[start])) {
      return LookAlikes.quoteFor(c) != 0
          ? quotation(source, start, end, LookAlikes.quoteFor(c))
          : new FaultText(
              "stray '" + FaultWording.brief(source, start, end) + "' in program", ONLY_IN_TEXT);
    } else if (Character.isSpaceChar(c)) {
      return new FaultText(
              "stray " + FaultWording.named(c) + " in program; did you mean a plain space ' '?",
              "it only looks like a space, and often comes with text pasted from a page")
          .replacing(start, end, " ");
    } else if (Printable.isUnsafe(c)) {
      return new FaultText(
              "stray " + FaultWording.named(c) + " in program", "delete this invisible character")
          .replacing(start, end, "");
    } else if (c < 0x80) {
      return new FaultText("stray '" + (char) c + "' in program", ascii(source, start));
    }
    String message =
        "stray '" + Character.toString(c) + "' (" + FaultWording.named(c) + ") in program";
    String meant = LookAlikes.meant(c);
    if (meant != null) {
      String why = isOnlyInC11Names(c) ? IN_C11_NAMES : "an input method may be switched on";
      String help = "write the ASCII " + meant + " instead; " + why;
      return new FaultText(message + "; did you mean '" + meant + "'?", help)
          .replacing(start, end, meant);
    }
    return new FaultText(message, inNames(source.dialect(), c));
  }

  private static String inNames(Dialect dialect, int c) {
    if (dialect.has(Feature.UNICODE_NAMES) && UnicodeIdentifiers.of(dialect).mayContinue(c)) {
      return "a name may hold this character, but not begin with it";
    } else if (isOnlyInC11Names(c)) {
      return ONLY_IN_TEXT + "; " + IN_C11_NAMES;
    } else if (!UnicodeIdentifiers.isContinue(c)) {
      return ONLY_IN_TEXT;
    }
    boolean inC99 = UnicodeIdentifiers.of(Dialect.C99).mayContinue(c);
    return "names may hold this character from " + (inC99 ? "C99" : "C11") + " on";
  }

  private static boolean isOnlyInC11Names(int c) {
    return UnicodeIdentifiers.of(Dialect.C11).mayContinue(c) && !UnicodeIdentifiers.isContinue(c);
  }

  private static FaultText quotation(Source source, int start, int end, char quote) {
    String typed = source.string(start, end);
    String meant = quote + typed.substring(1, typed.length() - 1) + quote;
    String question = "; did you mean " + Printable.brief(meant) + "?";
    return new FaultText(
            "stray curly quotes in " + Printable.brief(typed) + question,
            "C needs the straight ASCII quote " + quote + " at both ends")
        .replacing(start, end, meant);
  }

  private static String ascii(Source source, int at) {
    return switch (source.text()[at]) {
      case '$' -> "--std " + source.dialect() + " allows no '$' in a name; write '_'";
      case '#' -> "--std lab has no preprocessor; --std c99 reads directives";
      case '@' -> ONLY_IN_TEXT + "; before an address, --vendor embedded takes it";
      case '`' -> "a character constant takes ' and a string takes \"";
      case '\\' ->
          ByteClasses.continuesName(source.classes()[at + 1])
              ? "an escape such as \\n must stand inside quotes"
              : "outside quotes, a backslash must be the last character on its line";
      default -> ONLY_IN_TEXT;
    };
  }
}
