package dev.clex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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
    assertThat(Run.of("--format", "tsv", folder).out().lines())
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
      Run alone = Run.of(command, "-j", 1, folder);
      assertThat(alone.err().lines().filter(line -> line.contains(": error: "))).hasSize(29 * 9);
      assertThat(Run.of(command, "-j", 8, folder)).isEqualTo(alone);
    }
  }

  @Test
  void oneUnreadableFileDoesNotStopTheOthers() throws IOException {
    Path binary = Files.write(folder.resolve("binary.c"), new byte[64]);
    Run run = Run.of("--format", "lex", "missing.c", binary, write("good.c", "kept"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).containsSubsequence("good.c <==", "kept");
    assertThat(run.err()).hasLineCount(2).contains("no such file", "binary");
  }

  @Test
  void theOutputNeverReplacesAnInput() throws IOException {
    Path source = write("src/a.c", "int a;");
    Path alias = folder.resolve("src/../src/a.c");
    for (Path input : List.of(source, source.getParent())) {
      assertThat(Run.of("-o", alias, input).err()).contains("will not overwrite");
    }
    assertThat(Run.of("compare", "-o", alias, "--listing", source, "-").err())
        .contains("will not overwrite");
    assertThat(source).hasContent("int a;");
  }

  @Test
  void theOutputIsReplacedOnlyByAResult() throws IOException {
    Path output = write("out.txt", "good");
    assertThat(Run.of("-o", output, "missing.c").status()).isEqualTo(2);
    assertThat(Run.of("-o", output, "--format", "nope", "-").status()).isEqualTo(2);
    assertThat(output).hasContent("good");
    assertThat(Run.piped("@", "check", "-o", output, "-").status()).isEqualTo(1);
    assertThat(output).content().contains("stray '@'");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void theProgressBarLeavesItsLineEmpty() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Progress progress = new Progress(new Sink("terminal", screen, UTF_8, true), List.of(), this);
    progress.advance(1);
    assertThat(progress.draw(2)).isTrue();
    progress.stop();
    assertThat(progress.draw(2)).isFalse();
    assertThat(screen.toString(UTF_8)).matches("\r\\[#{15}\\.{15}] 1/2 files\r {42}\r");
  }
}
