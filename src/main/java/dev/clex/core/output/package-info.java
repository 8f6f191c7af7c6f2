/** Prints any text safely: on a terminal, and in JSON, CSV and TSV. */
@NullMarked
package dev.clex.core.output;

import org.jspecify.annotations.NullMarked;
