package dev.clex.cup;

import dev.clex.Token;
import dev.clex.core.output.Printable;
import java_cup.runtime.ComplexSymbolFactory.Location;

/**
 * The input holds a token for which the grammar has no terminal, and so cannot be parsed. The
 * message gives the place and the token. The scanner has passed the token, and can be read on.
 */
public final class NoTerminalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Token token;

  NoTerminalException(Token token, Location location) {
    super(
        Message.place(location)
            + ": error: the grammar has no terminal for "
            + Printable.quote(token.text())
            + " ("
            + token.kind().canonical().name()
            + ")");
    this.token = token;
  }

  /** Returns the token. */
  public Token token() {
    return token;
  }
}
