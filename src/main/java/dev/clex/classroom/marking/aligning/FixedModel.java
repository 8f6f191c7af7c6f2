package dev.clex.classroom.marking.aligning;

import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.TokenList;
import dev.clex.classroom.marking.tokens.Vocabulary;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** The costs for a listing whose records are prescribed: by a built-in layout, or by an answer. */
public final class FixedModel implements CostModel {
  private final TokenList tokens;
  private final ParsedListing listing;
  private final Function<Lexeme, Content> expected;
  private final Predicate<Labels> isLabel;

  /** For the records that have no text, the text that they stand for. */
  private final Map<Content, String> spellings = new HashMap<>();

  /**
   * Makes the model.
   *
   * @param expected gives a token's record, and is quick
   * @param isLabel tells a token's label, even a wrong one, from a prompt that looks like one
   */
  public FixedModel(
      TokenList tokens,
      ParsedListing listing,
      Function<Lexeme, Content> expected,
      Predicate<Labels> isLabel) {
    this.tokens = tokens;
    this.listing = listing;
    this.expected = expected;
    this.isLabel = isLabel;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      if (token.tokenClass().isSpelled() && !expected.apply(token).text().equals(token.text())) {
        spellings.putIfAbsent(withoutPlace(expected.apply(token)), token.text());
      }
    }
  }

  private static Content withoutPlace(Content record) {
    return new Content(record.labels(), record.text(), "", "", "", false);
  }

  @Override
  public int pair(int i, int j) {
    Lexeme token = tokens.get(i);
    Content right = expected.apply(token);
    Content record = listing.get(j);
    if (!record.text().equals(right.text()) && !record.text().equals(token.text())) {
      return token.isMalformed() && record.labels().nameError() ? 2 : CHANGE;
    }
    // Where the text says nothing, the label is the token.
    return record.text().equals(token.text()) || record.labels().equals(right.labels())
        ? 0
        : CHANGE - 1;
  }

  @Override
  public int notAToken(int j) {
    return hasTokenLabel(j) ? NEVER : 1;
  }

  @Override
  public String text(int j) {
    Content record = listing.get(j);
    return spellings.isEmpty()
        ? record.text()
        : spellings.getOrDefault(withoutPlace(record), record.text());
  }

  @Override
  public boolean mayBePiece(int j, String piece, String whole) {
    return !spellings.isEmpty()
        && !spellings.containsKey(withoutPlace(listing.get(j)))
        && (text(j).isEmpty() || Vocabulary.FILLERS.contains(text(j)));
  }

  @Override
  public boolean hasTokenLabel(int j) {
    return isLabel.test(listing.get(j).labels());
  }

  @Override
  public String rest(int i) {
    return expected.apply(tokens.get(i)).rest();
  }

  @Override
  public Counting counting() {
    return Counting.EXACT;
  }
}
