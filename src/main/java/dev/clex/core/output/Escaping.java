package dev.clex.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Utf8;
import org.jspecify.annotations.Nullable;

/** A way to put any text into a field of some output. */
public enum Escaping {
  /** A tab-separated field. */
  TSV,
  /** A tab-separated field on a terminal, where a control character must not act. */
  TSV_ON_TERMINAL,
  /** The inside of a JSON string. */
  JSON,
  /** See {@link Printable#onOneLine}. */
  ONE_LINE;

  /** The marks that real tokens hold and that some way escapes. */
  private static final String COMMON = "\\\"\t\n";

  private static final byte[] NOTHING = {};

  @SuppressWarnings("ImmutableEnumChecker") // Made on first use, to load no other way's class.
  private volatile byte @Nullable [] @Nullable [] common;

  /** The bytes that begin a character which some way may escape. */
  private static final boolean[] MAY_NEED_ESCAPE = new boolean[256];

  static {
    for (int b = 0; b < MAY_NEED_ESCAPE.length; b++) {
      MAY_NEED_ESCAPE[b] =
          b < ' ' || b == '"' || b == '\\' || (b >= 0x7F && !Utf8.isTail((byte) b));
    }
  }

  /** Returns the way for tab-separated output that does or does not go to a terminal. */
  public static Escaping tsv(boolean terminal) {
    return terminal ? TSV_ON_TERMINAL : TSV;
  }

  public String apply(String text) {
    if (this == JSON) {
      return Json.escape(text);
    } else if (this == ONE_LINE) {
      return Printable.onOneLine(text);
    }
    return this == TSV ? Tsv.field(text) : Printable.of(Tsv.field(text));
  }

  /** Returns a text escaped, as UTF-8. */
  public byte[] bytes(String text) {
    return apply(text).getBytes(UTF_8);
  }

  /** Writes UTF-8 as {@link #apply} would, and makes a string only from a control character on. */
  public void write(byte[] text, int from, int to, Utf8Writer out) {
    for (int copied = from, at = from; copied < to; at++) {
      at = nextToCheck(text, at, to);
      byte[] escape = at == to ? NOTHING : common()[text[at] & 0xFF];
      if (escape != null) {
        // With one call that may flush, and not three, the JIT compiles this in less than half the
        // time.
        byte[] into = out.room(at - copied + escape.length);
        int end = Utf8Writer.put(into, out.size(), text, copied, at);
        out.filledTo(Utf8Writer.put(into, end, escape));
        copied = at + 1;
      } else if (Printable.isUnsafe(Utf8.codePointAt(text, at))) {
        out.add(text, copied, at).add(apply(Utf8.string(text, at, to)));
        return;
      }
    }
  }

  private static int nextToCheck(byte[] text, int from, int to) {
    int at = from;
    while (at < to && !MAY_NEED_ESCAPE[text[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Returns by byte how each of {@link #COMMON} is written; null for any other. */
  private byte[] @Nullable [] common() {
    byte[] @Nullable [] known = common;
    if (known == null) {
      known = new byte[MAY_NEED_ESCAPE.length][];
      for (int i = 0; i < COMMON.length(); i++) {
        known[COMMON.charAt(i)] = bytes(COMMON.substring(i, i + 1));
      }
      common = known;
    }
    return known;
  }
}
