package dev.clex.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.count.Counter;
import dev.clex.count.Counts;
import dev.clex.engine.Batch;
import dev.clex.pass.Scan;
import dev.clex.source.Locator;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;

/** The listing of one file in one layout, written as UTF-8 while the file is scanned. */
public abstract class Listing implements Scan.Listener {
  static final Kind[] KINDS = Kind.values();

  /** By kind: whether its text needs no escape in any layout, given that names are plain. */
  private static final boolean[] SAFE_WITH_NAMES = safe(true);

  private static final boolean[] SAFE = safe(false);

  final Scan scan;
  final byte[] text;
  final Utf8Writer out;
  final Locator locator;
  final boolean[] given;

  /** By kind: whether a token's text can be copied as it is. */
  final boolean[] safe;

  private final Counter counter;
  private boolean scanned;

  Listing(Scan scan, Utf8Writer out) {
    this.scan = scan;
    this.text = scan.source().text();
    this.out = out;
    this.locator = scan.source().locator();
    this.given = scan.settings().selection().byTag();
    this.safe = scan.source().hasOnlyPlainNames() ? SAFE_WITH_NAMES : SAFE;
    this.counter = new Counter(scan);
  }

  private static boolean[] safe(boolean names) {
    boolean[] safe = new boolean[Batch.KIND_MASK + 1];
    for (Kind kind : KINDS) {
      safe[kind.ordinal()] =
          !kind.spellings().isEmpty()
              || kind.category() == Category.NUMBER
              || (names && kind == Kind.IDENTIFIER);
    }
    return safe;
  }

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  /** Scans the file, and writes the heading and the tokens. */
  public final void writeTokens() {
    List<Scan.Listener> listeners = new ArrayList<>(forSummary());
    listeners.add(this);
    heading();
    scan.feed(listeners);
    scanned = true;
  }

  /** Writes what closes the layout. It scans the file, unless {@link #writeTokens} has. */
  public final void writeSummary() {
    if (!scanned) {
      scan.feed(forSummary());
    }
    summary();
  }

  /** Returns the file's counts, after the scan, if the summary shows them. */
  public final Counts counts() {
    return counter.counts();
  }

  /** Returns those who must see the tokens for the summary: unless overridden, the counter. */
  List<Scan.Listener> forSummary() {
    return List.of(counter);
  }

  void heading() {}

  void summary() {}

  @Override
  public void accept(Batch batch) {
    for (int i = 0; i < batch.count; i++) {
      int tag = batch.tag(i);
      if (given[tag]) {
        token(tag & Batch.KIND_MASK, batch.start(i), batch.end(i));
      }
    }
  }

  /** Writes a token, given its kind's ordinal. */
  abstract void token(int kind, int start, int end);
}
