package dev.clex.classroom.marking;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.classroom.marking.verdict.Wording;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts of the kinds that courses ask for, each right and with mistakes. */
class CourseLayoutsTest {
  private static final String PROGRAM =
      """
      /* greatest common divisor */
      int gcd(int a, int b) {
          while (b != 0) {
              int rest = a % b;
              a = b;
              b = rest;
          }
          return a;
      }

      int main() {
          char sep = ',';
          float rate = 2.5;
          int table[3] = {12, 0x12, 7};
          if (table[0] >= table[2] && rate < 10)
              printf("gcd = %d, ok\\n", gcd(table[0], -table[1]));
          while (rate <= 9) rate++;
          return 0;
      }
      """;

  /** What a student's lexer knows of a token when it prints it. */
  record Row(Kind kind, String text, int line, int column, int index, boolean first, int entry) {
    boolean isSpelled() {
      return !kind.spellings().isEmpty();
    }

    String pick(String keyword, String name, String number, String quoted, String mark) {
      return switch (kind.category()) {
        case KEYWORD -> keyword;
        case IDENTIFIER -> name;
        case NUMBER -> number;
        case CHAR, STRING -> quoted;
        default -> mark;
      };
    }

    String broad() {
      return pick("KEYWORD", "ID", "NUM", "LITERAL", "SYMBOL");
    }

    String chinese() {
      return pick("关键字", "标识符", "常数", "字符串", kind.category() == Category.LIMIT ? "界符" : "运算符");
    }

    String fine() {
      return isSpelled() ? "T_" + kind : pick("", "T_ID", "T_NUM", "T_TEXT", "");
    }

    int code() {
      return isSpelled() ? 100 + kind.code() : Integer.parseInt(pick("", "81", "82", "83", ""));
    }

    String ifSpelled(String instead) {
      return isSpelled() ? instead : text;
    }

