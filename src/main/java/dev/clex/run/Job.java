package dev.clex.run;

import dev.clex.pass.Scan;

/** What a command does with its files. */
public interface Job {
  /**
   * Does the work on one file, on several threads at once. The worker overwrites the file's text
   * with the next one, so a step that runs later must not read it.
   */
  void scan(Scan file, Worker out);

  /** Writes what stands after all files, unless none could be read. */
  default void end() {}
}
