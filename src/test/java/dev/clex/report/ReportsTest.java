package dev.clex.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Rows;
import dev.clex.core.layout.naming.TokenCodes;
import dev.clex.symbol.Symbol;
import dev.clex.symbol.SymbolTable;
import dev.clex.token.Kind;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReportsTest {
  static Stream<Arguments> lists() {
    return Rows.of(
        """
        TSV ⇒ <input> 1 1 keyword IF if¶<input> 1 4 identifier IDENTIFIER x¶<input> 2 1 char CHARACTER '\\\\n'¶<input> 2 6 invalid STRAY @
        LEX ⇒ [keyword] if¶[id] x¶[string] '\\n'¶********** error: 2:@¶***** statistic *****¶* rows: 3¶* chars: 8¶* errors: 1¶* [ keyword ] 1¶* [identifier] 1¶* [ numbers ] 0¶* [ operator ] 0¶* [ limits ] 0¶* [ string ] 1¶*********************
        LIST ⇒ [lexical analysis]¶ 1 | KeyWords if¶ | Identifier x¶ 2 | String '\\n'¶ | Errors @¶¶[statistic]¶row: 3¶char: 8¶¶[types]¶Errors : 1¶KeyWords : 1¶Identifier : 1¶Number : 0¶Operator : 0¶Limits : 0¶String : 1
        POSITIONS ⇒ 1:1:[Keyword]:if¶1:4:[Identifier]:x¶2:1:[Char_Constant]:'\\n'¶2:6:[Error]:@¶¶Total characters: 12¶Total lines: 3¶Keyword: 1¶Identifier: 1¶Numerical_Constant: 0¶Char_Constant: 1¶String_Literal: 0¶Punctuator: 0¶Error: 1¶Error list:¶Error at 2:6: stray '@' in program
        NAMED ⇒ <IF , "if" > in ( 1 , 1 )¶<IDENTIFIER , "x" > in ( 1 , 4 )¶<CONSTANT_CHAR , "'\\n'" > in ( 2 , 1 )
        CODED ⇒ <if(16), '---'>¶<id(106), 'x'>¶<char_const(53), ''\\n''>¶LEXICAL ERROR at Ln 2, Col 6! "@" can't be identified!¶Lexical analysis finished!¶Symbol Table:¶x 1,4
        """);
  }

  @ParameterizedTest
  @MethodSource
  void lists(Format format, String expected) throws IOException {
    StringBuilder out = new StringBuilder();
    format.write(Lexer.of("if x\n'\\n' @\n"), out);
    assertThat(out.toString().replaceAll("[ \t]+", " ")).isEqualTo(expected + "\n");
  }

  @Test
  void jsonlHasEndsAndValues() throws IOException {
    StringBuilder out = new StringBuilder();
    Format.JSONL.write(Lexer.of("0x1Fu \"\\xff\" 1e999 .5f"), out);
    assertThat(out.toString().replace('"', '\'').lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo(
                        "{'path':'<input>','line':1,'column':1,'end_line':1,'end_column':6,"
                            + "'category':'number','kind':'HEX','text':'0x1Fu','value':31,"
                            + "'type':'unsigned int'}"),
            line -> assertThat(line).endsWith("'units':[255],'type':'char[2]'}"),
            line -> assertThat(line).contains("'value':'inf'"),
            line -> assertThat(line).contains("'value':0.5,"));
  }

  @Test
  void countsLinesAndCharacters() {
    Statistics counts = Statistics.of(Lexer.of("a; // b\r\n\r\n/* 😀\r\n\r\n*/\r\n\"c \\\r\nd\""));
    assertThat(
            List.of(counts.lines(), counts.codeLines(), counts.commentLines(), counts.blankLines()))
        .containsExactly(7L, 3L, 3L, 1L);
    assertThat(List.of(counts.characters(), counts.nonblankCharacters(), counts.rows()))
        .containsExactly(31L, 17L, 7L);
    assertThat(counts.plus(counts).tokens(Kind.STRING)).isEqualTo(2);
    assertThat(Statistics.of(Lexer.of("")).lines()).isZero();
  }

  @Test
  void codesAreFixedAndLeaveNoGap() {
    List<TokenCodes.Row> table = TokenCodes.table();
    assertThat(table)
        .map(TokenCodes.Row::code)
        .isEqualTo(IntStream.rangeClosed(1, table.size()).boxed().toList());
    assertThat(
            Stream.of(Kind.WHILE, Kind.ARROW, Kind.DOUBLE_COLON, Kind.CONSTEXPR, Kind.GNU_THREAD)
                .map(Kind::code))
        .containsExactly(32, 82, 116, 126, 179);
    assertThat(
            Stream.of("'\\0'", "'\\12'", "L'\\x1'", "'\\''", "'\\d'", "'a'")
                .map(text -> TokenCodes.of(Kind.CHARACTER, text)))
        .containsExactly(61, 62, 63, 58, 104, 104);
  }

  @Test
  void theSymbolTableHasEachIdentifierOnce() {
    SymbolTable table = SymbolTable.of(Lexer.of("#define é b\nint b, \\u00e9, b;"));
    assertThat(table.symbols())
        .map(s -> s.name() + s.positions())
        .containsExactly("é[1:9, 2:8]", "b[1:11, 2:5, 2:16]");
    table.lookup("b").orElseThrow().setType("int");
    assertThat(table.lookup("b").flatMap(Symbol::type)).hasValue("int");
    assertThat(table.lookup("define")).isEmpty();
  }
}
