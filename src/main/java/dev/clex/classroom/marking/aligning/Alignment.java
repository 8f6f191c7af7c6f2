package dev.clex.classroom.marking.aligning;

import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.TokenList;
import java.util.List;

/** The cheapest path through some tokens and a listing's records, under a model. */
public record Alignment(
    TokenList tokens, ParsedListing listing, CostModel model, List<Edit> edits) {
  /** How some tokens stand to some records. */
  public enum Move {
    /** Each record is its token, labels and places aside. */
    MATCH,
    /** The same characters cut in other places: a split, a merge, or both. */
    RECUT,
    /** One record stands in the place of one token. */
    CHANGE,
    MISSING,
    EXTRA,
    /** Records that only look like tokens: a title, a parser's line, an end mark. */
    NOT_A_TOKEN
  }

  /**
   * A move over so many tokens and records. A run of equal moves is one, but for recuts and
   * changes.
   */
  public record Edit(
      Move move, int sourceStart, int listingStart, int sourceCount, int listingCount) {
    public int sourceEnd() {
      return sourceStart + sourceCount;
    }

    /** Returns some of its tokens and records, counted from its start. */
    public Edit part(int token, int tokens, int record, int records) {
      return new Edit(move, sourceStart + token, listingStart + record, tokens, records);
    }

    public int listingEnd() {
      return listingStart + listingCount;
    }
  }

  /** Takes the index of a token and that of a record. */
  public interface PairAction {
    void accept(int i, int j);
  }

  /** Gives each token that has a record of its own, with that record. */
  public void forEachMatch(PairAction action) {
    for (Edit edit : edits) {
      for (int k = 0; edit.move == Move.MATCH && k < edit.sourceCount; k++) {
        action.accept(edit.sourceStart + k, edit.listingStart + k);
      }
    }
  }

  /** Keywords and punctuators agree by chance, so it is the names and literals that tell. */
  public boolean isOfAnotherFile() {
    long foreign = 0;
    Histogram<Boolean> found = new Histogram<>();
    for (Edit edit : edits) {
      boolean same =
          edit.move == Move.CHANGE
              ? tokens.get(edit.sourceStart).text().startsWith(model.text(edit.listingStart))
              : edit.move == Move.MATCH || edit.move == Move.RECUT;
      for (int i = edit.sourceStart; i < edit.sourceEnd(); i++) {
        found.add(same, tokens.get(i).tokenClass().isSpelled() ? 0 : 1);
      }
      for (int j = edit.listingStart; !same && j < edit.listingEnd(); j++) {
        foreign += model.text(j).matches("[\\w\"].*") ? 1 : 0;
      }
    }
    return foreign > 4 && foreign > found.count(true) && found.count(false) > found.count(true);
  }

  /** Returns how many records take part in some moves. */
  public int records(Move... moves) {
    return edits.stream()
        .filter(edit -> List.of(moves).contains(edit.move))
        .mapToInt(Edit::listingCount)
        .sum();
  }
}
