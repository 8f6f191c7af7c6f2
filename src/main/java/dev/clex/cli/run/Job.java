package dev.clex.cli.run;

import dev.clex.core.driver.FileScan;

/** What a command does with its files. */
public interface Job {
  /**
   * Does the work on one file, on several threads at once. The worker overwrites the file's text
   * with the next one, so a step that runs later must not read it.
   */
  void scan(FileScan file, Worker out);

  /** Tells whether the job needs each file's bytes as they were read, which takes a copy. */
  default boolean needsBytes() {
    return false;
  }

  /** Writes what stands after all files, unless none could be read. */
  default void end() {}
}
