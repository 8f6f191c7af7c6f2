/** A step of the build. It is in no jar. */
@NullMarked
package dev.clex.core.build;

import org.jspecify.annotations.NullMarked;
