package dev.clex;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.Outcome;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java_cup.runtime.Symbol;
import org.antlr.v4.runtime.TokenSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in the README and the manual. */
class ManualIT {
  @TempDir Path folder;

  private static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of("README.md"), files.map(Path::toString))
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static List<String> blocks(String language, List<String> pages) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (String page : pages) {
      Matcher block =
          Pattern.compile("(?s)```" + language + "\n(.*?)```")
              .matcher(Files.readString(Path.of(page)));
      block.results().forEach(found -> blocks.add(found.group(1)));
    }
    return blocks;
  }

  static List<String> aSessionPrintsWhatItShows() throws IOException {
    return blocks("console", pages()).stream().filter(block -> !block.startsWith("$ mvn")).toList();
  }

  @ParameterizedTest
  @MethodSource
  @DisabledOnOs(OS.WINDOWS)
  void aSessionPrintsWhatItShows(String block) throws IOException, InterruptedException {
    try (Stream<Path> files = Files.walk(Path.of("examples"))) {
      for (Path file : files.filter(one -> !one.toString().contains("/target")).toList()) {
        Files.copy(file, folder.resolve(file));
      }
    }
    // A script file keeps characters beyond ASCII whole in any locale.
    Files.writeString(
        folder.resolve("script"),
        block
            .lines()
            .filter(ManualIT::isTyped)
            .map(line -> line.substring(2))
            .collect(joining("\n")));
    assertThat(Outcome.shell(folder, ". ./script 2>&1").out().lines())
        .isEqualTo(block.lines().filter(line -> !isTyped(line)).toList());
  }

  /** A here-document's lines follow the shell's second prompt. */
  private static boolean isTyped(String line) {
    return line.startsWith("$ ") || line.matches("> (END|[a-z-]+ .*)");
  }

  static Stream<String> aSnippetPrintsWhatItsLastCommentsSay() throws IOException {
    return blocks("java", pages()).stream().filter(block -> !block.contains("Cup"));
  }

  @ParameterizedTest
  @MethodSource
  void aSnippetPrintsWhatItsLastCommentsSay(String block) throws Exception {
    String imports =
        Stream.of(
                "java.nio.file",
                "java.util",
                "java.io",
                "java.nio.charset",
                "dev.clex.jflex",
                "dev.clex",
                "dev.clex.token",
                "dev.clex.fault",
                "dev.clex.report",
                "dev.clex.symbol",
                "dev.clex.automata")
            .map(name -> "import " + name + ".*;")
            .collect(joining());
    Path program =
        Files.writeString(
            folder.resolve("Snippet.java"),
            imports
                + "import org.antlr.v4.runtime.CommonTokenFactory; import org.antlr.v4.runtime.misc.Pair;"
                + "import org.antlr.v4.runtime.CommonToken; import org.antlr.v4.runtime.ListTokenSource; import org.antlr.v4.runtime.TokenSource;"
                + "class Snippet { public static void main(String[] a) throws Exception {\n"
                + block
                + "}}");
    String path =
        String.join(
            File.pathSeparator, Outcome.LIBRARY, jarOf(Symbol.class), jarOf(TokenSource.class));
    Outcome run =
        Outcome.process(
            new ProcessBuilder(Outcome.JAVA, Outcome.QUICK, "-cp", path, program.toString()));
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .startsWith(
            block
                .lines()
                .filter(line -> line.startsWith("// "))
                .map(line -> line.substring(3))
                .toArray(String[]::new));
  }

  private static String jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  @Test
  void theReadmesCupLinesAreThoseOfTheCourseExample() throws IOException {
    String example;
    try (Stream<Path> files = Files.walk(Path.of("examples/course/src/main/java"))) {
      example = Files.readString(files.filter(Files::isRegularFile).findFirst().orElseThrow());
    }
    assertThat(blocks("java", List.of("README.md")).stream().filter(block -> block.contains("Cup")))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(example).containsIgnoringWhitespaces(block));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theReadmesFirstCommandListsTheExample() throws IOException, InterruptedException {
    String command = blocks("sh", List.of("README.md")).get(0).lines().findFirst().orElseThrow();
    Outcome run =
        Outcome.shell(
            Path.of("."),
            command.replace("mvn -q -DskipTests package && java", '"' + Outcome.JAVA + '"'));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("greeting", "errors      0");
  }

  @Test
  void eachFaultCodeHasAnExampleAndItsFix() throws IOException {
    String page = Files.readString(Path.of("docs/faults.md"));
    for (FaultCode code : FaultCode.values()) {
      assertThat(page).contains("| `" + code + "` |");
      Matcher row =
          Pattern.compile("\\| `" + code + "` \\|.*\\| `(.*)` \\| `(.*)` \\|").matcher(page);
      assertThat(row.find())
          .isEqualTo(!code.toString().matches(".*encoding|not-c|invalid-token|trail-backslash"));
      if (row.find(0)) {
        assertThat(faults(row.group(1), code)).map(Fault::code).containsExactly(code);
        assertThat(faults(row.group(2), code)).isEmpty();
      }
    }
  }

  private static List<Fault> faults(String cell, FaultCode code) {
    String text =
        Pattern.compile("<U\\+(\\w+)>")
            .matcher(cell)
            .replaceAll(named -> Character.toString(Integer.parseInt(named.group(1), 16)));
    Options options = Samples.in(code == FaultCode.LINE_COMMENT ? "c89" : "gnu23");
    return Lexer.of(text.replace('⏎', '\n'), options.withAllWarnings(true)).faults().list();
  }
}
