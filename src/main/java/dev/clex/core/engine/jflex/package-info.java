/** The engine that runs the scanner generated from {@code c.flex}. */
@NullMarked
package dev.clex.core.engine.jflex;

import org.jspecify.annotations.NullMarked;
