package dev.clex.classroom.marking.aligning;

import static java.util.Objects.requireNonNull;

import dev.clex.classroom.marking.reading.LinePattern;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.TemplateCandidates;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.TokenList;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Segment;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Explains each field of a template by the role under which its cells take the fewest bits, given
 * the tokens that the records match. A line number is free as a line and dear as anything else.
 */
final class FieldRoles {
  /** The cost of a character that is spelled out. */
  static final int CHARACTER = 5;

  /** The cost of a cell that is not as its role predicts. */
  private static final int MISS = 10;

  private static final Pattern NOTHING = Pattern.compile("(?i)|null|nil|none|-");

  /** What a field may hold. Of equally cheap roles, the first is taken. */
  private enum Role {
    LINE(TemplateField.LINE),
    COLUMN(TemplateField.COLUMN),
    END_LINE(TemplateField.END_LINE),
    END_COLUMN(TemplateField.END_COLUMN),
    CONSTANT(null),
    COUNTER(null),
    OFFSET(TemplateField.OFFSET),
    END_OFFSET(TemplateField.END_OFFSET),
    RISING(null),
    LENGTH(null),
    VALUE(TemplateField.VALUE),
    LABEL(TemplateField.NAME),
    /** The same for equal tokens, as a place in a symbol table is. */
    ENTRY(null),
    UNKNOWN(null);

    final @Nullable TemplateField field;

    Role(@Nullable TemplateField field) {
      this.field = field;
    }
  }

  private static final Set<Role> FOR_WORDS =
      EnumSet.of(Role.CONSTANT, Role.VALUE, Role.LABEL, Role.UNKNOWN);

  private record Choice(int cell, Role role, double cost) {}

  private final Template template;
  private final List<TemplateField> fields;
  private final TokenList tokens;
  private final ParsedListing listing;

  /** The indexes of each well-formed token and its record. */
  private final List<int[]> pairs = new ArrayList<>();

  private final Map<Integer, Role> roles = new TreeMap<>();
  private final List<Choice> choices = new ArrayList<>();
  private double cost;

  FieldRoles(Template template, Alignment alignment) {
    this.template = template;
    this.fields = TemplateCandidates.fieldsOf(template);
    this.tokens = alignment.tokens();
    this.listing = alignment.listing();
    alignment.forEachMatch(
        (i, j) ->
            pairs.addAll(
                tokens.get(i).isMalformed() ? List.of() : List.<int[]>of(new int[] {i, j})));
    for (int cell = 0; cell < fields.size(); cell++) {
      List<String> cells = cells(cell);
      boolean numeric = cells.stream().allMatch(each -> each.matches("(?:-?\\d{1,9})?"));
      for (Role role : cell == textCell() ? List.<Role>of() : List.of(Role.values())) {
        if (FOR_WORDS.contains(role)
            || (numeric && (role == Role.ENTRY || fields.get(cell) != TemplateField.ANY))) {
          choices.add(new Choice(cell, role, cost(role, cells)));
        }
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::cost));
    for (Choice choice : choices) {
      if (!roles.containsKey(choice.cell) && isFree(choice.role)) {
        roles.put(choice.cell, choice.role);
        cost += choice.cost;
      }
    }
  }

  private int textCell() {
    return Stream.of(TemplateField.TEXT, TemplateField.INNER, TemplateField.VALUE)
        .mapToInt(fields::indexOf)
        .filter(cell -> cell >= 0)
        .findFirst()
        .orElse(-1);
  }

  boolean hasText() {
    return textCell() >= 0;
  }

  /** A template has each place once, an end line only beside a line, and a value beside a text. */
  private boolean isFree(Role role) {
    return switch (role) {
      case LABEL -> true;
      case END_LINE -> roles.containsValue(Role.LINE) && !roles.containsValue(role);
      case VALUE -> hasText() && !roles.containsValue(role);
      default -> role.field == null || !roles.containsValue(role);
    };
  }

  /** Returns the bits of all fields but the text, in the matched records. */
  double cost() {
    return cost;
  }

  /** Tells whether a field of numbers follows neither the tokens nor their places. */
  boolean hasUnexplainedNumbers() {
    return roles.entrySet().stream()
        .anyMatch(
            role ->
                role.getValue() == Role.UNKNOWN
                    && fields.get(role.getKey()) == TemplateField.INDEX);
  }

