package dev.clex.classroom.marking;

import static java.util.stream.Collectors.joining;

import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Segment;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what each field of a sketched template holds, by the source's tokens that its lines name.
 */
final class Roles {
  /** The share of tokens on which a field must do as a role would. */
  private static final double MOST = 0.7;

  private static final List<TemplateField> PLACES =
      List.of(
          TemplateField.LINE,
          TemplateField.COLUMN,
          TemplateField.END_LINE,
          TemplateField.END_COLUMN);

  private final Template sketch;
  private final List<TemplateField> fields = new ArrayList<>();
  private final List<Lexeme> ours = new ArrayList<>();
  private final List<Listed> theirs = new ArrayList<>();
  private final @Nullable TemplateField[] roles;

  /**
   * All that was read, if the keywords and marks cannot be paired until their code is known.
   * Otherwise none, since what is not paired is then a parser's line or the like.
   */
  private final List<Listed> records;

  /** The tokens whose records have only a label. */
  private int bare;

  private Roles(Template sketch, List<Listed> records, Pairs pairs) {
    this.sketch = sketch;
    for (Segment part : sketch.parts()) {
      if (part instanceof Slot slot) {
        fields.add(slot.field());
      }
    }
    pairs.forEachSame(
        (lexeme, listed) -> {
          if (listed.cells().size() == fields.size() && !lexeme.isMalformed()) {
            ours.add(lexeme);
            theirs.add(listed);
          } else if (listed.cells().isEmpty()) {
            bare++;
          }
        });
    long spelled = ours.stream().filter(lexeme -> lexeme.family().isSpelled()).count();
    this.records = 5 * spelled < ours.size() ? records : List.of();
    this.roles = new TemplateField[fields.size()];
  }

  /** Returns the template with each field under its right name. */
  static String assign(Template sketch, List<Listed> records, Pairs pairs) {
    Roles roles = new Roles(sketch, records, pairs);
    if (roles.ours.isEmpty()) {
      return sketch.toString();
    } else if (sketch.has(TemplateField.TEXT)) {
      roles.roles[roles.fields.indexOf(TemplateField.TEXT)] = roles.formOfText();
    }
    PLACES.forEach(roles::findPlace);
    roles.findValue();
    roles.findLabels();
    return roles.written();
  }

  private TemplateField formOfText() {
    TemplateField form = TemplateField.TEXT;
    for (int k = 0; k < ours.size(); k++) {
      Lexeme.Traits token = ours.get(k).traits();
      String text = theirs.get(k).text();
      if (token.family() == Family.NUMBER && Lexemes.isNumber(text) && !text.equals(token.text())) {
        return TemplateField.VALUE;
      } else if (token.family() == Family.QUOTED && text.equals(token.key())) {
        form = TemplateField.INNER;
      }
    }
    return form;
  }

  private void findPlace(TemplateField place) {
    int best = -1;
    double bestFit = MOST;
    for (int cell = 0; cell < roles.length; cell++) {
      double fit =
          roles[cell] == null && fields.get(cell) == TemplateField.INDEX ? fit(cell, place) : 0;
      if (fit > bestFit
          && !(place == TemplateField.LINE && falls(cell))
          && !(place == TemplateField.COLUMN && fit(cell, TemplateField.END_COLUMN) > fit)) {
        best = cell;
        bestFit = fit;
      }
    }
    for (int cell = 0; cell < roles.length && best < 0 && place == TemplateField.LINE; cell++) {
      // A lexer that never counts its lines gives each token the first.
      best =
          roles[cell] == null
                  && fields.get(cell) == TemplateField.INDEX
                  && valuesIn(cell) == 1
                  && number(0, cell) == 1
                  && !falls(cell)
              ? cell
              : -1;
    }
    if (best >= 0
        && (place != TemplateField.END_LINE
            || Arrays.asList(roles).contains(TemplateField.COLUMN))) {
      roles[best] = place;
    }
  }

