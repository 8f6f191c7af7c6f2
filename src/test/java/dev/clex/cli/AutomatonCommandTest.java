package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Rows;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutomatonCommandTest {
  /** Words, status, a part of the output with its blanks squeezed, and a part of the errors. */
  static Stream<Arguments> runs() {
    return Rows.of(
        """
        --match b (a|ε)b ⇒ 0 ⇒ accepted ⇒ note: in '(a|ε)b', 'ε' chose --syntax textbook
        --match babb (a+b)*abb ⇒ 1 ⇒ rejected ⇒ with --syntax textbook it is union
        --syntax textbook --match babb (a+b)*abb ⇒ 0 ⇒ accepted ⇒
        --syntax usual --match εb (a|ε)b ⇒ 0 ⇒ accepted ⇒
        --syntax course --match abb (a|b)*ab_b ⇒ 0 ⇒ accepted ⇒
        --define letter=[a-z] --match xy {letter}+ ⇒ 0 ⇒ accepted ⇒
        --define x=a( a ⇒ 2 ⇒ ⇒ | x=a(¶ | ^
        --stage min if [a-z]+ ⇒ 0 ⇒ if * M3 ⇒
        --match if if [a-z]+ ⇒ 0 ⇒ 'if' if [a-z]+ (listed later) ⇒
        --match if [a-z]+ if ⇒ 0 ⇒ 'if' [a-z]+ if (listed later) ⇒
        --match iffy if [a-z]+ ⇒ 0 ⇒ 'iffy' [a-z]+ if (shorter) ⇒
        --match 1..2 \\d+(\\.\\d+)? \\.\\. ⇒ 0 ⇒ back 2: 1¶ ⇒
        --stage nfa --match aab a aaa b ⇒ 0 ⇒ 'a' a 'ab'¶'a' a 'b'¶'b' b¶ ⇒
        --stage mealy --match aab a aaa b ⇒ 0 ⇒ 'a' a 'ab'¶'a' a 'b'¶'b' b¶ ⇒
        --match a?b a b ⇒ 1 ⇒ '?' error¶'b' b¶rejected ⇒
        --define id=[a-z]+ --format json --match x1 {id} 1 ⇒ 0 ⇒ "tokens":[{"text":"x","rule":"id","given_back":"1"}, ⇒
        --steps (a|b)*abb ⇒ 0 ⇒ move(D1, b) = {5,9} ε-closure({5,9}) = {1,2,4,5,6,7,9} = D3 new¶ ⇒
        --steps (a|b)*abb ⇒ 0 ⇒ round 2: {D0,D2} {D1} {D3} {D4}¶ ⇒
        --steps --syntax textbook ab∅+c ⇒ 0 ⇒ lead to no match: {D1,D3} ⇒
        --steps --format json a|b ⇒ 0 ⇒ "rounds":[[[0],[1,2]]] ⇒
        --steps --format svg a ⇒ 2 ⇒ ⇒ cannot go with a picture
        --equals (a*b*)* (a|b)* ⇒ 0 ⇒ equal: ⇒
        --equals a+ a* ⇒ 1 ⇒ the empty text, ε, is accepted by 'a*' and not by 'a+' ⇒
        --equals (a|b)*b (a|b)*ab|b ⇒ 1 ⇒ 'bb' is accepted by '(a|b)*b' ⇒
        --format json --equals [^a] b ⇒ 1 ⇒ "equal":false,"text":"c","accepted_by":"other" ⇒
        --equals b( a ⇒ 2 ⇒ ⇒ | b(¶
        S->aA|bB ⇒ 0 ⇒ Postfix ⇒ for a grammar or table, use --from FILE
        --syntax textbook S->aA|bB ⇒ 0 ⇒ Postfix ⇒ use --from FILE
        S→aA ⇒ 2 ⇒ ⇒ use --from FILE
        --stage regex (a|b)*abb ⇒ 0 ⇒ [ab]*abb¶ ⇒
        --stage regex --syntax textbook ∅ ⇒ 0 ⇒ [^\\s\\S]¶ ⇒
        --stage regex (a|b)*a(a|b){12} ⇒ 0 ⇒ [ab]*a[ab][ab] ⇒
        --stage regex (a{100}){101} ⇒ 2 ⇒ ⇒ limit
        --stage grammar a*bc ⇒ 0 ⇒ S -> aS | bA¶A -> c¶ ⇒
        --stage grammar --token identifier ⇒ 0 ⇒ S -> letter A | _ A¶A -> letter A | digit A | _ A | ε¶letter = [A-Za-z] ⇒
        --stage grammar --match a a ⇒ 2 ⇒ ⇒ cannot be drawn or run
        --define 字母=a|b|...|z --syntax textbook --stage nfa 字母 ⇒ 0 ⇒ 字母 -> 1¶* 1¶字母 = [a-z]¶ ⇒
        --define l=[a-z] --format dot --stage min if|{l}+0 ⇒ 0 ⇒ label="other l" ⇒
        --define l=[a-z] --format json --stage min {l} ⇒ 0 ⇒ "label":"[a-z]","name":"l" ⇒
        --rule IF=if --rule ID=[a-z]+ --match iffy ⇒ 0 ⇒ 'iffy' ID IF (shorter) ⇒
        --rule identifier --rule decimal --match 1a ⇒ 0 ⇒ '1' decimal 'a'¶'a' identifier ⇒
        --rule char --stage min ⇒ 0 ⇒ Minimal ⇒ use --token char
        --stage min ID=[a-z]+ NUM=[0-9]+ ⇒ 0 ⇒ Minimal ⇒ to name a rule
        --language c-minus --match a=1;/*?*/b ⇒ 0 ⇒ 'b' ID¶accepted ⇒
        --language c-minus --stage mealy --match a/*b ⇒ 1 ⇒ '/*b' error¶rejected ⇒
        --format svg --title 标识符 --token identifier ⇒ 0 ⇒ >标识符</text> ⇒
        --format dot --title none --stage min a ⇒ 0 ⇒ label=""; ⇒
        --title x a ⇒ 2 ⇒ ⇒ heads a picture
        --token <= --match <= ⇒ 0 ⇒ LESS_OR_EQUAL¶accepted ⇒
        --token . --match ..x ⇒ 1 ⇒ ** DOT given back¶rejected: the token ends before '.x' ⇒
        --token number --match 09 ⇒ 1 ⇒ EOF error: bad-digit¶rejected ⇒
        --token identifier --match 变量1 ⇒ 0 ⇒ accepted ⇒
        --token identifier --equals [A-Za-z_]\\w* ⇒ 0 ⇒ equal: ⇒
        --token integer --token number ⇒ 1 ⇒ is accepted by 'number' and not by 'integer' ⇒
        --token suffix --match llu ⇒ 0 ⇒ accepted ⇒
        --token suffix --match lL ⇒ 1 ⇒ bad-suffix ⇒
        --token number --std c89 --match 1ll ⇒ 1 ⇒ bad-suffix ⇒
        --token char --std c23 ⇒ 0 ⇒ empty-char ⇒ those of --std lab
        --token overview ⇒ 0 ⇒ comment or operator ⇒
        --token overview --match a ⇒ 2 ⇒ ⇒ accepts no token
        --token numbr ⇒ 2 ⇒ ⇒ did you mean number?
        --token keyword ⇒ 2 ⇒ ⇒ read as an identifier
        --token string --language c-minus ⇒ 2 ⇒ ⇒ there are overview, identifier, number, comment
        --from missing.txt ⇒ 2 ⇒ ⇒ cannot read missing.txt
        --equals missing.jff a ⇒ 2 ⇒ ⇒ cannot read missing.jff
        --trace a.c --match a ⇒ 2 ⇒ ⇒ use --match
        --equals a a b ⇒ 2 ⇒ ⇒ one expression
        """);
  }

  @ParameterizedTest
  @MethodSource
  void runs(String words, int status, String out, String err) {
    Outcome run = Outcome.of((Object[]) ("automaton " + words).split(" "));
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out().replaceAll(" +", " ")).contains(out);
    assertThat(run.err().replaceAll(" +", " ")).contains(err);
    assertThat(run.err().isEmpty()).as(run.err()).isEqualTo(err.isEmpty());
  }

  @Test
  void aFileNamedAsAnImageGetsOne(@TempDir Path folder) throws IOException {
    Path png = folder.resolve("a.PNG");
    Path svg = folder.resolve("a.svg");
    Outcome.of("automaton", "-o", png, "a");
    Outcome.of("automaton", "-o", svg, "a");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isPositive();
    assertThat(Files.readString(svg)).contains("<svg", "Minimal DFA of a");
  }

  @Test
  void twoFilesAreComparedAndKeepTheirNames(@TempDir Path folder) throws IOException {
    Path answer = Files.writeString(folder.resolve("answer"), "S -> aS | bS | aA\nA -> b\n");
    Path mine = folder.resolve("mine");
    Files.writeString(mine, "状态 a b\n→甲 乙 甲\n乙 乙 丙\n*丙 甲 甲\n", Charset.forName("GBK"));
    for (String option : List.of("--from", "--equals")) {
      Outcome run = Outcome.of("automaton", "--from", mine, option, answer);
      assertThat(run.status()).as(run.err()).isEqualTo(1);
      assertThat(run.out()).startsWith("different: 'abab' is accepted by '" + answer);
    }
    assertThat(Outcome.of("automaton", "--from", mine, "--steps").out())
        .contains("move(甲, a) = {乙}", "round 0: {甲,乙} {丙}");
    assertThat(Outcome.of("automaton", "--from", answer, "--stage", "dfa").out()).contains("{S,A}");
    assertThat(Outcome.of("automaton", "--from", mine, "-o", mine).status()).isEqualTo(2);
  }

  @Test
  void aMistakeInAFileGetsItsLineAndACaret() {
    Outcome run = Outcome.piped("S -> aA\r\nA -> bB\r\n", "automaton", "--from", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("<stdin>:2: 'B' has no production", "2 | A -> bB\n      |       ^");
  }

  @Test
  void aTraceShowsTheStatesOfEachTokenAndWhatItGivesBack() {
    Outcome run = Outcome.piped("#if\ncount<=09;", "automaton", "--trace", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().replaceAll(" +", " "))
        .contains("# HASH -\n", "2:1 count IDENTIFIER identifier '<' 0 1×5 2*\n")
        .containsPattern("09 BAD_NUMBER number [0-9 ]+ bad-digit");
  }

  @Test
  void nestedCommentsHaveNoDiagram(@TempDir Path folder) throws IOException {
    Path language = Files.writeString(folder.resolve("a.lang"), "limit (\ncomment (* *) nested\n");
    Outcome run = Outcome.of("automaton", "--language", language, "--token", "comment");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'(*' nest, and no finite automaton");
    assertThat(Outcome.of("automaton", "--language", language, "--token", "(").out())
        .contains("see comment");
    assertThat(
            Outcome.piped("(* (* *) *)(", "automaton", "--language", language, "--trace", "-")
                .out())
        .containsPattern("BLOCK_COMMENT +-\n");
  }

  @Test
  void aPngIsKeptOffATerminal() {
    Outcome run = Outcome.onTerminal("", "automaton", "--format", "png", "a");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }
}
