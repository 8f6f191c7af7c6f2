package dev.clex.classroom.marking;

import dev.clex.Encoding;
import dev.clex.Lexer;
import dev.clex.classroom.marking.Alignment.Leg;
import dev.clex.classroom.marking.Alignment.Move;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.report.Format;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds other lexers' listings of a source against ours. One thread uses it. */
public final class ListingCheck {
  private final Lexer source;
  private final @Nullable Layout given;

  /** The tokens in the layout that was last used, since a class mostly shares one. */
  private @Nullable Lexemes kept;

  private String keptFor = "";

  /** With no layout, each listing is read in the one that it seems to have. */
  public ListingCheck(Lexer source, @Nullable Layout layout) {
    this.source = source;
    this.given = layout;
  }

  /**
   * Checks the text of one listing.
   *
   * @throws IOException if its layout cannot be told
   */
  public static Verdict check(Lexer source, String text, @Nullable Layout layout)
      throws IOException {
    return new ListingCheck(source, layout).check(text);
  }

  /**
   * Checks the text of a listing.
   *
   * @throws IOException if its layout cannot be told
   */
  public Verdict check(String listing) throws IOException {
    ListingText text = new ListingText(listing);
    Layout.Templates templates = given == null ? null : given.templates();
    if (templates != null) {
      return inOwnLayout(text, templates.token());
    } else if (given != null) {
      return inBuiltIn(text, Format.valueOf(given.toString().toUpperCase(Locale.ROOT)));
    }
    FixedLayout ofLanguage = FixedLayout.ofLanguage(source);
    return ofLanguage == null ? inAnyLayout(text) : inLanguage(text, ofLanguage);
  }

  /**
   * Decodes a listing. A lexer most often prints its source's bytes as they are, so that encoding
   * is tried first.
   */
  public static String decode(byte[] listing, Encoding ofSource) throws IOException {
    return ListingBytes.text(listing, ofSource.charset());
  }

  private Verdict inAnyLayout(ListingText text) throws IOException {
    if (text.isBlank()) {
      return inBuiltIn(text, Format.NAMED);
    }
    Recognition known = Recognition.of(text, source);
    if (known == null) {
      return tokens(null).all.isEmpty() ? inBuiltIn(text, Format.NAMED) : inOwnLayout(text, null);
    } else if (!known.sure()) {
      try {
        return inOwnLayout(text, null);
      } catch (IOException noOwnLayout) {
        // Then its few tokens are in the built-in one.
      }
    }
    return inBuiltIn(text, known.format());
  }

  private Verdict inBuiltIn(ListingText text, Format format) throws IOException {
    return inFixed(text, FixedLayout.of(format, source), new BitSet());
  }

  private Verdict inFixed(ListingText text, FixedLayout layout, BitSet footers) throws IOException {
    Lexemes ours = tokens(layout);
    Pairs pairs = Pairs.of(ours.all, new ListingReader(ours, layout).read(text, footers));
    Notes notes = new Notes();
    Marker marker =
        new Marker(ours, pairs, new FixedRubric(layout, ours), notes, layout.toString());
    List<Mistake> mistakes = marker.mistakes();
    Format format = layout.format();
    Optional<String> rightWith = Optional.empty();
    if (format != null) {
      rightWith =
          mistakes.isEmpty() ? rightWith : OtherOptions.thatFit(source, format, pairs.theirs());
      mistakes.addAll(Totals.wrongIn(pairs.reading(), format, source));
    }
    if (rightWith.isEmpty()) {
      noteOtherFile(pairs, notes);
    }
    return new Verdict(
        layout.toString(),
        false,
        ours.all.size(),
        marker.agreeing(),
        mistakes,
        rightWith,
        notes.all());
  }

