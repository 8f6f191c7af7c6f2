/** Holds engines against each other, and another lexer's listing against ours. Internal. */
@NullMarked
package dev.clex.compare;

import org.jspecify.annotations.NullMarked;
