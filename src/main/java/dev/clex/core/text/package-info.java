/**
 * The text that the engines scan: splices and trigraphs cut out, and offsets mapped to positions.
 */
@NullMarked
package dev.clex.core.text;

import org.jspecify.annotations.NullMarked;
