package dev.clex.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Rows;
import dev.clex.cli.Outcome;
import dev.clex.core.build.FlexStep;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Edits a copy of c.flex, builds it as the pom does, and runs the jar with the new scanner. */
class EditedSpecificationIT {
  private static final String BEFORE_THE_RULES = "/* Blanks and comments */";

  @TempDir Path folder;

  @Test
  void theWalkThroughWorks() throws Exception {
    String page = Files.readString(Path.of("docs/jflex.md"));
    String flex = original();
    List<String> diff = block(page, "diff").lines().toList();
    for (int i = 0; i < diff.size(); i += 2) {
      String old = diff.get(i).substring(1);
      String kept = diff.get(i).startsWith(" ") ? old + "\n" : "";
      flex = edited(flex, old, kept + diff.get(i + 1).substring(1));
    }
    assertThat(build(flex)).isEmpty();

    List<String> session = block(page, "text").lines().toList();
    String input = session.get(0).replaceAll(".*echo '(.*)' \\|.*", "$1");
    assertThat(session.get(0)).endsWith("| clex --format named -");
    assertThat(run(input, "--format", "named").out().lines())
        .isEqualTo(session.subList(1, session.size()));
  }

  @Test
  void everyEditTakesEffectWithAndWithoutTheAccelerator() throws Exception {
    String flex =
        edited(
            original(), "%state NO_COMMENT", "%line\n%column\n%xstate NESTED\n%state NO_COMMENT");
    flex = edited(flex, "KEY_C99    = inline", "KEY_C99 = [Ww]hen | \"如果\" | inline");
    flex = edited(flex, "| break |", "|");
    flex = edited(flex, "LIMIT      = ", "LIMIT = \"[]\" | \":\" | ");
    flex = edited(flex, "OP         = ", "OP = mod | \"≠\" | ");
    flex = edited(flex, "{ return Kind.BLOCK_COMMENT; }", "{ say(); return Kind.BLOCK_COMMENT; }");
    String say =
        "%{\nvoid say() { System.err.println(\"saw \" + yyline + ':' + yycolumn + ' ' + yytext().length()); }\n%}";
    flex = edited(flex, "%xstate HEADER", "%xstate HEADER\n" + say);
    flex =
        edited(
            flex,
            BEFORE_THE_RULES,
            """
            ^ "%" .*             { }
            "@@"                 { }
            {NUM}+ / ".."        { return Kind.DECIMAL; }
            "`" [^`]* "`"        { return Kind.STRING; }
            "#" {HEX_NUM}+       { return Kind.FLOATING; }
            "(*"                 { yybegin(NESTED); }
            <NESTED> "*)"        { yybegin(YYINITIAL); }
            <NESTED> [^]         { }
            <NESTED> <<EOF>>     { return Kind.UNCLOSED_COMMENT; }
            """);
    assertThat(build(flex)).isEmpty();

    String text =
        "% gone\nWhen 如果 break [] : mod ≠ a % b@@c 1..2\n  /* 注释 */ `\\x` #FF (* 09 *) 08 (* open";
    for (String padding : List.of("", " ".repeat(4096))) {
      Outcome run = run(text.replace("@@", "@@" + padding), "--format", "jsonl");
      assertThat(run.out().lines().map(line -> line.replaceAll(".*\"kind\":\"(\\w+)\".*", "$1")))
          .containsExactly(
              ("OTHER_KEYWORD OTHER_KEYWORD IDENTIFIER OTHER_LIMIT OTHER_LIMIT OTHER_OPERATOR"
                      + " OTHER_OPERATOR IDENTIFIER MOD IDENTIFIER IDENTIFIER DECIMAL DOT FLOATING"
                      + " STRING FLOATING BAD_NUMBER")
                  .split(" ", -1));
      assertThat(run.out()).doesNotContain("\"text\":\"#FF\",\"value\"");
      assertThat(run.err().lines().filter(line -> line.startsWith("saw")))
          .containsExactly("saw 2:2 8");
      assertThat(run.err()).contains("[bad-digit]", "[unclosed-comment]").doesNotContain("escape");
    }
  }

