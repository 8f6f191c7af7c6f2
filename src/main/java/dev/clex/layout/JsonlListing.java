package dev.clex.layout;

import static dev.clex.text.Utf8Writer.DIGITS;
import static dev.clex.text.Utf8Writer.put;

import dev.clex.literal.Values;
import dev.clex.pass.Scan;
import dev.clex.text.Escaping;
import dev.clex.text.Json;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A JSON object for each token, with its end and a literal's value and type. */
final class JsonlListing extends Listing {
  private static final byte[] COLUMN = utf8(",\"column\":");
  private static final byte[] END_LINE = utf8(",\"end_line\":");
  private static final byte[] END_COLUMN = utf8(",\"end_column\":");
  private static final byte[] VALUE = utf8(",\"value\":");
  private static final byte[] TYPE = utf8(",\"type\":\"");
  private static final byte[][] LABELS = new byte[KINDS.length][];

  static {
    for (Kind kind : KINDS) {
      LABELS[kind.ordinal()] =
          utf8(",\"category\":\"" + kind.category() + "\",\"kind\":\"" + kind + "\",\"text\":\"");
    }
  }

  /** What stands before the column in the rows of one line. */
  private final byte[] head;

  /** What stands between the two columns in the rows that end on one line. */
  private final byte[] middle = Arrays.copyOf(END_LINE, 3 * DIGITS);

  private final int pathEnd;
  private int headEnd;
  private int middleEnd;
  private int line;
  private int endLine;

  private JsonlListing(Scan scan, Utf8Writer out) {
    super(scan, out);
    byte[] path = utf8("{\"path\":\"" + Escaping.JSON.apply(scan.name()) + "\",\"line\":");
    this.head = Arrays.copyOf(path, path.length + DIGITS + COLUMN.length);
    this.pathEnd = path.length;
  }

  static Listing of(Scan scan, Utf8Writer out) {
    return new JsonlListing(scan, out);
  }

  @Override
  List<Scan.Listener> forSummary() {
    return List.of();
  }

  @Override
  void token(int kind, int start, int end) {
    int column = locator.toStart(start);
    if (locator.line() != line) {
      line = locator.line();
      headEnd = put(head, put(head, pathEnd, line), COLUMN);
    }
    int endColumn = locator.toEnd(end);
    if (locator.line() != endLine) {
      endLine = locator.line();
      middleEnd = put(middle, put(middle, END_LINE.length, endLine), END_COLUMN);
    }
    byte[] label = LABELS[kind];
    byte[] row = out.room(headEnd + middleEnd + 2 * DIGITS + label.length + end - start);
    int at = put(row, put(row, out.size(), head, 0, headEnd), column);
    at = put(row, put(row, put(row, at, middle, 0, middleEnd), endColumn), label);
    if (safe[kind] && KINDS[kind].category() != Category.NUMBER) {
      at = put(row, at, text, start, end);
      row[at] = '"';
      row[at + 1] = '}';
      row[at + 2] = '\n';
      out.filledTo(at + 3);
    } else {
      out.filledTo(at);
      endRow(KINDS[kind], start, end);
    }
  }

  private void endRow(Kind kind, int start, int end) {
    Escaping.JSON.write(text, start, end, out);
    out.add('"');
    Value value = Values.of(kind, text, start, end, scan.source().dialect());
    if (value != null) {
      out.add(VALUE);
      value(value);
      out.add(TYPE).add(value.type()).add('"');
    }
    out.add('}').add('\n');
  }

  private void value(Value value) {
    if (value instanceof Value.Integral integral) {
      BigInteger number = integral.value();
      if (number.signum() >= 0 && number.bitLength() < Long.SIZE) {
        out.number(number.longValue());
      } else {
        out.add(number.toString());
      }
    } else if (value instanceof Value.Floating floating) {
      double rounded = floating.value().doubleValue();
      boolean exact = floating.value() instanceof BigDecimal;
      out.add(Json.value(exact ? floating.value() : Double.isInfinite(rounded) ? "inf" : rounded));
    } else if (value instanceof Value.Text string) {
      byte[] utf8 = utf8(string.value());
      Escaping.JSON.write(utf8, 0, utf8.length, out.add('"'));
      out.add('"');
      if (string.value().indexOf('\uFFFD') >= 0) {
        out.add(",\"units\":").add(Json.value(string.units()));
      }
    }
  }
}
