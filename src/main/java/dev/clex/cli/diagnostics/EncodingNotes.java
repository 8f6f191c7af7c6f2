package dev.clex.cli.diagnostics;

import dev.clex.core.driver.FileScan;
import dev.clex.core.encoding.FileEncoding;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The notes on guessed encodings of a run on several files, as one for each encoding. */
public final class EncodingNotes {
  /** One file's note, which outlives the file's text, and the encoding that it names. */
  public record Note(String file, String encoding, Fault fault) {}

  private final Map<String, Note> firsts = new LinkedHashMap<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();

  /** Returns a file's note, or null if it has none or the options have taken it away. */
  public static @Nullable Note of(FileScan file) {
    FileEncoding encoding = file.source().encoding();
    for (Fault fault : file.faults().list()) {
      if (fault.code() == FaultCode.GUESSED_ENCODING && fault.severity() == Severity.NOTE) {
        return new Note(file.name(), encoding.describe(), fault);
      }
    }
    return null;
  }

  /** Counts the next file's note. */
  public void add(Note note) {
    firsts.putIfAbsent(note.encoding, note);
    counts.put(note.encoding, counts.getOrDefault(note.encoding, 0L) + 1);
  }

  /** Returns a line for each encoding, at the place of its first file. */
  public String render(TextDiagnostics form) {
    StringBuilder out = new StringBuilder();
    for (Note first : firsts.values()) {
      long count = counts.getOrDefault(first.encoding, 0L);
      String files = " for " + count + " files, of which this is the first";
      String summary =
          "guessed the encoding " + first.encoding + files + "; use --encoding if that is wrong";
      out.append(
          form.headline(first.file, first.fault, count == 1 ? first.fault.message() : summary));
    }
    return out.toString();
  }
}
