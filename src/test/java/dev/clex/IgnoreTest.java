package dev.clex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.Outcome;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The comments and the option that silence a fault. */
class IgnoreTest {
  static Stream<Arguments> commentsSilence() {
    return Rows.of(
        """
        09 @ // clex: ignore bad-digit¶08 ⇒ error 1:4 stray-character; error 2:1 bad-digit
        /* clex: ignore bad-digit */ 09¶08 ⇒ error 2:1 bad-digit
        07;¶  // clex: ignore bad-digit¶09¶08 ⇒ error 4:1 bad-digit
        // clex: ignore bad-digit¶¶09 ⇒ error 3:1 bad-digit
        /*¶ * Old code. clex:ignore [bad-digit], multi-char -- it's 09¶ */¶09 'ab' ⇒
        // clex: ignore bad-digit¶// clex: ignore unclosed-string¶09 "a¶08 ⇒ error 4:1 bad-digit
        #define A \\¶ 09 /* clex: ignore bad-digit */ \\¶ 08 ⇒ warning 3:2 bad-digit
        // clex: ignore splice-space¶a \\ ¶b ⇒
        #if A // clex: ignore unclosed-conditional ⇒
        @¶09¶@ /* clex: ignore-file stray-character */ ⇒ error 2:1 bad-digit
        09 "clex: ignore bad-digit" ⇒ error 1:1 bad-digit
        09 // myclex: ignore bad-digit; clex: ignores it ⇒ error 1:1 bad-digit
        09 // clex: ignore bad-digit 旧代码 ⇒

        a; // clex: ignore bad-digits ⇒ warning 1:20 unknown-code
        a; /* clex: ignore-file */ ⇒ warning 1:13 unknown-code
        09 // clex: ignore as it is bad-digit no-such ⇒ warning 1:20 unknown-code; warning 1:39 unknown-code
        a; // clex: ignore later unknown-code ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void commentsSilence(String text, String expected) {
    for (Engine engine : Engine.values()) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        Lexer lexer = Lexer.of(text.replace("\n", lineEnd), Options.DEFAULT.withEngine(engine));
        assertThat(FaultsTest.summary(lexer)).isEqualTo(expected);
      }
    }
  }

  @Test
  void notesAreSilencedToo() throws IOException {
    assertThat(Lexer.of("/* clex: ignore-file not-c */\n.macro m\n@").named("a.h").faults().list())
        .isEmpty();
    byte[] gbk = "// 学生成绩管理系统 clex: ignore-file guessed-encoding".getBytes(Charset.forName("GBK"));
    assertThat(Lexer.of(gbk, Options.DEFAULT).faults().list()).isEmpty();
  }

  @Test
  void anIgnoredFaultIsNeitherCountedNorKept() {
    Options options =
        Options.DEFAULT
            .withIgnored(Set.of(FaultCode.BAD_DIGIT))
            .withMaxFaults(1)
            .withAllWarnings(true)
            .withWarnings(FaultCode.BAD_DIGIT, Options.Warnings.AS_ERRORS);
    Faults faults = Lexer.of("09 08 @", options).faults();
    assertThat(faults.list())
        .singleElement()
        .returns(FaultCode.STRAY_CHARACTER, fault -> fault.code());
    assertThat(List.of(faults.errors(), faults.warnings(), faults.omitted()))
        .containsExactly(1, 0, 0);
    assertThat(options.ignored()).containsExactly(FaultCode.BAD_DIGIT);
  }

  @Test
  void theOptionTakesListsAndRefusesAMistypedCode() {
    Outcome run =
        Outcome.piped(
            "09 @ ''",
            "check",
            "--ignore",
            "bad-digit,empty-char",
            "--ignore=stray-character",
            "-");
    assertThat(run.status()).isZero();
    Outcome refused = Outcome.piped("", "check", "--ignore", "bad-digits", "-");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("did you mean bad-digit?");
  }

  @Test
  void fixLeavesWhatIsSilenced(@TempDir Path folder) throws IOException {
    String text = "int a = 1； // clex: ignore stray-character\nint b = 2；\n";
    Path file = Files.writeString(folder.resolve("a.c"), text, UTF_8);
    Outcome.piped("", "fix", "--ignore", "stray-character", file);
    assertThat(file).usingCharset(UTF_8).hasContent(text);
    Outcome.piped("", "fix", file);
    assertThat(file).usingCharset(UTF_8).hasContent(text.replace("2；", "2;"));
  }
}
