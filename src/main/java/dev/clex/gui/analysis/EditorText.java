package dev.clex.gui.analysis;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A file's text as the editor holds it, with what is needed to give the line endings back.
 *
 * @param text the text, in which every line ends with LF
 * @param endings for each LF of the text, what it stands for: {@link #LF}, {@link #CRLF} or {@link
 *     #CR}
 */
public record EditorText(String text, String endings) {
  static final char LF = 'n';
  static final char CRLF = 'w';
  static final char CR = 'r';

  /** Takes text with any mix of line endings. */
  public static EditorText of(String written) {
    StringBuilder text = new StringBuilder(written.length());
    StringBuilder endings = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (written.startsWith("\r\n", i)) {
        endings.append(CRLF);
        i++;
      } else if (c == '\r' || c == '\n') {
        endings.append(c == '\r' ? CR : LF);
      }
      text.append(c == '\r' ? '\n' : c);
    }
    return new EditorText(text.toString(), endings.toString());
  }

  /** Returns the text with its own line endings. */
  public String written() {
    if (count(LF) == endings.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length() + endings.length());
    int from = 0;
    for (int line = 0; line < endings.length(); line++) {
      int end = text.indexOf('\n', from);
      out.append(text, from, end);
      char ending = endings.charAt(line);
      // An LF straight after a CR would join it, and a line would be lost.
      boolean afterCr = !out.isEmpty() && out.charAt(out.length() - 1) == '\r';
      out.append(ending == CR ? "\r" : ending == CRLF || afterCr ? "\r\n" : "\n");
      from = end + 1;
    }
    return out.append(text, from, text.length()).toString();
  }

  /** Returns what turns an offset in the {@link #written} text into one in the editor's. */
  public IntUnaryOperator offsetsOfWritten() {
    String written = written();
    int[] pairs =
        IntStream.range(0, written.length()).filter(at -> written.startsWith("\r\n", at)).toArray();
    return offset -> {
      int found = Arrays.binarySearch(pairs, offset);
      return offset - (found < 0 ? -found - 1 : found);
    };
  }

  /** Returns the most frequent ending, which new lines get. */
  public char usualEnding() {
    long lf = count(LF);
    long crlf = count(CRLF);
    long cr = count(CR);
    return lf >= crlf && lf >= cr ? LF : crlf >= cr ? CRLF : CR;
  }

  /** Names the line endings, as the status line does. */
  public String endingsName() {
    char usual = usualEnding();
    if (count(usual) < endings.length()) {
      return "Mixed line endings";
    }
    return usual == LF ? "LF" : usual == CRLF ? "CRLF" : "CR";
  }

  private long count(char ending) {
    return endings.chars().filter(c -> c == ending).count();
  }
}
