/** Finds what is wrong with a token, how certain that is, and the words for it. Internal. */
@NullMarked
package dev.clex.check;

import org.jspecify.annotations.NullMarked;
