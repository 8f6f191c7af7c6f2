/** The tokens that a listing should have, and the words that people use for them. */
@NullMarked
package dev.clex.classroom.marking.tokens;

import org.jspecify.annotations.NullMarked;
