package dev.clex.core.layout;

import dev.clex.core.language.LanguageErrors;
import dev.clex.core.language.Lexicon;
import dev.clex.core.language.SourceSpan;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout that a language file gives. */
public final class LanguageLayout {
  /** For a file that gives only a footer, or only the line of a malformed token. */
  private static final SourceSpan PLAIN = new SourceSpan("{line}:{column}\\t{name}\\t{text}", 0);

  private LanguageLayout() {}

  /** Returns the layout of a language whose templates have been checked; else the default one. */
  public static Layout of(@Nullable Lexicon lexicon) {
    return lexicon == null ? Layout.TEXT : of(lexicon, new LanguageErrors("", ""));
  }

  /** Reads a language's templates, and notes their mistakes. */
  public static Layout of(Lexicon lexicon, LanguageErrors log) {
    SourceSpan token = lexicon.layout();
    SourceSpan error = lexicon.errorLayout();
    List<Template> footers = new ArrayList<>();
    for (SourceSpan footer : lexicon.footers()) {
      footers.add(read(footer, true, log));
    }
    if (token == null && error == null && footers.isEmpty()) {
      return Layout.TEXT;
    }
    return Layout.of(
        read(token == null ? PLAIN : token, false, log),
        error == null ? null : read(error, false, log),
        footers);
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
