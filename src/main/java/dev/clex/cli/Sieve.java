package dev.clex.cli;

import dev.clex.Options;
import dev.clex.check.Screen;
import dev.clex.engine.Batch;
import dev.clex.source.Buffers;
import dev.clex.source.Decoder;
import dev.clex.source.Input;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scans files for one thread of {@code clex check}, and drops the clean ones. They have no output,
 * so they need no {@code Lexer} and no memory of their own; and the code that words and shows
 * faults runs too seldom for the JIT to spend time on it.
 */
final class Sieve {
  private final Options options;
  private final @Nullable Charset encoding;
  private final Buffers buffers = Buffers.reused();
  private final Batch batch = new Batch();

  Sieve(Options options) {
    this.options = options;
    this.encoding = options.encoding().orElse(null);
  }

  /** Returns the entries that may have something to report. */
  List<Entry> sift(List<Entry> entries) {
    List<Entry> left = new ArrayList<>();
    for (Entry entry : entries) {
      boolean clean = false;
      if (entry.type() == Entry.Type.FILE && entry.exact() == null) {
        try (InputStream in = new FileInputStream(entry.name())) {
          Input input = Input.readSmall(in, buffers);
          if (input != null) {
            Source source = new Source(Decoder.decode(input, encoding), options.dialect(), buffers);
            clean =
                new Screen(source)
                    .passes(new TokenStream(source, options.engine().toString(), batch));
          }
        } catch (IOException reportedByTheFullScan) {
          clean = false;
        }
      }
      if (!clean) {
        left.add(entry);
      }
    }
    return left;
  }
}
