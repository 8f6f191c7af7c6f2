package dev.clex.classroom.marking;

import static java.util.Objects.requireNonNull;

import dev.clex.Lexer;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.core.language.SourceSpan;
import dev.clex.core.layout.LanguageLayout;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.LiteralText;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Tsv;
import dev.clex.report.Format;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A layout whose labels and texts are not the student's to choose: a built-in one, or a language's.
 */
public final class FixedLayout {
  /** The built-in layouts that are read as such. The others are inferred, as a student's are. */
  public static final List<Format> BUILT_IN =
      List.of(
          Format.LEX,
          Format.LIST,
          Format.POSITIONS,
          Format.NAMED,
          Format.CODED,
          Format.TSV,
          Format.JSONL);

  private static final Pattern WORDS = Pattern.compile("[\\p{L}\\w ]++");

  /** What a prompt or a build tool prints in square brackets. */
  private static final Pattern LOGGED = Pattern.compile("(?i)info|warn|warning|debug|running|done");

  private final Layout layout;
  private final @Nullable Format format;
  private final Layout.Templates templates;
  private final TokenNaming naming;
  private final boolean hasLanguage;
  private final Map<String, Boolean> hasLabel = new HashMap<>();
  private final Set<String> labels = new HashSet<>(Set.of(Labels.ERROR));

  private FixedLayout(
      Layout layout, @Nullable Format format, Layout.Templates templates, Lexer source) {
    Lexicon lexicon = Inside.of(source.options()).lexicon();
    this.layout = layout;
    this.format = format;
    this.templates = templates;
    this.naming = TokenNaming.of(lexicon);
    this.hasLanguage = lexicon != null;
    for (Kind kind : Kind.values()) {
      labels(kind, "");
    }
  }

  /** Returns the layout of the source's language, or null if that has none. */
  static @Nullable FixedLayout ofLanguage(Lexer source) {
    Lexicon lexicon = Inside.of(source.options()).lexicon();
    if (lexicon == null
        || (waivesErrors(source) && lexicon.layout() == null && lexicon.footers().isEmpty())) {
      return null;
    }
    Layout layout = LanguageLayout.of(lexicon);
    Layout.Templates templates = layout.templates();
    return templates == null ? null : new FixedLayout(layout, null, templates, source);
  }

  /** Tells whether the source's language has an empty {@code error-layout}. */
  static boolean waivesErrors(Lexer source) {
    Lexicon lexicon = Inside.of(source.options()).lexicon();
    SourceSpan errors = lexicon == null ? null : lexicon.errorLayout();
    return errors != null && errors.text().isEmpty();
  }

  static FixedLayout of(Format format, Lexer source) {
    String token =
        switch (format) {
          case LEX -> "[{name}] {text}";
          case LIST -> "{line} | {name} {text}";
          case POSITIONS -> "{line}:{column}:[{name}]:{text}";
          case NAMED -> "<{name} , \"{text}\" > in ( {line} , {column} )";
          case CODED -> "<{name}({code}), '{text}'>";
          default -> "{path}\t{line}\t{column}\t{category}\t{name}\t{text}";
        };
    String error =
        switch (format) {
          case LEX -> "********** {fault}: {line}:{text}";
          case NAMED -> "";
          case CODED ->
              "LEXICAL ERROR at Ln {line}, Col {column}! \"{text}\" can't be identified{any}";
          default -> token;
        };
    return new FixedLayout(
        requireNonNull(Layout.named(format.name())),
        format,
        new Layout.Templates(Template.forToken(token), Template.forToken(error), List.of()),
        source);
  }

  /** Returns null for a language's layout. */
  @Nullable Format format() {
    return format;
  }

  Layout.Templates templates() {
    return templates;
  }

  Template token() {
    return templates.token();
  }

  /** Returns the template of a malformed token, if it has one of its own. */
  @Nullable Template error() {
    return hidesErrors() || templates.error().parts().equals(token().parts())
        ? null
        : templates.error();
  }

  boolean hidesErrors() {
    return templates.error().parts().isEmpty();
  }

  boolean isBuiltIn() {
    return format != null;
  }

  /** Tells the layouts for scripts from the classroom's. */
  boolean isData() {
    return format == Format.TSV || format == Format.JSONL;
  }

  boolean isJson() {
    return format == Format.JSONL;
  }

  /** Tells whether a kind that clex lacks is a mistake. Another lexer of C may have its own. */
  boolean requiresKinds() {
    return hasLanguage;
  }

  /** Returns the labels that a token should have. */
  Labels labels(Kind kind, String text) {
    Labels right;
    if (Layout.isMalformed(kind) && !isData() && (hidesErrors() || error() != null)) {
      right = Labels.named(Labels.ERROR);
    } else if (format == null) {
      right = inTemplate(token(), kind, text);
    } else if (isData()) {
      right = new Labels(kind.category().toString(), naming.name(kind, text), "");
    } else if (format == Format.CODED) {
      right = new Labels("", naming.word(kind, text), "" + naming.code(kind, text));
    } else {
      right = Labels.named(layout.label(naming, kind, text));
    }
    if (labels.add(Labels.plain(isData() ? right.category() : right.main()))) {
      hasLabel.clear();
    }
    return right;
  }

  private Labels inTemplate(Template template, Kind kind, String text) {
    return new Labels(
        template.has(TemplateField.CATEGORY) ? kind.category().toString() : "",
        template.has(TemplateField.NAME) ? ListingText.shown(naming.name(kind, text)) : "",
        template.has(TemplateField.CODE) ? "" + naming.code(kind, text) : "");
  }

  /** Tells whether a label is one of the layout's own. */
  boolean hasLabel(String label) {
    return hasLabel.size() > 1000
        ? labels.contains(Labels.plain(label))
        : hasLabel.computeIfAbsent(label, word -> labels.contains(Labels.plain(word)));
  }

  /** Tells whether a line with this label is a token's, though with a wrong one. */
  boolean mayHaveLabel(String label) {
    return format == null
        || Family.MALFORMED.isNamedIn(label)
        || ((format == Format.CODED || format == Format.NAMED)
            && !label.isEmpty()
            && label.indexOf(' ') < 0)
        || (WORDS.matcher(label).matches() && !LOGGED.matcher(label).matches());
  }

  /** Tells whether a token's line has its text. If not, its labels stand for that. */
  boolean hasText(boolean malformed) {
    Template template = malformed ? templates.error() : token();
    return template.has(TemplateField.TEXT)
        || template.has(TemplateField.INNER)
        || template.has(TemplateField.VALUE);
  }

  /** Returns the text that a token's line should have. */
  String text(Kind kind, String text, String value) {
    Template template = Layout.isMalformed(kind) && !hidesErrors() ? templates.error() : token();
    if (format == Format.CODED && !kind.spellings().isEmpty()) {
      return naming.word(kind, text).toLowerCase(Locale.ROOT);
    } else if (template.has(TemplateField.TEXT)) {
      return ListingText.shown(text);
    } else if (template.has(TemplateField.INNER)) {
      return ListingText.shown(LiteralText.inner(kind, text));
    }
    return template.has(TemplateField.VALUE) ? value : inTemplate(template, kind, text).toString();
  }

  /** Returns the text that a cell stands for, beside a name. */
  String textOf(String cell, String name) {
    if (format == Format.CODED && cell.equals("---")) {
      return name.toLowerCase(Locale.ROOT);
    }
    return format == Format.TSV ? ListingText.shown(Tsv.text(cell)) : cell;
  }

  /** Returns what {@code --layout} would take for it. */
  @Override
  public String toString() {
    return layout.toString();
  }
}
