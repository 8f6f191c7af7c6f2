package dev.clex.core.layout;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Segment;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Printable;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the tokens of one listing by one template. Words, names, codes and the path are the same
 * for all tokens of a kind, so each run of them is made once for a kind, and then copied.
 */
final class TemplateWriter {
  /** A run of parts that the kind decides, then one that it does not, or else the line's end. */
  private static final class Stretch {
    final List<Segment> run;
    final @Nullable Slot slot;
    final byte[][] byKind = new byte[Listing.KINDS.length][];

    /** Whether the run has a name or code, which the text may decide after all. */
    final boolean names;

    Stretch(List<Segment> run, @Nullable Slot slot) {
      boolean found = false;
      for (Segment part : run) {
        found |=
            part instanceof Slot s
                && (s.field() == TemplateField.NAME || s.field() == TemplateField.CODE);
      }
      this.run = List.copyOf(run);
      this.slot = slot;
      this.names = found;
    }
  }

  final boolean isEmpty;
  final boolean showsEnd;
  private final Stretch[] stretches;

  TemplateWriter(Template template) {
    List<Stretch> found = new ArrayList<>();
    List<Segment> run = new ArrayList<>();
    for (Segment part : template.parts()) {
      if (part instanceof Slot slot && !followsKind(slot.field())) {
        found.add(new Stretch(run, slot));
        run.clear();
      } else {
        run.add(part);
      }
    }
    run.add(new Words("\n"));
    found.add(new Stretch(run, null));
    this.stretches = found.toArray(new Stretch[0]);
    this.isEmpty = template.parts().isEmpty();
    this.showsEnd = template.has(TemplateField.END_LINE) || template.has(TemplateField.END_COLUMN);
  }

  private static boolean followsKind(TemplateField field) {
    return switch (field) {
      case NAME, CODE, CATEGORY, PATH -> true;
      default -> false;
    };
  }

  /** Writes the line of a listing's current token. */
  void write(TemplateListing token) {
    int kind = token.kind.ordinal();
    for (Stretch stretch : stretches) {
      byte[] run = stretch.byKind[kind];
      token.out.add(run != null ? run : run(stretch, token));
      if (stretch.slot != null) {
        write(stretch.slot, token);
      }
    }
  }

  private static byte[] run(Stretch stretch, TemplateListing token) {
    Kind kind = token.kind;
    boolean varies = stretch.names && token.naming.needsText(kind);
    String text = varies ? token.scan.source().string(token.start, token.end) : "";
    StringBuilder run = new StringBuilder();
    for (Segment part : stretch.run) {
      if (part instanceof Slot slot) {
        String content =
            switch (slot.field()) {
              case NAME -> token.name(kind, text);
              case CODE -> Integer.toString(token.naming.code(kind, text));
              case CATEGORY -> kind.category().toString();
              default -> token.scan.name();
            };
        run.append(slot.pad(Printable.of(content)));
      } else {
        run.append(((Words) part).text());
      }
    }
    byte[] bytes = Listing.utf8(run.toString());
    if (!varies) {
      stretch.byKind[kind.ordinal()] = bytes;
    }
    return bytes;
  }

  private static void write(Slot slot, TemplateListing token) {
    switch (slot.field()) {
      case TEXT -> text(slot, token.text, token.start, token.end, token.out);
      case INNER -> inner(slot, token);
      case VALUE -> value(slot, token);
      case LINE -> number(slot, token.line, token.out);
      case COLUMN -> number(slot, token.column, token.out);
      case END_LINE -> number(slot, token.endLine, token.out);
      case END_COLUMN -> number(slot, token.endColumn, token.out);
      case INDEX -> number(slot, token.index, token.out);
      case FAULT -> fault(slot, token);
      case ANY -> token.out.blanks(slot.width());
      default -> throw new IllegalStateException("no token has " + slot.field());
    }
  }

  private static void inner(Slot slot, TemplateListing token) {
    long range = LiteralText.inner(token.kind, token.text, token.start, token.end);
    text(slot, token.text, LiteralText.from(range), LiteralText.to(range), token.out);
  }

  private static void value(Slot slot, TemplateListing token) {
    Dialect dialect = token.scan.source().dialect();
    String value = LiteralText.value(token.kind, token.text, token.start, token.end, dialect);
    if (value == null) {
      inner(slot, token);
    } else {
      token.out.add(slot.pad(Printable.onOneLine(value)));
    }
  }

  private static void fault(Slot slot, TemplateListing token) {
    if (Layout.isMalformed(token.kind)) {
      token.out.add(
          slot.pad(FaultReasons.of(token.kind, token.scan.source(), token.start, token.end)));
    } else {
      token.out.blanks(slot.width());
    }
  }

  private static void number(Slot slot, int number, Utf8Writer out) {
    if (slot.width() == 0) {
      out.filledTo(Utf8Writer.put(out.room(Utf8Writer.DIGITS), out.size(), number));
    } else {
      int cells = Utf8Writer.digits(number);
      out.blanks(slot.before(cells)).number(number).blanks(slot.after(cells));
    }
  }

  private static void text(Slot slot, byte[] text, int from, int to, Utf8Writer out) {
    if (slot.width() == 0) {
      Escaping.ONE_LINE.write(text, from, to, out);
    } else if (isVisibleAscii(text, from, to)) {
      out.blanks(slot.before(to - from)).add(text, from, to).blanks(slot.after(to - from));
    } else {
      out.add(slot.pad(Printable.onOneLine(Utf8.string(text, from, to))));
    }
  }

  private static boolean isVisibleAscii(byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] >= ' ' && text[at] < 0x7F) {
      at++;
    }
    return at == to;
  }
}
