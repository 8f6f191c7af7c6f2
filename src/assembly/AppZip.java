import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Packs clex.jar with a trimmed copy of the running JDK, for users who have no Java. The pom's
 * profile "zip" runs this file with the build's folder and the version.
 */
public final class AppZip {
  /** Gson needs java.sql and jdk.unsupported; a screen reader needs jdk.accessibility. */
  private static final String MODULES =
      "java.base,java.desktop,java.logging,java.sql,jdk.accessibility,jdk.charsets,jdk.unsupported";

  /** The options of the launcher scripts, which say why. */
  private static final String TUNING =
      "-XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+UseSerialGC -Xmn8m -Xlog:disable";

  private static final String SYSTEM =
      System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceFirst(" .*", "");

  private AppZip() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path target = Path.of(arguments[0]);
    String version = arguments[1];
    Path work = target.resolve("zip");
    delete(work);
    Path input = Files.createDirectories(work.resolve("input"));
    Files.copy(target.resolve("clex.jar"), input.resolve("clex.jar"));
    Path image = makeImage(work, input, makeRuntime(work.resolve("runtime")), version);
    String name = "clex-" + version + "-" + SYSTEM + "-" + System.getProperty("os.arch") + ".zip";
    pack(image, target.resolve(name));
    System.out.println(target.resolve(name));
  }

  private static Path makeRuntime(Path runtime) throws IOException, InterruptedException {
    run(
        tool("jlink"),
        "--add-modules",
        MODULES,
        "--output",
        runtime,
        "--strip-java-debug-attributes",
        "--no-header-files",
        "--no-man-pages");
    // jlink leaves out the JDK's class-data archive, without which each start is much slower.
    run(runtime.resolve("bin/java"), "-Xshare:dump", "-Xlog:disable");
    return runtime;
  }

  private static Path makeImage(Path work, Path input, Path runtime, String version)
      throws IOException, InterruptedException {
    // The window runs for long, so it keeps the optimising compiler.
    Path window =
        Files.writeString(
            work.resolve("window.properties"),
            "main-jar=clex.jar\nmain-class=dev.clex.cli.Main$Window\njava-options=-XX:+UseSerialGC\nwin-console=false\n");
    Path image = work.resolve("image");
    List<Object> command = new ArrayList<>(List.of(tool("jpackage"), "--type", "app-image"));
    command.addAll(List.of("--name", "clex", "--app-version", version.replaceFirst("-.*", "")));
    command.addAll(List.of("--input", input, "--main-jar", "clex.jar", "--dest", image));
    command.addAll(List.of("--runtime-image", runtime, "--java-options", TUNING));
    command.addAll(List.of("--add-launcher", "clex-window=" + window));
    command.addAll(SYSTEM.equals("windows") ? List.of("--win-console") : List.of());
    run(command.toArray());
    return image;
  }

  /** Keeps the right to execute, and stores a link's file in place of the link. */
  private static void pack(Path image, Path zip) throws IOException {
    Files.deleteIfExists(zip);
    Map<String, Boolean> options = Map.of("create", true, "enablePosixFileAttributes", true);
    try (FileSystem archive = FileSystems.newFileSystem(zip, options);
        Stream<Path> paths = Files.walk(image)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        Path entry = archive.getPath(image.relativize(file).toString().replace('\\', '/'));
        Files.createDirectories(entry.getParent());
        Files.copy(file, entry);
        if (!SYSTEM.equals("windows")) {
          Files.setPosixFilePermissions(entry, Files.getPosixFilePermissions(file));
        }
      }
    }
  }

  private static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  private static void run(Object... words) throws IOException, InterruptedException {
    List<String> command = Stream.of(words).map(Object::toString).toList();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", command));
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          // Windows deletes no read-only file, and jpackage's launchers are such.
          if (!Files.isSymbolicLink(path)) {
            path.toFile().setWritable(true);
          }
          Files.delete(path);
        }
      }
    }
  }
}
