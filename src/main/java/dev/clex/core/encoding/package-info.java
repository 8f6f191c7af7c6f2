/** Decodes a file to UTF-8, and encodes a changed text back to the same kind of bytes. */
@NullMarked
package dev.clex.core.encoding;

import org.jspecify.annotations.NullMarked;
