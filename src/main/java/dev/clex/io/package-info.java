/** Writes files safely, and words what goes wrong with one. Internal. */
@NullMarked
package dev.clex.io;

import org.jspecify.annotations.NullMarked;
