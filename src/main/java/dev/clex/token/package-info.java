/** Kinds, categories, dialects, positions and the values of literals. Public API. */
@NullMarked
package dev.clex.token;

import org.jspecify.annotations.NullMarked;
