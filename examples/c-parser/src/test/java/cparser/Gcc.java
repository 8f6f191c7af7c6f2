package cparser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A run of gcc on some C text: its status, and all that it printed. */
record Gcc(int status, String output) {
  static Gcc run(String program, String... flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("gcc", "-std=gnu17", "-w", "-xc", "-"));
    command.addAll(List.of(flags));
    Process gcc = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = gcc.getOutputStream()) {
      in.write(program.getBytes(UTF_8));
    }
    String output = new String(gcc.getInputStream().readAllBytes(), UTF_8);
    return new Gcc(gcc.waitFor(), output);
  }
}
