package dev.clex.core.terminals;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.cli.Outcome;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TerminalTableTest {
  private static final int ROUNDS = 45;

  /** Each terminal is followed by the tokens that feed it. */
  static Stream<String> grammars() {
    return """
        LPAREN ( ¦ CLOSE_PAR ) ¦ CurlyL { ¦ RIGHT_CURLY_BRACKET } ¦ LSQBRACKET [ ¦ SQUARE_CLOSE ]
        LBRACKET { ¦ RBRACKET } ¦ LSQ [ ¦ RSQ ] ¦ LP ( ¦ RP )
        LBRACKET ( ¦ LSQUARE [ ¦ LCURLY {
        GR > ¦ ARITH_OR | ¦ PROD * ¦ LOG_NEGATION ! ¦ AUTO_INCRM ++ ¦ TRUTH false true
        LBRACKET { ¦ LPAR ( ¦ WHILE while
        LB [ ¦ LC { ¦ LP ( ¦ RC } ¦ SC ;
        RO ( ¦ RC ) ¦ SO [ ¦ SC ] ¦ BO { ¦ BC } ¦ S ; ¦ CM ,
        MUL_OP * ¦ DIV_OP / ¦ EQ_OP == ¦ LT_OP < ¦ ASSIGN = ¦ NOT_EQUIV != ¦ BITWISE_COMPLEMENT ~
        OP_REL < <= > >= ¦ EQOP == != ¦ OPSUM + - ¦ SHIFT_OP << >> ¦ LOGOP && || ¦ ASSIGN = ¦ IDENTIFICADOR <identifier>
        INT int ¦ INTEGER integer ¦ NUM <integer> ¦ NUMREAL <floating> ¦ IF if ¦ STRING_TEXT <string>
        OR | ¦ OR_OP || ¦ AND & ¦ LAND && ¦ NOT ~ ¦ BANG !
        OR || ¦ BIT_OR | ¦ AND && ¦ ADDRESS & ¦ NOT ! ¦ XOR_BIT ^
        EQUALS == ¦ ASSIGN =
        EQUALS = ¦ EQEQ ==
        EQUALS = ¦ LT <
        EQ == ¦ NEQ != ¦ EQUAL =
        EQ = ¦ NOT_EQUALS != ¦ EQUALS ==
        EQ == ¦ NE != ¦ FU_ZHI
        PLUSEQL += ¦ MINUS_EQ -= ¦ ASSIGN_TIMES *= ¦ LSHIFTEQ <<= ¦ RIGHT_ASSIGN >>= ¦ OREQ |= ¦ PLUSPLUS ++
        LESS_THAN_OR_EQUAL_TO <= ¦ GTE >= ¦ LSS < ¦ tGreater > ¦ OP_SHL << ¦ RIGHT_OP >> ¦ DECR --
        INTTK int ¦ MAINTK main ¦ STRINGTK string ¦ IDENFR <identifier> ¦ STRCON <string> ¦ MINU -
        KW_READ_INT read_int ¦ TOKEN_IF if ¦ T_PRINT print ¦ READ_LINE ¦ 整数
        SQRT sqrt ¦ TOP top ¦ SEND send ¦ GET get ¦ LET let ¦ LABEL label ¦ SUM sum ¦ PLUS + ¦ NULL NULL null
        STRING string ¦ STRING_LITERAL <string> ¦ NAME name ¦ ID <identifier> ¦ CHAR char ¦ CHARACTER <character>
        STRING <string> ¦ UMINUS ¦ IFX ¦ TYPE_NAME ¦ TIMES ¦ STAR *
        INT int ¦ IF if ¦ NUM <integer>
        INT int ¦ IF if ¦ FLOAT float ¦ NUM <integer> <floating>
        INT <integer> ¦ FLOAT <floating> ¦ PLUS +
        KW_INT int ¦ INT <integer> ¦ IF if
        INTEGER int integer ¦ REAL real ¦ NUMBER <integer> <floating> ¦ WHILE while
        INTEGER <integer> ¦ DECIMAL <floating>
        DEC_LIT <decimal> <binary> <octal> ¦ HEX_LIT <hex> ¦ BOOL_LITERAL false true
        CONSTANT <integer> <floating> <character> ¦ CONST const __const __const__ ¦ INT int ¦ IF if
        RELOP < <= > >= == != ¦ ADDOP + - ¦ MULOP * / ¦ MOD % ¦ ASSIGN_OP =
        PR_IF if ¦ PR_DO do ¦ PR_INT int ¦ PR_SHOW show ¦ PR_STRING string ¦ ID <identifier> ¦ INT <integer>
        RIF if ¦ RINT int ¦ RELSE else ¦ RSHOW show ¦ RPAREN ) ¦ LPAREN (
        tIF if ¦ tINT int ¦ tADD + ¦ tMAIN main ¦ tID <identifier>
        Z_PlusSym + ¦ Z_ifSym if ¦ Z_RparenSym ) ¦ Z_RbrackSym ] ¦ Z_RbraceSym } ¦ Z_showSym show ¦ Z_errorSym
        TK_X_LE <= ¦ TK_X_GE >= ¦ TK_X_MAIS ¦ TK_Y_IF if ¦ TK_Y_DO do ¦ TK_Y_SHOW show
        IF if ¦ WHILE while ¦ END_IF ¦ END_WHILE ¦ INT int ¦ CHAR char ¦ SHOW_INT ¦ SHOW_CHAR
        ALE ale ¦ AGE age ¦ ANE ane ¦ AREA area ¦ INT int ¦ UINT uint ¦ LONG long ¦ ULONG ulong
        SEP_COMMA , ¦ OP_ARITH_PLUS + ¦ LOGICAL_OP_AND && ¦ WHILE_LOOP while ¦ LOOP loop
        LBRACKET ( ¦ RBRACKET ) ¦ LBRACE { ¦ RBRACE } ¦ IF if
        OPENBRACE ( ¦ OPENBRACKET [ ¦ OPENCURLY { ¦ IF if
        LBRACKET ( ¦ RBRACKET ) ¦ PLUS +
        LRB ( ¦ LSQBKT [ ¦ BRACKET_CURLY_OPEN { ¦ DLT << ¦ BITRIGHT_EQU >>= ¦ EXCLAIM_EQUAL !=
        LESS_THAN_LESS_THAN << ¦ MINUS_GREATER -> ¦ IS_LESS_THAN < ¦ DIVIDED_BY / ¦ COMPARE == ¦ EQUALS =
        INT int ¦ L_INT <integer> ¦ FLOAT float ¦ FLOAT_V <floating> ¦ TRUE_LITERAL true
        INTEGER_CONST <integer> ¦ DECIMAL_CONST <floating>
        DEC_INTEGER_LITERAL <decimal> <binary> ¦ HEX_INTEGER_LITERAL <hex> ¦ INT_OCT <octal>
        INTEGER <integer> ¦ FLOAT <floating> ¦ PLUS +
        INTEGER <integer> ¦ FLOAT float ¦ IF if
        DEC <decimal> <binary> ¦ HEX <hex> ¦ OCT <octal> ¦ MINUS -
        DEC -- ¦ INC ++ ¦ HEX <hex> ¦ INT_LIT <decimal> <octal> <binary>
        NEG ¦ MINUS - ¦ PLUS +
        NEG ¦ MINUS - ¦ AND && ¦ OR ||
        NEG ¦ RESTA resta ¦ NUM <integer> <floating> ¦ AND &&
        NEGATION ! ¦ MINUS - ¦ AND && ¦ OR ||
        OP_NEG ! ¦ OP_MINUS - ¦ OP_AND && ¦ ID <identifier>
        LPAD lpad ¦ RPAD rpad ¦ LOW low ¦ ROW row ¦ LBRACKET { ¦ RBRACKET } ¦ LPAREN ( ¦ RPAREN ) ¦ IF if
        MOVELEFT moveleft ¦ MOVERIGHT moveright ¦ OPENDOOR opendoor ¦ CLOSEDOOR closedoor ¦ LBRACK ( ¦ PLUS +
        ABREPUERTA abrepuerta ¦ CIERRAPUERTA cierrapuerta ¦ PARIZQ ¦ PARDER
        HYPHEN_MINUS - ¦ PLUS_SIGN +
        HYPHEN_MINUS - ¦ HYPHEN_HYPHEN -- ¦ ADD_ADD ++ ¦ HYPHEN_MINUS_EQUALS -=
        T_EQ = ¦ T_LT < ¦ PLUS + ¦ UMINUS
        EQUALS_TK = ¦ LBRACKET_TK ( ¦ PLUS_TK +
        KW_INT int ¦ TOKEN_INT <integer> ¦ IF if
        NEG ! ¦ MINUS - ¦ UMINUS ¦ AND &&
        NEG ! ¦ AND && ¦ OR ||
        LBRACK [ ¦ RBRACK ] ¦ OPENAC ¦ CLOSEAC ¦ IF if
        LBRACK [ ¦ RBRACK ] ¦ OPENAC ¦ CLOSED_AC ¦ LPAREN ( ¦ IF if
        LBRACKET [ ¦ RBRACKET ] ¦ LLAVE_IZQ ¦ LLAVE_DER ¦ LPAREN ( ¦ IF if
        EXCLAMATION ! ¦ TPOINT . ¦ START start ¦ THAT that
        NEG ¦ NOT ! ¦ AND &&
        LBRACK [ ¦ RBRACK ] ¦ OPENAC ¦ CLOSEAC ¦ LPA ¦ RPA ¦ IF if
        """
        .lines();
  }

  private static Map<String, Set<String>> expected(String grammar) {
    Map<String, Set<String>> feeders = new LinkedHashMap<>();
    for (String row :
        grammar.replace("<integer>", "<decimal> <octal> <hex> <binary>").split(" ¦ ", -1)) {
      List<String> words = List.of(row.split(" ", -1));
      feeders.put(words.get(0), Set.copyOf(words.subList(1, words.size())));
    }
    return feeders;
  }

  private static TerminalTable table(
      Collection<String> names, Dialect dialect, @Nullable Language language) {
    Lexicon lexicon = language == null ? null : Inside.of(language).lexicon();
    return new TerminalTable(names, new AvailableTokens(dialect, lexicon), TerminalRules.CLASSIC);
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void namesAreReadByTheirPartsInAnyOrder(String grammar) {
    List<String> names = new ArrayList<>(expected(grammar).keySet());
    assertThat(table(names, Dialect.GNU23, null).feeders()).isEqualTo(expected(grammar));
    Collections.reverse(names);
    assertThat(table(names, Dialect.GNU23, null).feeders()).isEqualTo(expected(grammar));
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void aPrefixOnEveryNameChangesNoBinding(String grammar) {
    Set<String> guesses = table(expected(grammar).keySet(), Dialect.GNU23, null).guesses();
    for (String prefix : List.of("T_", "TK_", "TOKEN_", "sym_")) {
      Map<String, Set<String>> marked = expected(prefix + grammar.replace("¦ ", "¦ " + prefix));
      TerminalTable table = table(marked.keySet(), Dialect.GNU23, null);
      assertThat(table.feeders()).isEqualTo(marked);
      assertThat(table.guesses())
          .containsExactlyInAnyOrderElementsOf(guesses.stream().map(prefix::concat).toList());
    }
  }

  @Test
  void thePrintedFileNamesNoSpellingThatTheLanguageLacks() {
    Language language = Language.of("a", "from c99\nwithout # [ ##");
    LanguageFileWriter writer =
        new LanguageFileWriter(table(List.of("HASH", "LSQUARE"), Dialect.C99, language));
    Language printed = Language.of("printed", writer.text(GrammarTerminals.read("")));
    assertThat(Lexer.of("a <: %:", Options.DEFAULT.withLanguage(printed)))
        .map(printed::name)
        .endsWith("LSQUARE", "HASH");
    assertThat(writer.absent()).doesNotContain("##");
  }

  @Test
  void commentsLeaveRoomForManyKeywords() {
    String names = IntStream.range(0, 1500).mapToObj(i -> "CMD" + i).collect(joining(", "));
    assertThat(Outcome.piped("terminal PLUS, " + names + ";", "terminals", "-").out())
        .contains(" PLUS\n", " CMD1499\n");
  }

  @Test
  void thePrintedFileFeedsTheSameTerminals() {
    List<String> all =
        grammars().flatMap(grammar -> expected(grammar).keySet().stream()).distinct().toList();
    List<@Nullable Language> languages = new ArrayList<>(Collections.nCopies(4, null));
    Language.builtInNames().forEach(name -> languages.add(Language.builtIn(name)));
    languages.add(
        Language.of(
            "a",
            "from c99\nwithout goto ++\nkeywords string\nlimit :\noperator ** TOP\nname operator OP 9\nnumber [0-9]+h HEX_LIT"));
    Random random = new Random(17);
    for (int round = 0; round < ROUNDS; round++) {
      List<String> names = new ArrayList<>(all);
      Collections.shuffle(names, random);
      names = names.subList(0, 1 + random.nextInt(60));
      Dialect dialect = Dialect.values()[random.nextInt(Dialect.values().length)];
      TerminalTable guessed = table(names, dialect, languages.get(round % languages.size()));
      String text = new LanguageFileWriter(guessed).text(GrammarTerminals.read(""));
      Language printed = Language.of("printed", text);
      assertThat(printed.warnings()).as(text).isEmpty();
      assertThat(table(names, Dialect.GNU23, printed).feeders())
          .as(text)
          .isEqualTo(guessed.feeders());
    }
  }

  @Test
  void eachDeclaredTypeThatItsValueWillNotFitIsNoted() {
    String cup =
        "terminal int NUM; terminal String HEX_LIT, ID; terminal Boolean TRUE; terminal Object PLUS;"
            + " terminal Place SEMI, COMMA, UMINUS; terminal Number REAL_LIT; terminal char CHAR_LIT;";
    assertThat(Outcome.piped(cup, "terminals", "-").out().lines())
        .filteredOn(line -> line.contains("declared"))
        .containsExactly(
            "# HEX_LIT is declared String, but gets Integer: call textValues() on the builder.",
            "# TRUE is declared Boolean, but gets String: call values(function) on the builder.",
            "# SEMI and 1 more are declared Place, but get String: call values(function) on the builder.");
  }

  @Test
  void theCommandReadsASpecificationOrItsSymbolClass() {
    String cup =
        """
        import a.*; /* terminal NO; */ parser code {: String terminal = "/*"; terminal NOR; :}
        terminal java.lang.String NUM, ID; // terminal NEVER;
        terminal Map<String, List<X>> PONTO_VIRGULA;
        terminal READ, PLUS; non terminal Integer sum; nonterminal list;
        """;
    String sym =
        """
        public class sym { public static final int READ = 5; public static final int EOF = 0;
          static final int error = 1, ID = 3, NUM = 2; int PLUS = 6; int PONTO_VIRGULA = 4;
          /* non terminals */ static final int sum = 1; }
        """;
    String printed = Outcome.piped(sym, "terminals", "--std", "c99", "-").out();
    assertThat(printed.replaceAll(" +", " ").lines())
        .contains(
            "from c99 # the tokens of C",
            "name integer NUM # a guess: check it",
            "operator + PLUS # a sure name",
            "keyword read READ # a guess: check it",
            "# operator ___ PONTO_VIRGULA")
        .noneMatch(line -> line.contains("sum"));
    assertThat(Outcome.piped(cup.replace("\n", "\r\n"), "terminals", "--std", "c99", "-").out())
        .startsWith(printed)
        .contains("# NUM is declared String, but gets Integer: call textValues()");

    Language filled = Language.of("filled", printed.replaceAll("# operator ___", "limit ;"));
    assertThat(table(List.of("PONTO_VIRGULA"), Dialect.C99, filled).terminal(Kind.SEMICOLON, ";"))
        .isEqualTo("PONTO_VIRGULA");
    Language corrected = Language.of("a", printed.replaceAll("keyword +read", "keyword return"));
    assertThat(table(List.of("READ"), Dialect.C99, corrected).feeders())
        .containsEntry("READ", new TreeSet<>(Set.of("return")));
  }

  @Test
  void theCommandRefusesWhatIsNoGrammar() {
    assertThat(Outcome.piped("int x = 1;", "terminals", "-"))
        .returns(2, Outcome::status)
        .returns("", Outcome::out);
    assertThat(Outcome.piped("", "terminals").err()).contains("name one file");
    assertThat(Outcome.piped("", "terminals", "missing.cup").err())
        .contains("cannot read missing.cup");
  }

  @Test
  void onePatternMayFeedATerminalForEachFormOfNumber() {
    Language language =
        Language.of("a", "number [0-9]+(\\.[0-9]+)?\nname integer NUMBER\nname floating X");
    TerminalTable table = table(List.of("NUMBER", "X"), Dialect.C99, language);
    assertThat(table.terminal(Kind.DECIMAL, "1")).isEqualTo("NUMBER");
    assertThat(table.terminal(Kind.FLOATING, "1.5")).isEqualTo("X");
  }

  @Test
  void aFileNamesEachFormOfNumber() {
    Language language = Language.of("a", "from c99\nname number N\nname integer I 7\nname hex H");
    assertThat(Lexer.of("1 0x1 1.0", Options.DEFAULT.withLanguage(language)))
        .map(token -> language.name(token) + language.code(token))
        .containsExactly("I7", "H7", "N108");
  }
}
