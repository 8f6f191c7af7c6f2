/** The message and the suggestion for each fault. */
@NullMarked
package dev.clex.core.check.wording;

import org.jspecify.annotations.NullMarked;
