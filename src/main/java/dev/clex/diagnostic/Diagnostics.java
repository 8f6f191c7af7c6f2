package dev.clex.diagnostic;

import dev.clex.Lexer;
import java.util.Locale;

/**
 * A way to show faults. A run's output is {@link #opening}, then each file's non-empty {@link
 * #render} with {@link #separator} between them, then {@link #closing}; so files can be rendered on
 * any thread, and none need be kept.
 */
public interface Diagnostics {
  /** The values of {@code --diagnostics}. */
  enum Form {
    /** For people. */
    TEXT,
    /** One JSON array. */
    JSON,
    /** SARIF 2.1.0. */
    SARIF;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns what stands before all files. */
  String opening();

  /** Returns the faults of a file, or "" if it has none. */
  String render(Lexer file);

  /** Returns the report of an input that could not be read. */
  String unreadable(String name, String cause);

  /** Returns what stands between the faults of two files. */
  String separator();

  /** Returns what stands after all files. */
  String closing();
}
