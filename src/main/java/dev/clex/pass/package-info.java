/** One scan of one file, which feeds all who want its tokens. Internal. */
@NullMarked
package dev.clex.pass;

import org.jspecify.annotations.NullMarked;
