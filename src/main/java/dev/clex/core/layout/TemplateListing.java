package dev.clex.core.layout;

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
import java.util.List;

/**
 * A listing by templates: a line for each token, an unclosed comment as an error, then the footers.
 * {@link ClassroomListing} extends it for the built-in layouts.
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

  /** How many tokens have had a line. */
  int index;

  private final TemplateWriter token;
  private final TemplateWriter error;
  private final List<Template> footers;

  TemplateListing(FileScan scan, TokenNaming naming, Utf8Writer out, Templates templates) {
    super(scan, naming, out);
    this.token = new TemplateWriter(templates.token());
    this.error = new TemplateWriter(templates.error());
    this.footers = templates.footers();
  }

  static Listing of(FileScan scan, TokenNaming naming, Utf8Writer out, Templates templates) {
    return new TemplateListing(scan, naming, out, templates);
  }

  /** Returns the field {@code name}. The text is empty unless the naming needs it. */
  String name(Kind of, String spelling) {
    return naming.name(of, spelling);
  }

  /** Returns the writer for the current token. */
  TemplateWriter writer() {
    return Layout.isMalformed(kind) ? error : token;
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
    column = locator.toStart(start);
    line = locator.line();
    TemplateWriter writer = writer();
    if (writer.showsEnd) {
      endColumn = locator.toEnd(end);
      endLine = locator.line();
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
    return footers.isEmpty() ? List.of() : super.forSummary();
  }

  @Override
  void summary() {
    for (Template footer : footers) {
      for (Segment part : footer.parts()) {
        out.add(part instanceof Slot slot ? slot.pad(total(slot)) : ((Words) part).text());
      }
      out.add('\n');
    }
  }

  private String total(Slot slot) {
    Counts counts = counts();
    return switch (slot.field()) {
      case PATH -> Printable.of(scan.name());
      case ROWS -> Long.toString(counts.rows());
      case CHARACTERS -> Long.toString(counts.characters());
      case NONBLANK -> Long.toString(counts.nonblankCharacters());
      case TOKENS -> Long.toString(counts.tokens());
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
