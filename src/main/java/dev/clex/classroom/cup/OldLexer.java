package dev.clex.classroom.cup;

import static dev.clex.classroom.cup.FlexAutomaton.DEAD;
import static dev.clex.classroom.cup.FlexAutomaton.INITIAL;
import static java.util.stream.Collectors.joining;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.classroom.cup.ActionReader.Effect;
import dev.clex.core.terminals.GrammarTerminals;
import dev.clex.core.terminals.LanguageLine;
import dev.clex.core.terminals.LanguageLine.Source;
import dev.clex.core.terminals.TerminalTable;
import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jflex.core.Action;
import jflex.core.LexScan;
import jflex.core.RegExps;

/**
 * The tokens of a project's JFlex or JLex lexer, as the statements of a language file. The file
 * does not start from C, so what the lexer lacks is absent.
 */
public final class OldLexer {
  /** What of a rule is not carried over. */
  enum Loss {
    SYNTAX,
    PATTERN,
    BLANK,
    STATE,
    CONTEXT,
    CHOICE,
    LINE_START,
    LINE_END,
    NO_TERMINAL,
    SKIPPED
  }

  /** A rule that is not carried over whole. */
  record Unread(int line, Loss loss) {}

  /** How a rule gives its tokens. A literal's text may be collected in a state of its own. */
  enum Form {
    SPELLINGS,
    PATTERN,
    WHOLE_LITERAL,
    INNER_LITERAL,
    DECODED_LITERAL;

    boolean isCollected() {
      return this != SPELLINGS && this != PATTERN;
    }
  }

  /** A rule's part in feeding a terminal. The texts are its spellings, or its one pattern. */
  record Feed(Effect rule, Category category, Form form, List<String> texts) {}

  private static final String FOR_ERRORS = "(?i).*(error|illegal|invalid|unknown).*";

  /** The name of the specification's file, without its folder. */
  final String name;

  final FlexSpecification specification;
  final KeptMembers members;
  final ActionReader actions;
  final Map<String, List<Feed>> feeds = new LinkedHashMap<>();

  /** The rules for texts that are no tokens, and the one for any other character. */
  final List<Effect> errorRules = new ArrayList<>();

  final Effect catchAll;

  /** Whether no rule takes any character, so that JFlex's scanner throws at a stray one. */
  final boolean refusesStrays;

  /** The rule that makes a token of a line end, if one does. */
  final Effect lineEnds;

  /** The rules for white space. */
  final Set<Effect> blankRules = new LinkedHashSet<>();

  /** The other terminals that the rule for names may return, such as one for typedef names. */
  final Set<String> otherNames = new LinkedHashSet<>();

  /** The rules that are not carried over whole, in their order. */
  final Set<Unread> unread =
      new TreeSet<>(Comparator.comparingInt(Unread::line).thenComparing(Unread::loss));

  /** Whether it returns tokens that are no symbols of CUP, and so needs an adapter. */
  final boolean hasAdapter;

  final boolean ignoresCase;
  private final GrammarTerminals grammar;
  private final FlexAutomaton automaton;
  private final int start;
  private final List<LanguageLine> lines = new ArrayList<>();
  private final Set<String> spelled = new HashSet<>();
  private final Set<String> lookedUp = new HashSet<>();
  private final List<String> wholeComments = new ArrayList<>();

  /** The lexical states that only read a comment or a literal. */
  private final Set<String> understood = new HashSet<>(Set.of(INITIAL));

