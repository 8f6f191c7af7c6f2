package dev.clex.core.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Rows;
import dev.clex.Samples;
import dev.clex.Token;
import dev.clex.core.encoding.TextEdit;
import dev.clex.fault.Fix;
import dev.clex.token.Category;
import dev.clex.token.Vendor;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafeFixesTest {
  private static String fixed(String text, Options options) {
    return TextEdit.apply(text, SafeFixes.of(text, options).edits());
  }

  /** Stands for the characters that cannot be seen. */
  private static String typed(String row) {
    return row.replace('∅', '\u200B')
        .replace('␣', '\u00A0')
        .replace('□', '\u3000')
        .replace('␀', '\0');
  }

  static Stream<Arguments> fixes() {
    return Rows.of(
        """
        f（a，b【0】）； ⇒ f(a,b[0]);
        int□x␣=∅ 1∅∅; ⇒ int x = 1;
        if (a ≤ b ＆＆ p→q ≠ 1。5) ⇒ if (a <= b && p->q != 1.5)
        puts(“你好，世界！”)； // 注释，好 ⇒ puts("你好，世界！"); // 注释，好
        c = ‘，’； s = "，；" /* （） */； ⇒ c = '，'; s = "，；" /* （） */;
        f(”a“，“b“，“c\\\\”，“%”PRId64) ⇒ f("a","b","c\\\\","%"PRId64)
        f(“a ”x“，b”) ⇒ f("a "x"，b")
        f(“it's，” "a'，b"，c) ⇒ f("it's，" "a'，b",c)
        f(“http://a，b”，c)； ⇒ f("http://a，b",c);
        f(“it's”)； /* 一，¶二，*/ x； ⇒ f("it's"); /* 一，¶二，*/ x;
        f(“/*”)；¶g("*/ ，")； ⇒ f("/*");¶g("*/ ，");
        f(＂a“b”，c＂，“a「b」”) ⇒ f("a“b”，c","a「b」")
        f(“a，\\¶b”)； ⇒ f("a，\\¶b");
        f(“a，"，"b，”)； ⇒ f(“a，"，"b，”)；
        puts("a，b”)； c = 'a’；¶puts(“c")； ⇒ puts("a，b"); c = 'a';¶puts("c");
        x； ／／ 注释，（好）¶y； ⇒ x; // 注释，（好）¶y;
        x； ／／ a＼¶y； ⇒ x; // a＼¶y;
        /∗ it's，¶“a”； ∗/ y； ／＊，＊／ ⇒ /* it's，¶“a”； */ y; /*，*/
        a /* c */＊ b； ⇒ a /* c */* b;
        ＃include ＜sys／a．h＞¶#include <b.h》¶#include “c，d.h” ⇒ #include <sys/a.h>¶#include <b.h>¶#include "c，d.h"
        #define A（x） ＼¶ x； ￥¶ y ⇒ #define A(x) \\¶ x; \\¶ y
        a = b – c–d + –1; p–>q —= 2×3÷4; ⇒ a = b - c-d + -1; p->q -= 2*3/4;
        puts(“1″)； if (c == ’0′ && d == ‘9′) f(“5″ disk”，‘′’，"2″)； ⇒ puts("1"); if (c == '0' && d == '9') f("5″ disk",'′',"2");
        return (a) – b ⩽ f(x)–〜c–d; ⇒ return (a) - b <= f(x)–~c-d;
        int f(int，…)； ⇒ int f(int,...);
        n = 1＇000＇000，c = ＇a＇，u8‘b’； ⇒ n = 1'000'000,c = 'a',u8'b';
        x = 078； y = 1e+； ⇒ x = 078; y = 1e+;
        #if 0¶a，b¶#endif¶#error a，b¶#ifdef X¶c；¶#endif ⇒ #if 0¶a，b¶#endif¶#error a，b¶#ifdef X¶c;¶#endif
        #define S(x) #x¶#define T(x) S(x)¶T(a，（b）)；¶S(a）；¶f（a，b）； ⇒ #define S(x) #x¶#define T(x) S(x)¶T(a，（b）);¶S(a);¶f(a,b);
        f（"一，¶g（a，b）；¶二，"）；¶x； ⇒ f（"一，¶g（a，b）；¶二，"）；¶x;
        #include␣<a（1）.h>¶␣#□include <b，c.h》¶＃include 《报告（1）.h》 ⇒ #include <a（1）.h>¶ # include <b，c.h>¶#include <报告（1）.h>
        x = (int)–a，sizeof x； ⇒ x = (int)–a,sizeof x;
        f（“一，二）；¶x； ⇒ f（“一，二）；¶x;
        a； 、、一，二¶int b； ⇒ a； 、、一，二¶int b;
        a/∅∅*p; ⇒ a/∅*p;
        ＃error 错误，请检查。 ⇒ #error 错误，请检查。
        题目：求和，输出。¶int 总数，个数；¶总数＝个数＋1； ⇒ 题目：求和，输出。¶int 总数,个数;¶总数=个数+1;
        /* a /* b */¶f（a，b）；¶*/¶g（）； ⇒ /* a /* b */¶f（a，b）；¶*/¶g();
        int a【】＝｛¶1，2，¶3¶｝； ⇒ int a[]={¶1,2,¶3¶};
        #define N （10）¶#define M （2）¶int a[N]; ⇒ #define N (10)¶#define M (2)¶int a[N];
        #define MAX(a，b) a ⇒ #define MAX(a,b) a
        #define MAX(a, b) ((a) > (b))¶int c = MAX(1，2); ⇒ #define MAX(a, b) ((a) > (b))¶int c = MAX(1,2);
        #include "a.h"¶int add(int, int);¶int c = add(1，2); ⇒ #include "a.h"¶int add(int, int);¶int c = add(1,2);
        #include "a.h"¶int a，b;¶f(a，b);¶SAY(你好，世界); ⇒ #include "a.h"¶int a,b;¶f(a,b);¶SAY(你好，世界);
        #include "a.h"¶int a＝1;¶SAY(hello，world); ⇒ #include "a.h"¶int a=1;¶SAY(hello，world);
        #include "a.h"¶if (f(a）) g(); ⇒ #include "a.h"¶if (f(a)) g();
        #deﬁne N 3¶ﬂoat a;¶іf (a) return sizеof(ﬂoat); ⇒ #define N 3¶float a;¶if (a) return sizeof(float);
        x = a ˆ b; x ˆ= (a)ˆ(b); y = aˆb + 1ˆc[0]ˆd; ⇒ x = a ^ b; x ^= (a)^(b); y = a^b + 1^c[0]^d;
        int a； // clex: ignore stray-character¶int b； ⇒ int a； // clex: ignore stray-character¶int b;
        #include "a.h"¶int c = add(1，2);¶int add(int a, int b) {} ⇒ #include "a.h"¶int c = add(1,2);¶int add(int a, int b) {}
        #include <Windows.h>¶#include "conio.h"¶gotoxy(1，2); ⇒ #include <Windows.h>¶#include "conio.h"¶gotoxy(1,2);
        #define P(x) printf("%d"，x)¶P(1); ⇒ #define P(x) printf("%d",x)¶P(1);
        uchar code table[] = {1，2}; ⇒ uchar code table[] = {1,2};
        #define□N 1¶int a□= N; ⇒ #define N 1¶int a = N;
        #ifdef A¶int a；¶＃endif ⇒ #ifdef A¶int a;¶#endif
        """);
  }

  @ParameterizedTest
  @MethodSource
  void fixes(String text, String expected) {
    assertThat(fixed(typed(text), Options.DEFAULT)).isEqualTo(typed(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int∅x",
        "a+∅+b",
        "1∅.5",
        "\r∅\n",
        "a␀b",
        "a\u2028b",
        "a \u202E b",
        "i–;",
        "x = –y",
        "return –y",
        "a——b",
        "i–==0",
        "while (n–>0)",
        "if (f(a))–n;",
        "return–n;",
        "“(5″) a，b”",
        "0×10",
        "a、b",
        "a「0」",
        "a « 2 » 1",
        "x²",
        "１",
        "a……b",
        "a÷*p /* c */",
        "a／/* c */b",
        "／＊ a，b",
        "＠a",
        "｀a｀",
        "a＼n",
        "￥a",
        "“他说“你好，”了”",
        "“a “%d，” b”",
        "“a \"B，\" c”",
        "‘it’s，’",
        "f(\"a”, \"b，c”)",
        "f(\"他说“好，",
        "“C:\\”",
        "R“(a，\nb，)”",
        "/* a ＊／ b；",
        "#include <a。h>"
      })
  void leavesWhatMayMeanSomethingElse(String text) {
    leaves(text);
    leaves("{ " + text.replace("；", ";") + ";\n}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "题目：输入两个数，求和（整数）\nint a;",
        "输入两个数，求和；",
        "int length; 当前长度（元素个数）",
        "if (a) 成功，返回；",
        "输入：\n1≤n≤100；\nn≤100；\n3，4\na，b，c；",
        "1≤n≤100；",
        "Input：a，b\nint a;",
        "Example（1）",
        "（1）a＞b；",
        "s＝1＋2＋…＋n；",
        "char 类型：字符；",
        "struct 结构体（自定义类型）；",
        "Read two numbers，print the sum；",
        "for example，this；",
        "return the sum，or zero；",
        "void f(void) {\n#ifdef DOC\nNote：first，second\nhello，world！\n#endif\n}",
        "＃ 标题，一",
        "puts(\"按\"是，否\"键\");",
        "c = ‘'’;",
        "f(『一，二』);",
        "#define TITLE v1（beta）",
        "#define S(x) #x\n#define T a（b）\nchar *s = S(T);",
        "#define DROP(x)\nDROP(a，b);",
        "#define C(x) f(x, #x)\nC(a＜b);",
        "#include \"say.h\"\nvoid f(void) { say(hello，world); }",
        "SAY(hello，world);",
        "SAY(ﬂoat);",
        "#include <windows.h>\nvoid f(void) { TEXT(a，b); }",
        "#define T a（b）\n#define NAME T\nchar *s = XSTR(NAME);",
        "#include \"say.h\"\nstatic declare(a，b);",
        "#include \"say.h\"\n#ifndef say\n#define say(x) x\n#endif\nchar *s = say(a，b);",
        "#include \"say.h\"\n#ifdef A\nint say(int);\n#endif\nchar *s = say(a，b);",
        "#include \"say.h\"\nchar *s = say(a，b);\n#undef say\nint say(int);",
        "#define S(x) #x\n#define I(x) x\nchar *s = I(S)(a，b);",
        "#define S(x) #x\n#define C(x) S x\nchar *s = C((a，b));",
        "int f(int);\n#define APPLY(f) f(a，b)\nchar *s = APPLY(S);",
        "#define ； ;\n#define ＋ -\nint a = 3 ＋ 2 ；",
        "typedef struct { int a; } ﬂoat;\nﬂoat x;",
        "#ifdef A\n%：else\n#endif",
        "int ﬂoat = 1;\nint f(void) { return ﬂoat; }",
        "typedef double ﬂoat;\nﬂoat a;",
        "#define ﬂoat double\nﬂoat a;",
        "switch (a) { case 1: f(); dеfault: g(); }",
        "int count;\nint a = сount;",
        "int a, b, aˆb;\nint c = aˆb;",
        "T ˆ = 1;\nint f(void) { return ˆ; }",
        "f(ˆb);",
        "/* clex: ignore-file confusable-name */\nﬂoat a;",
        "#ifdef A\n＃else\n#endif",
        "#ifdef A\nx； ＼\n#endif",
        "#ifdef A\n／＊\n#else\n// ＊／\n#endif",
        "#ifdef A\nf(“/*”);\n#else */\n#endif"
      })
  void leavesProseAndWhatMayCompile(String text) {
    leaves(text);
  }

  private static void leaves(String text) {
    assertThat(SafeFixes.of(typed(text), Options.DEFAULT).edits()).as(text).isEmpty();
    assertThat(Lexer.of(typed(text)).faults().list())
        .noneMatch(fault -> fault.fix().filter(Fix::safe).isPresent());
  }

  @Test
  @Timeout(20)
  void aLongNumberTakesLinearTime() {
    assertThat(fixed("n = 1" + "’0".repeat(200_000) + ";", Options.DEFAULT))
        .isEqualTo("n = 1" + "'0".repeat(200_000) + ";");
  }

  static Stream<Arguments> fixesOnlyToTheLanguagesTokens() {
    return Rows.of(
        """
        tiny ⇒ x ：＝ 1；¶y ： 2¶2 ≤ 3¶write “a” ⇒ x := 1;¶y ： 2¶2 ≤ 3¶write “a”
        tiny ⇒ ｛ 注释；｝ x；{；}； ⇒ { 注释；} x;{；};
        c-minus ⇒ int a； // 注释，f（a）；¶／／ g（a）； ⇒ int a; // 注释，f（a）；¶／／ g（a）；
        sysy ⇒ a【0】＝ 1．5 ＆＆ b；¶b ＾ c； ⇒ a[0]= 1.5 && b;¶b ＾ c；
        """);
  }

  @ParameterizedTest
  @MethodSource
  void fixesOnlyToTheLanguagesTokens(String language, String text, String expected) {
    assertThat(fixed(text, Options.DEFAULT.withLanguage(Language.builtIn(language))))
        .isEqualTo(expected);
  }

  @Test
  void followsTheDialectAndTheVendors() {
    assertThat(fixed("＃define a\n＄b；\nc；", Samples.in("lab"))).isEqualTo("＃define a\n＄b；\nc;");
    assertThat(fixed("int ＄b ＠ 1;", Options.DEFAULT.withVendors(Set.of(Vendor.EMBEDDED))))
        .isEqualTo("int $b @ 1;");
  }

  @Test
  void fixesLiteralsThatHideTheNextFromTheScanner() {
    assertThat(fixed("f(“it's”)；".repeat(300), Options.DEFAULT))
        .isEqualTo("f(\"it's\");".repeat(300));
  }

  @Test
  void fixesTheFaultsThatAreNotShown() {
    Options quiet = Options.DEFAULT.withMaxFaults(1).withWarnings(Options.Warnings.IGNORE);
    assertThat(SafeFixes.of("#ifdef A\n；\n#endif\nf（“a”）", quiet).faults()).isEqualTo(4);
  }

  @Test
  void fixesOneFaultAndKeepsWhatIsBetweenItsQuotes() {
    String text = "x = 078, “a\\\n\uDCFF” ≤ b;";
    assertThat(Lexer.of(text).faults().list())
        .map(fault -> TextEdit.apply(text, SafeFixes.of(text, fault)))
        .containsExactly(
            text, "x = 078, \"a\\\n\uDCFF\" ≤ b;", text, "x = 078, “a\\\n\uDCFF” <= b;");
  }

  /** Widens each punctuator and quote of the clean example, or leaves it, as a seed decides. */
  @Property(seed = "19", tries = 100)
  void cleanCComesBackFromFullWidth(@ForAll long seed, @ForAll boolean all) {
    String clean =
        Samples.hello() + "#define M(a, b) (a##b <<= '\"') /* it's */\nchar *s = \"//\\\"，\";\n";
    Random random = new Random(seed);
    char[] wide = clean.toCharArray();
    for (Token token : Lexer.of(clean)) {
      Category category = token.kind().category();
      int start = token.start().offset();
      int last = token.end().offset() - 1;
      boolean punctuator = category == Category.OPERATOR || category == Category.LIMIT;
      boolean quoted = category == Category.STRING || category == Category.CHAR;
      boolean chosen = all || random.nextBoolean();
      for (int at = start; at <= last; at++) {
        if (punctuator
            ? all || random.nextBoolean()
            : quoted && chosen && (at == start || at == last)) {
          wide[at] = (char) (wide[at] - '!' + '！');
        }
      }
    }
    assertThat(new String(wide)).isNotEqualTo(clean);
    assertThat(fixed(new String(wide), Options.DEFAULT)).isEqualTo(clean);
  }

  @Provide
  Arbitrary<String> soup() {
    String pieces =
        typed(
            "a|1|R|e| |\n|\r|\\|\"|'|/|*|/*|*/|//|(|)|;|-|#|#if 0\n|#endif\n|#include |<|??/|中|👍|\uDC80|“|”|‘|’|″|′|＂|／|＊|＃|＼|（|）|；|＜|＞|–|≤|×|、|`|∅|␣");
    return Arbitraries.of(pieces.split("\\|"))
        .list()
        .ofMaxSize(24)
        .map(all -> String.join("", all));
  }

  @Property(seed = "19", tries = 3000)
  void fixingTwiceChangesNothingMore(@ForAll("soup") String text, @ForAll boolean strict) {
    Options options = Samples.in(strict ? "c17" : "gnu23");
    SafeFixes fixes = SafeFixes.of(text, options);
    assertThat(fixes.edits()).allMatch(edit -> text.charAt(edit.start()) >= 0x80);
    assertThat(SafeFixes.of(TextEdit.apply(text, fixes.edits()), options).edits()).isEmpty();
    List<TextEdit> offered =
        Lexer.of(text, options).faults().list().stream()
            .flatMap(fault -> SafeFixes.of(text, fault).stream())
            .toList();
    assertThat(offered.isEmpty()).isEqualTo(fixes.faults() == 0);
    assertThat(offered.stream().flatMap(edit -> Stream.of(edit.start(), edit.end()))).isSorted();
  }
}
