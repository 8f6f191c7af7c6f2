/** Follows directives, conditional groups and macro calls, to tell whether a token is compiled. */
@NullMarked
package dev.clex.core.check.context;

import org.jspecify.annotations.NullMarked;
