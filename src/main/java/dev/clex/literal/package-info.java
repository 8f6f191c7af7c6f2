/** The inside of numbers, characters and strings. Internal. */
@NullMarked
package dev.clex.literal;

import org.jspecify.annotations.NullMarked;
