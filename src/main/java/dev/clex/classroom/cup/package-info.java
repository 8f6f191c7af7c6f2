/**
 * Reads a CUP project's old lexer, and writes the class that takes its place. None of the project's
 * code is run.
 */
@NullMarked
package dev.clex.classroom.cup;

import org.jspecify.annotations.NullMarked;
