package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.clex.Engine;
import dev.clex.Rows;
import dev.clex.Samples;
import dev.clex.core.layout.template.TemplateField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
  static Stream<Arguments> runs() {
    return Rows.of(
        """
        - ⇒ int x; ⇒ 0 ⇒ 1:5 identifier IDENTIFIER x¶ 1:6 limit SEMICOLON ;¶¶lines 1 ⇒
        --std=c89 --format tsv - ⇒ inline ⇒ 0 ⇒ identifier ⇒
        --std c99 check - ⇒ $ ⇒ 1 ⇒ ⇒ <stdin>:1:1: error: stray '$' in program [stray-character]
        --comments --skip-directives - ⇒ #undef X¶//c ⇒ 0 ⇒ text¶ 2:1 comment ⇒
        check - ⇒ 'ab' ⇒ 0 ⇒ ⇒ warning
        check -Werror - ⇒ 'ab' ⇒ 1 ⇒ ⇒ error
        check -w - ⇒ 'ab' ⇒ 0 ⇒ ⇒
        check --max-faults 1 - ⇒ @@@ ⇒ 1 ⇒ ⇒ 2 more faults not shown (3 errors
        check --color - ⇒ @ ⇒ 1 ⇒ ⇒ \033[1;31merror:
        stats --format json - ⇒ a; @¶ ⇒ 1 ⇒ {"files":1,"lines":1,"code_lines":1,"comment_lines":0,"blank_lines":0,"characters":5,"nonblank_characters":3,"tokens":{"keyword":0,"identifier":1, ⇒
        stats --by-kind - ⇒ a;;b; ⇒ 0 ⇒ SEMICOLON 3 ;¶IDENTIFIER 2 ⇒
        stats --by-file --format tsv - ⇒ a; ⇒ 0 ⇒ 1 1 0 0 2 2 2 0 0 <stdin> ⇒
        symbols --all-uses - ⇒ b a b ⇒ 0 ⇒ b 1:1 2 1:1 1:5¶a 1:3 1 1:3 ⇒
        symbols --format tsv - ⇒ b a b ⇒ 0 ⇒ b <stdin> 1 1 2¶a ⇒
        symbols --format json - ⇒ b ⇒ 0 ⇒ [¶{"name":"b","path":"<stdin>","line":1,"column":1,"uses":1}¶] ⇒
        codes ⇒ ⇒ 0 ⇒ 82 -> ARROW ⇒
        compare - ⇒ a @ ⇒ 0 ⇒ All 3 engines agree on 1 file. ⇒
        compare --format json --listing - examples/hello.c ⇒ [operator] # ⇒ 1 ⇒ "agreeing":1,"mistakes":[{"kind":"missing","line":1,"column":2, ⇒
        automaton --syntax course --stage postfix ((a_b)|c)* ⇒ ⇒ 0 ⇒ ab_c|* ⇒
        automaton --match -7 -?[0-9] ⇒ ⇒ 0 ⇒ - M1¶7 M2¶accepted ⇒
        automaton --stage nfa --match b a|c ⇒ ⇒ 1 ⇒ b {}¶rejected ⇒
        automaton --format dot --stage min "\\\\ ⇒ ⇒ 0 ⇒ [label="\\"" ⇒
        automaton --format json --stage dfa a ⇒ ⇒ 0 ⇒ "states":[{"id":0,"accepting":false,"nfa_states":[0],"edges":[{"label":"a","to":1,"ranges":[[97,97]]}]}, ⇒
        automaton --rule comment --match /*a*/ ⇒ ⇒ 0 ⇒ accepted ⇒
        automaton --rules ⇒ ⇒ 0 ⇒ line_comment // ⇒
        automaton a(b ⇒ ⇒ 2 ⇒ ⇒ never closed¶ | a(b¶ | ^
        completion ⇒ ⇒ 0 ⇒ --skip-directives ⇒
        --version ⇒ ⇒ 0 ⇒ clex ⇒
        automaton --stage=postfix -?[0-9] ⇒ ⇒ 0 ⇒ -?[0-9]· ⇒
        automaton -?[0-9] --stage postfix ⇒ ⇒ 0 ⇒ -?[0-9]· ⇒
        automaton --stage postfix -- --a ⇒ ⇒ 0 ⇒ --·a· ⇒
        --comments --comments=false --format=named - ⇒ /*c*/ a ⇒ 0 ⇒ <IDENTIFIER ⇒
        stats --comments=false - ⇒ /*c*/ a ⇒ 0 ⇒ tokens 1¶ ⇒
        stats --comments=TRUE - ⇒ /*c*/ a ⇒ 0 ⇒ tokens 2¶ ⇒
        -wj 2 check - ⇒ 'ab' ⇒ 0 ⇒ ⇒
        -wj2 check - ⇒ 'ab' ⇒ 0 ⇒ ⇒
        -j=2 -std=c99 -o- check - ⇒ $ ⇒ 1 ⇒ stray '$' ⇒
        check --color never - ⇒ @ ⇒ 1 ⇒ ⇒ 1:1: error:
        --nope check -h ⇒ ⇒ 0 ⇒ Usage: clex check ⇒
        help stats ⇒ ⇒ 0 ⇒ Usage: clex stats ⇒
        check --max-faults 2 - ⇒ 'ab' 'ab' 'ab' @ ⇒ 1 ⇒ ⇒ 1:16: error: stray '@'
        check -Werror --max-faults 1 - ⇒ 'ab' @ ⇒ 1 ⇒ ⇒ 1:6: error: stray '@'
        check --files-from - ⇒ ⇒ 0 ⇒ ⇒
        stats --format json --by-file --files-from - ⇒ ⇒ 0 ⇒ {"by_file":[],"files":0, ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void runs(String words, String input, int status, String out, String err) {
    Outcome run = Outcome.piped(input, (Object[]) words.split(" ", -1));
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out().replaceAll("[ \t]+", " "))
        .contains(out)
        .matches(text -> text.isEmpty() == out.isEmpty());
    assertThat(run.err().replaceAll("[ \t]+", " "))
        .contains(err)
        .matches(text -> text.isEmpty() == err.isEmpty());
  }

  static Stream<Arguments> refusesInOneLine() {
    return Rows.of(
        """
        --frmat tsv a.c ⇒ unknown option '--frmat'; did you mean --format?
        --std c2 a.c ⇒ it takes c89, c99
        a.c --std ⇒ --std
        --jobs 0 a.c ⇒ from 1
        --encoding klingon a.c ⇒ unknown encoding
        fix ⇒ name a file
        -o --comments a.c ⇒ -o needs a value
        --comments=no a.c ⇒ it takes true or false
        -wrong a.c ⇒ unknown option '-wrong'
        stats --all-uses a.c ⇒ unknown option '--all-uses'
        compare --layout lex examples/hello.c ⇒ needs --listing
        check --files-from - - ⇒ only once
        check --files-from missing.txt ⇒ missing.txt: no such file
        check - - ⇒ only once
        missing.c ⇒ missing.c: no such file
        src/assembly ⇒ no .c or .h file
        -o no/such/folder.txt examples/hello.c ⇒ cannot write
        codes extra ⇒ takes no operand
        compare --listing pom.xml examples/hello.c ⇒ --layout
        automaton --rule nope ⇒ --rules lists them
        automaton (a|b)*a(a|b){30} ⇒ limit
        """);
  }

  @ParameterizedTest
  @MethodSource
  void refusesInOneLine(String words, String message) {
    Outcome run = Outcome.of((Object[]) words.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("clex: ").contains(message).hasLineCount(1);
  }

  @Test
  void helpListsEveryFieldThatATokenCanShow() {
    String help = Outcome.of("tokens", "--help").out();
    for (TemplateField field : TemplateField.values()) {
      if (field.isForToken() && field != TemplateField.ANY) {
        assertThat(help).containsPattern("\\s" + field + "[,.]");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void helpHasExamples(Command command) {
    assertThat(Outcome.of(command, "--help").out())
        .containsSubsequence("Usage: clex " + command, "Examples:", "clex");
  }

  @Test
  void theCaretLinesUpUnderTabsAndWideCharacters() {
    assertThat(Outcome.piped("\t\"总分\"\033 ；", "check", "-").err())
        .contains("    1 |         \"总分\"<U+001B> ；\n      |               ^~~~~~~~\n")
        .contains("\n      |                        ^~\n")
        .doesNotContain("\033");
  }

  @Test
  void tsvEscapesControlsOnATerminalAlone() {
    String source = "\"\033[2J\u009B\"";
    assertThat(Outcome.onTerminal(source, "--format", "tsv", "-").out())
        .endsWith("\tSTRING\t\"<U+001B>[2J<U+009B>\"\n");
    assertThat(Outcome.piped(source, "--format", "tsv", "-").out()).endsWith(source + "\n");
  }

  @Test
  void aLongLineIsCutAroundTheFault() {
    List<String> lines =
        Outcome.piped("a ".repeat(5000) + "@" + " b".repeat(5000), "check", "-")
            .err()
            .lines()
            .toList();
    assertThat(lines.get(1)).hasSizeLessThan(130).contains("| ...").endsWith("...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('@'));
  }

  @Test
  void sarifHasRulesRegionsAndFixes() {
    String log =
        Outcome.piped("\"😀\"；", "check", "--diagnostics", "sarif", "-", "missing.c").err();
    JsonObject run =
        JsonParser.parseString(log)
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    assertThat(run.get("columnKind").getAsString()).isEqualTo("unicodeCodePoints");
    assertThat(run.get("tool").toString()).contains("\"id\":\"stray-character\"");
    assertThat(run.getAsJsonArray("results"))
        .hasSize(2)
        .first()
        .asString()
        .contains(
            "\"uri\":\"%3Cstdin%3E\"",
            "\"startColumn\":4,\"endLine\":1,\"endColumn\":5",
            "\"insertedContent\":{\"text\":\";\"}");
  }

  @Test
  void jsonKeepsANameAsText() {
    String name = "a\"\033\u009B.c";
    String log = Outcome.of("check", "--diagnostics", "json", name, "examples/mistakes.c").err();
    assertThat(log).doesNotContain("\033", "\u009B");
    assertThat(
            JsonParser.parseString(log)
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .get("path")
                .getAsString())
        .isEqualTo(name);
  }

  @Test
  void compareShowsWhereAWrongEngineDiffers() {
    ParsedCommandLine call = dev.clex.cli.ArgumentParser.parse(List.of("compare", "-"));
    Outcome run =
        Outcome.with(
            "int a;\nint b$c;",
            false,
            streams -> {
              new CompareCommand(
                      call,
                      streams,
                      (options, engine) -> Samples.in(engine == Engine.HAND ? "c99" : "gnu23"))
                  .run();
              return streams.finish();
            });
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "<stdin>:2:5: the engines differ",
            "2 | int b$c;",
            "jflex:  IDENTIFIER 'b$c'",
            "hand:   IDENTIFIER 'b'");
  }

  @Test
  void aListingIsReadInAnyEncoding(@TempDir Path folder) throws IOException {
    Path source = Files.write(folder.resolve("a.c"), "s = \"档\";".getBytes("GBK"));
    String listing =
        "Lab 1\r\n"
            + Outcome.of("--format", "lex", "--encoding", "GBK", source)
                .out()
                .replace("\n", "\r\n");
    for (String charset : List.of("GBK", "UTF-8", "UTF-16")) {
      Path saved = Files.write(folder.resolve("out.txt"), listing.getBytes(charset));
      assertThat(Outcome.of("compare", "--encoding", "GBK", "--listing", saved, source).out())
          .endsWith("4 of 4 tokens agree\n");
    }
  }
}
