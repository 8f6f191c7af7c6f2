package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.guess.CodePage;
import dev.clex.core.encoding.guess.EncodingChooser;
import dev.clex.core.encoding.guess.FolderVotes;
import dev.clex.core.fix.SafeFixes;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes that old encodings and old editors leave in a file. */
class LegacyBytesTest {
  private static final Charset GBK = Charset.forName("GBK");
  private static final Options JAPANESE =
      Options.DEFAULT.withEncoding(Charset.forName("windows-31j"));

  private static Lexer lexer(String text, Options options) throws IOException {
    return Lexer.of(text.getBytes(options.encoding().orElseThrow()), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "windows-31j | f(\"可能\\\", x); | 1:1 f 1:2 ( 1:3 \"可能\" 1:8 , 1:10 x 1:11 ) 1:12 ;",
        "windows-31j | \"予\\定\" \"表\\\\n\" | 1:1 \"予定\" 1:7 \"表\\n\"",
        "Big5 | \"成功\\\",\"成功\\\" | 1:1 \"成功\" 1:6 , 1:7 \"成功\"",
        "windows-31j | \"表\\n\" \"表\\\"a\\\"\" /* 表\\ */ | 1:1 \"表\\n\" 1:7 \"表\\\"a\\\"\""
      })
  void aDoubledSecondByteIsNoEscape(Charset charset, String text, String tokens)
      throws IOException {
    for (Engine engine : Engine.values()) {
      Options options = Options.DEFAULT.withEncoding(charset).withEngine(engine);
      for (Lexer lexer : List.of(lexer(text, options), Lexer.of(text, options))) {
        assertThat(String.join(" ", lexer.tokens().stream().map(LegacyBytesTest::placed).toList()))
            .isEqualTo(tokens);
        assertThat(lexer.faults().list()).isEmpty();
        assertThat(lexer.text()).isEqualTo(text);
      }
    }
  }

  private static String placed(Token token) {
    return token.start() + " " + token.text();
  }

  @Test
  void otherBackslashesAreStillFaults() throws IOException {
    assertThat(Lexer.of("\"可能\\\"").faults().errors()).isEqualTo(1);
    assertThat(lexer("\"可能\\\";\n\"日本\\\";", JAPANESE).faults().list())
        .singleElement()
        .asString()
        .startsWith("2:1: error");
  }

  @Test
  void aFixKeepsTheDoubledByte() {
    String text = "f（\"可能\\\"，\"a，b\"）；";
    assertThat(TextEdit.apply(text, SafeFixes.of(text, JAPANESE).edits()))
        .isEqualTo("f(\"可能\\\",\"a，b\");");
  }

  @Test
  void allWarningsTellOfACommentThatTakesTheNextLine() throws IOException {
    String text = "// 表\r\nint a;\n// 表 \nint b;\n// 表\n\n// 表\n// 表。\nint c; // 本\nint d; // 表";
    assertThat(lexer(text, JAPANESE).faults().list()).isEmpty();
    assertThat(Lexer.of(text, Options.DEFAULT.withAllWarnings(true)).faults().list()).isEmpty();
    assertThat(lexer(text, JAPANESE.withAllWarnings(true)).faults().list())
        .map(fault -> fault.start() + " " + fault.severity() + " " + fault.code())
        .containsExactly("1:4 warning trail-backslash", "3:4 warning trail-backslash");
  }

  @Test
  void codePage936HasAEuroSign() throws IOException {
    String text = "// 计算平均成绩并输出，单位是欧元 纮\nchar *s = \"€ 5\"；\n";
    byte[] bytes = text.getBytes("x-mswin-936");
    assertThat(new String(bytes, ISO_8859_1)).contains("\"\u0080 5");
    for (Options options : List.of(Options.DEFAULT, Options.DEFAULT.withEncoding(GBK))) {
      Lexer lexer = Lexer.of(bytes, options);
      assertThat(lexer.text()).isEqualTo(text);
      assertThat(lexer.encoding().charset()).isEqualTo(GBK);
      assertThat(lexer.faults().list()).map(Fault::code).doesNotContain(FaultCode.BAD_ENCODING);
    }
    String edited = text.replace("€ 5", "€ 6");
    assertThat(StoredText.read(bytes, GBK).rewritten(edited, GBK, false).bytes())
        .isEqualTo(edited.getBytes("x-mswin-936"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"完", "完成", "返回结果", "结束。", "好😀"})
  void utf8ThatIsCutInsideACharacterStaysUtf8InAnyLocale(String words) throws IOException {
    String whole = new String(("// 计算平均成绩并输出\nint a; /* " + words).getBytes(UTF_8), ISO_8859_1);
    FolderVotes gbkFolder = new FolderVotes();
    gbkFolder.add(new EncodingChooser(InputBytes.of("// 输入学生的成绩并计算平均分".getBytes(GBK))));
    for (int lost = 1; lost <= Math.min(2, words.length()); lost++) {
      for (String rest : List.of("", "\n*/", " */")) {
        byte[] cut = (whole.substring(0, whole.length() - lost) + rest).getBytes(ISO_8859_1);
        assertThat(new EncodingChooser(InputBytes.of(cut)).choose(gbkFolder, GBK).page())
            .as("%d lost, then %s", lost, rest)
            .isEqualTo(CodePage.UTF_8);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* ──┬──────┐\n 1│Add │\n 2│Edit │\n 3│List │\n 4│Sort │\n 5│Help │\n 6│Quit │ */",
        "// ╔════════╗\n// ║Name║Size║\n// ║Total║Free║\n// ╚════════╝",
        "// ┌─┤Main├──┐\n// │File│Edit│View│\n// └─────┘",
        "// │Load │\n// │Store │\n// │Jump │\n// │Call │\n// │Return │\n// │Halt │"
      })
  void framesOfCodePage437MayTouchWords(String text) throws IOException {
    assertThat(Lexer.of(text.getBytes("IBM437")).text()).isEqualTo(text);
  }
}
