/** Reads a language file: a course's tokens, with their names and codes. */
@NullMarked
package dev.clex.core.language;

import org.jspecify.annotations.NullMarked;
