package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class JarsIT {
  private static final Path HERE = Path.of(".");

  @TempDir Path folder;

  @Test
  void theLibraryJarIsThinAndNamed() throws IOException {
    try (JarFile jar = new JarFile(Outcome.LIBRARY)) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo("dev.clex");
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("dev/clex/Lexer.class")
          .allMatch(name -> name.matches("dev/clex/(?!cli/|gui/|classroom/|core/build/).*"));
      assertThat(jar.stream().map(JarEntry::getName)).noneMatch(name -> name.contains("graphper"));
    }
  }

  @Test
  void theRunnableJarCarriesItsNotices() throws IOException {
    try (JarFile jar = new JarFile(Outcome.JAR)) {
      assertThat(jar.stream().map(JarEntry::getName))
          .contains(
              "META-INF/licenses/NOTICE.txt",
              "META-INF/licenses/Unicode.txt",
              "META-INF/licenses/minimal-json.txt",
              "META-INF/licenses/Apache-2.0.txt",
              "META-INF/licenses/slf4j-api/META-INF/LICENSE.txt");
      assertThat(jar.getInputStream(jar.getEntry("META-INF/licenses/NOTICE.txt")))
          .asString(StandardCharsets.UTF_8)
          .contains("graph-support", "SLF4J");
    }
  }

  @Test
  void flatLafRunsItsClassesForTodaysJava() throws IOException {
    try (JarFile jar =
        new JarFile(new File(Outcome.JAR), false, JarFile.OPEN_READ, Runtime.version())) {
      assertThat(
              jar.getJarEntry("com/formdev/flatlaf/util/MultiResolutionImageSupport.class")
                  .getRealName())
          .startsWith("META-INF/versions/");
    }
  }

  @Test
  void aPlainCallLoadsOnlyWhatItNeeds() throws IOException, InterruptedException {
    assertThat(
            Outcome.shell(HERE, "HEAP=-verbose:class clex --std=c11 -wj2 examples/hello.c").out())
        .contains("dev.clex.jflex.CScanner")
        .doesNotContain(
            "picocli",
            "javax.swing",
            "java.awt",
            "dev.clex.automata",
            "org.mozilla",
            "org.graphper",
            "CompareCommand");
  }

  @Test
  void theWindowSaysInOneLineThatThereIsNoDisplay() throws IOException, InterruptedException {
    Outcome run = Outcome.shell(folder, "HEAP=-Djava.awt.headless=true clex gui");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("display");
  }

  @Test
  void picturesNeedNoProgramAndNoDisplay() throws IOException, InterruptedException {
    Outcome run =
        Outcome.shell(
            folder,
            "export PATH= DISPLAY=:gone; clex automaton -o a.png a && clex automaton --format svg a");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("<svg", ">M1</text>");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isPositive();
  }

  @Test
  void graphvizKeepsTheLabelsOfDotAsText() throws IOException, InterruptedException {
    assumeTrue(Outcome.shell(folder, "command -v dot").status() == 0, "needs Graphviz");
    assertThat(
            Outcome.shell(
                    folder, "clex automaton --format dot --stage min '<\"&lt;\\\\N' | dot -Tsvg")
                .out())
        .contains(
            "<svg",
            ">&lt;</text>",
            ">&quot;</text>",
            ">&amp;</text>",
            ">\\</text>",
            "&amp;lt;\\\\N</text>");
  }
}
