/** Bytes to text: encodings, splices, trigraphs, Unicode classes and positions. Internal. */
@NullMarked
package dev.clex.source;

import org.jspecify.annotations.NullMarked;