    String json() {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    String csv() {
      return text.matches(".*[,\"].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    String lead(String format) {
      return first ? format.formatted(line, PROGRAM.lines().toList().get(line - 1)) : "";
    }
  }

  record Course(String top, Function<Row, String> record, String bottom) {
    String write(List<Token> tokens) {
      StringBuilder out = new StringBuilder(top);
      Map<String, Integer> table = new HashMap<>();
      for (int k = 0; k < tokens.size(); k++) {
        Token token = tokens.get(k);
        Position at = token.start();
        boolean first = k == 0 || tokens.get(k - 1).start().line() != at.line();
        int entry =
            token.kind().spellings().isEmpty()
                ? table.computeIfAbsent(token.text(), text -> table.size() + 1)
                : 0;
        out.append(
            record.apply(
                new Row(token.kind(), token.text(), at.line(), at.column(), k, first, entry)));
      }
      return out + bottom;
    }
  }

  private static Named<Course> lines(String name, Function<Row, String> line) {
    return framed(name, "", line, "");
  }

  private static Named<Course> framed(
      String name, String top, Function<Row, String> line, String bottom) {
    return named(name, new Course(top, line.andThen(text -> text + "\n"), bottom));
  }

  private static Named<Course> running(String name, Function<Row, String> record) {
    return named(name, new Course("", record, "\n"));
  }

  static Stream<Named<Course>> courses() {
    String rule = "+------+----------+------------------+\n";
    return Stream.of(
        lines("only texts", r -> r.text),
        lines("only labels", Row::fine),
        lines("code and text", r -> "(" + r.code() + ", " + r.text + ")"),
        lines("text and code", r -> "<" + r.text + "," + r.code() + ">"),
        lines("a dash for no text", r -> "(" + r.code() + "," + r.ifSpelled("-") + ")"),
        lines("a zero for no text", r -> "(" + r.code() + "," + r.ifSpelled("0") + ")"),
        lines("places in a table", r -> "(" + r.code() + "," + r.entry + ")"),
        lines(
            "names by their entry",
            r ->
                r.isSpelled()
                    ? "<" + r.text + ">"
                    : r.kind == Kind.IDENTIFIER
                        ? "<id, " + r.entry + ">"
                        : "<lit, " + r.text + ">"),
        lines(
            "bare spellings",
            r -> r.isSpelled() ? "<" + r.text + ">" : "<" + r.broad() + ", " + r.text + ">"),
        lines("calls", r -> r.isSpelled() ? r.fine() : r.fine() + "(" + r.text + ")"),
        lines("empty attribute", r -> "<" + r.fine() + ", " + r.ifSpelled("") + ">"),
        lines(
            "capitals and a dash",
            r ->
                "("
                    + (r.isSpelled() ? r.text.toUpperCase(Locale.ROOT) : r.broad())
                    + ", "
                    + r.ifSpelled("_")
                    + ")"),
        framed(
            "three shapes of line",
            "COMPILATION: a.c\n",
            r ->
                r.lead("%4d: %s\n")
                    + "\t"
                    + r.line
                    + ": "
                    + r.pick("reserved word: ", "ID, name= ", "NUM, val= ", "STR, val= ", "")
                    + r.text,
            "\t20: EOF\n"),
        framed(
            "padded, text last if any",
            "",
            r -> "%5d %6d %-16s %s".formatted(r.line, r.column, r.fine(), r.ifSpelled("")),
            "   20      1 End_of_input\n"),
        framed(
            "offsets",
            "",
            r ->
                "[@%d,%d:%d='%s',<%s>,%d:%d]"
                    .formatted(
                        r.index,
                        7 * r.index,
                        7 * r.index + r.text.length() - 1,
                        r.text,
                        r.isSpelled() ? "'" + r.text + "'" : r.broad(),
                        r.line,
                        r.column - 1),
            "[@120,900:899='<EOF>',<EOF>,20:0]\n"),
        framed(
            "flags",
            "",
            r ->
                "%s '%s'\t%s\tLoc=<a.c:%d:%d>"
                    .formatted(
                        r.fine().toLowerCase(Locale.ROOT),
                        r.text,
                        r.first ? " [StartOfLine]" : r.index % 3 == 0 ? " [LeadingSpace]" : "",
                        r.line,
                        r.column),
            "eof ''\t\tLoc=<a.c:19:2>\n"),
        lines(
            "tuples",
            r -> "('%s', '%s', %d)".formatted(r.broad(), r.text.replace("\\", "\\\\"), r.line)),
        lines(
            "objects",
            r -> "LexToken(%s,'%s',%d,%d)".formatted(r.fine(), r.text, r.line, 5 * r.index)),
        lines(
            "named members",
            r ->
                "Token{type=%s, value='%s', line=%d, col=%d}"
                    .formatted(r.broad(), r.text, r.line, r.column)),
        running(
            "one list",
            r -> (r.index == 0 ? "[" : ", ") + "('%s', '%s')".formatted(r.broad(), r.text)),
        framed(
            "JSON on lines",
            "[\n",
            r ->
                "  {\"type\": \"%s\", \"lexeme\": %s, \"line\": %d},"
                    .formatted(r.broad(), r.json(), r.line),
            "]\n"),
        framed(
            "indented JSON",
            "[\n",
            r ->
                "  {\n    \"type\": \"%s\",\n    \"value\": %s,\n    \"line\": %d\n  },"
                    .formatted(r.broad(), r.json(), r.line),
            "]\n"),
        lines(
            "a line for each field",
            r -> "Token: %s\nType: %s\nLine: %d\n".formatted(r.text, r.broad(), r.line)),
        framed(
            "XML",
            "<tokens>\n",
            r ->
                "<%1$s> %2$s </%1$s>"
                    .formatted(
                        r.broad().toLowerCase(Locale.ROOT),
                        r.text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")),
            "</tokens>\n"),
        framed(
            "CSV",
            "no,lexeme,type,line\n",
            r -> (r.index + 1) + "," + r.csv() + "," + r.broad() + "," + r.line,
            ""),
        framed(
            "Markdown",
            "| Line | Token | Lexeme |\n|---|---|---|\n",
            r -> "| %d | %s | `%s` |".formatted(r.line, r.broad(), r.text),
            ""),
        framed(
            "box with rules",
            rule + "| No   | Type     | Word             |\n" + rule,
            r ->
                "| %-4d | %-8s | %-16s |\n".formatted(r.index + 1, r.broad(), r.text)
                    + rule.strip(),
            ""),
        lines(
            "sentence",
            r ->
                r.text
                    + " is "
                    + r.pick(
                        "a keyword",
                        "an identifier",
                        "a number",
                        "a string literal",
                        "a special symbol")),
        lines(
            "quoted sentence",
            r ->
                "Line %d: found %s '%s'"
                    .formatted(
                        r.line,
                        r.pick("keyword", "identifier", "integer constant", "literal", "operator"),
                        r.text)),
        lines("dashes", r -> r.text + " ----> " + r.broad()),
        lines(
            "labels of several words",
            r ->
                "%-24s%-24s%d"
                    .formatted(
                        r.isSpelled() ? r.kind.name().replace('_', ' ') : r.broad() + " TOKEN",
                        r.text,
                        r.line)),
        lines(
            "lexemes of names only",
            r ->
                "Line No. %d: Token <%s>%s found"
                    .formatted(r.line, r.fine(), r.isSpelled() ? "" : " Lexeme " + r.text)),
        lines("Chinese sentence", r -> "第%d行：（%s，%s）".formatted(r.line, r.chinese(), r.text)),
        framed(
            "Chinese table",
            "单词\t二元序列\t类型\t位置（行，列）\n",
            r ->
                "%s\t(%d,%s)\t%s\t(%d,%d)"
                    .formatted(r.text, r.code(), r.text, r.chinese(), r.line, r.column),
            "词法分析完成，共 120 个单词\n"),
        lines("Chinese with no blanks", r -> r.chinese() + "：" + r.text),
        running("all on one line", r -> "(" + r.code() + "," + r.text + ")"),
        running(
            "five on a line",
            r -> "<" + r.broad() + "," + r.text + ">" + (r.index % 5 == 4 ? "\n" : "\t")),
        running("source lines", r -> r.lead("\n%d.\t") + "(" + r.broad() + ", " + r.text + ") "),
        running(
            "source lines in a table",
            r ->
                (r.first ? (r.index > 0 ? "` |" : "") + "\n| " + r.line + " | `" : " ")
                    + "("
                    + r.broad()
                    + ", "
                    + r.text
                    + ")"),
        running(
            "calls in a row",
            r -> r.lead("\n") + (r.isSpelled() ? r.fine() : r.fine() + "(" + r.text + ")") + " "),
        running(
            "spellings in a row",
            r ->
                r.lead("\n")
                    + (r.isSpelled() ? "<" + r.text + ">" : "<" + r.broad() + "," + r.text + ">")
                    + " "),
        lines(
            "a heading for each line",
            r -> r.lead("--- line %d ---\n") + "  " + r.broad() + "\t" + r.text),
        lines("the source above", r -> r.lead("%2$s\n") + "    " + r.broad() + ": " + r.text),
        lines(
            "a parser between", r -> r.fine() + " " + r.text + (r.index % 4 == 1 ? "\n<Exp>" : "")),
        lines(
            "a parser after each operand",
            r ->
                r.fine()
                    + " "
                    + r.text
                    + r.pick("", "\n<LVal>", "\n<PrimaryExp>\n<Exp>", "", "")
                    + (r.text.equals(";") ? "\n<Stmt>" : "")),
        framed(
            "entries above their table",
            "",
            r ->
                r.kind == Kind.IDENTIFIER
                    ? "<id, " + r.entry + ">"
                    : r.pick("<%s>", "", "<num, %s>", "<str, %s>", "<%s>").formatted(r.text),
            "\nSymbol Table\n1\tgcd\n2\ta\n3\tb\n5\trest\n6\tmain\n7\tsep\n9\trate\n11\ttable\n"),
        lines(
            "brackets as in lex",
            r ->
                "[%s] %s"
                    .formatted(r.pick("keyword", "id", "const", "string", "operator"), r.text)),
        lines("narrow columns", r -> "%-10s%-10s%d".formatted(r.text, r.broad(), r.line)),
        lines("a length", r -> r.text + "\t" + r.broad() + "\t" + r.text.length()),
        lines(
            "a literal or null",
            r -> r.fine() + " " + r.text + " " + r.pick("null", "null", r.text, "null", "null")),
        lines("quoted calls", r -> r.isSpelled() ? r.fine() : r.fine() + "(" + r.json() + ")"),
        lines(
            "strings as they print",
            r -> r.broad() + " " + (r.kind == Kind.STRING ? "gcd = %d, ok\n" : r.text)),
        framed(
            "a footer in brackets", "", r -> "<" + r.broad() + ", " + r.text + ">", "[Errors] 0\n"),
        running(
            "the textbook's",
            r ->
                r.kind == Kind.IDENTIFIER
                    ? "<id," + r.entry + "> "
                    : r.pick("<%s> ", "", "<%s> ", "<lit,%s> ", "<%s> ").formatted(r.text)),
        running("labels in a row", r -> "<" + r.fine() + "> "),
        running("slashes", r -> r.text + "/" + r.broad() + " "),
        lines("colours", r -> "\033[32m" + r.broad() + "\033[0m " + r.text));
  }

  private static String marks(Course course, String listed) throws IOException {
    return ListingCheckTest.summary(
        ListingCheck.check(Lexer.of(PROGRAM), course.write(Lexer.of(listed).tokens()), null));
  }

  @ParameterizedTest
  @MethodSource("courses")
  void aRightListingAgrees(Course course) throws IOException {
    Lexer source = Lexer.of(PROGRAM);
    String listing = course.write(source.tokens());
    Verdict verdict = ListingCheck.check(source, listing, null);
    assertThat(verdict.mistakes()).as(verdict.layout()).isEmpty();
    assertThat(verdict.agreeing()).as(verdict.layout()).isEqualTo(source.tokens().size());
    assertThat(verdict.notes())
        .as(verdict.layout())
        .hasSize(listing.startsWith("int\n") || listing.startsWith("[@") ? 1 : 0);
    Layout stated = Layout.of(Template.forToken(verdict.layout()), null, List.of());
    assertThat(ListingCheck.check(source, listing, stated).summary()).isEqualTo(verdict.summary());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[%s] %s", "%s %s", "%-12s: %s"})
  void aDirectiveMayBeOneRecord(String record) throws IOException {
    List<String> directives = List.of("#include <stdio.h>", "#define MAX 100");
    Course course =
        new Course(
            directives.stream()
                .map(line -> record.formatted("PRE", line) + "\n")
                .collect(joining()),
            r -> record.formatted(r.broad(), r.text) + "\n",
            "");
    Lexer source = Lexer.of(String.join("\n", directives) + "\n" + PROGRAM);
    Verdict verdict = ListingCheck.check(source, course.write(Lexer.of(PROGRAM).tokens()), null);
    assertThat(verdict.mistakes()).as(verdict.layout()).isEmpty();
    assertThat(Wording.COMMAND.of(verdict)).singleElement().asString().contains("cuts directives");
  }

  @Test
  void aDirectivesWordMayHaveAnEntryAsANameDoes() throws IOException {
    Lexer source = Lexer.of("#define MAX 100\n#undef MIN\n" + PROGRAM);
    Function<Row, String> record =
        r ->
            r.kind == Kind.IDENTIFIER || r.kind == Kind.DIRECTIVE
                ? "<id, " + r.entry + ">\n"
                : (r.isSpelled() ? "<" : "<lit, ") + r.text + ">\n";
    Verdict verdict =
        ListingCheck.check(source, new Course("", record, "").write(source.tokens()), null);
    assertThat(verdict.mistakes()).as(verdict.layout()).isEmpty();
    assertThat(verdict.agreeing()).isEqualTo(source.tokens().size());
  }

  static Stream<Named<Course>> someCourses() {
    return courses()
        .filter(
            course ->
                course
                    .getName()
                    .matches(
                        "code and text|CSV|sentence|tuples|five on a line|calls|box with rules|a dash for no text|a heading for each line"));
  }

  @ParameterizedTest
  @MethodSource("someCourses")
  void aTableOfSplitNumbersIsOneMistake(Course course) throws IOException {
    String table = "char t[256] = {" + " 0x44,".repeat(256) + "};";
    String listing = course.write(Lexer.of(table.replace(" 0x", "0 x")).tokens());
    Verdict verdict = ListingCheck.check(Lexer.of(table), listing, null);
    assertThat(ListingCheckTest.summary(verdict)).as(verdict.layout()).isEqualTo("split 1:17 x256");
    assertThat(verdict.notes()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("courses")
  void itsMistakesAreNamed(Course course) throws IOException {
    String listed = PROGRAM.replace("a = b;", "a = b ").replace("<= 9", "< =9");
    assertThat(marks(course, listed)).isEqualTo("missing 5:14; split 17:17");
  }
}
