package dev.clex.core.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.count.Counter;
import dev.clex.core.count.Counts;
import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Utf8Writer;
import dev.clex.core.text.PositionTracker;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;

/** The listing of one file in one layout, written as UTF-8 while the file is scanned. */
public abstract class Listing implements FileScan.Listener {
  static final Kind[] KINDS = Kind.values();

  final FileScan scan;
  final TokenNaming naming;
  final byte[] text;
  final Utf8Writer out;
  final PositionTracker tracker;
  final boolean[] selected;

  private final Counter counter;
  private boolean scanned;

  Listing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    this.scan = scan;
    this.naming = naming;
    this.text = scan.source().text();
    this.out = out;
    this.tracker = scan.source().newTracker();
    this.selected = scan.settings().selection().byTag();
    this.counter = new Counter(scan);
  }

  public static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  /** Scans the file, and writes the heading and the tokens. */
  public final void writeTokens() {
    List<FileScan.Listener> listeners = new ArrayList<>(forSummary());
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

  /** Returns the listeners that gather the summary; by default, the counter. */
  List<FileScan.Listener> forSummary() {
    return List.of(counter);
  }

  void heading() {}

  void summary() {}
}
