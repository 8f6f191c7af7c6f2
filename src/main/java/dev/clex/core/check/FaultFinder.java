package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.context.CompileStatus;
import dev.clex.core.check.context.ConditionalStack;
import dev.clex.core.check.context.PreprocessorContext;
import dev.clex.core.check.safefix.SafeFixFinder;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.language.Lexicon;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.scan.TokenBuffer;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import dev.clex.token.Category;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds all the faults of a file in one pass, and gives each the severity of its place. */
public final class FaultFinder {
  private static final Set<String> INCLUDED = Set.of("h", "inc", "inl", "def", "tbl", "x");

  private final Source source;
  private final WarningPolicy policy;
  private final FaultLog log;
  private final PreprocessorContext context;
  private final TokenChecker checker;
  private final EncodingFaults encodingFaults;
  private final MergeConflicts conflicts = new MergeConflicts();
  private final @Nullable ForeignHeaderDetector foreignHeader;
  private final @Nullable SafeFixFinder fixer;
  private final @Nullable ConfusableNames confusables;
  private final boolean inC;

  // The file offsets of the next splice after a blank and of the next trigraph, or -1.
  private int spacedSplice;
  private int trigraph;

  /** The tokens that begin before this offset are no C: the rest of a marker's line, say. */
  private int skippedUpTo;

  private int previousEnd;
  private boolean onNewLine = true;

  /** Whether the last token is a comment or a raw string that takes the rest of the file. */
  private boolean takesRestOfFile;

  /** Whether a comment that began in a line that is no C has taken later lines. */
  private boolean linesSwallowed;

  /**
   * Makes ready to check a file.
   *
   * @param scanner scans another text in the file's language, so that a fix can be tried
   */
  public FaultFinder(
      String name,
      Source source,
      WarningPolicy policy,
      @Nullable Lexicon lexicon,
      Function<Source, TokenStream> scanner) {
    boolean header = name.endsWith(".h") || name.endsWith(".H");
    this.fixer = source.isAscii() ? null : new SafeFixFinder(source, lexicon, scanner);
    this.source = source;
    this.policy = policy;
    IgnoreComments comments =
        IgnoreComments.mayBeIn(source) ? new IgnoreComments(scanner.apply(source)) : null;
    this.log = new FaultLog(source, policy, lexicon, comments);
    this.context = new PreprocessorContext(source, isIncluded(name));
    this.confusables =
        source.isAscii() ? null : new ConfusableNames(source, lexicon, context, scanner);
    this.checker = new TokenChecker(source, policy, this);
    this.encodingFaults = new EncodingFaults(source, log);
    this.inC = !source.variant().foreign();
    this.foreignHeader = header && inC ? new ForeignHeaderDetector(source) : null;
    this.spacedSplice = source.nextSpacedSplice(0);
    this.trigraph =
        inC && policy.asksFor(FaultCode.TRIGRAPH) ? source.original().nextTrigraph(0) : -1;
    this.skippedUpTo = inC && source.isScript() ? lineEnd(0) : 0;
    if (comments != null) {
      for (IgnoreComments.UnknownCode word : comments.unknown) {
        log.add(FaultCode.UNKNOWN_CODE, Severity.WARNING, word.start(), word.start(), word.end());
      }
    }
  }

  /** Tells by a file's name whether it is compiled only as part of another. */
  private static boolean isIncluded(String name) {
    return INCLUDED.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }

  /** Reads the file from a buffer at its first token. The filter points out what to check. */
  public Findings find(TokenBuffer buffer, CleanFileFilter filter) {
    TokenBatch batch = buffer.batch;
    while (buffer.fill()) {
      for (int i = 0, suspect = -1; i < batch.count; i++) {
        suspect = suspect < i ? filter.nextSuspect(batch, i) : suspect;
        accept(batch.tag(i), batch.start(i), batch.end(i), i == suspect);
      }
    }
    return finish();
  }

