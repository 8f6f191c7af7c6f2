package dev.clex.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.clex.Rows;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.classroom.automata.working.Equivalence;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TextbookTest {
  private static final Map<String, Regex> NAMES =
      Map.of(
          "letter",
          usual("[a-z]"),
          "digit",
          usual("[0-9]"),
          "D",
          usual("[0-9]"),
          "Σ",
          usual("0|1"),
          "数字",
          usual("[0-9]"));

  private static Regex usual(String expression) {
    return Regex.parse(expression, Syntax.USUAL);
  }

  private static AutomatonStages chain(Regex regex) {
    return stages(new Rule("r", regex));
  }

  /** As a book prints it, and the same language in the usual syntax. */
  static Stream<Arguments> meansWhatItsBookMeans() {
    return Rows.of(
        """
        (a|ε)b ⇒ a?b
        (a|ϵ)(b|λ)(c|\\e)(d|∈) ⇒ a?b?c?d?
        a∅|b ⇒ b
        ∅* ⇒ ()
        (a+b)*abb ⇒ [ab]*abb
        a∪b∣c|d ⇒ [a-d]
        a·b∘c d ⇒ abcd
        a⁺b∗ ⇒ a+b*
        a²(bc)³d¹⁰e⁰ ⇒ aabcbcbcd{10}
        （a｜b）＊ａ ⇒ [ab]*a
        ( a |\u00a0b\u3000)\t* ⇒ [ab]*
        (𝑎 + 𝜀)∗ ⇒ a*
        a+b|c ⇒ aa*b|c
        a+b∪c ⇒ aa*b|c
        (ab+)* ⇒ (abb*)*
        a++b+ ⇒ aa*|bb*
        (a+b)*+c ⇒ [ab]*|c
        a⁺b ⇒ aa*b
        a\\|b+c ⇒ a[|]b|c
        a\\ b\\ε\\（ ⇒ a bε（
        (+|-|ε)D D*(.D⁺|ε) ⇒ [-+]?\\d+(\\.\\d+)?
        letter(letter|digit)* ⇒ [a-z][a-z0-9]*
        {letter}<digit>数字 ⇒ [a-z]\\d\\d
        DD* ⇒ \\d+
        letters ⇒ letters
        0Σ*1 ∪ ΣΣ ⇒ 0[01]*1|[01]{2}
        {a,b}*{ε,c} ⇒ [ab]*c?
        1{0, 1}*{00,11} ⇒ 1[01]*(00|11)
        a{2, 3}b{0,1} ⇒ aaa?b?
        [a+bb]*[(ab)*c] ⇒ (a|bb)*(ab)*c
        [ab][+*][a–c][0 - 9] ⇒ [ab][+*][a-c]\\d
        A|B|…|Z|a|b|···|z|0|1|...|9 ⇒ [A-Za-z0-9]
        (0+1+⋯+7){x,…,z} ⇒ [0-7][xyz]
        (0+1)^*1^+0^2 1^{12} ⇒ [01]*1+001{12}
        $\\left(\\mathtt{a} \\cup \\varepsilon\\right)^{*}\\,\\{b,c\\}$ ⇒ a*[bc]
        \\[ (01^*0 + 1)^* \\] ⇒ (01*0|1)*
        \\((0\\cup 1)^\\*01\\) ⇒ [01]*01
        \\(a+b\\) ⇒ [(]a|b[)]
        \\{0\\} \\cup \\{1\\} \\cdot \\{0, 1\\}^* ⇒ 0|1[01]*
        (\\texttt{a}\\vee\\texttt{b}\\,\\vert\\,c\\bigcup\\eps)^\\star ⇒ [abc]*
        1^{*}\\bigl(01^{*}\\right)^{+} ⇒ 1*(01*)+
        $a~b + \\varphi + (0+\\dots+2)$ ⇒ ab|[012]
        \\eab\\t ab\\xffa\\\\cup ⇒ ab\\tab\\xffa\\\\cup
        (0+є)1+ø ⇒ 0?1
        (aǀb)★‧c ⇒ [ab]*c
        \uF028a\uF07C\uF065\uF029b\uF02A\uF0C8\uF0C6\uF0C8\uF06C ⇒ a?b*
        a\u200Eb\u2062c\u00AD ⇒ abc
        [01*0][a⁺b][a·b] ⇒ 01*0a+bab
        [0…9][a..c][A～C][x—z][0~a] ⇒ \\d[a-c][A-C][x-z][0a~]
        (0|1|..|9)(:=|..|;) ⇒ \\d(:=|[.][.]|;)
        + ⇒ [+]
        \\(a\\) \\cup \\(b\\) ⇒ [(][ab][)]
        [\\d*e][\\d+e] ⇒ [0-9*e][0-9+e]
        digit+(\\.digit+)?(E[+-]?digit+)? ⇒ \\d+(\\.\\d+)?(E[-+]?\\d+)?
        digit+\\.digit+ ⇒ \\d+\\.\\d+
        [a-z]+[0-9]+ ⇒ [a-z]+\\d+
        a+b+c? ⇒ a|b|c?
        a+b?c+ ⇒ aa*b?cc*
        letter(letter+digit)* ⇒ [a-z][a-z0-9]*
        (+)D+D ⇒ [+]\\d|\\d
        0{10}1{2}* ⇒ 0{10}(11)*
        """);
  }

  @ParameterizedTest
  @MethodSource
  void meansWhatItsBookMeans(String book, String meant) {
    AutomatonStages read = chain(Regex.parse(book, Syntax.TEXTBOOK, NAMES));
    assertThat(new Equivalence(read, chain(usual(meant))).witness()).isEmpty();
    String explicit = Regex.parse(book, Syntax.TEXTBOOK, NAMES).explicit();
    AutomatonStages again = chain(Regex.parse(explicit, Syntax.TEXTBOOK, NAMES));
    assertThat(new Equivalence(read, again).witness()).as(explicit).isEmpty();
  }

  static Stream<Arguments> refusesWhatItCouldOnlyGuess() {
    return Rows.of(
        """
        a.b ⇒ 1 ⇒ several senses
        (0 U 1)* ⇒ 3 ⇒ write | for union
        1{0,1}0 ⇒ 1 ⇒ a set or a count
        1{0}* ⇒ 1 ⇒ a set or a count
        (0+1)*{10,11} ⇒ 6 ⇒ a set or a count
        a \\times b ⇒ 2 ⇒ known from TeX
        $a \\cup b \\setminus c$ ⇒ 10 ⇒ known from TeX
        $a \\rightarrow b$ ⇒ 3 ⇒ known from TeX
        \\epsilona ⇒ 0 ⇒ known from TeX
        (ab)ᴿ ⇒ 4 ⇒ has no 'ᴿ'
        *a ⇒ 0 ⇒ for the character, write \\*
        a^21 ⇒ 1 ⇒ write a power
        aⁿbⁿ ⇒ 1 ⇒ has no 'ⁿ'
        𝑎 ∩ b ⇒ 3 ⇒ has no '∩'
        ab|…|z ⇒ 3 ⇒ write out
        0|…|z ⇒ 2 ⇒ write out
        a· ⇒ 2 ⇒ operand is missing
        [a+b)* ⇒ 4 ⇒ ']' is missing
        x[a+b ⇒ 1 ⇒ '[' is never closed
        $\\left(a$ ⇒ 6 ⇒ never closed
        a {leter} ⇒ 3 ⇒ not defined
        a¹⁰⁰¹ ⇒ 1 ⇒ limit
        """);
  }

  @ParameterizedTest
  @MethodSource
  void refusesWhatItCouldOnlyGuess(String book, int index, String cause) {
    RegexException refusal =
        catchThrowableOfType(RegexException.class, () -> Regex.parse(book, Syntax.TEXTBOOK, NAMES));
    assertThat(refusal).hasMessageContaining(cause);
    assertThat(refusal.index()).hasValue(index);
  }

  @Test
  void noTextHasNoEdgeButAnEmptyClassKeepsItsOwn() {
    assertThat(Nfa.of(List.of(new Rule("r", Regex.parse("∅", Syntax.TEXTBOOK)))).edges(0))
        .isEmpty();
    assertThat(Nfa.of(List.of(new Rule("r", usual("[^\\s\\S]")))).edges(0)).hasSize(1);
  }

  @Test
  void onlyAMarkThatIsNotQuotedChoosesTheSyntax() {
    assertThat(Stream.of("a|ε", "a⁺", "a∪b", "（a）", "[a]²", "a\u3000b").map(Syntax::guess))
        .containsOnly(Syntax.TEXTBOOK);
    assertThat(Stream.of("(a + b)*", "\\ε", "[]ε]", "汉字é").map(Syntax::guess))
        .containsOnly(Syntax.USUAL);
  }

  static AutomatonStages stages(Rule rule) {
    return new AutomatonStages("", List.of(rule), List.of(rule), EdgeNames.NONE, null);
  }
}
