package dev.clex.gui.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.Encoding;
import dev.clex.core.encoding.StoredText;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** The encodings that the menus offer, and their names. */
public final class Encodings {
  private static final List<String> OFFERED =
      List.of(
          ("UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE GBK GB18030 Big5 Shift_JIS EUC-JP EUC-KR"
                  + " windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255"
                  + " ISO-8859-1 ISO-8859-2 KOI8-R IBM437 IBM866 x-MacRoman")
              .split(" ", -1));

  private Encodings() {}

  /** Returns the encodings in which a file can be read again. */
  public static List<Charset> toRead() {
    return OFFERED.stream().filter(Charset::isSupported).map(Charset::forName).toList();
  }

  /** Returns the encodings to save in. UTF-16 and UTF-32 get a byte-order mark. */
  public static List<Encoding> toWrite() {
    List<Encoding> all = new ArrayList<>();
    for (Charset charset : toRead()) {
      all.add(new Encoding(charset, StoredText.isWide(charset), false));
      if (charset.equals(UTF_8)) {
        all.add(new Encoding(charset, true, false));
      }
    }
    return all;
  }

  public static String name(Encoding encoding) {
    return encoding.charset().name()
        + (encoding.byteOrderMark() ? " with BOM" : "")
        + (encoding.guessed() ? " (guessed)" : "");
  }
}
