/**
 * Reads another lexer's listing, aligns it with the source, and names its mistakes. Internal.
 *
 * <p>{@link dev.clex.classroom.marking.ListingCheck} is the way in. Every listing is read by a
 * template: a built-in layout's, the language's, the user's, or one that {@code Inference} finds.
 */
@NullMarked
package dev.clex.classroom.marking;

import org.jspecify.annotations.NullMarked;
