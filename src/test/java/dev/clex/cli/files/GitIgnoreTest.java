package dev.clex.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.clex.Options;
import dev.clex.Rows;
import dev.clex.cli.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GitIgnoreTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private List<String> walk(String operand) {
    FileOptions options = new FileOptions(Options.DEFAULT, List.of(), List.of(), true);
    InputFiles files =
        new InputFiles(
            List.of(folder.resolve(operand).toString()),
            any -> options,
            AbsolutePath.of(folder.toString()));
    List<String> names = new ArrayList<>();
    for (InputFile file; (file = files.next()) != null; ) {
      names.add(
          file.name().substring(folder.toString().length() + 1).replace(File.separatorChar, '/'));
    }
    return names;
  }

  /** A pattern, a path that it matches, and one that it does not; _ is a space, and % no path. */
  static Stream<Arguments> aPatternMatches() {
    return Rows.of(
        """
        a.c__ ⇒ a.c ⇒ a.c_
        a\\__ ⇒ a_ ⇒ a
        a[[:space:]]b ⇒ a_b ⇒ a:b
        a[\\]] ⇒ a] ⇒ a\\]
        []-a] ⇒ ^ ⇒ -
        [!a-c]x ⇒ dx ⇒ bx
        [a-] ⇒ - ⇒ b
        ?.c ⇒ 😀.c ⇒ ab.c
        a/**/b ⇒ a/b ⇒ x/a/b
        a/** ⇒ a/b/c ⇒ a
        a**b ⇒ axb ⇒ a/b
        \\!a ⇒ !a ⇒ a
        ../a ⇒ % ⇒ a
        a[b ⇒ % ⇒ a[b
        [![:nope:]] ⇒ % ⇒ a
        a\\ ⇒ % ⇒ a
        """);
  }

  @ParameterizedTest
  @MethodSource
  void aPatternMatches(String pattern, String matched, String other) {
    Glob glob = new Glob(pattern.replace('_', ' '));
    assertThat(glob.matches(List.of(matched.replace('_', ' ').split("/")), false))
        .isEqualTo(!matched.equals("%"));
    assertThat(glob.matches(List.of(other.replace('_', ' ').split("/")), false)).isFalse();
  }

  @Test
  void manyStarsTakeNoExponentialTime() {
    Glob glob = new Glob("**/".repeat(50) + "*a".repeat(50) + "b");
    assertThat(glob.matches(List.of(("a".repeat(200) + "/").repeat(50).split("/")), false))
        .isFalse();
  }

  @Test
  void theFilesOfARepositoryHoldFromItsTopDown() throws IOException {
    write(".gitignore", "*.c\n");
    write("repo/.git/info/exclude", "mine.c\nkept.c\n");
    write("repo/.gitignore", "\uFEFF# a.c\r\n!kept.c\r\n*_gen.c\r\n/src/top.c\r\nbuild/\r\n");
    write("repo/src/.gitignore", "!b_gen.c\n");
    write("repo/src/module/.git", "gitdir: elsewhere");
    for (String name :
        "a.c mine.c kept.c a_gen.c b_gen.c top.c build/a.c module/a_gen.c".split(" ", -1)) {
      write("repo/src/" + name, "");
    }
    List<String> left =
        Stream.of("a.c", "b_gen.c", "kept.c", "module/a_gen.c")
            .map(name -> "repo/src/" + name)
            .toList();
    assertThat(walk("repo")).isEqualTo(left);
    assertThat(walk("repo/src")).isEqualTo(left);
    assertThat(walk("repo/src/build")).containsExactly("repo/src/build/a.c");
    assertThat(walk("repo/src/mine.c")).containsExactly("repo/src/mine.c");
  }

  @Test
  void anExportedTreeNeedsNoRepository() throws IOException {
    write(".gitignore", "/src/a.c");
    write("src/a.c", "");
    write("src/b.c", "");
    assertThat(walk("src")).containsExactly("src/b.c");
  }

  /** Each of many folders has the same files, and random patterns in two ignore files. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aWalkSkipsWhatGitCheckIgnoreNames() throws IOException, InterruptedException {
    String[] files = {
      "a.c",
      "b.c",
      "a b.c",
      "].c",
      "-.c",
      "!a.c",
      "#.c",
      "\\.c",
      "[a.c",
      "*.c",
      "A.c",
      "a/a.c",
      "a/b.c",
      "a/b/a.c",
      "a/a/b/b.c",
      "b/a.c",
      "a /a.c",
      "b/a/1.c"
    };
    Random random = new Random(Long.getLong("seed", 1));
    Set<String> all = new TreeSet<>();
    for (int tree = 0; tree < 300; tree++) {
      write(tree + "/.gitignore", pattern(random) + pattern(random) + pattern(random));
      write(tree + "/a/.gitignore", pattern(random));
      for (String file : files) {
        write(tree + "/" + file, "");
        all.add(tree + "/" + file);
      }
    }
    Path list = Files.writeString(folder.resolve("list"), String.join("\0", all), UTF_8);
    try {
      Outcome.process(new ProcessBuilder("git", "init", "-q").directory(folder.toFile()));
    } catch (IOException missing) {
      abort("needs git");
    }
    Outcome git =
        Outcome.process(
            new ProcessBuilder("git", "-c", "core.excludesFile=", "check-ignore", "-z", "--stdin")
                .directory(folder.toFile())
                .redirectInput(list.toFile()));
    Set<String> ignored = Set.of(git.out().split("\0"));
    assertThat(ignored).hasSizeBetween(all.size() / 10, all.size() * 9 / 10);
    all.removeAll(ignored);
    assertThat(walk("")).containsExactlyElementsOf(all);
  }

  private static String pattern(Random random) {
    String[] pieces = {
      "a",
      "a",
      "b",
      "a.c",
      ".c",
      "*",
      "*",
      "*.c",
      "?",
      "/",
      "/",
      "/**",
      "**/",
      "/***/",
      " ",
      "\\ ",
      "\\",
      "../",
      "./",
      "[",
      "]",
      "-",
      "!",
      "#",
      "[ab]",
      "[!a]",
      "[^b]",
      "[]]",
      "[\\]]",
      "[a-]",
      "[b-a]",
      "[+--]",
      "[a/]",
      "[[:space:]]",
      "[[:punct:]]",
      "[![:lower:]]",
      "[[:digit:]-a]",
      "[[:nope:]]",
      "[[:a]",
      "\\/"
    };
    StringBuilder line = new StringBuilder(random.nextInt(4) == 0 ? "!" : "");
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      line.append(pieces[random.nextInt(pieces.length)]);
    }
    line.append(random.nextInt(3) == 0 ? ".c" : "");
    // Some versions of git let the stars of "a**/b" match slashes, against their own manual.
    return line.toString().matches(".*[^/*]\\*\\*.*") ? pattern(random) : line + "\n";
  }
}