  /**
   * Reads a specification.
   *
   * @param path the specification's file, beside which {@code %include} looks
   */
  public OldLexer(String text, String path, GrammarTerminals grammar, String grammarText)
      throws UnreadableLexer {
    this.grammar = grammar;
    name = new File(path).getName();
    specification = FlexSpecification.read(text, new File(path));
    String first = ActionReader.lastState(JavaCode.of(specification.header().initCode()));
    if (!first.isEmpty() && !first.equals(INITIAL)) {
      throw new UnreadableLexer(
          "it starts in the state " + first + "; move those rules to YYINITIAL");
    }
    List<String> terminals = new ArrayList<>(grammar.terminals());
    terminals.removeAll(TerminalTable.BUILT_IN);
    actions = new ActionReader(specification.header(), terminals, grammar.symbolClass());
    members = new KeptMembers(actions.members, specification.header().stateNames());
    automaton = new FlexAutomaton(specification.nfa(), specification.header(), actions);
    start = automaton.entry(INITIAL);
    // A rule such as [^<]+ takes any character too, but it gives tokens of its own.
    catchAll = winner("\u0002\u0002").givesToken() ? Effect.NONE : winner("\u0002");
    refusesStrays = !winner("\u0002").exists();
    boolean ofLf = winner("\n").givesToken() && !winner("\n").equals(catchAll);
    Effect newline = winner(ofLf ? "\n" : "\r\n");
    boolean ofLineEnds =
        newline.givesToken() && !newline.equals(catchAll) && !newline.equals(winner(" "));
    lineEnds = ofLineEnds ? newline : Effect.NONE;
    hasAdapter = !returnsSymbols(grammarText);
    ignoresCase = ignoresCase();
    if (ignoresCase) {
      lines.add(LanguageLine.setting("ignore-case", Source.LEXER));
    }
    specification.refusedLines().forEach(line -> unread.add(new Unread(line, Loss.SYNTAX)));
    readRules(readComments());
    readSkippedMarks();
    if (feeds.isEmpty()) {
      throw new UnreadableLexer(
          "none of its rules returns a terminal of the grammar; name the grammar alone to have its terminals guessed");
    }
  }

  /** Returns the statements of the language, in the order of the rules. */
  List<LanguageLine> lines() {
    return lines.stream().sorted(Comparator.comparingInt(LanguageLine::line)).toList();
  }

  /** Returns the terminals that the grammar uses and the lexer's code names, but nothing feeds. */
  List<String> unsettled() {
    List<JavaCode> code = new ArrayList<>(actions.members);
    for (Action action : specification.header().actions()) {
      Effect effect = actions.read(action);
      if (unread.stream().anyMatch(one -> one.line() == effect.line())) {
        code.add(effect.code());
      }
    }
    Set<String> named = new HashSet<>();
    code.forEach(part -> actions.mentions(part).forEach(one -> named.add(one.group())));
    named.removeAll(catchAll.terminals());
    named.removeAll(lineEnds.terminals());
    return grammar.terminals().stream()
        .filter(one -> named.contains(one) && !feeds.containsKey(one))
        .filter(one -> !grammar.unused().contains(one))
        .toList();
  }

  /** Returns the name of the class that JFlex makes. */
  public String className() {
    return specification.header().className().strip();
  }

  /** Returns the builder's call that feeds the line ends, which a language file cannot do. */
  String lineEndsCall() {
    String terminal = lineEnds.terminals().get(0);
    String ends = automaton.lineEnds(start, rule -> rule.terminals().contains(terminal));
    String comments = wholeComments.stream().filter(one -> !one.isEmpty()).collect(joining("|"));
    return Stream.of(terminal, ends, comments)
        .map(ScannerClass::literal)
        .collect(joining(", ", "lineEnds(", ")"));
  }

  /** A type of the project's own is a Symbol if it says so, or if 'scan with' hands it on. */
  private boolean returnsSymbols(String grammarText) {
    LexScan header = specification.header();
    String type = Pattern.quote(String.valueOf(header.tokenType()).strip());
    String function = Pattern.quote(String.valueOf(header.functionName()).strip());
    return (header.isImplementing() + " " + type).matches("(?s).*(Scanner|Symbol).*")
        || JavaCode.of(header.userCode()).has(type + "\\s+extends\\s+[\\w.]*Symbol\\b")
        || JavaCode.of(grammarText)
            .has("scan\\s+with\\s*\\{:\\s*return\\s+[\\w.]+\\.(yylex|" + function + ")\\(\\)");
  }

  /** Returns the classes that the specification defines beside the lexer. */
  List<String> classes() {
    JavaCode code = JavaCode.of(specification.header().userCode());
    return code.find("\\b(?:class|interface|enum|record)\\s+(" + JavaCode.NAME + ")").stream()
        .filter(found -> code.enclosing(found.start()) < 0)
        .map(found -> found.group(1))
        .toList();
  }

  private Effect winner(String text) {
    return automaton.effect(start, text);
  }

