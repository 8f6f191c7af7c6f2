package dev.clex.cli.compare;

import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.CaretExcerpt;
import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs several engines over one file, side by side. */
public final class EngineComparison {
  /**
   * The first place at which the engines differ.
   *
   * @param tokens what each engine gives there, by its name
   */
  public record Difference(Position at, Map<String, String> tokens) {
    /** Shows it with the source line. */
    public String render(FileScan file, boolean colour) {
      TextTable table = new TextTable("");
      tokens.forEach((engine, token) -> table.row("", engine + ":", token));
      CaretExcerpt excerpt =
          new CaretExcerpt(file.source().original().text(), at.offset(), at.offset());
      return Printable.of(file.name())
          + ":"
          + at
          + ": the engines differ\n"
          + excerpt.render(Integer.toString(at.line()), AnsiStyle.RED, colour)
          + table;
    }
  }

  /** One engine's way through the file. Engines may end their batches at different tokens. */
  private static final class Lane {
    final String engine;
    final FileScan scan;
    final TokenStream stream;
    final TokenBatch batch;
    final EngineTotals tally = new EngineTotals();
    int index = -1;

    Lane(String engine, FileScan scan) {
      this.engine = engine;
      this.scan = scan;
      this.stream = scan.open();
      this.batch = stream.batch();
    }

    boolean next() {
      if (++index >= batch.count) {
        index = 0;
        tally.fill(stream, scan.settings().selection());
      }
      return isOnToken();
    }

    boolean isOnToken() {
      return index < batch.count;
    }

    boolean agrees(Lane other) {
      if (!isOnToken() || !other.isOnToken()) {
        return isOnToken() == other.isOnToken();
      }
      return batch.tag(index) == other.batch.tag(other.index)
          && batch.start(index) == other.batch.start(other.index)
          && batch.end(index) == other.batch.end(other.index);
    }
  }

  private final List<Lane> lanes = new ArrayList<>();
  private Optional<Difference> difference = Optional.empty();

  /** Compares all tokens, comments and directives too, of a scan for each engine's name. */
  public EngineComparison(Map<String, FileScan> engines) {
    engines.forEach((engine, scan) -> lanes.add(new Lane(engine, scan)));
    for (boolean more = true; more; ) {
      more = false;
      boolean same = true;
      for (Lane lane : lanes) {
        more |= lane.next();
        same &= lane.agrees(lanes.get(0));
      }
      if (!same && difference.isEmpty()) {
        difference = Optional.of(describe());
      }
    }
  }

  /** Returns the first difference. Faults follow from the tokens alone. */
  public Optional<Difference> difference() {
    return difference;
  }

  /** Returns what each engine found, by its name. */
  public Map<String, EngineTotals> tallies() {
    Map<String, EngineTotals> tallies = new LinkedHashMap<>();
    lanes.forEach(lane -> tallies.put(lane.engine, lane.tally.close(lane.scan)));
    return tallies;
  }

  private Difference describe() {
    Map<String, String> tokens = new LinkedHashMap<>();
    Position first = new Position(Integer.MAX_VALUE, 0, 0);
    for (Lane lane : lanes) {
      String token = "the end of the file";
      if (lane.isOnToken()) {
        Source source = lane.scan.source();
        PositionTracker locator = source.newTracker();
        Position start = locator.peek(lane.batch.start(lane.index));
        first = start.offset() < first.offset() ? start : first;
        String text = source.string(lane.batch.start(lane.index), lane.batch.end(lane.index));
        token = lane.batch.kind(lane.index) + " " + Printable.quote(text) + " at " + start;
      }
      tokens.put(lane.engine, token);
    }
    return new Difference(first, tokens);
  }
}
