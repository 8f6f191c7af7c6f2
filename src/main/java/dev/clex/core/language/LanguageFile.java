package dev.clex.core.language;

import dev.clex.automata.Regex;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statements of a language file, each read and checked by itself. Version 1 of the format. */
public final class LanguageFile {
  /** The most characters in a file. */
  public static final int LONGEST = 1 << 16;

  static final int LONGEST_WORD = 64;
  private static final String CODE = "-?[0-9]{1,9}";
  private static final List<String> STATEMENTS =
      List.of(
          ("keywords operators limits keyword operator limit identifier number char string invalid"
                  + " define comment name ignore-case from without layout layout-for"
                  + " error-layout header footer")
              .split(" ", -1));

  /** What {@code name} takes beside the categories. */
  static final List<String> NUMBER_FORMS =
      List.of("integer", "decimal", "octal", "hex", "binary", "floating");

  /** The statements that neither give nor name a token for a parser. */
  private static final Pattern SETTING =
      Pattern.compile(
          "define|comment|ignore-case|from|without|layout(-for)?|error-layout|header|footer");

  final List<String> settings = new ArrayList<>();
  final List<Declaration> declarations = new ArrayList<>();

  /** By category or form of number, in lower case. */
  final Map<String, Declaration> names = new HashMap<>();

  final List<SourceSpan> without = new ArrayList<>();
  final List<SourceSpan> headers = new ArrayList<>();

  /** The templates of {@code layout-for}, by the category or name that each is for. */
  final Map<SourceSpan, SourceSpan> layoutsFor = new LinkedHashMap<>();

  final List<SourceSpan> footers = new ArrayList<>();
  @Nullable SourceSpan layout;
  @Nullable SourceSpan errorLayout;
  @Nullable Dialect base;
  boolean ignoresCase;
  boolean ignoresKeywordCase;

  private final LanguageErrors log;
  final PatternCompiler patterns;
  private final Map<String, SourceSpan> givenOnce = new HashMap<>();

  /** Reads a text, and notes each line's first mistake. */
  public LanguageFile(String text, LanguageErrors log) {
    this.log = log;
    this.patterns = new PatternCompiler(log);
    if (text.length() > LONGEST) {
      log.error(
          new SourceSpan("", 0),
          "the file is over the limit of " + LONGEST + " characters",
          "is this the language file?");
      return;
    }
    for (Matcher line = Pattern.compile("[^\r\n]+").matcher(text); line.find(); ) {
      Statement statement = new Statement(text, line.start(), line.end(), log);
      int undecodable = line.group().indexOf('\uFFFD');
      if (undecodable >= 0 && !statement.isComment()) {
        log.error(
            new SourceSpan("", line.start() + undecodable),
            "these bytes do not fit the file's encoding",
            "write the character again, and save the file as UTF-8");
      } else if (statement.hasMore() && !statement.isComment()) {
        readOrSkip(statement, text, line.start());
      }
    }
    patterns.warnOfUnused();
    declarations.forEach(declaration -> LanguageLints.warn(declaration, log));
  }

  private void readOrSkip(Statement statement, String text, int start) {
    try {
      SourceSpan verb = statement.word("", "");
      read(verb, statement);
      if (SETTING.matcher(verb.text()).matches()) {
        settings.add(text.substring(start, statement.end()).strip());
      }
    } catch (LanguageErrors.SkipStatement noted) {
      // The next line may have a mistake of its own.
    }
  }

