package dev.clex.gui.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored settings: version 1 is read for ever, and no content stops the window. */
class SettingsFileTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/settings/1/window.properties");

  @TempDir Path folder;

  private static void change(SettingsFile settings, UnaryOperator<WindowSettings> change) {
    CompletableFuture<Boolean> written = new CompletableFuture<>();
    settings.change(change);
    settings.finish(() -> written.complete(true));
    written.join();
  }

  @Test
  void versionOneIsRead() {
    WindowSettings read = new SettingsFile(VERSION_1).current();
    assertThat(read.appearance()).isEqualTo(new Appearance(Theme.DARK, 160));
    assertThat(List.of(read.width(), read.height())).containsExactly(1200, 700);
    // The other path is of another system.
    assertThat(read.recent()).singleElement().asString().endsWith("lab 1.c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\u00FF\u00FE",
        "version=1\ntheme=\\u12",
        "theme=dark",
        "version=1\ntheme=pink\nsize=-5\nwidth=99999999999\nrecent.1=\\u0000\nrecent.2=a.c"
      })
  void whatCannotBeUnderstoodIsIgnored(String bytes) throws IOException {
    Path file = Files.writeString(folder.resolve("settings"), bytes, ISO_8859_1);
    assertThat(new SettingsFile(file).current()).isEqualTo(WindowSettings.NOTHING);
  }

  @Test
  void aLaterVersionAndAFolderAreLeftAlone() throws IOException {
    Path later = Files.writeString(folder.resolve("settings"), "version=2\ntheme=dark\n");
    for (Path place : List.of(later, folder, later.resolve("below"))) {
      SettingsFile settings = new SettingsFile(place);
      assertThat(settings.current()).isEqualTo(WindowSettings.NOTHING);
      change(settings, before -> before.withBounds(800, 600));
      assertThat(settings.current().width()).isEqualTo(800);
    }
    assertThat(later).hasContent("version=2\ntheme=dark\n");
  }

  @Test
  void twoWindowsKeepEachOthersFilesAndTheLatestTen() {
    Path file = folder.resolve("new/settings");
    List<SettingsFile> windows = Stream.generate(() -> new SettingsFile(file)).limit(13).toList();
    for (int i = 0; i < windows.size(); i++) {
      Path opened = folder.resolve(Math.min(i, 11) + " =#.c");
      change(windows.get(i), before -> before.withRecent(opened));
    }
    assertThat(new SettingsFile(file).current().recent())
        .hasSize(10)
        .startsWith(folder.resolve("11 =#.c"), folder.resolve("10 =#.c"));
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, OTHER, .config",
    "Linux, XDG_CONFIG_HOME, stated",
    "Windows 11, APPDATA, stated",
    "Windows 11, OTHER, AppData/Roaming",
    "Mac OS X, XDG_CONFIG_HOME, Library/Application Support"
  })
  void eachSystemHasItsPlace(String system, String variable, String expected) {
    Map<String, String> environment = Map.of(variable, folder.resolve("stated").toString());
    assertThat(SettingsFile.usualPlace(system, folder.toString(), environment))
        .isEqualTo(folder.resolve(expected + "/clex/window.properties"));
    assertThat(SettingsFile.usualPlace(system, "?", Map.of())).isNull();
  }
}
