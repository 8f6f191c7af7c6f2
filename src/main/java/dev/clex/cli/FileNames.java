package dev.clex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * File names beyond ASCII in Linux's C locale, which containers and cron have. There Java garbles
 * them; a URI is the one form of a path that keeps its bytes, and these are taken as UTF-8.
 */
final class FileNames {
  private static final char GARBLED = '\uFFFD';

  private FileNames() {}

  /** Returns the arguments, read again from the kernel if Java garbled one. */
  static List<String> restore(String[] arguments) {
    if (String.join("", arguments).indexOf(GARBLED) >= 0) {
      try {
        String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
        List<String> words = List.of(line.split("\0", -1));
        int first = words.size() - 1 - arguments.length;
        if (first > 0 && !words.get(first).startsWith("@")) {
          return words.subList(first, words.size() - 1);
        }
      } catch (IOException notLinux) {
        // The garbled name is then reported as missing.
      }
    }
    return List.of(arguments);
  }

  /** Tells whether a name may have lost bytes that Java could not decode. */
  static boolean mayBeGarbled(String name) {
    return name.indexOf(GARBLED) >= 0 || name.indexOf('?') >= 0;
  }

  static Path path(String name) throws IOException {
    try {
      if (name.isEmpty()) {
        throw new FileSystemException(name, null, "an empty name is no file");
      }
      boolean lostFolder = mayBeGarbled(System.getProperty("user.dir", "")) && isLinux();
      return lostFolder ? fromBytes(name) : Path.of(name);
    } catch (InvalidPathException unmappable) {
      if (!isLinux() || name.indexOf(0) >= 0) {
        throw new FileSystemException(name, null, "not a valid file name");
      }
      return fromBytes(name);
    }
  }

  private static boolean isLinux() {
    return Files.isDirectory(Path.of("/proc/self"));
  }

  private static Path fromBytes(String name) {
    StringBuilder uri =
        new StringBuilder(name.startsWith("/") ? "file://" : "file:///proc/self/cwd/");
    for (byte b : name.getBytes(UTF_8)) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** Returns the last part of a path. */
  static String lastPart(Path path) {
    String name = String.valueOf(path.getFileName());
    if (!mayBeGarbled(name)) {
      return name;
    }
    String whole = path.toUri().getPath().replaceFirst("/$", "");
    return whole.substring(whole.lastIndexOf('/') + 1);
  }
}
