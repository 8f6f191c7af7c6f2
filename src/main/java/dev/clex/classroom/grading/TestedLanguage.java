package dev.clex.classroom.grading;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.automata.Rule;
import dev.clex.core.driver.Inside;
import dev.clex.core.engine.table.LanguageRules;
import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.layout.LanguageLayout;
import dev.clex.core.text.DialectSpellings;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The language that a lexer is graded on: its rules, and which texts are fair to ask. */
public final class TestedLanguage {
  /** The marks of a comment. An empty closer is the line's end. */
  record CommentMarks(String opener, String closer) {}

  /** The rules of C that match no token, or only malformed ones. */
  private static final Pattern NO_TOKEN_OF_C =
      Pattern.compile("blanks|end|stray|number|raw_opening|empty_char|unclosed_.*|.*_comment");

  private static final Pattern TRIGRAPH = Pattern.compile("\\?\\?[-=()/'<>!]");
  private static final Pattern SPLICE = Pattern.compile("\\\\[ \t]*[\r\n]");
  private static final Pattern LONE_CR = Pattern.compile("\r(?!\n)");
  private static final Pattern SUFFIXED = Pattern.compile("(?i).*[ul]|(?!0x).*f|.*p.*f");

  /** By C's rules 0xe+1 is one malformed number, which no course asks for. */
  private static final Pattern HEX_BEFORE_SIGN = Pattern.compile("(?i)0x\\w*e[+-]");

  final Options options;
  final List<String> keywords;
  final List<String> punctuators;
  final List<CommentMarks> comments = new ArrayList<>();

  /** What stands beside a token on trial: a short name that begins no keyword, if there is one. */
  final String filler;

  private final Lexicon lexicon;
  private final boolean classroomC;

  private TestedLanguage(Options options, boolean classroomC) {
    this.options = options;
    this.classroomC = classroomC;
    Language language =
        options.language().orElseGet(() -> Language.of("C", "from " + options.dialect()));
    this.lexicon = Inside.of(language).lexicon();
    Set<String> spellings = new LinkedHashSet<>();
    for (Declaration own : lexicon.rules().values()) {
      if (own.category() == Category.COMMENT) {
        comments.add(new CommentMarks(own.written().text(), own.closer()));
      } else if (own.isSpelled()) {
        spellings.add(own.written().text());
      }
    }
    for (CommentMarks ofC : List.of(new CommentMarks("/*", "*/"), new CommentMarks("//", ""))) {
      if (lexicon.spelled(ofC.opener) == null && is(Category.COMMENT, ofC.opener + ofC.closer)) {
        comments.add(ofC);
      }
    }
    DialectSpellings.spellings().stream()
        .filter(word -> lexicon.has(word) && !(classroomC && isKeywordOfSomeC(word)))
        .forEach(spellings::add);
    this.keywords = spellings.stream().filter(word -> is(Category.KEYWORD, word)).toList();
    this.punctuators = spellings.stream().filter(word -> !keywords.contains(word)).toList();
    this.filler =
        Stream.of("a", "x", "z", "q", "X", "xx")
            .filter(name -> is(Category.IDENTIFIER, name))
            .filter(name -> keywords.stream().noneMatch(keyword -> keyword.startsWith(name)))
            .findFirst()
            .orElseGet(() -> cover("").completion(0));
  }

  /** Returns the language or the version of C that the options name. */
  public static TestedLanguage of(Options options) {
    return new TestedLanguage(options, false);
  }

  /** Returns what all versions of C agree on, with {@code //} comments. */
  public static TestedLanguage classroomC() {
    return new TestedLanguage(Options.DEFAULT.withDialect(Dialect.C99), true);
  }

  /** Returns the ending of an input file's name. */
  public String extension() {
    return isC() ? ".c" : ".txt";
  }

  boolean isC() {
    return lexicon.base() != null;
  }

  boolean has(Feature feature) {
    Dialect base = lexicon.base();
    return base != null && base.has(feature);
  }

  boolean hasLayout() {
    return LanguageLayout.of(lexicon).templates() != null;
  }

  /** Tells whether the language's layout has a line for a malformed token. */
  boolean listsErrors() {
    return lexicon.errorLayout() == null || !lexicon.errorLayout().text().isEmpty();
  }

  Input scan(String text) {
    return Input.of(Lexer.of(text, options));
  }

  CommentMarks marksOf(Token comment) {
    return comments.stream()
        .filter(one -> comment.text().regionMatches(true, 0, one.opener, 0, one.opener.length()))
        .max(Comparator.comparing(one -> one.opener.length()))
        .orElse(new CommentMarks("", ""));
  }

  /** Tells whether a text is one token of a category. */
  boolean is(Category category, String text) {
    List<Token> pieces = scan(text).pieces();
    return pieces.size() == 1
        && pieces.get(0).category() == category
        && pieces.get(0).text().equals(text);
  }

