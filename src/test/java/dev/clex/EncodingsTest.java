package dev.clex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static String program(String words) {
    return "int main(void) {\r\n  puts(\""
        + words
        + "\"); // "
        + words
        + "\r\n  return 0;\r\n}\r\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkDecidesAndIsNoCharacter(String charset) throws IOException {
    byte[] bytes = ("\uFEFF" + program("总分😀")).getBytes(charset);
    Lexer lexer = Lexer.of(bytes, Options.DEFAULT.withEncoding(Charset.forName("GBK")));
    assertThat(lexer.text()).isEqualTo(program("总分😀"));
    assertThat(lexer.encoding()).isEqualTo(new Encoding(Charset.forName(charset), true, false));
    assertThat(lexer.faults().list()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 求和",
    "GBK, 年",
    "GBK, 请输入学号：",
    "GBK, 链表头结点",
    "GBK, 運算結果\\n",
    "GB18030, 姓名：𠮷",
    "Big5, 計算成績",
    "Big5, 許功蓋",
    "Big5, 請輸入",
    "windows-31j, 合計を表示",
    "windows-31j, テスト",
    "EUC-KR, 합계를 구한다",
    "EUC-KR, 숫자 입력",
    "windows-1252, Größe",
    "windows-1252, déjà trié",
    "windows-1252, 20 °C",
    "windows-1251, сумма чисел",
    "windows-1251, Привет",
    "windows-1250, błąd",
    "windows-1253, άθροισμα των αριθμών",
    "GBK, ；",
    "GBK, “hi”",
    "GBK, ■",
    "GBK, ┏━━━━━━━━━━━━━━━━━━━━┓",
    "GBK, ★☆★☆★☆★☆★☆★☆★☆★☆ 菜单 ★☆★☆★☆★☆★☆★☆★☆★☆",
    "GBK, ═══════════════════ 学生成绩 ═══════════════════",
    "EUC-KR, ┃ 1. 시작 ┃ 2. 종료 ┃",
    "EUC-JP, 合計を表示する",
    "windows-31j, ﾎﾟｰﾄ設定",
    "windows-1252, 3×4",
    "windows-1252, width × height",
    "windows-1252, © 2004",
    "windows-1252, 10 µs",
    "windows-1252, m²",
    "windows-1252, it’s “done”",
    "windows-1252, äöüß",
    "windows-1252, case 'ä': case 'ö': case 'ü': case 'ß':",
    "windows-1252, opção inválida",
    "windows-1254, bir sayı giriniz",
    "windows-1254, öğrenci değişti",
    "windows-1250, počet řádků",
    "windows-1250, első és utolsó",
    "ISO-8859-2, wartość początkowa",
    "KOI8-R, сумма чисел равна",
    "IBM866, сумма чисел равна",
    "IBM437, ╔══════════╦═════╗",
    "windows-1255, סכום של המספרים",
    "UTF-16LE, 求和",
    "UTF-16BE, plain",
    "UTF-32LE, plain"
  })
  void detectsAFewWordsAmongAsciiCode(String charset, String words) throws IOException {
    Lexer lexer = Lexer.of(program(words).getBytes(charset));
    assertThat(lexer.text()).isEqualTo(program(words));
    assertThat(lexer.faults().list())
        .singleElement()
        .asString()
        .contains("note", lexer.encoding().charset().name(), "--encoding");
  }

  @Test
  void macRomanIsACandidateOnlyWhereLinesEndInCr() throws IOException {
    Charset mac = Charset.forName("x-MacRoman");
    String text = program("déjà trié ©");
    String classic = text.replace("\n", "");
    assertThat(Lexer.of(classic.getBytes(mac)).text()).isEqualTo(classic);
    assertThat(Lexer.of(text.getBytes(mac)).encoding().charset()).isNotEqualTo(mac);
    assertThat(Lexer.of(classic.getBytes(ISO_8859_1)).text()).isEqualTo(classic);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, résumé, größe",
    "windows-1252, © Jörg, café",
    "GBK, 计算总分, größe",
    "GBK, 计算总分, 平均",
    "GBK, 链表的长度 */ /* 状态, 长度",
    "windows-31j, 合計の表, 合計",
    "windows-1251, сумма чисел, итог"
  })
  void aMixedFileKeepsItsUtf8NamesAndItsOldComments(String charset, String comment, String name)
      throws IOException {
    String old = "/* " + comment + " */ ";
    String code = "char *" + name + " = \"" + name + "\";\n";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(old.getBytes(charset));
    bytes.writeBytes(code.getBytes(UTF_8));
    Lexer lexer = Lexer.of(bytes.toByteArray());
    assertThat(lexer.text()).isEqualTo(old + code);
    assertThat(lexer.encoding()).isEqualTo(new Encoding(UTF_8, false, true));
    assertThat(lexer.faults().list())
        .singleElement()
        .asString()
        .contains("note", "UTF-8 mixed with " + charset);
  }

  @Test
  void gbkThatIsUtf8ByChanceDoesNotMakeAFileMixed() throws IOException {
    String text = "// 状态\n// 模式\n// 位\n// 学校\n// 系统\n// 返回结果\n";
    assertThat(Lexer.of(text.getBytes("GBK")).text()).isEqualTo(text);
  }

  @Test
  void oneUtf8StringIsFoundAfterManyOldComments() throws IOException {
    StringBuilder old = new StringBuilder();
    for (int i = 0; i < 2000; i++) {
      old.append("// 第").append(i).append("个学生的成绩\n");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(old.toString().getBytes("GBK"));
    bytes.writeBytes("\"完成\"".getBytes(UTF_8));
    assertThat(Lexer.of(bytes.toByteArray()).text()).isEqualTo(old + "\"完成\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/* é é */ a; // é | warning 1:4 bad-encoding",
        "/* é */ \"é\" é | warning 1:4 bad-encoding; error 1:10 bad-encoding",
        "\"é\" /* é */ | error 1:2 bad-encoding",
        "/* é~é */ | warning 1:4 bad-encoding; warning 2:1 bad-encoding"
      })
  void aBadByteInACommentIsOnlyAWarning(String line, String faults) throws IOException {
    String text = line.replace('~', '\n');
    Options stated = Options.DEFAULT.withEncoding(UTF_8);
    assertThat(FaultsTest.summary(Lexer.of(text.getBytes(ISO_8859_1), stated))).isEqualTo(faults);
    byte[] marked = ("\u00EF\u00BB\u00BF" + text).getBytes(ISO_8859_1);
    assertThat(FaultsTest.summary(Lexer.of(marked))).isEqualTo(faults);
  }

  @Test
  void aSecondByteThatLooksLikeABackslashSplicesNothing() throws IOException {
    Charset japanese = Charset.forName("windows-31j");
    Lexer lexer = Lexer.of("// 表\nint".getBytes(japanese), Options.DEFAULT.withEncoding(japanese));
    assertThat(lexer.tokens()).map(Token::toString).containsExactly("2:1 keyword int");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "US-ASCII", "GBK"})
  void bytesThatDoNotFitTheStatedEncodingAreOneFaultALine(String charset) throws IOException {
    byte[] bytes = "a;\nb \u00FF '\u00FF';\n\"\u00C4\";".getBytes(ISO_8859_1);
    Lexer lexer = Lexer.of(bytes, Options.DEFAULT.withEncoding(Charset.forName(charset)));
    assertThat(FaultsTest.summary(lexer))
        .isEqualTo("error 2:3 bad-encoding; error 3:2 bad-encoding");
  }

  @Test
  void oneCutCharacterDoesNotGarbleUtf8() throws IOException {
    byte[] bytes = "// 计算平均成绩并输出\nint a; // 完".getBytes(UTF_8);
    bytes[bytes.length - 1] = '\n';
    Lexer lexer = Lexer.of(bytes);
    assertThat(lexer.text()).startsWith("// 计算平均成绩");
    assertThat(FaultsTest.summary(lexer)).endsWith("warning 2:11 bad-encoding");
  }

  @Test
  void ignoresCtrlZOnlyAtTheVeryEnd() throws IOException {
    assertThat(Lexer.of("a\032".getBytes(UTF_8)).text()).isEqualTo("a");
    assertThat(FaultsTest.summary(Lexer.of("\032a"))).isEqualTo("error 1:1 stray-character");
  }

  @Test
  void anEmptyFileHasNothing() throws IOException {
    assertThat(Lexer.of(new byte[0]).tokens()).isEmpty();
    assertThat(Lexer.of(new byte[0]).faults().list()).isEmpty();
  }

  @Test
  void refusesBinaryFilesButNotOneNul() throws IOException {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatIOException().isThrownBy(() -> Lexer.of(noise)).withMessageContaining("binary");
    assertThatIOException()
        .isThrownBy(() -> Lexer.of(new byte[99]))
        .withMessageContaining("binary");
    assertThat(FaultsTest.summary(Lexer.of("int\0a;".getBytes(UTF_8))))
        .isEqualTo("error 1:4 stray-character");
  }
}
