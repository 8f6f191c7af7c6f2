/** What all engines share: their interface, and the batch that they fill. */
@NullMarked
package dev.clex.core.engine;

import org.jspecify.annotations.NullMarked;
