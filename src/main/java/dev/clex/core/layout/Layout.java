package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way to list a file's tokens: a built-in one, or one made of templates. It is immutable. The
 * public {@code Format} has a constant for each built-in one.
 */
public final class Layout {
  /** The default. */
  public static final Layout TEXT = new Layout("text");

  /** The layouts that have a name. */
  public static final List<Layout> BUILT_IN =
      List.of(
          TEXT,
          new Layout("tsv"),
          new Layout("csv"),
          new Layout("jsonl"),
          new Layout("lex"),
          new Layout("list"),
          new Layout("positions"),
          new Layout("named"),
          new Layout("coded"));

  /**
   * What a layout of templates is made of.
   *
   * @param token the line of a well-formed token
   * @param error the line of a malformed token or an unclosed comment
   * @param footers the lines below a file's tokens
   */
  public record Templates(Template token, Template error, List<Template> footers) {
    /** Checks that each template was read for its place. */
    public Templates {
      footers = List.copyOf(footers);
      boolean sound = !token.isFooter() && !error.isFooter();
      for (Template footer : footers) {
        sound &= footer.isFooter();
      }
      if (!sound) {
        throw new IllegalArgumentException("a template stands in the wrong place");
      }
    }
  }

  /** Empty for a layout of templates. */
  private final String name;

  private final @Nullable Templates templates;

  private Layout(String name) {
    this.name = name;
    this.templates = null;
  }

  private Layout(Templates templates) {
    this.name = "";
    this.templates = templates;
  }

  /** Returns the built-in layout of a name in any letter case, or null if there is none. */
  public static @Nullable Layout named(String name) {
    for (Layout layout : BUILT_IN) {
      if (layout.name.equalsIgnoreCase(name)) {
        return layout;
      }
    }
    return null;
  }

  /** Makes a layout of templates. With no {@code error}, all tokens are written alike. */
  public static Layout of(Template token, @Nullable Template error, List<Template> footers) {
    return new Layout(new Templates(token, error == null ? token : error, footers));
  }

  /** Returns the templates that it was made of, or null if it is built in. */
  public @Nullable Templates templates() {
    return templates;
  }

  /** Returns a file's listing, of which nothing is written yet. */
  public Listing listing(FileScan scan, Utf8Writer out, OutputTarget medium) {
    return listing(scan, TokenNaming.of(scan), out, medium);
  }

  public Listing listing(FileScan scan, TokenNaming naming, Utf8Writer out, OutputTarget medium) {
    // Through a static method, a listing's class is not loaded until it is used.
    return switch (name) {
      case "text" -> TextListing.of(scan, naming, out, medium.colour());
      case "tsv" -> TsvListing.of(scan, naming, out, medium.terminal());
      case "csv" -> CsvListing.of(scan, naming, out);
      case "jsonl" -> JsonlListing.of(scan, naming, out);
      case "lex" -> LexListing.of(scan, naming, out);
      case "list" -> ListListing.of(scan, naming, out);
      case "positions" -> PositionsListing.of(scan, naming, out);
      case "named" -> NamedListing.of(scan, naming, out);
      case "coded" -> CodedListing.of(scan, naming, out);
      default -> TemplateListing.of(scan, naming, out, Objects.requireNonNull(templates));
    };
  }

  /** Returns what the layout calls a token; the category, if it has that beside the name. */
  public String label(TokenNaming naming, Kind kind, String text) {
    return switch (name) {
      case "text", "tsv", "csv", "jsonl" -> kind.category().toString();
      case "lex" -> LexListing.label(kind);
      case "list" -> ListListing.label(kind);
      case "positions" -> PositionsListing.label(kind);
      case "named" -> naming.nameInCodes(kind, text);
      case "coded" -> CodedListing.label(naming, kind, text);
      default -> naming.name(kind, text);
    };
  }

  /** Tells whether {@link #writeHeader} writes anything. */
  public boolean hasHeader() {
    return name.equals("csv");
  }

  /** Writes what stands once at the start of the output, however many files follow. */
  public void writeHeader(Utf8Writer out, OutputTarget medium) {
    if (hasHeader()) {
      CsvListing.writeHeader(out, medium);
    }
  }

  /** Tells whether each line names its file, so that several files need no titles. */
  public boolean namesFiles() {
    return templates != null
        ? templates.token().has(TemplateField.PATH)
        : name.equals("tsv") || name.equals("csv") || name.equals("jsonl");
  }

  /** Returns what {@code --format} takes: the name, or the token's template. */
  @Override
  public String toString() {
    return templates == null ? name : templates.token().toString();
  }

  /** Tells whether a layout for a person shows the tokens of a kind as errors. */
  public static boolean isMalformed(Kind kind) {
    return kind.category() == Category.INVALID || kind == Kind.UNCLOSED_COMMENT;
  }
}
