package dev.clex.core.check.safefix;

import dev.clex.core.check.LookAlikes;
import dev.clex.core.encoding.TextEdit;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.fault.Fix;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The look-alikes that are to be swapped for ASCII, in groups that each mend one fault. */
public final class AsciiReplacements {
  private final Source source;
  private final AsciiView view;

  /** Where the faults begin, and the characters. Bits take less room than the text itself. */
  private final BitSet faults = new BitSet();

  private final BitSet characters = new BitSet();

  AsciiReplacements(Source source, AsciiView view) {
    this.source = source;
    this.view = view;
  }

  /** Adds a fault, and the characters beyond ASCII in a range of the text. */
  void add(int fault, int from, int to) {
    faults.set(fault);
    for (int at = from; at < to; at = view.next(at)) {
      if (LookAlikes.surelyMeant(view.written(at)) != null) {
        characters.set(at);
      }
    }
  }

  void drop(int from, int to) {
    faults.clear(from, to);
    characters.clear(from, to);
  }

  public boolean mend(int fault) {
    return faults.get(fault);
  }

  /** Returns the number of faults that they mend. */
  public int count() {
    return faults.cardinality();
  }

  /** Returns an edit for each character, in the indexes of the text as it was written. */
  public List<TextEdit> edits() {
    List<TextEdit> edits = new ArrayList<>();
    PositionTracker locator = source.locator();
    for (int at = -1; (at = characters.nextSetBit(at + 1)) >= 0; ) {
      locator.toStart(at);
      edits.add(new TextEdit(locator.index(), locator.index() + 1, view.string(at, view.next(at))));
    }
    return edits;
  }

  /** Returns one fault's swaps as one fix, given a locator of file offsets that is not past it. */
  public Fix fixOf(int fault, PositionTracker locator) {
    int nextFault = faults.nextSetBit(fault + 1);
    int first = characters.nextSetBit(fault);
    int done = source.fileStart(first);
    Position start = locator.peek(done);
    StringBuilder text = new StringBuilder();
    for (int at = first;
        at >= 0 && (nextFault < 0 || at < nextFault);
        at = characters.nextSetBit(at + 1)) {
      text.append(source.written().string(done, source.fileStart(at)));
      text.append(view.string(at, view.next(at)));
      done = source.fileEnd(view.next(at));
    }
    return new Fix(start, locator.peek(done), text.toString(), true);
  }
}
