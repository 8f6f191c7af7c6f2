/** Guesses the encoding of a file that is not UTF-8, by scoring each candidate. */
@NullMarked
package dev.clex.core.encoding.guess;

import org.jspecify.annotations.NullMarked;
