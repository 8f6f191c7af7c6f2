package dev.clex.classroom.marking;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A student with a random layout and labels, who lists a random program. */
final class Pupil {
  /** A line of the listing before it is written. */
  record Item(String label, String text, int line, int column) {}

  private static final List<String> STATEMENTS =
      List.of(
          "int N = 0, N = 0x1F;",
          "while (N >= 10) N -= 2;",
          "if (N == N && N != 7) return N;",
          "for (N = 1; N <= 99; N++) {\n  N[N] = N * 3;\n}",
          "char N = ',';",
          "N(\"a, (b) = %d\\n\", N);",
          "float N = 2.5; /* half */",
          "do { N = N | N << 4; } while (N < 64);",
          "N = N > N ? 'x' : '(';",
          "puts(\"done\");",
          "if (!N) N--; else N = N % 5;");
  private static final List<String> NAMES =
      List.of("a", "i", "n", "sum", "count", "x1", "max_value", "line", "id");

  private final Random random;
  final Lexer source;
  final List<Token> tokens;
  private final int grain;
  private final int style;
  private final int literals;
  private final boolean spellsAll;
  private final boolean several;
  private final boolean headings;
  private final boolean parser;
  private final List<String> fields = new ArrayList<>(List.of("label", "text"));
  private final List<String> around = new ArrayList<>();
  private final Map<String, Integer> codes = new HashMap<>();

  Pupil(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    StringBuilder program = new StringBuilder("int main(void) {\n");
    for (int left = 5 + random.nextInt(8); left > 0; left--) {
      program
          .append(Pattern.compile("N").matcher(pick(STATEMENTS)).replaceAll(found -> pick(NAMES)))
          .append('\n');
    }
    source = Lexer.of(program + "while (sum >= 1) sum--;\nreturn 0;\n}\n");
    tokens = source.tokens();
    grain = random.nextInt(3);
    style = random.nextInt(4);
    literals = random.nextInt(3);
    several = random.nextInt(6) == 0;
    headings = random.nextInt(8) == 0;
    for (String field :
        several || headings ? List.<String>of() : List.of("line", "column", "index")) {
      if (random.nextInt(field.equals("line") ? 2 : 3) == 0
          && (!field.equals("column") || fields.contains("line"))) {
        fields.add(field);
      }
    }
    Collections.shuffle(fields, random);
    String brackets =
        pick(several ? List.of("()", "<>", "[]") : List.of("()", "<>", "[]", "  ", "  ", "||"));
    String separator =
        pick(several ? List.of(", ", ",") : List.of(", ", ",", " ", "\t", " | ", " : ", "   "));
    boolean wordy = !several && random.nextInt(5) == 0;
    for (String field : fields) {
      String word =
          wordy
              ? Map.of(
                      "label", "type=", "text", "lexeme=", "line", "Ln ", "column", "Col ", "index",
                      "#")
                  .get(field)
              : "";
      around.add((around.isEmpty() ? brackets.substring(0, 1).strip() : separator) + word);
    }
    around.add(brackets.substring(1).strip());
    spellsAll = grain < 2 || separator.isBlank() || random.nextInt(3) > 0;
    parser = !several && random.nextInt(8) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  boolean showsLines() {
    return fields.contains("line");
  }

  /** Returns the right listing. */
  List<Item> items() {
    return tokens.stream()
        .map(token -> item(token, token))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns how the student lists a token that stands at the place of another. */
  Item item(Token token, Token at) {
    String text = token.text();
    if (!spellsAll && !token.kind().spellings().isEmpty()) {
      text = "";
    } else if (literals > 0 && (token.kind() == Kind.STRING || token.kind() == Kind.CHARACTER)) {
      text = text.substring(1, text.length() - 1);
    } else if (literals > 1 && token.kind() == Kind.HEX) {
      text = Integer.decode(text).toString();
    }
    return new Item(label(token), text, at.start().line(), at.start().column());
  }

  String label(Token token) {
    Category category =
        token.category() == Category.LIMIT && grain == 0 ? Category.OPERATOR : token.category();
    String word =
        grain == 2 && !token.kind().spellings().isEmpty()
            ? token.kind().name()
            : category.toString();
    int code = codes.computeIfAbsent(word, first -> 7 * codes.size() + 201);
    return switch (style) {
      case 0 -> "T_" + word.toUpperCase(Locale.ROOT);
      case 1 -> Integer.toString(code);
      case 2 -> "类" + (char) (0x4E00 + code);
      default -> (char) ('A' + code % 26) + "" + (char) ('a' + code / 26) + "Tok";
    };
  }

  String write(List<Item> items) {
    StringBuilder out =
        new StringBuilder(
            pick(List.of("", "", "Lexical analysis of test.c\n\n", "Token  Type\n-----------\n")));
    int line = 0;
    int index = 0;
    for (Item item : items) {
      if (item.line != line && (several || headings)) {
        out.append(headings ? "\nLine " + item.line + ":\n" : "\n" + item.line + ".\t");
      }
      line = item.line;
      index++;
      for (int k = 0; k < fields.size(); k++) {
        Object cell =
            switch (fields.get(k)) {
              case "label" -> item.label;
              case "text" -> item.text;
              case "line" -> item.line;
              case "column" -> item.column;
              default -> index;
            };
        out.append(around.get(k)).append(cell);
      }
      out.append(around.get(fields.size())).append(several ? " " : "\n");
      if (parser && random.nextInt(3) == 0) {
        out.append(pick(List.of("<Stmt>\n", "<Exp>\n", "reduce by rule 12\n")));
      }
    }
    return out
        + pick(
            List.of(
                "",
                "",
                "\nTotal: " + items.size() + " tokens\n",
                "\nSymbol table\nmain 1\nsum 2\n"));
  }
}
