package dev.clex.core.language;

import dev.clex.automata.Regex;
import dev.clex.token.Category;
import org.jspecify.annotations.Nullable;

/**
 * One spelling, pattern or comment of a language file.
 *
 * @param written the spelling, the pattern, or the mark that opens the comment
 * @param pattern null for a spelling or a comment
 * @param closer the mark that ends a comment; empty if the line's end does, and for a token that is
 *     no comment
 * @param nests whether such a comment may hold another
 * @param name the course's own, if the statement gives one
 * @param code the course's own, if the statement gives one
 */
public record Declaration(
    Category category,
    SourceSpan written,
    @Nullable Regex pattern,
    String closer,
    boolean nests,
    @Nullable String name,
    @Nullable Integer code) {

  /** Returns a name as a statement must write it: in quotes if it holds a blank. */
  public static String quoted(String name) {
    return name.chars().anyMatch(Statement::isBlank) ? '"' + name + '"' : name;
  }

  /** Tells whether the statement gives one spelling, and no pattern. */
  public boolean isSpelled() {
    return pattern == null;
  }
}
