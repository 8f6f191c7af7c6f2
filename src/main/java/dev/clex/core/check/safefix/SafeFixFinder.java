package dev.clex.core.check.safefix;

import dev.clex.core.bytes.IntList;
import dev.clex.core.check.safefix.FaultPlaces.Place;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.encoding.TextEdit;
import dev.clex.core.language.Lexicon;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a file's faults can be fixed unasked. A look-alike, or <em>mark</em>, is
 * replaced only on two kinds of evidence:
 *
 * <ol>
 *   <li><b>It was meant as code.</b> With its marks replaced ({@link IntendedText}), its line reads
 *       as code ({@link CodeLines}).
 *   <li><b>No working program changes</b> ({@link FaultPlaces}). That holds where the compiler
 *       rejects or skips the mark. A macro may make a string of it, so there its line must have a
 *       mark of the first kind, or a mark that the file's code is shown to mistype. A mark that
 *       moves the end of a line, a comment or a group needs a file that does not compile.
 * </ol>
 */
public final class SafeFixFinder {
  private final Source source;
  private final @Nullable Lexicon lexicon;
  private final Function<Source, TokenStream> scanner;

  /** Where the faults begin, and all that they cover. */
  private final IntList faults = new IntList();

  private final BitSet covered = new BitSet();

  /** The confusable names, by their offsets, which their edits count in too. */
  private final Map<Integer, TextEdit> names = new HashMap<>();

  /** Takes a way to scan a text in the file's language. */
  public SafeFixFinder(
      Source source, @Nullable Lexicon lexicon, Function<Source, TokenStream> scanner) {
    this.source = source;
    this.lexicon = lexicon;
    this.scanner = scanner;
  }

  /** Returns true if a fault with a code may have a safe fix. */
  public static boolean judges(FaultCode code) {
    return code == FaultCode.STRAY_CHARACTER
        || code == FaultCode.UNCLOSED_STRING
        || code == FaultCode.UNCLOSED_CHAR
        || code == FaultCode.UNCLOSED_HEADER;
  }

  /** Takes a fault that may be fixed. Faults must come in order. A mark outside them stays. */
  public void offer(int start, int end) {
    faults.add(start);
    covered.set(start, end);
  }

  /** Takes a name that looks like a keyword, a directive or an operator, and what it looks like. */
  public void offerName(int start, int end, String meant) {
    if (source.nextSplice(start + 1, end - 1) < 0) {
      offer(start, end);
      names.put(start, new TextEdit(start, end, meant));
    }
  }

  /** Returns the safe fixes of the faults that were offered, or null if there are none. */
  public @Nullable AsciiReplacements find() {
    if (faults.size() == 0) {
      return null;
    }
    FaultPlaces places = new FaultPlaces(scanner.apply(source), faults);
    names.keySet().removeIf(at -> places.declaredNames.contains(spelling(at)));
    IntendedText intended = new IntendedText(source, lexicon, names);
    BitSet marked = new BitSet();
    intended.marks.stream()
        .filter(at -> !meant(at).isBlank())
        .forEach(at -> marked.set(lineOf(intended, at)));
    Source text = new Source(Decoder.decode(intended.text()), source.variant());
    CodeLines lines = new CodeLines(scanner.apply(text), intended.lines, marked);
    AsciiReplacements fixes = choose(intended, lines, places);
    return fixes.count() == 0 ? null : fixes;
  }

  private AsciiReplacements choose(IntendedText intended, CodeLines lines, FaultPlaces places) {
    // A name is replaced everywhere or nowhere.
    Set<String> keptNames = new HashSet<>();
    names.keySet().stream()
        .filter(at -> lines.rejected.get(lineOf(intended, at)))
        .forEach(at -> keptNames.add(spelling(at)));
    Set<String> mistyped = new HashSet<>();
    BitSet candidates = new BitSet();
    BitSet suspectLines = new BitSet();
    for (int at = -1; (at = intended.marks.nextSetBit(at + 1)) >= 0; ) {
      int line = lineOf(intended, at);
      if (covered.get(at)
          && !intended.followers.get(at)
          && !lines.rejected.get(line)
          && !keptNames.contains(spelling(at))) {
        candidates.set(at);
        Place place = places.of(faultOf(at));
        if (place == Place.CODE) {
          mistyped.add(spelling(at));
        }
        suspectLines.set(line, suspectLines.get(line) || place == Place.CODE_OR_SKIPPED);
      }
    }
    candidates.stream()
        .filter(at -> mistyped.contains(spelling(at)))
        .forEach(at -> suspectLines.set(lineOf(intended, at)));
    boolean mayCompile = mistyped.isEmpty() && !places.hasOpenGroup;
    AsciiReplacements fixes = new AsciiReplacements(source, names);
    int fault = -1;
    for (int at = -1; (at = intended.marks.nextSetBit(at + 1)) >= 0; ) {
      int line = lineOf(intended, at);
      if (!intended.followers.get(at)) {
        fault = candidates.get(at) ? faultOf(at) : -1;
        boolean safe =
            fault >= 0
                && !(mayCompile && intended.structural.get(line))
                && switch (places.of(fault)) {
                  case CODE, CODE_OR_SKIPPED -> true;
                  case MACRO -> suspectLines.get(line) && !lines.withForeignWords.get(line);
                  case QUOTED -> false;
                };
        fault = safe ? fault : -1;
      }
      if (fault >= 0) {
        fixes.add(fault, at);
      }
    }
    return fixes;
  }

  private int faultOf(int mark) {
    return faults.get(faults.countUpTo(mark) - 1);
  }

  private static int lineOf(IntendedText intended, int at) {
    return intended.sourceLines.countUpTo(at) - 1;
  }

  private String spelling(int mark) {
    return source.string(mark, AsciiReplacements.editAt(source, names, mark).end());
  }

  private String meant(int mark) {
    return AsciiReplacements.editAt(source, names, mark).replacement();
  }
}
