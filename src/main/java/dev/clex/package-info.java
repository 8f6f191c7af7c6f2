/** The face of the library: start at {@link dev.clex.Lexer}. Public API. */
@NullMarked
package dev.clex;

import org.jspecify.annotations.NullMarked;
