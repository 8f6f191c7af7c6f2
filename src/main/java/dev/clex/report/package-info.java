/** Listings, statistics and the symbol table. Public API. */
@NullMarked
package dev.clex.report;

import org.jspecify.annotations.NullMarked;
