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
 * One scan of one file. Its listing, counts and names, and the triage for faults, all get the same
 * batches. Only a file that fails the triage is read again, from the tape. A scan belongs to one
 * thread.
 */
public final class FileScan {
  /** Takes a file's tokens a batch at a time: all of them, comments and directives too. */
  public interface Listener {
    /** Takes the next tokens. */
    void accept(TokenBatch batch);

    /** Is called after the last. */
    default void end() {}
  }

  private final String name;
  private final Source source;
  private final ScanSettings settings;
  private final TokenBuffer tape;
  private final TokenBatch batch;
  private @Nullable CleanFileFilter triage;
  private @Nullable Findings findings;

  /** Makes ready to scan a file onto a tape, which may have served other files. */
  public FileScan(String name, Source source, ScanSettings settings, TokenBuffer tape) {
    this.name = name;
    this.source = source;
    this.settings = settings;
    this.tape = tape;
    this.batch = tape.batch;
  }

  /** Makes ready to scan the text of a public lexer, with public options. */
  public static FileScan of(String name, Facade<Source> lexer, Facade<ScanSettings> options) {
    return new FileScan(name, lexer.inside, options.inside, new TokenBuffer());
  }

  /** Returns a scan of the same file with other settings. */
  public FileScan with(ScanSettings other) {
    return new FileScan(name, source.in(other.variant()), other, new TokenBuffer());
  }

  /** Returns the file's name for messages. */
  public String name() {
    return name;
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns how it is scanned. */
  public ScanSettings settings() {
    return settings;
  }

  /**
   * Tells whether numbers, and names with no backslash, surely hold nothing that needs escaping.
   */
  public boolean hasPlainWords() {
    CompiledLanguage course = settings.course();
    return (course == null || course.rules() == null)
        && (!settings.engine().equals("jflex") || JflexScanner.hasPlainWords());
  }

  /** Returns a stream from the top of the file. It ends the use of any earlier one. */
  public TokenStream open() {
    return new TokenStream(source, scanner(), batch);
  }

  private Scanner scanner() {
    CompiledLanguage course = settings.course();
    if (course == null) {
      return scannerOfC();
    }
    Scanner scanner =
        course.rules() == null ? scannerOfC() : TableScanner.of(source, batch, course.rules());
    return course.respelling() == null ? scanner : course.respelling().over(scanner, source, batch);
  }

  private Scanner scannerOfC() {
    boolean accelerated = source.length() >= Scanner.WORTH_TABLES;
    return switch (settings.engine()) {
      case "jflex" -> {
        JflexScanner plain = new JflexScanner(source, batch, new CScanner(Reader.nullReader()));
        yield plain.isWorthAccelerating() ? JflexAccelerator.over(plain, batch) : plain;
      }
      case "hand" -> {
        HandScanner plain = new HandScanner(source, batch);
        yield accelerated ? HandAccelerator.over(plain, batch) : plain;
      }
      case "table" -> TableScanner.of(source, batch, null);
      default -> throw new IllegalArgumentException("no engine " + settings.engine());
    };
  }

  /** Scans the file for its listeners. With none, it stops when the triage has its answer. */
  public void feed(List<? extends Listener> listeners) {
    CleanFileFilter doubts = new CleanFileFilter(source, settings.policy());
    tape.load(open());
    pump(doubts, listeners.toArray(new Listener[0]));
    for (Listener listener : listeners) {
      listener.end();
    }
    triage = doubts;
  }

  /** Stands apart, so that the JIT does not compile all that opens a file along with the loop. */
  private void pump(CleanFileFilter doubts, Listener[] listeners) {
    while ((listeners.length > 0 || doubts.isCleanSoFar()) && tape.fill()) {
      doubts.accept(batch);
      for (Listener listener : listeners) {
        listener.accept(batch);
      }
    }
  }

  /** Returns the file's faults. To save a scan, {@link #feed} the listeners first. */
  public Faults faults() {
    return findings().faults();
  }

  /** Returns the same, with their safe mends. */
  public Findings findings() {
    while (triage == null) {
      feed(List.of());
    }
    if (findings == null && triage.isClean()) {
      findings = Findings.NONE;
    } else if (findings == null) {
      if (!tape.rewind()) {
        tape.load(open());
      }
      findings =
          FaultFinder.find(
              name, source, tape, triage, settings.policy(), settings.lexicon(), new Trials());
    }
    return findings;
  }

  /** Scans other texts with the same settings. Each stream ends the use of the one before. */
  private final class Trials implements Function<Source, TokenStream> {
    private @Nullable TokenBuffer spare;

    @Override
    public TokenStream apply(Source text) {
      spare = spare == null ? new TokenBuffer() : spare;
      return new FileScan(name, text, settings, spare).open();
    }
  }
}
