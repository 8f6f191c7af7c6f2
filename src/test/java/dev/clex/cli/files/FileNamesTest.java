package dev.clex.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Arguments as Windows hands them over after a quoted folder that ends in a backslash. */
class FileNamesTest {
  @TempDir Path folder;

  @Test
  void theWordsAfterTheFolderAreSplitAgain() {
    assertThat(FileNames.splitAfterFolder(List.of("check", folder + "\" --std  c11")))
        .containsExactly("check", folder + File.separator, "--std", "c11");
  }

  @Test
  void theBlankThatCmdLeavesBeforeARedirectionIsDropped() {
    assertThat(FileNames.splitAfterFolder(List.of(folder + "\" ")))
        .containsExactly(folder + File.separator);
  }

  @Test
  void otherQuotesStay() {
    for (List<String> words :
        List.of(
            List.<String>of(),
            List.of("--format", "\"{text}\" {line}"),
            List.of("--match", "\" a"),
            List.of(folder + "\" c", "d"))) {
      assertThat(FileNames.splitAfterFolder(words)).isEqualTo(words);
    }
  }
}
