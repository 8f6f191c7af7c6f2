/** Replaces a file atomically, and words I/O errors. */
@NullMarked
package dev.clex.core.io;

import org.jspecify.annotations.NullMarked;
