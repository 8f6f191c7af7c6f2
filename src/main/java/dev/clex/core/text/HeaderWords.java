package dev.clex.core.text;

import java.util.List;

/** The words after which {@code <a.h>} is one header name, and not five tokens. */
public final class HeaderWords {
  /** As in {@code #include <a.h>}. A word stands before any word that it begins with. */
  public static final List<String> DIRECTIVES =
      List.of("include_next", "include", "import", "embed");

  /** As in {@code #if __has_include(<a.h>)}. */
  public static final List<String> OPERATORS =
      List.of("__has_include_next", "__has_include", "__has_embed");

  private HeaderWords() {}
}
