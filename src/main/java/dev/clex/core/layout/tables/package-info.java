/** Writes the tables of counts and of identifiers. */
@NullMarked
package dev.clex.core.layout.tables;

import org.jspecify.annotations.NullMarked;
