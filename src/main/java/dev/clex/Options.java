package dev.clex;

import static java.util.Objects.requireNonNull;

import dev.clex.core.check.WarningPolicy;
import dev.clex.core.driver.Facade;
import dev.clex.core.driver.Inside;
import dev.clex.core.driver.ScanSettings;
import dev.clex.core.scan.TokenSelection;
import dev.clex.core.text.DialectVariant;
import dev.clex.fault.FaultCode;
import dev.clex.token.Dialect;
import dev.clex.token.Vendor;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How to scan. Options are immutable: each {@code with} method returns a changed copy. */
public final class Options extends Facade<ScanSettings> {
  /** What becomes of warnings. */
  public enum Warnings {
    /** Warnings are reported: the default. */
    REPORT,
    /** Warnings are dropped, as by {@code -w}. */
    IGNORE,
    /** Warnings count as errors, as by {@code -Werror}. */
    AS_ERRORS
  }

  /** GNU C23, the JFlex engine, a detected encoding, directives but no comments, 1,000 faults. */
  public static final Options DEFAULT =
      new Options(
          Engine.JFLEX,
          null,
          DialectVariant.of(Dialect.GNU23),
          TokenSelection.of(false, true),
          new WarningPolicy(WarningPolicy.Level.REPORT, false, Map.of(), Set.of(), 1000),
          null);

  private final Engine engine;
  private final @Nullable Charset encoding;
  private final DialectVariant variant;
  private final TokenSelection selection;
  private final WarningPolicy policy;
  private final @Nullable Language language;

  private Options(
      Engine engine,
      @Nullable Charset encoding,
      DialectVariant variant,
      TokenSelection selection,
      WarningPolicy policy,
      @Nullable Language language) {
    super(
        new ScanSettings(
            encoding,
            language == null ? variant : variantOf(language, variant),
            ScanSettings.Engine.valueOf(engine.name()),
            selection,
            policy,
            language == null ? null : Inside.of(language)));
    this.language = language;
    this.engine = engine;
    this.encoding = encoding;
    this.variant = variant;
    this.selection = selection;
    this.policy = policy;
  }

  private static DialectVariant variantOf(Language language, DialectVariant chosen) {
    Dialect base = Inside.of(language).lexicon().base();
    return base == null
        ? DialectVariant.FOREIGN
        : new DialectVariant(base, chosen.msvc(), chosen.embedded());
  }

  private Options with(DialectVariant other) {
    return new Options(engine, encoding, other, selection, policy, language);
  }

  private Options with(TokenSelection other) {
    return new Options(engine, encoding, variant, other, policy, language);
  }

  private Options with(WarningPolicy other) {
    return new Options(engine, encoding, variant, selection, other, language);
  }

  private static WarningPolicy.Level levelOf(Warnings warnings) {
    return WarningPolicy.Level.valueOf(warnings.name());
  }

  /** Chooses the version of C. */
  public Options withDialect(Dialect dialect) {
    return with(new DialectVariant(requireNonNull(dialect), variant.msvc(), variant.embedded()));
  }

  /** Chooses the vendors whose forms are taken beside the dialect's. By default there are none. */
  public Options withVendors(Set<Vendor> vendors) {
    return with(
        new DialectVariant(
            dialect(), vendors.contains(Vendor.MSVC), vendors.contains(Vendor.EMBEDDED)));
  }

  /** Chooses a course's language in place of the dialect; null goes back to C. */
  public Options withLanguage(@Nullable Language language) {
    return new Options(engine, encoding, variant, selection, policy, language);
  }

  /** Chooses the scanner. */
  public Options withEngine(Engine engine) {
    return new Options(engine, encoding, variant, selection, policy, language);
  }

  /** States the encoding of bytes that have no byte-order mark; null has it detected. */
  public Options withEncoding(@Nullable Charset encoding) {
    return new Options(engine, encoding, variant, selection, policy, language);
  }

  /** Chooses whether comments are tokens. */
  public Options withComments(boolean comments) {
    return with(TokenSelection.of(comments, directives()));
  }

  /** Chooses whether the tokens of directives are given. Their faults are reported either way. */
  public Options withDirectives(boolean directives) {
    return with(TokenSelection.of(comments(), directives));
  }

  /** Chooses what becomes of warnings. */
  public Options withWarnings(Warnings warnings) {
    return with(
        new WarningPolicy(
            levelOf(warnings), policy.all(), policy.chosen(), policy.ignored(), policy.limit()));
  }

  /**
   * Chooses what becomes of the warnings and notes with one code, as {@code -WCODE}, {@code
   * -Wno-CODE} and {@code -Werror=CODE} do. Errors stay errors, and if all warnings are ignored, so
   * are these.
   */
  public Options withWarnings(FaultCode code, Warnings warnings) {
    Map<FaultCode, WarningPolicy.Level> chosen = new HashMap<>(policy.chosen());
    chosen.put(code, levelOf(warnings));
    return with(
        new WarningPolicy(
            policy.warnings(), policy.all(), Map.copyOf(chosen), policy.ignored(), policy.limit()));
  }

  /**
   * Chooses the codes whose faults are dropped, errors too, as {@code --ignore} does. Such faults
   * are not counted and not fixed. The tokens stay as they are.
   */
  public Options withIgnored(Set<FaultCode> codes) {
    return with(
        new WarningPolicy(
            policy.warnings(), policy.all(), policy.chosen(), Set.copyOf(codes), policy.limit()));
  }

  /** Chooses whether the warnings of {@code -Wall} are given too. By default they are not. */
  public Options withAllWarnings(boolean all) {
    return with(
        new WarningPolicy(
            policy.warnings(), all, policy.chosen(), policy.ignored(), policy.limit()));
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
    return with(
        new WarningPolicy(
            policy.warnings(), policy.all(), policy.chosen(), policy.ignored(), maxFaults));
  }

  /** Returns the version of C. */
  public Dialect dialect() {
    return variant.dialect();
  }

  /** Returns the vendors, as a set that cannot be changed. */
  public Set<Vendor> vendors() {
    Set<Vendor> vendors = EnumSet.noneOf(Vendor.class);
    if (variant.msvc()) {
      vendors.add(Vendor.MSVC);
    }
    if (variant.embedded()) {
      vendors.add(Vendor.EMBEDDED);
    }
    return Collections.unmodifiableSet(vendors);
  }

  /** Returns the language, if it is not plain C. */
  public Optional<Language> language() {
    return Optional.ofNullable(language);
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
    return selection.comments();
  }

  /** Tells whether the tokens of directives are given. */
  public boolean directives() {
    return selection.directives();
  }

  /** Returns what becomes of warnings. */
  public Warnings warnings() {
    return Warnings.valueOf(policy.warnings().name());
  }

  /** Returns the choice that has been made for one code, if any. */
  public Optional<Warnings> warnings(FaultCode code) {
    return Optional.ofNullable(policy.chosen().get(code))
        .map(level -> Warnings.valueOf(level.name()));
  }

  /** Returns the codes whose faults are dropped, as a set that cannot be changed. */
  public Set<FaultCode> ignored() {
    return policy.ignored();
  }

  /** Tells whether the warnings of {@code -Wall} are given. */
  public boolean allWarnings() {
    return policy.all();
  }

  /** Returns how many faults of a file are kept. */
  public int maxFaults() {
    return policy.limit();
  }
}
