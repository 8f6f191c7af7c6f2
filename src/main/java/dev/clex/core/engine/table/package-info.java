/** The engine that runs a Mealy table from {@code dev.clex.automata}. */
@NullMarked
package dev.clex.core.engine.table;

import org.jspecify.annotations.NullMarked;
