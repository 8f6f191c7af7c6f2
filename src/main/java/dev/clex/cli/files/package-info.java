/** Finds the files that a command line names. */
@NullMarked
package dev.clex.cli.files;

import org.jspecify.annotations.NullMarked;
