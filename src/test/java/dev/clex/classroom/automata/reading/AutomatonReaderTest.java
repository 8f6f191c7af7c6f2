package dev.clex.classroom.automata.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.clex.Rows;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.SettingNames;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.working.Equivalence;
import dev.clex.classroom.automata.working.TextView;
import dev.clex.classroom.automata.working.WorkingStep;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutomatonReaderTest {
  private static final String STATES =
      "<structure><type>fa</type><state id='0' name='p'><initial/></state>"
          + "<state id='1'><final/></state>";

  private final ExpressionReader reader = new ExpressionReader(null, List.of("bit=0|1"));

  /** In the rows, ␣ is a blank at an edge, » a tab, and JFF the start of a file with two states. */
  private AutomatonStages read(String text) {
    return reader.readAutomaton(
        "it", text.replace('␣', ' ').replace('»', '\t').replace("JFF", STATES));
  }

  /** An input, an expression for its language, and a part of its notes. */
  static Stream<Arguments> reads() {
    return Rows.of(
        """
        S -> aA | bB¶A -> aS | a¶B -> bS | b ⇒ (aa|bb)+ ⇒
        S → 0S ｜ 1A¶A → 0A¶  | ε ⇒ 0*10* ⇒
        S ::= Sb | Aa¶A ::= Aa | c ⇒ ca+b* ⇒
        S -> Sa | eps ⇒ a* ⇒
        G[Z]: A->a, Z->Ab|Zc ⇒ abc* ⇒
        G = ({S,A}, {a,b}, P, A)¶P:¶(1) S -> b¶(2) A -> aS ⇒ ab ⇒
        # strings of terminals¶S -> abS | A¶A -> c ⇒ (ab)*c ⇒
        A -> aA1 | bA'¶A1 -> c¶A' -> d ⇒ ac|bd ⇒
        q0 -> a q1¶q1 -> bq0 | λ ⇒ a(ba)* ⇒
        <id> ::= <l> | <id><l> | <id><d>¶<l> ::= a|b|...|z¶<d> ::= 0|…|9 ⇒ [a-z][a-z0-9]* ⇒
        <d> ::= d<d> | d ⇒ d+ ⇒
        <数> → 0<数> | … | 9<数> | '|' ⇒ [0-9]*[|] ⇒
        S -> dS | .A | E A¶A -> bit¶d = [0-9] ⇒ [0-9]*[.E][01] ⇒ 'E' has no production
        S -> letter A¶A -> 数字 A | ε ⇒ [A-Za-z][0-9]* ⇒ 'letter' was read as [A-Za-z]
        S -> aS | e ⇒ a*e ⇒ the empty string is ε
        S -> aS | ⇒ a* ⇒ was read as ε
        S -> a*b ⇒ a[*]b ⇒ neither groups nor repeats
        S -> aA;¶A -> b; ⇒ ab ⇒ was left out
        S -> <A | >¶A -> = | > ⇒ <[=>]|> ⇒
        文法G[S]：¶① Ｓ－＞ａＳ丨Ｂ¶② B—>‘b’、B=>𝜀 ⇒ a*b? ⇒
        〈名〉→l | l〈尾〉¶〈尾〉→d | d〈尾〉 ⇒ ld* ⇒
        <l> ::= a|b|A|B¶<id> ::= <l> | <id><l> ⇒ [abAB]+ ⇒ 'id' was taken as the start
        A -> aS¶S -> b ⇒ ab ⇒ 'A' was taken as the start
        G = ({S,A}, {a,b}, A, P)¶VN = {S,A}¶P = {S→b,¶A→aS} ⇒ ab ⇒ was left out
        $S \\to aS \\mid \\epsilon$ ⇒ a* ⇒
        S -> $A | _A¶A -> a$ ⇒ [$_]a[$] ⇒
        S -> aA,¶A -> b. ⇒ ab ⇒ was left out
        S -> aS | b. ⇒ a*b[.] ⇒ ends the grammar was read as a character
        S -> aS | 空 ⇒ a* ⇒ '空' was read as ε
        S -> aS | null | 'nil' ⇒ a*(nil)? ⇒ 'null' was read as ε
        S -> a·S | digits ⇒ a*[0-9] ⇒ 'digits' was read as [0-9]
        S -> aS | φ | b ⇒ a*b ⇒ 'φ' was not read as ε
        S -> ab? ⇒ ab[?] ⇒ neither groups nor repeats
        | | a |¶|-|-|¶| –>*p* | *q* |¶| \\**q* | | ⇒ a ⇒
        S -> a/b ⇒ a/b ⇒ a bar parts alternatives
        S -> a 终结符 ⇒ a终结符 ⇒ letter by letter
        S -> [+|-]a ⇒ [-+|]a ⇒ not as an optional part
        S -> ( | ) | {A | '（'¶A -> } ⇒ [()（]|[{][}] ⇒
        | | a | b |¶|-|-|-|¶| →**p** | `q` | |¶| \\*q | | p q | ⇒ (ab+)*ab* ⇒
        | $\\delta$ | a |¶|---|---|¶| $\\to q_0$ | $q_1$ |¶| $*q_1$ | $\\emptyset$ | ⇒ a ⇒
        state;ａ;b¶>p;q;¶*q;;p ⇒ a(ba)* ⇒
        ␣  | a b¶>p | q -¶*q | - p ⇒ a(ba)* ⇒
        State»Input¶»a»b¶p (start)»q»¶q（终态）»空»p、q ⇒ (ab+)*ab* ⇒
        Σ = {a, b}¶␣ a b¶>S U - 0¶U - S 1 ⇒ a(ba)* ⇒ has no heading
        Q»Next state for input 0¶±1»2¶2»-1 ⇒ () ⇒
        ␣ 0,1,...,9¶>[p] [q,p]¶*[p,q] {q, p} ⇒ [0-9]+ ⇒
        ␣ a¶>(p) q¶(q) - ⇒ a? ⇒ every state does
        ␣ a¶+0 1¶-1 0 ⇒ a(aa)* ⇒ mark of an accepting state
        ␣ a ξ¶>p q q¶*q - - ⇒ a|ξ ⇒ the empty string is ε
        ␣    a   b¶> q0  q1  q0¶  q1  q1  q2¶* q2  q1  q0 ⇒ (a|b)*ab ⇒
        state»a»b»ε¶→0»{0,1}»{0}»∅¶1»-»{2}»{2}¶*2»-»-»- ⇒ (a|b)*ab? ⇒
        »a»b¶->A»»B¶B*»A» ⇒ b(ab)* ⇒
        | δ | 0 | 1 |¶|---|---|---|¶| → * p | q | |¶| q | | p, q | ⇒ (01+)* ⇒
        ,state,a,b¶>,p,"p,q",¶*,q,,q ⇒ a+b* ⇒
        state, a, b¶>p, {p, q}, -¶*q, -, q ⇒ a+b* ⇒
        ␣   a  b¶>A     B¶*B  A ⇒ b(ab)* ⇒
        S a b¶-0 1 Φ¶+1 1 0 ⇒ a(a|ba)* ⇒
        状态\\输入 字母 数字 其他¶→0 1 - -¶1 1 1 2¶(2) - - - ⇒ [A-Za-z][A-Za-z0-9]*[^A-Za-z0-9] ⇒ '字母' was read as
        state +,- 0-9 accepting¶>s t u no¶t - u no¶u - u yes ⇒ [-+]?[0-9]+ ⇒
        start: B¶accept: A, C¶a b¶A - -¶B A C ⇒ a|b ⇒
        a b¶>{0} {0,1} {0}¶*{0, 1} {0,1} {0} ⇒ (a|b)*a ⇒
        a b¶>p q -¶>*q - q ⇒ a?b* ⇒
        a¶p q¶*q - ⇒ a ⇒ 'p' is taken
        Present State»Input 0»Input 1¶->p»p»q¶*q»-»- ⇒ 0*1 ⇒
        I Ia Ib¶>*A A - ⇒ a* ⇒
        a e¶>p q q¶*q - - ⇒ a|e ⇒ was read as a character
        a¶>p q¶*q -¶r s¶*s p ⇒ a ⇒ cannot be reached from the start: r, s
        a¶>p q¶*q -¶>r q ⇒ a ⇒
        S -> Sa | Ab | c¶A -> Aa ⇒ ca* ⇒
        JFF<transition><from>0</from><to>1</to><read>ab</read></transition><transition><from>1</from><to>0</to><read/></transition></structure> ⇒ (ab)+ ⇒
        JFF<transition><from>0</from><to>1</to><read>[0-9]</read></transition><transition><from>1</from><to>1</to><read>&lt;</read></transition></structure> ⇒ [0-9]<* ⇒
        JFF<transition><from>0</from><to>1</to><read>a,b</read></transition></structure> ⇒ a,b ⇒ its own transition
        """);
  }

  @ParameterizedTest
  @MethodSource
  void reads(String text, String expression, String note) {
    AutomatonStages meant = new ExpressionReader(Syntax.USUAL, List.of()).read(List.of(expression));
    assertThat(new Equivalence(read(text), meant).witness()).isEmpty();
    String notes =
        reader.notes().stream()
            .map(one -> one.wordedFor(SettingNames.OPTIONS))
            .collect(Collectors.joining());
    assertThat(notes).contains(note);
    assertThat(notes.isEmpty()).as(notes).isEqualTo(note.isEmpty());
  }

  /** An input, the text from the caret on, and a part of the message. */
  static Stream<Arguments> refuses() {
    return Rows.of(
        """
        S -> aSb | c ⇒ Sb ⇒ not regular in form
        S -> AS | c¶A -> aS ⇒ S | ⇒ not regular in form
        S -> aA¶A -> Sb | b ⇒ Sb ⇒ right-linear or left-linear throughout
        S -> aB ⇒ B ⇒ 'B' has no production
        <name> ::= a<nme> ⇒ <nme> ⇒ did you mean name?
        S -> a¶A = b ⇒ A = ⇒ no production
        G[Z]: S -> a ⇒ Z] ⇒ start symbol
        S -> a | ... | 9 ⇒ ... ⇒ dots
        S -> [z-a] ⇒ z-a ⇒ backwards
        S -> (a|b)S | c ⇒ (a|b) ⇒ neither groups
        S -> 0|1|…9 ⇒ …9 ⇒ dots
        S -> a..z ⇒ ..z ⇒ dots
        A_{1} -> a ⇒ A_ ⇒ no production
        »0»1¶→»p»q»¶*»q»» ⇒ ⇒ a cell is missing
        <n> ::= d{d} ⇒ {d} ⇒ neither groups
        q0 -> a q1¶q1 -> b q2 | ε ⇒ q2 ⇒ 'q2' has no production
        a»b¶>p»q»¶*q»p»p ⇒ ⇒ a cell is missing
        state a accept¶>p q x¶q p yes ⇒ x ⇒ yes or no
        δ¶>p¶*q ⇒ δ ⇒ line of symbols
        (a|b)*abb ⇒ (a|b) ⇒ no grammar, table or JFLAP file
        a b¶>p p r¶*q - - ⇒ r ⇒ 'r' has no row
        a b¶>p p q¶*q - -¶p - - ⇒ p - ⇒ has a row already
        a b¶>*p p p x ⇒ x ⇒ 3 cells
        a b c¶>*long long¶q - - - ⇒ ⇒ a cell is missing
        f(0,a)=1¶f(1,b)=0 ⇒ f(0 ⇒ as a table
        a b¶>p p p ⇒ >p ⇒ no state accepts
        state sign¶>*p p ⇒ sign ⇒ add a line: sign = [...]
        state a a¶>*p p p ⇒ a ⇒ two columns
        <structure><type>pda</type></structure> ⇒ pda ⇒ only a finite automaton
        <!DOCTYPE a [<!ENTITY b "c">]><structure>&b;</structure> ⇒ <!DOCTYPE ⇒ no DOCTYPE
        JFF<transition><from>7</from><to>1</to></transition></structure> ⇒ 7< ⇒ needs the id
        JFF<state id='1'/></structure> ⇒ <state id='1'/> ⇒ an id of its own
        JFF¶</automaton> ⇒ automaton> ⇒ no well-formed XML
        """);
  }

  @ParameterizedTest
  @MethodSource
  void refuses(String text, String fromCaret, String cause) {
    AutomatonException refusal = catchThrowableOfType(AutomatonException.class, () -> read(text));
    assertThat(refusal).hasMessageContaining(cause);
    assertThat(refusal.text().substring(refusal.index().orElseThrow())).startsWith(fromCaret);
  }

  @Test
  void everyStageKeepsTheUsersNames() {
    AutomatonStages stages = read("a b\n>even odd twin\n*odd twin odd\ntwin odd even");
    assertThat(TextView.of(stages, Stage.MIN)).contains("{even,twin}").doesNotContain("M0");
    assertThat(TextView.of(stages, Stage.GRAMMAR)).startsWith("<even> -> a <odd> | b <twin>\n");
    assertThat(WorkingStep.of(stages, Stage.DFA).get(1))
        .isEqualTo(
            new WorkingStep(
                "move(even, a) = {odd}   ε-closure({odd}) = {odd} = odd   new, accepts",
                Set.of(1),
                Set.of(1)));
  }

  @Test
  void tooManyStatesMeetALimit() {
    String rows =
        IntStream.range(0, 20_001).mapToObj(i -> "*" + i + " -\n").collect(Collectors.joining());
    assertThat(catchThrowableOfType(AutomatonException.class, () -> read("a\n" + rows)))
        .hasMessageContaining("limit of 20000 states");
  }

  @Test
  void aFullWidthBlankIsTwoColumnsWide() {
    AutomatonStages stages = read("    a b\n>p\u3000\u3000q\n*q");
    assertThat(List.of(stages.matches("a"), stages.matches("b"))).containsExactly(false, true);
  }

  @Test
  void tellsAnAutomatonFromExpressions() {
    assertThat(
            Stream.of(
                "S->a",
                "a\n->甲 甲",
                "a b\n> p p p",
                "<?xml version='1.0'?>",
                "状态\ta\n0\t1",
                "S a b\n0 1 0\n1* 1 0",
                "s,a\n-p,q\n+q,p"))
        .allMatch(AutomatonReader::recognises);
    assertThat(
            Stream.of("a->", "->\n>=\n[a-z]+", "<|<=", "(a|b)*", "a\nb*", "a b\nc d*", "if\na|b|c"))
        .noneMatch(AutomatonReader::recognises);
  }
}
