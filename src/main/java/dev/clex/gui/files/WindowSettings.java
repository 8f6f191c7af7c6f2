package dev.clex.gui.files;

import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * What the window keeps between runs.
 *
 * @param width the window's, in pixels; zero if it is not known
 * @param recent absolute paths, the latest first
 */
public record WindowSettings(Appearance appearance, int width, int height, List<Path> recent) {
  static final WindowSettings NOTHING = new WindowSettings(Appearance.DEFAULT, 0, 0, List.of());
  private static final int MOST_RECENT = 10;

  public WindowSettings {
    recent = recent.stream().distinct().limit(MOST_RECENT).toList();
  }

  /** Takes what can be understood, and the default for all else. */
  static WindowSettings of(Properties stored) {
    List<Path> recent = new ArrayList<>();
    for (int i = 1; i <= MOST_RECENT; i++) {
      try {
        Path path = Path.of(stored.getProperty("recent." + i, ""));
        if (path.isAbsolute()) {
          recent.add(path);
        }
      } catch (InvalidPathException foreign) {
        // This system has no such file.
      }
    }
    Theme theme = stored.getProperty("theme", "").strip().equals("dark") ? Theme.DARK : Theme.LIGHT;
    return new WindowSettings(
        new Appearance(theme, number(stored, "size", Appearance.NORMAL)),
        number(stored, "width", 0),
        number(stored, "height", 0),
        recent);
  }

  private static int number(Properties stored, String key, int otherwise) {
    String digits = stored.getProperty(key, "").strip();
    return digits.matches("[0-9]{1,5}") ? Integer.parseInt(digits) : otherwise;
  }

  Properties properties() {
    Properties stored = new Properties();
    stored.setProperty("theme", appearance.theme().name().toLowerCase(Locale.ROOT));
    stored.setProperty("size", String.valueOf(appearance.percent()));
    stored.setProperty("width", String.valueOf(width));
    stored.setProperty("height", String.valueOf(height));
    for (int i = 0; i < recent.size(); i++) {
      stored.setProperty("recent." + (i + 1), recent.get(i).toString());
    }
    return stored;
  }

  public WindowSettings with(Appearance other) {
    return new WindowSettings(other, width, height, recent);
  }

  public WindowSettings withBounds(int otherWidth, int otherHeight) {
    return new WindowSettings(appearance, otherWidth, otherHeight, recent);
  }

  public WindowSettings withRecent(Path file) {
    Stream<Path> latest = Stream.of(file.toAbsolutePath().normalize());
    return new WindowSettings(
        appearance, width, height, Stream.concat(latest, recent.stream()).toList());
  }

  public WindowSettings withNoRecent() {
    return new WindowSettings(appearance, width, height, List.of());
  }
}
