package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code clex fix} as a process, beside git and under a signal. */
@EnabledOnOs(OS.LINUX)
class FixIT {
  @TempDir Path folder;

  @Test
  void gitAppliesTheDiffOfTheWorkingFolder() throws IOException, InterruptedException {
    assumeTrue(Outcome.shell(folder, "command -v git").status() == 0, "needs git");
    Files.writeString(folder.resolve("a.c"), "int a；\n");
    Outcome run =
        Outcome.shell(folder, "git init -q; clex fix --diff . > d; git apply -p0 d; cat a.c");
    assertThat(run.out()).isEqualTo("int a;\n");
  }

  @Test
  void aSignalLeavesWholeFilesAndNoComplaint() throws IOException, InterruptedException {
    Path tree = Files.createDirectory(folder.resolve("tree"));
    int files = 1000;
    for (int i = 0; i < files; i++) {
      Files.writeString(tree.resolve(i + ".c"), "int a；\n");
    }
    Path log = folder.resolve("log");
    for (int round = 0; round < 3; round++) {
      Process fix =
          new ProcessBuilder(
                  Outcome.JAVA, Outcome.QUICK, "-jar", Outcome.JAR, "fix", tree.toString())
              .redirectError(log.toFile())
              .start();
      while (fix.isAlive() && Files.size(log) == 0) {
        Thread.sleep(2);
      }
      fix.destroy();
      fix.waitFor();
      assertThat(Files.readAllLines(log))
          .isNotEmpty()
          .allMatch(line -> line.matches("(.*: )?fixed .*"));
      assertThat(tree.toFile().list()).hasSize(files);
    }
    for (int i = 0; i < files; i++) {
      assertThat(Files.readString(tree.resolve(i + ".c"))).isIn("int a；\n", "int a;\n");
    }
  }
}
