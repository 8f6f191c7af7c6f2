package cparser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** A run of the command: its status, and the lines that it printed. */
record Run(int status, List<String> out, List<String> err) {
  static Run of(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main main =
        new Main(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    int status = main.run(args);
    return new Run(
        status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }
}
