package dev.clex.core.check;

import dev.clex.core.check.context.CompileStatus;
import dev.clex.core.check.safefix.AsciiReplacements;
import dev.clex.core.check.safefix.SafeFixFinder;
import dev.clex.core.check.wording.FaultText;
import dev.clex.core.check.wording.FaultWording;
import dev.clex.core.check.wording.LanguageWording;
import dev.clex.core.language.Lexicon;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;
import dev.clex.fault.Fix;
import dev.clex.fault.Severity;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts a file's findings and keeps the first ones: errors, then as many warnings as there is room
 * for. Only those get words and positions.
 */
final class FaultLog {
  private final Source source;
  private final WarningPolicy policy;
  private final @Nullable Lexicon lexicon;
  private final @Nullable AsciiReplacements swaps;
  private final List<Finding> kept = new ArrayList<>();
  private final List<Finding> keptErrors = new ArrayList<>();

  /** Includes the warnings that count as errors, so that those push no real error out. */
  private final List<Finding> keptWarnings = new ArrayList<>();

  private int errors;
  private int warnings;

  FaultLog(
      Source source,
      WarningPolicy policy,
      @Nullable Lexicon lexicon,
      @Nullable AsciiReplacements swaps) {
    this.swaps = swaps;
    this.lexicon = lexicon;
    this.source = source;
    this.policy = policy;
  }

  void add(FaultCode code, Severity found, int token, int start, int end, CompileStatus demotedBy) {
    Severity severity = policy.severityOf(code, found);
    if (severity == null) {
      return;
    }
    errors += severity == Severity.ERROR ? 1 : 0;
    warnings += severity == Severity.WARNING ? 1 : 0;
    List<Finding> list =
        severity == Severity.NOTE ? kept : found == Severity.ERROR ? keptErrors : keptWarnings;
    if (severity == Severity.NOTE || list.size() < policy.limit()) {
      CompileStatus excuse = severity == Severity.WARNING ? demotedBy : CompileStatus.COMPILED;
      list.add(new Finding(code, severity, token, start, end, excuse));
    }
  }

  boolean hasErrors() {
    return errors > 0;
  }

  /** Replaces all findings with the note {@code not-c}, which stands at the evidence. */
  Findings closeAsForeign(String language, int evidence) {
    Severity severity = policy.severityOf(FaultCode.NOT_C, Severity.NOTE);
    if (severity == null) {
      return Findings.NONE;
    }
    PositionTracker locator = source.locator();
    locator.toStart(evidence);
    Fault note =
        new Fault(
            FaultCode.NOT_C,
            severity,
            locator.position(),
            locator.position(),
            "this header is " + language + ", so it is not checked as C",
            "to silence this note, pass -Wno-not-c, or leave the file out with --exclude",
            Optional.empty());
    return new Findings(new Faults(List.of(note), severity == Severity.ERROR ? 1 : 0, 0, 0), null);
  }

  Findings close() {
    kept.addAll(keptErrors);
    kept.addAll(
        keptWarnings.subList(0, Math.min(keptWarnings.size(), policy.limit() - keptErrors.size())));
    List<Fault> faults = new ArrayList<>();
    if (!kept.isEmpty()) {
      kept.sort(
          new Comparator<Finding>() {
            @Override
            public int compare(Finding a, Finding b) {
              return Integer.compare(fileStart(a, a.start()), fileStart(b, b.start()));
            }
          });
      PositionTracker locator = source.written().locator();
      for (Finding finding : kept) {
        faults.add(describe(finding, locator));
      }
    }
    int omitted = Math.max(0, errors + warnings - policy.limit());
    return new Findings(
        new Faults(faults, errors, warnings, omitted),
        swaps == null || swaps.count() == 0 ? null : swaps);
  }

  private Fault describe(Finding finding, PositionTracker locator) {
    FaultText text =
        lexicon == null
            ? FaultWording.of(source, finding)
            : LanguageWording.of(source, lexicon, finding);
    locator.toStart(fileStart(finding, finding.start()));
    Position start = locator.position();
    Position end = locator.peek(fileEnd(finding, finding.end()));
    Optional<Fix> fix = Optional.empty();
    String replacement = text.replacement();
    if (swaps != null && SafeFixFinder.judges(finding.code()) && swaps.mend(finding.start())) {
      fix = Optional.of(swaps.fixOf(finding.start(), locator));
    } else if (replacement != null) {
      int to = fileEnd(finding, text.fixEnd());
      int from = Math.min(to, fileStart(finding, text.fixStart()));
      fix = Optional.of(new Fix(locator.peek(from), locator.peek(to), replacement));
    }
    String excuse = finding.demotedBy().excuse;
    String suggestion = text.suggestion() + (excuse.isEmpty() ? "" : " (" + excuse + ")");
    return new Fault(
        finding.code(), finding.severity(), start, end, text.message(), suggestion, fix);
  }

  private int fileStart(Finding finding, int offset) {
    return finding.token() == Finding.NO_TOKEN ? offset : source.fileStart(offset);
  }

  private int fileEnd(Finding finding, int offset) {
    return finding.token() == Finding.NO_TOKEN ? offset : source.fileEnd(offset);
  }
}
