package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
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
          .allMatch(name -> name.matches("dev/clex/(?!cli/|gui/|compare/|build/).*"));
    }
  }

  @Test
  void theRunnableJarCarriesItsNotices() throws IOException {
    try (JarFile jar = new JarFile(Outcome.JAR)) {
      assertThat(jar.stream().map(JarEntry::getName))
          .contains("META-INF/licenses/NOTICE.txt", "META-INF/licenses/Unicode.txt");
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
            "CompareCommand");
  }

  @Test
  void theWindowSaysInOneLineThatThereIsNoDisplay() throws IOException, InterruptedException {
    Outcome run = Outcome.shell(folder, "HEAP=-Djava.awt.headless=true clex gui");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("display");
  }

  @Test
  void svgSaysHowToGetGraphviz() throws IOException, InterruptedException {
    Outcome run = Outcome.shell(folder, "export PATH=/nowhere; clex automaton --format svg a");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("install graphviz");
  }

  @Test
  void svgKeepsLabelsAsText() throws IOException, InterruptedException {
    assumeTrue(Outcome.shell(folder, "command -v dot").status() == 0, "needs Graphviz");
    assertThat(
            Outcome.shell(folder, "clex automaton --format svg --stage min '<\"&lt;\\\\N'").out())
        .contains(
            "<svg",
            ">&lt;</text>",
            ">&quot;</text>",
            ">&amp;</text>",
            ">\\</text>",
            "&amp;lt;\\\\N</text>");
  }
}
