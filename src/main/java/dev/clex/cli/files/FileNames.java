package dev.clex.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.text.DialectVariant;
import dev.clex.core.text.Source;
import dev.clex.token.Dialect;
import java.io.ByteArrayOutputStream;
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

/**
 * Keeps the file names that Java garbles on Linux: any beyond ASCII in the C locale of containers
 * and cron, and GBK names in a UTF-8 locale. An argument holds each byte that is not UTF-8 as a
 * lone surrogate, and becomes a path through a URI, the one form of a path that keeps its bytes.
 */
public final class FileNames {
  private static final char GARBLED = '\uFFFD';

  private static final int RAW_BYTE = 0xDC00;

  private FileNames() {}

  /** Returns the arguments, read again from the kernel if Java garbled one. */
  public static List<String> restore(String[] arguments) {
    if (String.join("", arguments).indexOf(GARBLED) >= 0) {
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

  /** Returns the names in a list: one on each line, or each ended by a NUL. */
  public static List<String> listed(byte[] list) throws IOException {
    String text = decodeLosslessly(list);
    boolean hasByteOrderMark =
        text.startsWith("\uFEFF") || text.startsWith("\uDCFF") || text.startsWith("\uDCFE");
    if (hasByteOrderMark) {
      text =
          new Source(Decoder.decode(InputBytes.of(list), null), DialectVariant.of(Dialect.GNU23))
              .written()
              .text();
    } else if (!isLinux() && !shown(text).equals(text)) {
      text = new String(list, Charset.forName(System.getProperty("native.encoding")));
    }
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

  /** Returns the path that a word names. */
  public static Path path(String name) throws IOException {
    try {
      if (name.isEmpty()) {
        throw new FileSystemException(name, null, "an empty name is no file");
      }
      boolean garbledWorkingFolder = mayBeGarbled(System.getProperty("user.dir", "")) && isLinux();
      return garbledWorkingFolder ? fromBytes(name) : Path.of(name);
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
    for (byte b : bytesOf(name)) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** Returns the last part of a path. */
  public static String lastPart(Path path) {
    String name = String.valueOf(path.getFileName());
    if (!mayBeGarbled(name)) {
      return name;
    }
    String whole = path.toUri().getPath().replaceFirst("/$", "");
    return whole.substring(whole.lastIndexOf('/') + 1);
  }

  /** Returns the bytes of a shown name. Each part that holds U+FFFD is taken from the path. */
  public static byte[] exactly(String name, Path path) {
    if (name.indexOf(GARBLED) < 0) {
      return name.getBytes(UTF_8);
    }
    List<String> parts = new ArrayList<>(List.of(name.split("/+", -1)));
    List<String> exact = List.of(path.toUri().getRawPath().split("/+", -1));
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      parts.set(
          i,
          part.indexOf(GARBLED) < 0
              ? new String(part.getBytes(UTF_8), ISO_8859_1)
              : URLDecoder.decode(
                  exact.get(exact.size() - parts.size() + i).replace("+", "%2B"), ISO_8859_1));
    }
    return String.join("/", parts).getBytes(ISO_8859_1);
  }
}
