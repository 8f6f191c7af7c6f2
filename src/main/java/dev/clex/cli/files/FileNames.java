package dev.clex.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.Decoder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the file names that Java garbles on Linux: any beyond ASCII in the C locale of containers
 * and cron, and GBK names in a UTF-8 locale. An argument holds each byte that is not UTF-8 as a
 * lone surrogate, and becomes a path through a URI, the one form of a path that keeps its bytes.
 */
public final class FileNames {
  static final boolean WINDOWS = File.separatorChar == '\\';

  /** The advice if {@link #hasSwallowedArguments} holds. */
  public static final String SWALLOWED =
      "Windows has read \\\" as a quote in the name; leave out the folder's last backslash";

  private static final char GARBLED = '\uFFFD';

  private static final int RAW_BYTE = 0xDC00;

  private FileNames() {}

  /** Returns the arguments as they were typed, where Windows or Java has garbled one. */
  public static List<String> restore(String[] arguments) {
    if (WINDOWS) {
      return splitAfterFolder(List.of(arguments));
    } else if (String.join("", arguments).indexOf(GARBLED) >= 0) {
      try {
        String line = decodeLosslessly(Files.readAllBytes(Path.of("/proc/self/cmdline")));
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

  /**
   * Tab completion writes {@code "a b\"}, whose quote Windows takes as text, so that {@code "a b\"
   * -w} arrives as one argument, {@code a b" -w}. If that is the last argument, no blank after the
   * folder was in quotes, and so each ends a word.
   */
  static List<String> splitAfterFolder(List<String> arguments) {
    String last = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
    int quote = last.indexOf("\" ");
    if (quote <= 0 || !new File(last.substring(0, quote)).isDirectory()) {
      return arguments;
    }
    List<String> words = new ArrayList<>(arguments.subList(0, arguments.size() - 1));
    words.add(last.substring(0, quote) + File.separator);
    words.addAll(List.of(last.substring(quote + 1).split(" ", -1)));
    words.subList(arguments.size(), words.size()).removeAll(List.of(""));
    return words;
  }

  /** Returns the text of a file that holds names: UTF-8, UTF-16, or Windows' code page. */
  public static String decode(byte[] file) throws IOException {
    String text = decodeLosslessly(file);
    if (text.startsWith("\uFEFF") || text.startsWith("\uDCFF") || text.startsWith("\uDCFE")) {
      return Decoder.decode(InputBytes.of(file), null).text();
    }
    return shown(text).equals(text) || isLinux()
        ? text
        : new String(file, Charset.forName(System.getProperty("native.encoding")));
  }

  /** Returns the names in a list: one on each line, or each ended by a NUL. */
  public static List<String> listed(byte[] list) throws IOException {
    String text = decode(list);
    List<String> names = new ArrayList<>();
    for (String name : text.split(text.indexOf(0) >= 0 ? "\0" : "\r?\n", -1)) {
      if (!name.isEmpty()) {
        names.add(name.equals("-") ? "./-" : name);
      }
    }
    return names;
  }

  private static String decodeLosslessly(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    for (CharsetDecoder utf8 = UTF_8.newDecoder(); utf8.decode(in, out, true).isError(); ) {
      out.put((char) (RAW_BYTE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  private static boolean isRawByte(int c) {
    return (c & ~0xFF) == RAW_BYTE;
  }

  private static byte[] bytesOf(String word) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int c : word.codePoints().toArray()) {
      bytes.writeBytes(
          isRawByte(c) ? new byte[] {(byte) c} : Character.toString(c).getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Returns a word as it is shown, with U+FFFD for the bytes that are not UTF-8. */
  public static String shown(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (isRawByte(word.charAt(i))) {
        return new String(bytesOf(word), UTF_8);
      }
    }
    return word;
  }

  /** Tells whether a name may have lost bytes that Java could not decode. */
  public static boolean mayBeGarbled(String name) {
    return name.indexOf(GARBLED) >= 0 || name.indexOf('?') >= 0;
  }

  /** Undoes what Windows makes of the argument {@code "a b\"}, which is {@code a b"}. */
  static String withoutEscapedQuote(String word) {
    return WINDOWS && word.endsWith("\"") ? word.substring(0, word.length() - 1) + "\\" : word;
  }

  /** Tells whether {@code "a b\"} has swallowed the arguments after it, on Windows. */
  public static boolean hasSwallowedArguments(String word) {
    return WINDOWS && withoutEscapedQuote(word).contains("\"");
  }

  /**
   * Returns the files that {@code src\*.c} matches on Windows, or else the word itself. No shell
   * there expands it; java.exe does, unless it is in quotes, but the launcher in the zip never
   * does. A {@code ?} alone is no pattern here, since it may stand for a character that the code
   * page lacks.
   */
  public static List<String> expandWildcards(String word) {
    int start = Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1;
    if (!WINDOWS || word.indexOf('*', start) < 0) {
      return List.of(word);
    }
    Glob glob = new Glob("/" + word.substring(start).replace("[", "\\["));
    String[] names = new File(word.substring(0, start) + ".").list();
    List<String> found =
        Stream.of(names == null ? new String[0] : names)
            .filter(name -> glob.matches(List.of(name), false))
            .sorted()
            .map(name -> word.substring(0, start) + name)
            .toList();
    return found.isEmpty() ? List.of(word) : found;
  }

  /** Returns the path that a word names. */
  public static Path path(String word) throws IOException {
    String name = withoutEscapedQuote(word);
    try {
      if (name.isEmpty()) {
        throw new FileSystemException(name, null, "an empty name is no file");
      }
      return isWorkingFolderGarbled() ? fromBytes(name) : Path.of(name);
    } catch (InvalidPathException unmappable) {
      if (!isLinux() || name.indexOf(0) >= 0) {
        throw new FileSystemException(name, null, whyInvalid(name));
      }
      return fromBytes(name);
    }
  }

  private static String whyInvalid(String name) {
    if (hasSwallowedArguments(name)) {
      return SWALLOWED;
    } else if (WINDOWS && name.contains("*")) {
      return "no file matches this pattern";
    } else if (WINDOWS && name.contains("?")) {
      return "no file matches this pattern, or the code page lacks a character of the name";
    }
    return "not a valid file name";
  }

  /** Tells whether a file or folder of this name exists, more cheaply than {@link InputFile#of}. */
  public static boolean exists(String name) {
    return new File(name).exists();
  }

  /** Tells whether a name begins at the root. */
  public static boolean isAbsolute(String name) {
    return name.startsWith("/") || new File(name).isAbsolute();
  }

  /** Returns a name from the root on. The kernel tells a working folder that Java garbled. */
  static String absolute(String name) {
    try {
      if (!name.startsWith("/") && isWorkingFolderGarbled()) {
        Path here = Files.readSymbolicLink(Path.of("/proc/self/cwd"));
        return new File(here.toUri().getPath(), name).getPath();
      }
    } catch (IOException unreadable) {
      // Then only the patterns that name a folder above fail to match.
    }
    return new File(name).getAbsolutePath();
  }

  private static boolean isWorkingFolderGarbled() {
    return mayBeGarbled(System.getProperty("user.dir", "")) && isLinux();
  }

  private static boolean isLinux() {
    return !WINDOWS && Files.isDirectory(Path.of("/proc/self"));
  }

  private static Path fromBytes(String name) {
    StringBuilder uri =
        new StringBuilder(name.startsWith("/") ? "file://" : "file:///proc/self/cwd/");
    for (byte b : bytesOf(name)) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    return Path.of(URI.create(uri.toString()));
  }

  public static String lastPart(Path path) {
    String name = String.valueOf(path.getFileName());
    if (!mayBeGarbled(name)) {
      return name;
    }
    String whole = path.toUri().getPath().replaceFirst("/$", "");
    return whole.substring(whole.lastIndexOf('/') + 1);
  }

  /** Returns the bytes of a shown name. Each part that holds U+FFFD is taken from the path. */
  public static byte[] exactBytes(String name, Path path) {
    if (name.indexOf(GARBLED) < 0) {
      return name.getBytes(UTF_8);
    }
    List<String> parts = new ArrayList<>(List.of(name.split("/+", -1)));
    List<String> exact = List.of(path.toUri().getRawPath().split("/+", -1));
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      if (part.indexOf(GARBLED) < 0) {
        parts.set(i, new String(part.getBytes(UTF_8), ISO_8859_1));
      } else {
        String encoded = exact.get(exact.size() - parts.size() + i);
        parts.set(i, URLDecoder.decode(encoded.replace("+", "%2B"), ISO_8859_1));
      }
    }
    return String.join("/", parts).getBytes(ISO_8859_1);
  }
}
