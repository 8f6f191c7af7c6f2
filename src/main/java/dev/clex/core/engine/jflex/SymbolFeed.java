package dev.clex.core.engine.jflex;

import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** Makes CUP symbols of the generated scanner's tokens. No action runs before its token is due. */
final class SymbolFeed {
  private final Source source;
  private final TokenBatch batch = new TokenBatch();
  private final TokenStream stream;
  private final PositionTracker locator;

  SymbolFeed(Source source, JflexActions generated) {
    this.source = source;
    this.stream = new TokenStream(source, new JflexScanner(source, batch, generated), batch);
    this.locator = source.locator();
  }

  Symbol next() {
    while (stream.fill(1)) {
      if (batch.kind(0).category() != Category.COMMENT) {
        return symbol(
            batch.kind(0).code(), batch.start(0), source.string(batch.start(0), batch.end(0)));
      }
    }
    return symbol(0, source.length(), null);
  }

  private Symbol symbol(int code, int start, @Nullable String text) {
    int column = locator.toStart(start);
    return new Symbol(code, locator.line(), column, text);
  }
}
