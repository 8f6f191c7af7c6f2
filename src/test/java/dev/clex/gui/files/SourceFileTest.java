package dev.clex.gui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Encoding;
import dev.clex.Options;
import dev.clex.fault.Fault;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.TokenFilter;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bytes survive the way through the editor's text. */
class SourceFileTest {
  private static final HexFormat HEX = HexFormat.of();

  @TempDir Path folder;

  private SourceFile read(String hex, String charset) throws IOException {
    Path path = Files.write(folder.resolve("a.c"), HEX.parseHex(hex.replace(" ", "")));
    return SourceFile.read(path, charset == null ? null : Charset.forName(charset));
  }

  private static EditorText prefixed(SourceFile file, String prefix) {
    return new EditorText(prefix + file.content().text(), file.content().endings());
  }

  @ParameterizedTest
  @CsvSource({
    ", '', 78",
    ", 61 0d0a 62 0d 63 0a, 78 61 0d0a 62 0d 63 0a",
    ", 61 1a, 78 61 1a",
    ", 61 1a 1a, 78 61 1a 1a",
    ", efbbbf efbbbf 61, efbbbf 78 efbbbf 61",
    ", efbbbf e4b8 22 ff efbfbd, efbbbf 78 e4b8 22 ff efbfbd",
    ", fffe 6100 0d00 0a00 1a, fffe 7800 6100 0d00 0a00 1a",
    ", feff 0061 001a, feff 0078 0061 001a",
    ", fffe 00d8 6100 00dc 62, fffe 7800 00d8 6100 00dc 62",
    ", fffe0000 61000000, fffe0000 78000000 61000000",
    ", 2f2f 72e973756de9 0a 6772c3b6c39f65, 78 2f2f 72e973756de9 0a 6772c3b6c39f65",
    ", 2f2f c1b4b1ed 0a 22e995bfe5baa622, 78 2f2f c1b4b1ed 0a 22e995bfe5baa622",
    "UTF-16, 0061, 0078 0061",
    "GBK, d6d0 81 0a ff, 78 d6d0 81 0a ff",
    "windows-1252, 81 e9, 78 81 e9"
  })
  void onlyTheEditChanges(String charset, String before, String after) throws IOException {
    SourceFile file = read(before, charset);
    Path copy = folder.resolve("b.c");
    file.write(copy, file.content(), file.encoding());
    assertThat(copy).hasSameBinaryContentAs(file.path());
    assertThat(file.wouldRespell(prefixed(file, "x"), file.encoding())).isFalse();
    file.write(copy, prefixed(file, "x"), file.encoding());
    assertThat(HEX.formatHex(Files.readAllBytes(copy))).isEqualTo(after.replace(" ", ""));
  }

  @Property(seed = "8", tries = 300)
  void anyLineEndingsComeBack(@ForAll @Chars({'a', '\r', '\n'}) String written) {
    assertThat(EditorText.of(written).written()).isEqualTo(written);
  }

  @Test
  void aSecondCodeForACharacterIsKeptOrAskedAbout() throws IOException {
    SourceFile file = read("8790", "windows-31j");
    assertThat(file.wouldRespell(file.content(), file.encoding())).isFalse();
    assertThat(file.wouldRespell(EditorText.of(file.content().text() + "x"), file.encoding()))
        .isTrue();
    file.write(file.path(), file.content(), file.encoding());
    assertThat(file.path()).hasBinaryContent(HEX.parseHex("8790"));
  }

  @ParameterizedTest
  @CsvSource({
    "61, ¥, Shift_JIS, 'U+00A5) at line 1, column 1'",
    "61, a👍, GBK, 'U+1F44D) at line 1, column 2'",
    "61 0d0a ff, x, GBK, 'byte 0xFF at line 2, column 1'"
  })
  void whatCannotBeWrittenIsNamedAndTheFileStays(
      String hex, String typed, String charset, String message) throws IOException {
    SourceFile file = read(hex, "UTF-8");
    Encoding other = new Encoding(Charset.forName(charset), false, false);
    assertThatThrownBy(() -> file.write(file.path(), prefixed(file, typed), other))
        .hasMessageContaining(message);
    assertThat(file.changedOnDisk()).isFalse();
  }

  @Test
  void aListingKeepsTheGuessThatTheEditorShows() throws IOException {
    SourceFile file = read("2f2f 72e973756de9", null);
    assertThat(file.encoding().guessed()).isTrue();
    SourceFile saved = file.write(file.path(), EditorText.of("Ã©"), file.encoding());
    assertThat(saved.lexer(saved.content(), Options.DEFAULT).text()).isEqualTo("Ã©");
  }

  @Test
  void aFolderAndAnOversizedFileAreRefused() throws IOException {
    Path large = folder.resolve("large.c");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(SourceFile.LIMIT + 1L);
    }
    assertThatThrownBy(() -> SourceFile.read(large, null)).hasMessageContaining("limit of 32 MiB");
    assertThatThrownBy(() -> SourceFile.read(folder, null)).hasMessage("it is a folder");
  }

  @Test
  void undecodableBytesAreFaultsInTheFilesEncoding() throws IOException {
    SourceFile file = read("61 20 ff 0a", "GBK");
    Analysis analysis =
        Analysis.of(file.content(), file.encoding().charset(), Options.DEFAULT, TokenFilter.ALL);
    assertThat(analysis.faults().list())
        .extracting(Fault::message)
        .containsExactly("bytes that are not valid GBK");
  }
}
