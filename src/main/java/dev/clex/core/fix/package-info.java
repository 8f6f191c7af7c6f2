/** Applies all the safe fixes of a text, and shows them as a diff. */
@NullMarked
package dev.clex.core.fix;

import org.jspecify.annotations.NullMarked;
