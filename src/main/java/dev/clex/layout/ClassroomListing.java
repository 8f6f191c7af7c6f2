package dev.clex.layout;

import dev.clex.count.Counts;
import dev.clex.engine.Batch;
import dev.clex.pass.Scan;
import dev.clex.text.Escaping;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** What the lab-report layouts share: a token on one line, and an unclosed comment as an error. */
abstract class ClassroomListing extends Listing {
  private final byte[][] labels = new byte[KINDS.length][];

  // The current token.
  Kind kind = Kind.STRAY;
  int column;
  private int start;
  private int end;

  ClassroomListing(Scan scan, Utf8Writer out) {
    super(scan, out);
  }

  static Listing of(Layout layout, Scan scan, Utf8Writer out) {
    return switch (layout) {
      case LEX -> new LexListing(scan, out);
      case LIST -> new ListListing(scan, out);
      case POSITIONS -> new PositionsListing(scan, out);
      case NAMED -> new NamedListing(scan, out);
      default -> new CodedListing(scan, out);
    };
  }

  /** Returns the label for a token, with the marks around it. */
  abstract String label(Kind of, String spelling);

  /** Writes the line for a well-formed token. */
  abstract void valid();

  /** Writes the line for a malformed token: unless overridden, one like any other. */
  void invalid() {
    valid();
  }

  @Override
  public final void accept(Batch batch) {
    for (int i = 0; i < batch.count; i++) {
      if (given[batch.tag(i)] || batch.kind(i) == Kind.UNCLOSED_COMMENT) {
        token(batch.kind(i), batch.start(i), batch.end(i));
      }
    }
  }

  private void token(Kind tokenKind, int tokenStart, int tokenEnd) {
    kind = tokenKind;
    start = tokenStart;
    end = kind == Kind.UNCLOSED_COMMENT ? start + "/*".length() : tokenEnd;
    column = locator.toStart(start);
    if (kind.category() == Category.INVALID || kind == Kind.UNCLOSED_COMMENT) {
      invalid();
    } else {
      valid();
    }
  }

  final Utf8Writer addText() {
    Escaping.ONE_LINE.write(text, start, end, out);
    return out;
  }

  /** Only the label of a floating or character constant may depend on its text. */
  final Utf8Writer addLabel() {
    if (kind == Kind.FLOATING || kind == Kind.CHARACTER) {
      return out.add(label(kind, scan.source().string(start, end)));
    } else if (labels[kind.ordinal()] == null) {
      labels[kind.ordinal()] = utf8(label(kind, ""));
    }
    return out.add(labels[kind.ordinal()]);
  }

  /** Writes a line of the summary that counts the tokens of some categories. */
  final void addTotal(String label, Category... categories) {
    Counts counts = counts();
    long sum = 0;
    for (Category category : categories) {
      sum += counts.tokens(category);
    }
    out.add(label).number(sum).add('\n');
  }
}