  /** Tells whether each word gives the terminal that it gives in small letters, keywords too. */
  private boolean ignoresCase() {
    Set<List<Integer>> seen = new HashSet<>();
    Set<List<String>> kinds = new HashSet<>();
    Deque<List<Integer>> pairs = new ArrayDeque<>(List.of(List.of(start, start)));
    while (!pairs.isEmpty()) {
      List<Integer> pair = pairs.remove();
      for (char c = 'a'; c <= 'z'; c++) {
        for (char typed : new char[] {c, Character.toUpperCase(c)}) {
          int small = automaton.after(pair.get(0), String.valueOf(c));
          int mixed = automaton.after(pair.get(1), String.valueOf(typed));
          List<String> ofSmall = automaton.effect(small).terminals();
          List<String> ofMixed = automaton.effect(mixed).terminals();
          // JLex applies %ignorecase to a class such as [a-z] too, and JFlex does not.
          boolean excused = (ofSmall.isEmpty() || ofMixed.isEmpty()) && specification.isCaseless();
          if (!ofSmall.equals(ofMixed) && !excused) {
            return false;
          } else if (seen.add(List.of(small, mixed))) {
            pairs.add(List.of(small, mixed));
            kinds.add(ofSmall);
          }
        }
      }
    }
    kinds.remove(List.<String>of());
    return kinds.size() > 1 || specification.isCaseless();
  }

  /** Adds the comments, and returns the rules that match them or blanks. */
  private Set<Effect> readComments() {
    Set<Effect> done = new HashSet<>();
    CommentFinder finder = new CommentFinder(automaton);
    for (CommentFinder.Comment comment : finder.find()) {
      Effect rule = comment.rule();
      if (isTokenInsideLine(comment.opener())) {
        lose(rule, Loss.LINE_START);
      } else if (isNew(comment.opener())) {
        wholeComments.add(finder.withLineEnd(comment));
        String marks = comment.opener() + " " + comment.closer();
        add(Category.COMMENT, finder.nests(comment) ? marks + " nested" : marks.strip(), "", rule);
      }
      understood.add(rule.nextState());
      // Every rule that begins as the comment does goes with it: /** */, or an unclosed one.
      int opened = automaton.after(start, comment.opener());
      automaton.reachable(opened).filter(effect -> !effect.givesToken()).forEach(done::add);
      automaton.reachable(automaton.after(opened, " a")).forEach(done::add);
    }
    Stream.of(" ", "\t", "\n", "\r", "\r\n", "\f")
        .map(this::winner)
        .filter(effect -> effect.exists() && !effect.givesToken())
        .forEach(blankRules::add);
    done.addAll(blankRules);
    // With \n above \s+, the longer match hides a line end that stands beside a blank.
    if (lineEnds.exists() && winner(" \n").isSilent() && winner("\n").givesToken()) {
      lose(winner(" \n"), Loss.LINE_END);
    }
    return done;
  }

  /** With {@code ^"*".*} beside {@code "*"}, a comment that opened anywhere would hide products. */
  private boolean isTokenInsideLine(String opener) {
    int state = automaton.after(automaton.insideLine(), opener);
    return automaton.effect(state).givesToken() && automaton.after(state, " ") == DEAD;
  }

  /** Lists a rule for blanks that skips marks too, as {@code [ \t,]} does. */
  private void readSkippedMarks() {
    for (char c = '!'; c <= '~'; c++) {
      String mark = String.valueOf(c);
      Effect rule = winner(mark);
      if (blankRules.contains(rule) && !rule.equals(catchAll) && isNew(mark)) {
        lose(rule, Loss.SKIPPED);
        errorRules.add(rule);
        addPattern(Category.INVALID, FlexPattern.literal(mark, false).toString(), "", rule);
      }
    }
  }

  private void readRules(Set<Effect> done) {
    Map<Effect, String> examples = new HashMap<>();
    Stream.of(start, automaton.insideLine())
        .flatMap(entry -> automaton.paths(entry).entrySet().stream())
        .filter(path -> !path.getValue().isEmpty())
        .forEach(path -> examples.putIfAbsent(automaton.effect(path.getKey()), path.getValue()));
    RegExps rules = specification.rules();
    for (int i = 0; i < rules.getNum(); i++) {
      Effect rule = actions.read(rules.getAction(i));
      String example = examples.get(rule);
      boolean dropped = unread.contains(new Unread(rule.line(), Loss.LINE_START));
      boolean comment = done.contains(rule) && !blankRules.contains(rule);
      if (comment && !dropped && !rules.isEOF(i) && rules.isBOL(i)) {
        lose(rule, Loss.CONTEXT);
      }
      if (rules.isEOF(i) || example == null || done.contains(rule) || rule.equals(catchAll)) {
        continue;
      }
      int maxChar = specification.header().getCharClasses().getMaxCharCode();
      FlexPattern pattern = FlexPattern.of(rules.getRegExp(i), maxChar);
      boolean context = rules.isBOL(i) || rules.getLookAhead(i) != null;
      if (pattern == null || example.contains(FlexSpecification.PLACEHOLDER)) {
        if (!specification.refusedLines().contains(rule.line())) {
          lose(rule, Loss.PATTERN);
        }
      } else if (rule.entersState() && rule.isSilent()) {
        readQuoted(rule, pattern);
      } else {
        readRule(rule, pattern, example, context);
      }
    }
    understood.retainAll(specification.header().stateNames());
    List<Integer> numbers =
        understood.stream().map(specification.header()::getStateNumber).toList();
    for (int i = 0; i < rules.getNum(); i++) {
      Effect rule = actions.read(rules.getAction(i));
      List<Integer> states = rules.getStates(i);
      if (rule.givesToken() && !states.isEmpty() && states.stream().noneMatch(numbers::contains)) {
        lose(rule, Loss.STATE);
      }
    }
  }

