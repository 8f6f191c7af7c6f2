package dev.clex.check;

import dev.clex.source.Source;
import dev.clex.source.Utf8;
import dev.clex.text.Printable;

/** Puts a finding into words. Numbers, literals and strays have a class each. */
final class Wording {
  /** More than a message ever quotes. */
  private static final int QUOTED_BYTES = 200;

  private Wording() {}

  static Advice of(Source source, Finding finding) {
    int start = finding.start();
    int end = finding.end();
    return switch (finding.code()) {
      case STRAY_CHARACTER -> StrayWording.of(source, start, end);
      case BAD_DIGIT, BAD_SUFFIX, BAD_EXPONENT, BAD_NUMBER, INTEGER_TOO_LARGE ->
          new NumberWording(source, finding).advice(finding.code());
      case UNCLOSED_STRING, UNCLOSED_CHAR -> LiteralWording.unclosed(source, start, end);
      case UNCLOSED_HEADER -> LiteralWording.unclosedHeader(source, start, end);
      case EMPTY_CHAR -> LiteralWording.empty(source, start, end);
      case MULTI_CHAR -> LiteralWording.multiple(source, start, end);
      case BAD_ESCAPE, UNKNOWN_ESCAPE, ESCAPE_RANGE -> LiteralWording.escape(source, finding);
      case UNCLOSED_COMMENT ->
          new Advice(
              "this comment is never closed, so it takes the rest of the file",
              "write */ where the comment should end");
      case SPLICE_SPACE ->
          new Advice(
                  "a space stands between the backslash and the end of the line",
                  "delete the space: not every compiler joins such lines")
              .replacing(source.written().afterBackslash(start), end, "");
      case COMMENT_SPLICE ->
          new Advice(
                  "this // comment ends with a backslash, so it swallows the next line",
                  "delete the backslash, or write something after it")
              .replacing(start, end, "");
      case BIDI_CONTROL ->
          direction(Utf8.codePointAt(source.text(), start)).replacing(start, end, "");
      case BAD_ENCODING, GUESSED_ENCODING -> EncodingFaults.advice(source, finding);
    };
  }

  /** Returns the beginning of a range, safe to print. */
  static String brief(Source source, int start, int end) {
    return Printable.brief(source.string(start, Math.min(end, start + QUOTED_BYTES)));
  }

  /** Returns a character's code point and, if it has one, its name. */
  static String named(int c) {
    String name = Character.getName(c);
    return Printable.codePoint(c) + (name == null ? "" : " " + name);
  }

  private static Advice direction(int c) {
    String message = "unpaired direction control " + named(c) + " can disguise this line";
    if (Directions.opensEmbedding(c) || Directions.opensIsolate(c)) {
      int closer = Directions.opensIsolate(c) ? Directions.POP_ISOLATE : Directions.POP_EMBEDDING;
      return new Advice(message, "delete it, or close it with " + Printable.codePoint(closer));
    }
    return new Advice(message, "delete it");
  }
}
