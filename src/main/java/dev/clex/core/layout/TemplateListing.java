package dev.clex.core.layout;

import dev.clex.core.count.Counter;
import dev.clex.core.count.Counts;
import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.layout.Layout.Templates;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Segment;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.output.Printable;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A listing by templates: headers, a line for each token (an unclosed comment is an error),
 * footers. {@link ClassroomListing} extends it for the built-in layouts.
 */
class TemplateListing extends Listing {
  private static final int LONGEST_OPENER = 256;

  // The current token.
  Kind kind = Kind.STRAY;
  int start;
  int end;
  int line;
  int column;
  int endLine;
  int endColumn;
  int offset;
  int endOffset;

  /** How many tokens have had a line. */
  int index;

  private final TemplateWriter token;
  private final TemplateWriter error;
  final Templates templates;

  /** The writers for the tokens of a layout that has special templates. */
  private final Map<Template, TemplateWriter> writers = new HashMap<>();

  TemplateListing(FileScan scan, TokenNaming naming, Utf8Writer out, Templates templates) {
    super(scan, naming, out);
    this.token = new TemplateWriter(templates.token());
    this.error = new TemplateWriter(templates.error());
    this.templates = templates;
  }

  /** Returns the field {@code name}. The text is empty unless the naming needs it. */
  String name(Kind of, String spelling) {
    return naming.name(of, spelling);
  }

  /** Returns the writer for the current token. */
  TemplateWriter writer() {
    if (templates.special().isEmpty()) {
      return Layout.isMalformed(kind) ? error : token;
    }
    String name = name(kind, naming.needsText(kind) ? scan.source().string(start, end) : "");
    return writers.computeIfAbsent(templates.forToken(kind, name), TemplateWriter::new);
  }

  @Override
  public final void accept(TokenBatch batch) {
    for (int i = 0; i < batch.count; i++) {
      kind = batch.kind(i);
      if (selected[batch.tag(i)] || kind == Kind.UNCLOSED_COMMENT) {
        start = batch.start(i);
        end = kind == Kind.UNCLOSED_COMMENT ? openerEnd(batch.end(i)) : batch.end(i);
        writeToken();
      }
    }
  }

  private void writeToken() {
    column = tracker.toStart(start);
    line = tracker.line();
    offset = tracker.index();
    TemplateWriter writer = writer();
    if (writer.showsEnd) {
      endColumn = tracker.toEnd(end);
      endLine = tracker.line();
      endOffset = tracker.index();
    }
    if (!writer.isEmpty) {
      index++;
      writer.write(this);
    }
  }

  /** An unclosed comment is the rest of the file, so only the marks that open it are shown. */
  private int openerEnd(int commentEnd) {
    String head = scan.source().string(start, Math.min(commentEnd, start + LONGEST_OPENER));
    return start + utf8(naming.commentOpener(head)).length;
  }

  @Override
  List<FileScan.Listener> forSummary() {
    return templates.footers().isEmpty() ? List.of() : super.forSummary();
  }

  /** A header's counts take a scan of their own, since they stand before the tokens. */
  @Override
  void heading() {
    if (!templates.headers().isEmpty()) {
      writeLines(templates.headers(), Counter.count(scan));
    }
  }

  @Override
  void summary() {
    if (!templates.footers().isEmpty()) {
      writeLines(templates.footers(), counts());
    }
  }

  private void writeLines(List<Template> lines, Counts counts) {
    for (Template template : lines) {
      for (Segment part : template.parts()) {
        out.add(part instanceof Slot slot ? slot.pad(total(slot, counts)) : ((Words) part).text());
      }
      out.add('\n');
    }
  }

  private String total(Slot slot, Counts counts) {
    return switch (slot.field()) {
      case PATH -> Printable.of(scan.name());
      case ROWS -> Long.toString(counts.rows() + slot.shift());
      case CHARACTERS -> Long.toString(counts.characters());
      case NONBLANK -> Long.toString(counts.nonblankCharacters());
      case TOKENS -> Long.toString(counts.tokens() + slot.shift());
      case ERRORS -> Long.toString(counts.errors());
      case COUNT -> {
        long sum = 0;
        for (Category category : slot.counted()) {
          sum += counts.tokens(category);
        }
        yield Long.toString(sum);
      }
      default -> throw new IllegalStateException("no footer has " + slot.field());
    };
  }
}
