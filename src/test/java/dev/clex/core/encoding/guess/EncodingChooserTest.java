package dev.clex.core.encoding.guess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.encoding.guess.EncodingChooser.Choice;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a guess is sure, and what may change one that is not. */
class EncodingChooserTest {
  private static final String KOREAN = "학생의 점수를 입력하고 합계를 출력한다";
  private static final String CHINESE = "输入学生的成绩并计算平均分";

  private static InputBytes file(String charset, String comment) throws IOException {
    return InputBytes.of(("// " + comment + "\n").getBytes(charset));
  }

  private static EncodingChooser guess(String charset, String comment) throws IOException {
    return new EncodingChooser(file(charset, comment));
  }

  private static FolderVotes votes(EncodingChooser... files) {
    FolderVotes votes = new FolderVotes();
    for (EncodingChooser file : files) {
      votes.add(file);
    }
    return votes;
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 输入学生的成绩并计算平均分, false",
    "GBK, 年, true",
    "windows-1252, Größe der Einträge ändern, false",
    "windows-1254, sayı, true",
    "UTF-8, 年, false",
    "UTF-16LE, year, false"
  })
  void storageSaysWhetherAGuessIsDoubtful(String charset, String comment, boolean doubtful)
      throws IOException {
    assertThat(Decoder.decode(file(charset, comment), null).encoding.doubtful())
        .isEqualTo(doubtful);
  }

  @Test
  void theNativeEncodingDecidesOnlyADoubt() throws IOException {
    Charset korean = Charset.forName("EUC-KR");
    EncodingChooser word = guess("EUC-KR", "수");
    assertThat(word.choose(votes(), null).page()).isEqualTo(CodePage.GBK);
    assertThat(word.choose(votes(), korean))
        .isEqualTo(new Choice(CodePage.EUC_KR, false, true, false));
    assertThat(guess("GBK", CHINESE).choose(votes(), korean).page()).isEqualTo(CodePage.GBK);
  }

  @Test
  void theFolderOutweighsTheNativeEncoding() throws IOException {
    FolderVotes folder = votes(guess("EUC-KR", KOREAN));
    assertThat(guess("EUC-KR", "수").choose(folder, Charset.forName("GBK")))
        .isEqualTo(new Choice(CodePage.EUC_KR, false, true, false));
  }

  @Test
  void aFolderEndsTheDoubtOnlyIfItIsOfOneMindWithTheFile() throws IOException {
    EncodingChooser word = guess("GBK", "荐");
    EncodingChooser chinese = guess("GBK", CHINESE);
    assertThat(word.choose(votes(chinese), null).doubtful()).isFalse();
    assertThat(word.choose(votes(chinese, guess("EUC-KR", KOREAN)), null).doubtful()).isTrue();
  }

  @Test
  void aDoubtfulFileHasNoVote() throws IOException {
    assertThat(votes(guess("GBK", "年")).voters()).isZero();
  }

  @Test
  void filesThatReadAlikeInTwoEncodingsVoteForBoth() throws IOException {
    EncodingChooser plain = guess("windows-1254", "bütün gün üç kez ölçülür");
    EncodingChooser turkish = guess("windows-1254", "ışığı açmak için düğmeye basın");
    FolderVotes folder = votes(plain, plain, plain, turkish);
    assertThat(folder.voters()).isEqualTo(4);
    assertThat(folder.share(CodePage.TURKISH)).isEqualTo(1);
    assertThat(folder.share(CodePage.CENTRAL)).isZero();
  }
}
