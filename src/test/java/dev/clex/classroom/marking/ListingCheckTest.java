package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.clex.Lexer;
import dev.clex.Rows;
import dev.clex.Samples;
import dev.clex.classroom.marking.verdict.ListingReport;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.classroom.marking.verdict.Wording;
import dev.clex.core.layout.Layout;
import dev.clex.report.Format;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ListingCheckTest {
  static String listing(Format layout, Lexer source) throws IOException {
    StringBuilder out = new StringBuilder();
    layout.write(source, out);
    return out.toString();
  }

  static String summary(Verdict verdict) {
    return verdict.mistakes().stream()
        .map(
            m ->
                m.type()
                    + " "
                    + m.start().map(Object::toString).orElse("#" + m.listingLine())
                    + (m.count() > 1 ? " x" + m.count() : ""))
        .collect(Collectors.joining("; "));
  }

  static Stream<Arguments> names() {
    return Rows.of(
        """
        a >= 1; ⇒ [id] a¶[integer] 1¶[limit] ; ⇒ missing 1:3
        a; ⇒ [id] a¶[id] b¶[limit] ; ⇒ extra 1:2
        a >= b >= c ⇒ [id] a¶[operator] >¶[operator] =¶[id] b¶[operator] >¶[operator] =¶[id] c ⇒ split 1:3 x2
        a = -1; ⇒ [id] a¶[operator] =¶[integer] -1¶[limit] ; ⇒ merged 1:5
        count; ⇒ [id] cou¶[limit] ; ⇒ cut-short 1:1
        count; ⇒ [id] total¶[limit] ; ⇒ wrong-text 1:1
        int if x ⇒ [id] int¶[id] if¶[id] x ⇒ wrong-category 1:1 x2
        a b¶c ⇒ 1:0:[Identifier]:a¶1:2:[Identifier]:b¶2:0:[Identifier]:c ⇒ wrong-position 1:1 x3
        a¶b ⇒ 1 | Identifier a¶| Identifier b ⇒ wrong-position 2:1
        f(())); ⇒ 1:1:[Identifier]:f¶1:2:[Punctuator]:(¶1:3:[Punctuator]:(¶1:5:[Punctuator]:)¶1:6:[Punctuator]:)¶1:7:[Punctuator]:; ⇒ missing 1:4
        a 2b; ⇒ [id] a¶[integer] 2¶[id] b¶[limit] ; ⇒ missed-error 1:3
        a @; ⇒ [id] a¶[limit] ; ⇒ missed-error 1:3
        2b; ⇒ <CONSTANT_INT,"2"> in (1,1)¶<IDENTIFIER,"b"> in (1,2)¶<SEMICOLON,";"> in (1,3) ⇒ missed-error 1:1
        a; ⇒ [id] a¶[limit] ;¶*** statistic¶* rows: 2¶* [limits] 1 ⇒ wrong-total #4
        a; ⇒ [id] a¶[operator] ;¶*** statistic¶* [operator] 1¶* [limits] 0 ⇒ wrong-category 1:2
        a; ⇒ [id] a¶oops¶[limit] ; ⇒ unreadable #2
        a b; ⇒ [id] a¶id] b¶[limit] ; ⇒ unreadable 1:3
        a; ⇒ Lab 1¶[me@lab ~]$ ./lexer a.c¶¶  [ ID ]a¶¶[Limit]     ;¶Press any key ⇒
        int a ⇒ < INT ( 17 ) , '---' >¶<ID(106),'a'> ⇒
        int a ⇒ {"text":"int"}¶{"text":"a","kind":"NAME","line":1,"column":5} ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void names(String source, String listing, String expected) throws IOException {
    assertThat(summary(ListingCheck.check(Lexer.of(source), listing, null))).isEqualTo(expected);
  }

  @Test
  void saysUnderWhichOptionsTheListingWouldBeRight() throws IOException {
    Lexer source = Lexer.of("#include <a.h>\nbool b;");
    String listing = listing(Format.LIST, source.with(Samples.in("c99").withDirectives(false)));
    assertThat(ListingCheck.check(source, listing, null).rightWith().map(Wording.COMMAND::of))
        .hasValue("with --std c99 and with --skip-directives");
  }

  @Test
  void refusesToGuessBetweenLayouts() throws IOException {
    String mixed = "[id] a\n1:2:[Punctuator]:;\n";
    assertThatIOException()
        .isThrownBy(() -> ListingCheck.check(Lexer.of("a;"), mixed, null))
        .withMessageContainingAll("ambiguous", "--layout");
    assertThat(summary(ListingCheck.check(Lexer.of("a;"), mixed, Layout.named("lex"))))
        .isEqualTo("missing 1:2");
  }

  @Test
  void saysWhenLittleAgrees() throws IOException {
    Lexer source = Lexer.of(Samples.hello());
    Verdict verdict =
        ListingCheck.check(source, listing(Format.NAMED, Lexer.of(Samples.mistakes())), null);
    assertThat(new ListingReport("theirs", verdict, 1).text(source, false))
        .contains("more mistakes not shown", "another file");
  }

  @Test
  void aLongListingOfAnotherFileIsOneMistake() throws IOException {
    Lexer one =
        Lexer.of(
            IntStream.range(0, 50_000)
                .mapToObj(i -> "a" + i + ";")
                .collect(Collectors.joining("\n")));
    Lexer other = Lexer.of(one.text().replace('a', 'b'));
    Verdict verdict = ListingCheck.check(one, listing(Format.POSITIONS, other), null);
    assertThat(summary(verdict)).isEqualTo("wrong-text 1:1 x50000");
    assertThat(verdict.notes()).containsExactly(Note.of(Note.Type.OTHER_FILE));
  }
}