  /**
   * A field fits a place if it has its value, or moves as that does: a lexer that has lost count
   * still steps rightly. Counting from 0 is nearly as good.
   */
  private double fit(int cell, TemplateField place) {
    boolean lines = place == TemplateField.LINE || place == TemplateField.END_LINE;
    int exact = 0;
    int fromZero = 0;
    Poll<Boolean> inLine = new Poll<>();
    Poll<Boolean> acrossLines = new Poll<>();
    for (int k = 0; k < ours.size(); k++) {
      int off = number(k, cell) - placeOf(k, place);
      exact += off == 0 ? 1 : 0;
      fromZero += off == -1 ? 1 : 0;
      if (k > 0) {
        int moved = number(k, cell) - number(k - 1, cell);
        if (ours.get(k).line() == ours.get(k - 1).line()) {
          inLine.add(moved == placeOf(k, place) - placeOf(k - 1, place));
        } else {
          // An offset in the file moves as a column does, but never falls back.
          acrossLines.add(lines ? moved > 0 : moved <= 0 || off == 0);
        }
      }
    }
    double direct = Math.max(exact, 0.98 * fromZero) / ours.size();
    boolean steps =
        inLine.total() > 3
            && acrossLines.total() > 0
            && 2 * acrossLines.count(true) > acrossLines.total();
    return Math.max(direct, steps ? 0.9 * inLine.count(true) / inLine.total() : 0);
  }

  private int placeOf(int k, TemplateField place) {
    Lexeme lexeme = ours.get(k);
    return switch (place) {
      case LINE -> lexeme.line();
      case COLUMN -> lexeme.column();
      case END_LINE -> lexeme.endLine();
      default -> lexeme.endColumn();
    };
  }

  private int number(int k, int cell) {
    return cell(k, cell).isEmpty() ? 0 : Integer.parseInt(cell(k, cell));
  }

  private String cell(int k, int cell) {
    return theirs.get(k).cells().get(cell);
  }

  private void findValue() {
    for (int cell = 0;
        cell < roles.length && !Arrays.asList(roles).contains(TemplateField.VALUE);
        cell++) {
      Poll<Boolean> right = new Poll<>();
      Set<String> values = new HashSet<>();
      for (int k = 0; k < ours.size(); k++) {
        if (ours.get(k).family() == Family.NUMBER) {
          right.add(Lexemes.number(cell(k, cell)).equals(ours.get(k).traits().key()));
          values.add(cell(k, cell));
        }
      }
      if (roles[cell] == null && values.size() > 1 && 2 * right.count(true) > right.total()) {
        roles[cell] = TemplateField.VALUE;
      }
    }
  }

  /** Of two labels in words, the one with more values is the name. */
  private void findLabels() {
    List<Integer> worded = new ArrayList<>();
    for (int cell = 0; cell < roles.length; cell++) {
      if (roles[cell] == null && fields.get(cell) != TemplateField.INDEX && isLabel(cell)) {
        worded.add(cell);
      } else if (roles[cell] == null
          && !Arrays.asList(roles).contains(TemplateField.CODE)
          && isLabel(cell)) {
        roles[cell] = TemplateField.CODE;
      }
    }
    worded.sort(Comparator.comparingLong(cell -> -valuesIn(cell)));
    for (int k = 0; k < Math.min(2, worded.size()); k++) {
      roles[worded.get(k)] = k == 0 ? TemplateField.NAME : TemplateField.CATEGORY;
    }
    for (int cell = 0; cell < roles.length && !worded.isEmpty(); cell++) {
      int name = worded.get(0);
      if ((roles[cell] == TemplateField.CATEGORY || roles[cell] == TemplateField.CODE)
          && (isAFlag(cell) || (!follows(cell, name) && !follows(name, cell)))) {
        roles[cell] = null;
      }
    }
  }

  /** A flag is often absent, or stands in brackets. */
  private boolean isAFlag(int cell) {
    List<String> cells = theirs.stream().map(listed -> listed.cells().get(cell)).toList();
    return 10 * cells.stream().filter(String::isEmpty).count() > cells.size()
        || cells.stream().anyMatch(word -> word.matches("\\[\\p{L}.*"));
  }

  /** Of two labels, one is a finer form of the other. A length or a flag is not. */
  private boolean follows(int coarse, int fine) {
    Map<String, Poll<String>> beside = new HashMap<>();
    for (int k = 0; k < ours.size(); k++) {
      Poll.in(beside, cell(k, fine)).add(cell(k, coarse));
    }
    return beside.values().stream().mapToInt(poll -> poll.total() - poll.most()).sum()
        <= Math.max(1, ours.size() / 25);
  }

