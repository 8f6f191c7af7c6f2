package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clex.core.io.IoErrors;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Paths as the shells of Windows hand them over. */
@EnabledOnOs(OS.WINDOWS)
class WindowsNamesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeAFaultyFile() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("Gen 1")).resolve("[a].c"), "@");
  }

  @Test
  void patternsIgnoreLetterCase() {
    String whole = folder.resolve("Gen 1").toString().toLowerCase(Locale.ROOT);
    for (String pattern :
        new String[] {whole, whole + '"', "GEN*", ".\\gen 1\\", "[f-h]en 1\\*.C"}) {
      assertThat(Outcome.of("check", "--exclude", pattern, folder).status()).as(pattern).isZero();
    }
    assertThat(Outcome.of("check", "--exclude", "[!g]en*/", folder).status()).isEqualTo(1);
  }

  @Test
  void aQuotedFolderMayEndInABackslash() {
    assertThat(Outcome.of("check", folder + "\\Gen 1\"").err()).contains("Gen 1\\[a].c:1:1");
    assertThat(Outcome.of("check", folder + "\\Gen 1\" -w").err()).contains("last backslash");
    assertThat(Outcome.of("check", "--exclude", "a b\" -w", folder).err())
        .contains("last backslash");
  }

  @Test
  void aWildcardIsExpandedOrSaidToMatchNothing() {
    assertThat(Outcome.of("check", folder + "\\Gen 1\\[A]*.c").err()).contains("[a].c:1:1");
    assertThat(Outcome.of("check", folder + "\\*.c").err()).contains("no file matches");
  }

  @Test
  void aJunctionIsNotFollowed() throws IOException, InterruptedException {
    Path loop = folder.resolve("loop");
    new ProcessBuilder("cmd", "/c", "mklink", "/j", loop.toString(), folder.toString())
        .start()
        .waitFor();
    assumeTrue(Files.isDirectory(loop.resolve("Gen 1")), "needs mklink");
    try {
      assertThat(Outcome.of("check", folder).err()).containsOnlyOnce("error:");
    } finally {
      Files.delete(loop);
    }
  }

  @Test
  void aDeniedFileMayBeOpenElsewhere() {
    assertThat(IoErrors.of(new AccessDeniedException("a.csv"))).contains("another program");
  }
}
