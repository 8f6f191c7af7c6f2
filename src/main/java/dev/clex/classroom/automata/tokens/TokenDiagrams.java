package dev.clex.classroom.automata.tokens;

import dev.clex.Options;
import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.tokens.Part.ClassedOutcome;
import dev.clex.core.driver.Inside;
import dev.clex.core.layout.Layout;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.fault.FaultCode;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The diagrams of a language, each built when it is first asked for. Threads may share it. */
public final class TokenDiagrams {
  /** The diagram that shows which first character leads where. */
  public static final String OVERVIEW = "overview";

  /** How far beyond a token a run is followed. */
  private static final int LOOK_AHEAD = 64;

  private static final List<String> CLASSES =
      List.of(
          "identifier",
          "number",
          "integer",
          "floating",
          "suffix",
          "char",
          "string",
          "comment",
          "keyword",
          "operator",
          "limit");

  /** Each token is of one of these, or of the family of its first character. */
  private static final List<String> DISJOINT =
      List.of("identifier", "number", "char", "string", "comment");

  private final TokenRules rules;
  private final List<String> names;
  private final Map<String, TokenDiagram> built = new HashMap<>();

  private TokenDiagrams(TokenRules rules) {
    this.rules = rules;
    List<ClassedOutcome> entries = rules.first.entries;
    List<String> all = new ArrayList<>(List.of(OVERVIEW));
    for (String name : CLASSES) {
      if (entries.stream()
          .anyMatch(entry -> entry.isOf(name.equals("suffix") ? "integer" : name))) {
        all.add(name);
      }
    }
    entries.stream()
        .map(ClassedOutcome::tokenClass)
        .filter(name -> name.equals(family(name)))
        .distinct()
        .sorted()
        .forEach(all::add);
    this.names = List.copyOf(all);
  }

  /**
   * Returns the diagrams of the options' language, or else of their C. C23 and gcc's dialects get
   * those of {@code lab}, since their extensions would fill pages.
   */
  public static TokenDiagrams of(Options options) {
    if (options.language().isPresent()) {
      return new TokenDiagrams(LanguageTokens.of(Inside.of(options.language().get()).lexicon()));
    }
    TokenRules rules = new TokenRules(Map.of());
    ClassroomC c =
        new ClassroomC(
            rules, options.dialect(), kind -> kind == Kind.DECIMAL ? "INTEGER" : kind.name());
    c.marks(spelling -> true);
    c.patterns();
    return new TokenDiagrams(rules);
  }

  /** Returns the overview, the classes, and the first character of each family of operators. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns a diagram. Any operator stands for its family.
   *
   * @throws AutomatonException if there is none of that name, or comments nest
   */
  public synchronized TokenDiagram diagram(String asked) {
    String lower = asked.toLowerCase(Locale.ROOT);
    boolean spelled =
        rules.first.dfa().match(asked).isPresent() && !asked.matches("(?s)[\\w'\"].+|/[*/].*");
    String name =
        names.contains(asked) ? asked : spelled && !names.contains(lower) ? family(asked) : lower;
    if (!names.contains(name)) {
      List<String> words = names.stream().filter(one -> !one.equals(family(one))).toList();
      String hint =
          lower.equals("keyword")
              ? "; keywords are read as an identifier, and then looked up"
              : SpellingSuggester.hint(asked, words);
      String all = "; there are " + String.join(", ", words) + ", and an operator such as +";
      throw new AutomatonException(
          "there is no class of tokens " + Printable.quote(asked) + (hint.isEmpty() ? all : hint));
    } else if (name.equals("comment") && !rules.nestingOpener.isEmpty()) {
      throw new AutomatonException(
          "comments that open with "
              + Printable.quote(rules.nestingOpener)
              + " nest, and no finite automaton can match those: the scanner counts the depth, adding"
              + " one at each opening mark and taking one off at each closing mark");
    }
    return built.computeIfAbsent(name, this::build);
  }

  /**
   * Runs a token that the scanner found through the diagram that agrees with the scanner. Returns
   * null if none does, as for a header name or an extension of gcc's.
   *
   * @param following as {@link #following} gives it
   * @param faulty whether the scanner found a fault in the token or right after it
   */
  public @Nullable TokenRun trace(Kind kind, String text, String following, boolean faulty) {
    boolean malformed = Layout.isMalformed(kind);
    Stream<String> last = Stream.of(family(text), kind == Kind.STRAY ? OVERVIEW : "");
    for (String name : Stream.concat(DISJOINT.stream(), last).filter(names::contains).toList()) {
      if (!name.equals("comment") || rules.nestingOpener.isEmpty()) {
        TokenRun run = diagram(name).run(text + following);
        if (run.accepted()
            ? !malformed && run.length() == text.length()
            : run.failed() && (faulty || malformed)) {
          return run;
        }
      }
    }
    return null;
  }

  /** Returns as much of a source after a token's end as a run may read. */
  public static String following(String source, int end) {
    return source.substring(end, Math.min(source.length(), end + LOOK_AHEAD));
  }

  private static String family(String text) {
    return text.isEmpty() ? "" : Character.toString(text.codePointAt(0));
  }

  private TokenDiagram build(String name) {
    Part part =
        name.equals(OVERVIEW)
            ? overview()
            : name.equals("suffix") ? rules.parts.getOrDefault(name, rules.first) : rules.first;
    PartAutomaton first = new PartAutomaton(part, part == rules.first ? name : "");
    List<Node> nodes = new DiagramBuilder(rules, name).build(first);
    boolean words = name.equals("identifier") || name.equals("number") || name.equals(OVERVIEW);
    return new TokenDiagram(name, nodes, rules.edgeNames, words ? rules.letters : null);
  }

  /** Returns a part that sends each first character to the classes that can begin with it. */
  private Part overview() {
    Map<CharSet, String> classesOf = new LinkedHashMap<>();
    rules.first.dfa().columns().forEach(column -> classesOf.put(column, ""));
    for (String name : names) {
      if (DISJOINT.contains(name) || List.of("keyword", "operator", "limit").contains(name)) {
        PartAutomaton automaton = new PartAutomaton(rules.first, name);
        String word = name.equals("limit") ? "limit (delimiter)" : name;
        classesOf.replaceAll(
            (column, known) ->
                automaton.dfa.next(0, CharSets.sample(column)) < 0
                    ? known
                    : known.isEmpty() ? word : known + " or " + word);
      }
    }
    Part part = rules.part(OVERVIEW).continueIn(OVERVIEW, "{blank}");
    classesOf.values().removeIf(String::isEmpty);
    classesOf.forEach(
        (column, classes) -> part.rule(Outcome.see(classes), CharSets.inBrackets(column)));
    return part.error(FaultCode.STRAY_CHARACTER, "[\\s\\S]");
  }
}
