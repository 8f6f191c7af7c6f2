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
  /** Segments that are the same for all tokens of a kind, then a slot or the line's end. */
  private static final class Chunk {
    final List<Segment> run;
    final @Nullable Slot slot;
    final byte[][] byKind = new byte[Listing.KINDS.length][];

    Chunk(List<Segment> run, @Nullable Slot slot) {
      this.run = List.copyOf(run);
      this.slot = slot;
    }
  }

  final boolean isEmpty;
  final boolean showsEnd;
  private final Chunk[] chunks;

  /** Whether the template has a name or code, which a token's text may decide after all. */
  private final boolean namesTokens;

  TemplateWriter(Template template) {
    List<Chunk> found = new ArrayList<>();
    List<Segment> run = new ArrayList<>();
    for (Segment part : template.parts()) {
      if (part instanceof Slot slot && !isConstantForKind(slot.field())) {
        found.add(new Chunk(run, slot));
        run.clear();
      } else {
        run.add(part);
      }
    }
    run.add(new Words("\n"));
    found.add(new Chunk(run, null));
    this.chunks = found.toArray(new Chunk[0]);
    this.namesTokens = template.has(TemplateField.NAME) || template.has(TemplateField.CODE);
    this.isEmpty = template.parts().isEmpty();
    this.showsEnd =
        template.has(TemplateField.END_OFFSET)
            || template.has(TemplateField.END_LINE)
            || template.has(TemplateField.END_COLUMN);
  }

  private static boolean isConstantForKind(TemplateField field) {
    return switch (field) {
      case NAME, CODE, CATEGORY, PATH -> true;
      default -> false;
    };
  }

  /** Writes the line of a listing's current token. */
  void write(TemplateListing token) {
    int kind = token.kind.ordinal();
    for (Chunk chunk : chunks) {
      byte[] run = chunk.byKind[kind];
      token.out.add(run != null ? run : run(chunk, token));
      if (chunk.slot != null) {
        write(chunk.slot, token);
      }
    }
  }

  private byte[] run(Chunk chunk, TemplateListing token) {
    Kind kind = token.kind;
    boolean varies = namesTokens && token.naming.needsText(kind);
    String text = varies ? token.scan.source().string(token.start, token.end) : "";
    StringBuilder run = new StringBuilder();
    for (Segment part : chunk.run) {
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
      chunk.byKind[kind.ordinal()] = bytes;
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
      case OFFSET -> number(slot, token.offset, token.out);
      case END_OFFSET -> number(slot, token.endOffset, token.out);
      case INDEX -> number(slot, token.index, token.out);
      case FAULT -> fault(slot, token);
      case ANY -> token.out.blanks(slot.width());
      default -> throw new IllegalStateException("no token has " + slot.field());
    }
  }

  private static void inner(Slot slot, TemplateListing token) {
    LiteralText.Range range = LiteralText.inner(token.kind, token.text, token.start, token.end);
    text(slot, token.text, range.from(), range.to(), token.out);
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
    if (slot.shift() != 0) {
      out.add(slot.pad(Integer.toString(number + slot.shift())));
    } else if (slot.width() == 0) {
      out.number(number);
    } else {
      int cells = Utf8Writer.digits(number);
      out.blanks(slot.before(cells)).number(number).blanks(slot.after(cells));
    }
  }

  private static void text(Slot slot, byte[] text, int from, int to, Utf8Writer out) {
    if (slot.width() == 0) {
      Escaping.ONE_LINE.write(text, from, to, out);
    } else {
      out.add(slot.pad(Printable.onOneLine(Utf8.string(text, from, to))));
    }
  }
}
