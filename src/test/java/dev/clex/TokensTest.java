package dev.clex;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TokensTest {
  static Stream<Arguments> splits() {
    return Rows.of(
        """
        gnu23 ⇒ int x1=_y; ⇒ INT:int IDENTIFIER:x1 ASSIGN:= IDENTIFIER:_y SEMICOLON:;
        gnu23 ⇒ a+++++b ⇒ IDENTIFIER:a SELF_INCREASE:++ SELF_INCREASE:++ ADD:+ IDENTIFIER:b
        gnu23 ⇒ x=-*p>>=&q ⇒ IDENTIFIER:x ASSIGN:= SUB:- STAR:* IDENTIFIER:p SHR_ASSIGN:>>= BITWISE_AND:& IDENTIFIER:q
        gnu23 ⇒ .. .... ⇒ DOT:. DOT:. ELLIPSIS:... DOT:.
        gnu23 ⇒ a %:% %:%: ⇒ IDENTIFIER:a HASH:%: MOD:% CONNECT:%:%:
        c99 ⇒ <% :> :: ⇒ LEFT_BRACE:<% RIGHT_BRACKET::> COLON:: COLON::
        c89 ⇒ <% %:%: ⇒ LESS:< MOD:% MOD:% COLON:: MOD:% COLON::
        c23 ⇒ a::b ⇒ IDENTIFIER:a DOUBLE_COLON::: IDENTIFIER:b
        c17 ⇒ a??(??!??! ⇒ IDENTIFIER:a LEFT_BRACKET:[ OR:||
        c17 ⇒ ???) in??/¶t ⇒ QUESTION:? RIGHT_BRACKET:] INT:int
        c23 ⇒ ??( ⇒ QUESTION:? QUESTION:? LEFT_PARENTHESIS:(

        c89 ⇒ inline _Bool asm ⇒ IDENTIFIER:inline IDENTIFIER:_Bool IDENTIFIER:asm
        gnu89 ⇒ inline restrict asm ⇒ INLINE:inline IDENTIFIER:restrict ASM:asm
        c17 ⇒ bool typeof _Atomic ⇒ IDENTIFIER:bool IDENTIFIER:typeof ATOMIC:_Atomic
        c23 ⇒ bool __inline__ ⇒ C23_BOOL:bool IDENTIFIER:__inline__
        gnu23 ⇒ unsigned unsignedx _Decimal65 ⇒ UNSIGNED:unsigned IDENTIFIER:unsignedx IDENTIFIER:_Decimal65
        gnu23 ⇒ $a$ ⇒ IDENTIFIER:$a$
        c23 ⇒ a$b ⇒ IDENTIFIER:a STRAY:$ IDENTIFIER:b
        c99 ⇒ 总数 caf\\u00e9 x；y ⇒ IDENTIFIER:总数 IDENTIFIER:caf\\u00e9 IDENTIFIER:x STRAY:； IDENTIFIER:y
        c23 ⇒ ·a· \\u0041 \\u12 ⇒ STRAY:· IDENTIFIER:a· STRAY:\\u0041 STRAY:\\ IDENTIFIER:u12
        c89 ⇒ aé ⇒ IDENTIFIER:a STRAY:é

        gnu23 ⇒ 0 00 0x0 0b0 0. 1e1 ⇒ DECIMAL:0 OCTAL:00 HEX:0x0 BINARY:0b0 FLOATING:0. FLOATING:1e1
        gnu23 ⇒ -09.5 0x.8p-1f ⇒ SUB:- FLOATING:09.5 FLOATING:0x.8p-1f
        gnu23 ⇒ 1uwb 2.0df 3.0f128 4i ⇒ DECIMAL:1uwb FLOATING:2.0df FLOATING:3.0f128 DECIMAL:4i
        gnu23 ⇒ 0xE+1 1.2.3 7up 1é ⇒ BAD_NUMBER:0xE+1 BAD_NUMBER:1.2.3 BAD_NUMBER:7up BAD_NUMBER:1é
        c23 ⇒ 1'0 0x1'e+2 1'' ⇒ DECIMAL:1'0 HEX:0x1'e ADD:+ DECIMAL:2 DECIMAL:1 EMPTY_CHAR:''
        c17 ⇒ 1'0' 0b1 2i ⇒ DECIMAL:1 CHARACTER:'0' BAD_NUMBER:0b1 BAD_NUMBER:2i
        c89 ⇒ 1LL 0x1p+3 ⇒ BAD_NUMBER:1LL BAD_NUMBER:0x1p ADD:+ DECIMAL:3
        lab ⇒ 019 0b12 3.5u ⇒ OCTAL:01 DECIMAL:9 BINARY:0b1 DECIMAL:2 FLOATING:3.5 IDENTIFIER:u
        lab ⇒ 0x 1e+ 0x2.5 ⇒ DECIMAL:0 IDENTIFIER:x DECIMAL:1 IDENTIFIER:e ADD:+ HEX:0x2 FLOATING:.5

        gnu23 ⇒ u8"a" u8'a' L'\\'' Lx"a" ⇒ STRING:u8"a" CHARACTER:u8'a' CHARACTER:L'\\'' IDENTIFIER:Lx STRING:"a"
        c11 ⇒ u8'a' U"a" ⇒ IDENTIFIER:u8 CHARACTER:'a' STRING:U"a"
        c99 ⇒ u"a" L"a" ⇒ IDENTIFIER:u STRING:"a" STRING:L"a"
        gnu23 ⇒ "a\\"¶'b¶L'' "\\ ⇒ UNCLOSED_STRING:"a\\" UNCLOSED_CHAR:'b EMPTY_CHAR:L'' UNCLOSED_STRING:"\\
        gnu23 ⇒ "/*" /*/"*/ //a¶/*b* ⇒ STRING:"/*" BLOCK_COMMENT:/*/"*/ LINE_COMMENT://a UNCLOSED_COMMENT:/*b*
        c89 ⇒ //**/ ⇒ DIV:/ BLOCK_COMMENT:/**/

        gnu23 ⇒ # if <a> ⇒ HASH:# DIRECTIVE:if LESS:< IDENTIFIER:a GREATER:>
        gnu23 ⇒ /**/#/**/embed/**/<a//b> ⇒ BLOCK_COMMENT:/**/ HASH:# BLOCK_COMMENT:/**/ DIRECTIVE:embed BLOCK_COMMENT:/**/ HEADER_NAME:<a//b>
        gnu23 ⇒ %:include "d\\" ⇒ HASH:%: DIRECTIVE:include HEADER_NAME:"d\\"
        gnu23 ⇒ #include <a.h¶x ⇒ HASH:# DIRECTIVE:include UNCLOSED_HEADER:<a.h IDENTIFIER:x
        gnu23 ⇒ #include¶"a" ⇒ HASH:# DIRECTIVE:include STRING:"a"
        gnu23 ⇒ #¶if x #if ⇒ HASH:# IF:if IDENTIFIER:x HASH:# IF:if
        gnu23 ⇒ x/*¶*/#if ⇒ IDENTIFIER:x BLOCK_COMMENT:/*¶*/ HASH:# IF:if
        lab ⇒ ##if ⇒ STRAY:# STRAY:# IF:if
        """);
  }

  @ParameterizedTest
  @MethodSource
  void splits(String dialect, String text, String expected) {
    for (Engine engine : Engine.values()) {
      Lexer lexer = Lexer.of(text, Samples.in(dialect).withEngine(engine).withComments(true));
      assertThat(lexer.tokens().stream().map(t -> t.kind() + ":" + t.text()).collect(joining(" ")))
          .as("%s", engine)
          .isEqualTo(expected);
    }
  }

  @Test
  void everySpellingIsItsKindExactlyWhereTheDialectHasIt() {
    for (Engine engine : Engine.values()) {
      for (Dialect dialect : Dialect.values()) {
        for (Kind kind : Kind.values()) {
          if (!kind.spellings().isEmpty()) {
            Options options = Options.DEFAULT.withEngine(engine).withDialect(dialect);
            Kind found = Lexer.of(kind.spellings().get(0), options).tokens().get(0).kind();
            assertThat(found == kind)
                .as("%s %s %s", engine, dialect, kind)
                .isEqualTo(dialect.has(kind));
          }
        }
      }
    }
  }

  @Test
  void aTokenOfManyMegabytesKeepsItsEnd() {
    String name = "n".repeat(5_000_000);
    for (Engine engine : Engine.values()) {
      Lexer lexer = Lexer.of("a " + name + ";", Options.DEFAULT.withEngine(engine));
      assertThat(lexer.tokens()).map(t -> t.text().length()).containsExactly(1, name.length(), 1);
    }
  }

  @Test
  void aDirectiveIsFoundWhereverABatchEnds() {
    for (Engine engine : Engine.values()) {
      for (int before = 0; before < 600; before++) {
        String text = "/**/".repeat(before) + "#include <a>\n" + "x;".repeat(before) + "#if";
        List<Token> tokens = Lexer.of(text, Options.DEFAULT.withEngine(engine)).tokens();
        assertThat(tokens.get(2).kind()).isEqualTo(Kind.HEADER_NAME);
        assertThat(tokens.get(tokens.size() - 1).inDirective()).isEqualTo(before == 0);
      }
    }
  }
}