  private List<String> cells(int cell) {
    return pairs.stream()
        .map(
            pair ->
                cell == fields.indexOf(TemplateField.NAME)
                    ? listing.get(pair[1]).labels().name()
                    : listing.cells.get(pair[1]).get(cell))
        .toList();
  }

  private double cost(Role role, List<String> cells) {
    Histogram<String> seen = new Histogram<>();
    Map<String, Histogram<String>> byText = new HashMap<>();
    Map<Object, Histogram<String>> byKind = new HashMap<>();
    double bits = 0;
    for (int k = 0; k < cells.size(); k++) {
      String cell = cells.get(k);
      Lexeme token = tokens.get(pairs.get(k)[0]);
      Histogram<String> ofText = Histogram.in(byText, token.text());
      Histogram<String> ofKind =
          Histogram.in(byKind, token.tokenClass().isSpelled() ? token.tokenClass() : token.kind());
      // What the cell costs with no help from the token.
      double alone =
          seen.count(cell) > 0
              ? Math.log((seen.total() + 1.0) / seen.count(cell)) / Math.log(2)
              : 2 + CHARACTER * cell.length();
      double again = ofText.count(cell) == ofText.most() ? 0 : MISS + alone;
      bits +=
          switch (role) {
            case UNKNOWN -> alone + 1;
            case CONSTANT -> k == 0 ? alone : cell.equals(cells.get(0)) ? 0 : 4 * MISS + alone;
            case ENTRY ->
                ofText.total() > 0
                    ? again
                    : alone
                        + (token.tokenClass() == TokenClass.NAME && ofKind.count(cell) > 0
                            ? MISS
                            : 1);
            case LABEL ->
                (ofText.total() > 0 ? again : labelOfNewText(token, cell, ofKind, alone))
                    + (cell.isEmpty() && !listing.get(pairs.get(k)[1]).bare() ? 2 : 0);
            case VALUE ->
                token.hasValue(cell) || cell.equals(token.text()) || cell.equals(token.key())
                    ? 0
                    : token.tokenClass() != TokenClass.NUMBER && NOTHING.matcher(cell).matches()
                        ? 0.1
                        : MISS + alone;
            default -> numberCost(role, k, cells);
          };
      seen.add(cell);
      ofText.add(cell);
      if (!Vocabulary.COURSE_KEYWORDS.contains(token.text())) {
        ofKind.add(cell);
      }
    }
    // A line number that never moves is likelier that of a lexer which does not count.
    boolean stuck =
        seen.count("1") == cells.size() || (role == Role.CONSTANT && seen.count("1") > 0);
    return stuck && (role == Role.CONSTANT || role == Role.LABEL) ? bits + cells.size() : bits;
  }

  /** Keywords and punctuators may each have a label. A new name or literal has that of its like. */
  private static double labelOfNewText(
      Lexeme token, String cell, Histogram<String> ofKind, double alone) {
    if (ofKind.count(cell) > 0) {
      return Math.min(alone, 2 * ofKind.count(cell) > ofKind.total() ? 0.2 : 2);
    }
    boolean keyword =
        Vocabulary.COURSE_KEYWORDS.contains(token.text())
            || (cell.equalsIgnoreCase(token.text()) && !cell.equals(token.text()));
    return alone + (ofKind.total() == 0 || token.tokenClass().isSpelled() || keyword ? 0 : MISS);
  }

  /**
   * A place is predicted to be as far off as the one before, since a lexer that is lost stays so.
   */
  private double numberCost(Role role, int k, List<String> cells) {
    int i = pairs.get(k)[0];
    int given = number(cells.get(k));
    int before = k == 0 ? 0 : number(cells.get(k - 1));
    int off = given - truth(role, i);
    int offBefore = k == 0 ? 0 : before - truth(role, pairs.get(k - 1)[0]);
    boolean newLine = k == 0 || truth(Role.LINE, i) != truth(Role.LINE, pairs.get(k - 1)[0]);
    double miss = MISS + CHARACTER * cells.get(k).length();
    return switch (role) {
      case COUNTER -> given == before + 1 ? 0.1 : k == 0 && given == 0 ? 1 : miss;
      case RISING -> given > before || k == 0 ? 3 : miss + MISS;
      case LENGTH -> off == 0 ? 0.1 : miss;
      case OFFSET, END_OFFSET -> off == offBefore ? 0.1 : newLine && given > before ? 3 : miss;
      case LINE, END_LINE ->
          cells.get(k).isEmpty() || off == offBefore || off == tokens.markerShift(i)
              ? 0
              : k == 0 && off == -1
                  ? 2
                  : given == 1 && before == 1 ? 1 : newLine && given > before ? MISS : miss;
      default ->
          off == 0 ? 0 : off == offBefore ? 0.05 : newLine ? Math.abs(off) < 3 ? 2 : MISS : miss;
    };
  }

