/** The command line. Internal: its flags and output are public, its classes are not. */
@NullMarked
package dev.clex.cli;

import org.jspecify.annotations.NullMarked;