  private void read(SourceSpan verb, Statement line) {
    switch (verb.text()) {
      case "keywords", "operators", "limits" -> {
        Category category = categoryOf(verb.text().substring(0, verb.text().length() - 1));
        do {
          SourceSpan spelling = spelling(line, verb.text() + " " + example(category));
          declarations.add(new Declaration(category, spelling, null, "", false, null, null));
        } while (line.hasMore());
      }
      case "keyword", "operator", "limit" -> {
        Category category = categoryOf(verb.text());
        String example =
            "%1$s %2$s NAME 1; for several, write %1$ss".formatted(verb.text(), example(category));
        declarations.add(labelled(category, spelling(line, example), null, line, example));
      }
      case "identifier", "number", "char", "string", "invalid" -> {
        String example = verb.text() + " [a-z]+ NAME 1, with a blank in the pattern as [ ]";
        SourceSpan pattern = line.pattern(example);
        declarations.add(
            labelled(categoryOf(verb.text()), pattern, patterns.parse(pattern), line, example));
      }
      case "define" -> {
        String example = "define digit [0-9]";
        patterns.define(line.word("a name", example), line.pattern(example));
        line.requireEnd(example);
      }
      case "comment" -> comment(line);
      case "name" -> name(line);
      case "ignore-case" -> {
        ignoresCase |= !line.skip("keywords");
        ignoresKeywordCase = true;
        line.requireEnd("ignore-case, or: ignore-case keywords");
      }
      case "from" -> {
        once("from", verb);
        base = Dialect.GNU23; // So that a mistyped dialect leads to no further mistakes.
        base = choose(line.word("a dialect", "from c99"), Dialect.values(), "dialect");
        line.requireEnd("from c99");
      }
      case "without" -> {
        do {
          without.add(spelling(line, "without goto ++"));
        } while (line.hasMore());
      }
      case "layout" -> layout = template(verb, line);
      case "error-layout" -> errorLayout = template(verb, line);
      case "layout-for" -> {
        SourceSpan which = line.name("layout-for number {name}, value = {value}");
        once("layout-for " + which.text(), which);
        layoutsFor.put(which, line.rest());
      }
      case "header" -> headers.add(line.rest());
      case "footer" -> footers.add(line.rest());
      default -> throw unknown("statement", verb, STATEMENTS, "a line begins with # or with");
    }
  }

  private void comment(Statement line) {
    String example = "comment /* */";
    SourceSpan opener = spelling(line, example);
    String closer = line.hasOptional("nested") ? spelling(line, example).text() : "";
    boolean nests = line.skip("nested");
    line.requireEnd(example + ", or: comment /* */ nested");
    if (nests && closer.equalsIgnoreCase(opener.text())) {
      throw log.stop(
          opener,
          "a comment cannot nest if one mark opens and closes it",
          "delete the word nested");
    }
    declarations.add(new Declaration(Category.COMMENT, opener, null, closer, nests, null, null));
  }

  private void name(Statement line) {
    String example = "name operator OP 20";
    SourceSpan word = line.word("a category", example);
    String[] choices =
        Stream.concat(Stream.of(Category.values()).map(Category::toString), NUMBER_FORMS.stream())
            .toArray(String[]::new);
    String named = choose(word, choices, "category");
    Category category = NUMBER_FORMS.contains(named) ? Category.NUMBER : categoryOf(named);
    once("name " + named, word);
    if (!line.hasOptional(CODE) && line.skipComment()) {
      line.word("a name", example);
    }
    names.put(named, labelled(category, word, null, line, example));
  }

  private SourceSpan template(SourceSpan verb, Statement line) {
    once(verb.text(), verb);
    return line.rest();
  }

  private Declaration labelled(
      Category category,
      SourceSpan written,
      @Nullable Regex pattern,
      Statement line,
      String example) {
    String name = line.hasOptional(CODE) ? limited(line.name("")).text() : null;
    SourceSpan code = line.skipComment() ? null : line.word("", "");
    if (code != null && !code.text().matches(CODE)) {
      throw log.stop(
          code,
          "the code " + Printable.quote(code.text()) + " is no whole number of up to nine digits",
          "write it as in: " + example + "; a name with blanks needs \"quotes\"");
    }
    line.requireEnd(example);
    return new Declaration(
        category,
        written,
        pattern,
        "",
        false,
        name,
        code == null ? null : Integer.valueOf(code.text()));
  }

  private SourceSpan spelling(Statement line, String example) {
    return limited(line.word("a spelling", example));
  }

  private SourceSpan limited(SourceSpan word) {
    if (word.text().length() > LONGEST_WORD) {
      throw log.stop(
          word,
          "this word is over the limit of " + LONGEST_WORD + " characters",
          "put a blank between two words");
    }
    return word;
  }

  private <T> T choose(SourceSpan word, T[] choices, String what) {
    List<String> names = Stream.of(choices).map(Object::toString).toList();
    int index = names.indexOf(word.text().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw unknown(what, word, names, "write");
    }
    return choices[index];
  }

  private RuntimeException unknown(String what, SourceSpan word, List<String> known, String help) {
    String hint = SpellingSuggester.hint(word.text(), known);
    return log.stop(
        word,
        "unknown " + what + " " + Printable.quote(word.text()) + hint,
        help + " one of " + String.join(", ", known));
  }

  private void once(String what, SourceSpan place) {
    SourceSpan first = givenOnce.putIfAbsent(what, place);
    if (first != null) {
      throw log.givenTwice(what, place, first);
    }
  }

  private static Category categoryOf(String word) {
    return Category.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static String example(Category category) {
    return category == Category.KEYWORD ? "if" : category == Category.LIMIT ? ";" : "+";
  }
}
