/** The engine that runs the scanner generated from {@code c.flex}. Internal. */
@NullMarked
package dev.clex.engine.jflex;

import org.jspecify.annotations.NullMarked;
