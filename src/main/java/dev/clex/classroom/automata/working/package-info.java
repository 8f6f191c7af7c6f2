/** The working on paper: tables, subsets, partitions, traces and the test for equivalence. */
@NullMarked
package dev.clex.classroom.automata.working;

import org.jspecify.annotations.NullMarked;
