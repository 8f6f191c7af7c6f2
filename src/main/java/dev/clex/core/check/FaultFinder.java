package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.context.CompileStatus;
import dev.clex.core.check.context.ConditionalStack;
import dev.clex.core.check.context.PreprocessorContext;
import dev.clex.core.check.safefix.SafeFixFinder;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.language.Lexicon;
import dev.clex.core.scan.TokenBuffer;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import dev.clex.token.Category;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds all the faults of a file in one pass, and weighs each by where it stands. */
public final class FaultFinder {
  private final Source source;
  private final WarningPolicy policy;
  private final FaultLog log;
  private final PreprocessorContext context;
  private final TokenChecker judge;
  private final EncodingFaults encoding;
  private final MergeConflicts conflicts = new MergeConflicts();
  private final @Nullable ForeignHeaderDetector otherLanguages;
  private final @Nullable SafeFixFinder safety;
  private final boolean inC;
  private int spacedSplice;
  private int trigraph;

  /** The tokens that begin before this offset are no C: the rest of a marker's line, say. */
  private int passedOverUpTo;

  private int previousEnd;
  private int commentEnd;
  private boolean lineIsNew = true;

  /** Whether the last token is a comment or a raw string that takes the rest of the file. */
  private boolean cutShort;

  /** Whether a comment that began in a line that is no C has taken later lines. */
  private boolean swallowed;

  private FaultFinder(
      Source source,
      WarningPolicy policy,
      @Nullable Lexicon lexicon,
      boolean header,
      @Nullable SafeFixFinder safety) {
    this.safety = safety;
    this.source = source;
    this.policy = policy;
    this.log = new FaultLog(source, policy, lexicon, safety == null ? null : safety.swaps);
    this.context = new PreprocessorContext(source);
    this.judge = new TokenChecker(source, policy, this);
    this.encoding = new EncodingFaults(source, log);
    this.inC = !source.variant().foreign();
    this.otherLanguages = header && inC ? new ForeignHeaderDetector(source) : null;
    this.spacedSplice = source.nextSpacedSplice(0);
    this.trigraph =
        inC && policy.asksFor(FaultCode.TRIGRAPH) ? source.written().nextTrigraph(0) : -1;
    boolean script = inC && source.text()[0] == '#' && source.text()[1] == '!';
    this.passedOverUpTo = script ? lineEnd(0) : 0;
  }

  /**
   * Returns the faults of a file that failed the triage, from a tape that stands at its top.
   *
   * @param scanner scans another text in the file's language, so that a mend can be tried
   */
  public static Findings find(
      String name,
      Source source,
      TokenBuffer tape,
      CleanFileFilter triage,
      WarningPolicy policy,
      @Nullable Lexicon lexicon,
      Function<Source, TokenStream> scanner) {
    boolean header = name.endsWith(".h") || name.endsWith(".H");
    SafeFixFinder safety = source.isAscii() ? null : new SafeFixFinder(source, lexicon, scanner);
    FaultFinder finder = new FaultFinder(source, policy, lexicon, header, safety);
    TokenBatch batch = tape.batch;
    while (tape.fill()) {
      for (int i = 0, suspect = -1; i < batch.count; i++) {
        suspect = suspect < i ? triage.nextToJudge(batch, i) : suspect;
        finder.accept(batch.tag(i), batch.start(i), batch.end(i), i == suspect);
      }
    }
    return finder.finish();
  }

  private void accept(int tag, int start, int end, boolean suspect) {
    Kind kind = TokenBatch.kindOf(tag);
    boolean comment = kind.category() == Category.COMMENT;
    lineIsNew |= Bytes.lineEnd(source.text(), previousEnd, start) < start;
    boolean firstOnLine = lineIsNew;
    lineIsNew &= comment;
    previousEnd = end;
    commentEnd = comment ? end : commentEnd;
    cutShort = kind == Kind.UNCLOSED_COMMENT || (kind == Kind.UNCLOSED_STRING && isOpenRaw(start));
    if (suspect) {
      encoding.accept(start < passedOverUpTo ? Kind.LINE_COMMENT : kind, end);
      passWritten(start, false);
    }
    if (start < passedOverUpTo) {
      comment = true;
      swallowed |= end > passedOverUpTo;
    } else if (!inC) {
      if (suspect) {
        judge.inspectForeign(kind, start, end);
      }
    } else if (MergeConflicts.isMarker(source, kind, start)) {
      marker(kind, start);
    } else if (kind == Kind.DIV && opensLineComment(start, firstOnLine)) {
      context.accept(
          (tag & ~TokenBatch.KIND_MASK) | Kind.LINE_COMMENT.ordinal(), start, end, firstOnLine);
      found(FaultCode.LINE_COMMENT, start, start, start + 2);
      passedOverUpTo = lineEnd(start);
    } else {
      context.accept(tag, start, end, firstOnLine);
      if (otherLanguages != null && !comment && isCompiledCode()) {
        otherLanguages.accept(kind, start, end, firstOnLine);
      } else if (otherLanguages != null && kind == Kind.DIRECTIVE) {
        otherLanguages.imports |= Bytes.spells(source.text(), start, end, "import");
      }
      if (suspect) {
        judge.inspect(kind, start, end);
      }
    }
    if (suspect) {
      passWritten(end, comment);
    }
  }

