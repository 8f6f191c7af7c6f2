package dev.clex.check;

import dev.clex.engine.Batch;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;
import dev.clex.fault.Severity;
import dev.clex.source.Decoded;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import dev.clex.token.Category;
import dev.clex.token.Feature;

/** Finds all the faults of a file in one pass, and weighs each by where it stands. */
public final class FaultFinder implements Judge.Listener {
  private final Source source;
  private final FaultLog log;
  private final Context context;
  private int spacedSplice;

  private FaultFinder(Source source, FaultLog log) {
    this.source = source;
    this.log = log;
    this.context = new Context(source);
    this.spacedSplice = source.nextSpacedSplice(0);
  }

  /** Returns the faults in a stream that has not been read yet. */
  public static Faults find(TokenStream stream, FaultLog.Policy policy) {
    Source source = stream.source();
    FaultLog log = new FaultLog(source, policy);
    encodingFaults(source, log);
    if (source.nextSpacedSplice(0) >= 0 || new Probe().findsAny(stream)) {
      stream.rewind();
      new FaultFinder(source, log).pass(stream);
    }
    return log.close();
  }

  /** Nearly every file is clean, and then nobody need follow its groups and parentheses. */
  private static final class Probe implements Judge.Listener {
    private boolean any;

    boolean findsAny(TokenStream stream) {
      Judge judge = new Judge(stream.source(), this);
      while (!any && stream.fill()) {
        inspect(stream.batch(), judge);
      }
      return any;
    }

    private static void inspect(Batch batch, Judge judge) {
      for (int i = 0; i < batch.count; i++) {
        if (judge.isSuspect(batch.codes[i], batch.starts[i], batch.ends[i])) {
          judge.inspect(batch.kind(i), batch.starts[i], batch.ends[i]);
        }
      }
    }

    @Override
    public void found(FaultCode code, int token, int start, int end) {
      any = true;
    }
  }

  private static void encodingFaults(Source source, FaultLog log) {
    Decoded file = source.file();
    boolean guessed = file.basis() == Decoded.Basis.GUESS;
    if (guessed) {
      int at = file.firstNonAscii();
      log.add(FaultCode.GUESSED_ENCODING, Severity.NOTE, Finding.NO_TOKEN, at, at, Place.CODE);
    }
    // A wrong encoding spoils a line in several places, which are one mistake.
    for (int at = 0; (at = file.nextUndecodable(at)) >= 0; at = source.lineEnd(at)) {
      Severity severity = guessed ? Severity.WARNING : Severity.ERROR;
      log.add(FaultCode.BAD_ENCODING, severity, Finding.NO_TOKEN, at, at + 3, Place.CODE);
    }
  }

  private void pass(TokenStream stream) {
    Judge judge = new Judge(source, this);
    Batch batch = stream.batch();
    while (stream.fill()) {
      for (int i = 0; i < batch.count; i++) {
        int start = batch.starts[i];
        int end = batch.ends[i];
        spacedSplices(start, true);
        context.accept(batch.codes[i], start, end);
        if (judge.isSuspect(batch.codes[i], start, end)) {
          judge.inspect(batch.kind(i), start, end);
        }
        spacedSplices(end, batch.kind(i).category() != Category.COMMENT);
      }
    }
    spacedSplices(source.length(), true);
  }

  /** Passes the spaced splices before an offset. In a comment, such a space changes nothing. */
  private void spacedSplices(int offset, boolean reported) {
    while (spacedSplice >= 0 && spacedSplice < source.fileStart(offset)) {
      int end = source.lineEnd(spacedSplice);
      if (reported) {
        found(FaultCode.SPLICE_SPACE, Finding.NO_TOKEN, spacedSplice, end);
      }
      spacedSplice = source.nextSpacedSplice(end);
    }
  }

  @Override
  public void found(FaultCode code, int token, int start, int end) {
    Place place = code == FaultCode.UNCLOSED_COMMENT ? Place.CODE : context.place();
    if (place == Place.IGNORED || (code == FaultCode.BAD_DIGIT && context.isLineNumber())) {
      return;
    }
    if (!isErrorInCode(code, start > token)) {
      log.add(code, Severity.WARNING, token, start, end, Place.CODE);
    } else if (place == Place.CODE || (place == Place.ARGUMENT && noMacroWants(code, start))) {
      log.add(code, Severity.ERROR, token, start, end, Place.CODE);
    } else {
      log.add(code, Severity.WARNING, token, start, end, place);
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
