package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Engine;
import dev.clex.classroom.grading.FakeLexer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GradeIT {
  @TempDir Path folder;

  /**
   * Each engine is one student of a class, whose folder holds the arguments that choose it. The two
   * topics that take a process for each case are left to GraderTest.
   */
  @Test
  void eachOfOurEnginesGets100() throws Exception {
    // An archive of the loaded classes shortens each of some 150 starts of Java.
    Path archive = folder.resolve("classes.jsa");
    new ProcessBuilder(
            Outcome.JAVA,
            Outcome.QUICK,
            "-XX:+UseSerialGC",
            "-XX:ArchiveClassesAtExit=" + archive,
            "-jar",
            Outcome.JAR,
            "--engine",
            "table",
            "--format",
            "{line} {name} {text}",
            Files.writeString(folder.resolve("a.c"), "int a = 1;\n").toString())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    for (Engine engine : Engine.values()) {
      Files.writeString(
          Files.createDirectory(folder.resolve(engine.toString())).resolve("arguments"),
          "-jar \"%s\" --engine %s --format \"{line}:{column} {name} {text}\""
              .formatted(Outcome.JAR.replace('\\', '/'), engine));
    }
    Outcome run =
        Outcome.of(
            "grade",
            "--class",
            folder,
            "-j3",
            "--topics=-errors,-end-of-file",
            "--",
            Outcome.JAVA,
            Outcome.QUICK,
            "-XX:+UseSerialGC",
            "-XX:SharedArchiveFile=" + archive,
            "-Xlog:disable",
            "@arguments",
            "{}");
    assertThat(run.out()).endsWith("3 of 3 lexers right\n");
    assertThat(run.status()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptEndsTheLexerAndRemovesTheScratchFolder() throws Exception {
    Path pid = folder.resolve("pid");
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    List<String> words =
        new ArrayList<>(
            List.of(
                Outcome.JAVA, Outcome.QUICK, "-Djava.io.tmpdir=" + temporary, "-jar", Outcome.JAR));
    words.addAll(List.of("grade", "--language", "tiny", "--"));
    words.addAll(FakeLexer.command("parent", pid.toString()));
    Process clex = new ProcessBuilder(words).start();
    for (int i = 0; i < 600 && !Files.exists(pid); i++) {
      TimeUnit.MILLISECONDS.sleep(50);
    }
    List<ProcessHandle> started = clex.descendants().toList();
    clex.destroy();
    assertThat(clex.waitFor(30, TimeUnit.SECONDS)).isTrue();
    for (int i = 0;
        i < 100 && started.stream().anyMatch(one -> one.info().command().isPresent());
        i++) {
      TimeUnit.MILLISECONDS.sleep(50);
    }
    assertThat(started).hasSize(2).noneMatch(one -> one.info().command().isPresent());
    assertThat(temporary).isEmptyDirectory();
  }
}
