package dev.clex.core.fix;

import dev.clex.Options;
import dev.clex.core.check.safefix.AsciiReplacements;
import dev.clex.core.driver.FileScan;
import dev.clex.core.driver.Inside;
import dev.clex.core.driver.ScanSettings;
import dev.clex.core.encoding.DecodedText;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.encoding.TextEdit;
import dev.clex.core.scan.TokenBuffer;
import dev.clex.core.text.Source;
import dev.clex.fault.Fault;
import dev.clex.fault.Fix;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that can be fixed safely in a text, also what shows only after other fixes.
 *
 * @param edits in the indexes of that text, ascending; each replaces a look-alike or a name
 * @param faults how many faults they fix
 */
public record SafeFixes(List<TextEdit> edits, int faults) {
  /**
   * A scan fixes all lines at once, but those that a literal such as “/*” hides in a comment. So a
   * text gets this many scans, or as many as read so many characters.
   */
  private static final int SCANS = 200;

  private static final int SCANNED_CHARACTERS = 20_000_000;

  /** Fixes a text, whatever the options say of warnings and of the number of faults. */
  public static SafeFixes of(String text, Options options) {
    return of("<input>", text, options.encoding().orElse(null), Inside.of(options));
  }

  /** Fixes a file's text. Its name tells a header, which is left alone if it is no C. */
  public static SafeFixes of(
      String name, String text, @Nullable Charset stored, ScanSettings settings) {
    ScanSettings fixing = settings.withPolicy(settings.policy().forFixing());
    List<TextEdit> edits = List.of();
    int faults = 0;
    int most = Math.max(SCANS, SCANNED_CHARACTERS / (text.length() + 1));
    for (int scans = 0; scans < most; scans++) {
      // The decoder drops one mark, and so keeps any that the text begins with.
      DecodedText decoded = Decoder.decode("\uFEFF" + TextEdit.apply(text, edits)).storedAs(stored);
      Source source = new Source(decoded, settings.variant());
      AsciiReplacements found =
          new FileScan(name, source, fixing, new TokenBuffer()).findings().safeFixes();
      if (found == null) {
        break;
      }
      faults += found.count();
      edits = merge(edits, found.edits());
    }
    return new SafeFixes(edits, faults);
  }

  /** Returns the edits of one fault of a text, or none unless its fix is safe. */
  public static List<TextEdit> of(String text, Fault fault) {
    Fix fix = fault.fix().filter(Fix::safe).orElse(null);
    if (fix == null) {
      return List.of();
    }
    int start = fix.start().offset();
    String meant = fix.replacement();
    if (meant.length() != fix.end().offset() - start) {
      return List.of(new TextEdit(start, fix.end().offset(), meant));
    }
    // What stands between two quotes stays, even bytes that the fix knows only as U+FFFD.
    return IntStream.range(0, meant.length())
        .filter(i -> meant.charAt(i) < 0x80 && meant.charAt(i) != text.charAt(start + i))
        .mapToObj(i -> new TextEdit(start + i, start + i + 1, meant.substring(i, i + 1)))
        .toList();
  }

  /** Adds the edits of an edited text to the earlier ones. No two edits overlap. */
  private static List<TextEdit> merge(List<TextEdit> earlier, List<TextEdit> later) {
    List<TextEdit> all = new ArrayList<>(earlier.size() + later.size());
    int taken = 0;
    int growth = 0;
    for (TextEdit edit : later) {
      for (;
          taken < earlier.size() && earlier.get(taken).start() + growth <= edit.start();
          taken++) {
        TextEdit before = earlier.get(taken);
        all.add(before);
        growth += before.replacement().length() - (before.end() - before.start());
      }
      all.add(new TextEdit(edit.start() - growth, edit.end() - growth, edit.replacement()));
    }
    all.addAll(earlier.subList(taken, earlier.size()));
    return all;
  }
}
