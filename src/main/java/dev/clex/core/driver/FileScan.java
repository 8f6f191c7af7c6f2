package dev.clex.core.driver;

import dev.clex.core.check.CleanFileFilter;
import dev.clex.core.check.FaultFinder;
import dev.clex.core.check.Findings;
import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.engine.hand.HandAccelerator;
import dev.clex.core.engine.hand.HandScanner;
import dev.clex.core.engine.jflex.JflexAccelerator;
import dev.clex.core.engine.jflex.JflexScanner;
import dev.clex.core.engine.table.TableScanner;
import dev.clex.core.scan.TokenBuffer;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.Source;
import dev.clex.fault.Faults;
import dev.clex.jflex.CScanner;
import java.io.Reader;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One scan of one file. Its listing, counts and names, and the {@link CleanFileFilter}, all get the
 * same batches. Only a file that may have faults is read again, from the buffer. A scan belongs to
 * one thread.
 */
public final class FileScan {
  /** Takes a file's tokens a batch at a time: all of them, comments and directives too. */
  public interface Listener {
    void accept(TokenBatch batch);

    /** Is called after the last batch. */
    default void end() {}
  }

  private final String name;
  private final Source source;
  private final ScanSettings settings;
  private final TokenBuffer buffer;
  private final TokenBatch batch;
  private @Nullable CleanFileFilter filter;
  private @Nullable Findings findings;

  /** Makes ready to scan a file into a buffer, which may have served other files. */
  public FileScan(String name, Source source, ScanSettings settings, TokenBuffer buffer) {
    this.name = name;
    this.source = source;
    this.settings = settings;
    this.buffer = buffer;
    this.batch = buffer.batch;
  }

  /** Makes ready to scan the text of a public lexer, with public options. */
  public static FileScan of(String name, Facade<Source> lexer, Facade<ScanSettings> options) {
    return new FileScan(name, lexer.inside, options.inside, new TokenBuffer());
  }

  /** Returns a scan of the same file with other settings. */
  public FileScan with(ScanSettings other) {
    return new FileScan(name, source.in(other.variant()), other, new TokenBuffer());
  }

  public String name() {
    return name;
  }

  public Source source() {
    return source;
  }

  public ScanSettings settings() {
    return settings;
  }

  /** Tells whether numbers, and names with no backslash, surely need no escaping. */
  public boolean hasPlainWords() {
    CompiledLanguage language = settings.language();
    return (language == null || language.rules() == null)
        && (settings.engine() != ScanSettings.Engine.JFLEX || JflexScanner.hasPlainWords());
  }

  /** Returns a stream from the top of the file. It ends the use of any earlier one. */
  public TokenStream open() {
    return new TokenStream(source, scanner(), batch);
  }

  private Scanner scanner() {
    CompiledLanguage language = settings.language();
    if (language == null) {
      return scannerOfC();
    }
    Scanner scanner =
        language.rules() == null ? scannerOfC() : new TableScanner(source, batch, language.rules());
    return language.remapper() == null ? scanner : language.remapper().over(scanner, source, batch);
  }

  private Scanner scannerOfC() {
    return switch (settings.engine()) {
      case JFLEX -> {
        JflexScanner plain = new JflexScanner(source, batch, new CScanner(Reader.nullReader()));
        yield plain.isWorthAccelerating() ? JflexAccelerator.over(plain, batch) : plain;
      }
      case HAND -> {
        HandScanner plain = new HandScanner(source, batch);
        yield Scanner.isWorthTables(source) ? HandAccelerator.over(plain, batch) : plain;
      }
      case TABLE -> new TableScanner(source, batch, null);
    };
  }

  /** Scans the file for its listeners. With none, it stops when the filter has its answer. */
  public void feed(List<? extends Listener> listeners) {
    CleanFileFilter checking = new CleanFileFilter(source, settings.policy());
    buffer.load(open());
    while ((!listeners.isEmpty() || checking.isCleanSoFar()) && buffer.fill()) {
      checking.accept(batch);
      for (Listener listener : listeners) {
        listener.accept(batch);
      }
    }
    for (Listener listener : listeners) {
      listener.end();
    }
    filter = checking;
  }

  /** Returns the file's faults. To save a scan, {@link #feed} the listeners first. */
  public Faults faults() {
    return findings().faults();
  }

  /** Returns the file's faults, with their safe fixes. */
  public Findings findings() {
    while (filter == null) {
      feed(List.of());
    }
    if (findings == null && filter.isClean()) {
      findings = Findings.NONE;
    } else if (findings == null) {
      if (!buffer.rewind()) {
        buffer.load(open());
      }
      findings =
          new FaultFinder(name, source, settings.policy(), settings.lexicon(), new TrialScanner())
              .find(buffer, filter);
    }
    return findings;
  }

  /** Scans other texts with the same settings. Each stream ends the use of the one before. */
  private final class TrialScanner implements Function<Source, TokenStream> {
    private @Nullable TokenBuffer spare;

    @Override
    public TokenStream apply(Source text) {
      spare = spare == null ? new TokenBuffer() : spare;
      return new FileScan(name, text, settings, spare).open();
    }
  }
}
