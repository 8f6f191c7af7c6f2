package dev.clex.core.check.wording;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.Finding;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.literal.Prefix;
import dev.clex.core.literal.QuotedReader;
import dev.clex.core.output.Printable;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Feature;

/** The words for a faulty string, character constant, header name or escape. */
final class LiteralWording {
  private static final String BACKSLASH = "for a backslash, as in a Windows path, write \\\\";

  /** Only the end of an unclosed literal is searched for the cause. */
  private static final int SEARCHED = 400;

  private LiteralWording() {}

  static FaultText unclosed(Source source, int start, int end) {
    byte[] text = source.text();
    int rawQuote = RawString.quoteOf(text, start, end);
    if (rawQuote >= 0) {
      return unclosedRaw(source, rawQuote);
    }
    int opening = start + Prefix.at(text, start).length();
    if (opening >= end || (text[opening] != '"' && text[opening] != '\'')) {
      return new FaultText(
          "this literal is not closed", "write its closing mark where it should end");
    }
    char quote = (char) text[opening];
    String what = quote == '"' ? "string" : "character constant";
    String message =
        "missing terminating " + quote + ": this " + what + " is not closed on its line";
    for (int at = end - 1; at > Math.max(opening, end - SEARCHED); at--) {
      int c = Utf8.isTail(text[at]) ? 0 : Utf8.codePointAt(text, at);
      if (c == quote) {
        return new FaultText(message, "the backslash escapes the last " + quote + "; " + BACKSLASH)
            .replacing(at, at, "\\");
      } else if (LookAlikes.quoteFor(c) == quote) {
        return new FaultText(message, "the curly " + Character.toString(c) + " should be " + quote)
            .replacing(at, at + Utf8.width(text[at]), String.valueOf(quote));
      }
    }
    return new FaultText(
        message,
        quote == '"'
            ? "write \" where it should end; to go on in the next line, close it and open another"
            : "write ' after the character, as in 'a'");
  }

  private static FaultText unclosedRaw(Source source, int quote) {
    int open = RawString.at(source.text(), quote, source.length()).open();
    if (open < 0) {
      return new FaultText(
          "this raw string has no ( after its quote and a delimiter of up to "
              + RawString.LONGEST_DELIMITER
              + " characters",
          "write R\"(text)\"; if R is a macro, put a space before the quote");
    }
    return new FaultText(
        "this raw string is never closed, so it takes the rest of the file",
        "write )" + source.string(quote + 1, open) + "\" where it should end");
  }

  static FaultText unclosedHeader(Source source, int start, int end) {
    String closer = source.text()[start] == '<' ? ">" : "\"";
    int at = start + 1;
    while (at < end && source.text()[at] > ' ' && ";>\"".indexOf(source.text()[at]) < 0) {
      at++;
    }
    FaultText words =
        new FaultText(
            "missing terminating " + closer + ": this header name is not closed on its line",
            "write " + FaultWording.brief(source, start, at) + closer);
    boolean wrongCloser = source.text()[at] == '>' || source.text()[at] == '"';
    return source.text()[at] < 0 && at < end
        ? words
        : words.replacing(at, wrongCloser ? at + 1 : at, closer);
  }

  static FaultText empty(Source source, int start, int end) {
    boolean three = end - start - Prefix.at(source.text(), start).length() == 3;
    String message = "empty character constant";
    return three
        ? new FaultText(message, "for a quote, write '\\''").replacing(end - 2, end - 2, "\\")
        : new FaultText(message, "write ' ' for a space, '\\0' for the null character, or \"\"");
  }

