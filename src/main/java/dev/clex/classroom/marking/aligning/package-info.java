/** Steps 2 and 3: aligns records with tokens, learns from the path, and picks the template. */
@NullMarked
package dev.clex.classroom.marking.aligning;

import org.jspecify.annotations.NullMarked;
