package dev.clex.core.check.safefix;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.Source;
import dev.clex.core.text.UnicodeIdentifiers;

/** Reads a text as it looks: each look-alike as the ASCII that it surely stands for. */
final class AsciiView {
  /** Stands for the end of a line, and for both ends of the text. */
  static final int LINE_END = '\n';

  private final byte[] text;
  private final int length;

  AsciiView(Source source) {
    this.text = source.text();
    this.length = source.length();
  }

  /** Returns the character at an offset as it is written. */
  int written(int at) {
    return at < 0 || at >= length ? LINE_END : Utf8.codePointAt(text, at);
  }

  /** Returns the character at an offset as it looks; if that takes several, the first. */
  int at(int at) {
    int c = written(at);
    String plain = LookAlikes.surelyMeant(c);
    if (plain != null && !plain.isEmpty()) {
      return plain.charAt(0);
    }
    return Bytes.isLineEnd(c) ? LINE_END : Bytes.isBlank(c) ? ' ' : c;
  }

  boolean isInvisible(int at) {
    return "".equals(LookAlikes.surelyMeant(written(at)));
  }

  /** Tells whether the character at an offset looks like one of some. */
  boolean isOneOf(int at, String some) {
    return some.indexOf(at(at)) >= 0;
  }

  /** Tells whether the character at an offset may stand in a name or a number. */
  boolean isInWord(int at) {
    int c = at(at);
    return c < 0x80 ? ByteClasses.continuesName((byte) c) : UnicodeIdentifiers.isContinue(c);
  }

  boolean isDigit(int at, int radix) {
    return written(at) < 0x80 && Bytes.digit(written(at)) < radix;
  }

  int next(int at) {
    return at < length ? at + Utf8.width(text[at]) : length;
  }

  /** Returns the offset of the character before, or -1. */
  int previous(int at) {
    int before = Math.max(-1, at - 1);
    while (before > 0 && Utf8.isTail(text[before])) {
      before--;
    }
    return before;
  }

  /** Returns the first offset from one on that holds no blank. It stays on the line. */
  int pastBlanks(int from) {
    int at = from;
    while (at(at) == ' ' || isInvisible(at)) {
      at = next(at);
    }
    return at;
  }

  /** Returns the last offset before one that holds no blank. It stays on the line. */
  int beforeBlanks(int from) {
    int at = previous(from);
    while (at(at) == ' ' || isInvisible(at)) {
      at = previous(at);
    }
    return at;
  }

  int lineEnd(int from) {
    return Bytes.lineEnd(text, from, length);
  }

  /** Returns the end of what looks like a mark at an offset, or -1. */
  int endOf(String mark, int from) {
    int at = from;
    for (int i = 0; i < mark.length(); i++, at = next(at)) {
      if (at(at) != mark.charAt(i) && written(at) != mark.charAt(i)) {
        return -1;
      }
    }
    return at;
  }

  /** Returns a range as it looks. */
  String string(int from, int to) {
    StringBuilder plain = new StringBuilder();
    for (int at = from; at < to; at = next(at)) {
      String meant = LookAlikes.surelyMeant(written(at));
      plain.append(meant == null ? Character.toString(written(at)) : meant);
    }
    return plain.toString();
  }
}
