/** The scanner that JFlex generates from {@code c.flex}, for use with a CUP parser. */
@NullMarked
package dev.clex.jflex;

import org.jspecify.annotations.NullMarked;
