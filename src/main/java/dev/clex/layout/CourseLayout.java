package dev.clex.layout;

import dev.clex.language.Lexicon;
import dev.clex.language.Mistakes;
import dev.clex.language.Phrase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout that a language file gives. */
public final class CourseLayout {
  /** For a file that gives only a footer, or only the line of a malformed token. */
  private static final Phrase PLAIN = new Phrase("{line}:{column}\\t{name}\\t{text}", 0);

  private CourseLayout() {}

  /** Returns the layout of a language whose templates have been checked; else the default one. */
  public static Layout of(@Nullable Lexicon lexicon) {
    return lexicon == null ? Layout.TEXT : of(lexicon, new Mistakes("", ""));
  }

  /** Reads a language's templates, and notes their mistakes. */
  public static Layout of(Lexicon lexicon, Mistakes mistakes) {
    Phrase token = lexicon.layout();
    Phrase error = lexicon.errorLayout();
    List<Template> footers = new ArrayList<>();
    for (Phrase footer : lexicon.footers()) {
      footers.add(read(footer, true, mistakes));
    }
    if (token == null && error == null && footers.isEmpty()) {
      return Layout.TEXT;
    }
    return Layout.of(
        read(token == null ? PLAIN : token, false, mistakes),
        error == null ? null : read(error, false, mistakes),
        footers);
  }

  private static Template read(Phrase phrase, boolean footer, Mistakes mistakes) {
    try {
      return footer ? Template.forFooter(phrase.text()) : Template.forToken(phrase.text());
    } catch (TemplateException wrong) {
      mistakes.error(
          new Phrase("", phrase.start() + wrong.offset()),
          String.valueOf(wrong.getMessage()),
          wrong.suggestion());
      return read(new Phrase("", 0), footer, mistakes);
    }
  }
}
