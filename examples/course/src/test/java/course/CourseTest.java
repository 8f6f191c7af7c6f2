package course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the grammar as each version of CUP generates it, on that version's runtime. */
class CourseTest {
  private static final String PROGRAM =
      """
      int bool = 0x10 + 'a'; float goto = -1.5;
      print bool * goto;
      print 5 % 2;
      print "on"; print missing;
      @ print 1;
      print 2;
      """;

  private static final List<String> OUTPUT =
      List.of(
          "-169.5",
          "line 3, column 9: unexpected %",
          "\"on\"",
          "line 4, column 19: missing is not declared",
          "0.0",
          "line 5, column 1: unexpected @",
          "2.0");

  private static final String LOCATION = "java_cup.runtime.ComplexSymbolFactory.Location";

  @TempDir Path folder;

  @Test
  void runsOnTheOneLine() throws Exception {
    assertThat(run(System.getProperty("java.class.path"))).isEqualTo(OUTPUT);
    assertThat(Files.readAllLines(folder.resolve("err")))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("<stdin>:3:9: note: the grammar has no terminal for '%'")
        .contains("still free: UMINUS; only guessed: PRINT (now print)");
  }

  @Test
  void runsWithLocationsAndLooksUpTheNameOfEachSymbol() throws Exception {
    String grammar =
        grammar()
            .replace("import java.util.Map;", "import java.util.Map; import " + LOCATION + ";")
            .replace("nameleft, nameright", "namexleft.getLine(), namexleft.getColumn()")
            .replace(
                "complain(found.left",
                "sym.terminalNames[found.sym].length(); complain(found.left");
    String main =
        launcher().replace("sym.class)", "sym.class), new java_cup.runtime.ComplexSymbolFactory()");
    String path = build("11b", System.getProperty("java.class.path"), grammar, main, "-locations");
    assertThat(run(path)).isEqualTo(OUTPUT);
  }

  @Test
  void runsOnCup11a() throws Exception {
    assertThat(run(build("11a", withoutCup(), grammar(), launcher(), "-nonterms")))
        .isEqualTo(OUTPUT);
  }

  @Test
  void aParserOfCup11aThatOverridesNothingNeedsItsOwnRuntimeOrOneMethod() throws Exception {
    String plain =
        grammar().replace("@Override", "").replaceAll("void (\\w*syntax_error)", "void no_$1");
    String on11b = folder + File.pathSeparator + System.getProperty("java.class.path");
    assertThat(run(build("11a", withoutCup(), plain, launcher()))).contains("2.0");
    assertThat(Files.readString(folder.resolve("err"))).contains("Syntax error");
    assertThat(run(on11b)).doesNotContain("2.0");
    assertThat(Files.readString(folder.resolve("err"))).contains("NullPointerException");

    String method = "public Class<?> getSymbolContainer() { return sym.class; }";
    build("11a", withoutCup(), plain.replace("int errors;", "int errors; " + method), launcher());
    assertThat(run(on11b)).contains("2.0");
  }

  @Test
  void anOlderRuntimeIsToldWhatToDo() throws Exception {
    assertThat(run(build("10k", withoutCup(), grammar(), launcher()))).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("err")).get(0))
        .contains("older than 11a: put java-cup-11b-runtime.jar");
    assertThat(run(folder + File.pathSeparator + System.getProperty("java.class.path")))
        .isEqualTo(OUTPUT);
  }

  private static String grammar() throws Exception {
    return Files.readString(Path.of("src/main/cup/parser.cup"));
  }

  private static String launcher() throws Exception {
    return Files.readString(Path.of("src/main/java/course/Course.java"));
  }

  private static String withoutCup() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.contains("java-cup") && !entry.endsWith("classes"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Generates and compiles the parser, and returns the class path that runs it. */
  private String build(String cup, String rest, String grammar, String main, String... options)
      throws Exception {
    Path jar = Path.of("target/dependency", cup + ".jar").toAbsolutePath();
    String path = String.join(File.pathSeparator, folder.toString(), jar.toString(), rest);
    List<String> words = new ArrayList<>(List.of("-cp", path, "java_cup.Main"));
    words.addAll(List.of(options));
    java(grammar, words);
    Files.writeString(folder.resolve("Course.java"), main);
    Stream<String> sources =
        Stream.of("Course.java", "parser.java", "sym.java").map(name -> folder.resolve(name) + "");
    String[] javac =
        Stream.concat(Stream.of("-nowarn", "-proc:none", "-cp", path, "-d", folder + ""), sources)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
    return path;
  }

  private List<String> run(String path) throws Exception {
    return java(PROGRAM, List.of("-cp", path, "course.Course"));
  }

  private List<String> java(String input, List<String> words) throws Exception {
    List<String> command = new ArrayList<>(words);
    command.add(0, "-XX:TieredStopAtLevel=1");
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start()
        .waitFor();
    return Files.readAllLines(folder.resolve("out"));
  }
}
