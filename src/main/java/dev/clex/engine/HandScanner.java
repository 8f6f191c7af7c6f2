package dev.clex.engine;

import static dev.clex.source.Source.SENTINEL;

import dev.clex.literal.Numeral;
import dev.clex.literal.Prefix;
import dev.clex.source.Bytes;
import dev.clex.source.Source;
import dev.clex.source.Utf8;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/**
 * The hand-written scanner. Read it from {@link #token} down: that looks at a token's first
 * character, and a small method for each sort of token finds the rest. Each returns the token's tag
 * and leaves its end in {@link #end}. {@link #sweep} only makes the commonest tokens cheaper.
 */
final class HandScanner implements Scanner {
  private final byte[] text;
  private final Batch batch;
  private final Dialect dialect;
  private final Numeral numeral;
  private final Window window = new Window();
  private final boolean lineComments;
  private final boolean separators;
  private final boolean hexFloats;
  private final boolean splitsNumbers;
  private int end;
  private boolean paused;

  HandScanner(Source source, Batch batch) {
    this.text = source.classes();
    this.batch = batch;
    this.dialect = source.dialect();
    this.numeral = new Numeral(source);
    this.lineComments = dialect.has(Feature.LINE_COMMENTS);
    this.separators = dialect.has(Feature.DIGIT_SEPARATORS);
    this.hexFloats = dialect.has(Feature.HEX_FLOATS);
    this.splitsNumbers = dialect.has(Feature.CLASSROOM_RULES);
  }

  @Override
  public int scan(int from, int limit) {
    int before = batch.count;
    end = from;
    paused = false;
    do {
      if (batch.count + Window.SIZE < limit && window.open(text, end)) {
        sweep();
      } else {
        while (Bytes.isBlank(text[end])) {
          end++;
        }
        token(end);
      }
    } while (!paused && (batch.count == before || batch.count + Window.SIZE < limit));
    return end;
  }

  /**
   * Adds the tokens that begin in the window. Most are a name, a punctuator or a digit that is
   * exactly one of its pieces; only the others need {@link #token}.
   */
  private void sweep() {
    int base = end;
    int next = base + window.length;
    for (long starts = window.starts; (starts = addPlain(base, starts)) != 0; ) {
      token(base + Long.numberOfTrailingZeros(starts));
      if (paused || end >= next) {
        return;
      }
      starts = window.startsFrom(end - base);
    }
    end = next;
  }

  /** Adds pieces up to the first that needs a closer look, and returns the starts that are left. */
  private long addPlain(int base, long from) {
    long ends = window.ends;
    int count = batch.count;
    long starts = from;
    for (int all = count + Long.bitCount(starts); count < all; count++) {
      int bit = Long.numberOfTrailingZeros(starts);
      long word = Bytes.word(text, base + bit);
      int guess = Letters.guess(word);
      int last = Long.numberOfTrailingZeros(ends >>> bit);
      int tag = Spellings.guess(word, last, guess);
      if (guess == Letters.ALWAYS_LOOK || tag >= Letters.LOOK) {
        break;
      }
      batch.setShort(count, tag, base + bit, last + 1);
      starts &= starts - 1;
    }
    batch.count = count;
    return starts;
  }

  /** Adds the token that begins at an offset. */
  private void token(int start) {
    byte first = text[start];
    byte second = text[start + 1];
    if (first == SENTINEL) {
      end = start;
      paused = true;
      return;
    }
    int tag =
        switch (first) {
          case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(start);
          case '"', '\'' -> quoted(start);
          case '.' -> Letters.isDigit(second) ? number(start) : punctuator(start);
          case '/' ->
              second == '*'
                  ? blockComment(start)
                  : second == '/' && lineComments ? lineComment(start) : punctuator(start);
          case '{', '}', '(', ')', '[', ']', ',', ';', '~', '?', '#', '!' -> punctuator(start);
          case '+', '-', '*', '%', '&', '|', '^', '<', '>', '=', ':' -> punctuator(start);
          default -> Letters.beginsName(first) ? name(start) : stray(start);
        };
    batch.add(tag, start, end);
  }

