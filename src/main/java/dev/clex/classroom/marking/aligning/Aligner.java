package dev.clex.classroom.marking.aligning;

import static java.util.Objects.requireNonNull;

import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.TokenList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest path through tokens and records. While the two are plainly in step it goes
 * straight on. Elsewhere it works out a band of the table and follows it half way, so the time is
 * linear even if every token is split.
 */
public final class Aligner {
  private static final int BAND = 40;

  /** A rest of no more tokens and records is worked out whole. */
  private static final int WHOLE = 160;

  /** So many free pairs in a row need no table. */
  private static final int IN_STEP = 4;

  /** So many equal texts in a row are no chance, even after a long gap. */
  private static final int ANCHOR = 10;

  private static final int FARTHEST_ANCHOR = 50_000;
  private static final int LONGEST_RECUT = 400;
  private static final int FAR = Integer.MAX_VALUE / 2;

  private final TokenList tokens;
  private final ParsedListing listing;
  private final CostModel model;
  private final List<Edit> edits = new ArrayList<>();
  private int i;
  private int j;

  /** No anchor is looked for before this token, since a search has come that far in vain. */
  private int searched;

  // The cost from each cell of the band to its end: freely, or in a run of missing or extra ones.
  private int[] free = {};
  private int[] missing = {};
  private int[] extra = {};
  private int rows;
  private int columns;

  private Aligner(TokenList tokens, ParsedListing listing, CostModel model) {
    this.tokens = tokens;
    this.listing = listing;
    this.model = model;
  }

  /** Aligns all tokens with all records. */
  public static Alignment align(TokenList tokens, ParsedListing listing, CostModel model) {
    Aligner aligner = new Aligner(tokens, listing, model);
    aligner.advanceTo(tokens.size(), listing.size());
    return new Alignment(tokens, listing, model, aligner.edits);
  }

  private void advanceTo(int tokensEnd, int recordsEnd) {
    while (i < tokensEnd && j < recordsEnd) {
      boolean whole = Math.max(tokensEnd - i, recordsEnd - j) <= WHOLE;
      if (isInStep(tokensEnd, recordsEnd)) {
        take(new Edit(Move.MATCH, i, j, 1, 1));
        continue;
      }
      Edit recut = recut(i, j, tokensEnd, recordsEnd);
      if (recut != null && isPlain(recut)) {
        take(recut);
      } else if (fill(whole ? WHOLE : BAND, tokensEnd, recordsEnd) <= 2 * BAND
          || whole
          || !leap()) {
        follow(whole ? WHOLE : BAND / 2);
      }
    }
    take(new Edit(Move.MISSING, i, j, tokensEnd - i, 0));
    while (j < recordsEnd) {
      take(
          new Edit(
              model.notAToken(j) < CostModel.NEVER ? Move.NOT_A_TOKEN : Move.EXTRA, i, j, 0, 1));
    }
  }

  /** Among equal tokens, as in {@code )))}, the places must not point to a neighbour. */
  private boolean isInStep(int tokensEnd, int recordsEnd) {
    int ahead = Math.min(IN_STEP, Math.max(tokensEnd - i, recordsEnd - j));
    for (int k = 0; k < ahead; k++) {
      if (i + k == tokensEnd || j + k == recordsEnd) {
        return false;
      } else if (model.pair(i + k, j + k) > 0) {
        return k > 0 && pair(i, j) == 0 && isPlain(recut(i + k, j + k, tokensEnd, recordsEnd));
      }
    }
    int here = pair(i, j);
    return here == 0 || ahead == 1 || here <= Math.min(pair(i + 1, j), pair(i, j + 1));
  }

  /** A recut of texts needs no table if a free pair follows it, or it might not fit into one. */
  private boolean isPlain(@Nullable Edit recut) {
    if (recut == null
        || model.pair(recut.sourceStart(), recut.listingStart()) == 0
        || model.text(recut.listingStart()).isEmpty()) {
      return false;
    }
    boolean goesOn = recut.sourceEnd() < tokens.size() && recut.listingEnd() < listing.size();
    return Math.max(recut.sourceCount(), recut.listingCount()) > BAND / 4
        || (goesOn && model.pair(recut.sourceEnd(), recut.listingEnd()) == 0);
  }

