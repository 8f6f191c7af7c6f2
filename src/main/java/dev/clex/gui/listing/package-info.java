/** Check a Listing: another lexer's output, compared with the source in the editor. */
@NullMarked
package dev.clex.gui.listing;

import org.jspecify.annotations.NullMarked;
