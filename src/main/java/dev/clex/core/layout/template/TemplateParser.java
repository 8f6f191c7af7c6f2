package dev.clex.core.layout.template;

import dev.clex.core.layout.template.Template.Align;
import dev.clex.core.layout.template.Template.Segment;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one template.
 *
 * <pre>
 * template = (character | "\t" | "\n" | "\\" | "{{" | "}}" | slot)*
 * slot     = "{" (field [("+" | "-") digit] | "count:" category ("+" category)*) [":" align width] "}"
 * </pre>
 */
final class TemplateParser {
  /** With {@link #WIDEST}, this bounds the line that one token can be made to fill. */
  private static final int LONGEST = 4096;

  private static final int WIDEST = 999;

  private final String source;
  private final boolean footer;
  private final List<Segment> parts = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();
  private int at;

  TemplateParser(String source, boolean footer) {
    this.source = source;
    this.footer = footer;
  }

  List<Segment> parts() {
    if (source.length() > LONGEST) {
      throw new TemplateException(
          "the template is too long", LONGEST, "keep it within " + LONGEST + " characters");
    }
    while (at < source.length()) {
      int c = source.codePointAt(at);
      int next = at + 1 < source.length() ? source.charAt(at + 1) : -1;
      if (c == '\\' && (next == 't' || next == 'n' || next == '\\')) {
        words.append(next == 't' ? '\t' : next == 'n' ? '\n' : '\\');
        at += 2;
      } else if ((c == '{' || c == '}') && next == c) {
        words.appendCodePoint(c);
        at += 2;
      } else if (c == '{') {
        endWords();
        parts.add(slot());
      } else {
        character(c);
      }
    }
    endWords();
    return parts;
  }

  private void character(int c) {
    if (c == '}') {
      throw new TemplateException("this '}' closes no field", at, "write }} for a brace");
    } else if (Printable.isUnsafe(c) && c != '\t' && c != '\n') {
      throw new TemplateException(
          "a template cannot hold the control character " + Printable.codePoint(c),
          at,
          "remove it; \\t is a tab and \\n a line end");
    }
    words.appendCodePoint(c);
    at += Character.charCount(c);
  }

  private void endWords() {
    if (!words.isEmpty()) {
      parts.add(new Words(words.toString()));
      words.setLength(0);
    }
  }

  private Slot slot() {
    int close = source.indexOf('}', at);
    if (close < 0 || source.lastIndexOf('{', close) != at) {
      throw new TemplateException(
          "this '{' is not closed", at, "end the field with }, or write {{ for a brace");
    }
    at++;
    TemplateField field = field();
    int shift = shift(field);
    List<Category> counted = field == TemplateField.COUNT ? categories() : List.of();
    Slot slot =
        at == close
            ? new Slot(field, counted, Align.LEFT, 0, shift)
            : aligned(field, counted, shift);
    at = close + 1;
    return slot;
  }

  /** Takes the text before the first of some marks, of which one surely follows. */
  private String upTo(String marks) {
    int from = at;
    while (marks.indexOf(source.charAt(at)) < 0) {
      at++;
    }
    return source.substring(from, at);
  }

  private TemplateField field() {
    int from = at;
    String word = upTo(":}");
    // In end-line the mark is a misspelling, and in line-1 a shift.
    at = from + shiftStart(word);
    word = source.substring(from, at);
    List<String> known = new ArrayList<>();
    boolean misplaced = false;
    for (TemplateField field : TemplateField.values()) {
      boolean allowed = footer ? field.isForFooter() : field.isForToken();
      boolean named = field.toString().equals(word);
      if (allowed && named) {
        return field;
      } else if (allowed) {
        known.add(field == TemplateField.COUNT ? "count:CATEGORY" : field.toString());
      }
      misplaced |= named;
    }
    String message =
        misplaced
            ? Printable.quote(word) + " is a field of " + (footer ? "a token" : "a footer")
            : word.isEmpty() ? "this field has no name" : unknown("field", word, known);
    String owner = footer ? "a header or footer" : "a token";
    throw new TemplateException(
        message, from, "the fields of " + owner + " are " + String.join(", ", known));
  }

  private static int shiftStart(String word) {
    int sign = Math.max(word.lastIndexOf('+'), word.lastIndexOf('-'));
    boolean beforeLetter = sign + 1 < word.length() && Character.isLetter(word.charAt(sign + 1));
    return sign < 0 || beforeLetter ? word.length() : sign;
  }

  private int shift(TemplateField field) {
    int from = at;
    String shift = upTo(":}");
    if (shift.isEmpty()) {
      return 0;
    } else if (!field.isShiftable() || !shift.matches("[+-][0-9]")) {
      throw new TemplateException(
          Printable.quote(shift) + " cannot follow '" + field + "'",
          from,
          "a position or an index takes + or - and one digit, as in {end_column-1}");
    }
    return Integer.parseInt(shift);
  }

  private List<Category> categories() {
    if (source.charAt(at) != ':') {
      throw new TemplateException("'count' needs a category", at, "write it as {count:keyword}");
    }
    List<Category> counted = new ArrayList<>();
    do {
      int from = ++at;
      Category category = category(upTo("+:}"), from);
      if (counted.contains(category)) {
        throw new TemplateException("'" + category + "' is counted twice", from, "name it once");
      }
      counted.add(category);
    } while (source.charAt(at) == '+');
    return counted;
  }

  private static Category category(String word, int from) {
    List<String> known = new ArrayList<>();
    for (Category category : Category.values()) {
      if (category.toString().equals(word)) {
        return category;
      }
      known.add(category.toString());
    }
    throw new TemplateException(
        unknown("category", word, known), from, "the categories are " + String.join(", ", known));
  }

  private static String unknown(String what, String word, List<String> known) {
    return "unknown " + what + " " + Printable.quote(word) + SpellingSuggester.hint(word, known);
  }

  private Slot aligned(TemplateField field, List<Category> counted, int shift) {
    char mark = source.charAt(++at);
    if (mark != '<' && mark != '>' && mark != '^') {
      throw new TemplateException(
          "an alignment must follow the ':'",
          at,
          "write <10 for the left of 10 columns, >10 for the right or ^10 for the middle");
    }
    int from = ++at;
    String digits = upTo("}");
    int width = digits.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(digits) : 0;
    if (width < 1 || width > WIDEST) {
      throw new TemplateException(
          digits.isEmpty()
              ? "the width is missing"
              : "a width cannot be " + Printable.quote(digits),
          from,
          "write a number from 1 to " + WIDEST + ", with no zero before it");
    }
    Align align = mark == '<' ? Align.LEFT : mark == '>' ? Align.RIGHT : Align.CENTRE;
    return new Slot(field, counted, align, width, shift);
  }
}
