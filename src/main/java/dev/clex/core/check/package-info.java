/** Finds the lexical faults of a file, and decides how severe each is. */
@NullMarked
package dev.clex.core.check;

import org.jspecify.annotations.NullMarked;
