package dev.clex.classroom.marking;

import dev.clex.core.layout.template.TemplateField;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Weighs the ways to cut a record, by the source's texts and by the labels that a listing uses. */
final class Scales {
  // What a text weighs that is not the source's.
  private static final int UNKNOWN = 7;
  private static final int EMPTY = 6;
  private static final int OVERGROWN = 5;

  /** Many lexers list a whole directive as one token. */
  private static final Pattern DIRECTIVE = Pattern.compile("# ?(?:include|define|undef|if|pragma)");

  private final Lexemes ours;
  private final @Nullable FixedLayout fixed;
  private final boolean repeats;
  private final String marks;
  private final Set<String> usualLabels = new HashSet<>();

  Scales(Lexemes ours, @Nullable FixedLayout fixed, Stencil stencil) {
    this.ours = ours;
    this.fixed = fixed;
    this.repeats = stencil.repeats();
    this.marks = stencil.body().marks();
  }

  /** The labels beside the source's own texts show where a label ends beside any other. */
  void learn(List<Listed> sample) {
    Set<String> once = new HashSet<>();
    for (Listed listed : sample) {
      String label = listed.labels().main();
      boolean sure =
          ours.keyOf(listed.text()) != null || (listed.text().isEmpty() && isTidy(label));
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

  LineShape.Weigher of(LineShape shape) {
    int label =
        fixed != null && fixed.isData()
            ? shape.cellOf(TemplateField.CATEGORY)
            : shape.cellOf(TemplateField.NAME, TemplateField.CATEGORY);
    LineShape.Weigher byText = ofText(shape);
    return cells -> {
      int text = byText.weigh(cells);
      return text < 0 || label < 0 ? text : beside(cells[label], text);
    };
  }

  /** Weighs a cut as if its label were a usual one. */
  LineShape.Weigher ofText(LineShape shape) {
    int cell = shape.cellOf(Stencil.TEXTS);
    return cells -> cell < 0 ? LineShape.SURE : weighText(cells[cell]);
  }

  private int weighText(String cell) {
    String text = fixed == null ? ours.plain(cell) : fixed.textOf(cell, "");
    if (ours.keyOf(text) != null
        || (fixed == null && text.startsWith("#") && DIRECTIVE.matcher(text).lookingAt())) {
      return LineShape.SURE;
    } else if (!text.isEmpty()) {
      return (repeats && overgrows(text)) || (fixed == null && text.contains("  "))
          ? OVERGROWN
          : UNKNOWN;
    }
    return fixed != null && fixed.isBuiltIn() && cell.isEmpty() ? -1 : EMPTY;
  }

  private int beside(String label, int weight) {
    if (fixed != null ? fixed.hasLabel(label) : usualLabels.contains(label)) {
      return weight;
    } else if (fixed != null
        ? !fixed.mayHaveLabel(label)
        : (repeats && overgrows(label)) || (label.isEmpty() && weight == EMPTY)) {
      return -1;
    }
    return Math.max(0, weight - oddness(label));
  }

  private int oddness(String label) {
    if (label.isEmpty()) {
      return 6;
    } else if (label.indexOf('"') >= 0) {
      // It is more likely the start of a string that has blanks.
      return 11;
    } else if (fixed == null && (overgrows(label) || label.contains("   "))) {
      return 9;
    }
    return fixed == null && isTidy(label) ? label.indexOf(' ') < 0 ? 2 : 3 : 4;
  }

  /**
   * Tells whether a cell has a word and one of the layout's marks, and so may reach into the next.
   */
  private boolean overgrows(String cell) {
    boolean word = false;
    boolean mark = false;
    for (int at = 0; at < cell.length(); at++) {
      word |= Character.isLetterOrDigit(cell.charAt(at));
      mark |= marks.indexOf(cell.charAt(at)) >= 0;
    }
    return word && mark;
  }

  private static boolean isTidy(String label) {
    for (int at = 0; at < label.length(); at++) {
      if (!Character.isLetterOrDigit(label.charAt(at)) && "_- ".indexOf(label.charAt(at)) < 0) {
        return false;
      }
    }
    return true;
  }
}
