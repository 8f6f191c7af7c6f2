/** Writes a file's tokens as a listing, in a built-in layout or by templates. */
@NullMarked
package dev.clex.core.layout;

import org.jspecify.annotations.NullMarked;
