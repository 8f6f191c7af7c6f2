/** A language file as data: spellings, patterns, names and codes. Internal. */
@NullMarked
package dev.clex.language;

import org.jspecify.annotations.NullMarked;
