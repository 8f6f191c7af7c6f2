package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.bytes.Utf8;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import java.util.BitSet;
import java.util.Set;

/**
 * Finds a file's raw strings before its splices are cut out, since a splice inside one is text. It
 * follows just enough of C to tell an {@code R"} in code from one in a comment or a literal.
 */
final class RawStringFinder {
  private static final Set<String> PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");

  private final byte[] text;
  private final int length;
  private final Dialect dialect;
  private final BitSet inside = new BitSet();

  /** The offset of the current byte, which is never part of a splice. */
  private int at;

  private RawStringFinder(InputBytes file, Dialect dialect) {
    this.text = file.bytes();
    this.length = file.length();
    this.dialect = dialect;
  }

  /** Returns the file offsets that are inside raw strings. */
  static BitSet find(InputBytes file, Dialect dialect) {
    RawStringFinder finder = new RawStringFinder(file, dialect);
    finder.moveTo(0);
    finder.run();
    return finder.inside;
  }

  private void run() {
    boolean inDirective = false;
    String word = "";
    while (at < length) {
      byte first = text[at];
      if (isInWord()) {
        word = word();
        if (text[at] == '"' && PREFIXES.contains(word)) {
          int end = RawString.at(text, at, length).end();
          inside.set(at, end);
          moveTo(end);
        }
        continue;
      }
      moveTo(at + Utf8.width(first));
      inDirective = first == '#' || (inDirective && !Bytes.isLineEnd(first));
      boolean header =
          inDirective
              && (HeaderWords.DIRECTIVES.contains(word) || HeaderWords.OPERATORS.contains(word));
      if (first == '"' || first == '\'' || (first == '<' && header)) {
        skipQuoted(first == '<' ? '>' : first, !header);
      } else if (first == '/' && text[at] == '/') {
        skipQuoted('\n', false);
        inDirective = false;
      } else if (first == '/' && text[at] == '*') {
        skipBlockComment();
      } else if (Bytes.isBlank(first) || first == '(') {
        continue;
      }
      word = "";
    }
  }

  /** Passes a name or a number, and returns as much of it as the words above need. */
  private String word() {
    StringBuilder word = new StringBuilder();
    boolean number = Bytes.digit(text[at]) < 10;
    while (at < length && (isInWord() || (number && isInNumber()))) {
      word.append(word.length() < 20 ? Character.toString(text[at] & 0xFF) : "");
      moveTo(at + Utf8.width(text[at]));
    }
    return word.toString();
  }

  private boolean isInWord() {
    byte b = text[at];
    return b >= 0
        ? ByteClasses.continuesName(b)
        : UnicodeIdentifiers.of(dialect).mayContinue(Utf8.codePointAt(text, at));
  }

  private boolean isInNumber() {
    return text[at] == '.'
        || (dialect.has(Feature.DIGIT_SEPARATORS)
            && text[at] == '\''
            && ByteClasses.continuesName(text[at + 1]));
  }

  private void skipQuoted(int closer, boolean escapes) {
    boolean escaped = false;
    while (at < length && !Bytes.isLineEnd(text[at])) {
      byte b = text[at];
      moveTo(at + 1);
      if (b == closer && !escaped) {
        return;
      }
      escaped = escapes && b == '\\' && !escaped;
    }
  }

  private void skipBlockComment() {
    moveTo(at + 1);
    for (boolean star = false; at < length; ) {
      byte b = text[at];
      moveTo(at + 1);
      if (star && b == '/') {
        return;
      }
      star = b == '*';
    }
  }

  private void moveTo(int offset) {
    at = offset;
    while (text[at] == '\\' && Prescan.spliceEnd(text, at + 1) >= 0) {
      at = Prescan.spliceEnd(text, at + 1);
    }
  }
}
