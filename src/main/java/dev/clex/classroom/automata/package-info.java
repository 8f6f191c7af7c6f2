/**
 * The stages from a regular expression to a table, as <code>clex automaton</code> and the window
 * show them.
 */
@NullMarked
package dev.clex.classroom.automata;

import org.jspecify.annotations.NullMarked;
