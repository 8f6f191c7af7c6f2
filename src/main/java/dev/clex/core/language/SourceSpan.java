package dev.clex.core.language;

/** A piece of a language file, and the index at which it stands there. */
public record SourceSpan(String text, int start) {
  int end() {
    return start + text.length();
  }
}
