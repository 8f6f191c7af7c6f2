package dev.clex.core.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Lexer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredTextTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final Charset GBK = Charset.forName("GBK");

  /** A comment in GBK, and a string in UTF-8. */
  private static final String MIXED = "2f2f c1b4b1ed 0a 22e995bfe5baa622";

  private static StoredText read(String hex, String charset) throws IOException {
    return StoredText.read(
        HEX.parseHex(hex.replace(" ", "")), charset == null ? null : Charset.forName(charset));
  }

  private static void assertBytes(StoredText file, String hex) {
    assertThat(HEX.formatHex(file.bytes())).isEqualTo(hex.replace(" ", ""));
  }

  @ParameterizedTest
  @CsvSource({
    ", '', 7879",
    ", 61 0d0a 62 0d 63 0a, 78 61 0d0a 62 0d 63 0a 79",
    ", 61 1a 0a 1a 0d0a, 78 61 79 1a 0a 1a 0d0a",
    ", efbbbf efbbbf 61, efbbbf 78 efbbbf 61 79",
    ", efbbbf e4b8 22 ff efbfbd f09f918d, efbbbf 78 e4b8 22 ff efbfbd f09f918d 79",
    ", fffe 6100 0d00 0a00 1a, fffe 7800 6100 0d00 0a00 7900 1a",
    ", feff 0061 001a, feff 0078 0061 0079 001a",
    ", fffe 00d8 6100 00dc 6200, fffe 7800 00d8 6100 00dc 6200 7900",
    ", fffe0000 61000000, fffe0000 78000000 61000000 79000000",
    ", " + MIXED + ", 78" + MIXED + "79",
    "UTF-16, 0061, 0078 0061 0079",
    "GBK, d6d0 81 0a ff 0a, 78 d6d0 81 0a ff 0a 79",
    "windows-31j, 8790 0a 81e0 0a, 78 8790 0a 81e0 0a 79",
    "windows-1252, 81 e9, 78 81 e9 79"
  })
  void onlyTheEditsChange(String charset, String before, String after) throws IOException {
    StoredText file = read(before, charset);
    int end = file.text().length();
    String edited = "x" + file.text() + "y";
    assertBytes(file.edited(List.of(new TextEdit(0, 0, "x"), new TextEdit(end, end, "y"))), after);
    assertBytes(file.rewritten(edited, file.charset(), file.hasMark()), after);
    assertThat(file.wouldRespell(edited)).isFalse();
  }

  @Property(seed = "19", tries = 200)
  void anyBytesComeBack(@ForAll byte[] bytes) throws IOException {
    for (String name :
        List.of("UTF-8", "UTF-16LE", "UTF-32BE", "GBK", "Big5", "EUC-KR", "windows-1252")) {
      DecodeBuffer text = new DecodeBuffer("");
      text.append(bytes, 0, bytes.length, Charset.forName(name));
      StoredText file =
          StoredText.of(
              bytes, new FileEncoding(Charset.forName(name), FileEncoding.Basis.KNOWN, text));
      StoredText longer = file.rewritten("x" + file.text(), file.charset(), false);
      assertThat(longer.edited(List.of(new TextEdit(0, 1, ""))).bytes()).as(name).isEqualTo(bytes);
    }
  }

  @Test
  void aMixedFileReadsAsTheLexerReadsIt() throws IOException {
    StoredText file = read(MIXED, null);
    assertThat(file.text()).isEqualTo("//链表\n\"长度\"").isEqualTo(Lexer.of(file.bytes()).text());
    assertBytes(
        file.edited(List.of(new TextEdit(3, 4, ";"), new TextEdit(6, 7, ""))),
        "2f2f c1b4 3b 0a 22e5baa622");
    assertThat(file.legacy()).isEqualTo(GBK);
    assertBytes(file.rewritten(file.text(), GBK, false), "2f2f c1b4b1ed 0a 22b3a4b6c822");
  }

  @ParameterizedTest
  @CsvSource({
    "链表!, 长度, c1b4b1ed21, e995bfe5baa6, false",
    "链表, 长度表, c1b4b1ed, e995bfe5baa6e8a1a8, false",
    "链表长, 长度表, c1b4b1edb3a4, e995bfe5baa6e8a1a8, false",
    "链👍, 长度, e993bef09f918d, e995bfe5baa6, true"
  })
  void anEditedPassageOfAMixedFileKeepsItsEncodingIfThatHoldsIt(
      String comment, String string, String commentBytes, String stringBytes, boolean asks)
      throws IOException {
    StoredText file = read(MIXED, null);
    String edited = "//" + comment + "\n\"" + string + "\"";
    StoredText saved = file.rewritten(edited, file.charset(), false);
    assertBytes(saved, "2f2f" + commentBytes + "0a22" + stringBytes + "22");
    assertThat(file.wouldRespell(edited)).isEqualTo(asks);
    assertThat(saved.legacy()).isEqualTo(asks ? null : GBK);
  }

  @Test
  void refusesAnEditThatWouldJoinUndecodableBytes() throws IOException {
    StoredText file = read("e4b8 e2808b ad", "UTF-8");
    assertThatThrownBy(() -> file.edited(List.of(new TextEdit(2, 3, ""))))
        .hasMessageContaining("would alter");
  }

  @ParameterizedTest
  @CsvSource({
    "61, ¥, Shift_JIS, false, 'hold ''¥'' (U+00A5) at line 1, column 1'",
    "61, a👍, GBK, false, '(U+1F44D) at line 1, column 2'",
    "61 e280ae, x, GBK, false, 'hold U+202E at line 1, column 3'",
    "61 0d0a ff, x, GBK, true, 'byte 0xFF at line 2, column 1'"
  })
  void namesWhatCannotBeWritten(
      String hex, String typed, String charset, boolean raw, String message) throws IOException {
    StoredText file = read(hex, "UTF-8");
    assertThatThrownBy(() -> file.rewritten(typed + file.text(), Charset.forName(charset), false))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            UnwritableException.class, why -> assertThat(why.isUndecodable()).isEqualTo(raw));
  }
}
