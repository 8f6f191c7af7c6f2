package dev.clex.core.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clex.Options;
import dev.clex.cli.Outcome;
import dev.clex.core.encoding.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** If a file compiles, then fixing it leaves what it compiles to unchanged. */
@EnabledOnOs(OS.LINUX)
class FixAgainstGccTest {
  private static final int PROGRAMS = Integer.getInteger("clex.programs", 300);

  private static final String HEADER =
      "#define say(...) #__VA_ARGS__\n#define XSTR(...) say(__VA_ARGS__)\nint f(int, int);\n";

  /** The places for a text, which stands for @. Each % becomes a number, to keep names apart. */
  private static final List<String> PLACES =
      List.of(
          "char *s% = say(@);",
          "char *s% = XSTR(\n@\n);",
          "#define T% @\nchar *s% = XSTR(T%);",
          "#define Q%(x) #x\nchar *s% = Q%(@);",
          "#define P%(x) say(x)\nchar *s% = P%(@);",
          "#define A% say\nchar *s% = A%(@);",
          "#define D%(x) 1\nint d% = D%(@);",
          "#define U% @",
          "#define V% @\n#define W% V%\nchar *s% = XSTR(W%);",
          "#define I%(x) x\nchar *s% = I%(say)(@);",
          "#define C%(x) say x\nchar *s% = C%((@));",
          "#ifndef say\n#define say(x) x\n#endif\nchar *s% = say(@);",
          "#ifdef NEVER\n@\n#endif",
          "#ifdef NEVER\n@\nint n% = 1;\n#else\nint n% = 2; /* */\n#endif",
          "#ifndef NEVER\nchar *s% = say(@);\n#else\n@\n#endif",
          "#ifdef NEVER\nint l%＝2；\n#endif",
          "#if 0\n@\n#endif",
          "#ifndef NEVER\n#endif @",
          "#pragma note @",
          "/* @ */ int c%; // @",
          "char *s% = \"@\";",
          "int g%(int a, int b) { @; return 0; }");

  private static final List<String> TEXTS =
      List.of(
          "a,b",
          "f(a,b);",
          "a = f(1, 2) + b;",
          "你好(世界)",
          "if (a) { b++; }",
          "(a)",
          "\"a\"",
          "f(\"/*\");",
          "/* a",
          "// a /* b",
          "a; \\",
          "#else",
          "#endif",
          "#if 1");

  @TempDir Path folder;

  @Test
  void aFileThatCompilesCompilesToTheSame() throws IOException, InterruptedException {
    assumeTrue(Outcome.shell(folder, "command -v gcc").status() == 0, "needs gcc");
    Files.writeString(folder.resolve("say.h"), HEADER);
    Random random = new Random(30);
    int compared = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      String text = program(random);
      String fixed = TextEdit.apply(text, SafeFixes.of(text, Options.DEFAULT).edits());
      Optional<String> before = fixed.equals(text) ? Optional.empty() : compiled(text);
      if (before.isPresent()) {
        assertThat(compiled(fixed)).as("%s%nbecame%n%s", text, fixed).isEqualTo(before);
        compared++;
      }
    }
    assertThat(compared).as("programs that compile, and were changed").isGreaterThan(PROGRAMS / 10);
  }

  private static String program(Random random) {
    StringBuilder program = new StringBuilder("#include \"say.h\"\n");
    for (int i = 0; i < 3; i++) {
      String place = PLACES.get(random.nextInt(PLACES.size())).replace("%", Integer.toString(i));
      String text = widened(TEXTS.get(random.nextInt(TEXTS.size())), random);
      program.append(place.replace("@", text)).append('\n');
    }
    return program.toString();
  }

  /** Makes all of a text's punctuation full-width, or about half of it. */
  private static String widened(String text, Random random) {
    boolean all = random.nextBoolean();
    StringBuilder wide = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean mark = c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
      wide.append(mark && (all || random.nextBoolean()) ? (char) (c - '!' + '！') : c);
    }
    return wide.toString();
  }

  /** Before C23, gcc takes a full-width comma for a letter of a name, unless it is told not to. */
  private Optional<String> compiled(String text) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a.c"), text);
    Outcome gcc = Outcome.shell(folder, "gcc -w -fno-extended-identifiers -S -o - a.c");
    return gcc.status() == 0 ? Optional.of(gcc.out()) : Optional.empty();
  }
}
