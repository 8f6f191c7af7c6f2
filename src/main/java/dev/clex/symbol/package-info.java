/** The symbol table, as a lexer fills it and as a parser does. Public API. */
@NullMarked
package dev.clex.symbol;

import org.jspecify.annotations.NullMarked;
