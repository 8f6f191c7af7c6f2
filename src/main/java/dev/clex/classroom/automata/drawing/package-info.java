/** Lays out and draws state diagrams. */
@NullMarked
package dev.clex.classroom.automata.drawing;

import org.jspecify.annotations.NullMarked;
