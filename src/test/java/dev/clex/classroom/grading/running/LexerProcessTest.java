package dev.clex.classroom.grading.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.classroom.grading.FakeLexer;
import dev.clex.classroom.grading.running.Execution.Ending;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexerProcessTest {
  @TempDir Path folder;

  private Execution run(LexerCommand command) throws GradingException {
    try (LexerProcess process =
        new LexerProcess(command, folder, ".c", bytes -> new String(bytes, UTF_8))) {
      return process.run("if a".getBytes(UTF_8));
    }
  }

  private Execution run(String... arguments) throws Exception {
    return run(new LexerCommand(FakeLexer.command(arguments), null, null, null));
  }

  @Test
  void theInputIsAPathOrStandardInput() throws Exception {
    Files.writeString(folder.resolve("keywords"), "a");
    assertThat(run("stdin").listing().lines()).containsExactly("KEY if", "ID a");
    assertThat(run("file", "{}").listing().lines()).containsExactly("ID if", "KEY a");
  }

  @Test
  void fixedNamesTouchNoFileOfTheUsers() throws Exception {
    Files.writeString(folder.resolve("keywords"), "if");
    for (String name : new String[] {"in.txt", "out.txt", "log.txt"}) {
      Files.writeString(folder.resolve(name), "mine");
    }
    Execution run = run(new LexerCommand(FakeLexer.command("fixed"), "in.txt", "out.txt", null));
    assertThat(run.listing().lines()).containsExactly("KEY if", "ID a");
    for (String name : new String[] {"in.txt", "out.txt", "log.txt"}) {
      assertThat(folder.resolve(name)).hasContent("mine");
    }
    assertThat(run(new LexerCommand(FakeLexer.command("stdin"), null, "out.txt", null)).listing())
        .isEmpty();
  }

  @Test
  void aHangIsEndedWithItsChildren() throws Exception {
    Execution run =
        run(
            new LexerCommand(
                FakeLexer.command("parent", "pid"), null, null, Duration.ofSeconds(3)));
    assertThat(run.ending()).isEqualTo(Ending.TIMED_OUT);
    Optional<ProcessHandle> child =
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()));
    // An orphan that nobody has waited for still counts as alive, but it has no command.
    for (int i = 0; i < 100 && child.flatMap(one -> one.info().command()).isPresent(); i++) {
      TimeUnit.MILLISECONDS.sleep(50);
    }
    assertThat(child.flatMap(one -> one.info().command())).isEmpty();
  }

  @Test
  void endlessOutputIsCutOff() throws Exception {
    Execution run = run("flood");
    assertThat(run.ending()).isEqualTo(Ending.TOO_MUCH_OUTPUT);
    assertThat(run.listing().length()).isLessThan(2 << 20);
  }

  @Test
  void onlyTheSystemOrTheRuntimeMakesACrash() throws Exception {
    assertThat(run("throw").crash()).isPresent();
    for (int status : new int[] {0, 1, 2, 255, -1}) {
      assertThat(new Execution(Ending.EXITED, status, "", "Exception: illegal character").crash())
          .isEmpty();
    }
    for (int status : new int[] {134, 139, 0xC0000005}) {
      assertThat(new Execution(Ending.EXITED, status, "", "").crash()).isPresent();
    }
  }
}
