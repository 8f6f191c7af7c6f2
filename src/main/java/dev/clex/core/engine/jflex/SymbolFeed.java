package dev.clex.core.engine.jflex;

import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.core.text.TokenTexts;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** Makes CUP symbols of the generated scanner's tokens. No action runs before its token is due. */
final class SymbolFeed {
  private final Source source;
  private final TokenBatch batch = new TokenBatch();
  private final TokenStream stream;
  private final PositionTracker tracker;
  private final TokenTexts texts;
  private final int tokensPerFill;

  /** The index in the batch of the first token that has not been given. */
  private int next;

  SymbolFeed(Source source, JflexActions generated) {
    JflexScanner plain = new JflexScanner(source, batch, generated);
    boolean runsAhead = plain.isWorthAccelerating() && !JflexFacts.SHOWS_STATE;
    this.source = source;
    this.stream =
        new TokenStream(source, runsAhead ? JflexAccelerator.lazy(plain, batch) : plain, batch);
    this.tokensPerFill = runsAhead ? TokenBatch.CAPACITY : 1;
    this.tracker = source.newTracker();
    this.texts = new TokenTexts(source);
  }

  Symbol next() {
    while (next < batch.count || refill()) {
      int index = next++;
      Kind kind = batch.kind(index);
      if (kind.category() != Category.COMMENT) {
        int start = batch.start(index);
        return symbol(kind.code(), start, texts.of(start, batch.end(index)));
      }
    }
    return symbol(0, source.length(), null);
  }

  private boolean refill() {
    next = 0;
    return stream.fill(tokensPerFill);
  }

  private Symbol symbol(int code, int start, @Nullable String text) {
    int column = tracker.toStart(start);
    return new Symbol(code, tracker.line(), column, text);
  }
}
