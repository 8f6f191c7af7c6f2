package dev.clex;

import dev.clex.check.FaultLog;
import dev.clex.fault.Severity;
import dev.clex.pass.Facade;
import dev.clex.pass.Settings;
import dev.clex.stream.Selection;
import dev.clex.token.Dialect;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to scan. Options are immutable: each {@code with} method returns a changed copy. */
public final class Options extends Facade<Settings> {
  /** What becomes of warnings. */
  public enum Warnings {
    /** They are reported: the default. */
    REPORT,
    /** They are dropped, as by {@code -w}. */
    IGNORE,
    /** They count as errors, as by {@code -Werror}. */
    AS_ERRORS
  }

  /** GNU C23, the JFlex engine, a detected encoding, directives but no comments, 1,000 faults. */
  public static final Options DEFAULT =
      new Options(Dialect.GNU23, Engine.JFLEX, null, false, true, Warnings.REPORT, 1000);

  private final Dialect dialect;
  private final Engine engine;
  private final @Nullable Charset encoding;
  private final boolean comments;
  private final boolean directives;
  private final Warnings warnings;
  private final int maxFaults;

  private Options(
      Dialect dialect,
      Engine engine,
      @Nullable Charset encoding,
      boolean comments,
      boolean directives,
      Warnings warnings,
      int maxFaults) {
    super(
        new Settings(
            encoding,
            dialect,
            engine.toString(),
            Selection.of(comments, directives),
            new FaultLog.Policy(severityOf(warnings), maxFaults)));
    this.dialect = Objects.requireNonNull(dialect);
    this.engine = Objects.requireNonNull(engine);
    this.encoding = encoding;
    this.comments = comments;
    this.directives = directives;
    this.warnings = Objects.requireNonNull(warnings);
    this.maxFaults = maxFaults;
  }

  private static @Nullable Severity severityOf(Warnings warnings) {
    return warnings == Warnings.IGNORE
        ? null
        : warnings == Warnings.AS_ERRORS ? Severity.ERROR : Severity.WARNING;
  }

  /** Chooses the version of C. */
  public Options withDialect(Dialect dialect) {
    return new Options(dialect, engine, encoding, comments, directives, warnings, maxFaults);
  }

  /** Chooses the scanner. */
  public Options withEngine(Engine engine) {
    return new Options(dialect, engine, encoding, comments, directives, warnings, maxFaults);
  }

  /** States the encoding of bytes that have no byte-order mark; null has it detected. */
  public Options withEncoding(@Nullable Charset encoding) {
    return new Options(dialect, engine, encoding, comments, directives, warnings, maxFaults);
  }

  /** Chooses whether comments are tokens. */
  public Options withComments(boolean comments) {
    return new Options(dialect, engine, encoding, comments, directives, warnings, maxFaults);
  }

  /** Chooses whether the tokens of directives are given. Their faults are reported either way. */
  public Options withDirectives(boolean directives) {
    return new Options(dialect, engine, encoding, comments, directives, warnings, maxFaults);
  }

  /** Chooses what becomes of warnings. */
  public Options withWarnings(Warnings warnings) {
    return new Options(dialect, engine, encoding, comments, directives, warnings, maxFaults);
  }

  /**
   * Chooses how many faults of a file are kept; the rest are only counted.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public Options withMaxFaults(int maxFaults) {
    if (maxFaults < 0) {
      throw new IllegalArgumentException("maxFaults is negative: " + maxFaults);
    }
    return new Options(dialect, engine, encoding, comments, directives, warnings, maxFaults);
  }

  /** Returns the version of C. */
  public Dialect dialect() {
    return dialect;
  }

  /** Returns the scanner. */
  public Engine engine() {
    return engine;
  }

  /** Returns the stated encoding, if any. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Tells whether comments are tokens. */
  public boolean comments() {
    return comments;
  }

  /** Tells whether the tokens of directives are given. */
  public boolean directives() {
    return directives;
  }

  /** Returns what becomes of warnings. */
  public Warnings warnings() {
    return warnings;
  }

  /** Returns how many faults of a file are kept. */
  public int maxFaults() {
    return maxFaults;
  }
}