  private int truth(Role role, int i) {
    return switch (role) {
      case LINE, COLUMN, END_LINE, END_COLUMN -> tokens.place(i, Place.valueOf(role.name()));
      case LENGTH -> tokens.get(i).text().length();
      case END_OFFSET -> tokens.end(i);
      default -> tokens.start(i);
    };
  }

  private static int number(String cell) {
    return cell.isEmpty() ? 0 : Integer.parseInt(cell);
  }

  /** Returns the template with each field under its role's name, and constant ones as words. */
  String named() {
    return named(roles);
  }

  /**
   * Returns the template in which a field that is not judged is a line or a column, if that costs
   * less than so many bits more. In "1 5 7" for "int a;", 7 may be an offset or a wrong column.
   */
  Optional<String> rivalWithin(double margin) {
    for (Choice choice : choices) {
      Role role = requireNonNull(roles.get(choice.cell));
      boolean isPlace = choice.role == Role.LINE || choice.role == Role.COLUMN;
      if (isPlace
          && isFree(choice.role)
          && role.field == null
          && choice.cost < cost(role, cells(choice.cell)) + margin) {
        Map<Integer, Role> other = new HashMap<>(roles);
        other.put(choice.cell, choice.role);
        return Optional.of(named(other));
      }
    }
    return Optional.empty();
  }

  private String named(Map<Integer, Role> byCell) {
    Map<Integer, TemplateField> labels = labelFields();
    StringBuilder out = new StringBuilder();
    int cell = 0;
    for (Segment part : template.parts()) {
      if (part instanceof Words words) {
        out.append(TemplateCandidates.escaped(words.text()));
        continue;
      }
      Role role = byCell.get(cell);
      boolean numeric = LinePattern.isNumber(fields.get(cell));
      TemplateField field =
          role == null ? formOfText() : role == Role.LABEL ? labels.get(cell) : role.field;
      if (role == Role.CONSTANT
          && !numeric
          && Set.copyOf(cells(cell)).size() == 1
          && !cells(cell).get(0).isEmpty()) {
        out.append(TemplateCandidates.escaped(cells(cell).get(0)));
      } else {
        out.append('{')
            .append(field != null ? field : numeric ? TemplateField.INDEX : TemplateField.ANY)
            .append('}');
      }
      cell++;
    }
    return out.toString();
  }

  /**
   * The label in words that has most values is the name, the next the category; numbers are the
   * code.
   */
  private Map<Integer, TemplateField> labelFields() {
    Map<Integer, TemplateField> labels = new HashMap<>();
    roles.keySet().stream()
        .filter(cell -> roles.get(cell) == Role.LABEL)
        .sorted(Comparator.comparingInt(cell -> -Set.copyOf(cells(cell)).size()))
        .forEach(
            cell ->
                (cells(cell).stream().allMatch(each -> each.matches("-?\\d{1,9}"))
                            && fields.get(cell) != TemplateField.ANY
                        ? Stream.of(TemplateField.CODE, TemplateField.CATEGORY)
                        : Stream.of(TemplateField.NAME, TemplateField.CATEGORY))
                    .filter(field -> !labels.containsValue(field))
                    .findFirst()
                    .ifPresent(field -> labels.put(cell, field)));
    return labels;
  }

  private TemplateField formOfText() {
    TemplateField form = TemplateField.TEXT;
    for (int[] pair : pairs) {
      Lexeme token = tokens.get(pair[0]);
      String text = listing.get(pair[1]).text();
      if (token.tokenClass() == TokenClass.NUMBER
          && !text.equals(token.text())
          && token.hasValue(text)
          && !roles.containsValue(Role.VALUE)) {
        return TemplateField.VALUE;
      } else if (token.tokenClass().isLiteral()
          && !text.equals(token.text())
          && text.equals(token.key())) {
        form = TemplateField.INNER;
      }
    }
    return form;
  }
}
