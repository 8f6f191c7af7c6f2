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

/** What depends on the folder in which the process runs. */
@EnabledOnOs(OS.LINUX)
class WorkingFolderIT {
  private static final String TREE =
      """
      mkdir -p src/gen gen; for f in src/a.c src/gen/b.c gen/c.c; do echo @ > $f; done
      faulty() { clex check "$@" 2>&1 | sed -n 's/:1:1: error.*//p' | xargs; }
      """;

  @TempDir Path folder;

  @Test
  void aBareCheckTakesTheWorkingFolderAndTheFileAbove() throws IOException, InterruptedException {
    Outcome run =
        Outcome.shell(
            folder,
            TREE
                + """
                echo '--exclude /src/gen' > .clexrc
                faulty; cd src; faulty; faulty --no-config .
                mkfifo .clexrc; clex check
                """);
    assertThat(run.out().lines()).containsExactly("gen/c.c src/a.c", "a.c", "./a.c ./gen/b.c");
    assertThat(run.err()).isEqualTo("clex: .clexrc: not a regular file\n");
  }

  @Test
  void aPatternMayLeaveTheWorkingFolder() throws IOException, InterruptedException {
    Outcome run =
        Outcome.shell(
            folder,
            TREE
                + "cd src; faulty --exclude ../gen . ../gen; cd ../gen; faulty --exclude src/gen ../src");
    assertThat(run.out().lines()).containsExactly("./a.c ./gen/b.c", "../src/a.c");
  }

  @Test
  void aNamedFolderIsTakenBelowOneThatTheCommandLineExcludes()
      throws IOException, InterruptedException {
    Outcome run = Outcome.shell(folder, TREE + "faulty --exclude \"$PWD/src\" src/gen");
    assertThat(run.out()).isEqualTo("src/gen/b.c\n");
  }

  @Test
  void sectionsAndAnnotationsKnowAWorkingFolderThatTheLocaleCannotSpell()
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve(".clexrc"), "[/固件]\n--vendor embedded");
    Files.writeString(folder.resolve("name"), "固件");
    Outcome run =
        Outcome.shell(
            folder,
            """
            export LC_ALL=C GITHUB_WORKSPACE="$PWD"; name=$(cat name)
            mkdir "$name"; cd "$name"; echo 'int a @ 09;' > "$name.c"
            clex check --format github
            """);
    assertThat(run.out()).hasLineCount(1).contains("file=固件/固件.c,", "bad-digit");
  }

  @Test
  void aNamedPipeThatClosesIsNoFailure() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a.c"), "a;\n".repeat(50_000));
    Outcome run = Outcome.shell(folder, "mkfifo out; head -c 1 out > /dev/null & clex -o out a.c");
    assertThat(run).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void theManualsHookChecksTheFilesOfACommit() throws IOException, InterruptedException {
    String page = Files.readString(Path.of("docs/projects.md"));
    int start = page.indexOf("#!/bin/sh");
    Files.writeString(folder.resolve("hook"), page.substring(start, page.indexOf("```", start)));
    Outcome run =
        Outcome.shell(
            folder,
            """
            command -v git > /dev/null || exit 77
            git init -q; echo @ > 'a b.c'; echo a > b.c
            git add b.c; (. ./hook); echo $?
            git add 'a b.c'; (. ./hook); echo $?
            """);
    assumeTrue(run.status() != 77, "needs git");
    assertThat(run.out()).isEqualTo("0\n1\n");
  }
}