  private void readRule(Effect rule, FlexPattern pattern, String example, boolean context) {
    List<String> texts = pattern.texts(ignoresCase);
    boolean forNames = texts == null && category(example) == Category.IDENTIFIER;
    if (forNames) {
      readLookups(rule);
    }
    String terminal = terminalOf(rule, forNames);
    Effect giving = actions.narrowed(rule, terminal);
    String written = pattern.nonEmpty().toString();
    if (context || rule.entersState()) {
      lose(rule, Loss.CONTEXT);
    }
    if (!forNames && !terminal.isEmpty() && rule.code().find("\\breturn\\b").size() > 1) {
      lose(rule, Loss.CHOICE);
    }
    if (example.isBlank()) {
      // Rules for \r\n and for \n may stand side by side.
      if (!lineEnds.terminals().contains(terminal) || !example.matches("(?s).*[\r\n].*")) {
        lose(rule, Loss.BLANK);
      }
    } else if (terminal.isEmpty()) {
      if (rule.code().masked().isBlank()) {
        lose(rule, Loss.SKIPPED);
      } else if (rule.code().mentions("return") && !rule.code().mentions("error|EOF|null")) {
        lose(rule, Loss.NO_TERMINAL);
      }
      errorRules.add(rule);
      addPattern(Category.INVALID, written, terminal, rule);
    } else if (texts != null
        && texts.stream().allMatch(text -> text.matches("[^\\s\\p{C}]{0,64}"))) {
      List<String> won = new ArrayList<>();
      for (String text : texts) {
        boolean wins = context || rule.equals(automaton.effect(automaton.insideLine(), text));
        if (!text.isEmpty() && wins && isNew(text)) {
          won.add(text);
          add(categoryOfSpelling(text), text, terminal, rule);
        }
      }
      if (!won.isEmpty()) {
        feed(terminal, new Feed(giving, Category.KEYWORD, Form.SPELLINGS, won));
      }
    } else {
      boolean string = example.startsWith("'") && rule.equals(winner("'abc'"));
      Category category = string ? Category.STRING : category(example);
      if (addPattern(category, written, terminal, rule)) {
        feed(terminal, new Feed(giving, category, Form.PATTERN, List.of(written)));
      }
    }
  }

  /** Adds the keywords that the action for names tells apart, in any case if it folds the case. */
  private void readLookups(Effect rule) {
    boolean folds = rule.code().mentions("to(Lower|Upper)Case|equalsIgnoreCase") && !ignoresCase;
    boolean looksUp = rule.terminals().size() > 1 || rule.code().mentions("get|getOrDefault");
    for (Map.Entry<String, Effect> lookup : actions.keywords(rule).entrySet()) {
      String word = lookup.getKey();
      String terminal = lookup.getValue().terminals().get(0);
      if ((looksUp || rule.terminals().isEmpty()) && rule.equals(winner(word)) && isNew(word)) {
        String token = folds ? FlexPattern.literal(word, true).toString() : word;
        add(folds ? Category.IDENTIFIER : Category.KEYWORD, token, terminal, rule);
        Form form = folds ? Form.PATTERN : Form.SPELLINGS;
        feed(terminal, new Feed(lookup.getValue(), Category.KEYWORD, form, List.of(token)));
        lookedUp.add(terminal);
      }
    }
  }

