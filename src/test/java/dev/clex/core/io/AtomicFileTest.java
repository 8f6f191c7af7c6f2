package dev.clex.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"odd", "older"})
  void leavesAFileThatHasChangedSinceItWasRead(String now) throws IOException {
    Path file = Files.writeString(folder.resolve("a.c"), now);
    assertThatThrownBy(() -> AtomicFile.replace(file, "old".getBytes(UTF_8), new byte[1]))
        .hasMessageContaining("has changed");
    assertThat(file).hasContent(now);
    assertThat(folder.toFile().list()).containsExactly("a.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "n", "new", "a longer text"})
  @EnabledOnOs(OS.LINUX)
  void allNamesOfAFileGetTheNewContent(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("a.c"), "old");
    Path link = Files.createLink(folder.resolve("b.c"), file);
    AtomicFile.write(file, content.getBytes(UTF_8));
    assertThat(link).hasContent(content);
    assertThat(folder.toFile().list()).hasSize(2);
  }
}
