/** Makes any text safe to print, on a terminal or in JSON. Internal. */
@NullMarked
package dev.clex.text;

import org.jspecify.annotations.NullMarked;
