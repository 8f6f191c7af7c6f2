package dev.clex.core.terminals;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.LanguageFile;
import dev.clex.core.language.Lexicon;
import dev.clex.core.output.Printable;
import dev.clex.core.terminals.LanguageLine.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a table of terminals as a language file, with which a lexer feeds the same terminals. */
public final class LanguageFileWriter {
  private static final int WIDTH = 100;
  private static final String REMARK = "#  ";
  private static final Set<Category> CLASSES =
      Set.of(Category.IDENTIFIER, Category.NUMBER, Category.CHAR, Category.STRING);
  private static final String HEADING =
      """
      # What CupScanner.classic feeds to each terminal. Correct a line that is wrong, and
      # give the file to the lexer: Options.DEFAULT.withLanguage(Language.of(path)).

      """;

  private final TerminalTable table;
  private final @Nullable Lexicon lexicon;
  private final Set<String> guesses;
  private final List<LanguageLine> lines = new ArrayList<>();

  /** Makes the statements for a table. */
  public LanguageFileWriter(TerminalTable table) {
    this.table = table;
    lexicon = table.tokens.lexicon();
    guesses = table.guesses();
    settings();
    classes();
    spellings();
    new TreeMap<>(table.byWord).forEach((word, terminal) -> line("keyword", word, terminal, null));
    lines.sort(Comparator.comparing(LanguageLine::source));
  }

  /** Returns the statements, the surest first. */
  public List<LanguageLine> lines() {
    return List.copyOf(lines);
  }

  /** Returns the text of some statements, each with its source if the file has room for that. */
  public static String text(List<LanguageLine> lines) {
    StringBuilder text = new StringBuilder(HEADING);
    for (LanguageLine line : lines) {
      // A list or a template would take a comment at its end for more words.
      boolean endless = line.verb().matches("(?s)(without|layout|error-layout|header|footer).*");
      text.append(
          endless
              ? "# " + line.origin() + ":\n" + line + "\n"
              : Printable.padRight(line.toString(), 42) + " # " + line.origin() + "\n");
    }
    String bare = lines.stream().map(line -> line + "\n").collect(joining("", HEADING, ""));
    return text.length() > LanguageFile.LONGEST * 3 / 4 ? bare : text.toString();
  }

  /** Returns the file's text, with remarks on what is left over. */
  public String text(GrammarTerminals grammar) {
    StringBuilder text = new StringBuilder(text(lines));
    String typedefs = TerminalTable.typedefName(table.terminals, true);
    String errors = table.forErrors();
    List<String> free = unfed();
    if (errors != null && free.remove(errors)) {
      text.append("\n# " + errors + " takes each token that has no terminal.\n");
    }
    if (typedefs != null && free.remove(typedefs)) {
      text.append("\n# " + typedefs + " needs typedefs(...) on the builder.\n");
    }
    List<String> unused = free.stream().filter(grammar.unused()::contains).toList();
    List<String> taken =
        lacking(List.of(Category.KEYWORD), kind -> ListedNames.find(kind, unused) != null);
    if (!taken.isEmpty()) {
      text.append("\n# No production has their terminals, so these are names.\n");
      text.append("without " + String.join(" ", taken) + "\n");
    }
    text.append(remark("No production has these. Name them in unfed(...) on the builder.", unused));
    free.removeAll(grammar.unused());
    text.append(toFillIn(free));
    List<String> marks = lacking(List.of(Category.LIMIT, Category.OPERATOR), kind -> true);
    text.append(remark("These have no terminal, and are syntax errors.", marks));
    List<String> words =
        lacking(List.of(Category.KEYWORD), kind -> !TerminalTable.shown(kind).startsWith("_"));
    text.append(remark("These keywords have no terminal, and are identifiers.", words));
    ValueTypeWarnings.of(table.terminals, lines, grammar.types())
        .forEach(note -> text.append("\n# " + note));
    return text.toString().stripTrailing() + "\n";
  }

  /** Returns a line to fill in for each terminal that needs a token, or nothing if none does. */
  public static String toFillIn(List<String> terminals) {
    StringBuilder text = new StringBuilder();
    text.append("\n# Nothing feeds these. Delete the # and fill in the token, or write as in\n")
        .append("# 'keyword while NAME', 'limit ; NAME' or 'name integer NAME'.\n");
    for (String terminal : terminals) {
      text.append(new LanguageLine("# operator", "___", terminal, null, Source.GUESS, 0) + "\n");
    }
    return terminals.isEmpty() ? "" : text.toString();
  }

