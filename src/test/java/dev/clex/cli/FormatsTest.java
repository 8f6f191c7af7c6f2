package dev.clex.cli;
import java.nio.file.Files;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

class FormatsTest {
  private static final String TOKENS = "\uFEFFpath,line,column,category,kind,text\r\n";

  @TempDir Path folder;

  @Test
  void severalFilesHaveTitlesUnlessTheTemplateNamesThem() throws IOException {
    Path a = Files.writeString(folder.resolve("a.c"), "x");
    Path b = Files.writeString(folder.resolve("b.c"), "y");
    assertThat(Outcome.of("--format", "{text}", a, b).out())
        .isEqualTo("==> " + a + " <==\nx\n\n==> " + b + " <==\ny\n\n");
    assertThat(Outcome.of("--format", "{path} {text}", a, b).out())
        .isEqualTo(a + " x\n" + b + " y\n");
  }

  @Test
  void aMistakeInATemplateIsShownWithACaret() {
    Outcome run = Outcome.piped("a", "--format", "数{line:>1000000000}", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines())
        .startsWith(
            "clex: --format: a width cannot be '1000000000'",
            "    数{line:>1000000000}",
            "             ^");
    assertThat(Outcome.of("--format", "xml", "-").err()).contains("csv", "or a template");
  }

  @Test
  void csvHasOneHeaderHoweverManyFilesAreRead() throws IOException {
    for (int i = 0; i < 20; i++) {
      Files.writeString(folder.resolve(i + ".c"), "a");
    }
    String out = Outcome.of("--format", "csv", "-j4", "missing.c", folder).out();
    assertThat(out).startsWith(TOKENS).containsOnlyOnce("\uFEFF").hasLineCount(21);
    assertThat(Outcome.of("--format", "csv", "--files-from", "-").out()).isEqualTo(TOKENS);
    assertThat(Outcome.of("--format", "csv", "missing.c").out()).isEmpty();
    assertThat(Outcome.onTerminal("", "--format", "csv", "-").out()).isEqualTo(TOKENS.substring(1));
  }

  @Test
  void statsSymbolsAndCodesAreOneTableEach() {
    assertThat(Outcome.piped("a;", "stats", "--format", "csv", "--by-file", "-").out())
        .isEqualTo(
            "\uFEFFlines,code,comment,blank,characters,nonblank,tokens,errors,warnings,file\r\n"
                + "1,1,0,0,2,2,2,0,0,<stdin>\r\n1,1,0,0,2,2,2,0,0,total\r\n");
    assertThat(Outcome.piped("a+=a", "stats", "--format", "csv", "--by-kind", "-").out())
        .isEqualTo("\uFEFFkind,count,token,file\r\nIDENTIFIER,2,,total\r\nADD_ASSIGN,1,'+=,total\r\n");
    assertThat(Outcome.piped("数 oct8 数", "symbols", "--format", "csv", "--all-uses", "-").out())
        .isEqualTo(
            "\uFEFFname,path,line,column,uses,positions\r\n"
                + "数,<stdin>,1,1,2,'1:1 1:8\r\n'oct8,<stdin>,1,3,1,'1:3\r\n");
    assertThat(Outcome.of("codes", "--format", "csv").out())
        .startsWith("\uFEFFcode,token,name\r\n1,auto,AUTO\r\n")
        .contains("\r\n94,'+=,ADD_ASSIGN\r\n");
  }
}
