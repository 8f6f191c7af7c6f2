package dev.clex.fault;

import dev.clex.token.Position;

/**
 * An edit that fixes a fault.
 *
 * @param start the first character to replace
 * @param end the position after the last one; equal to {@code start} for an insertion
 * @param replacement the new text; empty for a deletion
 * @param safe whether it cannot change what was meant, so that {@code clex fix} applies it unasked
 */
public record Fix(Position start, Position end, String replacement, boolean safe) {
  /** Makes an edit that is not known to be safe. */
  public Fix(Position start, Position end, String replacement) {
    this(start, end, replacement, false);
  }
}
