package dev.clex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ScannerPropertiesTest {
  @Provide
  Arbitrary<String> text() {
    return Samples.cLike();
  }

  @Property(seed = "1", tries = 1500)
  void tokensAndBlanksCoverTheInput(@ForAll("text") String text, @ForAll Dialect dialect) {
    // Half the texts are long enough to be read eight bytes at a time.
    String padded = text + " ".repeat(text.length() % 2 * 2048) + ";\n";
    Lexer lexer = Lexer.of(padded, Options.DEFAULT.withDialect(dialect).withComments(true));
    String whole = lexer.text();
    assertThat(whole).isEqualTo(padded);
    assertThat(lexer.with(Samples.in("c89")).with(lexer.options()).tokens())
        .isEqualTo(lexer.tokens());
    int at = 0;
    for (Token token : lexer) {
      assertThat(spliced(whole.substring(at, token.start().offset()), dialect)).matches("\\s*");
      at = token.end().offset();
      assertThat(spliced(whole.substring(token.start().offset(), at), dialect))
          .isEqualTo(isRaw(token) ? spliced(token.text(), dialect) : token.text());
      String[] lines = whole.substring(0, token.start().offset()).split("\r\n|\r|\n", -1);
      String last = lines[lines.length - 1];
      assertThat(token.start())
          .hasToString(lines.length + ":" + (last.codePointCount(0, last.length()) + 1));
    }
    assertThat(spliced(whole.substring(at), dialect)).matches("\\s*");
  }

  @Property(seed = "2", tries = 1000)
  void aSpliceAnywhereChangesNoToken(
      @ForAll("text") String raw,
      @ForAll Dialect dialect,
      @ForAll @IntRange(max = 9999) int place) {
    // Splices and trigraphs come before splicing, so one more splice may take them apart.
    String text = raw.replaceAll("\\\\(?=\\s)|\\?(?=\\?)|\032|R", "x");
    int at = text.offsetByCodePoints(0, place % (text.codePointCount(0, text.length()) + 1));
    Options options = Options.DEFAULT.withDialect(dialect).withComments(true);
    assertThat(spellings(Lexer.of(text.substring(0, at) + "\\\n" + text.substring(at), options)))
        .isEqualTo(spellings(Lexer.of(text, options)));
  }

  @Property(seed = "3", tries = 4000)
  void enginesAgreeOnTextLikeC(@ForAll("text") String text, @ForAll Dialect dialect) {
    Agreement.check(text, dialect);
  }

  @Property(seed = "4", tries = 1000)
  void enginesAgreeOnEditedC(
      @ForAll("text") String edit,
      @ForAll Dialect dialect,
      @ForAll @IntRange(max = 9999) int place,
      @ForAll @IntRange(max = 9) int deleted) {
    StringBuilder text = new StringBuilder((Samples.hello() + Samples.mistakes()).repeat(3));
    int at = place % text.length();
    text.replace(at, at + deleted, edit.substring(0, Math.min(edit.length(), 6)));
    Agreement.check(text.toString(), dialect);
  }

  @Property(seed = "5", tries = 1000)
  void enginesAgreeOnRandomBytes(@ForAll @Size(max = 400) byte[] bytes, @ForAll Dialect dialect) {
    Agreement.check(new String(bytes, StandardCharsets.ISO_8859_1), dialect);
    Agreement.check(new String(bytes, StandardCharsets.UTF_8), dialect);
  }

  /** A spaced splice turns the filter off, so that every token is judged. */
  @Property(seed = "6", tries = 3000)
  void theCleanFileFilterHidesNoFault(@ForAll("text") String raw, @ForAll Dialect dialect) {
    String text = raw.substring(0, Math.min(raw.length(), 24)) + "\n;\n";
    Options options = Options.DEFAULT.withDialect(dialect);
    assertThat(faults(Lexer.of(text, options)))
        .isEqualTo(faults(Lexer.of(text + "\\ \n", options)));
  }

  @Provide
  Arbitrary<String> pastes() {
    Arbitrary<String> start =
        Arbitraries.of("#define A ", "# /**/ define ", "#undef ", "#if ", "# ", "#define\n", "x ");
    Arbitrary<String> pieces =
        Arbitraries.of(
                "0x", "09", "1e", "##", "##", "%:%:", "#", " ", "/**/", "\\\n", "\n", "define ")
            .list()
            .ofMaxSize(4)
            .map(list -> String.join("", list));
    return start
        .flatMap(first -> pieces.map(rest -> first + rest + "\n"))
        .list()
        .ofMaxSize(2)
        .map(lines -> String.join("", lines));
  }

  @Property(seed = "7", tries = 2000)
  void theCleanFileFilterHidesNoPastedNumber(@ForAll("pastes") String text, @ForAll boolean all) {
    Options options = Options.DEFAULT.withAllWarnings(all);
    for (FaultCode extra :
        List.of(
            FaultCode.NESTED_COMMENT,
            FaultCode.TRIGRAPH,
            FaultCode.TRAIL_BACKSLASH,
            FaultCode.FLOAT_RANGE)) {
      options = options.withWarnings(extra, Options.Warnings.IGNORE);
    }
    assertThat(faults(Lexer.of(text + ";\n", options)))
        .isEqualTo(faults(Lexer.of(text + ";\n\\ \n", options)));
  }

  private static boolean isRaw(Token token) {
    return token.text().matches("(?s)\\w*R\".*");
  }

  private static List<String> faults(Lexer lexer) {
    return lexer.faults().list().stream()
        .filter(fault -> fault.code() != FaultCode.SPLICE_SPACE)
        .map(Fault::toString)
        .toList();
  }

  private static List<String> spellings(Lexer lexer) {
    return lexer.tokens().stream().map(token -> token.kind() + " " + token.text()).toList();
  }

  private static String spliced(String raw, Dialect dialect) {
    String text = raw;
    for (int i = 0; i < 9 && dialect.has(Feature.TRIGRAPHS); i++) {
      text = text.replace("??" + "=(/)'<!>-".charAt(i), "#[\\]^{|}~".substring(i, i + 1));
    }
    return text.replaceAll("\\\\[ \t\f\013]*(\r\n|\r|\n)", "");
  }
}
