package cparser;

import dev.clex.cup.Message;

/** Ends a parse at the first token that no C program can have there. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message message;

  SyntaxError(Message message) {
    super(message.toString());
    this.message = message;
  }

  Message message() {
    return message;
  }
}
