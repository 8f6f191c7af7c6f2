package dev.clex.classroom.cup;

import static dev.clex.classroom.cup.FlexSpecification.field;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jflex.chars.Interval;
import jflex.core.RegExp;
import jflex.core.RegExp1;
import jflex.core.RegExp2;
import jflex.core.sym;
import jflex.core.unicode.IntCharSet;
import org.jspecify.annotations.Nullable;

/**
 * The expression of one rule, with its macros expanded. It is written either as its few texts or as
 * a pattern of a language file.
 *
 * @param chars those of a {@link Operator#CLASS}
 */
record FlexPattern(Operator operator, List<FlexPattern> parts, IntCharSet chars) {
  enum Operator {
    CLASS,
    SEQUENCE,
    CHOICE,
    STAR,
    PLUS,
    OPTION
  }

  private static final int MOST_TEXTS = 100;
  private static final int MOST_RANGES = 30;

  /** Converts JFlex's tree. Returns null if it has a complement, or an intricate {@code ~}. */
  static @Nullable FlexPattern of(RegExp tree, int maxChar) {
    int type = (Integer) field(RegExp.class, "type", tree);
    if (tree instanceof RegExp2) {
      FlexPattern left = of((RegExp) field(RegExp2.class, "r1", tree), maxChar);
      FlexPattern right = of((RegExp) field(RegExp2.class, "r2", tree), maxChar);
      Operator operator = type == sym.BAR ? Operator.CHOICE : Operator.SEQUENCE;
      return left == null || right == null ? null : of(operator, left, right);
    }
    Object content = field(RegExp1.class, "content", tree);
    if (content instanceof IntCharSet set) {
      IntCharSet widened = IntCharSet.copyOf(set);
      if (set.contains(maxChar)) {
        widened.add(new Interval(maxChar, Character.MAX_CODE_POINT)); // As if under %unicode.
      }
      return of(widened);
    } else if (!(content instanceof RegExp inner)) {
      String text = content instanceof Integer c ? Character.toString(c) : content.toString();
      return literal(text, type == sym.STRING_I || type == sym.CHAR_I);
    } else {
      FlexPattern operand = of(inner, maxChar);
      return operand == null
          ? null
          : switch (type) {
            case sym.STAR -> of(Operator.STAR, operand);
            case sym.PLUS -> of(Operator.PLUS, operand);
            case sym.QUESTION -> of(Operator.OPTION, operand);
            case sym.TILDE -> upTo(operand);
            default -> null;
          };
    }
  }

  static FlexPattern literal(String text, boolean caseless) {
    List<FlexPattern> letters = new ArrayList<>();
    for (int c : text.codePoints().toArray()) {
      IntCharSet set = IntCharSet.ofCharacter(c);
      set.add(caseless ? Character.toLowerCase(c) : c);
      set.add(caseless ? Character.toUpperCase(c) : c);
      letters.add(of(set));
    }
    return letters.size() == 1 ? letters.get(0) : of(Operator.SEQUENCE, letters);
  }

  private static FlexPattern of(IntCharSet chars) {
    return new FlexPattern(Operator.CLASS, List.of(), chars);
  }

  private static FlexPattern of(Operator operator, FlexPattern... parts) {
    return of(operator, List.of(parts));
  }

  private static FlexPattern of(Operator operator, List<FlexPattern> parts) {
    return new FlexPattern(operator, parts, new IntCharSet());
  }

  /** Returns all up to the first a, as {@code [^a]*a}, or up to the first ab. */
  private static @Nullable FlexPattern upTo(FlexPattern end) {
    List<FlexPattern> marks = end.operator == Operator.SEQUENCE ? end.parts : List.of(end);
    if (marks.isEmpty()
        || marks.size() > 2
        || marks.stream().anyMatch(mark -> mark.operator != Operator.CLASS)) {
      return null;
    }
    FlexPattern first = marks.get(0);
    FlexPattern before = of(Operator.STAR, of(IntCharSet.complementOf(first.chars)));
    if (marks.size() == 1) {
      return of(Operator.SEQUENCE, before, first);
    }
    IntCharSet neither = IntCharSet.complementOf(first.chars);
    neither.sub(neither.and(marks.get(1).chars));
    boolean doubled = first.equals(marks.get(1));
    FlexPattern run = of(Operator.SEQUENCE, before, doubled ? first : of(Operator.PLUS, first));
    FlexPattern more = of(Operator.STAR, of(Operator.SEQUENCE, of(neither), run));
    return of(Operator.SEQUENCE, run, more, marks.get(1));
  }

