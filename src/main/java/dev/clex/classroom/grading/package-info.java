/**
 * Grades a hand-written lexer by running it. {@code Suite} makes inputs from a language's rules,
 * {@code LexerProcess} runs the lexer on them, {@code OutputChecker} marks each output, and {@code
 * Grader} narrows each failure down to a short input and its {@code Cause}.
 */
@NullMarked
package dev.clex.classroom.grading;

import org.jspecify.annotations.NullMarked;
