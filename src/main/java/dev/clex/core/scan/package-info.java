/** Runs an engine in batches, and marks directives and header names. */
@NullMarked
package dev.clex.core.scan;

import org.jspecify.annotations.NullMarked;
