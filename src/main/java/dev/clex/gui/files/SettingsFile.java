package dev.clex.gui.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.clex.core.io.AtomicFile;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the {@link WindowSettings} in a file. No trouble with that file reaches the user. */
public final class SettingsFile {
  private static final String VERSION = "1";
  private static final int LONGEST = 1 << 20;

  private final @Nullable Path path;
  private final ExecutorService disk = Executors.newSingleThreadExecutor();
  private WindowSettings current;

  /** Reads a file; with null, nothing is kept. */
  public SettingsFile(@Nullable Path path) {
    this.path = path;
    current = settingsOf(read());
  }

  /** Returns where this system keeps a user's settings, or null if the user has no home. */
  public static @Nullable Path usualPlace(
      String system, String home, Map<String, String> environment) {
    boolean windows = system.startsWith("Windows");
    boolean mac = system.startsWith("Mac");
    String stated =
        mac ? "" : environment.getOrDefault(windows ? "APPDATA" : "XDG_CONFIG_HOME", "");
    String inHome = windows ? "AppData/Roaming" : mac ? "Library/Application Support" : ".config";
    try {
      Path folder = Path.of(stated).isAbsolute() ? Path.of(stated) : Path.of(home, inHome);
      return folder.isAbsolute() ? folder.resolve("clex").resolve("window.properties") : null;
    } catch (InvalidPathException unusable) {
      return null;
    }
  }

  public WindowSettings current() {
    return current;
  }

  /** Changes the file as it then is, so that two windows do not undo each other's changes. */
  public void change(UnaryOperator<WindowSettings> change) {
    current = change.apply(current);
    if (!disk.isShutdown()) {
      disk.execute(() -> write(change));
    }
  }

  /** Takes no more changes, and runs an action on another thread once all are written. */
  public void finish(Runnable then) {
    if (!disk.isShutdown()) {
      disk.execute(then);
      disk.shutdown();
    }
  }

  private static WindowSettings settingsOf(Properties stored) {
    return version(stored).equals(VERSION) ? WindowSettings.of(stored) : WindowSettings.NOTHING;
  }

  private static String version(Properties stored) {
    return stored.getProperty("version", "").strip();
  }

  private Properties read() {
    Properties stored = new Properties();
    try {
      if (path != null && Files.isRegularFile(path) && Files.size(path) <= LONGEST) {
        // Notepad may have added a byte-order mark.
        stored.load(new StringReader(Files.readString(path).replace("\uFEFF", "")));
      }
      return stored;
    } catch (IOException | IllegalArgumentException unreadable) {
      return new Properties();
    }
  }

  private void write(UnaryOperator<WindowSettings> change) {
    Properties before = read();
    boolean ofLaterRelease = version(before).matches("[2-9]|[1-9][0-9]+");
    if (path == null || ofLaterRelease || (Files.exists(path) && !Files.isRegularFile(path))) {
      return;
    }
    Properties after = change.apply(settingsOf(before)).properties();
    after.setProperty("version", VERSION);
    try {
      StringWriter text = new StringWriter();
      after.store(text, null);
      Stream<String> lines = text.toString().lines().filter(line -> !line.startsWith("#"));
      Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
      AtomicFile.write(path, lines.sorted().collect(joining("\n", "", "\n")).getBytes(UTF_8));
    } catch (IOException readOnly) {
      // The settings then last for this run.
    }
  }
}
