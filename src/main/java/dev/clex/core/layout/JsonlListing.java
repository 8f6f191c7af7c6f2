package dev.clex.core.layout;

import static dev.clex.core.output.Utf8Writer.DIGITS;
import static dev.clex.core.output.Utf8Writer.put;

import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.literal.LiteralValues;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Json;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A JSON object for each token, with its end and a literal's value and type. */
final class JsonlListing extends RowListing {
  private static final byte[] COLUMN = utf8(",\"column\":");
  private static final byte[] END_LINE = utf8(",\"end_line\":");
  private static final byte[] END_COLUMN = utf8(",\"end_column\":");
  private static final byte[] VALUE = utf8(",\"value\":");
  private static final byte[] TYPE = utf8(",\"type\":\"");
  private static final RowLabel[] LABELS = new RowLabel[KINDS.length];

  static {
    for (Kind kind : KINDS) {
      LABELS[kind.ordinal()] = members(kind, TokenNaming.C.name(kind, ""));
    }
  }

  /** What stands before the column in the rows of one line. */
  private final byte[] head;

  /** What stands between the two columns in the rows that end on one line. */
  private final byte[] middle = Arrays.copyOf(END_LINE, 3 * DIGITS);

  private final int[] endLines = new int[TokenBatch.CAPACITY];
  private final int[] endColumns = new int[TokenBatch.CAPACITY];
  private final int pathEnd;
  private int headEnd;
  private int middleEnd;
  private int line;
  private int endLine;

  JsonlListing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    super(scan, naming, out, LABELS);
    byte[] path = utf8("{\"path\":\"" + Escaping.JSON.apply(scan.name()) + "\",\"line\":");
    this.head = Arrays.copyOf(path, path.length + DIGITS + COLUMN.length);
    this.pathEnd = path.length;
    for (Kind kind : KINDS) {
      plain[kind.ordinal()] &= kind.category() != Category.NUMBER;
    }
  }

  private static RowLabel members(Kind kind, String name) {
    return new RowLabel(
        ",\"category\":\"" + kind.category() + "\",\"kind\":\"" + name + "\",\"text\":\"");
  }

  @Override
  RowLabel label(Kind kind, String name) {
    return members(kind, Escaping.JSON.apply(name));
  }

  @Override
  List<FileScan.Listener> forSummary() {
    return List.of();
  }

  @Override
  void locate(TokenBatch batch) {
    for (int row = 0; row < count; row++) {
      columns[row] = tracker.toStart(batch.start(listed[row]));
      lines[row] = tracker.line();
      endColumns[row] = tracker.toEnd(batch.end(listed[row]));
      endLines[row] = tracker.line();
    }
  }

  @Override
  int longestStart() {
    return head.length + middle.length + 2 * DIGITS + longestLabel;
  }

  @Override
  int startRow(byte[] bytes, int at, int row, int kind) {
    if (lines[row] != line) {
      line = lines[row];
      headEnd = put(head, put(head, pathEnd, line), COLUMN);
    }
    if (endLines[row] != endLine) {
      endLine = endLines[row];
      middleEnd = put(middle, put(middle, END_LINE.length, endLine), END_COLUMN);
    }
    int end = put(bytes, put(bytes, at, head, 0, headEnd), columns[row]);
    end = put(bytes, put(bytes, end, middle, 0, middleEnd), endColumns[row]);
    return labels[kind].put(bytes, end);
  }

  @Override
  int endPlainRow(byte[] bytes, int at) {
    bytes[at] = '"';
    bytes[at + 1] = '}';
    bytes[at + 2] = '\n';
    return at + 3;
  }

  @Override
  void endRow(Kind kind, int start, int end) {
    Escaping.JSON.write(text, start, end, out);
    out.add('"');
    Value value = LiteralValues.of(kind, text, start, end, scan.source().dialect());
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
