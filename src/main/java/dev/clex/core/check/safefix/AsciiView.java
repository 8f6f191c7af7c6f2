package dev.clex.core.check.safefix;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.Source;
import dev.clex.core.text.UnicodeIdentifiers;

/** Reads a text as it looks: each look-alike as the ASCII that it surely stands for. */
record AsciiView(Source source) {
  /** Returns the character at an offset as it is written; LF beyond both ends of the text. */
  int typed(int at) {
    return at < 0 || at >= source.length() ? '\n' : Utf8.codePointAt(source.text(), at);
  }

  /** Returns what a character looks like: LF for any line end, and a space for any blank. */
  int at(int at) {
    int c = typed(at);
    String plain = LookAlikes.surelyMeant(c);
    if (plain != null) {
      return plain.isEmpty() ? ' ' : plain.charAt(0);
    }
    return Bytes.isLineEnd(c) ? '\n' : Bytes.isBlank(c) ? ' ' : c;
  }

  boolean isOneOf(int at, String some) {
    return some.indexOf(at(at)) >= 0;
  }

  boolean isInWord(int at) {
    int c = at(at);
    return c < 0x80 ? ByteClasses.continuesName((byte) c) : UnicodeIdentifiers.isContinue(c);
  }

  boolean isDigit(int at) {
    return typed(at) >= '0' && typed(at) <= '9';
  }

  int next(int at) {
    return at < source.length() ? at + Utf8.width(source.text()[at]) : source.length();
  }

  /** Returns the offset of the character before, or -1. */
  int previous(int at) {
    return Utf8.previous(source.text(), Math.max(0, at));
  }

  /** Returns the next offset that looks like one of some characters, or ends a line. */
  int find(String some, int from) {
    int at = from;
    while (at(at) != '\n' && !isOneOf(at, some)) {
      at = next(at);
    }
    return at;
  }

  /** Returns the nearest offset before or after one that holds no blank. It stays on the line. */
  int neighbour(int from, boolean after) {
    int at = from;
    do {
      at = after ? next(at) : previous(at);
    } while (at(at) == ' ');
    return at;
  }

  /** Returns the end of what looks like a mark at an offset, or -1. */
  int endOf(String mark, int from) {
    int at = from;
    for (int i = 0; i < mark.length(); i++, at = next(at)) {
      // A sign of arithmetic is no part of a comment's mark, as in a÷*p.
      boolean alike = at(at) == mark.charAt(i) && typed(at) != '÷' && typed(at) != '×';
      if (!alike && typed(at) != mark.charAt(i)) {
        return -1;
      }
    }
    return at;
  }
}
