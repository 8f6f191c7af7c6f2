package dev.clex.report;

import dev.clex.Lexer;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.Listing;
import dev.clex.core.layout.OutputTarget;
import dev.clex.core.output.Utf8Writer;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Takes a listing, which is written as UTF-8, to a caller's {@link Appendable}. */
final class Appender extends Utf8Writer {
  private final Appendable out;

  Appender(Appendable out) {
    this.out = out;
  }

  /** Writes a file's tokens, its summary, or both. */
  void write(Layout layout, Lexer file, boolean colour, boolean tokens, boolean summary)
      throws IOException {
    OutputTarget target = new OutputTarget(false, colour);
    Listing listing = layout.listing(FileScan.of(file.name(), file, file.options()), this, target);
    try {
      if (tokens) {
        layout.writeHeader(this, target);
        listing.writeTokens();
      }
      if (summary) {
        listing.writeSummary();
      }
      flush();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  @Override
  protected byte[] drain(byte[] full, int count) {
    try {
      out.append(Utf8.string(full, 0, count));
      return full;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
