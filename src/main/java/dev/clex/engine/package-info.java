/** What all engines share: their interface, and the batch that they fill. Internal. */
@NullMarked
package dev.clex.engine;

import org.jspecify.annotations.NullMarked;
