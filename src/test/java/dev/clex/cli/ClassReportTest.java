package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder of listings, each in its own layout and encoding. */
class ClassReportTest {
  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void handIn() throws IOException {
    source = Files.writeString(folder.resolve("test.c"), "int a; a = a >= 1;");
    String right =
        "(关键字,int)\r\n(标识符,a)\r\n(界符,;)\r\n(标识符,a)\r\n(运算符,=)\r\n(标识符,a)\r\n(运算符,>=)\r\n(常数,1)\r\n(界符,;)\r\n";
    Files.writeString(folder.resolve("s1.txt"), right, Charset.forName("GBK"));
    Files.writeString(folder.resolve("s2.txt"), "to be handed in later\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("s3")).resolve("=out.txt"),
        right.replace(">=", ">)\r\n(运算符,="),
        StandardCharsets.UTF_16);
    Files.writeString(folder.resolve(".DS_Store"), "x");
  }

  private Outcome report(String format) {
    return Outcome.of("compare", "--format", format, "--listing", folder, source);
  }

  @Test
  void anUnreadableListingStopsNoOther() {
    Outcome run = report("text");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("s2.txt: no layout");
    assertThat(
            run.out()
                .replace(folder + File.separator, "")
                .replace('\\', '/')
                .lines()
                .map(line -> line.replaceAll(" +", " ").strip()))
        .containsExactly(
            "listing result score agree mistakes first mistake",
            "s1.txt right 100 9/9 0",
            "s2.txt unread - - - no layout puts the source's tokens on lines 1 to 1",
            "s3/=out.txt wrong 88 8/9 1 1:14: '>=' is split: expected one token (a punctuator), got '>' '=' [split]",
            "",
            "1 of 3 listings right");
  }

  @Test
  void aSpreadsheetGetsARowForEach() {
    List<String> rows = report("csv").out().lines().toList();
    assertThat(rows).hasSize(4);
    assertThat(rows.get(0))
        .startsWith("\uFEFFlisting,result,tokens,agreeing,mistakes,line,column,kind");
    assertThat(rows.get(1)).endsWith("s1.txt,right,9,9,0,,,,,\"({name},{text})\",,100");
    assertThat(rows.get(3)).contains(",wrong,9,8,1,1,14,split,");
  }

  @Test
  void aListingThatIsNotSureHasStatusTwoInEveryFormat() throws IOException {
    Files.writeString(
        folder.resolve("s2.txt"), "ID int\nID a\nID ;\nID a\nID =\nID a\nID >=\nID 1\nID ;\n");
    assertThat(report("text").out())
        .containsSubsequence("s2.txt", "unsure", "--layout", "1 of 3 listings right, 1 not sure");
    assertThat(report("csv").out()).contains("s2.txt,unsure,");
    assertThat(report("json").out()).contains("\"ok\":false,\"result\":\"unsure\"");
    Path saved = folder.resolve(".marks.csv");
    assertThat(Outcome.of("compare", "-o", saved, "--listing", folder, source).status())
        .isEqualTo(2);
    assertThat(saved).isNotEmptyFile();
  }

  @Test
  void anAnswerInTheFolderIsNoSubmissionAndIsNeverOverwritten() {
    Path answer = folder.resolve("s1.txt");
    Outcome run = Outcome.of("compare", "--expected", answer, "--listing", folder, source);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence("s2.txt", "wrong", "[split]", "0 of 2")
        .doesNotContain("s1.txt");
    assertThat(
            Outcome.of(
                    "compare",
                    "-o",
                    answer,
                    "--expected",
                    answer,
                    "--listing",
                    folder.resolve("s2.txt"),
                    source)
                .err())
        .contains("will not overwrite");
    assertThat(Outcome.of("compare", "--expected", answer, source).err())
        .contains("needs --listing");
    assertThat(Outcome.of("compare", "--expected", "none.txt", "--listing", folder, source).err())
        .contains("none.txt: no such file");
  }

  @Test
  void aBinaryListingIsNotCalledSource() throws IOException {
    Files.write(
        folder.resolve("s2.txt"), new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 3, 4, 5});
    assertThat(report("text").err()).contains("binary").doesNotContain("C source");
  }

  @Test
  void aScriptGetsAnObjectForEach() throws IOException {
    assertThat(report("json").out())
        .containsSubsequence("\"ok\":false", "\"agreeing\":9", "\"error\":", "\"kind\":\"split\"");
    Files.delete(folder.resolve("s2.txt"));
    assertThat(report("json").status()).isEqualTo(1);
  }
}
