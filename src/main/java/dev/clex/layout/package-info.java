/** How tokens, counts and names are written, and what each layout calls a token. Internal. */
@NullMarked
package dev.clex.layout;

import org.jspecify.annotations.NullMarked;
