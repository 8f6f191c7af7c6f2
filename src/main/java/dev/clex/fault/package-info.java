/** Lexical faults as values. Public API. */
@NullMarked
package dev.clex.fault;

import org.jspecify.annotations.NullMarked;
