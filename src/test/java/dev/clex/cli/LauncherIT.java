package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher, with a cache folder of its own. */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  private static final String START =
      "export XDG_CACHE_HOME=\"$PWD/a cache\" JAVA_HOME='%s'; ln -s '%s' 'a link'; echo a > a.c\n"
              .formatted(System.getProperty("java.home"), Path.of("target/clex").toAbsolutePath())
          + "run() { sh './a link' --format tsv a.c | cut -f 6; }\n";

  @TempDir Path folder;

  private Outcome shell(String script) throws IOException, InterruptedException {
    return Outcome.shell(folder, START + script + "\nrm 'a link'");
  }

  @Test
  void twoFirstRunsLeaveAnArchiveThatIsUsed() throws IOException, InterruptedException {
    Outcome run =
        shell(
            """
            run & run; wait; ls 'a cache/clex' | grep -vc jsa
            CLEX_JAVA_OPTS=-Xlog:class+load run | grep -c 'cli.Main source: shared objects file'
            """);
    assertThat(run).isEqualTo(new Outcome(0, "a\na\n0\n1\n", ""));
  }

  @Test
  void aSpoiltArchiveOrNoCacheGoesUnsaid() throws IOException, InterruptedException {
    Outcome run =
        shell(
            """
            run; set -- 'a cache'/clex/*; chmod u+w "$1"
            truncate -s 100000 "$1"; run
            touch -d 2000-01-01 'a cache'/clex/*; run
            XDG_CACHE_HOME=/dev/null/none run
            XDG_CACHE_HOME= HOME= run
            """);
    assertThat(run).isEqualTo(new Outcome(0, "a\n".repeat(5), ""));
  }

  @Test
  void aJarThatCannotStartIsNoLexicalError() throws IOException, InterruptedException {
    Outcome run =
        shell(
            """
            mkdir none bad; far=$(printf '\\344\\270\\255'); mkdir "$far"
            for to in none bad "$far"; do cp 'a link' "$to/clex"; done
            echo > bad/clex.jar; cp "$(readlink 'a link').jar" "$far"
            for to in none bad "$far"; do LC_ALL=C sh "$to/clex" a.c; echo $?; done
            rm -r "$far"
            """);
    assertThat(run.out()).isEqualTo("2\n2\n2\n");
    assertThat(run.err()).hasLineCount(3).containsSubsequence("beside", "Java 17", "locale");
  }

  /** OpenJ9 is such a JVM. */
  @Test
  void aJvmThatMakesNoArchiveGetsNoOptionForItsLog() throws IOException, InterruptedException {
    Outcome run =
        shell(
            """
            mkdir bin; printf '#!/bin/sh\\necho "$@"' > bin/java; chmod +x bin/java
            JAVA_HOME=$PWD run
            """);
    assertThat(run.out()).contains("-Xmn8m", "-jar").doesNotContain("-Xlog");
  }

  @Test
  void theUsersOptionsWin() throws IOException, InterruptedException {
    Outcome run =
        shell(
            """
            export CLEX_JAVA_OPTS='-XX:+UseParallelGC -XX:TieredStopAtLevel=4 -XX:+PrintFlagsFinal'
            run | awk '/ (UseParallelGC|TieredStopAtLevel) / { print $4 } /^a$/'
            """);
    assertThat(run).isEqualTo(new Outcome(0, "4\ntrue\na\n", ""));
  }
}
