package dev.clex.classroom.cup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.cli.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScannerClassTest {
  private static final String GRAMMAR =
      """
      terminal MINUS, SE, DO, UNUSED; terminal String ID, TEXT, SIGN; terminal Integer NUM;
      terminal Float REAL; terminal Boolean TRUTH; terminal Character CHAR;
      """;

  private static final String LEXER =
      """
      import java_cup.runtime.*;
      %%
      %class Lexer
      %implements sym
      %cup
      %line
      %column
      %char
      %{
        private Symbol make(int type) { return make(type, null); }
        private Symbol make(int type, Object value) { return new Symbol(type, PLACE, value); }
        private static int hex(String text) { return Integer.parseInt(text.substring(2), 16); }
      %}
      Digit = [0-9]
      %%
      <YYINITIAL> {
        se | 如果                 { return make(SE); }
        [dD][oO]                  { return make(DO); }
        true                      { return make(TRUTH, true); }
        false                     { return make(TRUTH, false); }
        "-"                       { return make(MINUS); }
        "<" | "<=" | ":=" | "\\\\u" { return make(SIGN, yytext()); }
        {Digit}{1,4}              { return make(NUM, Integer.valueOf(yytext())); }
        0x[0-9a-f]{1,4}           { return make(NUM, hex(yytext())); }
        {Digit}+ "." {Digit}+     { return make(REAL, Float.valueOf(yytext())); }
        '[a-z]'                   { return make(CHAR, yycharat(1)); }
        \\"[a-z ]*\\"             { String s = yytext();
                                    s = s.substring(1, yylength() - 1);
                                    return make(TEXT, s); }
        [a-zA-Z][a-zA-Z0-9]*      { return make(ID, yytext().toUpperCase()); }
        "{" ~"}" | "%" .* | \\s   { }
      }
      """;

  private static final List<String> PIECES =
      List.of(
          ("se¦如果¦dO¦true¦false¦-¦--¦<¦<=¦:=¦\\u¦7¦ 09 ¦ 0x1f ¦ 2.5 ¦'c'¦\"a b\"¦while¦int¦x"
                  + "¦{ a\n}¦% b\n¦ ¦\n¦\r\n")
              .split("¦", -1));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyline + 1, yycolumn + 1",
        "yyline, yycolumn",
        "(int) yychar, (int) yychar + yylength()",
        "yycolumn, yyline + 1"
      })
  void itGivesTheSymbolsThatJflexsLexerGives(String place) throws Exception {
    Project project = new Project(folder, GRAMMAR, LEXER.replace("PLACE", place));
    assertThat(project.terminals("java").out()).matches("[ -~\n]*");
    Class<?> old = project.byJflex();
    Class<?> ours = project.byClex();
    assertThat(Project.open(ours, "x").next_token()).isExactlyInstanceOf(Symbol.class);
    Random random = new Random(26);
    for (int round = 0; round < 40; round++) {
      StringBuilder text = new StringBuilder("x ");
      random.ints(30, 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));
      assertThat(project.symbols(ours, text.toString()))
          .as(text.toString())
          .isEqualTo(project.symbols(old, text.toString()));
    }
  }

  /** Returns a project with some members and rules, beside a rule for blanks. */
  private Project project(String members, String rules) throws IOException {
    return new Project(
        folder,
        "terminal A, BAD_TOKEN_ERROR, 如果; terminal String ID; terminal Integer NUM;",
        """
        import java_cup.runtime.Symbol;
        %%%%
        %%class Lexer
        %%cup
        %%line
        %%column
        %%xstate QUOTED
        %%{
          private Symbol s(int type, Object value) { return new Symbol(type, yyline, yycolumn, value); }
          %s
        %%}
        %%%%
        [ \\n] { }
        %s
        """
            .formatted(members, rules));
  }

  @Test
  void theValueIsThatOfTheUsualWayThroughAnAction() throws Exception {
    Project project =
        project(
            "",
            """
            [0-9]+ { try { int n = Integer.parseInt(yytext()); return s(sym.NUM, n); }
                     catch (NumberFormatException e) { return s(sym.NUM, 0); } }
            [a-z]+ { if (yylength() < 9) return s(sym.ID, yytext().toUpperCase());
                     return s(sym.BAD_TOKEN_ERROR, "too long: " + yytext()); }
            [:uppercase:]+ { return s(sym.A, null); }
            [:letter:]     { return s(sym.如果, null); }
            """);
    String text = "12 ab É é 中";
    assertThat(project.symbols(project.byClex(), text))
        .startsWith("NUM 0:0 Integer 12", "ID 0:3 String AB")
        .isEqualTo(project.symbols(project.byJflex(), text));
  }

  @Test
  void aHelperMayNameTheTerminalAndStraysMayShareOne() throws Exception {
    Project project =
        project(
            "private Symbol number(int base) { return s(sym.NUM, Integer.valueOf(yytext(), base)); }",
            """
            0[0-7]+ { return number(8); }
            "*)"    { return s(sym.A, "unmatched"); }
            [^]     { return s(sym.A, yytext()); }
            """);
    assertThat(project.symbols(project.byClex(), "017 *) @"))
        .containsExactly("NUM 0:0 Integer 15", "A 0:4 String unmatched", "A 0:7 String @");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\r|\\n|\\r\\n", "[\\r\\n]+", ";|\\r?\\n"})
  void lineEndsFeedTheirTerminalAsBefore(String pattern) throws Exception {
    String lexer =
        """
        import java_cup.runtime.Symbol;
        %%
        %class Lexer
        %cup
        %line
        %column
        %%
        ENDS { return new Symbol(sym.END, yyline, yycolumn, "end"); }
        [a-z] { return new Symbol(sym.ID, yyline, yycolumn); }
        " " | "#" .* | "{" ~"}" { }
        """;
    Project project = new Project(folder, "terminal END, ID;", lexer.replace("ENDS", pattern));
    assertThat(project.terminals("java").err()).isEmpty();
    String text = "\na b\nc \r\n\n\n  d # e\r\nf {\n} g\r\nh\n\n";
    assertThat(project.symbols(project.byClex(), text))
        .contains("END 1:3 String end")
        .isEqualTo(project.symbols(project.byJflex(), text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      textBlock =
          """
          \\n ¦ "#" [^\\r\\n]* \\r? \\n { }¶"//" .* | \\r { }
          \\r\\n ¦ "#" .* | "//" .* | \\r | \\n { }
          \\r|\\n ¦ ("#" | "//") .* { }
          (\\r|\\n|\\r\\n)+ ¦ ("#" | "//") .* (\\r|\\n|\\r\\n)+ { }
          \\R [ \\r\\n]* ¦ ("#" | "//") .* { }
          \\R ¦ "#" | "//" { yybegin(C); }¶<C> \\n { yybegin(YYINITIAL); }¶<C> [^] { }
          """)
  void onlyTheOldLexersLineEndsAreFed(String ends, String skipped) throws Exception {
    String lexer =
        """
        import java_cup.runtime.Symbol;
        %%%%
        %%class Lexer
        %%cup
        %%xstate C
        %%%%
        %s { return new Symbol(sym.END, 0, 0); }
        [a-z] { return new Symbol(sym.ID, 0, 0); }
        " " { }
        %s
        """
            .formatted(ends, skipped.replace('¶', '\n'));
    Project project = new Project(folder, "terminal END, ID;", lexer);
    assertThat(project.terminals("java").err()).isEmpty();
    Class<?> old = project.byJflex();
    Class<?> ours = project.byClex();
    List<String> pieces = List.of("a", " ", "\n", "\r", "\r\n", "# b\n", "# c\r\n", "// d\n");
    Random random = new Random(26);
    for (int round = 0; round < 40; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(20, 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
      assertThat(project.symbols(ours, text.toString()))
          .as(text.toString())
          .isEqualTo(project.symbols(old, text.toString()));
    }
  }

  @Test
  void theMarkForALineEndsValueSaysWhatItWas() throws Exception {
    String lexer =
        "%%\n%cup\n%%\n\\n { return new Symbol(sym.END, yyline); }\nx { return s(sym.X); }";
    assertThat(new Project(folder, "terminal END, X;", lexer).terminals("java").out())
        .contains("FILL_IN; // a line end's value; was: return new Symbol(sym.END, yyline);");
  }

  @Test
  void aValueIsFollowedThroughLocalsOfAnyName() throws Exception {
    String rule = "[a-z]+ { String $w = yytext(); $w = $w.substring(1); return s(sym.ID, $w); }";
    Project project = project("", rule);
    assertThat(project.symbols(project.byClex(), "abc")).containsExactly("ID 0:0 String bc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "double d = Integer.parseInt(yytext()); return s(sym.A, d);",
        "double d = Integer.parseInt(yytext()); return s(sym.NUM, (int) (d / 2 * 2));",
        "int n; n = yytext().charAt(0); return s(sym.NUM, n);",
        "try { long n = Integer.parseInt(yytext()); return s(sym.A, n); } finally { }"
      })
  void aLocalKeepsItsDeclaredType(String action) throws Exception {
    Project project = project("", "[0-9]+ { " + action + " }");
    assertThat(project.symbols(project.byClex(), "7"))
        .hasSize(1)
        .isEqualTo(project.symbols(project.byJflex(), "7"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[0-9]+ { int n = Integer.parseInt(yytext()); ++n; return s(sym.NUM, n); }",
        "[a-z]+ { StringBuilder w = new StringBuilder(yytext()); w.replace(0, 1, \"\"); return s(sym.ID, w); }",
        "[a-z]+ { String w = yytext(); if (w.length() > 8) w = \"long\"; return s(sym.ID, w); }",
        "[a-z]+ { return s(sym.ID, yytext().substring(skipped)); }",
        "[a-z]+ { return maker.make(sym.ID, yytext().trim()); }",
        "[0-9]+ { int n = Integer.parseInt(yytext()); n %= 256; return s(sym.NUM, n); }",
        "\\\" { yybegin(QUOTED); }\n<QUOTED> \\\" { yybegin(YYINITIAL); return s(sym.ID, b.reverse()); }"
      })
  void aValueThatIsNotUnderstoodIsMarked(String rules) throws Exception {
    assertThat(project("", rules).terminals("java").out()).contains("FILL_IN)); // was: ");
  }

  @Test
  void theProjectsOwnClassesHideNothing() throws Exception {
    String own = "class RuntimeException { } class Error { } class Number { } class Boolean { }";
    for (String rule : List.of("", "\n[^] { throw new IllegalStateException(); }")) {
      Project project = project("", "a { return s(sym.A, null); }" + rule);
      assertThat(project.compile(project.terminals("java").out() + own, folder)).isEmpty();
    }
    Project alone = new Project(folder, "terminal Integer NUM; terminal Boolean TRUE;");
    assertThat(alone.compile(alone.terminals("java").out() + own, folder)).isEmpty();
  }

  @Test
  void aCharacterFromAStateOfItsOwnStaysACharacter() throws Exception {
    Project project =
        project(
            "",
            """
            ' { yybegin(QUOTED); }
            <QUOTED> [a-z]' { yybegin(YYINITIAL); return s(sym.A, yytext().charAt(0)); }
            """);
    assertThat(project.symbols(project.byClex(), "'a'")).containsExactly("A 0:0 Character a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[^] { refuse(); }"})
  void whatTheOldLexerThrewAtIsNotSkipped(String lastRule) throws Exception {
    Project project =
        project(
            "private void refuse() { throw new IllegalStateException(); }",
            "\\\"[a-z]*\\\" { return s(sym.A, null); }\n" + lastRule);
    Class<?> lexer = project.byClex();
    assertThat(project.symbols(lexer, "\"a\"")).hasSize(1);
    for (String text : List.of("@", "\"a", "\"A\"")) {
      assertThatThrownBy(() -> project.symbols(lexer, text))
          .hasMessage("illegal '" + text + "' at 1:1");
    }
  }

  @Test
  void theUsersTextStaysTextAndMainMayAskForIt() throws Exception {
    Project project =
        project(
            "\tpublic String path() { return \"C:\\\\users\\\\中\t*/ // %s $1\"; }",
            """
            "\\\\u000a" | "*/" | "\\\\中" | \\"\\" { return s(sym.A, path() + yytext()); }
            如果 { return s(sym.如果, "FILL_IN"); }
            """);
    assertThat(project.terminals("java").err()).isEmpty();
    String text = "\\u000a */ \\中 \"\" 如果";
    Class<?> lexer = project.byClex();
    assertThat(project.symbols(lexer, text))
        .hasSize(5)
        .isEqualTo(project.symbols(project.byJflex(), text));
    Scanner scanner = Project.open(lexer, "如果");
    scanner.next_token();
    assertThat(lexer.getMethod("yytext").invoke(scanner)).isEqualTo("如果");
  }

  @Test
  void withNoLexerValuesFollowTheDeclaredTypes() throws Exception {
    Project project =
        new Project(
            folder,
            """
            terminal String ID, HEX; terminal Long NUM; terminal Float REAL_LIT; terminal MINUS, NEG;
            terminal Boolean TRUE; terminal Character CHAR_LIT; terminal INT, STRING, DEC;
            e ::= ID:INT | HEX | NUM | REAL_LIT | TRUE | CHAR_LIT | MINUS e %prec NEG;
            """);
    assertThat(project.terminals("java").out()).contains("// a sure name", "// a guess");
    assertThat(project.symbols(project.byClex(), "int string\n0x10 017 1.5 true '\\x41' --"))
        .containsExactly(
            "ID 1:1 String int",
            "ID 1:5 String string",
            "HEX 2:1 String 0x10",
            "NUM 2:6 Long 15",
            "REAL_LIT 2:10 Float 1.5",
            "TRUE 2:14 Boolean true",
            "CHAR_LIT 2:19 Character A",
            "MINUS 2:26 String -",
            "MINUS 2:27 String -");
  }

  @Test
  void aTerminalThatIsNotSettledStopsTheCompilerUntilItIsFilledIn() throws Exception {
    Project project = new Project(folder, "terminal ID, PONTO_VIRGULA;");
    String source = project.terminals("java").out();
    assertThat(project.compile(source, folder)).contains("FILL_IN");
    Class<?> filled = project.load(source.replace("FILL_IN", "\"limit ; PONTO_VIRGULA\""));
    assertThat(project.symbols(filled, ";")).containsExactly("PONTO_VIRGULA 1:1 String ;");
  }

  @Test
  void whatTheProjectUsesOfItsLexerStays() throws Exception {
    Project project =
        new Project(
            folder,
            "terminal Token ID; terminal String TEXT;",
            """
            import java_cup.runtime.Symbol;
            class Token { }
            %%
            %class Lexer
            %cup
            %line
            %state TEXT
            %{
              private final StringBuilder text = new StringBuilder();
              public int line() { return yyline + 1; }
              public void reset() { yybegin(YYINITIAL); }
            %}
            %%
            <YYINITIAL> [a-z]+ { System.out.println(); return new Symbol(sym.ID, new Token(yytext())); }
            <YYINITIAL> \\"    { text.setLength(0); yybegin(TEXT); }
            <TEXT> \\"         { yybegin(YYINITIAL); return new Symbol(sym.TEXT, text.toString()); }
            <TEXT> \\\\t       { text.append('\\t'); }
            <TEXT> \\\\\\"     { text.append('"'); }
            <TEXT> .           { text.append(yytext()); }
            \\s                { }
            [^]                { throw new Error("illegal"); }
            """);
    Outcome run = project.terminals("java");
    assertThat(run.err())
        .contains("also defines the class Token", "reset is left out", "left out, in line 14");
    assertThat(run.out()).contains("FILL_IN)); // was: new Token(token.text())");
    Class<?> lexer = project.load(run.out().replace("FILL_IN", "token.text()"));
    assertThat(project.symbols(lexer, "a \"b\\t\\\"\""))
        .containsExactly("ID 1:1 String a", "TEXT 1:3 String b\t\"");
    Scanner scanner = Project.open(lexer, "\n\na @");
    scanner.next_token();
    assertThat(lexer.getMethod("line").invoke(scanner)).isEqualTo(3);
    assertThatThrownBy(scanner::next_token).hasMessage("illegal '@' at 3:3");
  }

  @Test
  void itHasThePackageNameAndConstructorOfTheOldLexer() throws Exception {
    String lexer =
        "package a.b;\nimport c.Names;\n%%\n%class Old\n%ctorarg String file\n%cup\n%%\n"
            + "x { return s(Names.A); }";
    assertThat(new Project(folder, "terminal A;", lexer).terminals("java").out())
        .contains(
            "package a.b;",
            "import c.Names;",
            "public class Old implements java_cup.runtime.Scanner {",
            "public Old(java.io.Reader in, String file) {",
            "Names.class");
  }
}
