package dev.clex.cup;

import dev.clex.Options;
import dev.clex.Token;
import dev.clex.core.output.Printable;
import dev.clex.fault.Fault;
import dev.clex.fault.Faults;
import dev.clex.fault.Severity;
import dev.clex.token.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands each lexical fault to the listener, or else to standard error, once, when the scanner comes
 * to it.
 */
final class FaultReporter {
  private final Faults faults;
  private final Options options;
  private final LineMarkerMap lines;
  private final @Nullable Consumer<? super Message> listener;
  private int next;

  /** Where the fault with the index {@link #next} begins; past the last, the greatest int. */
  private int nextOffset;

  private int coveredUpTo;
  private int warnings;
  private int errors;
  private int omitted;
  private boolean finished;

  FaultReporter(
      Faults faults,
      Options options,
      LineMarkerMap lines,
      @Nullable Consumer<? super Message> listener) {
    this.faults = faults;
    this.options = options;
    this.lines = lines;
    this.listener = listener;
    this.omitted = faults.omitted();
    this.nextOffset = offsetOf(0);
  }

  /** Delivers the faults that begin before an offset. */
  void passTo(int offset) {
    while (nextOffset < offset) {
      Fault fault = faults.list().get(next++);
      nextOffset = offsetOf(next);
      coveredUpTo = Math.max(coveredUpTo, fault.end().offset());
      send(fault.start(), fault.severity(), fault.message(), Optional.of(fault));
    }
  }

  private int offsetOf(int fault) {
    List<Fault> all = faults.list();
    return fault < all.size() ? all.get(fault).start().offset() : Integer.MAX_VALUE;
  }

  /** The lexer keeps quiet in places such as {@code #if 0}, which a parser reads all the same. */
  void passInvalid(Token token) {
    if (token.start().offset() >= coveredUpTo && faults.omitted() == 0) {
      warn(token.start(), "invalid token " + Printable.quote(token.text()));
    }
  }

  void warn(Position position, String text) {
    if (options.warnings() == Options.Warnings.IGNORE) {
      return;
    }
    boolean isError = options.warnings() == Options.Warnings.AS_ERRORS;
    errors += isError ? 1 : 0;
    if (warnings++ < options.maxFaults()) {
      send(position, isError ? Severity.ERROR : Severity.WARNING, text, Optional.empty());
    } else {
      omitted++;
    }
  }

  void note(Position position, String text) {
    send(position, Severity.NOTE, text, Optional.empty());
  }

  void finish(Position end) {
    passTo(Integer.MAX_VALUE);
    if (!finished && omitted > 0) {
      note(end, "faults beyond the limit, not shown: " + omitted);
    }
    finished = true;
  }

  int errors() {
    return faults.errors() + errors;
  }

  private void send(Position position, Severity severity, String text, Optional<Fault> fault) {
    Message message = new Message(lines.locate(position), severity, text, fault);
    if (listener != null) {
      listener.accept(message);
    } else {
      System.err.println(message);
    }
  }
}
