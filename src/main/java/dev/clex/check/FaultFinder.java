package dev.clex.check;

import dev.clex.engine.Batch;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;
import dev.clex.fault.Severity;
import dev.clex.source.Source;
import dev.clex.stream.Tape;
import dev.clex.token.Category;
import dev.clex.token.Feature;
import java.util.List;

/** Finds all the faults of a file in one pass, and weighs each by where it stands. */
public final class FaultFinder {
  /** Those of a file that has none. */
  public static final Faults NONE = new Faults(List.of(), 0, 0, 0);

  private final Source source;
  private final FaultLog log;
  private final Context context;
  private final EncodingFaults encoding;
  private int spacedSplice;

  private FaultFinder(Source source, FaultLog log) {
    this.source = source;
    this.log = log;
    this.context = new Context(source);
    this.encoding = new EncodingFaults(source, log);
    this.spacedSplice = source.nextSpacedSplice(0);
  }

  /** Returns the faults of a file that failed the triage, from a tape that stands at its top. */
  public static Faults find(Source source, Tape tape, Triage triage, FaultLog.Policy policy) {
    FaultLog log = new FaultLog(source, policy);
    new FaultFinder(source, log).pass(tape, triage);
    return log.close();
  }

  private void pass(Tape tape, Triage triage) {
    Judge judge = new Judge(source, this);
    Batch batch = tape.batch;
    while (tape.fill()) {
      for (int i = 0; i < batch.count; i++) {
        int suspect = triage.nextToJudge(batch, i);
        context.accept(batch, i, suspect);
        i = suspect;
        if (i < batch.count) {
          inspect(batch, i, judge);
        }
      }
    }
    spacedSplices(source.length(), true);
  }

  private void inspect(Batch batch, int i, Judge judge) {
    spacedSplices(batch.start(i), true);
    context.accept(batch, i, i + 1);
    encoding.accept(batch.kind(i), batch.end(i));
    judge.inspect(batch.kind(i), batch.start(i), batch.end(i));
    spacedSplices(batch.end(i), batch.kind(i).category() != Category.COMMENT);
  }

  /** Passes the spaced splices before an offset. In a comment, such a space changes nothing. */
  private void spacedSplices(int offset, boolean reported) {
    while (spacedSplice >= 0 && spacedSplice < source.fileStart(offset)) {
      int end = source.written().lineEnd(spacedSplice);
      if (reported) {
        found(FaultCode.SPLICE_SPACE, Finding.NO_TOKEN, spacedSplice, end);
      }
      spacedSplice = source.nextSpacedSplice(end);
    }
  }

  /** Takes a thing that is wrong with the current token; see {@link Finding} for the offsets. */
  void found(FaultCode code, int token, int start, int end) {
    Reach reach = code == FaultCode.UNCLOSED_COMMENT ? Reach.COMPILED : context.reach();
    if (reach == Reach.IGNORED || (code == FaultCode.BAD_DIGIT && context.isLineNumber())) {
      return;
    }
    if (!isErrorInCode(code, start > token)) {
      log.add(code, Severity.WARNING, token, start, end, Reach.COMPILED);
    } else if (reach == Reach.COMPILED || (reach == Reach.ARGUMENT && noMacroWants(code, start))) {
      log.add(code, Severity.ERROR, token, start, end, Reach.COMPILED);
    } else {
      log.add(code, Severity.WARNING, token, start, end, reach);
    }
  }

  private boolean isErrorInCode(FaultCode code, boolean insideToken) {
    return switch (code) {
      case UNKNOWN_ESCAPE, ESCAPE_RANGE -> !source.dialect().has(Feature.GNU_EXTENSIONS);
      case MULTI_CHAR -> source.dialect().has(Feature.CLASSROOM_RULES);
      case INTEGER_TOO_LARGE, SPLICE_SPACE, COMMENT_SPLICE, BIDI_CONTROL -> false;
      // A number's fault stands after its start only where the number was split, and so is mended.
      case BAD_DIGIT, BAD_SUFFIX, BAD_EXPONENT, BAD_NUMBER -> !insideToken;
      default -> true;
    };
  }

  private boolean noMacroWants(FaultCode code, int start) {
    return switch (code) {
      case STRAY_CHARACTER -> source.text()[start] < 0;
      case UNCLOSED_STRING, UNCLOSED_CHAR -> true;
      default -> false;
    };
  }
}
