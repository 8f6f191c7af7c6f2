package dev.clex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.clex.classroom.grading.FakeLexer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeLanguage() throws Exception {
    Files.writeString(folder.resolve("a.lang"), "keywords if\nidentifier [a-z]+\nlimits ;\n");
  }

  private Outcome grade(List<String> command, Object... options) {
    List<Object> words = new ArrayList<>(List.of("grade", "--language", folder.resolve("a.lang")));
    words.addAll(List.of(options));
    words.add("--");
    words.addAll(command);
    return Outcome.of(words.toArray());
  }

  private Path write(String name, String text) throws Exception {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonObject json(Outcome outcome) {
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  @Test
  void aClassGetsATableAndEachStudentAReport() throws Exception {
    write("class/=ann/keywords", "if");
    write("class/bo/keywords", "fi");
    write("class/cy/notes", "no keywords file");
    write("class/.git/keywords", "if");
    Path feedback = folder.resolve("class/feedback");
    Outcome run =
        grade(
            FakeLexer.command("file", "{}"),
            "--topics",
            "names,keywords",
            "--class",
            folder.resolve("class"),
            "--feedback",
            feedback,
            "--format",
            "csv");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines().map(line -> line.replaceFirst("(unread).*", "$1")))
        .containsExactly(
            "\uFEFFlexer,result,score,names,keywords,failures,message",
            "'=ann,right,100,100,100,0,",
            "bo,wrong,75,100,50,1,the keyword 'if' gets the wrong label",
            "cy,unread");
    assertThat(Files.readString(feedback.resolve("bo.txt")))
        .contains("    input     if\n", "expected a keyword, got ID")
        .endsWith("score 75 of 100\n");
    assertThat(Files.readString(feedback.resolve("cy.txt")))
        .startsWith("not graded: the lexer listed nothing");
  }

  @Test
  void aCoursesAnswersDecideItsCases() throws Exception {
    write("cases/testfile1.txt", "if a;\n");
    write("cases/output1.txt", "KEY  if\r\nID a\r\nSEP ;\r\n");
    write("cases/two.in", "a;\nmain;\n");
    write("cases/two.out", "ID a\nSEP ;\nKEY main\nSEP ;\n");
    write("cases/alone.txt", "b ; if\n");
    Outcome run =
        grade(
            FakeLexer.command("stdin"),
            "--topics",
            "course",
            "--cases",
            folder.resolve("cases"),
            "--format",
            "json");
    JsonObject lexer = json(run).getAsJsonArray("lexers").get(0).getAsJsonObject();
    assertThat(run.status()).isEqualTo(1);
    assertThat(lexer.get("score").getAsInt()).isEqualTo(66);
    assertThat(lexer.get("failures").toString())
        .contains("line 2 of", "two.in", "\"kind\":\"wrong-category\"");
  }

  @Test
  void gradescopeGetsATestForEachTopic() throws Exception {
    Outcome run =
        grade(
            FakeLexer.command("stdin"),
            "--topics",
            "names,operators,names=3",
            "--format",
            "gradescope");
    assertThat(run.status()).isZero();
    assertThat(json(run).get("score").getAsInt()).isEqualTo(100);
    assertThat(json(run).getAsJsonArray("tests").get(0).toString())
        .startsWith("{\"name\":\"names\",\"score\":75.0,\"max_score\":75.0,\"output\":");
  }

  @Test
  void theSuiteIsSavedWithItsAnswersAndOverwritesNothing() throws Exception {
    Path saved = folder.resolve("saved");
    assertThat(grade(List.of(), "--write-cases", saved, "--layout", "({name}, {text})").status())
        .isZero();
    assertThat(saved.resolve("operators-01.txt")).hasContent(";");
    assertThat(saved.resolve("operators-01.out")).hasContent("(SEMICOLON, ;)");
    Outcome again = grade(List.of(), "--write-cases", saved);
    assertThat(again.err()).contains("will not overwrite");
    assertThat(saved.resolve("operators-01.out")).hasContent("(SEMICOLON, ;)");
  }

  @Test
  void theHelpGivesItsOwnDefaultForTheVersionOfC() {
    assertThat(Outcome.of("grade", "--help").out())
        .containsIgnoringWhitespaces("Default: what all of them agree on.");
    assertThat(Outcome.of("check", "--help").out()).containsIgnoringWhitespaces("Default: gnu23.");
  }

  @ParameterizedTest
  @CsvSource({
    "--topics names -- ./no-such-lexer, cannot start ./no-such-lexer",
    "--format json, give the lexer's command",
    "--timeout 0 -- x, it takes seconds",
    "--result ../mine.txt -- x, in the lexer's working folder",
    "--input a --result a -- x, two files",
    "--feedback f -- x, needs --class",
    "--class no-such-folder -- x, no-such-folder",
    "--cases no-such-folder -- x, no-such-folder"
  })
  void aWrongCallGetsOneMessage(String words, String message) {
    Outcome run = Outcome.of((Object[]) ("grade --language tiny " + words).split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }
}
