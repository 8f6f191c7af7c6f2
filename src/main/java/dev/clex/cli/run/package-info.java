/** Runs a command over files: workers, the order of output, and the exit status. */
@NullMarked
package dev.clex.cli.run;

import org.jspecify.annotations.NullMarked;
