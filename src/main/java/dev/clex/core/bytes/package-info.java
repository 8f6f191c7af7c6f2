/** The bytes of one input: reading them, searching them, and the one pass that checks for UTF-8. */
@NullMarked
package dev.clex.core.bytes;

import org.jspecify.annotations.NullMarked;
