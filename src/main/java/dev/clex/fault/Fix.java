package dev.clex.fault;

import dev.clex.token.Position;

/**
 * An edit that mends a fault.
 *
 * @param start the first character to replace
 * @param end the position after the last one; equal to {@code start} for an insertion
 * @param replacement the new text; empty for a deletion
 */
public record Fix(Position start, Position end, String replacement) {}
