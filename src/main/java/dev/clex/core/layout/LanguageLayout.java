package dev.clex.core.layout;

import dev.clex.core.language.LanguageErrors;
import dev.clex.core.language.Lexicon;
import dev.clex.core.language.SourceSpan;
import dev.clex.core.layout.naming.TokenCodes;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateException;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout that a language file gives. */
public final class LanguageLayout {
  /** For a file that gives other templates, but no {@code layout}. */
  private static final SourceSpan PLAIN = new SourceSpan("{line}:{column}\\t{name}\\t{text}", 0);

  private LanguageLayout() {}

  /** Returns the layout of a language whose templates have been checked; else the default one. */
  public static Layout of(@Nullable Lexicon lexicon) {
    return lexicon == null ? Layout.TEXT : of(lexicon, new LanguageErrors("", ""));
  }

  /** Notes the mistakes in a language's templates, and each {@code layout-for} of no token. */
  public static void check(Lexicon lexicon, LanguageErrors log) {
    of(lexicon, log);
    if (!lexicon.layoutsFor().isEmpty()) {
      warnOfUnknownNames(lexicon, log);
    }
  }

  /** Tells whether a language has any template but {@code error-layout}. */
  public static boolean laysOutTokens(Lexicon lexicon) {
    return lexicon.layout() != null
        || !lexicon.headers().isEmpty()
        || !lexicon.footers().isEmpty()
        || !lexicon.layoutsFor().isEmpty();
  }

  private static Layout of(Lexicon lexicon, LanguageErrors log) {
    SourceSpan token = lexicon.layout();
    SourceSpan error = lexicon.errorLayout();
    List<Template> headers = lexicon.headers().stream().map(line -> read(line, true, log)).toList();
    List<Template> footers = lexicon.footers().stream().map(line -> read(line, true, log)).toList();
    Map<String, Template> special = new HashMap<>();
    lexicon
        .layoutsFor()
        .forEach((which, line) -> special.put(which.text(), read(line, false, log)));
    if (error == null && !laysOutTokens(lexicon)) {
      return Layout.TEXT;
    }
    Template usual = read(token == null ? PLAIN : token, false, log);
    return Layout.of(
        new Layout.Templates(
            usual, error == null ? usual : read(error, false, log), footers, headers, special));
  }

  private static void warnOfUnknownNames(Lexicon lexicon, LanguageErrors log) {
    Set<String> known = new LinkedHashSet<>();
    Stream.of(Category.values()).forEach(category -> known.add(category.toString()));
    TokenCodes.table(lexicon).forEach(row -> known.add(row.name()));
    for (Kind kind : Kind.values()) {
      boolean formOfNumber = kind.category() == Category.NUMBER && lexicon.namesAFormOfNumber();
      if (Layout.isMalformed(kind) || formOfNumber || kind == Kind.DIRECTIVE) {
        known.add(lexicon.label(null, kind).name());
      }
    }
    for (SourceSpan which : lexicon.layoutsFor().keySet()) {
      if (!known.contains(which.text())) {
        log.warning(
            which,
            "no category or token is called "
                + Printable.quote(which.text())
                + Printable.of(SpellingSuggester.hint(which.text(), known)),
            "write a category in lower case, or a name that 'clex codes --language' lists");
      }
    }
  }

  private static Template read(SourceSpan span, boolean footer, LanguageErrors log) {
    try {
      return footer ? Template.forFooter(span.text()) : Template.forToken(span.text());
    } catch (TemplateException wrong) {
      log.error(
          new SourceSpan("", span.start() + wrong.offset()),
          String.valueOf(wrong.getMessage()),
          wrong.suggestion());
      return read(new SourceSpan("", 0), footer, log);
    }
  }
}
