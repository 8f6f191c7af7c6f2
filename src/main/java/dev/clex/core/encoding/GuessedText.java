package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.FileEncoding.Basis;
import dev.clex.core.encoding.guess.CodePage;
import dev.clex.core.encoding.guess.EncodingChooser;
import dev.clex.core.encoding.guess.Passage;
import dev.clex.core.encoding.guess.Utf8Score;
import java.nio.charset.Charset;
import java.util.HashSet;

/** A file decoded as a guess says: all in one encoding, or passage by passage in that or UTF-8. */
final class GuessedText {
  final DecodeBuffer buffer = new DecodeBuffer("");
  final FileEncoding encoding;

  private final byte[] bytes;
  private final CodePage page;
  private final Charset charset;
  private boolean beyondGbk;

  GuessedText(InputBytes file, EncodingChooser.Choice choice) {
    bytes = file.bytes();
    page = choice.page();
    charset = page.charset();
    int done = 0;
    for (Passage passage = choice.mixed() ? Passage.next(file, 0) : null;
        passage != null;
        passage = Passage.next(file, passage.end)) {
      if (isUtf8(passage)) {
        appendLegacy(done, passage.start);
        buffer.append(bytes, passage.start, passage.end, UTF_8);
        done = passage.end;
      }
    }
    appendLegacy(done, file.length());
    // GBK is the name that users know; GB18030 is GBK with more characters.
    Charset named = page == CodePage.GBK && !beyondGbk ? Charset.forName("GBK") : charset;
    encoding =
        new FileEncoding(
            choice.mixed() ? UTF_8 : named,
            Basis.GUESS,
            choice.doubtful(),
            choice.doubtful() && !choice.surelyUtf8(),
            choice.mixed() ? named : null,
            buffer.undecodable,
            buffer.ranges);
  }

  private boolean isUtf8(Passage passage) {
    if (!passage.mayBeUtf8()) {
      return false;
    }
    byte[] words = passage.words(new HashSet<>());
    return page.gainAsUtf8(words, Utf8Score.of(words)) > 0;
  }

  private void appendLegacy(int from, int to) {
    if (page == CodePage.GBK) {
      Charset gbk = CodePage.withEuro(Charset.forName("GBK"), bytes, from, to);
      if (new String(bytes, from, to - from, gbk).indexOf('\uFFFD') < 0) {
        buffer.append(bytes, from, to, gbk);
        return;
      }
      beyondGbk = true;
    }
    buffer.append(bytes, from, to, CodePage.withEuro(charset, bytes, from, to));
  }
}
