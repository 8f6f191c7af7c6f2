package dev.clex.core.check.wording;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.BidiControls;
import dev.clex.core.check.ConfusableNames;
import dev.clex.core.check.Finding;
import dev.clex.core.check.FloatRange;
import dev.clex.core.encoding.FileEncoding;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.core.text.LineSplices;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Feature;
import java.nio.charset.Charset;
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
      case UNCLOSED_CONDITIONAL -> neverClosed(directive(source, finding), "#endif", "group");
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
      case FLOAT_RANGE -> floatRange(source, start, end);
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
      case BAD_ENCODING -> badEncoding(source.encoding());
      case GUESSED_ENCODING -> guessedEncoding(source.encoding());
      case TRAIL_BACKSLASH -> trailBackslash(source, start, end);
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
    return neverClosed("comment", closer, "comment");
  }

  private static FaultText neverClosed(String opened, String closer, String what) {
    return new FaultText(
        "this " + opened + " is never closed, so it takes the rest of the file",
        "write " + closer + " where the " + what + " should end");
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
        Printable.quote(name) + " looks like " + imitated + ", but has " + named(letters[odd]),
        match.role() == ConfusableNames.Role.NAME
            ? "the compiler sees two names; write %s if they are one, and else rename one"
                .formatted(meant)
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
    char last = source.original().trigraphEnd(at);
    char meaning = LineSplices.meaningOfTrigraph(last);
    boolean replaced = source.dialect().has(Feature.TRIGRAPHS);
    String fate = replaced ? " is read as " : " stays as it is here, but --std c17 reads it as ";
    return new FaultText(
        "the trigraph ??" + last + fate + meaning,
        "write " + meaning + " if that is meant, and else, in a literal, ?\\?" + last);
  }

  private static FaultText floatRange(Source source, int start, int end) {
    FloatRange.Misfit misfit = requireNonNull(FloatRange.misfit(source, start, end));
    String fate =
        misfit.tooLarge()
            ? " is too large for " + misfit.type() + ", and becomes infinite"
            : " is too small for " + misfit.type() + ", and becomes 0";
    return new FaultText(
        "the constant " + brief(source, start, end) + fate,
        switch (misfit.type()) {
          case "float" -> "without the suffix f it is a double, which reaches further";
          case "double" -> "with the suffix L it is a long double, which reaches further";
          default -> "check its exponent";
        });
  }

  private static FaultText badEncoding(FileEncoding encoding) {
    Charset charset = encoding.charset();
    Charset legacy = encoding.legacy();
    return new FaultText(
        "the bytes here are not valid " + charset + (legacy == null ? "" : " or " + legacy),
        encoding.basis() == FileEncoding.Basis.MARK
            ? "the byte-order mark names the encoding; write these characters again in " + charset
            : "name the file's real encoding with --encoding, or save it as UTF-8");
  }

  private static FaultText guessedEncoding(FileEncoding encoding) {
    String remedy =
        encoding.legacy() == null
            ? "save the file as UTF-8, or pass --encoding " + encoding.charset() + ","
            : "write the parts in " + encoding.legacy() + " again in UTF-8";
    return new FaultText(
        "guessed the encoding " + encoding.describe() + "; use --encoding if that is wrong",
        remedy + " to silence this note");
  }

  private static FaultText trailBackslash(Source source, int start, int end) {
    String message =
        "in %s the second byte of '%s' is a backslash, so gcc drops the next line"
            .formatted(source.encoding().charset(), source.string(start, end));
    return new FaultText(message, "write a full stop after it, or save the file as UTF-8")
        .replacing(end, end, ".");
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
