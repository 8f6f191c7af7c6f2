package dev.clex.core.language;

import dev.clex.token.Category;

/** Warns of statements that are valid, and most likely not what was meant. */
final class LanguageLints {
  private LanguageLints() {}

  static void warn(Declaration declaration, LanguageErrors log) {
    SourceSpan written = declaration.written();
    String text = written.text();
    String name = declaration.name() == null ? "" : declaration.name();
    boolean keyword = declaration.category() == Category.KEYWORD;
    if (keyword && text.equals("#")) {
      log.warning(
          written,
          "'#' and the words after it are taken as keywords",
          "a comment needs a line of its own");
    } else if (keyword && text.matches(".+[,;，、]")) {
      log.warning(
          written,
          "the last mark is taken as part of this keyword",
          "put only blanks between the words");
    } else if (declaration.category() == Category.COMMENT && text.contains(".*")) {
      log.warning(
          written,
          "this is taken as a mark, not as a pattern",
          "write the opening mark alone, as in: comment #");
    } else if (declaration.closer().equals("nested")) {
      log.warning(
          written,
          "'nested' is taken as this comment's closing mark",
          "write both marks, as in: comment /* */ nested");
    } else if (name.matches("[0-9]+") && declaration.code() == null) {
      log.warning(
          written,
          name + " is taken as this token's name, not as its code",
          "write a name before the code");
    } else if (!declaration.isSpelled() && name.matches("[(\\[{|*+?\\\\#].*")) {
      log.warning(
          written,
          "a blank ends this pattern, and what follows is taken as its name",
          "delete the blank, or write it as [ ]");
    }
  }
}
