package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Rows;
import dev.clex.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderGivesItsSourcesSortedAndFollowsNoLinkToAFolder() throws IOException {
    for (String name : List.of("b.H", "a/z.c", "a.c", "a-b/x y.C", "notes.txt", "d.c/e.h")) {
      write(name, "x");
    }
    Files.createSymbolicLink(folder.resolve("a/loop"), folder);
    Files.createSymbolicLink(folder.resolve("link.c"), folder.resolve("a.c"));
    assertThat(Outcome.of("--format", "tsv", folder).out().lines())
        .map(line -> line.substring(folder.toString().length() + 1, line.indexOf('\t')))
        .containsExactly("a-b/x y.C", "a.c", "a/z.c", "b.H", "d.c/e.h", "link.c");
  }

  @Test
  void manyJobsGiveTheOutputOfOne() throws IOException {
    for (int i = 0; i < 200; i++) {
      write(
          i + ".c",
          i % 7 == 0 ? Samples.mistakes() : Samples.hello().repeat(i % 50 == 1 ? 400 : 1));
    }
    for (String command : List.of("tokens", "check", "symbols")) {
      Outcome alone = Outcome.of(command, "-j", 1, folder);
      assertThat(alone.err().lines().filter(line -> line.contains(": error: "))).hasSize(29 * 9);
      assertThat(Outcome.of(command, "-j", 8, folder)).isEqualTo(alone);
    }
  }

  @Test
  void oneUnreadableFileDoesNotStopTheOthers() throws IOException {
    Path binary = Files.write(folder.resolve("binary.c"), new byte[64]);
    Outcome run = Outcome.of("--format", "lex", "missing.c", binary, write("good.c", "kept"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).containsSubsequence("good.c <==", "kept");
    assertThat(run.err()).hasLineCount(2).contains("no such file", "binary");
  }

  @Test
  void theOutputNeverReplacesAnInput() throws IOException {
    Path source = write("src/a.c", "int a;");
    Path alias = folder.resolve("src/../src/a.c");
    for (Path input : List.of(source, source.getParent())) {
      assertThat(Outcome.of("-o", alias, input).err()).contains("will not overwrite");
    }
    assertThat(Outcome.of("compare", "-o", alias, "--listing", source, "-").err())
        .contains("will not overwrite");
    assertThat(source).hasContent("int a;");
  }

  @Test
  void theOutputIsReplacedOnlyByAResult() throws IOException {
    Path output = write("out.txt", "good");
    assertThat(Outcome.of("-o", output, "missing.c").status()).isEqualTo(2);
    assertThat(Outcome.of("-o", output, "--format", "nope", "-").status()).isEqualTo(2);
    assertThat(output).hasContent("good");
    assertThat(Outcome.piped("@", "check", "-o", output, "-").status()).isEqualTo(1);
    assertThat(output).content().contains("stray '@'");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void aReportInAFileDoesNotHideAnUnreadableInput() throws IOException {
    Path report = write("report", "old");
    Outcome run = Outcome.of("check", "--format", "sarif", "-o", report, "missing.c");
    assertThat(run).isEqualTo(new Outcome(2, "", "clex: missing.c: no such file or folder\n"));
    assertThat(report).hasContent("old");
    run = Outcome.of("check", "--format", "sarif", "-o", report, "missing.c", write("a.c", ""));
    assertThat(run.err()).contains("missing.c");
    assertThat(report).content().contains("\"ruleId\":\"unreadable\"");
  }

  @Test
  void aComparisonThatLacksAnInputIsNotOk() throws IOException {
    Path report = write("report", "old");
    Path source = write("a.c", "a");
    assertThat(Outcome.of("compare", "-o", report, "--listing", "missing.txt", source).status())
        .isEqualTo(2);
    assertThat(report).hasContent("old");
    assertThat(Outcome.of("compare", "--format", "json", source, "missing.c").out())
        .startsWith("{\"ok\":false,");
  }

  /** Each file has one fault that only a part of the filter, or of the options, can bring out. */
  @Test
  void aFolderGetsTheFaultsOfItsFiles() throws IOException {
    write("dollar.c", "int a$b;");
    write("large.c", "long n = 0x1'0000'0000'0000'0000;");
    write("larger.c", "long n = 0x0000000000000001'0000000000000000;");
    Files.write(folder.resolve("latin.c"), "/* größe */".getBytes(StandardCharsets.ISO_8859_1));
    for (String command : List.of("check", "tokens", "symbols")) {
      assertThat(Outcome.of(command, "--std", "c23", "--encoding", "UTF-8", folder).err())
          .containsSubsequence(
              "dollar.c:1:6", "large.c:1:10", "larger.c:1:10", "latin.c:1:6", "[bad-encoding]");
    }
    assertThat(Outcome.of("check", folder).err()).contains("[guessed-encoding]");
  }

  static Stream<Arguments> excludes() {
    return Rows.of(
        """
        none ⇒ a.c gen/b.c lib/gen/c.h lib/x.c lib/x_test.c
        gen ⇒ a.c lib/x.c lib/x_test.c
        /gen ⇒ a.c lib/gen/c.h lib/x.c lib/x_test.c
        lib/gen/ *_test.c ⇒ a.c gen/b.c lib/x.c
        a.c/ lib/*.c ⇒ a.c gen/b.c lib/gen/c.h
        **/gen/*.[ch] ⇒ a.c lib/x.c lib/x_test.c
        lib/** ⇒ a.c gen/b.c
        ?.c !x.c ⇒ lib/gen/c.h lib/x.c lib/x_test.c
        * ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  @DisabledOnOs(OS.WINDOWS)
  void excludes(String patterns, String left) throws IOException {
    String names = "a.c gen/b.c lib/gen/c.h lib/x.c lib/x_test.c .git/h.c .svn/s.c .hg/g.c ._a.c";
    for (String name : names.split(" ", -1)) {
      write(name, "x");
    }
    Files.createSymbolicLink(folder.resolve(".#a.c"), Path.of("an editor's lock"));
    List<Object> words = new ArrayList<>(List.of("--format", "tsv", folder));
    Stream.of(patterns.split(" ")).forEach(pattern -> words.add("--exclude=" + pattern));
    Outcome run = Outcome.of(words.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().replace(folder + "/", "").replaceAll("\t.*\n", " ").strip())
        .isEqualTo(left);
  }

  @Test
  void aPatternExcludesOnlyWhatItNames() {
    String file = "../" + Path.of("").toAbsolutePath().getFileName() + "/examples/mistakes.c";
    for (String pattern : List.of("", "/", ".", ".*")) {
      assertThat(Outcome.of("check", "--exclude=" + pattern, file).status()).isEqualTo(1);
    }
    for (Object pattern : List.of(Path.of("examples").toAbsolutePath(), "[[:lower:]]istakes.c")) {
      assertThat(Outcome.of("check", "--exclude=" + pattern, "examples/mistakes.c").status())
          .isZero();
    }
  }

  @Test
  void aListNamesFilesAsPeopleSaveIt() throws IOException {
    String[] names = {
      write("one a.c", "a") + "", write("old/b.c", "b") + "", write("c.inc", "c") + ""
    };
    for (String end : List.of("\n", "\r\n", "\0")) {
      for (String charset : List.of("UTF-8", "UTF-16")) {
        Path list = folder.resolve("list");
        Files.write(list, (String.join(end, names) + end).getBytes(charset));
        assertThat(Outcome.of("symbols", "--files-from", list, "--exclude", "old").out().lines())
            .map(line -> line.substring(0, line.indexOf(' ')))
            .containsExactly("name", "a", "c");
      }
    }
  }
}