  private void accept(int tag, int start, int end, boolean suspect) {
    Kind kind = TokenBatch.kindOf(tag);
    boolean comment = kind.category() == Category.COMMENT;
    onNewLine |= Bytes.lineEnd(source.text(), previousEnd, start) < start;
    boolean firstOnLine = onNewLine;
    onNewLine &= comment;
    previousEnd = end;
    takesRestOfFile =
        kind == Kind.UNCLOSED_COMMENT || (kind == Kind.UNCLOSED_STRING && isOpenRaw(start));
    if (suspect) {
      encodingFaults.accept(start < skippedUpTo ? Kind.LINE_COMMENT : kind, end);
      checkSplicesAndTrigraphs(start, false);
    }
    if (start < skippedUpTo) {
      comment = true;
      linesSwallowed |= end > skippedUpTo;
    } else if (!inC) {
      if (suspect) {
        checker.checkForeign(kind, start, end);
      }
    } else if (MergeConflicts.isMarker(source, kind, start)) {
      checkConflictMarker(kind, start);
    } else if (kind == Kind.DIV && opensLineComment(start, firstOnLine)) {
      context.accept(
          (tag & ~TokenBatch.KIND_MASK) | Kind.LINE_COMMENT.ordinal(), start, end, firstOnLine);
      report(FaultCode.LINE_COMMENT, start, start, start + 2);
      skippedUpTo = lineEnd(start);
    } else {
      context.accept(tag, start, end, firstOnLine);
      if (foreignHeader != null && !comment && (kind == Kind.DIRECTIVE || isCompiledCode())) {
        foreignHeader.accept(kind, start, end, firstOnLine);
      }
      if (suspect) {
        checker.check(kind, start, end);
      }
      if (kind == Kind.DIRECTIVE) {
        checkNesting(end);
      }
      checkName(kind, start, end);
    }
    if (suspect) {
      checkSplicesAndTrigraphs(end, comment);
    }
  }

  /** Checks the directive whose name ends at an offset. */
  private void checkNesting(int end) {
    int hash = context.unmatchedDirective();
    if (hash >= 0 && isNestingKnown()) {
      ConditionalStack.Group group = context.groups.open.peekLast();
      report(FaultCode.UNMATCHED_CONDITIONAL, group == null ? hash : group.start, hash, end);
    }
  }

  /** Both sides of a conflict may open or close a group, and a comment may hide a directive. */
  private boolean isNestingKnown() {
    return !takesRestOfFile && !linesSwallowed && !conflicts.anySoFar();
  }

  private void checkName(Kind kind, int start, int end) {
    ConfusableNames.Match match = confusables == null ? null : confusables.match(kind, start, end);
    if (match != null) {
      // An unknown directive's text is not checked, but its name is.
      CompileStatus place = kind == Kind.DIRECTIVE ? context.groups.status() : context.status();
      report(FaultCode.CONFUSABLE_NAME, start, start, end, place, match);
    }
  }

  private boolean isCompiledCode() {
    return !context.isInDirective()
        && context.groups.status() == CompileStatus.COMPILED
        && !context.isInAssembler();
  }

  /** In C89, two slashes and a star divide by what follows the comment, if there is a dividend. */
  private boolean opensLineComment(int slash, boolean firstOnLine) {
    byte[] text = source.text();
    return !source.dialect().has(Feature.LINE_COMMENTS)
        && text[slash + 1] == '/'
        && (text[slash + 2] != '*' || firstOnLine || !context.endsOperand());
  }

  private boolean isOpenRaw(int start) {
    int quote = RawString.quoteOf(source.text(), start, source.length());
    return quote >= 0 && RawString.at(source.text(), quote, source.length()).open() >= 0;
  }

  private void checkConflictMarker(Kind kind, int start) {
    if (source.nextSplice(start, start) < 0) {
      context.endDirective();
    }
    skippedUpTo = lineEnd(start);
    if (conflicts.begins(kind, context.groups.status())) {
      report(FaultCode.CONFLICT_MARKER, start, start, skippedUpTo);
    }
  }

  private int lineEnd(int from) {
    return Bytes.lineEnd(source.text(), from, source.length());
  }

