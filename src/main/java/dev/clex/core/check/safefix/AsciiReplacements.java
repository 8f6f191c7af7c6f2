package dev.clex.core.check.safefix;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.encoding.TextEdit;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.fault.Fix;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The marks that are to be replaced by ASCII, in groups that each fix one fault. */
public final class AsciiReplacements {
  private final Source source;
  private final Map<Integer, TextEdit> names;

  /** Where the faults begin, and the marks. Bits take less room than the text itself. */
  private final BitSet faults = new BitSet();

  private final BitSet marks = new BitSet();

  AsciiReplacements(Source source, Map<Integer, TextEdit> names) {
    this.source = source;
    this.names = names;
  }

  /** Returns the edit, in offsets, of a mark: one of the names, or else one look-alike. */
  static TextEdit editAt(Source source, Map<Integer, TextEdit> names, int at) {
    TextEdit name = names.get(at);
    byte[] text = source.text();
    return name != null
        ? name
        : new TextEdit(
            at,
            at + Utf8.width(text[at]),
            requireNonNull(LookAlikes.surelyMeant(Utf8.codePointAt(text, at))));
  }

  void add(int fault, int mark) {
    faults.set(fault);
    marks.set(mark);
  }

  /** Returns true if the replacements fix the fault that begins at an offset. */
  public boolean fixes(int fault) {
    return faults.get(fault);
  }

  /** Returns the number of faults that the replacements fix. */
  public int count() {
    return faults.cardinality();
  }

  /** Returns an edit for each mark, in the indexes of the text as it was written. */
  public List<TextEdit> edits() {
    List<TextEdit> edits = new ArrayList<>();
    PositionTracker tracker = source.newTracker();
    for (int at = -1; (at = marks.nextSetBit(at + 1)) >= 0; ) {
      TextEdit edit = editAt(source, names, at);
      tracker.toStart(at);
      int start = tracker.index();
      tracker.toEnd(edit.end());
      edits.add(new TextEdit(start, tracker.index(), edit.replacement()));
    }
    return edits;
  }

  /** Returns one fault's edits as one fix, given a tracker of file offsets that is not past it. */
  public Fix fixOf(int fault, PositionTracker tracker) {
    int nextFault = faults.nextSetBit(fault + 1);
    int first = marks.nextSetBit(fault);
    int done = source.fileStart(first);
    Position start = tracker.peek(done);
    StringBuilder text = new StringBuilder();
    for (int at = first;
        at >= 0 && (nextFault < 0 || at < nextFault);
        at = marks.nextSetBit(at + 1)) {
      TextEdit edit = editAt(source, names, at);
      text.append(source.original().string(done, source.fileStart(at))).append(edit.replacement());
      done = source.fileEnd(edit.end());
    }
    return new Fix(start, tracker.peek(done), text.toString(), true);
  }
}
