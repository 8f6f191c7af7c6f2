package dev.clex.pass;

import dev.clex.check.FaultFinder;
import dev.clex.check.Findings;
import dev.clex.check.Triage;
import dev.clex.engine.Batch;
import dev.clex.engine.Scanner;
import dev.clex.engine.hand.HandScanner;
import dev.clex.engine.hand.Sweep;
import dev.clex.engine.jflex.JflexAccelerator;
import dev.clex.engine.jflex.JflexScanner;
import dev.clex.engine.table.TableScanner;
import dev.clex.fault.Faults;
import dev.clex.jflex.CScanner;
import dev.clex.source.Source;
import dev.clex.stream.Tape;
import dev.clex.stream.TokenStream;
import java.io.Reader;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One scan of one file. Its listing, counts and names, and the triage for faults, all get the same
 * batches. Only a file that fails the triage is read again, from the tape. A scan belongs to one
 * thread.
 */
public final class Scan {
  /** Takes a file's tokens a batch at a time: all of them, comments and directives too. */
  public interface Listener {
    /** Takes the next tokens. */
    void accept(Batch batch);

    /** Is called after the last. */
    default void end() {}
  }

  /** A shorter text is scanned sooner than an accelerator builds its tables. */
  private static final int WORTH_TABLES = 1024;

  private final String name;
  private final Source source;
  private final Settings settings;
  private final Tape tape;
  private final Batch batch;
  private @Nullable Triage triage;
  private @Nullable Findings findings;

  /** Makes ready to scan a file onto a tape, which may have served other files. */
  public Scan(String name, Source source, Settings settings, Tape tape) {
    this.name = name;
    this.source = source;
    this.settings = settings;
    this.tape = tape;
    this.batch = tape.batch;
  }

  /** Makes ready to scan the text of a public lexer, with public options. */
  public static Scan of(String name, Facade<Source> lexer, Facade<Settings> options) {
    return new Scan(name, lexer.inside, options.inside, new Tape());
  }

  /** Returns a scan of the same file with other settings. */
  public Scan with(Settings other) {
    return new Scan(name, source.in(other.variant()), other, new Tape());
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
  public Settings settings() {
    return settings;
  }

  /**
   * Tells whether numbers, and names with no backslash, surely hold nothing that needs escaping.
   */
  public boolean hasPlainWords() {
    Course course = settings.course();
    return (course == null || course.rules() == null)
        && (!settings.engine().equals("jflex") || JflexScanner.hasPlainWords());
  }

  /** Returns a stream from the top of the file. It ends the use of any earlier one. */
  public TokenStream open() {
    return new TokenStream(source, scanner(), batch);
  }

  private Scanner scanner() {
    Course course = settings.course();
    if (course == null) {
      return scannerOfC();
    }
    Scanner scanner =
        course.rules() == null ? scannerOfC() : TableScanner.of(source, batch, course.rules());
    return course.respelling() == null ? scanner : course.respelling().over(scanner, source, batch);
  }

  private Scanner scannerOfC() {
    boolean accelerated = source.length() >= WORTH_TABLES;
    return switch (settings.engine()) {
      case "jflex" -> {
        JflexScanner plain = new JflexScanner(source, batch, new CScanner(Reader.nullReader()));
        yield accelerated || plain.hasTable() ? JflexAccelerator.over(plain, batch) : plain;
      }
      case "hand" -> {
        HandScanner plain = new HandScanner(source, batch);
        yield accelerated ? Sweep.over(plain, batch) : plain;
      }
      case "table" -> TableScanner.of(source, batch, null);
      default -> throw new IllegalArgumentException("no engine " + settings.engine());
    };
  }

  /** Scans the file for its listeners. With none, it stops when the triage has its answer. */
  public void feed(List<? extends Listener> listeners) {
    Triage doubts = new Triage(source, settings.policy());
    tape.load(open());
    pump(doubts, listeners.toArray(new Listener[0]));
    for (Listener listener : listeners) {
      listener.end();
    }
    triage = doubts;
  }

  /** Stands apart, so that the JIT does not compile all that opens a file along with the loop. */
  private void pump(Triage doubts, Listener[] listeners) {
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
    private @Nullable Tape spare;

    @Override
    public TokenStream apply(Source text) {
      spare = spare == null ? new Tape() : spare;
      return new Scan(name, text, settings, spare).open();
    }
  }
}
