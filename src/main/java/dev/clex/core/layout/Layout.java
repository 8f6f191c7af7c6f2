package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable way to list a file's tokens: a {@link BuiltInLayout}, or the user's templates. */
public final class Layout {
  /** The default. */
  public static final Layout TEXT = new Layout(BuiltInLayout.TEXT, null);

  /** The layouts that have a name. */
  public static final List<Layout> BUILT_IN = allBuiltIn();

  /**
   * What a layout of templates is made of.
   *
   * @param token the line of a well-formed token
   * @param error the line of a malformed token or an unclosed comment
   * @param footers the lines below a file's tokens
   * @param headers the lines above them
   * @param special by a token's name or category, the line that it has instead
   */
  public record Templates(
      Template token,
      Template error,
      List<Template> footers,
      List<Template> headers,
      Map<String, Template> special) {
    /** Checks that each template was read for its place. */
    public Templates {
      footers = List.copyOf(footers);
      headers = List.copyOf(headers);
      special = Map.copyOf(special);
      boolean sound = !token.isFooter() && !error.isFooter();
      for (Template footer : footers) {
        sound &= footer.isFooter();
      }
      if (!sound) {
        throw new IllegalArgumentException("a template stands in the wrong place");
      }
    }

    /** Makes templates with no header, that treat all well-formed tokens alike. */
    public Templates(Template token, Template error, List<Template> footers) {
      this(token, error, footers, List.of(), Map.of());
    }

    /** Returns a token's template: that for its name, else for its category, else the usual one. */
    public Template forToken(Kind kind, String name) {
      Category category = isMalformed(kind) ? Category.INVALID : kind.category();
      Template usual = category == Category.INVALID ? error : token;
      return special.getOrDefault(name, special.getOrDefault(category.toString(), usual));
    }
  }

  // Exactly one of these is null.
  private final @Nullable BuiltInLayout builtIn;
  private final @Nullable Templates templates;

  private Layout(@Nullable BuiltInLayout builtIn, @Nullable Templates templates) {
    this.builtIn = builtIn;
    this.templates = templates;
  }

  private static List<Layout> allBuiltIn() {
    List<Layout> all = new ArrayList<>();
    for (BuiltInLayout each : BuiltInLayout.values()) {
      all.add(each == BuiltInLayout.TEXT ? TEXT : new Layout(each, null));
    }
    return List.copyOf(all);
  }

  /** Returns the built-in layout of a name in any letter case, or null if there is none. */
  public static @Nullable Layout named(String name) {
    for (Layout layout : BUILT_IN) {
      if (layout.toString().equalsIgnoreCase(name)) {
        return layout;
      }
    }
    return null;
  }

  /** Makes a layout of templates. With no {@code error}, all tokens are written alike. */
  public static Layout of(Template token, @Nullable Template error, List<Template> footers) {
    return of(new Templates(token, error == null ? token : error, footers));
  }

  public static Layout of(Templates templates) {
    return new Layout(null, templates);
  }

  /** Returns which built-in layout this is, or null if it is made of the user's templates. */
  public @Nullable BuiltInLayout builtIn() {
    return builtIn;
  }

  /** Returns the user's templates, or null for a built-in layout. */
  public @Nullable Templates templates() {
    return templates;
  }

  /** Returns a file's listing, of which nothing is written yet. */
  public Listing listing(FileScan scan, Utf8Writer out, OutputTarget target) {
    return listing(scan, TokenNaming.of(scan), out, target);
  }

  public Listing listing(FileScan scan, TokenNaming naming, Utf8Writer out, OutputTarget target) {
    if (builtIn == null) {
      return new TemplateListing(scan, naming, out, Objects.requireNonNull(templates));
    }
    return switch (builtIn) {
      case TEXT -> new TextListing(scan, naming, out, target.colour()).withNaming();
      case TSV -> new TsvListing(scan, naming, out, Escaping.tsv(target.terminal())).withNaming();
      case CSV -> new CsvListing(scan, naming, out).withNaming();
      case JSONL -> new JsonlListing(scan, naming, out).withNaming();
      case LEX, LIST, POSITIONS, NAMED, CODED -> new ClassroomListing(scan, naming, out, builtIn);
    };
  }

  /** Returns the field {@code name} of a token in this layout. */
  public String label(TokenNaming naming, Kind kind, String text) {
    return builtIn == null ? naming.name(kind, text) : builtIn.tokenName(naming, kind, text);
  }

  /** Tells whether {@link #writeHeader} writes anything. */
  public boolean hasHeader() {
    return builtIn == BuiltInLayout.CSV;
  }

  /** Writes what stands once at the start of the output, however many files follow. */
  public void writeHeader(Utf8Writer out, OutputTarget target) {
    if (hasHeader()) {
      CsvListing.writeHeader(out, target);
    }
  }

  /** Tells whether each line names its file, so that several files need no titles. */
  public boolean namesFiles() {
    return templates != null
        ? templates.token().has(TemplateField.PATH)
        : builtIn == BuiltInLayout.TSV
            || builtIn == BuiltInLayout.CSV
            || builtIn == BuiltInLayout.JSONL;
  }

  /** Returns what {@code --format} takes: the name, or the token's template. */
  @Override
  public String toString() {
    return templates == null ? String.valueOf(builtIn) : templates.token().toString();
  }

  /** Tells whether a layout for a person shows the tokens of a kind as errors. */
  public static boolean isMalformed(Kind kind) {
    return kind.category() == Category.INVALID || kind == Kind.UNCLOSED_COMMENT;
  }
}
