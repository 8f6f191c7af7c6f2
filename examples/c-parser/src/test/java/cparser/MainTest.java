package cparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @Test
  void listsEachDeclaredName() {
    String program =
        """
        # 1 "list.h"
        typedef struct node { struct node *next; __const char *text[2]; } Node;
        enum { NONE }; int (*pick(int n))(char, ...);
        # 7 "list.c"
        length(list) Node *const list; {
          for (unsigned long Node = 0;;) done: ;
        }
        """;
    assertThat(Run.of(program, "--symbols", "-").out())
        .containsExactly(
            "list.h:1:16\tnode\ttag\tfile\tstruct node",
            "list.h:1:36\tnext\tmember\tstruct node\tstruct node *",
            "list.h:1:56\ttext\tmember\tstruct node\tconst char *[2]",
            "list.h:1:67\tNode\ttypedef\tfile\tstruct node",
            "list.h:2:8\tNONE\tobject\tfile\tint",
            "list.h:2:22\tpick\tobject\tfile\tint (*(int))(char, ...)",
            "list.h:2:31\tn\tobject\tprototype\tint",
            "list.c:7:1\tlength\tobject\tfile\tint ()",
            "list.c:7:8\tlist\tobject\tfunction length\tNode *const",
            "list.c:8:22\tNode\tobject\tblock in length\tunsigned long",
            "list.c:8:34\tdone\tlabel\tfunction length\tlabel",
            "<stdin>: ok");
  }

  @Test
  void errorsNameTheOriginalFileAndLine() {
    Run run = Run.of("# 40 \"a.c\" 2\nint a @;\n#pragma once more\nint b = );\n", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsExactly(
            "a.c:40:7: error: stray '@' in program [stray-character]",
            "a.c:42:9: error: expected an expression or '{' before ')'",
            "<stdin>: failed");
  }

  @Test
  void aLexicalErrorAloneFailsTheFile() {
    Run run = Run.of("int a = 09;", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void oneBadFileDoesNotStopTheOthers(@TempDir Path folder) throws IOException {
    String good = Files.writeString(folder.resolve("good.i"), "int a;").toString();
    String bad = Files.writeString(folder.resolve("bad.i"), "int a").toString();
    String missing = folder.resolve("missing.i").toString();
    assertThat(Run.of("", bad, good).status()).isEqualTo(1);

    Run run = Run.of("", missing, folder.toString(), bad, good);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).containsExactly(good + ": ok");
    assertThat(run.err())
        .startsWith("c-parser: cannot read " + missing + ": no such file")
        .endsWith(bad + ": failed")
        .hasSize(4);
  }

  @Test
  void aWrongCallGetsTheUsage() {
    assertThat(Run.of("").status()).isEqualTo(2);
    assertThat(Run.of("").err().get(1)).startsWith("usage:");
    assertThat(Run.of("", "--symbol", "-").err()).startsWith("c-parser: unknown option --symbol");
    assertThat(Run.of("", "--help").status()).isZero();
  }
}
