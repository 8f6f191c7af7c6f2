/** The hand-written engine. Internal. */
@NullMarked
package dev.clex.engine.hand;

import org.jspecify.annotations.NullMarked;
