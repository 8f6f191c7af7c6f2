package dev.clex.gui.listing;

import dev.clex.Encoding;
import dev.clex.classroom.marking.ListingCheck;
import dev.clex.gui.files.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A listing as the user gave it: a file, which is read afresh for each check, or pasted text. */
record ListingInput(@Nullable Path file, String pasted) {
  String name() {
    return file == null ? "Pasted text" : String.valueOf(file.getFileName());
  }

  String text(Encoding ofSource) throws IOException {
    return file == null ? pasted : ListingCheck.decode(SourceFile.bytesOf(file), ofSource);
  }
}
