/**
 * Feeds tokens to any parser that CUP generates. Public API; start at {@link
 * dev.clex.cup.CupScanner}.
 */
@NullMarked
package dev.clex.cup;

import org.jspecify.annotations.NullMarked;
