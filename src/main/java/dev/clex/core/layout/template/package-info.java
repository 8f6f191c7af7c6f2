/** Parses the templates that <code>--format</code> and language files take. */
@NullMarked
package dev.clex.core.layout.template;

import org.jspecify.annotations.NullMarked;
