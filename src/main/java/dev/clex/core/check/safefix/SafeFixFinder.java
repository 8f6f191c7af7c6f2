package dev.clex.core.check.safefix;

import static java.util.stream.Collectors.toSet;

import dev.clex.core.bytes.IntList;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.ConfusableNames;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.check.safefix.FaultPlaces.Place;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.encoding.TextEdit;
import dev.clex.core.language.Lexicon;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.Source;
import dev.clex.core.text.UnicodeIdentifiers;
import dev.clex.fault.FaultCode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a file's faults can be fixed unasked. A look-alike, or <em>mark</em>, is
 * replaced only on two kinds of evidence:
 *
 * <ol>
 *   <li><b>The mark was meant as code.</b> With its marks replaced ({@link IntendedText}), its line
 *       reads as code ({@link CodeLines}).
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

  /** The {@code scanner} scans any text in the file's language. */
  public SafeFixFinder(
      Source source, @Nullable Lexicon lexicon, Function<Source, TokenStream> scanner) {
    this.source = source;
    this.lexicon = lexicon;
    this.scanner = scanner;
  }

  /** Returns true if a fault with a code may have a safe fix. */
  public static boolean mayFix(FaultCode code) {
    return switch (code) {
      case STRAY_CHARACTER, UNCLOSED_STRING, UNCLOSED_CHAR, UNCLOSED_HEADER -> true;
      case CONFUSABLE_NAME, BAD_SUFFIX -> true; // As in aˆb and 1ˆb.
      default -> false;
    };
  }

  /**
   * Takes the next fault, which may get a fix. A mark outside the faults stays.
   *
   * @param match what a confusable name imitates. Another name is never put in its place.
   */
  public void offer(FaultCode code, int start, int end, ConfusableNames.@Nullable Match match) {
    boolean fixableName =
        match != null
            && match.role() != ConfusableNames.Role.NAME
            && source.nextSplice(start + 1, end - 1) < 0;
    if (match != null && fixableName) {
      names.put(start, new TextEdit(start, end, match.meant()));
    }
    if (match == null ? mayFix(code) : fixableName) {
      faults.add(start);
      covered.set(start, end);
    }
  }

  /** Returns the safe fixes of the faults that were offered, or null if there are none. */
  public @Nullable AsciiReplacements find() {
    if (faults.size() == 0) {
      return null;
    }
    FaultPlaces places = new FaultPlaces(scanner.apply(source), faults);
    for (int i = 0; i < faults.size(); i++) {
      int at = faults.get(i);
      int end = names.containsKey(at) ? names.get(at).end() : at + Utf8.width(source.text()[at]);
      if (places.declaredNames.contains(source.string(at, end))) {
        names.remove(at);
        covered.clear(at, end);
      }
    }
    IntendedText intended = new IntendedText(source, lexicon, names);
    BitSet marked = new BitSet();
    intended.marks.stream()
        .filter(at -> !AsciiReplacements.editAt(source, names, at).replacement().isBlank())
        .forEach(at -> marked.set(intended.lineOf(at)));
    Source text = new Source(Decoder.decode(intended.text()), source.variant());
    CodeLines lines = new CodeLines(scanner.apply(text), intended.lines, marked);
    BitSet safe = harmless(meantAsCode(intended, lines), intended, lines, places);
    AsciiReplacements fixes = new AsciiReplacements(source, names);
    for (int at = -1, fault = -1; (at = intended.marks.nextSetBit(at + 1)) >= 0; ) {
      // The ' of “it's” hides the line's later marks from the scanner, so they have no faults.
      boolean hidden =
          !covered.get(at)
              && fault >= 0
              && intended.lineOf(fault) == intended.lineOf(at)
              && LookAlikes.quoteFor(Utf8.codePointAt(source.text(), fault)) != 0
              && !UnicodeIdentifiers.isContinue(Utf8.codePointAt(source.text(), at));
      fault = intended.followers.get(at) || hidden ? fault : safe.get(at) ? faultOf(at) : -1;
      if (fault >= 0) {
        fixes.add(fault, at);
      }
    }
    return fixes.count() == 0 ? null : fixes;
  }

  /** Returns the marks that were meant as code. A name counts as code everywhere or nowhere. */
  private BitSet meantAsCode(IntendedText intended, CodeLines lines) {
    IntPredicate inProse = at -> lines.rejected.get(intended.lineOf(at));
    Set<String> kept =
        names.keySet().stream().filter(inProse::test).map(this::spelling).collect(toSet());
    return intended.marks.stream()
        .filter(at -> covered.get(at) && !intended.followers.get(at))
        .filter(at -> !inProse.test(at) && !kept.contains(spelling(at)))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** Returns the marks, of those given, whose replacement changes no working program. */
  private BitSet harmless(
      BitSet marks, IntendedText intended, CodeLines lines, FaultPlaces places) {
    IntFunction<Place> place = at -> places.of(faultOf(at));
    Set<String> mistyped =
        marks.stream()
            .filter(at -> place.apply(at) == Place.CODE)
            .mapToObj(this::spelling)
            .collect(toSet());
    boolean mayCompile = mistyped.isEmpty() && !places.hasOpenGroup;
    BitSet mistypedLines = new BitSet();
    marks.stream()
        .filter(at -> place.apply(at) == Place.CODE_OR_SKIPPED || mistyped.contains(spelling(at)))
        .forEach(at -> mistypedLines.set(intended.lineOf(at)));
    return marks.stream()
        .filter(at -> !mayCompile || !intended.structural.get(intended.lineOf(at)))
        .filter(
            at ->
                switch (place.apply(at)) {
                  case CODE, CODE_OR_SKIPPED -> true;
                  case MACRO ->
                      mistypedLines.get(intended.lineOf(at))
                          && !lines.withForeignWords.get(intended.lineOf(at));
                  case QUOTED -> false;
                })
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private int faultOf(int mark) {
    return faults.get(faults.countUpTo(mark) - 1);
  }

  private String spelling(int mark) {
    return source.string(mark, AsciiReplacements.editAt(source, names, mark).end());
  }
}
