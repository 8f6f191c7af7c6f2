/**
 * From regular expression to NFA, DFA, minimal DFA and Mealy table. It knows nothing of C. Public
 * API.
 */
@NullMarked
package dev.clex.automata;

import org.jspecify.annotations.NullMarked;