  private boolean isCompiledCode() {
    return !context.isInDirective()
        && context.groups.reach() == CompileStatus.COMPILED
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

  private void marker(Kind kind, int start) {
    if (source.nextSplice(start, start) < 0) {
      context.endDirective();
    }
    passedOverUpTo = lineEnd(start);
    if (conflicts.begins(kind, context.groups.reach())) {
      log.add(
          FaultCode.CONFLICT_MARKER,
          Severity.ERROR,
          start,
          start,
          passedOverUpTo,
          CompileStatus.COMPILED);
    }
  }

  private int lineEnd(int from) {
    return Bytes.lineEnd(source.text(), from, source.length());
  }

  /**
   * Passes the spaced splices and the trigraphs before an offset. In a comment they change nothing,
   * unless a trigraph joins two lines.
   */
  private void passWritten(int offset, boolean inComment) {
    while (spacedSplice >= 0 && spacedSplice < source.fileStart(offset)) {
      int end = source.written().lineEnd(spacedSplice);
      if (!inComment) {
        found(FaultCode.SPLICE_SPACE, Finding.NO_TOKEN, spacedSplice, end);
      }
      spacedSplice = source.nextSpacedSplice(end);
    }
    while (trigraph >= 0 && trigraph < source.fileStart(offset)) {
      if (!inComment || source.written().splicesByTrigraph(trigraph)) {
        found(FaultCode.TRIGRAPH, Finding.NO_TOKEN, trigraph, trigraph + 3);
      }
      trigraph = source.written().nextTrigraph(trigraph + 3);
    }
  }

  private Findings finish() {
    passWritten(source.length(), false);
    context.endDirective();
    // Where both sides of a conflict open a group, or the end is swallowed, that is the mistake.
    if (!cutShort && !swallowed && !conflicts.anySoFar()) {
      for (ConditionalStack.Group group : context.groups.open) {
        log.add(
            FaultCode.UNCLOSED_CONDITIONAL,
            Severity.ERROR,
            group.start,
            group.start,
            group.end,
            CompileStatus.COMPILED);
      }
    }
    if (otherLanguages != null && log.hasErrors() && !conflicts.anySoFar()) {
      otherLanguages.endLine();
      if (otherLanguages.language != null) {
        return log.closeAsOther(otherLanguages.language, otherLanguages.evidence);
      }
    }
    return log.close();
  }

  /** Takes a thing that is wrong with the current token; see {@link Finding} for the offsets. */
  void found(FaultCode code, int token, int start, int end) {
    boolean swallows =
        cutShort && (code == FaultCode.UNCLOSED_COMMENT || code == FaultCode.UNCLOSED_STRING);
    CompileStatus reach = swallows ? CompileStatus.COMPILED : context.reach();
    boolean error = isErrorInCode(code, start > token);
    if (reach == CompileStatus.IGNORED
        || (code == FaultCode.BAD_DIGIT && context.isLineNumber())
        || (error && isOfNumber(code) && !policy.all() && context.takesAnyText(start, end))) {
      return;
    }
    if (safety != null && code == FaultCode.STRAY_CHARACTER) {
      safety.stray(start, end, commentEnd, context.quotingCall());
    } else if (safety != null && SafeFixFinder.judges(code)) {
      safety.unclosed(start, end);
    }
    if (!error) {
      log.add(code, Severity.WARNING, token, start, end, CompileStatus.COMPILED);
    } else if (reach == CompileStatus.COMPILED
        || (reach == CompileStatus.ARGUMENT && noMacroWants(code, start))) {
      log.add(code, Severity.ERROR, token, start, end, CompileStatus.COMPILED);
    } else {
      log.add(code, Severity.WARNING, token, start, end, reach);
    }
  }

  private static boolean isOfNumber(FaultCode code) {
    return switch (code) {
      case BAD_DIGIT, BAD_SUFFIX, BAD_EXPONENT, BAD_NUMBER -> true;
      default -> false;
    };
  }

  private boolean isErrorInCode(FaultCode code, boolean insideToken) {
    return switch (code) {
      case UNKNOWN_ESCAPE, ESCAPE_RANGE -> !source.dialect().has(Feature.GNU_EXTENSIONS);
      case MULTI_CHAR -> source.dialect().has(Feature.CLASSROOM_RULES);
      case INTEGER_TOO_LARGE, SPLICE_SPACE, COMMENT_SPLICE, BIDI_CONTROL -> false;
      case NESTED_COMMENT, TRIGRAPH, FLOAT_RANGE -> false;
      // Compilers pass over further tokens after #endif or a header name.
      case LINE_COMMENT -> !context.isInDirective();
      // A number's fault stands after its start only where the number was split, and so is mended.
      default -> !isOfNumber(code) || !insideToken;
    };
  }

  private boolean noMacroWants(FaultCode code, int start) {
    return switch (code) {
      case STRAY_CHARACTER -> source.text()[start] < 0;
      case UNCLOSED_STRING, UNCLOSED_CHAR, UNCLOSED_HEADER, EMPTY_HEADER, LINE_COMMENT -> true;
      default -> false;
    };
  }
}
