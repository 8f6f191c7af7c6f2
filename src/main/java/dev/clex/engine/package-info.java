/** The scanners: where the next token ends, and its kind. Internal. */
@NullMarked
package dev.clex.engine;

import org.jspecify.annotations.NullMarked;
