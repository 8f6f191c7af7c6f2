/** The labels, names and codes of the classroom layouts. Internal. */
@NullMarked
package dev.clex.classroom;

import org.jspecify.annotations.NullMarked;
