package dev.clex.cli.diagnostics;

import dev.clex.core.driver.FileScan;
import java.util.Locale;

/**
 * A way to show faults. A run's output is {@link #opening}, then each file's non-empty {@link
 * #render} with {@link #separator} between them, then {@link #closing}; so files can be rendered on
 * any thread, and none need be kept.
 */
public interface Diagnostics {
  /** The values of {@code --diagnostics}. */
  enum Form {
    TEXT,
    JSON,
    SARIF,
    GITHUB;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns what stands before all files. */
  default String opening() {
    return "";
  }

  /** Returns the faults of a file that has some. */
  String render(FileScan file);

  /** Returns the entry for an input that could not be read, if this form has one. */
  default String unreadable(String name, String cause) {
    return "";
  }

  /** Returns what stands between the faults of two files. */
  default String separator() {
    return "";
  }

  /** Returns what stands after all files. */
  default String closing() {
    return "";
  }
}