  @Test
  void theHabitsOfJflexsManualKeepDirectivesAndStringsWhole() throws Exception {
    String flex = edited(original(), "{ return Kind.BLOCK_COMMENT; }", "{ /* ignore */ }");
    flex = edited(flex, "\"//\" {IN_LINE}*", "\"//\" {IN_LINE}* \\n?");
    flex = edited(flex, "%xstate HEADER", "%xstate HEADER, NAME");
    String rules =
        """
        "`"          { startToken(); yybegin(NAME); }
        <NAME> "`"   { yybegin(YYINITIAL); return Kind.IDENTIFIER; }
        <NAME> [^]   { }
        """;
    assertThat(build(edited(flex, BEFORE_THE_RULES, rules))).isEmpty();
    String text = "#define A 1 // c\n`a\t\"`// d\n#include /* c */ <a.h>\n#if /*\n*/ 1\n#endif\n";
    for (String padding : List.of("", " ".repeat(4096))) {
      assertThat(run(text + padding, "--format", "tsv").out()).contains("HEADER_NAME\t<a.h>\n");
      assertThat(run(text + padding, "--skip-directives", "--format=tsv").out())
          .hasLineCount(1)
          .endsWith("\t2\t1\tidentifier\tIDENTIFIER\t`a\\t\"`\n");
    }
  }

  /** The accelerator runs ahead of the parser, but never over an action of the user's. */
  @Test
  void anActionRunsWhenItsTokenIsDue() throws Exception {
    String rule = "@ { System.out.print('!'); return Kind.STRAY; }";
    assertThat(build(edited(original(), BEFORE_THE_RULES, rule))).isEmpty();
    assertThat(feed("dev.clex.jflex", "a /**/ @ b @@ #\n#if @ c", "")).isEqualTo("a!@b!@!@##if!@c");
  }

  @Test
  void aParserThatLooksIntoTheScannerSeesItsCurrentToken() throws Exception {
    String code = "%{\npublic String last() { return yytext(); }\n%}";
    assertThat(build(edited(original(), "%xstate HEADER", "%xstate HEADER\n" + code))).isEmpty();
    assertThat(feed("dev.clex.jflex", "a + b", "scanner.last()")).isEqualTo("aa++bb");
  }

  @ParameterizedTest
  @CsvSource({
    "'%{¶int fuzzy;¶%}', false",
    "'  %{¶int state() { return yystate(); }¶%}', true",
    "'%{¶String note() { return \"//\" + yytext(); }¶%}', true",
    "'%{¶int place() { return zzStartRead; }¶%}', true",
    "%include more.inc, true"
  })
  void codeThatLooksIntoTheScannerIsFoundWhereverItStands(String code, boolean found)
      throws Exception {
    Files.writeString(folder.resolve("more.inc"), "%{\nvoid reset() { yybegin(0); }\n%}\n");
    generate(edited(original(), "%xstate HEADER", "%xstate HEADER\n" + code.replace('¶', '\n')));
    assertThat(folder.resolve("dev/clex/core/engine/jflex/JflexFacts.java"))
        .content(UTF_8)
        .contains("SHOWS_STATE = Boolean.parseBoolean(\"" + found + "\")");
  }

