/** Reads the expressions that a person typed, and warns where they are ambiguous. */
@NullMarked
package dev.clex.classroom.automata.reading;

import org.jspecify.annotations.NullMarked;
