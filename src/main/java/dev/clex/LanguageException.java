package dev.clex;

/** A language file has mistakes. The message shows each with its line, a caret and a suggestion. */
public final class LanguageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  LanguageException(String mistakes) {
    super(mistakes);
  }
}
