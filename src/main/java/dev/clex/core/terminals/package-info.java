/** Decides which token feeds each terminal of a CUP grammar. */
@NullMarked
package dev.clex.core.terminals;

import org.jspecify.annotations.NullMarked;
