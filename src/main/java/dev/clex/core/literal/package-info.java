/** The inside of numbers, characters and strings. */
@NullMarked
package dev.clex.core.literal;

import org.jspecify.annotations.NullMarked;
