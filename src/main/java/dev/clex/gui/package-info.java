/** The desktop window: a thin layer over the library, and the only package that knows Swing. */
@NullMarked
package dev.clex.gui;

import org.jspecify.annotations.NullMarked;