  /** As the manual says: the two files of the sources jar, JFlex as it comes, and the library. */
  @Test
  void aCopyWorksInAnotherProject() throws Exception {
    Path sources = Path.of(Outcome.LIBRARY.replace(".jar", "-sources.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(sources)) {
      Files.copy(jar.getPath("dev/clex/jflex/plumbing.inc"), folder.resolve("plumbing.inc"));
      String flex = Files.readString(jar.getPath("dev/clex/jflex/c.flex"));
      flex = edited(flex, "package dev.clex.jflex;", "package mine;");
      flex = edited(flex, "%xstate HEADER", "%xstate HEADER\n%line");
      flex =
          edited(
              flex,
              "{ return Kind.IDENTIFIER; }",
              "{ System.out.print(yyline); return Kind.IDENTIFIER; }");
      Files.writeString(folder.resolve("c.flex"), edited(flex, "OP         = ", "OP = \"**\" | "));
    }
    OptionUtils.setDefaultOptions();
    jflex.option.Options.verbose = false;
    jflex.option.Options.progress = false;
    OptionUtils.setDir(folder.toFile());
    compile(Path.of(new LexGenerator(folder.resolve("c.flex").toFile()).generate()));
    assertThat(feed("mine", "a **\n1'0 b", "'|'")).isEqualTo("0a|**|1'0|1b|");
  }

  /**
   * Returns what a program prints that takes a long file's symbols, with an expression for each.
   */
  private String feed(String scannerPackage, String text, String expression) throws Exception {
    Path input = Files.writeString(folder.resolve("input.c"), text + " ".repeat(4096));
    String program =
        """
        class Parser {
          public static void main(String[] arguments) throws Exception {
            var scanner = new %s.CScanner(new java.io.FileReader(arguments[0]));
            for (var next = scanner.next_token(); next.sym != 0; next = scanner.next_token()) {
              System.out.print("" + next.value + %s);
            }
          }
        }
        """
            .formatted(scannerPackage, expression.isEmpty() ? "\"\"" : expression);
    compile(Files.writeString(folder.resolve("Parser.java"), program));
    Outcome run =
        Outcome.process(
            new ProcessBuilder(
                Outcome.JAVA, Outcome.QUICK, "-cp", classPath(), "Parser", input.toString()));
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  static Stream<Arguments> anEditThatCannotWorkIsNamed() {
    return Rows.of(
        """
        /* Any other character is an error */ ⇒ print { return keyword(); }      ⇒ print { return keyword(); }
        /* Blanks and comments */             ⇒ "@"* { }                         ⇒ "@"* { }
        [^]                                   ⇒ [^@]                             ⇒ no rule matches a lone U+0040
        /* skip */                            ⇒ System.out.println(yyline);      ⇒ Add the line %line
        | "$" |                               ⇒ | "$" | "@" |                    ⇒ add it to LETTER
        /* Blanks and comments */             ⇒ <<EOF>> { }                      ⇒ would run for ever
        %xstate HEADER                        ⇒ %xstate HEADER¶%cup              ⇒ delete %cup
        /* Blanks and comments */             ⇒ @ { yybegin(HEADER); }           ⇒ Call startToken()
        """);
  }

  @ParameterizedTest
  @MethodSource
  void anEditThatCannotWorkIsNamed(String old, String replacement, String message)
      throws Exception {
    assertThat(generate(edited(original(), old, replacement))).first().asString().contains(message);
  }

  private static String original() throws IOException {
    return Files.readString(Path.of("src/main/jflex/c.flex"));
  }

  private static String block(String page, String language) {
    return page.replaceAll("(?s).*?```" + language + "\n(.*?)```.*", "$1");
  }

  private static String edited(String flex, String old, String replacement) {
    assertThat(flex).containsOnlyOnce(old);
    return flex.replace(old, replacement);
  }

  private List<String> generate(String flex) throws Exception {
    Files.copy(Path.of("src/main/jflex/plumbing.inc"), folder.resolve("plumbing.inc"));
    Path copy = Files.writeString(folder.resolve("c.flex"), flex);
    OptionUtils.setDefaultOptions();
    jflex.option.Options.verbose = false;
    jflex.option.Options.progress = false;
    jflex.option.Options.no_minimize = true;
    jflex.option.Options.encoding = UTF_8;
    OptionUtils.setDir(Files.createDirectories(folder.resolve("dev/clex/jflex")).toFile());
    new LexGenerator(copy.toFile()).generate();
    return FlexStep.run(copy, folder);
  }

  private List<String> build(String flex) throws Exception {
    List<String> mistakes = generate(flex);
    compile(
        folder.resolve("dev/clex/jflex/CScanner.java"),
        folder.resolve("dev/clex/core/engine/jflex/JflexFacts.java"));
    return mistakes;
  }

  private void compile(Path... files) {
    String path = folder + File.pathSeparator + System.getProperty("java.class.path");
    Stream<String> options =
        Stream.of("-encoding", "UTF-8", "-proc:none", "-d", folder.toString(), "-cp", path);
    String[] arguments =
        Stream.concat(options, Stream.of(files).map(Path::toString)).toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  private String classPath() {
    return folder + File.pathSeparator + Outcome.JAR;
  }

  private Outcome run(String text, String option, String value) throws Exception {
    Path input = Files.writeString(folder.resolve("input.c"), text);
    return Outcome.process(
        new ProcessBuilder(
            Outcome.JAVA,
            Outcome.QUICK,
            "-cp",
            classPath(),
            "dev.clex.cli.Main",
            option,
            value,
            input.toString()));
  }
}
