/** What is counted of a file: its lines, characters, tokens and names. */
@NullMarked
package dev.clex.core.count;

import org.jspecify.annotations.NullMarked;
