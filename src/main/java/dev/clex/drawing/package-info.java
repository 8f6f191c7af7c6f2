/** Shows automata as tables, JSON and pictures. Internal. */
@NullMarked
package dev.clex.drawing;

import org.jspecify.annotations.NullMarked;