  /**
   * Returns its texts if they are a few words or marks, and else null. So {@code [+-]} has two, and
   * {@code [0-9]} none. With {@code ignoreCase}, {@code [iI][fF]} has one.
   */
  @Nullable List<String> texts(boolean ignoreCase) {
    if (operator == Operator.CLASS) {
      List<String> texts = new ArrayList<>();
      for (int c : members(MOST_TEXTS)) {
        if (!ignoreCase || !Character.isUpperCase(c) || !chars.contains(Character.toLowerCase(c))) {
          texts.add(Character.toString(c));
        }
        if (texts.size() > 1 && (texts.size() > 20 || Character.isLetterOrDigit(c))) {
          return null;
        }
      }
      return texts;
    }
    List<String> texts = operator == Operator.CHOICE ? List.of() : List.of("");
    for (FlexPattern part : parts) {
      List<String> more = part.texts(ignoreCase);
      if (more == null || operator == Operator.STAR || operator == Operator.PLUS) {
        return null;
      }
      texts =
          operator == Operator.SEQUENCE
              ? texts.stream().flatMap(start -> more.stream().map(start::concat)).toList()
              : Stream.concat(texts.stream(), more.stream()).toList();
      if (texts.size() > MOST_TEXTS) {
        return null;
      }
    }
    return texts;
  }

  /** Returns a class's first characters. JFlex's own iterator leaves out the last of each range. */
  private int[] members(int most) {
    return chars.getIntervals().stream()
        .flatMapToInt(range -> IntStream.rangeClosed(range.start, range.end))
        .limit(most)
        .toArray();
  }

  private boolean matchesEmpty() {
    return switch (operator) {
      case CLASS -> false;
      case STAR, OPTION -> true;
      case CHOICE -> parts.stream().anyMatch(FlexPattern::matchesEmpty);
      case SEQUENCE, PLUS -> parts.stream().allMatch(FlexPattern::matchesEmpty);
    };
  }

  /** Returns it without the empty text, which a language file refuses: {@code a+} for a*. */
  FlexPattern nonEmpty() {
    if (!matchesEmpty() || parts.isEmpty()) {
      return this;
    }
    FlexPattern first = parts.get(0).nonEmpty();
    FlexPattern rest = of(operator, parts.subList(1, parts.size()));
    return switch (operator) {
      case STAR, PLUS -> of(Operator.PLUS, first);
      case CHOICE -> of(operator, parts.stream().map(FlexPattern::nonEmpty).toList());
      default ->
          rest.parts.isEmpty()
              ? first
              : of(Operator.CHOICE, of(Operator.SEQUENCE, first, rest), rest.nonEmpty());
    };
  }

  /** Returns it in the syntax of a language file, with no blank. */
  @Override
  public String toString() {
    return switch (operator) {
      case CLASS -> characterClass();
      case CHOICE -> parts.stream().map(FlexPattern::toString).collect(joining("|"));
      case SEQUENCE ->
          parts.stream()
              .map(part -> part.operator == Operator.CHOICE ? "(" + part + ")" : part.toString())
              .collect(joining());
      case STAR -> operand() + "*";
      case PLUS -> operand() + "+";
      case OPTION -> operand() + "?";
    };
  }

  private String operand() {
    FlexPattern operand = parts.get(0);
    return operand.operator == Operator.CLASS ? operand.toString() : "(" + operand + ")";
  }

  private String characterClass() {
    if (chars.size() == 1) {
      return escaped(chars.getIntervals().get(0).start, "\\(){}[]|*+?.^$");
    }
    boolean negated = chars.contains(Character.MAX_CODE_POINT);
    IntCharSet listed = negated ? IntCharSet.complementOf(chars) : IntCharSet.copyOf(chars);
    listed.sub(listed.and(IntCharSet.ofCharacterRange(0xD800, 0xDFFF)));
    if (negated && listed.equals(IntCharSet.nlChars())) {
      return ".";
    } else if (!listed.containsElements()) {
      return negated ? "[\\s\\S]" : "[^\\s\\S]";
    } else if (listed.numIntervals() > MOST_RANGES) {
      // Exact in Latin-1. Beyond it two blocks stand in for a property's hundreds of ranges.
      IntCharSet whole = listed;
      listed = whole.and(IntCharSet.ofCharacterRange(' ', '~'));
      listed.add(whole.and(IntCharSet.ofCharacterRange(0xC0, 0xFF)));
      if (whole.contains('ж') || whole.contains('Ж')) {
        listed.add(new Interval(0x100, 0x1FFF));
      }
      if (whole.contains('中')) {
        listed.add(new Interval(0x3040, 0xD7A3));
      }
    }
    StringBuilder text = new StringBuilder(negated ? "[^" : "[");
    for (Interval range : listed.getIntervals()) {
      text.append(escaped(range.start, "\\[]^-"));
      if (range.size() > 1) {
        text.append(range.size() > 2 ? "-" : "").append(escaped(range.end, "\\[]^-"));
      }
    }
    return text + "]";
  }

  private static String escaped(int c, String marks) {
    int control = "\n\r\t".indexOf(c);
    if (control >= 0) {
      return "\\" + "nrt".charAt(control);
    } else if (c <= ' ' || c > '~') {
      return "\\x{%X}".formatted(c);
    }
    return (marks.indexOf(c) >= 0 ? "\\" : "") + (char) c;
  }
}