  /** A name, or the prefix of a literal. */
  private int name(int start) {
    int at = start + 1;
    while (Letters.continuesName(text[at])) {
      at++;
    }
    if (text[at] == '"' || text[at] == '\'') {
      Prefix prefix = Prefix.at(text, start);
      if (start + prefix.length() == at && prefix.existsIn(dialect, text[at])) {
        return quoted(at);
      }
    }
    end = at;
    return Spellings.find(text, start, at, dialect);
  }

  /** A number: first its extent, then what it is. */
  private int number(int start) {
    end = splitsNumbers ? numeral.wellFormedEnd(start) : preprocessingNumberEnd(start);
    int radix = text[start] != '0' ? 10 : (text[start + 1] | 0x20) == 'x' ? 16 : 8;
    int digits = radix == 16 ? start + 2 : start;
    int at = digits;
    while (Bytes.digit(text[at]) < radix) {
      at++;
    }
    if (at != end || at == digits) {
      return numeral.read(start, end).ordinal();
    }
    return (radix == 16 ? Kind.HEX : radix == 8 && end > start + 1 ? Kind.OCTAL : Kind.DECIMAL)
        .ordinal();
  }

  private int preprocessingNumberEnd(int start) {
    int at = start + 1;
    while (true) {
      byte c = text[at];
      if (Letters.continuesName(c) || c == '.') {
        boolean exponent = (c | 0x20) == 'e' || ((c | 0x20) == 'p' && hexFloats);
        at += exponent && (text[at + 1] == '+' || text[at + 1] == '-') ? 2 : 1;
      } else if (c == '\'' && separators && Letters.followsSeparator(text[at + 1])) {
        at += 2;
      } else {
        return at;
      }
    }
  }

  /** A string or character constant, from its opening quote. */
  private int quoted(int opening) {
    byte quote = text[opening];
    int at = opening + 1;
    while (text[at] != quote && !endsLine(text[at])) {
      at += text[at] == '\\' && !endsLine(text[at + 1]) ? 2 : 1;
    }
    boolean closed = text[at] == quote;
    end = closed ? at + 1 : at;
    if (quote == '"') {
      return (closed ? Kind.STRING : Kind.UNCLOSED_STRING).ordinal();
    }
    return (!closed ? Kind.UNCLOSED_CHAR : at == opening + 1 ? Kind.EMPTY_CHAR : Kind.CHARACTER)
        .ordinal();
  }

  private int lineComment(int start) {
    int at = start + 2;
    while (!endsLine(text[at])) {
      at++;
    }
    end = at;
    return Kind.LINE_COMMENT.ordinal();
  }

  /** Looks for slashes, which comments have few of, eight bytes at a time. */
  private int blockComment(int start) {
    int at = start + 2;
    while (true) {
      long word = Bytes.word(text, at);
      long stops = Bytes.flagEqual(word, '/') | Bytes.flagEqual(word, SENTINEL & 0xFF);
      if (stops == 0) {
        at += 8;
        continue;
      }
      at += Bytes.firstFlagged(stops);
      if (text[at] == SENTINEL) {
        end = at;
        return Kind.UNCLOSED_COMMENT.ordinal();
      } else if (text[at - 1] == '*' && at > start + 2) {
        end = at + 1;
        return Kind.BLOCK_COMMENT.ordinal();
      }
      at++;
    }
  }

  /** The longest punctuator that the dialect has, or else a stray character. */
  private int punctuator(int start) {
    int at = start + 1;
    while (at < start + "%:%:".length() && Letters.continuesPunctuator(text[at])) {
      at++;
    }
    for (; at > start; at--) {
      int tag = Spellings.find(text, start, at, dialect);
      if (tag != Spellings.NONE) {
        end = at;
        paused = tag == Kind.HASH.ordinal();
        return tag;
      }
    }
    return stray(start);
  }

  private int stray(int start) {
    end = start + 1;
    while (Utf8.isTail(text[end])) {
      end++;
    }
    return Kind.STRAY.ordinal();
  }

  @Override
  public int header(int from) {
    int closer = text[from] == '<' ? '>' : '"';
    int at = from + 1;
    while (text[at] != closer && !endsLine(text[at])) {
      at++;
    }
    boolean closed = text[at] == closer;
    end = closed ? at + 1 : at;
    batch.add((closed ? Kind.HEADER_NAME : Kind.UNCLOSED_HEADER).ordinal(), from, end);
    return end;
  }

  private static boolean endsLine(byte b) {
    return b == SENTINEL || Bytes.isLineEnd(b);
  }
}
