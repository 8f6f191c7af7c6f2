package dev.clex.cup;

import static dev.clex.cup.Grammars.names;
import static dev.clex.cup.Grammars.symbols;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.cup.Grammars.Small;
import dev.clex.cup.Grammars.Typed;
import dev.clex.symbol.Scope;
import dev.clex.symbol.Symbol.Role;
import dev.clex.symbol.SymbolTable;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import org.junit.jupiter.api.Test;

class CupScannerTest {
  interface Everything {
    int EOF = 0;
    int HASH = 2;
    int DIRECTIVE = 3;
    int STRING = 4;
    int COMMENT = 5;
    int END_OF_DIRECTIVE = 6;
  }

  private final List<String> messages = new ArrayList<>();

  private CupScanner.Builder small(String text) {
    return small(text, Options.DEFAULT);
  }

  private CupScanner.Builder small(String text, Options options) {
    return CupScanner.builder(Lexer.of(text, options).named("in.c"), Small.class)
        .listener(message -> messages.add(message.toString()));
  }

  private static String span(ComplexSymbol symbol) {
    return Message.place(symbol.getLeft()) + "-" + Message.place(symbol.getRight());
  }

  @Test
  void aSymbolHasItsTokenAndLocations() {
    ComplexSymbol symbol = small("\n abc").build().next_token();
    assertThat(symbol.value).isEqualTo(Lexer.of("\n abc").tokens().get(0));
    assertThat(span(symbol)).isEqualTo("in.c:2:2-in.c:2:5");
    assertThat(List.of(symbol.left, symbol.right)).containsExactly(2, 5);
    assertThat(small("abc").values(Token::text).build().next_token().value).isEqualTo("abc");
  }

  @Test
  void theEndCanBeAskedForAgain() {
    CupScanner scanner = small("a\n").build();
    assertThat(names(scanner)).isEqualTo("IDENTIFIER");
    ComplexSymbol end = scanner.next_token();
    assertThat(span(end)).isEqualTo("in.c:1:2-in.c:1:2");
    // CUP refuses a symbol that it has shifted before.
    assertThat(scanner.next_token()).isNotSameAs(end).returns(Small.EOF, again -> again.sym);
  }

  @Test
  void skipsDirectivesAndCommentsByDefault() {
    CupScanner scanner =
        small("#line 9\n/* c */ a // d", Options.DEFAULT.withComments(true)).build();
    assertThat(symbols(scanner)).map(CupScannerTest::span).containsExactly("in.c:2:9-in.c:2:10");
  }

  @Test
  void keepsThemOnRequest() {
    CupScanner scanner =
        CupScanner.builder(Lexer.of("#ident \"a\"\n\"b\" /* c */\n#\n#"), Everything.class)
            .keepComments()
            .keepDirectives()
            .joinStrings(List::size)
            .build();
    assertThat(names(scanner).replace("END_OF_DIRECTIVE", "end"))
        .isEqualTo("HASH DIRECTIVE STRING end STRING COMMENT HASH end HASH end");
  }

  @Test
  void followsLineMarkers() {
    String text =
        """
        a
        # 0 "d\\\\e.h" 1 3
        b
        #line 010 /* two
        lines */

        c @
        #line \\
        7 "f.c"
        d
        #line HERE
        e
        """;
    assertThat(symbols(small(text).followLineMarkers().build()))
        .map(symbol -> Message.place(symbol.getLeft()))
        .containsExactly("in.c:1:1", "d\\e.h:0:1", "d\\e.h:11:1", "f.c:7:1", "f.c:9:1");
    assertThat(messages)
        .containsExactly(
            "d\\e.h:11:3: error: stray '@' in program [stray-character]",
            "f.c:8:1: warning: line marker not followed: it needs a plain number and file name");
  }

  @Test
  void joinsStringsAcrossCommentsAndMarkers() {
    String text = "\"a\" /* c */\n# 5 \"b.c\"\nL\"b\" x \"c\"";
    List<ComplexSymbol> joined =
        symbols(
            small(text).followLineMarkers().joinStrings(List::size).values(Token::text).build());
    assertThat(joined).extracting(symbol -> symbol.value).containsExactly(2, "x", 1);
    assertThat(span(joined.get(0))).isEqualTo("in.c:1:1-b.c:5:5");
    assertThat(symbols(small(text).build())).hasSize(4);
  }

  @Test
  void faultsArriveAsTheyArePassedAndStopNothing() {
    CupScanner scanner = small("a @ 09 ''\n\"open\n/* open").build();
    scanner.next_token();
    assertThat(messages).isEmpty();
    assertThat(scanner.next_token().sym).isEqualTo(Small.CONSTANT);
    assertThat(messages).hasSize(2);
    assertThat(names(scanner)).isEqualTo("CONSTANT STRING_LITERAL");
    scanner.next_token();
    assertThat(messages).hasSize(5).last().asString().endsWith("[unclosed-comment]");
    assertThat(scanner.errors()).isEqualTo(5);
  }

  @Test
  void noInvalidTokenPassesInSilence() {
    assertThat(names(small("#if 0\n@\n#endif").build())).isEmpty();
    assertThat(names(small("@ a @ a @", Options.DEFAULT.withMaxFaults(1)).build())).isNotEmpty();
    assertThat(messages)
        .containsExactly(
            "in.c:2:1: warning: invalid token '@'",
            "in.c:1:1: error: stray '@' in program [stray-character]",
            "in.c:1:10: note: faults beyond the limit, not shown: 2");
  }

  @Test
  void theDefaultListenerPrints() {
    PrintStream before = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      CupScanner.of(Lexer.of("@"), Small.class).next_token();
    } finally {
      System.setErr(before);
    }
    assertThat(printed.toString(UTF_8)).startsWith("<input>:1:1: error: stray '@'");
  }

  @Test
  void aNameThatWasReadAheadFollowsTheTable() {
    SymbolTable table = new SymbolTable();
    CupScanner scanner = CupScanner.builder(Lexer.of("T T"), Typed.class).typedefs(table).build();
    ComplexSymbol shifted = scanner.next_token();
    shifted.parse_state = 7;
    ComplexSymbol ahead = scanner.next_token();
    assertThat(ahead.sym).isEqualTo(Typed.IDENTIFIER);

    table.enter(new Scope("block"));
    table.declare((Token) shifted.value, Role.TYPEDEF);
    assertThat(ahead.sym).isEqualTo(Typed.TYPE_NAME);
    assertThat(ahead.getName()).isEqualTo("TYPE_NAME");
    assertThat(shifted.sym).isEqualTo(Typed.IDENTIFIER);

    table.leave();
    assertThat(ahead.sym).isEqualTo(Typed.IDENTIFIER);
  }
}