  /** A label is the same for equal tokens, and nearly the same for all names. */
  private boolean isLabel(int cell) {
    Map<String, Poll<String>> byText = new HashMap<>();
    Set<String> names = new HashSet<>();
    Set<String> ofNames = new HashSet<>();
    int repeated = 0;
    for (int k = 0; k < ours.size(); k++) {
      Poll.in(byText, ours.get(k).text()).add(cell(k, cell));
      if (ours.get(k).family() == Family.NAME) {
        names.add(ours.get(k).text());
        ofNames.add(cell(k, cell));
        repeated += cell(k, cell).equals(ours.get(k).text()) ? 1 : 0;
      }
    }
    int odd = byText.values().stream().mapToInt(poll -> poll.total() - poll.most()).sum();
    boolean sketched = fields.get(cell) == TemplateField.NAME;
    return odd <= Math.max(1, ours.size() / (sketched ? 6 : 12))
        && repeated <= names.size() / 2
        && ofNames.size() <= Math.max(sketched ? 3 : 2, names.size() / 2 + (sketched ? 1 : 0))
        && !(ofNames.size() == 1
            && ofNames.stream().allMatch(label -> label.matches("(?i)|null|nil|none|-")))
        && (sketched
            || fields.get(cell) == TemplateField.INDEX
            || ofNames.stream().noneMatch(Lexemes::isNumber))
        && (varies(cell) || (sketched && bare > 2) || variesUnpaired(cell))
        && !(fields.get(cell) == TemplateField.INDEX && rises(cell));
  }

  /** A running number or a time does. */
  private boolean rises(int cell) {
    return shareOfSteps(cell, step -> step == 1) > 0.9
        || (ours.size() > 4
            && IntStream.range(1, ours.size())
                .allMatch(k -> number(k, cell) > number(k - 1, cell)));
  }

  /** A word that is nearly always there, or else nothing, is the layout's own. */
  private boolean varies(int cell) {
    Poll<String> values = new Poll<>();
    Map<Family, Poll<String>> byFamily = new EnumMap<>(Family.class);
    for (int k = 0; k < ours.size(); k++) {
      if (!cell(k, cell).isEmpty()) {
        values.add(cell(k, cell));
        Poll.in(byFamily, ours.get(k).family()).add(cell(k, cell));
      }
    }
    return 10 * values.most() < 9 * values.total()
        || byFamily.values().stream().map(Poll::leader).distinct().count() > 2;
  }

  /** Tells whether a field of numbers has several values that no paired record shows. */
  private boolean variesUnpaired(int cell) {
    return IntStream.of(numbersIn(cell)).distinct().count() > valuesIn(cell) + 3;
  }

  /** Tells whether a field of numbers falls often from record to record, as no line does. */
  private boolean falls(int cell) {
    return 2 * ours.size() < records.size() && shareOfSteps(cell, step -> step < 0) > 0.125;
  }

  private double shareOfSteps(int cell, IntPredicate such) {
    int[] numbers = numbersIn(cell);
    return IntStream.range(1, numbers.length)
        .map(k -> such.test(numbers[k] - numbers[k - 1]) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Returns what a field of numbers holds in all records, and nothing for another field. */
  private int[] numbersIn(int cell) {
    return records.stream()
        .filter(
            listed ->
                fields.get(cell) == TemplateField.INDEX && listed.cells().size() == fields.size())
        .map(listed -> listed.cells().get(cell))
        .filter(number -> !number.isEmpty())
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private long valuesIn(int cell) {
    return theirs.stream().map(listed -> listed.cells().get(cell)).distinct().count();
  }

  private String written() {
    StringBuilder template = new StringBuilder();
    int cell = 0;
    for (Segment part : sketch.parts()) {
      if (part instanceof Words words) {
        template.append(
            Stream.of(words.text().split("\t", -1)).map(Sketches::escaped).collect(joining("\\t")));
      } else if (isConstant(cell)) {
        template.append(Sketches.escaped(cell(0, cell++)));
      } else {
        TemplateField unused =
            fields.get(cell) == TemplateField.INDEX ? TemplateField.INDEX : TemplateField.ANY;
        template.append('{').append(roles[cell] == null ? unused : roles[cell]).append('}');
        cell++;
      }
    }
    return template.toString();
  }

  /** What is the same beside tokens of several families is the layout's own. */
  private boolean isConstant(int cell) {
    return roles[cell] == null
        && fields.get(cell) != TemplateField.INDEX
        && valuesIn(cell) == 1
        && !cell(0, cell).isEmpty()
        && ours.stream().map(Lexeme::family).distinct().count() > 1;
  }
}