  /** The tokens are marked first, since that says more than the first line that differs. */
  private Verdict inLanguage(ListingText text, FixedLayout layout) throws IOException {
    Reference reference = new Reference(layout, source);
    Mistake difference = reference.difference(text);
    if (difference == null) {
      int tokens = tokens(layout).all.size();
      return new Verdict(
          layout.toString(), false, tokens, tokens, List.of(), Optional.empty(), List.of());
    }
    Verdict verdict = inFixed(text, layout, reference.footersIn(text));
    if (2 * verdict.agreeing() < verdict.tokens()) {
      try {
        Verdict other = inAnyLayout(text);
        boolean sameFile =
            verdict.notes().contains(Notes.OTHER_FILE) && !other.notes().contains(Notes.OTHER_FILE);
        if (sameFile || other.agreeing() > verdict.agreeing() + verdict.tokens() / 4) {
          return other.with(difference);
        }
      } catch (IOException noOtherLayout) {
        // Then the line that differs says most.
      }
      return verdict.agreeing() == 0 || verdict.mistakes().isEmpty()
          ? verdict.with(difference)
          : verdict;
    }
    if (verdict.mistakes().isEmpty()) {
      return verdict.with(difference);
    }
    Mistake total =
        reference.wrongTotal(text, verdict.mistakes().stream().mapToLong(Mistake::count).sum());
    return total == null ? verdict : verdict.with(total);
  }

  private Verdict inOwnLayout(ListingText text, @Nullable Template stated) throws IOException {
    if (stated != null && stated.parts().isEmpty()) {
      throw new IOException("the layout gives a token no line");
    }
    Lexemes ours = tokens(null);
    BitSet echoes = Echoes.in(text, ours);
    Template template =
        stated != null ? stated : new Inference(ours, text.sample(echoes)).template();
    Notes notes = new Notes();
    Pairs pairs =
        OwnLayout.align(
            ours, ours.all, new ListingReader(ours, template).read(text, echoes), notes);
    if (pairs.theirs().isEmpty() && !ours.all.isEmpty() && !text.isBlank()) {
      notes.add(
          "no line of the listing is a token in this layout; without --layout, clex infers one");
    }
    OwnRubric rubric = new OwnRubric(ours, pairs, notes);
    Marker marker = new Marker(ours, pairs, rubric, notes, template.toString());
    List<Mistake> mistakes = marker.mistakes();
    if (rubric.lacksLabels() && !pairs.theirs().isEmpty()) {
      mistakes.add(
          0,
          Mistake.onLine(
              Mistake.Sort.WRONG_LAYOUT,
              pairs.theirs().get(0).number(),
              "the language gives its tokens names or codes, but the listing has none"));
    }
    noteOtherFile(pairs, notes);
    return new Verdict(
        template.toString(),
        stated == null,
        pairs.ours().size(),
        marker.agreeing(),
        mistakes,
        Optional.empty(),
        notes.all());
  }

  /** Keywords and punctuators agree by chance, so it is the names and literals that tell. */
  private static void noteOtherFile(Pairs pairs, Notes notes) {
    int foreign = 0;
    Poll<Boolean> found = new Poll<>();
    for (Leg step : pairs.steps()) {
      boolean same =
          step.move() == Move.SAME || step.move() == Move.RECUT || pairs.isCutShort(step);
      for (Lexeme lexeme : pairs.ours().subList(step.ours(), step.ours() + step.mine())) {
        found.add(same, lexeme.family().isSpelled() ? 0 : 1);
      }
      for (int j = step.theirs(); !same && j < step.theirs() + step.other(); j++) {
        String text = pairs.theirs().get(j).text();
        foreign +=
            !text.isEmpty() && (LineShape.isWordChar(text.charAt(0)) || text.charAt(0) == '"')
                ? 1
                : 0;
      }
    }
    if (foreign > 4 && foreign > found.count(true) && found.count(false) > found.count(true)) {
      notes.add(Notes.OTHER_FILE);
    }
  }

  private Lexemes tokens(@Nullable FixedLayout layout) {
    String name = layout == null ? "" : layout.toString();
    Lexemes tokens = kept;
    if (tokens == null || !name.equals(keptFor)) {
      kept = null;
      tokens = Lexemes.of(source, layout);
    }
    kept = tokens;
    keptFor = name;
    return tokens;
  }
}
