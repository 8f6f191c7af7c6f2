package dev.clex.classroom.cup;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.cup.ActionReader.Effect;
import dev.clex.classroom.cup.ActionReader.SymbolCall;
import dev.clex.classroom.cup.OldLexer.Feed;
import dev.clex.classroom.cup.OldLexer.Form;
import dev.clex.classroom.cup.TerminalValues.Value;
import dev.clex.core.output.Printable;
import dev.clex.core.terminals.GrammarTerminals;
import dev.clex.core.terminals.LanguageFileWriter;
import dev.clex.core.terminals.LanguageLine;
import dev.clex.core.terminals.LanguageLine.Source;
import dev.clex.core.terminals.TerminalTable;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jflex.core.LexScan;

/**
 * Writes the class that feeds a grammar's parser from clex. The class is in ASCII and in the syntax
 * of Java 8, and it names clex's classes in full, since a project may have a Token of its own.
 */
public final class ScannerClass {
  /** Stands where the user has to write something. It is no name, and so does not compile. */
  public static final String MARK = "FILL_IN";

  private static final String COUNTERS = "yyline|yycolumn|yychar|yytext|yylength";

  /** What a project's main, grammar or kept members may ask of any JFlex scanner. */
  private static final String JFLEX_MEMBERS =
      """
      // JFlex's counters, for the code that reads them.
      int yyline, yycolumn, yychar;
      private String clexText = "";

      private java.util.function.Function<dev.clex.Token, Object> counting(
          java.util.function.Function<dev.clex.Token, Object> value) {
        return token -> {
          yyline = token.start().line() - 1;
          yycolumn = token.start().column() - 1;
          yychar = token.start().offset();
          clexText = token.text();
          return value.apply(token);
        };
      }

      public String yytext() {
        return clexText;
      }

      public int yylength() {
        return clexText.length();
      }
      """;

  /** The methods that an expression for a value may call. */
  private static final Map<String, String> HELPERS =
      Map.of(
          "numberOf",
          """
          private static java.lang.Number numberOf(dev.clex.Token token) {
            Object value = token.value().orElse(null);
            if (value instanceof dev.clex.token.Value.Integral) {
              return ((dev.clex.token.Value.Integral) value).value();
            } else if (token.text().matches("[-+]?[0-9]+([.][0-9]*)?")) {
              return new java.math.BigDecimal(token.text());
            }
            boolean floating = value instanceof dev.clex.token.Value.Floating;
            return floating ? ((dev.clex.token.Value.Floating) value).value() : 0;
          }
          """,
          "characterOf",
          """
          private static char characterOf(dev.clex.Token token) {
            int code = token.text().length() == 3 ? token.text().charAt(1) : numberOf(token).intValue();
            return (char) (code < 0 ? code & 0xFF : code);
          }
          """,
          "innerOf",
          """
          private static String innerOf(dev.clex.Token token) {
            return token.text().substring(1, Math.max(1, token.text().length() - 1));
          }
          """,
          "stringOf",
          """
          private static String stringOf(dev.clex.Token token) {
            Object value = token.value().orElse(null);
            boolean decoded = value instanceof dev.clex.token.Value.Text;
            return decoded ? ((dev.clex.token.Value.Text) value).value() : innerOf(token);
          }
          """);

  private final String name;
  private final String symbols;
  private final List<String> notes = new ArrayList<>();
  private final List<String> imports = new ArrayList<>();
  private final List<String> tokens = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();
  private final Map<Value, List<String>> values = new LinkedHashMap<>();
  private final List<String> afterScan = new ArrayList<>();
  private final List<String> members = new ArrayList<>();
  private final StringBuilder constructors = new StringBuilder();
  private String packageName;
  private String parents = "implements java_cup.runtime.Scanner";
  private String function = "next_token";
  private String exceptions = "java.io.IOException";

  /** Whether it takes an old lexer's place, and so keeps yytext() and the like up to date. */
  private final boolean replaces;

  private ScannerClass(String name, String packageName, String symbols, boolean replaces) {
    this.replaces = replaces;
    this.name = name;
    this.packageName = packageName;
    this.symbols = symbols;
  }

