package dev.clex.classroom.marking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A listing as it was read.
 *
 * @param asides the numbers of the lines that are not blank and hold no token
 * @param bare the numbers of the lines that have only a label, and not even a place for the text
 */
record Readout(ListingText text, List<Listed> tokens, BitSet asides, BitSet bare) {
  /** A list that is not packed is quicker, and keeps the cells. */
  Readout(ListingText text, boolean packed) {
    this(text, packed ? new ListedList() : new ArrayList<>(), new BitSet(), new BitSet());
  }

  /** Makes asides of the tokens at some indexes, and tells whether there were any. */
  boolean setAside(BitSet indexes) {
    int kept = 0;
    for (int j = 0; j < tokens.size(); j++) {
      if (indexes.get(j)) {
        asides.set(tokens.get(j).number());
      } else {
        tokens.set(kept++, tokens.get(j));
      }
    }
    tokens.subList(kept, tokens.size()).clear();
    return !indexes.isEmpty();
  }

  /** Returns the asides between the token at an index and the one before it, if there are both. */
  IntStream asidesBefore(int j) {
    // BitSet.nextSetBit would search to the listing's end for every token.
    return j == 0 || j == tokens.size()
        ? IntStream.empty()
        : IntStream.rangeClosed(tokens.get(j - 1).number(), tokens.get(j).number())
            .filter(asides::get);
  }
}
