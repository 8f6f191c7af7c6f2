package dev.clex.classroom.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A program for the tests to run. Its first argument says how it behaves. */
public final class FakeLexer {
  private FakeLexer() {}

  /** Returns the command that runs it. */
  public static List<String> command(String... arguments) throws Exception {
    String classes =
        Path.of(FakeLexer.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(
            List.of(
                java,
                "-Xint",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                classes,
                FakeLexer.class.getName()));
    words.addAll(List.of(arguments));
    return words;
  }

  /** Behaves as the first argument says. */
  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "stdin" -> list(new String(System.in.readAllBytes(), UTF_8), "if", System.out);
      case "file" ->
          list(
              Files.readString(Path.of(arguments[1])),
              Files.readString(Path.of("keywords")),
              System.out);
      case "fixed" -> {
        try (PrintStream out = new PrintStream("out.txt", UTF_8)) {
          list(Files.readString(Path.of("in.txt")), Files.readString(Path.of("keywords")), out);
        }
        Files.writeString(Path.of("log.txt"), "overwritten");
      }
      case "flood" -> {
        while (!System.out.checkError()) {
          System.out.println("x".repeat(10_000));
        }
      }
      case "parent" -> {
        Process child = new ProcessBuilder(command("sleep")).start();
        Files.writeString(Path.of(arguments[1]), child.pid() + "\n");
        child.waitFor();
      }
      case "sleep" -> Thread.sleep(100_000);
      default -> throw new IndexOutOfBoundsException();
    }
  }

  private static void list(String text, String keywords, PrintStream out) {
    Pattern.compile("[a-z]+|\\S")
        .matcher(text)
        .results()
        .map(found -> found.group())
        .forEach(
            word ->
                out.println(
                    word.equals(keywords)
                        ? "KEY " + word
                        : word.equals(";")
                            ? "SEP ;"
                            : word.matches("[a-z]+") ? "ID " + word : "error: what is this?"));
  }
}
