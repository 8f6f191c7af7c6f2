package dev.clex.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixTest {
  private static final String COMMENT = "// 计算链表的长度，并且返回结果";
  private static final String TYPED =
      COMMENT + "\r\nint\u3000n＝0；\rputs（“你好，世界”）；\n\n\n\n\n\n\n\n\nn＊＝2；";
  private static final String MEANT =
      COMMENT + "\r\nint n=0;\rputs(\"你好，世界\");\n\n\n\n\n\n\n\n\nn*=2;";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void fixesThenReportsAsCheckDoes() throws IOException {
    Path file = file("a.c", "f（078）；\n");
    assertThat(Outcome.of("check", "--max-faults", 1, file).err())
        .endsWith(file + ": note: 'clex fix' can fix 3 faults\n");
    Outcome run = Outcome.of("fix", "--max-faults", 1, file);
    assertThat(file).hasContent("f(078);\n");
    Outcome check = Outcome.of("check", file);
    assertThat(check.err()).contains("1:3: error").doesNotContain("clex fix");
    assertThat(run).isEqualTo(new Outcome(1, "", file + ": fixed 3 faults\n" + check.err()));
  }

  @Test
  void countsATreeAndWritesNoCleanFile() throws IOException {
    Path a = file("a.c", "a；");
    Path b = file("b.h", "f（b）");
    List<Path> left = List.of(file("c.c", "c; // ；"), file("d.h", "namespace d {\n；"));
    for (Path path : left) {
      Files.setLastModifiedTime(path, FileTime.fromMillis(0));
    }
    assertThat(Outcome.of("fix", "-Wno-not-c", folder))
        .isEqualTo(
            new Outcome(
                0,
                "",
                a + ": fixed 1 fault\n" + b + ": fixed 2 faults\nfixed 3 faults in 2 files\n"));
    for (Path path : left) {
      assertThat(Files.getLastModifiedTime(path).toMillis()).isZero();
    }
    assertThat(Outcome.of("fix", a)).isEqualTo(new Outcome(0, "", "fixed 0 faults\n"));
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "GBK, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-32LE, true"
  })
  void keepsEveryOtherByte(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String tail = "\u001A\r\n";
    Path file = Files.writeString(folder.resolve("a.c"), mark + "a\\\nb；" + TYPED + tail, charset);
    assertThat(Outcome.of("fix", file).status()).isZero();
    assertThat(file).hasBinaryContent((mark + "a\\\nb;" + MEANT + tail).getBytes(charset));
  }

  @Test
  void keepsBothEncodingsOfAMixedFileAndUndecodableBytes() throws IOException {
    String comment = new String((COMMENT + "\n").getBytes("GBK"), ISO_8859_1);
    String typed = new String("puts(“链表的长度是多少”)；\n".getBytes(UTF_8), ISO_8859_1);
    String meant = new String("puts(\"链表的长度是多少\");\n".getBytes(UTF_8), ISO_8859_1);
    for (String encoding : List.of("--std=gnu23", "--encoding=UTF-8")) {
      Path file = Files.writeString(folder.resolve("a.c"), comment + typed, ISO_8859_1);
      assertThat(Outcome.of("fix", encoding, file).status()).isZero();
      assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(comment + meant);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"int a，b;|int a,b;", "int a【2】;|int a[2];", "f（a);|f(a);"})
  void oneMarkIsEnoughToTellGbk(String typed, String meant) throws IOException {
    Path file = Files.write(folder.resolve("a.c"), typed.getBytes("GBK"));
    assertThat(Outcome.of("fix", file).status()).isZero();
    assertThat(file).content(UTF_8).isEqualTo(meant);
  }

  @Test
  void refusesADoubtfulEncodingUntilItIsNamed() throws IOException {
    byte[] bytes = {'a', (byte) 0xA0, ';', '/', '/', (byte) 0xE8};
    Path file = Files.write(folder.resolve("a.c"), bytes);
    assertThat(Outcome.of("check", file).err()).contains("can fix 1 fault, if --encoding");
    Outcome run = Outcome.of("fix", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("not fixed", "doubtful guess", "[stray-character]");
    assertThat(file).hasBinaryContent(bytes);
    assertThat(Outcome.of("fix", "--encoding", "windows-1252", file).status()).isZero();
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("a ;//è");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, GBK, int 计算 = 1;",
    "UTF-8, windows-1252, int città = 1;",
    "GBK, windows-1252, int a ∽ b; // 计算链表的长度，并且返回结果",
    "windows-31j, windows-1252, f(a＜b); // 画面に出す言葉の一覧です"
  })
  void writesNoFileInAnotherEncodingThanTheStatedOne(Charset real, String stated, String text)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.c"), text, real);
    Outcome.of("fix", "--encoding", stated, file);
    assertThat(file).hasBinaryContent(text.getBytes(real));
  }

  @Test
  void saysWhichEncodingTheBytesSpeakFor() throws IOException {
    Path file = file("a.c", "int città = 1;");
    Outcome run = Outcome.of("fix", "--encoding", "windows-1252", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("not fixed: its bytes look like UTF-8, not windows-1252");
    Files.writeString(file, TYPED, Charset.forName("GBK"));
    assertThat(Outcome.of("fix", "--encoding", "GB18030", file).status()).isZero();
    assertThat(file).hasBinaryContent(MEANT.getBytes("GBK"));
  }

  @Test
  void doubtAboutAFewBytesAmongUtf8StopsOnlyTheFixOfThose() throws IOException {
    String typed = new String("/* 计算最大公约数 */ int a，b；\n".getBytes(UTF_8), ISO_8859_1);
    String meant = new String("/* 计算最大公约数 */ int a,b;\n".getBytes(UTF_8), ISO_8859_1);
    for (String broken : List.of("/* \u00FF */", "// \u0080\u0081", "/* \u00E4\u00B8 */")) {
      Path file = Files.writeString(folder.resolve("a.c"), typed + broken, ISO_8859_1);
      assertThat(Outcome.of("check", file).err()).contains("can fix 2 faults\n");
      assertThat(Outcome.of("fix", file).status()).isZero();
      assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(meant + broken);
    }
    Path file = Files.writeString(folder.resolve("a.c"), typed + "a\u00A0;//\u00E8", ISO_8859_1);
    assertThat(Outcome.of("fix", file).err()).contains("UTF-8 mixed with", "doubtful guess");
    assertThat(Files.readString(file, ISO_8859_1)).startsWith(typed);
  }

  @Test
  void standardInputGoesToStandardOutput() {
    assertThat(Outcome.piped("\uFEFFa；\r\n", "fix", "-"))
        .isEqualTo(new Outcome(0, "\uFEFFa;\r\n", "<stdin>: fixed 1 fault\n"));
    assertThat(Outcome.piped("a\\\nb\u001A", "fix", "-").out()).isEqualTo("a\\\nb\u001A");
    assertThat(Outcome.onTerminal("a；//\033c", "fix", "-").out()).isEqualTo("a;//<U+001B>c\n");
  }

  @Test
  void anOutputFileTakesTheTextAndTheInputStays() throws IOException {
    Path file = file("a.c", "a；");
    Path out = folder.resolve("out.txt");
    assertThat(Outcome.of("fix", "-o", out, file).status()).isZero();
    assertThat(Outcome.of("fix", "-o", out, folder).err()).contains("one file");
    assertThat(file).content(UTF_8).isEqualTo("a；");
    assertThat(out).hasContent("a;");
  }

  @Test
  void scriptsLearnWhichFixesAreSafe() throws IOException {
    Path file = file("a.c", "a = 078；");
    assertThat(Outcome.of("check", "--format", "json", file).err())
        .containsSubsequence(
            "\"replacement\":\"\",\"safe\":false", "\"replacement\":\";\",\"safe\":true");
    assertThat(Outcome.of("check", "--format", "sarif", file).err())
        .containsSubsequence("{\"safe\":false}", "{\"safe\":true}");
    Outcome run = Outcome.of("fix", "--format", "json", file);
    assertThat(run)
        .isEqualTo(
            new Outcome(
                1,
                "fixed 1 fault in 1 file\n",
                Outcome.of("check", "--format", "json", file).err()));
  }

  @Test
  void aDiffShowsTheLinesAroundEachFix() {
    String text = "1\n2\n3\n4\na；\nb；\n7\n8\n9\n10\n11\n12\n13\nc\u200B;";
    assertThat(Outcome.piped(text, "fix", "--diff", "-").out())
        .startsWith(
            "--- <stdin>\n+++ <stdin>\n@@ -2,8 +2,8 @@\n 2\n 3\n 4\n-a；\n-b；\n+a;\n+b;\n 7\n 8\n 9\n@@ -11,4 +11,4 @@\n")
        .endsWith("+c;\n\\ No newline at end of file\n");
    assertThat(Outcome.onTerminal(text, "fix", "--diff", "-").out()).contains("-c<U+200B>;");
    assertThat(Outcome.piped("a;", "fix", "--diff", "-"))
        .isEqualTo(new Outcome(0, "", "would fix 0 faults\n"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void patchAppliesTheDiff() throws IOException, InterruptedException {
    assumeTrue(Outcome.shell(folder, "command -v patch").status() == 0, "needs patch");
    Map<String, String> files =
        Map.of("my work.c", "GBK", "a\t\"b\".c", "UTF-8", "wide.c", "UTF-16");
    Path tree = Files.createDirectory(folder.resolve("tree"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.write(tree.resolve(file.getKey()), TYPED.getBytes(file.getValue()));
    }
    Path dos = file("tree/dos.c", "a；\r\nb\r\n");
    Path empty = file("tree/last.c", "a\n\u200B");
    assertThat(Outcome.of("fix", "--diff", "-o", folder.resolve("fixes"), tree).status())
        .isEqualTo(1);
    assertThat(Files.readString(dos)).isEqualTo("a；\r\nb\r\n");
    Outcome patch = Outcome.shell(tree, "patch < ../fixes");
    assertThat(patch.status()).as("%s", patch).isZero();
    for (Map.Entry<String, String> file : files.entrySet()) {
      assertThat(tree.resolve(file.getKey())).hasBinaryContent(MEANT.getBytes(file.getValue()));
    }
    assertThat(Files.readString(dos) + Files.readString(empty)).isEqualTo("a;\r\nb\r\na\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keepsLinksAndPermissions() throws IOException {
    Path real = file("real.txt", "a；");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-----"));
    Path soft = Files.createSymbolicLink(folder.resolve("soft.c"), real.getFileName());
    Path hard = Files.createLink(folder.resolve("hard.c"), file("twin.c", "b；"));
    assertThat(Outcome.of("fix", "-j4", folder).err()).endsWith("fixed 2 faults in 2 files\n");
    assertThat(soft).isSymbolicLink().hasContent("a;");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-----");
    assertThat(Files.isSameFile(hard, folder.resolve("twin.c"))).isTrue();
    assertThat(hard).hasContent("b;");
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void leavesAReadOnlyFileAndGoesOn() throws IOException {
    Path locked = file("a.c", "a；");
    Path open = file("b.c", "b；");
    assertThat(locked.toFile().setReadOnly()).isTrue();
    Outcome run = Outcome.of("fix", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a.c: not fixed: the file is read-only", "a.c:1:2: error");
    assertThat(locked).content(UTF_8).isEqualTo("a；");
    assertThat(open).hasContent("b;");
  }
}
