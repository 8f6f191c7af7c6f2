package dev.clex.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.cli.files.FileNames;
import dev.clex.cli.files.InputFile;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.driver.FileScan;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.encoding.FileEncoding;
import dev.clex.core.encoding.StoredText;
import dev.clex.core.fix.SafeFixes;
import dev.clex.core.fix.UnifiedDiff;
import dev.clex.core.io.AtomicFile;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The job of {@code clex fix}: it fixes each file, and then checks what has become of it. */
public final class FixJob implements Job {
  /** Where a file's fixes go. Those of a stream cannot go back, and so go to the results. */
  public enum Target {
    /** Into the file. */
    FILE,
    /** To the results, as the whole text. */
    TEXT,
    /** To the results, as a diff. */
    DIFF
  }

  private final Run run;
  private final Target target;
  private final boolean colour;
  private final boolean forPeople;

  // Only the steps that run in order use these.
  private final Set<Path> diffed = new HashSet<>();
  private long fixedFaults;
  private long fixedFiles;
  private boolean printedText;

  /**
   * Makes the job.
   *
   * @param colour whether a diff on a terminal takes colour
   * @param forPeople whether standard error may hold lines that no script would parse
   */
  public FixJob(Run run, Target target, boolean colour, boolean forPeople) {
    this.run = run;
    this.target = target;
    this.colour = colour;
    this.forPeople = forPeople;
  }

  @Override
  public boolean needsBytes() {
    return true;
  }

  @Override
  public void scan(FileScan file, Worker out) {
    Worker.Original original = out.original();
    Target to = target == Target.FILE && !isFile(original.entry()) ? Target.TEXT : target;
    FileScan result = file;
    if (to != Target.FILE) {
      out.inOrder(() -> printedText = true, 0);
    }
    if (file.findings().safeFixes() != null) {
      try {
        result = fix(file, to, out);
      } catch (IOException refused) {
        out.fail(file.name(), "not fixed: " + IoErrors.of(refused), /* unreadable= */ false);
      }
    }
    if (to == Target.TEXT && result.equals(file)) {
      print(StoredText.of(original.bytes(), file.source().encoding()), out);
    }
    out.reportFaults(result, true);
  }

  /** A descriptor such as {@code /dev/stdin} is a stream, even if a file stands behind it. */
  private static boolean isFile(InputFile entry) {
    try {
      return entry.nature() == InputFile.Nature.FILE && AtomicFile.ownDescriptor(entry.path()) < 0;
    } catch (IOException gone) {
      return true; // Replacing it fails, and says why.
    }
  }

  /** Returns a scan of the fixed file. */
  private FileScan fix(FileScan file, Target to, Worker out) throws IOException {
    FileEncoding encoding = file.source().encoding();
    InputFile entry = out.original().entry();
    StoredText before = StoredText.of(out.original().bytes(), encoding);
    SafeFixes fixes = SafeFixes.of(file.name(), before.text(), encoding.charset(), file.settings());
    requireSureEncoding(file, before, fixes);
    StoredText after = before.edited(fixes.edits());
    FileScan fixed = out.scanOf(entry, InputBytes.of(after.bytes()), file.settings());
    int faults = fixes.faults();
    if (to == Target.DIFF) {
      printDiff(entry, before, after, faults, out);
      return fixed;
    } else if (to == Target.FILE) {
      AtomicFile.replace(entry.path(), before.bytes(), after.bytes());
    } else {
      print(after, out);
    }
    out.inOrder(() -> count(entry.name(), faults), 2L * entry.name().length());
    return fixed;
  }

  /** In a wrong encoding, half of a letter may look like a mark. */
  private static void requireSureEncoding(FileScan file, StoredText text, SafeFixes fixes)
      throws IOException {
    FileEncoding encoding = file.source().encoding();
    Charset stated = file.settings().encoding();
    String other = stated == null ? null : Decoder.contradiction(text.bytes(), stated);
    String doubt = "its encoding, " + encoding.describe() + ", is a doubtful guess; ";
    if (other != null) {
      String mismatch = "its bytes look like " + other + ", not " + stated;
      throw new IOException(mismatch + "; leave out --encoding for this file");
    } else if (encoding.whollyDoubtful()) {
      throw new IOException(doubt + "name it with --encoding, for this file alone");
    } else if (encoding.doubtful() && !text.isUtf8At(fixes.edits())) {
      throw new IOException(doubt + "save all of it in one encoding");
    }
  }

  private void print(StoredText text, Worker out) {
    if (run.out().terminal) {
      text.text().lines().forEach(line -> out.add(Printable.onOneLine(line)).add('\n'));
    } else {
      out.add(text.bytes());
    }
  }

  /** A file that has several names is in the diff once, for {@code patch} would undo the second. */
  private void printDiff(
      InputFile entry, StoredText before, StoredText after, int faults, Worker out)
      throws IOException {
    Path real = isFile(entry) ? entry.path().toRealPath() : null;
    String name =
        (real == null ? entry.name() : forPatch(entry, real)).replace(File.separatorChar, '/');
    byte[] diff =
        run.out().terminal
            ? UnifiedDiff.shown(name, before.text(), after.text(), colour).getBytes(UTF_8)
            : UnifiedDiff.of(
                real == null
                    ? name.getBytes(UTF_8)
                    : FileNames.exactBytes(name, name.equals(entry.name()) ? entry.path() : real),
                before.bytes(),
                after.bytes());
    run.foundFault();
    out.inOrder(
        () -> {
          if (real == null || diffed.add(real)) {
            run.out().add(diff);
            count(entry.name(), faults);
          }
        },
        diff.length);
  }

  /** {@code patch} and {@code git apply} take no link, no absolute name, and no "." or "..". */
  private static String forPatch(InputFile entry, Path real) throws IOException {
    Path here = FileNames.path(".").toRealPath();
    return real.startsWith(here) ? here.relativize(real).toString() : entry.name();
  }

  private void count(String name, int faults) {
    fixedFaults += faults;
    fixedFiles++;
    if (forPeople) {
      printSummary(Printable.of(name) + ": " + summary(faults));
    }
  }

  @Override
  public void end() {
    if (forPeople ? fixedFiles != 1 : !printedText) {
      String inFiles = fixedFiles == 0 ? "" : " in " + Printable.count(fixedFiles, "file");
      printSummary(summary(fixedFaults) + inFiles);
    }
  }

  private String summary(long faults) {
    return (target == Target.DIFF ? "would fix " : "fixed ") + Printable.count(faults, "fault");
  }

  private void printSummary(String line) {
    run.out().flush();
    (forPeople ? run.err : run.out()).add(line + "\n").flush();
  }
}
