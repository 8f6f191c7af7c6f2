package dev.clex.core.terminals;

import dev.clex.core.language.Declaration;
import dev.clex.core.output.Printable;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a language file that feeds a grammar, and where it comes from.
 *
 * @param token the spelling, pattern or class; empty if the verb is the whole statement
 * @param name the terminal, or empty
 * @param line that of the old lexer's rule, or 0
 */
public record LanguageLine(
    String verb, String token, String name, @Nullable Integer code, Source source, int line) {
  /** Where a statement comes from, the surest first. */
  public enum Source {
    DEFAULT,
    LEXER,
    LANGUAGE_FILE,
    SURE_NAME,
    GUESS
  }

  /** Makes a statement that names no terminal, such as {@code ignore-case}. */
  public static LanguageLine setting(String statement, Source source) {
    return new LanguageLine(statement, "", "", null, source, 0);
  }

  /** Says where it comes from. */
  public String origin() {
    return switch (source) {
      case DEFAULT -> "the tokens of C";
      case LEXER -> line > 0 ? "the lexer, line " + line : "the lexer";
      case LANGUAGE_FILE -> "the language file";
      case SURE_NAME -> "a sure name";
      case GUESS -> "a guess: check it";
    };
  }

  /** Returns the statement, with its words in columns. */
  @Override
  public String toString() {
    String label = Declaration.quoted(name);
    String words = Printable.padRight(verb, 10) + " " + Printable.padRight(token, 14) + " " + label;
    return words.stripTrailing() + (code == null || name.isEmpty() ? "" : " " + code);
  }
}
