/** Runs the lexer under test as a process, within limits, and leaves nothing behind. */
@NullMarked
package dev.clex.classroom.grading.running;

import org.jspecify.annotations.NullMarked;
