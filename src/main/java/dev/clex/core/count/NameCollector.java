package dev.clex.core.count;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.token.Kind;
import java.util.Arrays;

/** Enters a file's identifiers in a table while it is scanned. */
public final class NameCollector implements FileScan.Listener {
  /** Real C has a new name for about so many bytes. */
  private static final int BYTES_A_NAME = 48;

  private static final int MOST_EXPECTED = 1 << 12;

  private final Source source;
  private final NameTable table;
  private final PositionTracker tracker;
  private final int tagBits;

  /** Makes a collector, to which the scan must then be fed. */
  public NameCollector(FileScan scan, boolean everyUse) {
    this.source = scan.source();
    this.table = new NameTable(everyUse, Math.min(MOST_EXPECTED, source.length() / BYTES_A_NAME));
    this.tracker = source.newTracker();
    this.tagBits =
        scan.settings().selection().directives() ? TokenBatch.KIND_MASK : TokenBatch.TAG_MASK;
    table.beginFile(scan.name());
  }

  /** Returns the table, which keeps nothing of the file's text. */
  public NameTable table() {
    return table;
  }

  @Override
  public void accept(TokenBatch batch) {
    for (int i = 0; i < batch.count; i++) {
      if ((batch.tag(i) & tagBits) == Kind.IDENTIFIER.ordinal()) {
        enter(batch.start(i), batch.end(i));
      }
    }
  }

  private void enter(int start, int end) {
    int record;
    if (source.hasOnlyPlainNames() || Bytes.indexOf(source.text(), '\\', start, end) == end) {
      record = table.count(source.text(), start, end - start);
    } else {
      byte[] name = ByteClasses.withoutUniversalNames(source.string(start, end)).getBytes(UTF_8);
      record = table.count(Arrays.copyOf(name, name.length + Long.BYTES), 0, name.length);
    }
    if (record >= 0) {
      int column = tracker.toStart(start);
      table.addUse(record, tracker.line(), column);
    }
  }
}
