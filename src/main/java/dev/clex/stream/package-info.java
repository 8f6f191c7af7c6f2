/** Drives a scanner through a file, and tracks directives. Internal. */
@NullMarked
package dev.clex.stream;

import org.jspecify.annotations.NullMarked;
