/** Compares the engines with each other. */
@NullMarked
package dev.clex.cli.compare;

import org.jspecify.annotations.NullMarked;
