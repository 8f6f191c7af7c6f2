package dev.clex.cup;

import static dev.clex.cup.Grammars.names;
import static dev.clex.cup.Grammars.symbols;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.token.Dialect;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicTest {
  interface Course {
    int EOF = 0;
    int error = 1;
    int ID = 2;
    int INT_LIT = 3;
    int REAL_LIT = 4;
    int CHAR_LIT = 5;
    int STR_LIT = 6;
    int STRING = 7;
    int PRINT = 8;
    int MINUS = 9;
    int UMINUS = 10;
    int TYPE_NAME = 11;
    int BOOL = 12;
    int RESTO_DIV = 13;
  }

  interface WithError {
    int EOF = 0;
    int error = 1;
    int ERROR = 2;
    int ID = 3;
  }

  interface Strings {
    int EOF = 0;
    int STRING = 2;
    int STRING_LITERAL = 3;
  }

  interface Percent {
    int EOF = 0;
    int ID = 2;
    int PERCENT = 3;
  }

  /** As CUP 11a writes it with -nonterms. */
  @SuppressWarnings({"UnusedVariable", "EffectivelyPrivate"}) // Read by reflection.
  private static final class Old {
    public static final int EOF = 0;
    public static final int ID = 2;
    static final int program = 2;
  }

  private final List<String> messages = new ArrayList<>();

  private CupScanner.Builder builder(Lexer lexer, Class<?> symbols) {
    return CupScanner.builder(lexer, symbols).listener(message -> messages.add(message.toString()));
  }

  private CupScanner course(String text) {
    return builder(Lexer.of(text), Course.class).classic().build();
  }

  private static Lexer in(String language, String text) {
    return Lexer.of(text, Options.DEFAULT.withLanguage(Language.of("a.lang", language)));
  }

  @Test
  void valuesHaveTheTypesOfTheManuals() {
    String numbers = "2147483647 2147483648 0x10u 9223372036854775808 0.1f 1'0.5L ";
    assertThat(symbols(course(numbers + "'a' '\\n' '\\xff' '中' '\\u00e9' \"s\\n\" x -")))
        .map(symbol -> symbol.value)
        .containsExactly(
            2147483647,
            2147483648L,
            16,
            BigInteger.TWO.pow(63),
            0.1,
            10.5,
            'a',
            '\n',
            '\u00ff',
            '中',
            'é',
            "\"s\\n\"",
            "x",
            "-");
  }

  @Test
  void aMalformedLiteralHasAValueOfItsTerminalsType() {
    assertThat(symbols(course("09 1x '' \"open")))
        .map(symbol -> symbol.getName() + " " + symbol.value.getClass().getSimpleName())
        .containsExactly(
            "INT_LIT Integer", "INT_LIT Integer", "CHAR_LIT Character", "STR_LIT String");
    assertThat(messages).hasSize(4);
  }

  @Test
  void theValuesCanAllBeTextInEitherOrder() {
    Lexer lexer = Lexer.of("0x10");
    assertThat(builder(lexer, Course.class).classic().textValues().build().next_token().value)
        .isEqualTo("0x10");
    assertThat(builder(lexer, Course.class).textValues().classic().build().next_token().value)
        .isEqualTo("0x10");
  }

  @Test
  void leftAndRightAreLineAndColumn() {
    ComplexSymbol symbol = CupScanner.classic(Lexer.of("\n\n    abc"), Course.class).next_token();
    assertThat(List.of(symbol.left, symbol.right, symbol.getRight().getColumn()))
        .containsExactly(3, 5, 8);
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void theGrammarDecidesWhatIsAKeyword(Dialect dialect) {
    Lexer lexer =
        Lexer.of("goto print PRINT string bool uminus name", Options.DEFAULT.withDialect(dialect));
    assertThat(names(CupScanner.classic(lexer, Course.class)))
        .isEqualTo("ID PRINT ID STRING BOOL ID ID");
  }

  @Test
  void aTokenWithNoTerminalFeedsError() {
    assertThat(names(builder(Lexer.of("a % @ +"), WithError.class).classic().build()))
        .isEqualTo("ID ERROR ERROR ERROR");
    assertThat(messages).hasSize(2).last().asString().endsWith("[stray-character]");
  }

  @Test
  void onlyTheFirstSaysHowToMapIt() {
    assertThat(symbols(course("a % +"))).map(symbol -> symbol.sym).containsExactly(2, 1, 1);
    assertThat(messages)
        .containsExactly(
            "<input>:1:3: note: the grammar has no terminal for '%'; to give it one, call"
                + " map(\"%\", \"NAME\") on CupScanner.builder(...).classic(), or have 'clex"
                + " terminals' read the old lexer; still free: RESTO_DIV, TYPE_NAME, UMINUS;"
                + " only guessed: PRINT (now print), STRING (now string)");
    assertThat(names(builder(Lexer.of("%"), Course.class).classic().map("%", "RESTO_DIV").build()))
        .isEqualTo("RESTO_DIV");
  }

  @Test
  void itComesAgainUntilTheParserRefusesIt() {
    CupScanner scanner = course("% a");
    List<String> shifted = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      ComplexSymbol symbol = scanner.next_token();
      symbol.parse_state = 5;
      shifted.add(symbol.sym + "@" + symbol.right);
    }
    assertThat(shifted).containsExactly("1@1", "1@1", "14@1", "2@3");
  }

  @Test
  void aGrammarMayKeepItsOwnTypedefNames() {
    Set<String> types = new HashSet<>(Set.of("bool", "goto", "print"));
    CupScanner scanner =
        builder(Lexer.of("T T goto print"), Course.class)
            .classic()
            .typedefs(types::contains)
            .build();
    assertThat(scanner.next_token().getName()).isEqualTo("ID");
    types.add("T");
    assertThat(names(scanner)).isEqualTo("TYPE_NAME TYPE_NAME PRINT");
  }

  @Test
  void theTableShowsEachGuess() {
    assertThat(course("").bindings())
        .hasSize(12)
        .contains(
            entry("INT_LIT", List.of("<binary>", "<decimal>", "<hex>", "<octal>")),
            entry("BOOL", List.of("_Bool", "bool")),
            entry("STRING", List.of("string")),
            entry("MINUS", List.of("-")),
            entry("UMINUS", List.of()));
  }

  @Test
  void eachHabitIsASettingOfItsOwn() {
    Lexer lexer = Lexer.of("print goto 1");
    assertThatIllegalArgumentException()
        .isThrownBy(builder(lexer, Course.class).guessNames()::build)
        .withMessageContaining("PRINT");
    CupScanner names = builder(lexer, Course.class).guessNames().allowUnfed().build();
    assertThat(names.next_token())
        .returns("ID", ComplexSymbol::getName)
        .returns(0, symbol -> symbol.left);
    assertThatThrownBy(names::next_token).isInstanceOf(NoTerminalException.class);
    CupScanner words =
        builder(lexer, Course.class).wordsAsKeywords().spareKeywordsAsNames().allowUnfed().build();
    assertThat(words.next_token().getName() + words.next_token().getName()).isEqualTo("PRINTID");
    assertThatThrownBy(words::next_token).isInstanceOf(NoTerminalException.class);
  }

  @Test
  void theNonTerminalsOfAnOldClassAreNoKeywords() {
    assertThat(CupScanner.classic(Lexer.of(""), Old.class).bindings()).containsOnlyKeys("ID");
  }

  @Test
  void aLanguageNamesWhatNoGuessCan() {
    Lexer lexer = in("from c99\noperator % RESTO_DIV\nkeyword escreva PRINT", "% escreva print -");
    assertThat(names(CupScanner.classic(lexer, Course.class)))
        .isEqualTo("RESTO_DIV PRINT ID MINUS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"from c99", "string \"[a-z]*\""})
  void theKeywordStringIsNoString(String start) {
    Lexer lexer = in(start + "\nkeywords string", "string \"s\"");
    assertThat(names(CupScanner.of(lexer, Strings.class))).isEqualTo("STRING STRING_LITERAL");
    assertThat(names(CupScanner.classic(lexer, Strings.class))).isEqualTo("STRING STRING_LITERAL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"from c99\nwithout %", "identifier [a-z]+"})
  void aTokenThatTheLanguageLacksFeedsNothing(String language) {
    CupScanner scanner = builder(in(language, "a"), Percent.class).build();
    assertThat(scanner.bindings()).containsEntry("PERCENT", List.of());
    assertThat(messages)
        .singleElement()
        .asString()
        .contains("no token for these terminals: PERCENT;");
    assertThat(names(scanner)).isEqualTo("ID");
  }

  @Test
  void aTerminalThatALanguageGivesToAClassIsNoKeyword() {
    Lexer lexer = in("from c23\nname identifier PRINT\nname integer BOOL", "a 1 print true bool");
    assertThat(names(CupScanner.classic(lexer, Course.class)))
        .isEqualTo("PRINT BOOL PRINT PRINT PRINT");
  }

  @Test
  void aStrayCanBeMappedToo() {
    assertThat(symbols(course("@ %"))).map(symbol -> symbol.sym).containsExactly(1, 1);
    assertThat(messages).hasSize(2).last().asString().contains("map(\"@\", \"NAME\")");
    assertThat(names(builder(Lexer.of("@"), Course.class).classic().map("@", "UMINUS").build()))
        .isEqualTo("UMINUS");
  }
}
