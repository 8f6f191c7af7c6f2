package dev.clex.classroom.cup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OldLexerTest {
  private static final String NAMES = "[a-zA-Z]+ { return s(sym.ID); }";

  @TempDir Path folder;

  /** The options are in line 3, and the rules begin in line 5. A ¶ ends a line. */
  private Project project(String options, String rules) throws IOException {
    String lexer = "%%\n%cup\n" + options + "\n%%\n" + rules + "\n";
    return new Project(folder, "terminal A, B, ID;", lexer.replace('¶', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          §§ ¦ "<" | "<=" | [>] { return s(sym.A); } ¦ operator < A, operator <= A, operator > A
          X = "*" ¦ {X}{X}? { return s(sym.A); } ¦ operator * A, operator ** A
          §§ ¦ "+" |¶"-" {¶ /* sym.B */ return¶ s(sym.A, "sym.B"); } ¦ operator + A, operator - A
          %caseless ¦ "IF" { return s(sym.A); } ¦ ignore-case, keyword if A
          §§ ¦ [iI][fF] { return s(sym.A); } ¦ ignore-case, keyword if A
          §§ ¦ [iI][fF] { return s(sym.A); }¶do { return s(sym.B); } ¦ identifier [Ii][Ff] A, keyword do B
          §§ ¦ [0-9]* { return s(sym.A); } ¦ number [0-9]+ A
          §§ ¦ "a b" { return s(sym.A); } ¦ identifier a\\x{20}b A
          §§ ¦ \\" ~\\" { return s(sym.A); } ¦ string "[^"]*" A
          §§ ¦ "+" { return s(sym.A, Op.B); } ¦ operator + A
          §§ ¦ != { return s(sym.A); }¶<YYINITIAL>/ { return s(sym.B); } ¦ operator != A, operator / B
          §§ ¦ <YYINITIAL>//.* { } ¦ comment //
          §§ ¦ "/*" [^*] ~"*/" | "/*" "*"+ "/" | "--" [^\\n]* \\n { } ¦ comment -- , comment /* */
          §§ ¦ "<!--" ~"-->" { lines++; } ¦ comment <!-- -->
          §§ ¦ "(*" ~"*)" { }¶"(*" ([^*]|\\*[^)])* { return s(sym.B); } ¦ comment (* *)
          §§ ¦ \\"[^\\"]*\\" { return s(sym.A); }¶\\"[^\\"]* { System.err.println(); } ¦ string "[^"]*" A, invalid "[^"]*
          %x C ¦ "{" { yybegin(C); }¶<C> {¶"}" { yybegin(YYINITIAL); }¶[^] { }¶} ¦ comment { }
          %x C ¦ "(*" { n = 1; yybegin(C); }¶<C> "(*" { n++; }¶<C> "*)" { if (--n == 0) yybegin(YYINITIAL); } ¦ comment (* *) nested
          %x C ¦ "#" { yybegin(C); }¶<C> \\n { yybegin(YYINITIAL); }¶<C> . { } ¦ comment #
          %x A ¦ ' { yybegin(A); }¶<A> ' { yybegin(YYINITIAL); return s(sym.A); }¶<A> . { } ¦ char '[^'\\n]*' A
          """)
  void aRuleBecomesStatements(String options, String rules, String expected) throws IOException {
    Project project = project(options, rules + "¶" + NAMES);
    List<String> statements = List.of((expected + ", identifier [A-Za-z]+ ID").split(" ?, ", -1));
    assertThat(project.statements()).containsExactlyInAnyOrderElementsOf(statements);
    assertThat(project.terminals("language").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          ^"*".* { }¶"*" { return s(sym.A); } ¦ operator * A ¦ 5: this comment is left out
          ^"#".* { }¶<<EOF>> { return null; } ¦ comment # ¦ 5: this rule is read without its ^
          \\n { return s(sym.B); }¶"+" { return s(sym.A); }¶[ \\n]+ { } ¦ operator + A ¦ 7: this rule skips a line end
          [ ,]+ { } ¦ invalid , ¦ 5: this rule skips text
          [0-9]+ { if (big()) return s(sym.error); return s(sym.A); } ¦ number [0-9]+ A ¦ 5: this action chooses
          "+" { return s(sym.A); }¶\\n { line++; } ¦ operator + A ¦ left out, in line 6
          "+" { return s(sym.A); }¶[^a-zA-Z] { errors.add(yytext()); } ¦ operator + A ¦ left out, in line 6
          """)
  void whatChangesIsNoted(String rules, String statement, String note) throws IOException {
    Project project = project("", rules + "¶" + NAMES);
    assertThat(project.statements()).containsExactly(statement, "identifier [A-Za-z]+ ID");
    assertThat(project.terminals("language").err()).contains(note).hasLineCount(1);
  }

  @Test
  void aLexerWithTokensOfItsOwnIsToldToDropItsAdapter() throws IOException {
    String lexer = "%%\n%type Token\n%%\nx { return new Token(Type.A); }";
    assertThat(new Project(folder, "terminal A;", lexer).terminals("java").err())
        .contains("without your adapter")
        .doesNotContain("FILL_IN");
  }

  @ParameterizedTest
  @CsvSource({
    "class Word extends java_cup.runtime.Symbol { }, ''",
    "'', scan with {: return words.yylex(); :};"
  })
  void aSubclassOfSymbolNeedsNoAdapterButAMarkedLine(String code, String scan) throws IOException {
    String lexer = code + "\n%%\n%type Word\n%%\nx { return new Word(sym.A); }";
    Outcome run = new Project(folder, scan + " terminal A;", lexer).terminals("java");
    assertThat(run.err()).doesNotContain("adapter");
    assertThat(run.out()).contains("symbol = FILL_IN; // make the project's own Word");
  }

  @Test
  void aKeywordBelowTheRuleForNamesIsNone() throws IOException {
    Project project =
        project("", NAMES + "¶if | \"+\" { return s(sym.A); }¶do { return s(sym.B); }");
    assertThat(project.statements()).containsExactly("identifier [A-Za-z]+ ID", "operator + A");
    assertThat(project.terminals("language").out())
        .contains(
            "# the lexer, line 5\n", "# the lexer, line 6\n", "so nothing feeds them.\n#   B\n");
  }

  @Test
  void keywordsMayBeLookedUpInTheActionOrInATable() throws IOException {
    String chosen = "[a-z]+ { if (yytext().equals(\"if\")) return s(sym.A); return s(sym.ID); }";
    assertThat(project("", chosen).statements())
        .containsExactly("keyword if A", "identifier [a-z]+ ID");
    String table = "%{¶ static { words.put(\"do\", sym.B); }¶%}";
    assertThat(
            project(table, "[a-z]+ { return s(words.getOrDefault(yytext(), sym.ID)); }")
                .statements())
        .containsExactly("keyword do B", "identifier [a-z]+ ID");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '§',
      textBlock =
          """
          ("+" { return s(sym.A); } ¦ a.flex:5: JFlex cannot read this line
          "@" !("a") { return s(sym.A); } ¦ a.flex:5: this rule is left out: a language file cannot
          [ \\n] { return s(sym.A); } ¦ a.flex:5: this rule is left out: clex skips blanks
          <S> "+" { return s(sym.A); } ¦ a.flex:5: this rule is left out: clex has no lexical states
          "+" { return c ? s(sym.A) : s(sym.B); } ¦ a.flex:5: this action chooses among results
          """)
  void aRuleThatCannotBeReadIsListedAndItsTerminalMarked(String rule, String note)
      throws IOException {
    Outcome run = project("%x S", rule + "¶" + NAMES).terminals("java");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains(note, "replace FILL_IN in 1 line");
    assertThat(run.out()).contains("// " + note).containsPattern("FILL_IN, .*operator \\+ A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      textBlock =
          """
          int x; ¦ the two lines '%%'
          %%¶%x S¶%init{¶yybegin(S);¶%init}¶%%¶<S> a { return s(sym.A); } ¦ starts in the state S
          %%¶%%¶a { return 1; } ¦ none of its rules returns a terminal
          %%¶%%¶a { return s(sym.A); ¦ JFlex refuses it
          %%¶%%¶{Missing} { return s(sym.A); } ¦ none of its rules
          %%¶%%¶[ab]*a[ab]{20} { return s(sym.A); } ¦ more than 20000 states
          """)
  void whatIsNoLexerIsRefused(String lexer, String reason) throws IOException {
    Outcome run = new Project(folder, "terminal A;", lexer.replace('¶', '\n')).terminals("java");
    assertThat(run).returns(2, Outcome::status).returns("", Outcome::out);
    assertThat(run.err()).contains("as a lexer: ", reason);
  }
}
