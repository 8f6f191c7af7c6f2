package dev.clex.classroom.marking.reading;

import dev.clex.classroom.marking.reading.LinePattern.Cut;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Segment;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateField;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A token's template, taken apart for reading.
 *
 * @param fields those of all its lines, in order
 * @param words its letters, which are the label where each kind of token has a template
 * @param headings its lines above the text's, whose fields hold until such a line comes again
 * @param below its lines below the text's
 * @param head what stands once on a line that has several records, or null
 * @param body a record
 * @param bare a record without its text and the marks around that, or null
 * @param repeats whether a line may have several records: the template ends in {@code " ..."}
 */
record RecordTemplate(
    List<TemplateField> fields,
    String words,
    List<LinePattern> headings,
    List<LinePattern> below,
    @Nullable LinePattern head,
    LinePattern body,
    @Nullable LinePattern bare,
    boolean repeats) {
  static final String REPEAT = " ...";
  static final TemplateField[] TEXTS = {
    TemplateField.TEXT, TemplateField.INNER, TemplateField.VALUE
  };

  static RecordTemplate of(Template template, int longestText) {
    IdentityHashMap<Segment, Integer> slotOf = new IdentityHashMap<>();
    template.parts().stream()
        .filter(Slot.class::isInstance)
        .forEach(slot -> slotOf.put(slot, slotOf.size()));
    List<List<Segment>> lines = linesOf(template);
    int body = lines.size() - 1;
    for (int k = 0; k < lines.size(); k++) {
      body = lines.get(k).stream().anyMatch(part -> isOneOf(part, TEXTS)) ? k : body;
    }
    List<Segment> last = lines.get(body);
    Function<List<Segment>, LinePattern> pattern =
        line -> new LinePattern(line, slotOf, longestText);
    boolean repeats = last.size() > 1 && wordsAt(last, last.size() - 1).endsWith(REPEAT);
    List<Segment> head = List.of();
    if (repeats) {
      String end = wordsAt(last, last.size() - 1);
      replace(last, last.size() - 1, end.substring(0, end.length() - REPEAT.length()));
      head = takeHead(last);
    }
    List<Segment> bare = withoutText(last);
    return new RecordTemplate(
        TemplateCandidates.fieldsOf(template),
        TemplateCandidates.wordsOf(template).replaceAll("\\P{L}+", " ").strip(),
        lines.subList(0, body).stream().map(pattern).toList(),
        lines.subList(body + 1, lines.size()).stream().map(pattern).toList(),
        head.isEmpty() ? null : pattern.apply(head),
        pattern.apply(last),
        bare.isEmpty() ? null : pattern.apply(bare),
        repeats);
  }

  /** Says how well a line fits, when several templates read it. */
  int rank(Cut cut) {
    return cut.weight() + 4 * body.fixedLength();
  }

  private static List<List<Segment>> linesOf(Template template) {
    List<List<Segment>> lines = new ArrayList<>();
    lines.add(new ArrayList<>());
    for (Segment part : template.parts()) {
      String[] pieces = part instanceof Words words ? words.text().split("\n", -1) : new String[1];
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          lines.add(new ArrayList<>());
        }
        if (part instanceof Slot || !pieces[i].isEmpty()) {
          lines.get(lines.size() - 1).add(part instanceof Slot ? part : new Words(pieces[i]));
        }
      }
    }
    if (lines.stream().anyMatch(line -> !line.isEmpty())) {
      lines.removeIf(List::isEmpty);
    }
    return lines;
  }

  /**
   * The head is a first field that is a number, and its words up to the last blank before any
   * bracket.
   */
  private static List<Segment> takeHead(List<Segment> parts) {
    int slot = parts.get(0) instanceof Slot ? 0 : 1;
    String after = wordsAt(parts, slot + 1);
    String lead = after.split("[(<\\[]", -1)[0];
    int blank = Math.max(lead.lastIndexOf(' '), lead.lastIndexOf('\t'));
    boolean numbered =
        slot + 2 < parts.size()
            && parts.get(slot) instanceof Slot first
            && (first.field() == TemplateField.LINE || first.field() == TemplateField.INDEX);
    if (!numbered || blank < 0) {
      return List.of();
    }
    List<Segment> head = new ArrayList<>(parts.subList(0, slot + 1));
    head.add(new Words(after.substring(0, blank) + " "));
    parts.subList(0, slot + 1).clear();
    replace(parts, 0, after.substring(blank + 1));
    return head;
  }

  /**
   * Makes {@code <{name}>} of {@code <{name}, {text}>}, and {@code {name}} of {@code
   * {name}({text})}.
   */
  private static List<Segment> withoutText(List<Segment> parts) {
    for (int at = 2; at < parts.size(); at++) {
      if (isOneOf(parts.get(at), TEXTS)
          && isOneOf(
              parts.get(at - 2), TemplateField.NAME, TemplateField.CATEGORY, TemplateField.CODE)) {
        String before = wordsAt(parts, at - 1);
        String after = wordsAt(parts, at + 1);
        for (int i = before.length() - 1; i >= 0; i--) {
          int pair = "([<\"'".indexOf(before.charAt(i));
          boolean closes = pair >= 0 && after.strip().startsWith("" + ")]>\"'".charAt(pair));
          after = closes ? after.stripLeading().substring(1) : after;
        }
        List<Segment> bare = new ArrayList<>(parts.subList(0, at - 1));
        String closer = closerOf(wordsAt(parts, at - 3), before);
        if (!(closer + after).isEmpty()) {
          bare.add(new Words(closer + after));
        }
        bare.addAll(parts.subList(Math.min(parts.size(), at + 2), parts.size()));
        return before.isEmpty() ? List.of() : bare;
      }
    }
    return List.of();
  }

  /** Returns the mark that closes a label's own brackets or quotes. */
  private static String closerOf(String before, String after) {
    String opened = before.strip();
    int pair = opened.isEmpty() ? -1 : "([<\"'".indexOf(opened.charAt(opened.length() - 1));
    String closer = pair < 0 ? "" : "" + ")]>\"'".charAt(pair);
    return after.strip().startsWith(closer) ? closer : "";
  }

  private static boolean isOneOf(Segment part, TemplateField... fields) {
    return part instanceof Slot slot && List.of(fields).contains(slot.field());
  }

  private static String wordsAt(List<Segment> parts, int at) {
    return at >= 0 && at < parts.size() && parts.get(at) instanceof Words words ? words.text() : "";
  }

  private static void replace(List<Segment> parts, int at, String words) {
    if (words.isEmpty()) {
      parts.remove(at);
    } else {
      parts.set(at, new Words(words));
    }
  }
}
