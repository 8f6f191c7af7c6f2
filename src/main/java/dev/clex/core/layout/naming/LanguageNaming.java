package dev.clex.core.layout.naming;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Kind;

/** The names and codes that a language file gives. */
final class LanguageNaming extends TokenNaming {
  private final Lexicon lexicon;

  LanguageNaming(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  @Override
  public boolean needsText(Kind kind) {
    return lexicon.needsText(kind) || (kind == Kind.CHARACTER && lexicon.base() != null);
  }

  @Override
  public String name(Kind kind, String text) {
    return lexicon.label(kind, text).name();
  }

  /** A character constant that the file gives no code keeps the one that C has for its escape. */
  @Override
  public int code(Kind kind, String text) {
    int code = lexicon.label(kind, text).code();
    return code == kind.code() && lexicon.base() != null && !lexicon.givesCode(kind.category())
        ? TokenCodes.of(kind, text)
        : code;
  }

  @Override
  public String nameInCodes(Kind kind, String text) {
    return name(kind, text);
  }

  @Override
  public String commentOpener(String text) {
    Declaration comment = lexicon.commentAtStartOf(text);
    return comment == null
        ? super.commentOpener(text)
        : text.substring(0, comment.written().text().length());
  }

  @Override
  public String word(Kind kind, String text) {
    Declaration own = lexicon.declaration(kind, text);
    return own != null && own.isSpelled() ? own.written().text() : TokenCodes.word(kind);
  }
}
