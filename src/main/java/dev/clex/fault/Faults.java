package dev.clex.fault;

import java.util.List;

/**
 * The faults of one file.
 *
 * @param list the faults up to the limit in the options, in the order in which they stand
 * @param errors the number of all errors, kept or not
 * @param warnings the number of all warnings, kept or not
 * @param omitted how many errors and warnings were counted but not kept
 */
public record Faults(List<Fault> list, int errors, int warnings, int omitted) {
  /** Keeps a copy of the list that cannot be changed. */
  public Faults {
    list = List.copyOf(list);
  }
}
