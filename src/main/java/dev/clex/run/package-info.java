/** Finds the files, shares them out, orders the output and decides the exit status. Internal. */
@NullMarked
package dev.clex.run;

import org.jspecify.annotations.NullMarked;