  /** Returns the terminal that a rule feeds, or nothing. Of several, that for names or the last. */
  private String terminalOf(Effect rule, boolean forNames) {
    List<String> all = new ArrayList<>(rule.terminals());
    all.removeAll(forNames ? lookedUp : Set.of());
    if (!all.stream().allMatch(name -> name.matches(FOR_ERRORS))) {
      all.removeIf(name -> name.matches(FOR_ERRORS));
    }
    if (all.size() <= 1) {
      return all.isEmpty() ? "" : all.get(0);
    }
    lose(rule, Loss.CHOICE);
    String names = forNames ? TerminalTable.forIdentifiers(all) : null;
    String chosen = names != null ? names : all.get(all.size() - 1);
    if (forNames && all.size() == 2) {
      all.stream().filter(other -> !other.equals(chosen)).forEach(otherNames::add);
    }
    return chosen;
  }

  /** Reads a literal whose opening quote enters a state, which returns it at the closing one. */
  private void readQuoted(Effect opening, FlexPattern opener) {
    int inside = automaton.entry(opening.nextState());
    String closer =
        automaton.shortest(inside, end -> end.givesToken() && end.nextState().equals(INITIAL));
    List<String> openers = opener.texts(ignoresCase);
    String quote = closer == null || closer.isEmpty() ? "" : closer.substring(closer.length() - 1);
    if (closer == null
        || openers == null
        || !quote.matches("[\"'`]")
        || !openers.stream().allMatch(text -> text.endsWith(quote))) {
      lose(opening, Loss.STATE);
      return;
    }
    Effect closing = automaton.effect(inside, closer);
    Effect newline = automaton.effect(inside, "\n");
    boolean multiline = newline.isSilent() && newline.nextState().isEmpty();
    boolean escapes = automaton.after(inside, "\\" + quote) != DEAD;
    String plain = "[^" + quote + (escapes ? "\\\\" : "") + (multiline ? "" : "\\n") + "]";
    String body = escapes ? "(" + plain + "|\\\\.)*" : plain + "*";
    String terminal = terminalOf(closing, false);
    boolean string = grammar.types().getOrDefault(terminal, "").equals("String");
    Category category = quote.equals("'") && !string ? Category.CHAR : Category.STRING;
    String written = (openers.size() == 1 ? opener : "(" + opener + ")") + body + quote;
    if (addPattern(category, written, terminal, opening)) {
      understood.add(opening.nextState());
      boolean decodes =
          Stream.of("n", "t", quote)
              .map(letter -> automaton.effect(inside, "\\" + letter))
              .anyMatch(escape -> escape.exists() && !escape.code().mentions("yytext"));
      Form form =
          opening.code().mentions("yytext") || hasQuote(opening, quote)
              ? Form.WHOLE_LITERAL
              : decodes ? Form.DECODED_LITERAL : Form.INNER_LITERAL;
      Effect giving = actions.narrowed(closing, terminal);
      feed(terminal, new Feed(giving, category, form, List.of(written)));
    }
  }

  private static boolean hasQuote(Effect rule, String quote) {
    return rule.code().text().matches("(?s).*[\"']\\\\?" + quote + "[\"'].*");
  }

  private static Category category(String example) {
    if (example.matches("[-+]?\\.?[0-9].*")) {
      return Category.NUMBER;
    }
    return example.startsWith("\"")
        ? Category.STRING
        : example.startsWith("'") ? Category.CHAR : Category.IDENTIFIER;
  }

  private static Category categoryOfSpelling(String text) {
    Kind ofC = DialectSpellings.kindOf(text);
    boolean word = text.matches("[\\p{L}_][\\p{L}\\p{N}_]*");
    return ofC != null ? ofC.category() : word ? Category.KEYWORD : Category.OPERATOR;
  }

  private boolean isNew(String spelling) {
    return spelled.add(ignoresCase ? spelling.toLowerCase(Locale.ROOT) : spelling);
  }

  private void lose(Effect rule, Loss loss) {
    unread.add(new Unread(rule.line(), loss));
  }

  private void feed(String terminal, Feed feed) {
    feeds.computeIfAbsent(terminal, one -> new ArrayList<>()).add(feed);
  }

  /** Adds a pattern, unless it is beyond the limits of a language file. */
  private boolean addPattern(Category category, String pattern, String terminal, Effect rule) {
    try {
      Language.of("", category + " " + pattern);
    } catch (LanguageException tooLarge) {
      lose(rule, Loss.PATTERN);
      return false;
    }
    add(category, pattern, terminal, rule);
    return true;
  }

  private void add(Category category, String token, String terminal, Effect rule) {
    lines.add(
        new LanguageLine(category.toString(), token, terminal, null, Source.LEXER, rule.line()));
  }
}
