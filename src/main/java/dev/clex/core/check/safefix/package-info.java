/** Decides which faults can be fixed without asking. */
@NullMarked
package dev.clex.core.check.safefix;

import org.jspecify.annotations.NullMarked;
