package dev.clex.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Samples;
import dev.clex.Token;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import dev.clex.symbol.SymbolTable;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compares what is written and counted from bytes with plain code over tokens and strings. */
class ListingsPropertiesTest {
  /** Long enough for the paths that read eight bytes at a time, and also too short for them. */
  @Provide
  Arbitrary<String> text() {
    return Samples.cLike()
        .tuple2()
        .map(two -> two.get1() + Samples.hello().repeat(two.get2().length() % 2 * 12) + two.get2());
  }

  private static String listing(Format format, Lexer lexer) throws IOException {
    StringBuilder out = new StringBuilder();
    format.write(lexer, out);
    return out.toString();
  }

  @Property(seed = "11", tries = 600)
  void rowsAreThoseOfTheTokens(
      @ForAll("text") String text, @ForAll Dialect dialect, @ForAll boolean all)
      throws IOException {
    Options options = Options.DEFAULT.withDialect(dialect).withComments(all).withDirectives(all);
    Lexer lexer = Lexer.of(text, options);
    StringBuilder tsv = new StringBuilder();
    StringBuilder columns = new StringBuilder();
    List<String> objects = new ArrayList<>();
    for (Token token : lexer) {
      int line = token.start().line();
      int column = token.start().column();
      Object[] cells = {line, column, token.category(), token.kind(), token.text()};
      cells[4] = Escaping.TSV.apply(token.text());
      tsv.append("<input>\t%d\t%d\t%s\t%s\t%s\n".formatted(cells));
      cells[4] = Printable.onOneLine(token.text());
      columns.append("%5d:%-4d %-11s %-19s %s\n".formatted(cells));
      Json object = new Json().with("path", "<input>").with("line", line).with("column", column);
      object.with("end_line", token.end().line()).with("end_column", token.end().column());
      object.with("category", token.category()).with("kind", token.kind());
      objects.add(object.with("text", token.text()).opened());
    }
    assertThat(listing(Format.TSV, lexer)).isEqualTo(tsv.toString());
    assertThat(listing(Format.TEXT, lexer)).contains("text\n" + columns + "\nlines");
    assertThat(listing(Format.JSONL, lexer).lines())
        .zipSatisfy(objects, (row, object) -> assertThat(row).startsWith(object));
  }

  @Property(seed = "12", tries = 600)
  void namesAreThoseOfTheSymbolTable(@ForAll("text") String text, @ForAll boolean directives)
      throws IOException {
    Lexer lexer = Lexer.of(text, Options.DEFAULT.withDirectives(directives));
    StringBuilder table = new StringBuilder("Symbol Table:\n");
    SymbolTable.of(lexer)
        .symbols()
        .forEach(
            symbol ->
                table.append(
                    "%s %d,%d\n"
                        .formatted(
                            Printable.of(symbol.name()),
                            symbol.first().line(),
                            symbol.first().column())));
    assertThat(listing(Format.CODED, lexer)).endsWith(table);
  }

  @Property(seed = "13", tries = 1500)
  void linesAndCharactersAreCountedAsWritten(@ForAll("text") String raw, @ForAll Dialect dialect) {
    Lexer lexer = Lexer.of(raw, Options.DEFAULT.withDialect(dialect).withComments(true));
    String text = lexer.text();
    // Each character becomes c (code), # (comment), . (blank in a comment) or a blank.
    char[] shape = text.replaceAll("[^\\s\\x{10000}-\\x{10FFFF}]", "c").toCharArray();
    for (Token token : lexer) {
      boolean comment = token.category() == Category.COMMENT;
      boolean literal = token.kind().name().matches("(UNCLOSED_)?(STRING|CHARACTER)|UNCLOSED_CHAR");
      for (int i = token.start().offset(); i < token.end().offset(); i++) {
        shape[i] = literal ? 'c' : !comment ? shape[i] : shape[i] <= ' ' ? '.' : '#';
      }
    }
    long[] expected = new long[4];
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < shape.length; i++) {
      if (!Character.isLowSurrogate(text.charAt(i)) && !text.startsWith("\r\n", i - 1)) {
        line.append(shape[i] > 0x7F ? 'c' : shape[i]);
        expected[3] += shape[i] > ' ' && shape[i] != '.' ? 1 : 0;
      }
      boolean ends = "\r\n".indexOf(text.charAt(i)) >= 0 || i == shape.length - 1;
      if (ends && !line.isEmpty()) {
        expected[line.indexOf("c") >= 0 ? 0 : line.toString().isBlank() ? 2 : 1]++;
        line.setLength(0);
      }
    }
    Statistics counts = Statistics.of(lexer);
    assertThat(expected)
        .containsExactly(
            counts.codeLines(),
            counts.commentLines(),
            counts.blankLines(),
            counts.nonblankCharacters());
    assertThat(counts.characters()).isEqualTo(text.codePointCount(0, text.length()));
  }
}
