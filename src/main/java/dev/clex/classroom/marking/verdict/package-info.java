/** What marking found, as values, and their words for a terminal, a script or the window. */
@NullMarked
package dev.clex.classroom.marking.verdict;

import org.jspecify.annotations.NullMarked;
