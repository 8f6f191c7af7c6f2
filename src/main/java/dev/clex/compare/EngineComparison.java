package dev.clex.compare;

import dev.clex.engine.Batch;
import dev.clex.pass.Scan;
import dev.clex.source.Locator;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import dev.clex.text.Excerpt;
import dev.clex.text.Printable;
import dev.clex.text.Style;
import dev.clex.text.Table;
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
    public String render(Scan file, boolean colour) {
      Table table = new Table("");
      tokens.forEach((engine, token) -> table.row("", engine + ":", token));
      Excerpt excerpt = new Excerpt(file.source().written().text(), at.offset(), at.offset());
      return Printable.of(file.name())
          + ":"
          + at
          + ": the engines differ\n"
          + excerpt.render(Integer.toString(at.line()), Style.RED, colour)
          + table;
    }
  }

  /** One engine's way through the file. Engines may end their batches at different tokens. */
  private static final class Lane {
    final String engine;
    final Scan scan;
    final TokenStream stream;
    final Batch batch;
    final Tally tally = new Tally();
    int index = -1;

    Lane(String engine, Scan scan) {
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
  public EngineComparison(Map<String, Scan> engines) {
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
  public Map<String, Tally> tallies() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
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
        Locator locator = source.locator();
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