  /** Returns the class for a grammar that has no lexer. Its tokens are C's, or a language's. */
  public static String forGrammar(
      String name, GrammarTerminals grammar, String grammarText, TerminalTable table) {
    ScannerClass written =
        new ScannerClass(name, grammar.packageName(), grammar.symbolClass(), false);
    LanguageFileWriter language = new LanguageFileWriter(table);
    language.lines().forEach(line -> written.addToken(line, ""));
    List<String> absent = language.absent();
    for (int i = 0; i < absent.size(); i += 16) {
      String some = String.join(" ", absent.subList(i, Math.min(absent.size(), i + 16)));
      written.addToken(LanguageLine.setting("without " + some, Source.DEFAULT), "");
    }
    written.settings.add(
        "builder.positions(CupScanner.Positions.FROM_ONE); // or FROM_ZERO, OFFSETS");
    written.settings.add("builder.spareKeywordsAsNames().recover().javaValues();");
    String typedefs = TerminalTable.typedefName(grammar.terminals(), true);
    String errors = table.forErrors();
    for (String terminal : language.unfed()) {
      if (!grammar.unused().contains(terminal) && !terminal.equals(errors)) {
        written.addUnsettled(terminal, terminal.equals(typedefs));
      }
    }
    boolean ofClex = grammarText.matches("(?s).*dev\\.clex\\.(Token|\\*).*");
    for (var feeding : table.feeders().entrySet()) {
      String terminal = feeding.getKey();
      String type = grammar.types().getOrDefault(terminal, "Object");
      if (ofClex && type.equals("Token")) {
        written.addValue(terminal, new Value("token", ""));
      } else if (!type.equals("Object") && !grammar.unused().contains(terminal)) {
        written.addValue(terminal, TerminalValues.ofType(type, feeding.getValue()));
      }
    }
    written.addConstructors(List.of(), "", "", true);
    return written.text();
  }

  /** Returns the class that takes the place of a project's lexer. */
  public static String forLexer(OldLexer lexer, GrammarTerminals grammar) {
    LexScan header = lexer.specification.header();
    ScannerClass written = new ScannerClass(lexer.className(), "", lexer.actions.symbolClass, true);
    written.notes.addAll(LexerNotes.of(lexer));
    written.copyHeader(header);
    lexer.lines().forEach(line -> written.addToken(line, lexer.name));
    lexer.unsettled().forEach(one -> written.addUnsettled(one, lexer.otherNames.contains(one)));
    written.addPositions(lexer);
    if (lexer.lineEnds.exists()) {
      written.addLineEnds(lexer, grammar);
    }
    lexer.feeds.forEach(
        (terminal, feeds) -> {
          String type = grammar.types().getOrDefault(terminal, "");
          Value value = TerminalValues.ofRules(type, feeds, lexer);
          boolean forStrays = lexer.catchAll.terminals().contains(terminal);
          boolean ofText = forStrays && type.matches("|String|Object");
          written.addValue(terminal, ofText ? TerminalValues.orText(value) : value);
        });
    written.addErrors(lexer);
    written.copyMembers(lexer);
    return written.text();
  }

  /** Returns the number of a written class's lines that the user has to fill in. */
  public static long markedLines(String source) {
    return source.lines().filter(line -> JavaCode.of(line).mentions(MARK)).count();
  }

  private void addToken(LanguageLine line, String lexerName) {
    String place = lexerName + (line.line() > 0 ? ":" + line.line() : "");
    String source = line.source() == Source.LEXER ? place : line.origin();
    tokens.add(Printable.padRight(literal(line.toString()) + ",", 44) + comment(source));
  }

  /** Marks a terminal that needs a token, or one that needs a test because it takes some names. */
  private void addUnsettled(String terminal, boolean takesNames) {
    if (takesNames) {
      String call = "builder.typedefs(name -> %s, %s);".formatted(MARK, literal(terminal));
      settings.add(call + comment("is this name a " + terminal + "?"));
    } else {
      String advice = "not settled: write as in \"operator + " + terminal + "\", or delete this";
      tokens.add(Printable.padRight(MARK + ",", 44) + comment(advice));
    }
  }

  private void addValue(String terminal, Value value) {
    values.computeIfAbsent(value, key -> new ArrayList<>()).add(symbols + "." + terminal);
  }

  private void copyHeader(LexScan header) {
    for (JavaCode statement : JavaCode.of(header.userCode()).statements()) {
      String text = statement.toString();
      if (text.matches("package\\s.*")) {
        packageName = text.replaceAll("^package|[\\s;]", "");
      } else if (text.matches("import\\s.*")) {
        imports.add(text);
      }
    }
    String interfaces =
        Stream.of(Objects.toString(header.isImplementing(), "").split("[,\\s]+", -1))
            .filter(type -> !type.matches("|(java_cup\\.runtime\\.)?Scanner"))
            .map(type -> ", " + type)
            .collect(joining());
    String base = header.isExtending() == null ? "" : "extends " + header.isExtending() + " ";
    parents = base + parents + interfaces;
    function = Objects.toString(header.functionName(), "yylex").strip();
    for (String thrown : header.lexThrow()) {
      exceptions += thrown.isBlank() ? "" : ", " + JavaCode.of(thrown);
    }
  }

