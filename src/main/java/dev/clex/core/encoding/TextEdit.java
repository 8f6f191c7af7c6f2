package dev.clex.core.encoding;

import java.util.List;

/**
 * A change to a string.
 *
 * @param start the index of the first character to replace
 * @param end the index after the last
 * @param replacement the new text; empty for a deletion
 */
public record TextEdit(int start, int end, String replacement) {
  /** Returns a text with some edits, which ascend and do not overlap. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder out = new StringBuilder(text.length());
    int done = 0;
    for (TextEdit edit : edits) {
      out.append(text, done, edit.start).append(edit.replacement);
      done = edit.end;
    }
    return out.append(text, done, text.length()).toString();
  }
}
