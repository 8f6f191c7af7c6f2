/**
 * Decides which faults can be fixed without asking. {@link
 * dev.clex.core.check.safefix.SafeFixFinder} has the rule.
 */
@NullMarked
package dev.clex.core.check.safefix;

import org.jspecify.annotations.NullMarked;
