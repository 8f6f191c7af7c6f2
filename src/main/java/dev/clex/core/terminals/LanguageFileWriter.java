package dev.clex.core.terminals;

import static java.util.Objects.requireNonNull;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.output.Printable;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a table of terminals as a language file, with which a lexer feeds the same terminals. */
public final class LanguageFileWriter {
  private static final int WIDTH = 100;
  private static final String REMARK = "#  ";

  private final TerminalTable table;
  private final @Nullable Lexicon lexicon;
  private final StringBuilder text = new StringBuilder();

  private LanguageFileWriter(TerminalTable table) {
    this.table = table;
    this.lexicon = table.tokens.lexicon();
  }

  /**
   * Returns the file's text.
   *
   * @param types the Java type of each terminal's value, where it is known
   */
  public static String of(TerminalTable table, Map<String, String> types) {
    LanguageFileWriter file = new LanguageFileWriter(table);
    file.header();
    file.classes();
    file.spellings();
    file.words();
    file.unbound();
    file.text.append('\n');
    ValueTypeWarnings.of(table, types)
        .forEach(note -> file.text.append("# ").append(note).append('\n'));
    return file.text.toString().replaceAll("\n{3,}", "\n\n").stripTrailing() + "\n";
  }

  private void header() {
    text.append(
            "# What CupScanner.classic feeds to each terminal. Correct a line that is wrong, and\n")
        .append("# give the file to the lexer: Options.DEFAULT.withLanguage(Language.of(path)).\n");
    if (lexicon == null) {
      text.append("from ").append(table.tokens.dialect()).append('\n');
      return;
    }
    lexicon.settings().forEach(line -> text.append(line).append('\n'));
    for (Category category : Category.values()) {
      Declaration named = lexicon.nameOf(category);
      if (named != null && !isClass(category)) {
        line("name", category.toString(), named.name(), named.code());
      }
    }
  }

  private static boolean isClass(Category category) {
    return List.of(Category.IDENTIFIER, Category.NUMBER, Category.CHAR, Category.STRING)
        .contains(category);
  }

  private void classes() {
    text.append('\n');
    for (Declaration own : table.tokens.declarations()) {
      if (!own.isSpelled()) {
        // A pattern whose name is no terminal gives way to the name of its class.
        Kind kind = requireNonNull(lexicon).kind(own);
        boolean keeps = table.byDeclaration.containsKey(own) || !table.byKind.containsKey(kind);
        String name = keeps ? table.byDeclaration.getOrDefault(own, own.name()) : null;
        line(own.category().toString(), own.written().text(), name, own.code());
      }
    }
    name("identifier", Kind.IDENTIFIER);
    List<Kind> integers = NameParts.INTEGERS.stream().filter(table::isInUse).toList();
    if (integers.stream().map(kind -> table.byKind.getOrDefault(kind, "")).distinct().count()
        == 1) {
      name("integer", integers.get(0));
    } else {
      integers.forEach(kind -> name(kind.name().toLowerCase(Locale.ROOT), kind));
    }
    name("floating", Kind.FLOATING);
    name("char", Kind.CHARACTER);
    name("string", Kind.STRING);
  }

  private void name(String what, Kind kind) {
    if (table.byKind.containsKey(kind) && table.isInUse(kind)) {
      line("name", what, table.byKind.get(kind), code(kind));
    }
  }

  private void spellings() {
    for (Category category : List.of(Category.KEYWORD, Category.OPERATOR, Category.LIMIT)) {
      text.append('\n');
      for (Declaration own : table.tokens.declarations()) {
        if (own.category() == category) {
          String name = table.byDeclaration.getOrDefault(own, own.name());
          line(category.toString(), own.written().text(), name, own.code());
        }
      }
      for (Kind kind : kindsOfC(category)) {
        // A spelling such as __inline__ needs no line: it feeds the terminal of inline.
        boolean follows = kind.name().startsWith("GNU_") && table.tokens.has(kind.canonical());
        if (table.byKind.containsKey(kind) && !follows) {
          line(category.toString(), TerminalTable.shown(kind), table.byKind.get(kind), null);
        }
      }
    }
  }

  private void words() {
    if (!table.byWord.isEmpty()) {
      text.append(
          "\n# Plain words, taken for keywords. For another token, write as in: operator + NAME\n");
      table.byWord.forEach((word, terminal) -> line("keyword", word, terminal, null));
    }
  }

  private void unbound() {
    String typedefs = TerminalTable.typedefName(table.terminals, true);
    String errors = TerminalTable.forErrors(table.terminals);
    List<String> free = new ArrayList<>();
    table
        .feeders()
        .forEach(
            (terminal, tokens) -> {
              if (terminal.equals(errors)) {
                text.append("\n# " + errors + " takes each token that has no terminal.\n");
              } else if (tokens.isEmpty() && terminal.equals(typedefs)) {
                text.append("\n# " + typedefs + " needs typedefs(...) on the builder.\n");
              } else if (tokens.isEmpty()) {
                free.add(terminal);
              }
            });
    if (!free.isEmpty()) {
      text.append("\n# Nothing feeds these. Delete the # and fill in the token, or write as in\n")
          .append("# 'keyword while NAME', 'limit ; NAME' or 'name integer NAME'.\n");
      free.forEach(terminal -> line("# operator", "___", terminal, null));
    }
    List<String> marks = new ArrayList<>(lacking(Category.LIMIT));
    marks.addAll(lacking(Category.OPERATOR));
    wrap("# These have no terminal, and are syntax errors.", marks);
    List<String> words =
        lacking(Category.KEYWORD).stream().filter(word -> !word.startsWith("_")).toList();
    wrap("# These keywords have no terminal, and are identifiers.", words);
  }

  /** Returns the kinds that come from C, and that no statement of the language gives. */
  private List<Kind> kindsOfC(Category category) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.category() == category && table.tokens.has(kind))
        .filter(
            kind ->
                lexicon == null
                    || kind.spellings().stream().allMatch(one -> lexicon.spelled(one) == null))
        .toList();
  }

  private List<String> lacking(Category category) {
    return kindsOfC(category).stream()
        .filter(kind -> !table.byKind.containsKey(kind))
        .map(TerminalTable::shown)
        .toList();
  }

  private @Nullable Integer code(Kind kind) {
    int code = lexicon == null ? kind.code() : lexicon.label(null, kind).code();
    return code == kind.code() ? null : code;
  }

  private void line(String verb, String token, @Nullable String name, @Nullable Integer code) {
    String line =
        Printable.padRight(verb, "# operator".length()) + " " + Printable.padRight(token, 14);
    if (name != null) {
      line += " " + name + (code == null ? "" : " " + code);
    }
    text.append(line.stripTrailing()).append('\n');
  }

  private void wrap(String heading, List<String> words) {
    if (words.isEmpty()) {
      return;
    }
    text.append('\n').append(heading);
    int column = WIDTH;
    for (String word : words) {
      if (column + 1 + word.length() > WIDTH) {
        text.append('\n').append(REMARK);
        column = REMARK.length();
      }
      text.append(' ').append(word);
      column += 1 + word.length();
    }
    text.append('\n');
  }
}