  /**
   * Checks the spaced splices and trigraphs before an offset. In a comment only a trigraph that
   * joins two lines matters.
   */
  private void checkSplicesAndTrigraphs(int offset, boolean inComment) {
    while (spacedSplice >= 0 && spacedSplice < source.fileStart(offset)) {
      int end = source.original().lineEnd(spacedSplice);
      if (!inComment) {
        report(FaultCode.SPLICE_SPACE, Finding.NO_TOKEN, spacedSplice, end);
      }
      spacedSplice = source.nextSpacedSplice(end);
    }
    while (trigraph >= 0 && trigraph < source.fileStart(offset)) {
      if (!inComment || source.original().splicesByTrigraph(trigraph)) {
        report(FaultCode.TRIGRAPH, Finding.NO_TOKEN, trigraph, trigraph + 3);
      }
      trigraph = source.original().nextTrigraph(trigraph + 3);
    }
  }

  private Findings finish() {
    checkSplicesAndTrigraphs(source.length(), false);
    context.endDirective();
    if (isNestingKnown()) {
      for (ConditionalStack.Group group : context.groups.open) {
        report(FaultCode.UNCLOSED_CONDITIONAL, group.start, group.start, group.end);
      }
    }
    if (foreignHeader != null && log.hasErrors() && !conflicts.anySoFar()) {
      foreignHeader.finish();
      if (foreignHeader.language != null) {
        return log.closeAsForeign(foreignHeader.language, foreignHeader.evidence);
      }
    }
    return log.close(fixer == null ? null : fixer.find());
  }

  /** Reports a fault of the current token. See {@link Finding} for the offsets. */
  void report(FaultCode code, int token, int start, int end) {
    boolean meant = isIntendedNumber(code, token, start, end);
    report(code, token, start, end, meant ? CompileStatus.IGNORED : context.status(), null);
  }

  private void report(
      FaultCode code,
      int token,
      int start,
      int end,
      CompileStatus place,
      ConfusableNames.@Nullable Match match) {
    boolean ascii = token == Finding.NO_TOKEN || source.text()[start] >= 0;
    SeverityByContext.Facts facts =
        new SeverityByContext.Facts(ascii, context.isInDirective(), takesRestOfFile, start > token);
    SeverityByContext row = SeverityByContext.rowOf(code, source.dialect(), facts);
    Severity severity = row.at(place);
    if (severity != null && !log.isIgnored(code, token, start)) {
      boolean demoted = severity != row.at(CompileStatus.COMPILED);
      CompileStatus demotedBy = demoted ? place : CompileStatus.COMPILED;
      log.add(new Finding(code, severity, token, start, end, demotedBy, match));
      if (fixer != null) {
        fixer.offer(code, start, end, match);
      }
    }
  }

  /** Tells whether a faulty number is most likely meant, as in {@code SINCE(8.3.0)}. */
  private boolean isIntendedNumber(FaultCode code, int token, int start, int end) {
    return switch (code) {
      case BAD_DIGIT, BAD_SUFFIX, BAD_EXPONENT, BAD_NUMBER ->
          (code == FaultCode.BAD_DIGIT && context.isLineNumber())
              || (start == token && mayBePasted(start, end));
      case INTEGER_TOO_LARGE -> getsUnsignedSuffix(start, end);
      default -> false;
    };
  }

  /** As in {@code UINT64_C(14695981039346656037)}. No suffix helps a value beyond 64 bits. */
  private boolean getsUnsignedSuffix(int start, int end) {
    NumberParser number = new NumberParser(source);
    number.read(start, end);
    return !number.overflows()
        && switch (context.callee()) {
          case "UINT64_C", "UINTMAX_C", "__UINT64_C", "__UINTMAX_C" -> true;
          case "INT64_C", "INTMAX_C" -> false;
          default -> mayBePasted(start, end);
        };
  }

  private boolean mayBePasted(int start, int end) {
    return !policy.all() && context.isPastedOrQuoted(start, end);
  }
}
