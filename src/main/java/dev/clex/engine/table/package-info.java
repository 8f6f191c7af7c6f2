/** The engine that runs a Mealy table from {@code dev.clex.automata}. Internal. */
@NullMarked
package dev.clex.engine.table;

import org.jspecify.annotations.NullMarked;
