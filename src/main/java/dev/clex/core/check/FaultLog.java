package dev.clex.core.check;

import static java.util.Objects.requireNonNull;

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
  private final @Nullable IgnoreComments comments;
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
      @Nullable IgnoreComments comments) {
    this.comments = comments;
    this.lexicon = lexicon;
    this.source = source;
    this.policy = policy;
  }

  /** Adds a finding whose severity does not depend on its place. */
  void add(FaultCode code, Severity found, int token, int start, int end) {
    add(new Finding(code, found, token, start, end, CompileStatus.COMPILED, null));
  }

  void add(Finding finding) {
    Severity severity = policy.severityOf(finding.code(), finding.severity());
    if (severity == null || isIgnored(finding.code(), finding.token(), finding.start())) {
      return;
    }
    errors += severity == Severity.ERROR ? 1 : 0;
    warnings += severity == Severity.WARNING ? 1 : 0;
    List<Finding> limited = finding.severity() == Severity.ERROR ? keptErrors : keptWarnings;
    if (severity == Severity.NOTE) {
      kept.add(finding);
    } else if (limited.size() < policy.limit()) {
      limited.add(finding);
    }
  }

  /** Tells whether the options or a comment silence a fault, whatever its severity. */
  boolean isIgnored(FaultCode code, int token, int start) {
    int fileOffset = token == Finding.NO_TOKEN ? start : source.fileStart(start);
    return policy.ignored().contains(code)
        || (comments != null && comments.silences(code, fileOffset));
  }

  boolean hasErrors() {
    return errors > 0;
  }

  /** Replaces all findings with the note {@code not-c}, which stands at the evidence. */
  Findings closeAsForeign(String language, int evidence) {
    Severity severity = policy.severityOf(FaultCode.NOT_C, Severity.NOTE);
    if (severity == null || isIgnored(FaultCode.NOT_C, evidence, evidence)) {
      return Findings.NONE;
    }
    Position at = source.newTracker().peek(evidence);
    String message = "this header is " + language + ", so it is not checked as C";
    String help = "to silence this note, pass -Wno-not-c, or leave the file out with --exclude";
    Fault note = new Fault(FaultCode.NOT_C, severity, at, at, message, help, Optional.empty());
    return new Findings(new Faults(List.of(note), severity == Severity.ERROR ? 1 : 0, 0, 0), null);
  }

  Findings close(@Nullable AsciiReplacements safeFixes) {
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
      PositionTracker tracker = source.original().newTracker();
      for (Finding finding : kept) {
        faults.add(describe(finding, tracker, safeFixes));
      }
    }
    int omitted = Math.max(0, errors + warnings - policy.limit());
    return new Findings(new Faults(faults, errors, warnings, omitted), safeFixes);
  }

  private Fault describe(
      Finding finding, PositionTracker tracker, @Nullable AsciiReplacements safeFixes) {
    FaultText text =
        lexicon == null
            ? FaultWording.of(source, finding)
            : LanguageWording.of(source, lexicon, finding);
    tracker.toStart(fileStart(finding, finding.start()));
    Position start = tracker.position();
    Position end = tracker.peek(fileEnd(finding, finding.end()));
    Optional<Fix> fix = Optional.empty();
    String replacement = text.replacement();
    if (safeFixes != null
        && SafeFixFinder.mayFix(finding.code())
        && safeFixes.fixes(finding.start())) {
      fix = Optional.of(safeFixes.fixOf(finding.start(), tracker));
    } else if (replacement != null) {
      int to = fileEnd(finding, text.fixEnd());
      int from = Math.min(to, fileStart(finding, text.fixStart()));
      fix = Optional.of(new Fix(tracker.peek(from), tracker.peek(to), replacement));
    }
    Severity severity = requireNonNull(policy.severityOf(finding.code(), finding.severity()));
    String why = severity == Severity.WARNING ? finding.demotedBy().explanation : "";
    String suggestion = text.suggestion() + (why.isEmpty() ? "" : " (" + why + ")");
    return new Fault(finding.code(), severity, start, end, text.message(), suggestion, fix);
  }

  private int fileStart(Finding finding, int offset) {
    return finding.token() == Finding.NO_TOKEN ? offset : source.fileStart(offset);
  }

  private int fileEnd(Finding finding, int offset) {
    return finding.token() == Finding.NO_TOKEN ? offset : source.fileEnd(offset);
  }
}
