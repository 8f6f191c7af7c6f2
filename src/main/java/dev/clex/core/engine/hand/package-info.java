/** The hand-written engine. */
@NullMarked
package dev.clex.core.engine.hand;

import org.jspecify.annotations.NullMarked;
