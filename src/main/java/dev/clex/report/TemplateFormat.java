package dev.clex.report;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.core.driver.Inside;
import dev.clex.core.layout.LanguageLayout;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A layout of your own, made of templates as {@code --format} takes them. It is immutable. Lines
 * end with LF.
 *
 * <pre>{@code
 * TemplateFormat.of("({code}, {text})").withFooter("{tokens} tokens").write(lexer, System.out);
 * }</pre>
 *
 * <p>A method that takes a template throws {@link IllegalArgumentException} if that has a mistake.
 * The message says where it is, and what to do.
 */
public final class TemplateFormat {
  private final Layout.Templates templates;

  private TemplateFormat(Layout.Templates templates) {
    this.templates = templates;
  }

  /** Returns the layout that writes a line for each token by a template. */
  public static TemplateFormat of(String template) {
    Template token = read(template, false);
    return new TemplateFormat(new Layout.Templates(token, token, List.of()));
  }

  /** Returns the layout that a language's file gives, if it gives one. */
  public static Optional<TemplateFormat> of(Language language) {
    return Optional.ofNullable(LanguageLayout.of(Inside.of(language).lexicon()).templates())
        .map(TemplateFormat::new);
  }

  /** Returns this layout with a template for malformed tokens. An empty one leaves them out. */
  public TemplateFormat withErrors(String template) {
    return with(read(template, false), templates.footers());
  }

  /** Returns this layout with one more line below the tokens. */
  public TemplateFormat withFooter(String template) {
    List<Template> more = new ArrayList<>(templates.footers());
    more.add(read(template, true));
    return with(templates.error(), more);
  }

  private TemplateFormat with(Template error, List<Template> footers) {
    return new TemplateFormat(
        new Layout.Templates(
            templates.token(), error, footers, templates.headers(), templates.special()));
  }

  /** Writes the whole listing: the tokens, then the footers. */
  public void write(Lexer file, Appendable out) throws IOException {
    new Appender(out).write(Layout.of(templates), file, false, true, true);
  }

  private static Template read(String template, boolean footer) {
    try {
      return footer ? Template.forFooter(template) : Template.forToken(template);
    } catch (TemplateException mistake) {
      throw new IllegalArgumentException(
          "at index %s of the template: %s (%s)"
              .formatted(mistake.offset(), mistake.getMessage(), mistake.suggestion()),
          mistake);
    }
  }
}
