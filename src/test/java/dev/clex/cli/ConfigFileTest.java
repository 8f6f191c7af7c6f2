package dev.clex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Rows;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tree's .clexrc. The search for it begins in the tree's folder "src". */
class ConfigFileTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Outcome run(Object... words) throws IOException {
    String start = Files.createDirectories(folder.resolve("src")) + "/";
    return Outcome.with("", false, run -> Main.run(Outcome.strings(words), run, start));
  }

  private List<String> scanned(Object... options) throws IOException {
    Object[] words =
        Stream.concat(Stream.of("--format={path}", folder), Stream.of(options)).toArray();
    return run(words)
        .out()
        .lines()
        .filter(line -> line.startsWith(folder.toString()))
        .map(
            line -> line.substring(folder.toString().length() + 1).replace(File.separatorChar, '/'))
        .distinct()
        .toList();
  }

  @Test
  void theSampleOfVersion1IsReadWhole() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("version-1.clexrc")) {
      Files.copy(sample, folder.resolve(".clexrc"));
    }
    write(".gitignore", "built.c\n");
    for (String name :
        List.of(
            "built.c",
            "third_party/a.c",
            "old code #1/a.c",
            "a_gen.c",
            "sample data/a.c",
            "a#b.c",
            "a.txt",
            "keep_gen.c",
            "src/third_party/a.c",
            "a.INO",
            "a.pde")) {
      write(name, "x");
    }
    write("firmware/port.c", "char port @ 0x80;");
    write("src/legacy/a.c", "long long a = 'ab' + 09; inline");
    write("v1.h", "/* note */ a");
    Path course = write("a.cm", "for");
    assertThat(scanned())
        .containsExactly(
            "a.INO",
            "a.cm",
            "a.pde",
            "firmware/port.c",
            "keep_gen.c",
            "src/legacy/a.c",
            "src/third_party/a.c",
            "v1.h");
    assertThat(run("--format", "tsv", folder).out())
        .contains("identifier\tIDENTIFIER\tinline", "OTHER_OPERATOR\t@")
        .doesNotContain("note", "keyword\tFOR");
    assertThat(run(folder).out())
        .contains(
            run("--no-config", "--language=c-minus", course)
                .out()
                .lines()
                .findFirst()
                .orElseThrow());
    assertThat(run("check", write("b.c", "'ab'")).err()).contains("error:", "[multi-char]");
  }

  /** The file, the command line, the text of src/a.c, and the severity of its fault. */
  static Stream<Arguments> theLaterOptionWins() {
    return Rows.of(
        """
        --std c89 ⇒ -j1 ⇒ // a ⇒ error
        --std　c89　# 全角空格 ⇒ -j1 ⇒ // a ⇒ error
        --std c89 ⇒ --std=c99 ⇒ // a ⇒ none
        --std c89 ⇒ --no-config ⇒ // a ⇒ none
        --std c89 ⇒ --language=sysy ⇒ // a ⇒ none
        --language missing.lang ⇒ --std=c89 ⇒ // a ⇒ error
        --std c89;[src];--std c99 ⇒ -j1 ⇒ // a ⇒ none
        --std c89;[/a.c];--std c99 ⇒ -j1 ⇒ // a ⇒ error
        --std c89;[*.c];--language sysy ⇒ -j1 ⇒ // a ⇒ none
        [src];--std c99;[*.c];--std c89 ⇒ -j1 ⇒ // a ⇒ error
        [./src/*.c];--std c89 ⇒ --std=c99 ⇒ // a ⇒ none
        -w ⇒ -j1 ⇒ 'ab' ⇒ none
        -w ⇒ -Werror ⇒ 'ab' ⇒ error
        -w ⇒ -Wall ⇒ 'ab' ⇒ warning
        -w ⇒ -Wmulti-char ⇒ 'ab' ⇒ warning
        -Werror ⇒ -Werror=false ⇒ 'ab' ⇒ warning
        -Werror=multi-char ⇒ -w ⇒ 'ab' ⇒ none
        -Wno-multi-char ⇒ -Wmulti-char ⇒ 'ab' ⇒ warning
        --exclude src ⇒ --exclude=!src ⇒ @ ⇒ error
        [src];--exclude a.c ⇒ -j1 ⇒ @ ⇒ none
        [lib];--exclude a.c ⇒ -j1 ⇒ @ ⇒ error
        """);
  }

  @ParameterizedTest
  @MethodSource
  void theLaterOptionWins(String lines, String option, String text, String severity)
      throws IOException {
    write(".clexrc", lines.replace(';', '\n'));
    for (Path operand : List.of(write("src/a.c", text), folder)) {
      Outcome run = run("check", option, operand);
      assertThat(run.status()).as(run.err()).isEqualTo(severity.equals("error") ? 1 : 0);
      assertThat(run.err().contains(": warning:")).isEqualTo(severity.equals("warning"));
    }
  }

  static Stream<Arguments> aMistakeIsRefusedWithItsLine() {
    return Rows.of(
        """
        -o out.txt ⇒ -o belongs on the command line
        --output=out.txt ⇒ --output belongs
        -woout.txt ⇒ --output belongs
        --files-from list ⇒ --files-from belongs
        --diff ⇒ --diff belongs
        -wh ⇒ --help belongs
        --no-config ⇒ --no-config belongs
        -- ⇒ unknown option
        - ⇒ unknown option
        --exclud a ⇒ --exclude
        --exclude ⇒ needs a value
        --exclude # a ⇒ needs a value
        --exclude a --exclude b ⇒ one option on each line
        -Wall -Werror ⇒ one option on each line
        --exclude "a ⇒ must end with one
        --exclude lib\\gen ⇒ write / between folders
        --exclude ../gen ⇒ cannot leave it
        --exclude C:/work/gen ⇒ cannot leave it
        [lib/../src] ⇒ cannot leave it
        [*.{c,h}] ⇒ no {a,b}
        --std c98 ⇒ --std cannot be 'c98'
        --extension a/b ⇒ --extension cannot be
        --language missing.lang ⇒ cannot read the language
        --gitignore ⇒ before the sections
        main.c ⇒ expected an option
        [src ⇒ a pattern in brackets
        [] ⇒ a pattern in brackets
        """);
  }

  @ParameterizedTest
  @MethodSource
  void aMistakeIsRefusedWithItsLine(String line, String words) throws IOException {
    write(".clexrc", "[never]\n" + line);
    Outcome run = run("check", write("a.c", "@"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(".clexrc:2: ", words);
    assertThat(run("codes").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theFileMayBeSavedByNotepadOrPowerShell(String charset) throws IOException {
    Files.write(folder.resolve(".clexrc"), "\uFEFF--std c89 # 旧的\r\n-w\r\n".getBytes(charset));
    assertThat(run("check", write("a.c", "// a")).err()).contains("[line-comment]");
  }

  @Test
  void onlyTheNearestFileCounts() throws IOException {
    write(".clexrc", "--std c89");
    write("src/.clexrc", "-Werror");
    assertThat(run("check", write("a.c", "// a\n'ab'")).err())
        .contains("error:", "multi-char")
        .doesNotContain("line-comment");
  }

  @Test
  void aLanguageIsFoundBesideTheFile() throws IOException {
    write(".clexrc", "--language course.lang");
    write("course.lang", Outcome.of("language", "c-minus").out());
    assertThat(run("--format={category}", write("src/a.c", "for")).out()).isEqualTo("identifier\n");
  }

  @Test
  void sectionsHoldInEveryCommandThatScans() throws IOException {
    write(".clexrc", "[port.c]\n--vendor embedded\n[b.c]\n--language c-minus");
    write("port.c", "a @ 1；");
    write("b.c", "for");
    assertThat(run("fix", folder).status()).isZero();
    assertThat(run("stats", "--by-kind", "--format=json", folder).out())
        .contains("\"errors\":0", "\"OTHER_OPERATOR\":1");
    assertThat(run("symbols", folder).out()).contains("for");
    assertThat(run("compare", folder).out()).containsPattern("errors +0 +0 +0");
  }

  @Test
  void aListingIsComparedByItsSourcesSection() throws IOException {
    write(".clexrc", "--exclude old\n[a.c]\n--vendor embedded");
    Path source = write("a.c", "char port @ 0x80;");
    Path listing = write("a.txt", run("--format=tsv", source).out());
    assertThat(run("compare", "--listing", listing, source).status()).isZero();
    assertThat(run("compare", "--no-config", "--listing", listing, source).status()).isEqualTo(1);
  }

  @Test
  void aRunThatTheFileLeavesEmptySaysSo() throws IOException {
    write(".clexrc", "--exclude old");
    Outcome run = run(write("old/a.c", "@"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("every file is excluded", "--no-config");
  }

  @Test
  void aFolderInsideAnExcludedOneIsNotFixed() throws IOException {
    write(".clexrc", "--exclude third_party");
    Path file = write("third_party/zlib/a.c", "int a；");
    Path zlib = folder.resolve("third_party/zlib");
    assertThat(run("fix", zlib).err()).contains("every file is excluded");
    assertThat(file).content(UTF_8).isEqualTo("int a；");
    assertThat(run("check", "--exclude=!third_party", zlib).status()).isEqualTo(1);
    assertThat(run("check", "--no-config", "--exclude=third_party", zlib).status()).isEqualTo(1);
  }

  @Test
  void aPatternMayHoldEscapedBracesAndDots() throws IOException {
    write(".clexrc", "--exclude \\{a,b}.c\n--exclude ..c.c\n--exclude {d}.c");
    for (String name : List.of("{a,b}.c", "..c.c", "{d}.c", "e.c")) {
      write(name, "x");
    }
    assertThat(scanned()).containsExactly("e.c");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFileHoldsForAPathThroughALinkToTheTree(@TempDir Path elsewhere) throws IOException {
    write(".clexrc", "--exclude /gen\n[/firmware]\n--vendor embedded");
    write("gen/a.c", "09");
    write("firmware/port.c", "char port @ 0x80;");
    write("lib/firmware/b.c", "@");
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), folder);
    assertThat(run("check", link, link.resolve("gen/a.c")).err())
        .contains("b.c:1:1")
        .doesNotContain("a.c", "port.c");
  }

  @Test
  void theOutputReplacesNothingThatTheFileBringsIn() throws IOException {
    Path config = write(".clexrc", "[src]\n--extension ino\n--language my.lang");
    Path language = write("my.lang", Outcome.of("language", "c-minus").out());
    for (Path input : List.of(config, language, write("src/a.ino", "a"))) {
      assertThat(run("-o", input, folder).err()).contains("will not overwrite");
    }
    assertThat(config).content(UTF_8).startsWith("[src]");
  }
}
