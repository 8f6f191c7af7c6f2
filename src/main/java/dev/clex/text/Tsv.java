package dev.clex.text;

/** The fields of tab-separated output. */
public final class Tsv {
  private Tsv() {}

  /** Escapes backslash, tab, LF and CR. */
  public static String field(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
