package dev.clex.core.check.wording;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.BidiControls;
import dev.clex.core.check.ConfusableNames;
import dev.clex.core.check.EncodingFaults;
import dev.clex.core.check.Finding;
import dev.clex.core.check.FloatRange;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Feature;
import java.util.Arrays;
import java.util.List;

/** Puts a finding into words. Numbers, literals and strays have a class each. */
public final class FaultWording {
  /** More than a message ever quotes. */
  private static final int QUOTED_BYTES = 200;

  private FaultWording() {}

  public static FaultText of(Source source, Finding finding) {
    int start = finding.start();
    int end = finding.end();
    return switch (finding.code()) {
      case STRAY_CHARACTER -> StrayWording.of(source, start, end);
      case BAD_DIGIT, BAD_SUFFIX, BAD_EXPONENT, BAD_NUMBER, INTEGER_TOO_LARGE ->
          new NumberWording(source, finding).describe(finding.code());
      case UNCLOSED_STRING, UNCLOSED_CHAR -> LiteralWording.unclosed(source, start, end);
      case UNCLOSED_HEADER -> LiteralWording.unclosedHeader(source, start, end);
      case EMPTY_CHAR -> LiteralWording.empty(source, start, end);
      case MULTI_CHAR -> LiteralWording.multiple(source, start, end);
      case BAD_ESCAPE, UNKNOWN_ESCAPE, ESCAPE_RANGE -> LiteralWording.escape(source, finding);
      case UNCLOSED_COMMENT -> unclosedComment("*/");
      case EMPTY_HEADER ->
          new FaultText("empty header name", "write the name of a file, as in <stdio.h>");
      case CONFLICT_MARKER ->
          new FaultText(
              "this is the marker of a merge conflict that is not resolved",
              "keep the lines that should stay, and delete those of <<<<<<<, ======= and >>>>>>>");
      case UNCLOSED_CONDITIONAL ->
          new FaultText(
              "this "
                  + directive(source, finding)
                  + " is never closed, so it takes the rest of the file",
              "write #endif where the group should end");
      case UNMATCHED_CONDITIONAL -> unmatched(source, finding);
      case CONFUSABLE_NAME ->
          confusable(source.string(start, end), requireNonNull(finding.match()))
              .replacing(start, end, requireNonNull(finding.match()).meant());
      case UNKNOWN_CODE -> unknownCode(brief(source, start, end));
      case LINE_COMMENT ->
          new FaultText(
              "--std " + source.dialect() + " has no // comments",
              "write /* and */ around the comment, or use --std c99 or gnu89");
      case NESTED_COMMENT ->
          new FaultText(
              "/* stands inside a comment, and comments do not nest",
              "if the comment before it should have ended, write */ there");
      case TRIGRAPH -> trigraph(source, start);
      case FLOAT_RANGE -> requireNonNull(FloatRange.describeMisfit(source, start, end));
      case INVALID_TOKEN ->
          new FaultText(
              "'" + brief(source, start, end) + "' is no valid token",
              "write it in a form that the language has");
      case NOT_C -> throw new IllegalArgumentException("the log words this note itself");
      case SPLICE_SPACE ->
          new FaultText(
                  "a space stands between the backslash and the end of the line",
                  "delete the space: not every compiler joins such lines")
              .replacing(source.original().afterBackslash(start), end, "");
      case COMMENT_SPLICE ->
          new FaultText(
                  "this // comment ends with a backslash, so it swallows the next line",
                  "delete the backslash, or write something after it")
              .replacing(start, end, "");
      case BIDI_CONTROL ->
          direction(Utf8.codePointAt(source.text(), start)).replacing(start, end, "");
      case BAD_ENCODING, GUESSED_ENCODING, TRAIL_BACKSLASH ->
          EncodingFaults.advice(source, finding);
    };
  }

  /** Returns the beginning of a range, safe to print. */
  public static String brief(Source source, int start, int end) {
    return Printable.brief(source.string(start, Math.min(end, start + QUOTED_BYTES)));
  }

  /** Returns a character's code point and, if it has one, its name. */
  static String named(int c) {
    String name = Character.getName(c);
    return Printable.codePoint(c) + (name == null ? "" : " " + name);
  }

  static FaultText unclosedComment(String closer) {
    return new FaultText(
        "this comment is never closed, so it takes the rest of the file",
        "write " + closer + " where the comment should end");
  }

  /** Returns {@code #name} for a range from a {@code #} to the end of a name. */
  private static String directive(Source source, Finding finding) {
    int name = finding.end();
    while (Character.isLetter(source.text()[name - 1])) {
      name--;
    }
    return "#" + source.string(name, finding.end());
  }

  private static FaultText unmatched(Source source, Finding finding) {
    String directive = "this " + directive(source, finding);
    return finding.token() < finding.start()
        ? new FaultText(
            directive + " follows the #else of its group",
            "#else must be the last branch; an #endif may be missing before this line")
        : new FaultText(
            directive + " has no #if",
            "delete it, or write #if, #ifdef or #ifndef where the group should begin");
  }

  private static FaultText confusable(String name, ConfusableNames.Match match) {
    String meant = Printable.brief(match.meant());
    int[] letters = name.codePoints().toArray();
    int odd =
        Math.min(
            Arrays.mismatch(letters, match.meant().codePoints().toArray()), letters.length - 1);
    String imitated =
        switch (match.role()) {
          case KEYWORD -> "the keyword '" + meant + "'";
          case DIRECTIVE -> "the directive '" + meant + "'";
          case NAME -> "the name '" + meant + "' in this file";
          case OPERATOR -> "'" + meant + "'";
        };
    return new FaultText(
        "'"
            + Printable.brief(name)
            + "' looks like "
            + imitated
            + ", but has "
            + named(letters[odd]),
        match.role() == ConfusableNames.Role.NAME
            ? "the compiler sees two names; write "
                + meant
                + " if they are one, and else rename one"
            : "the compiler sees an ordinary name; write " + meant + " in ASCII");
  }

  private static FaultText unknownCode(String word) {
    String help =
        "name codes as messages show them, as in 'clex: ignore bad-digit'; a reason may follow after --";
    if (word.equals("ignore") || word.equals("ignore-file")) {
      return new FaultText("'clex: " + word + "' names no code, so it silences nothing", help);
    }
    List<String> codes = Arrays.stream(FaultCode.values()).map(FaultCode::toString).toList();
    return new FaultText(
        "no fault has the code '" + word + "'" + SpellingSuggester.hint(word, codes), help);
  }

  private static FaultText trigraph(Source source, int at) {
    String lastAndMeaning = source.original().trigraph(at);
    String trigraph = "??" + lastAndMeaning.charAt(0);
    char meaning = lastAndMeaning.charAt(1);
    return new FaultText(
        source.dialect().has(Feature.TRIGRAPHS)
            ? "the trigraph " + trigraph + " is read as " + meaning
            : "the trigraph "
                + trigraph
                + " stays as it is here, but --std c17 reads it as "
                + meaning,
        "write "
            + meaning
            + " if that is meant, and else, in a literal, ?\\"
            + trigraph.substring(1));
  }

  private static FaultText direction(int c) {
    String message = "unpaired direction control " + named(c) + " can disguise this line";
    if (BidiControls.opensEmbedding(c) || BidiControls.opensIsolate(c)) {
      int closer =
          BidiControls.opensIsolate(c) ? BidiControls.POP_ISOLATE : BidiControls.POP_EMBEDDING;
      return new FaultText(message, "delete it, or close it with " + Printable.codePoint(closer));
    }
    return new FaultText(message, "delete it");
  }
}