  /** After a gap that is wider than the band, goes to where ten texts agree again, if they do. */
  private boolean leap() {
    if (i >= searched && tokens.get(i).text().equals(model.text(j))) {
      take(new Edit(Move.MATCH, i, j, 1, 1)); // The gap begins where the two first differ.
      return true;
    }
    Map<Integer, Integer> inTokens = new HashMap<>();
    Map<Integer, Integer> inRecords = new HashMap<>();
    int reach =
        i < searched
            ? 0
            : Math.min(FARTHEST_ANCHOR, Math.max(tokens.size() - i, listing.size() - j));
    for (int d = 0; d < reach; d++) {
      int ofTokens = hash(i + d, tokens.size(), k -> tokens.get(k).text());
      int ofRecords = hash(j + d, listing.size(), model::text);
      inTokens.putIfAbsent(ofTokens, i + d);
      inRecords.putIfAbsent(ofRecords, j + d);
      boolean tokenFound = ofTokens != 0 && inRecords.containsKey(ofTokens);
      if (tokenFound || (ofRecords != 0 && inTokens.containsKey(ofRecords))) {
        int token = tokenFound ? i + d : inTokens.getOrDefault(ofRecords, i);
        int record = tokenFound ? inRecords.getOrDefault(ofTokens, j) : j + d;
        searched = token + 1;
        if (d > 0) {
          advanceTo(token, record);
        }
        return d > 0;
      }
    }
    searched = Math.max(searched, i + reach);
    return false;
  }

  private static int hash(int start, int end, IntFunction<String> texts) {
    int hash = 0;
    for (int k = start; k < start + ANCHOR && start + ANCHOR <= end; k++) {
      hash = hash * 1_000_003 + texts.apply(k).hashCode();
    }
    return hash;
  }

  /** Works out the band that begins at the current pair, and returns its cost. */
  private int fill(int size, int tokensEnd, int recordsEnd) {
    rows = Math.min(size, tokensEnd - i);
    columns = Math.min(size, recordsEnd - j);
    int side = columns + 1;
    if (free.length < (rows + 1) * side) {
      free = new int[(rows + 1) * side];
      missing = free.clone();
      extra = free.clone();
    }
    for (int a = rows; a >= 0; a--) {
      for (int b = columns; b >= 0; b--) {
        int at = a * side + b;
        if ((a == rows && (i + rows < tokensEnd || b == columns))
            || (b == columns && j + columns < recordsEnd)) {
          free[at] = missing[at] = extra[at] = CostModel.LONGER_GAP * (rows - a + columns - b);
          continue;
        }
        int down = a < rows ? missing[at + side] : FAR;
        int right = b < columns ? extra[at + 1] : FAR;
        int best = Math.min(gap(a, true) + down, CostModel.GAP + right);
        best = b < columns ? Math.min(best, model.notAToken(j + b) + free[at + 1]) : best;
        free[at] =
            a < rows && b < columns
                ? Math.min(best, Math.min(viaPair(a, b), via(recutAt(a, b))))
                : best;
        missing[at] = Math.min(free[at], gap(a, false) + down);
        extra[at] = Math.min(free[at], CostModel.LONGER_GAP + right);
      }
    }
    return free[0];
  }

  /**
   * Many courses pass over directives, so a whole one costs as one further token. A malformed token
   * is often reported by a line that is no record.
   */
  private int gap(int a, boolean opens) {
    Lexeme.Part part = a < rows ? tokens.get(i + a).part() : Lexeme.Part.NONE;
    if (part == Lexeme.Part.OPENS) {
      return CostModel.LONGER_GAP;
    }
    return opens && !(a < rows && tokens.get(i + a).isMalformed())
        ? CostModel.GAP
        : part == Lexeme.Part.INSIDE ? 0 : CostModel.LONGER_GAP;
  }

  private int pair(int token, int record) {
    int places = misplaced(token, record, Place.LINE) + misplaced(token, record, Place.COLUMN);
    return Math.min(CostModel.CHANGE + 1, model.pair(token, record) + places);
  }

  private int misplaced(int token, int record, Place place) {
    int given = listing.place(record, place);
    return given < 0 || given == model.counting().expected(tokens, token, place) ? 0 : 1;
  }

  private int viaPair(int a, int b) {
    return pair(i + a, j + b) + free[(a + 1) * (columns + 1) + b + 1];
  }

  private @Nullable Edit recutAt(int a, int b) {
    return recut(i + a, j + b, i + rows, j + columns);
  }

  private int via(@Nullable Edit recut) {
    return recut == null
        ? FAR
        : (tokens.get(recut.sourceStart()).inDirective() ? 1 : CostModel.RECUT)
            + free[(recut.sourceEnd() - i) * (columns + 1) + recut.listingEnd() - j];
  }

