/** What is counted of a file: its lines, characters, tokens and names. Internal. */
@NullMarked
package dev.clex.count;

import org.jspecify.annotations.NullMarked;
