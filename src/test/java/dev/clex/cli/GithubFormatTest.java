package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.diagnostics.GithubDiagnostics;
import dev.clex.cli.files.AbsolutePath;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GithubFormatTest {
  @Test
  void eachFaultIsOneCommandOnStandardOutput() {
    Outcome run = Outcome.piped("a 09 'ab'\n/* open\nx", "check", "--format", "github", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .matches("::error file=.*,line=1,col=3,endColumn=4,title=bad-digit::.+%0A.+"),
            line ->
                assertThat(line)
                    .matches("::warning file=.*,line=1,col=6,endColumn=9,title=multi-char::.+"),
            line -> assertThat(line).matches("::error file=.*,line=2,.*"));
  }

  @Test
  void faultsBeyondTheLimitAreANotice() {
    assertThat(
            Outcome.piped("@ a @", "check", "--format=github", "--max-faults=1", "-").out().lines())
        .last()
        .asString()
        .matches("::notice file=.*,title=omitted::1 more fault.*");
  }

  @Test
  void aNameOrMessageCannotBeginACommand() {
    assertThat(
            new GithubDiagnostics(name -> name)
                .unreadable("a,b%0A\n::stop-commands::x", "1%\r\n::a\033b"))
        .isEqualTo(
            "::error file=a%2Cb%250A%0A%3A%3Astop-commands%3A%3Ax,title=unreadable::1%25%0D%0A::a<U+001B>b\n");
  }

  @Test
  void aPathCountsFromTheRepository() {
    Path here = Path.of("").toAbsolutePath();
    assertThat(AbsolutePath.from(here.getParent().toString(), "./src/a.c"))
        .isEqualTo(here.getFileName() + "/src/a.c");
    assertThat(AbsolutePath.from(null, "./src/a.c")).isEqualTo("src/a.c");
  }
}
