package dev.clex.core.output;

/** The fields of tab-separated output. */
public final class Tsv {
  private Tsv() {}

  /** Undoes {@link #field}. */
  public static String text(String field) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < field.length(); i++) {
      boolean escape = field.charAt(i) == '\\' && i + 1 < field.length();
      int letter = escape ? "\\tnr".indexOf(field.charAt(i + 1)) : -1;
      text.append(letter < 0 ? field.charAt(i) : "\\\t\n\r".charAt(letter));
      i += letter < 0 ? 0 : 1;
    }
    return text.toString();
  }

  /** Escapes backslash, tab, LF and CR. */
  public static String field(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