  /** Keeps what most of the old rules put in {@code left} and {@code right}. */
  private void addPositions(OldLexer lexer) {
    List<SymbolCall> calls =
        lexer.feeds.values().stream()
            .flatMap(Collection::stream)
            .flatMap(feed -> Stream.ofNullable(feed.rule().symbol()))
            .toList();
    List<String> old =
        commonest(
            calls.stream().filter(call -> !call.left().isEmpty()).toList(),
            call -> List.of(call.left(), call.right()),
            List.of());
    String both = JavaCode.of(String.join(", ", old)).toString().replace("this.", "");
    String shape = both.replaceAll("\\(int\\)|[\\s()]", "");
    boolean complex = calls.stream().anyMatch(SymbolCall::complex);
    String positions =
        shape.equals("yyline,yycolumn")
            ? "FROM_ZERO"
            : shape.matches("yychar,yychar\\+yy(length|text.length)") || (complex && !old.isEmpty())
                ? "OFFSETS"
                : "FROM_ONE";
    String had = old.isEmpty() ? "none" : both;
    settings.add(
        "// A symbol's left and right: FROM_ONE or FROM_ZERO for line and column, or OFFSETS.");
    settings.add(comment(lexer.name + " had " + had).strip());
    settings.add("builder.positions(CupScanner.Positions." + positions + ");");
    if (positions.equals("FROM_ONE")
        && !shape.equals("yyline+1,yycolumn+1")
        && shape.matches("(" + COUNTERS + "|[-+,0-9]|\\.length)+")) {
      String left = "symbol.left = " + JavaCode.of(old.get(0)) + ";";
      String right = "symbol.right = " + JavaCode.of(old.get(1)) + ";";
      afterScan.add(left + comment("as it was; delete these"));
      afterScan.add(right + comment("two lines to use positions(...)"));
    }
    String own = lexer.hasAdapter ? "" : commonest(calls, SymbolCall::ownClass, "");
    if (!own.isEmpty()) {
      afterScan.add(
          "symbol = " + MARK + ";" + comment("make the project's own " + own + " from it"));
    } else if (!complex && !calls.isEmpty()) {
      // CUP words its default message differently for a ComplexSymbol.
      afterScan.add(
          "symbol = new java_cup.runtime.Symbol(symbol.sym, symbol.left, symbol.right, symbol.value);");
    }
  }

  /** A line end is no token of clex, so its value is set on the symbol. */
  private void addLineEnds(OldLexer lexer, GrammarTerminals grammar) {
    settings.add(
        "builder."
            + lexer.lineEndsCall()
            + ";"
            + comment(lexer.name + ":" + lexer.lineEnds.line()));
    String terminal = lexer.lineEnds.terminals().get(0);
    Feed feed = new Feed(lexer.lineEnds, Category.LIMIT, Form.SPELLINGS, List.of("\n"));
    Value old =
        TerminalValues.ofRules(grammar.types().getOrDefault(terminal, ""), List.of(feed), lexer);
    String value = old.expression().replace(TerminalValues.TEXT, "\"\\n\"");
    if (!value.equals("null")) {
      value = JavaCode.of(value).mentions("token") ? MARK : value;
      String setting = "if (symbol.sym == %s.%s) symbol.value = %s;";
      String was = comment("a line end's value; was: " + lexer.lineEnds.code());
      afterScan.add(setting.formatted(symbols, terminal, value) + was);
    }
  }

