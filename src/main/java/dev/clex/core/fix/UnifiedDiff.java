package dev.clex.core.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The lines of a unified diff. Fixing moves no line, so lines are compared in pairs, in linear
 * time. As for {@code patch}, only LF ends a line.
 */
public final class UnifiedDiff {
  private static final int CONTEXT = 3;

  private final List<String> before;
  private final List<String> after;
  private final List<String> lines = new ArrayList<>();

  private UnifiedDiff(String name, String before, String after) {
    this.before = split(before);
    this.after = split(after);
    lines.add("--- " + name + "\n");
    lines.add("+++ " + name + "\n");
    if (this.before.size() == this.after.size()) {
      compareInPairs();
    } else {
      // In UTF-16 a character may hold the byte of an LF, and a last line may vanish.
      hunk(0, this.before.size(), this.after.size());
      add('-', this.before);
      add('+', this.after);
    }
  }

  /** Returns the diff that {@code patch -p0} applies, in the file's own bytes. */
  public static byte[] of(byte[] name, byte[] before, byte[] after) {
    UnifiedDiff diff =
        new UnifiedDiff(
            header(name), new String(before, ISO_8859_1), new String(after, ISO_8859_1));
    return String.join("", diff.lines).getBytes(ISO_8859_1);
  }

  /** Returns the diff for a person at a terminal, who sees even the invisible characters. */
  public static String shown(String name, String before, String after, boolean colour) {
    StringBuilder out = new StringBuilder();
    for (String line : new UnifiedDiff(name, withLf(before), withLf(after)).lines) {
      AnsiStyle style =
          switch (line.charAt(0)) {
            case '-' -> AnsiStyle.RED;
            case '+' -> AnsiStyle.GREEN;
            case '@' -> AnsiStyle.CYAN;
            default -> AnsiStyle.PLAIN;
          };
      out.append(style.apply(Printable.onOneLine(line.substring(0, line.length() - 1)), colour))
          .append('\n');
    }
    return out.toString();
  }

  private static String withLf(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** A tab ends a name with blanks, and any stranger one is written as a string of C. */
  private static String header(byte[] name) {
    String plain = new String(name, ISO_8859_1);
    if (!plain.matches("(?s) .*|.* |.*[\\x00-\\x1F\\x7F\"\\\\].*")) {
      return plain.contains(" ") ? plain + "\t" : plain;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (byte b : name) {
      char c = (char) (b & 0xFF);
      boolean escaped = c < ' ' || c >= 0x7F || c == '"' || c == '\\';
      quoted.append(
          escaped ? "\\" + Integer.toOctalString(01000 | c).substring(1) : String.valueOf(c));
    }
    return quoted.append('"').toString();
  }

  /** Returns the lines, each with its LF. */
  private static List<String> split(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
  }

  private void compareInPairs() {
    BitSet changed = new BitSet();
    BitSet shown = new BitSet();
    for (int i = 0; i < before.size(); i++) {
      if (!before.get(i).equals(after.get(i))) {
        changed.set(i);
        shown.set(Math.max(0, i - CONTEXT), Math.min(before.size(), i + 1 + CONTEXT));
      }
    }
    for (int at = 0; (at = shown.nextSetBit(at)) >= 0; ) {
      int end = shown.nextClearBit(at);
      hunk(at, end - at, end - at);
      while (at < end) {
        int to = changed.get(at) ? changed.nextClearBit(at) : at + 1;
        add(changed.get(at) ? '-' : ' ', before.subList(at, to));
        add('+', changed.get(at) ? after.subList(at, to) : List.of());
        at = to;
      }
    }
  }

  private void hunk(int start, int removed, int added) {
    lines.add("@@ -" + range(start, removed) + " +" + range(start, added) + " @@\n");
  }

  private static String range(int start, int count) {
    return (count == 0 ? start : start + 1) + (count == 1 ? "" : "," + count);
  }

  private void add(char mark, List<String> some) {
    for (String line : some) {
      lines.add(mark + line + (line.endsWith("\n") ? "" : "\n"));
      if (!line.endsWith("\n")) {
        lines.add("\\ No newline at end of file\n");
      }
    }
  }
}