  /** Takes the cheapest way through the band, until one side has gone so far. */
  private void follow(int far) {
    List<Edit> way = new ArrayList<>();
    Move move = Move.MATCH;
    for (int a = 0, b = 0; a < Math.min(far, rows) && b < Math.min(far, columns); ) {
      int at = a * (columns + 1) + b;
      Edit recut = recutAt(a, b);
      if ((move == Move.MISSING ? missing : move == Move.EXTRA ? extra : free)[at] == free[at]) {
        if (free[at] == via(recut)) {
          move = Move.RECUT;
        } else if (free[at] == viaPair(a, b)) {
          move = model.pair(i + a, j + b) < CostModel.CHANGE ? Move.MATCH : Move.CHANGE;
        } else if (free[at] == model.notAToken(j + b) + free[at + 1]) {
          move = Move.NOT_A_TOKEN;
        } else {
          move = free[at] == gap(a, true) + missing[at + columns + 1] ? Move.MISSING : Move.EXTRA;
        }
      }
      Edit edit =
          move == Move.RECUT
              ? requireNonNull(recut)
              : new Edit(
                  move,
                  i + a,
                  j + b,
                  move == Move.EXTRA || move == Move.NOT_A_TOKEN ? 0 : 1,
                  move == Move.MISSING ? 0 : 1);
      way.add(edit);
      a += edit.sourceCount();
      b += edit.listingCount();
    }
    way.forEach(this::take);
  }

  /** Returns the split or merge that begins at a pair, or null. */
  private @Nullable Edit recut(int token, int record, int tokensEnd, int recordsEnd) {
    String whole = tokens.get(token).text();
    String text = model.text(record);
    boolean beginAlike =
        !whole.isEmpty()
            && !text.isEmpty()
            && whole.charAt(0) == text.charAt(0)
            && whole.length() != text.length();
    Edit edit = beginAlike ? sameCharacters(token, record, tokensEnd, recordsEnd) : null;
    if (edit == null && beginAlike && tokens.get(token).part() == Lexeme.Part.OPENS) {
      // A directive as one record may hold its comments too.
      int end = token + 1;
      while (end < tokensEnd && tokens.get(end).part() == Lexeme.Part.INSIDE) {
        end++;
      }
      return end > token + 1 && text.contains(tokens.get(end - 1).text())
          ? new Edit(Move.RECUT, token, record, end - token, 1)
          : null;
    }
    for (int cut = 1;
        edit == null
            && cut < whole.length()
            && record + 1 < recordsEnd
            && tokens.get(token).tokenClass() == TokenClass.PUNCTUATOR;
        cut++) {
      if (isPiece(record, whole.substring(0, cut), whole)
          && isPiece(record + 1, whole.substring(cut), whole)) {
        edit = new Edit(Move.RECUT, token, record, 1, 2);
      }
    }
    return edit;
  }

  private boolean isPiece(int record, String piece, String whole) {
    return model.text(record).equals(piece) || model.mayBePiece(record, piece, whole);
  }

  /** Follows both sides while they spell the same, blanks aside, until both end a token. */
  private @Nullable Edit sameCharacters(int token, int record, int tokensEnd, int recordsEnd) {
    int a = token;
    int b = record;
    String left = tokens.get(a++).text();
    String right = model.text(b++);
    for (int x = 0, y = 0; a - token + b - record < LONGEST_RECUT; x++, y++) {
      x = pastBlanks(left, x);
      y = pastBlanks(right, y);
      if (x == left.length() && y == right.length()) {
        return a - token + b - record > 2
            ? new Edit(Move.RECUT, token, record, a - token, b - record)
            : null;
      } else if (x == left.length() && a < tokensEnd) {
        left = tokens.get(a++).text();
        x = 0;
      } else if (y == right.length() && b < recordsEnd) {
        while (b + 1 < recordsEnd
            && model.notAToken(b) == 1
            && !model.text(b).startsWith(left.substring(x, x + 1))) {
          b++; // A parser's line may stand between the pieces.
        }
        right = model.text(b++);
        y = 0;
      }
      if (x == left.length() || y == right.length() || left.charAt(x) != right.charAt(y)) {
        break;
      }
    }
    return null;
  }

  private static int pastBlanks(String text, int start) {
    int at = start;
    while (at < text.length() && Lexeme.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private void take(Edit edit) {
    Move move = edit.move();
    Edit last = edits.isEmpty() ? null : edits.get(edits.size() - 1);
    i = edit.sourceEnd();
    j = edit.listingEnd();
    if (last != null && last.move() == move && move != Move.RECUT && move != Move.CHANGE) {
      edits.set(
          edits.size() - 1,
          new Edit(
              move,
              last.sourceStart(),
              last.listingStart(),
              i - last.sourceStart(),
              j - last.listingStart()));
    } else if (edit.sourceCount() + edit.listingCount() > 0) {
      edits.add(edit);
    }
  }
}