  static FaultText multiple(Source source, int start, int end) {
    QuotedReader reader = new QuotedReader(source.text(), source.dialect());
    reader.open(start, end);
    String literal = FaultWording.brief(source, start, end);
    if (reader.next() && !reader.next()) {
      return new FaultText(
          "the character in " + literal + " takes more than one element of its type",
          "write a string, or a wide constant with the prefix L");
    }
    int inside = start + reader.prefix().length() + 1;
    String message = "the character constant " + literal + " holds more than one character";
    String characters = FaultWording.brief(source, inside, end - 1);
    if (characters.matches("[¥￥₩]([abfnrtv?\"¥￥₩]|[0-7]{1,3}|x\\p{XDigit}+)")) {
      String escape = characters.replaceAll("[¥￥₩]", "\\\\");
      String cause = " is a backslash that was lost in a conversion of encodings";
      return new FaultText(message, characters.charAt(0) + cause + "; write '" + escape + "'")
          .replacing(inside, end - 1, escape);
    } else if (characters.matches("/.")) {
      return new FaultText(
          message, "an escape begins with a backslash: '\\" + characters.charAt(1) + "'");
    }
    boolean tag = characters.matches("[\\w ]{4}") && !source.dialect().has(Feature.CLASSROOM_RULES);
    String asTag = tag ? "; --vendor msvc takes it as a tag" : "";
    return new FaultText(message, "a string takes double quotes: \"" + characters + "\"" + asTag);
  }

  static FaultText escape(Source source, Finding finding) {
    int start = finding.start();
    byte[] text = source.text();
    String escape = "'" + FaultWording.brief(source, start, finding.end()) + "'";
    if ("xouN".indexOf(text[start + 1]) >= 0 && text[start + 2] == '{') {
      return bracedEscape(source, start);
    } else if (finding.code() == FaultCode.ESCAPE_RANGE) {
      return outOfRange(escape, text[start + 1] == 'x', Prefix.at(text, finding.token()));
    } else if (finding.code() == FaultCode.UNKNOWN_ESCAPE) {
      String message = "unknown escape sequence " + escape;
      return text[start + 1] == '%'
          ? new FaultText(message, "for a percent sign, printf takes %%")
          : unescapedBackslash(message, start);
    } else if (text[start + 1] == 'x') {
      return unescapedBackslash("'\\x' has no hex digits after it", start);
    } else if (ByteClasses.universalNameEnd(text, start) < 0) {
      int digits = text[start + 1] == 'u' ? 4 : 8;
      return unescapedBackslash(
          "incomplete universal character name " + escape + ": it needs " + digits + " hex digits",
          start);
    }
    int c = ByteClasses.universalNameValue(text, start, finding.end());
    if (!Utf8.isScalar(c)) {
      return new FaultText(
          escape + " names no character", "a code point is at most 10FFFF, and not D800 to DFFF");
    } else if (start == finding.token()) {
      return new FaultText(
          escape + " (" + FaultWording.named(c) + ") cannot stand here in a name",
          "outside quotes, a universal character name must name a letter beyond ASCII");
    }
    boolean plain = !Printable.isUnsafe(c) && "\"'\\?".indexOf(c) < 0 && !Bytes.isBlank(c);
    String meant =
        plain ? Character.toString(c) : "\\" + Integer.toOctalString(01000 | c).substring(1);
    return new FaultText(
            escape + " names a basic character, which is allowed only from C23 on",
            "write " + meant + " instead")
        .replacing(start, finding.end(), meant);
  }

  private static FaultText bracedEscape(Source source, int backslash) {
    char letter = (char) source.text()[backslash + 1];
    String today =
        switch (letter) {
          case 'x' -> "\\x41";
          case 'o' -> "\\101";
          default -> "\\u00E9, or the character itself";
        };
    return new FaultText(
        "the escape '\\" + letter + "{...}' is from a later C than C23",
        "up to C23 an escape has no braces, as in " + today);
  }

  private static FaultText unescapedBackslash(String message, int backslash) {
    return new FaultText(message, BACKSLASH).replacing(backslash, backslash + 1, "\\\\");
  }

  private static FaultText outOfRange(String escape, boolean hex, Prefix prefix) {
    String hexHelp = " bits and takes every hex digit that follows; end it with \"\"";
    return new FaultText(
        (hex ? "hex" : "octal") + " escape sequence " + escape + " is out of range",
        hex ? "it must fit " + prefix.bits() + hexHelp : "the largest is \\377");
  }
}
