package dev.clex.classroom.marking.reading;

import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.core.layout.template.TemplateField;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Weighs the ways to cut a record, by the source's texts and by the labels that a listing uses. */
final class CutScorer {
  // What a text weighs that is not the source's.
  private static final int UNKNOWN = 7;
  private static final int EMPTY = 6;
  private static final int OVERGROWN = 5;

  /** Many lexers list a whole directive as one token. */
  private static final Pattern DIRECTIVE = Pattern.compile("# ?(?:include|define|undef|if|pragma)");

  private final SourceTokens tokens;
  private final boolean repeats;
  private final String marks;
  final Set<String> usualLabels = new HashSet<>();

  CutScorer(SourceTokens tokens, RecordTemplate template) {
    this.tokens = tokens;
    this.repeats = template.repeats();
    this.marks = template.body().marks();
  }

  /** The labels beside the source's own texts show where a label ends beside any other. */
  void learn(ParsedListing sample) {
    Set<String> once = new HashSet<>();
    for (int j = 0; j < sample.size(); j++) {
      String label = sample.get(j).labels().main();
      String text = sample.get(j).text();
      boolean sure = tokens.keyOf(text) != null || (text.isEmpty() && Labels.isTidy(label));
      if (sure
          && !label.isEmpty()
          && ((label.indexOf(' ') < 0 && !overgrows(label)) || !once.add(label))) {
        usualLabels.add(label);
      }
    }
  }

  boolean hasLearnt() {
    return !usualLabels.isEmpty();
  }

  LinePattern.Weigher of(LinePattern pattern) {
    int label = pattern.cellOf(TemplateField.NAME, TemplateField.CATEGORY);
    int text = pattern.cellOf(RecordTemplate.TEXTS);
    return cells -> {
      int weight = text < 0 ? LinePattern.SURE : weighText(tokens.plain(cells[text]));
      return label < 0 ? weight : beside(cells[label], weight);
    };
  }

  private int weighText(String text) {
    if (tokens.keyOf(text) != null
        || (text.startsWith("#") && DIRECTIVE.matcher(text).lookingAt())) {
      return LinePattern.SURE;
    }
    return text.isEmpty()
        ? EMPTY
        : (repeats && overgrows(text)) || text.contains("  ") ? OVERGROWN : UNKNOWN;
  }

  private int beside(String label, int weight) {
    if (usualLabels.contains(label)) {
      return weight;
    } else if ((repeats && overgrows(label)) || (label.isEmpty() && weight == EMPTY)) {
      return -1;
    }
    return Math.max(0, weight - oddness(label));
  }

  /** A label with a quote is more likely the start of a string that has blanks. */
  private int oddness(String label) {
    if (label.isEmpty()) {
      return 6;
    } else if (label.indexOf('"') >= 0 && !ListingReader.VALUED_LABEL.matcher(label).matches()) {
      return 11;
    } else if (overgrows(label) || label.contains("   ")) {
      return 9;
    }
    return Labels.isTidy(label) ? label.indexOf(' ') < 0 ? 2 : 3 : 4;
  }

  /** Tells whether a cell has a word and a mark of the layout, as "ID, a" under "({name}, ...". */
  private boolean overgrows(String cell) {
    boolean word = false;
    boolean mark = false;
    for (int at = 0; at < cell.length(); at++) {
      word |= Character.isLetterOrDigit(cell.charAt(at));
      mark |= marks.indexOf(cell.charAt(at)) >= 0;
    }
    return word && mark;
  }
}
