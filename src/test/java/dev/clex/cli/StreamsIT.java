package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar among a shell's pipes, descriptors, owners and permissions. */
@EnabledOnOs(OS.LINUX)
class StreamsIT {
  @TempDir Path folder;

  private Outcome shell(String script) throws IOException, InterruptedException {
    return Outcome.shell(folder, script);
  }

  @Test
  void aDescriptorIsAddedToAndNeverReplaced() throws IOException, InterruptedException {
    Outcome run =
        shell(
            """
            echo a > a.c; echo old > log; ln -s /dev/stdout link
            clex --format tsv -o /dev/stdout a.c >> log
            clex --format tsv -o link a.c >> log
            clex --format tsv -o /dev/fd/3 a.c 3>> log
            { clex --format tsv -o /dev/stderr a.c; echo new >&2; } 2>> log
            cut -f 1 log
            """);
    assertThat(run.out().lines()).containsExactly("old", "a.c", "a.c", "a.c", "a.c", "new");
  }

  @Test
  void aClosedPipeChangesNeitherTheOtherStreamNorTheStatus()
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a.c"), "'ab';\n".repeat(20_000));
    Files.writeString(folder.resolve("b.c"), "b @");
    Outcome run =
        shell(
            """
            cut() { { clex --max-faults 0 "$@"; echo $? > status; } | head -n 1 > /dev/null; cat status; }
            cut -w a.c a.c
            cut -w a.c b.c 2> faults; grep -c stray faults
            cut check -o - a.c b.c
            { clex check --max-faults 0 a.c b.c; echo $? > status; } 2>&1 | head -n 1 > /dev/null
            cat status
            clex --max-faults 0 --format tsv a.c b.c 2>&1 > rows | head -n 1 > /dev/null
            wc -l < rows
            clex --max-faults 0 --format tsv -o rows a.c 2>&1 | head -n 1 > /dev/null
            wc -l < rows
            clex --format tsv a.c > rows 2>&-; echo $?; wc -l < rows
            """);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .containsExactly("0", "1", "1", "1", "1", "40002", "40000", "0", "40000");
  }

  @Test
  void aFolderThatCannotBeEnteredIsReported() throws IOException, InterruptedException {
    Files.copy(Path.of(Outcome.JAR), folder.resolve("clex.jar"));
    String java = Outcome.JAVA + " -jar clex.jar check tree";
    Outcome run =
        shell(
            "mkdir -p tree/shut/below; echo a > tree/a.c; echo @ > tree/shut/below/b.c\n"
                + "chmod -R a+rX .; chmod 444 tree/shut\n"
                + "[ $(id -u) = 0 ] && as='setpriv --reuid=65534 --regid=65534 --clear-groups'\n"
                + ("$as " + java + "; echo $?; chmod 755 tree/shut"));
    assertThat(run).isEqualTo(new Outcome(0, "2\n", "clex: tree/shut/: permission denied\n"));
  }

  @Test
  void rootLeavesTheOutputToItsOwner() throws IOException, InterruptedException {
    assumeTrue(shell("id -u").out().equals("0\n"), "needs root");
    String script = "echo a > a.c; echo > out; chown 123:456 out; chmod 640 out; clex -o out a.c";
    assertThat(shell(script + "; stat -c '%u %g %a' out; grep -c IDENT out").out())
        .isEqualTo("123 456 640\n1\n");
  }

  @Test
  void whoeverMendsAFileLeavesItToItsOwner() throws IOException, InterruptedException {
    assumeTrue(shell("id -u").out().equals("0\n"), "needs root");
    Files.copy(Path.of(Outcome.JAR), folder.resolve("clex.jar"));
    Files.writeString(folder.resolve("a.c"), "a；\n");
    String nobody = "setpriv --reuid=65534 --regid=65534 --clear-groups " + Outcome.JAVA;
    Outcome run =
        shell(
            "cp a.c b.c; chown 123:456 a.c b.c; chmod 666 a.c b.c clex.jar; chmod 777 .\n"
                + ("clex fix a.c; " + nobody + " -jar clex.jar fix b.c\n")
                + "stat -c '%u %g %a' a.c b.c; cat a.c b.c");
    assertThat(run.out().lines()).containsExactly("123 456 666", "123 456 666", "a;", "a;");
  }

  @Test
  void patchMendsEachFileOnceHoweverItWasNamed() throws IOException, InterruptedException {
    assumeTrue(shell("command -v patch").status() == 0, "needs patch");
    Files.writeString(folder.resolve("a.txt"), "a；\n");
    Outcome run =
        shell(
            """
            mkdir src; cp a.txt b.c; cp a.txt c.c; ln -s ../a.txt src/a.c; ln -s ../b.c src/b.c
            clex fix --diff src b.c "$PWD/c.c" src/../c.c > fixes
            patch -p0 < fixes && cat src/a.c src/b.c c.c
            """);
    assertThat(run.out().lines())
        .containsExactly(
            "patching file a.txt", "patching file b.c", "patching file c.c", "a;", "a;", "a;");
    assertThat(run.err()).endsWith("would fix 3 faults in 3 files\n");
  }

  @Test
  void aGbkNameWorksAsAnOperandAndInAList() throws IOException, InterruptedException {
    for (String locale : List.of("C", "C.UTF-8")) {
      Outcome run =
          shell(
              "export LC_ALL="
                  + locale
                  + """
                  ; n=$(printf '\\327\\367\\322\\265'); echo x > "$n.c"
                  echo "$n.c" | clex --format tsv -o "$n.txt" "$n.c" --files-from -
                  cut -f 6 "$n.txt"; rm "$n.c" "$n.txt"
                  """);
      assertThat(run).isEqualTo(new Outcome(0, "x\nx\n", ""));
    }
  }

  @Test
  void aClosedStandardInputIsRefused() throws IOException, InterruptedException {
    Outcome run = Outcome.shell(folder, "clex check - <&-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("<stdin>");
  }
}