  /** Returns the terminals that nothing feeds. */
  public List<String> unfed() {
    Map<String, SortedSet<String>> feeders = table.feeders();
    feeders.values().removeIf(tokens -> !tokens.isEmpty());
    return new ArrayList<>(feeders.keySet());
  }

  /**
   * Returns what the file must take away from C, for a scanner that guesses nothing to feed only
   * what the file names: the operators that split, and the tokens that would find a terminal.
   */
  public List<String> absent() {
    return lacking(
        List.of(Category.KEYWORD, Category.OPERATOR, Category.LIMIT),
        kind ->
            (kind.category() == Category.OPERATOR && TerminalTable.shown(kind).length() > 1)
                || ListedNames.find(kind, table.terminals) != null);
  }

  private void settings() {
    if (lexicon == null) {
      lines.add(LanguageLine.setting("from " + table.tokens.dialect(), Source.DEFAULT));
      return;
    }
    lexicon.settings().forEach(text -> lines.add(LanguageLine.setting(text, Source.LANGUAGE_FILE)));
    for (Category category : Category.values()) {
      Declaration named = lexicon.nameOf(category);
      if (named != null && !CLASSES.contains(category)) {
        add("name", category.toString(), named.name(), named.code(), Source.LANGUAGE_FILE);
      }
    }
  }

  private void classes() {
    for (Declaration own : table.tokens.declarations()) {
      if (!own.isSpelled()) {
        // A pattern whose name is no terminal gives way to the name of its class.
        Kind kind = requireNonNull(lexicon).kind(own);
        boolean keeps = table.byDeclaration.containsKey(own) || !table.byKind.containsKey(kind);
        String name = keeps ? table.byDeclaration.getOrDefault(own, own.name()) : null;
        String pattern = own.written().text();
        add(own.category().toString(), pattern, name, own.code(), Source.LANGUAGE_FILE);
      }
    }
    name("identifier", Kind.IDENTIFIER);
    List<Kind> integers =
        Stream.of(Kind.DECIMAL, Kind.OCTAL, Kind.HEX, Kind.BINARY).filter(table::isInUse).toList();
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
      int code = lexicon == null ? kind.code() : lexicon.label(null, kind).code();
      line("name", what, table.byKind.get(kind), code == kind.code() ? null : code);
    }
  }

  private void spellings() {
    for (Category category : List.of(Category.KEYWORD, Category.OPERATOR, Category.LIMIT)) {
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
          line(category.toString(), spelling(kind), table.byKind.get(kind), null);
        }
      }
    }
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

  /** Returns a spelling that the language has left: {@code %:} after {@code without #}. */
  private String spelling(Kind kind) {
    Predicate<String> left = one -> lexicon == null || !lexicon.lacks(one);
    return kind.spellings().stream().filter(left).findFirst().orElse(TerminalTable.shown(kind));
  }

  private List<String> lacking(List<Category> categories, Predicate<Kind> wanted) {
    return categories.stream()
        .flatMap(category -> kindsOfC(category).stream())
        .filter(kind -> !table.byKind.containsKey(kind) && wanted.test(kind))
        .map(this::spelling)
        .toList();
  }

  private void line(String verb, String token, @Nullable String name, @Nullable Integer code) {
    boolean declared = name == null || table.declared.contains(name);
    Source source = guesses.contains(name) ? Source.GUESS : Source.SURE_NAME;
    add(verb, token, name, code, declared ? Source.LANGUAGE_FILE : source);
  }

  private void add(
      String verb, String token, @Nullable String name, @Nullable Integer code, Source source) {
    lines.add(new LanguageLine(verb, token, name == null ? "" : name, code, source, 0));
  }

  /** Returns a heading and some words as comment lines, or nothing if there are no words. */
  public static String remark(String heading, List<String> words) {
    StringBuilder text = new StringBuilder("\n# " + heading);
    int column = WIDTH;
    for (String word : words) {
      if (column + 1 + word.length() > WIDTH) {
        text.append('\n').append(REMARK);
        column = REMARK.length();
      }
      text.append(' ').append(word);
      column += 1 + word.length();
    }
    return words.isEmpty() ? "" : text + "\n";
  }
}