  /**
   * Covers the automaton of the tokens, without comments. Unless it is small it also lacks the
   * keywords, whose states would be most of it.
   */
  StateCover cover(String plainest) {
    List<Rule> all = new ArrayList<>();
    List<Rule> noKeywords = new ArrayList<>();
    for (Rule rule : LanguageRules.visible(lexicon)) {
      Declaration own = lexicon.rules().get(rule);
      if (own == null
          ? !NO_TOKEN_OF_C.matcher(rule.name()).matches()
          : own.category() != Category.COMMENT) {
        all.add(rule);
        if (own == null ? !isKeywordOfC(rule) : own.category() != Category.KEYWORD) {
          noKeywords.add(rule);
        }
      }
    }
    Dfa whole = Dfa.of(Nfa.of(all)).minimal();

    Dfa covered = StateCover.isSmall(whole) ? whole : Dfa.of(Nfa.of(noKeywords)).minimal();
    return new StateCover(covered, this::isWellFormed, plainest);
  }

  private boolean isWellFormed(Rule rule) {
    Declaration own = lexicon.rules().get(rule);
    return own == null || own.category() != Category.INVALID;
  }

  private static boolean isKeywordOfC(Rule rule) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.category() == Category.KEYWORD)
        .anyMatch(kind -> kind.name().equalsIgnoreCase(rule.name()));
  }

  /** Returns the topic that a token or a comment belongs to. */
  Topic topicOf(Token piece) {
    String text = piece.text();
    if (piece.inDirective() || piece.kind() == Kind.HASH || piece.kind() == Kind.CONNECT) {
      return Topic.DIRECTIVES;
    } else if (piece.category() != Category.COMMENT
        && (isC() || piece.category() == Category.STRING || piece.kind() == Kind.STRAY)
        && text.chars().anyMatch(c -> c > '~')
        && lexicon.spelled(text) == null) {
      return Topic.UNICODE;
    } else if (isC() && text.matches("(?s)\\w+['\"].*") && piece.category() != Category.NUMBER) {
      return Topic.PREFIXES;
    } else if (isC() && text.matches("(?i)0x[0-9a-f]*[.p].*")) {
      return Topic.HEX_FLOATS;
    }
    return switch (piece.category()) {
      case KEYWORD -> Topic.KEYWORDS;
      case IDENTIFIER, DIRECTIVE, HEADER -> Topic.NAMES;
      case NUMBER ->
          isC() && SUFFIXED.matcher(text).matches()
              ? Topic.SUFFIXES
              : piece.kind() == Kind.FLOATING ? Topic.FLOATS : Topic.NUMBERS;
      case CHAR -> Topic.CHARS;
      case STRING -> Topic.STRINGS;
      case OPERATOR, LIMIT ->
          piece.kind().spellings().indexOf(text) > 0 ? Topic.DIGRAPHS : Topic.OPERATORS;
      case COMMENT -> Topic.COMMENTS;
      case INVALID ->
          switch (piece.kind()) {
            case UNCLOSED_STRING -> Topic.STRINGS;
            case UNCLOSED_CHAR, EMPTY_CHAR -> Topic.CHARS;
            default -> text.matches("[0-9]+\\..*|\\.[0-9].*") ? Topic.FLOATS : Topic.ERRORS;
          };
    };
  }

  /** Returns the topics that a lexer must know to get an input right. */
  Set<Topic> needs(Input input) {
    Set<Topic> needs = EnumSet.noneOf(Topic.class);
    for (Token piece : input.pieces()) {
      needs.add(topicOf(piece));
      if (piece.kind() == Kind.FLOATING) {
        needs.add(Topic.FLOATS);
      }
    }
    if (!input.isClean()) {
      needs.add(Topic.ERRORS);
    }
    if (isC() && SPLICE.matcher(input.text()).find()) {
      needs.add(Topic.SPLICES);
    }
    if (isC() && TRIGRAPH.matcher(input.text()).find()) {
      needs.add(Topic.TRIGRAPHS);
    }
    if (LONE_CR.matcher(input.text()).find()) {
      needs.add(Topic.LONE_CR);
    }
    return needs;
  }

  /**
   * Scans a text if it is fair to ask: it needs only allowed topics, and has one right answer.
   * Unfair are texts in which clex faults a well-formed token, such as {@code '\q'} or {@code
   * 'ab'}, and in classroom C those on which the versions of C differ, such as {@code inline} or
   * {@code 0b1}.
   */
  @Nullable Input scanIfFair(String text, Set<Topic> allowed) {
    Input input = scan(text);
    Set<Topic> needs = needs(input);
    boolean askedFor = needs.stream().anyMatch(topic -> !topic.isDefault());
    if (!allowed.containsAll(needs)
        || !input.text().equals(text)
        || (!input.isClean() && !listsErrors())
        || (isC() && HEX_BEFORE_SIGN.matcher(text).find())
        || (classroomC && !askedFor && !isSameInAllC(input))) {
      return null;
    }
    Stream<Fault> faults =
        input.isClean() ? input.source().faults().list().stream() : Stream.empty();
    return faults.anyMatch(fault -> !askedFor || fault.severity() == Severity.ERROR) ? null : input;
  }

  private boolean isKeywordOfSomeC(String word) {
    return is(Category.KEYWORD, word) && !isSameInAllC(scan(word));
  }

  private boolean isSameInAllC(Input input) {
    boolean lineComment =
        input.pieces().stream().anyMatch(piece -> piece.kind() == Kind.LINE_COMMENT);
    return Stream.of(lineComment ? Dialect.C99 : Dialect.C89, Dialect.GNU23)
        .map(dialect -> Input.of(input.source().with(options.withDialect(dialect))))
        .allMatch(other -> other.pieces().equals(input.pieces()));
  }
}
