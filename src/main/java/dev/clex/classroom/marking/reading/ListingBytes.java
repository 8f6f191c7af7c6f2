package dev.clex.classroom.marking.reading;

import dev.clex.Lexer;
import dev.clex.Options;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decodes a listing, which may be ten times as long as its source. */
public final class ListingBytes {
  /** Of a longer listing, so much tells the encoding. */
  private static final int SAMPLE = 1 << 18;

  private ListingBytes() {}

  /** A lexer most often prints its source's bytes as they are, so that encoding is tried first. */
  public static String text(byte[] listing, Charset ofSource) throws IOException {
    int first = 0;
    while (first < listing.length && listing[first] > 0) {
      first++;
    }
    if (first == listing.length) {
      return new String(listing, StandardCharsets.ISO_8859_1);
    } else if (listing.length <= SAMPLE) {
      return read(listing, ofSource).text();
    }
    int from = first < 4 ? 0 : first;
    int to = Math.min(listing.length, from + SAMPLE);
    // A sample ends between two characters: at a line's end, or in UTF-16 wherever it is cut.
    for (int end = to; end > to - 1000 && end > from && (first >= 4 || !hasZero(listing)); end--) {
      if (listing[end - 1] == '\n') {
        to = end;
        break;
      }
    }
    String text =
        new String(
            listing, read(Arrays.copyOfRange(listing, from, to), ofSource).encoding().charset());
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static boolean hasZero(byte[] listing) {
    return IntStream.range(0, 64).anyMatch(at -> listing[at] == 0);
  }

  private static Lexer read(byte[] bytes, Charset ofSource) throws IOException {
    Lexer detected;
    try {
      detected = Lexer.of(bytes);
    } catch (IOException binary) {
      throw new IOException("a binary file, not a lexer's output as text", binary);
    }
    if (detected.encoding().charset().name().startsWith("UTF")
        || ofSource.name().startsWith("UTF")) {
      return detected;
    }
    Lexer asSource = Lexer.of(bytes, Options.DEFAULT.withEncoding(ofSource));
    return asSource.text().indexOf('\uFFFD') < 0 ? asSource : detected;
  }
}
