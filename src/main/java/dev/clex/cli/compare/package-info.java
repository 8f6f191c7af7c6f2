/** Holds the engines against each other. */
@NullMarked
package dev.clex.cli.compare;

import org.jspecify.annotations.NullMarked;
