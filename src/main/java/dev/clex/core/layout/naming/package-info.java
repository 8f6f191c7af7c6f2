/** The names and numeric codes that listings give tokens. */
@NullMarked
package dev.clex.core.layout.naming;

import org.jspecify.annotations.NullMarked;