  private static <T, K> K commonest(List<T> items, Function<T, K> key, K otherwise) {
    Map<K, Long> counts =
        items.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.counting()));
    return counts.keySet().stream().max(Comparator.comparing(counts::get)).orElse(otherwise);
  }

  /**
   * What is no token is reported and skipped, unless the old lexer returned a terminal for it or
   * threw. To the old lexer the quote of an unclosed literal was a stray, if no rule took it.
   */
  private void addErrors(OldLexer lexer) {
    if (lexer.refusesStrays || refuses(lexer.catchAll)) {
      String others = lexer.errorRules.isEmpty() ? " OTHER_INVALID" : "";
      addError(lexer, lexer.catchAll, "STRAY UNCLOSED_STRING UNCLOSED_CHAR EMPTY_CHAR" + others);
    }
    lexer.errorRules.stream()
        .filter(ScannerClass::refuses)
        .findFirst()
        .ifPresent(own -> addError(lexer, own, "OTHER_INVALID"));
  }

  private static boolean refuses(Effect rule) {
    return rule.givesToken() || rule.stops() || rule.code().has("return\\b.*\\berror\\s*[,)]");
  }

  /** Feeds some kinds as a rule did. With no rule, JFlex's scanner threw an {@code Error}. */
  private void addError(OldLexer lexer, Effect rule, String kinds) {
    String terminal = rule.givesToken() ? rule.terminals().get(0) : "error";
    String source = lexer.name + (rule.exists() ? ":" + rule.line() : " had no rule for it");
    for (String kind : kinds.split(" ", -1)) {
      settings.add(
          "builder.map(dev.clex.token.Kind.%s, %s);%s"
              .formatted(kind, literal(terminal), comment(source)));
    }
    if (values.values().stream().noneMatch(named -> named.contains(symbols + "." + terminal))) {
      boolean fatal = !rule.exists() || rule.code().mentions("Error");
      String thrown = fatal ? "java.lang.Error" : "java.lang.RuntimeException";
      String place = "\"illegal '\" + token.text() + \"' at \" + token.start()";
      String throwing = "throw new " + thrown + "(" + place + ")";
      addValue(
          terminal, new Value(!rule.exists() || rule.stops() ? throwing : TerminalValues.TEXT, ""));
    }
  }

  private void copyMembers(OldLexer lexer) {
    LexScan header = lexer.specification.header();
    JavaCode init = JavaCode.of(header.initCode());
    String expressions = values.keySet().stream().map(Value::expression).collect(joining(";"));
    // A marked line is likely to be filled in with what the old lexer had there.
    String hints = values.keySet().stream().map(Value::remark).collect(joining("\n"));
    List<JavaCode> kept = lexer.members.neededBy(JavaCode.of(init + expressions + ";" + hints));
    String code = kept.stream().map(JavaCode::text).collect(joining()) + init;
    List<String> parameters =
        IntStream.range(0, header.ctorArgsCount())
            .mapToObj(i -> header.ctorType(i).strip() + " " + header.ctorArg(i).strip())
            .toList();
    String body =
        init.statements().stream()
            .filter(statement -> !statement.has("\\byybegin|\\bzz|\\byy_"))
            .map(statement -> "  " + statement + "\n")
            .collect(joining());
    String stream =
        "(?s).*\\b" + Pattern.quote(name) + "\\s*\\([\\w.\\s]*\\bInputStream\\s+\\w+\\s*\\).*";
    String thrown = header.initThrow() == null ? "" : " throws " + JavaCode.of(header.initThrow());
    addConstructors(parameters, thrown, body, !code.matches(stream));
    if (!function.equals("next_token") && !code.matches("(?s).*Symbol\\s+next_token\\b.*")) {
      members.add(
          "public java_cup.runtime.Symbol next_token() throws %s {\n  return %s();\n}\n"
              .formatted(exceptions, function));
    }
    members.add(JFLEX_MEMBERS);
    if (!kept.isEmpty()) {
      members.add(
          comment("From " + lexer.name + ".").strip()
              + kept.stream().map(ScannerClass::unindented).collect(joining("\n", "\n", "\n")));
    }
  }

  private static String unindented(JavaCode member) {
    String text =
        member.text().replaceAll("(?m)^\\s*\\n", "").replaceAll("(?m)(?:^|\\G)( *)\\t", "$1    ");
    return text.stripIndent().strip();
  }

  private void addConstructors(
      List<String> parameters, String thrown, String body, boolean stream) {
    String declared = parameters.stream().map(one -> ", " + one).collect(joining());
    List<String> names = parameters.stream().map(one -> one.replaceAll(".* ", "")).toList();
    String head = "\npublic %s(java.io.%s in%s)%s {\n";
    parameters.forEach(one -> constructors.append("private " + one + ";\n"));
    constructors.append(head.formatted(name, "Reader", declared, thrown) + "  clexInput = in;\n");
    names.forEach(one -> constructors.append("  this." + one + " = " + one + ";\n"));
    constructors.append(body + "}\n");
    if (stream) {
      String passed = names.stream().map(", "::concat).collect(joining());
      constructors.append(head.formatted(name, "InputStream", declared, thrown));
      constructors.append("  this(new java.io.InputStreamReader(in)" + passed + ");\n}\n");
    }
  }

  /** Returns a line for each expression. With an old lexer, the commonest serves for all others. */
  private List<String> valueLines() {
    List<String> lines = new ArrayList<>();
    Value usual =
        values.keySet().stream()
            .filter(value -> replaces && !value.expression().startsWith("throw"))
            .max(Comparator.comparing(value -> values.getOrDefault(value, List.of()).size()))
            .orElse(null);
    values.forEach(
        (value, terminals) -> {
          String function = lambda(value.expression());
          String remark = value.remark().isEmpty() ? "" : comment(value.remark());
          if (value.equals(usual)) {
            lines.add(0, "builder.values(" + function + ");" + remark);
          } else if (terminals.size() == 1) {
            lines.add("builder.value(" + terminals.get(0) + ", " + function + ");" + remark);
          } else {
            String all = String.join(", ", terminals).replaceAll("(.{60,}?,) ", "$1\n    ");
            lines.add("for (int terminal : new int[] {" + all + "}) {");
            lines.add("  builder.value(terminal, " + function + ");" + remark);
            lines.add("}");
          }
        });
    return lines;
  }

  private String lambda(String expression) {
    String body = expression.startsWith("throw ") ? "{ " + expression + "; }" : expression;
    return replaces ? "counting(token -> " + body + ")" : "token -> " + body;
  }

  private String text() {
    List<String> builder = new ArrayList<>(settings);
    builder.addAll(valueLines());
    for (String helper : List.of("stringOf", "innerOf", "characterOf", "numberOf")) {
      if ((builder + "" + members).contains(helper + "(token)")) {
        members.add(HELPERS.getOrDefault(helper, ""));
      }
    }
    imports.add("import dev.clex.cup.CupScanner;");
    String text =
        """
        // Written by 'clex terminals', and yours to edit. It needs clex on the class path;
        // for a parser that CUP 11a has generated, put the jar of 11a before it.
        %s%s
        %s
        public class %s %s {
          // The tokens, as in a language file: a spelling or a pattern, and then its terminal.
          private static final dev.clex.Language CLEX_TOKENS = dev.clex.Language.of(%s, String.join("\\n",
        %s      ""));

          private final java.io.Reader clexInput;
          private CupScanner clexScanner;
        %s
          private CupScanner openScanner() throws java.io.IOException {
            dev.clex.Options options = dev.clex.Options.DEFAULT.withLanguage(CLEX_TOKENS);
            CupScanner.Builder builder =
                CupScanner.builder(dev.clex.Lexer.of(clexInput, options), %s.class).allowUnfed();
        %s    return builder.build();
          }

          public java_cup.runtime.Symbol %s() throws %s {
            if (clexScanner == null) {
              clexScanner = openScanner();
            }
        %s  }

          public void yyclose() throws java.io.IOException {
            clexInput.close();
          }
        %s}
        """
            .formatted(
                notes.stream().map(note -> comment(note).strip() + "\n").collect(joining()),
                packageName.isEmpty() ? "" : "package " + packageName + ";\n",
                lines(imports, 0),
                name,
                parents,
                literal(name),
                lines(tokens, 6),
                constructors.toString().indent(2),
                symbols,
                lines(builder, 4),
                function,
                exceptions,
                afterScan.isEmpty()
                    ? "    return clexScanner.next_token();\n"
                    : "    java_cup.runtime.Symbol symbol = clexScanner.next_token();\n"
                        + lines(afterScan, 4)
                        + "    return symbol;\n",
                members.stream().map(one -> "\n" + one.indent(2)).collect(joining()));
    return text.chars()
        .mapToObj(c -> c == '\n' || (c >= ' ' && c <= '~') ? "" + (char) c : "\\u%04x".formatted(c))
        .collect(joining())
        .replaceAll("(?m) +$", "");
  }

  private static String lines(List<String> lines, int indent) {
    return lines.stream().map(line -> line.indent(indent)).collect(joining());
  }

  /** Returns a text as a Java literal. */
  static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /**
   * Returns a text as a comment at a line's end. Java would read a Unicode escape even in there.
   */
  private static String comment(String text) {
    return " // " + Printable.onOneLine(text).replaceAll("\\\\(?=u|[^ -~])", "\\\\ ");
  }
}
