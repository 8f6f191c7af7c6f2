package dev.clex.pass;

import dev.clex.check.FaultFinder;
import dev.clex.check.Triage;
import dev.clex.engine.Batch;
import dev.clex.fault.Faults;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One scan of one file. Its listing, counts and names, and the triage for faults, all get the same
 * batches. Only a file that fails the triage is scanned again. A scan belongs to one thread.
 */
public final class Scan {
  /** Takes a file's tokens a batch at a time: all of them, comments and directives too. */
  public interface Listener {
    /** Takes the next tokens. */
    void accept(Batch batch);

    /** Is called after the last. */
    default void end() {}
  }

  private final String name;
  private final Source source;
  private final Settings settings;
  private final Batch batch;
  private @Nullable Triage triage;
  private @Nullable Faults faults;

  /** Makes ready to scan a file into a batch, which may have served other files. */
  public Scan(String name, Source source, Settings settings, Batch batch) {
    this.name = name;
    this.source = source;
    this.settings = settings;
    this.batch = batch;
  }

  /** Makes ready to scan the text of a public lexer, with public options. */
  public static Scan of(String name, Facade<Source> lexer, Facade<Settings> options) {
    return new Scan(name, lexer.inside, options.inside, new Batch());
  }

  /** Returns a scan of the same file with other settings. */
  public Scan with(Settings other) {
    return new Scan(name, source.in(other.dialect()), other, new Batch());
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

  /** Returns a stream from the top of the file. It ends the use of any earlier one. */
  public TokenStream open() {
    return new TokenStream(source, settings.engine(), batch);
  }

  /** Scans the file for its listeners. With none, it stops when the triage has its answer. */
  public void feed(List<? extends Listener> listeners) {
    Triage doubts = new Triage(source);
    TokenStream stream = open();
    int count = listeners.size();
    while ((count > 0 || doubts.isClean()) && stream.fill()) {
      doubts.accept(batch);
      for (int i = 0; i < count; i++) {
        listeners.get(i).accept(batch);
      }
    }
    for (int i = 0; i < count; i++) {
      listeners.get(i).end();
    }
    triage = doubts;
  }

  /** Returns the file's faults. To save a scan, {@link #feed} the listeners first. */
  public Faults faults() {
    while (triage == null) {
      feed(List.of());
    }
    if (faults == null) {
      faults =
          triage.isClean() ? FaultFinder.NONE : FaultFinder.find(open(), triage, settings.policy());
    }
    return faults;
  }
}
