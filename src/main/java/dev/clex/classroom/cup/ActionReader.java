package dev.clex.classroom.cup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jflex.core.Action;
import jflex.core.LexScan;
import org.jspecify.annotations.Nullable;

/** Reads from the text of an old lexer's actions what each returns. */
final class ActionReader {
  /**
   * What an action does.
   *
   * @param terminals those that it may return, without {@code error} and {@code EOF}
   * @param symbol how it makes its symbol, or null if that cannot be followed
   * @param nextState the lexical state that it enters last, or nothing
   * @param stops whether it throws or exits, by itself or in a helper that always does
   */
  record Effect(
      int line,
      JavaCode code,
      List<String> terminals,
      @Nullable SymbolCall symbol,
      String nextState,
      boolean stops) {
    /** Stands for the action where no rule matches. */
    static final Effect NONE = new Effect(0, JavaCode.of(""), List.of(), null, "", false);

    boolean exists() {
      return line > 0;
    }

    boolean givesToken() {
      return !terminals.isEmpty();
    }

    /** Tells whether it enters a lexical state other than the initial one. */
    boolean entersState() {
      return !nextState.isEmpty() && !nextState.equals(FlexAutomaton.INITIAL);
    }

    /** Tells whether the lexer goes on to the next match, as it does after a comment. */
    boolean isSilent() {
      return exists() && !givesToken() && !code.mentions("return") && !stops;
    }

    /** Tells whether it does more than print and stop, such as count lines or collect errors. */
    boolean keepsRecords() {
      return code.statements().stream()
          .anyMatch(one -> !stops && isBusy(one) && !one.mentions("System\\.(out|err)"));
    }

    /** Tells whether it does more than make its symbol, such as print or fill a table. */
    boolean hasSideEffects() {
      return isBusy(code) || (symbol != null && symbol.busy());
    }
  }

  /**
   * The arguments of {@code new Symbol(...)}, as Java expressions. A missing position is empty.
   *
   * @param complex whether it is a {@code ComplexSymbol}, whose positions are locations
   * @param busy whether a helper that it passes through does more than make the symbol
   * @param ownClass the project's subclass of {@code Symbol}, whose arguments are unknown; or empty
   */
  record SymbolCall(
      String left, String right, boolean complex, String value, String ownClass, boolean busy) {
    /** Returns 2 for a value that reads the text, 1 for one with a variable, 0 for a constant. */
    private int variety() {
      JavaCode code = JavaCode.of(value);
      return code.mentions("yytext")
          ? 2
          : code.mentions("(?!new|null|true|false)[a-z]\\w*(?!\\()") ? 1 : 0;
    }
  }

  private static final String LOCAL =
      "(?<=^|[;{}])\\s*(?:final )?(?!return|else)[\\w.]+\\s+([\\w$]+)\\s*=([^;]+);";
  private static final String CHANGE =
      "(?<![\\w$])(?:(?<=\\+\\+|--)|(?=[\\w$]+\\s*(?:(?:[-+*/%&|^]|<<|>>+)?=[^=]|\\+\\+|--"
          + "|\\.(?:append|delete|set|insert|add|reverse|replace\\([^,;()]*,[^,;()]*,))))([\\w$]+)";
  private static final String PRIMITIVE = "byte|short|char|int|long|float|double";
  private static final String STOP = "throw|System\\.exit";
  private static final Pattern LOOKUP =
      Pattern.compile("(?:case|equals\\w*\\(|put\\(|entry\\()\\s*\"([^\"\\s]+)\"[^;\"]*\\z");
  private static final int LONGEST_LOOKUP = 200;
  private static final int DEEPEST_HELPER = 4;
  private static final int LONGEST_VALUE = 1000;

  /** The members of the lexer's class that the specification writes. */
  final List<JavaCode> members;

  /** The class of the terminals' numbers, as the actions name it. */
  final String symbolClass;

  private final Set<String> terminals;
  private final Set<String> states;

  /** The lexer's methods that never return, as its {@code error(text)} may not. */
  private final List<String> stoppers;

  private final Map<List<Object>, Effect> effects = new HashMap<>();

  ActionReader(LexScan header, Collection<String> terminals, String usualSymbolClass) {
    this.terminals = Set.copyOf(terminals);
    states = header.stateNames();
    members = JavaCode.of(header.classCode()).statements();
    stoppers =
        members.stream().filter(ActionReader::alwaysStops).map(JavaCode::methodName).toList();
    // In symbol(sym.ADD, Op.ADD) both classes have the terminal's name: a name like sym wins ties.
    Map<String, Integer> votes = new TreeMap<>();
    for (Action action : header.actions()) {
      JavaCode code = JavaCode.of(action.content);
      code.names().stream()
          .filter(name -> this.terminals.contains(name.group()))
          .map(code::qualifier)
          .forEach(owner -> votes.merge(owner, owner.matches("(?i).*sym.*") ? 3 : 2, Integer::sum));
    }
    String voted =
        votes.keySet().stream().max(Comparator.comparing(votes::get)).orElse(usualSymbolClass);
    symbolClass = voted.isEmpty() ? inheritedSymbolClass(header, usualSymbolClass) : voted;
  }

  /** Bare constants come from {@code import static sym.*} or {@code %implements sym}. */
  private static String inheritedSymbolClass(LexScan header, String usual) {
    List<String> candidates = new ArrayList<>();
    JavaCode.of(header.userCode())
        .find("import\\s+static\\s+([\\w.]+)\\.\\*")
        .forEach(found -> candidates.add(found.group(1)));
    String parents = header.isImplementing() + "," + Objects.toString(header.isExtending(), "");
    candidates.addAll(List.of(parents.split("[,\\s]+", -1)));
    candidates.removeIf(name -> name.matches("|null|Scanner|java(_cup)?\\..*"));
    String declared = header.cupSymbol().equals("sym") ? usual : header.cupSymbol();
    return candidates.stream()
        .min(Comparator.comparing(name -> !name.matches("(?i).*(sym|term|token).*")))
        .orElse(declared);
  }

  Effect read(Action action) {
    return effects.computeIfAbsent(List.of(action.priority, action.content), key -> parse(action));
  }

  private Effect parse(Action action) {
    JavaCode code = withHelperInlined(JavaCode.of(action.content));
    Set<String> returned = new LinkedHashSet<>();
    if (code.mentions("return")) {
      mentions(code).forEach(name -> returned.add(name.group()));
    }
    SymbolCall symbol = returned.isEmpty() ? null : symbolCall(withoutLocals(code), terminals, 0);
    Set<String> names = code.freeNames();
    boolean stops = code.mentions(STOP) || stoppers.stream().anyMatch(names::contains);
    return new Effect(action.priority, code, List.copyOf(returned), symbol, lastState(code), stops);
  }

  static String lastState(JavaCode code) {
    List<MatchResult> begins = code.find("yybegin\\s*\\(\\s*(?:\\w+\\.)?(\\w+)");
    return begins.isEmpty() ? "" : begins.get(begins.size() - 1).group(1);
  }

  /** For {@code return number();} returns the helper's body, if only that names a terminal. */
  private JavaCode withHelperInlined(JavaCode code) {
    List<MatchResult> calls = code.find("\\breturn\\s+(\\w+)\\s*\\(");
    if (calls.size() == 1 && mentions(code).isEmpty()) {
      MatchResult call = calls.get(0);
      for (JavaCode body : bodies(call.group(1), code.arguments(call.end() - 1))) {
        if (!mentions(body).isEmpty()) {
          return JavaCode.of(code.text().substring(0, call.start()) + body.text());
        }
      }
    }
    return code;
  }

  /** Returns an action with the symbol that it makes for one of its terminals. */
  Effect narrowed(Effect rule, String terminal) {
    SymbolCall symbol = symbolCall(withoutLocals(rule.code), Set.of(terminal), 0);
    return new Effect(rule.line, rule.code, rule.terminals, symbol, rule.nextState, rule.stops);
  }

  /** Tells whether a method throws or exits outside any condition. */
  private static boolean alwaysStops(JavaCode method) {
    return method.body().statements().stream().anyMatch(one -> one.has("^\\s*(" + STOP + ")\\b"));
  }

  /**
   * Returns the words that the rule for names looks up, as in {@code case "if": return
   * symbol(sym.IF);} or in a table that the class fills with {@code put("if", sym.IF)}.
   */
  Map<String, Effect> keywords(Effect rule) {
    Map<String, Effect> keywords = new LinkedHashMap<>();
    List<JavaCode> parts = new ArrayList<>(List.of(rule.code()));
    parts.addAll(members);
    for (JavaCode code : parts) {
      for (MatchResult terminal : mentions(code)) {
        int from = Math.max(0, terminal.start() - LONGEST_LOOKUP);
        Matcher word = LOOKUP.matcher(code.text()).region(from, terminal.start());
        int end = code.masked().indexOf(';', terminal.end());
        if (word.find() && end > 0) {
          SymbolCall call = symbolCall(code.part(word.end(1) + 1, end), terminals, 0);
          List<String> one = List.of(terminal.group());
          keywords.putIfAbsent(
              word.group(1), new Effect(rule.line(), JavaCode.of(""), one, call, "", false));
        }
      }
    }
    return keywords;
  }

  /** Returns the places where code names a terminal. A lexical state may have the same name. */
  List<MatchResult> mentions(JavaCode code) {
    return code.names().stream()
        .filter(name -> terminals.contains(name.group()))
        .filter(
            name ->
                code.qualifier(name).isEmpty()
                    ? !states.contains(name.group())
                        && !code.masked().substring(name.end()).matches("(?s)\\s*[.(\\w].*")
                    : ("." + code.qualifier(name)).endsWith(symbolClass.replaceAll(".*\\.|^", ".")))
        .toList();
  }

  /**
   * Puts the last value of each variable that only plain statements set in the place of its name.
   */
  private static JavaCode withoutLocals(JavaCode code) {
    Map<String, String> values = new HashMap<>();
    Map<String, String> types = new HashMap<>();
    code.find("\\b(" + PRIMITIVE + ")\\s+([\\w$]+)")
        .forEach(one -> types.put(one.group(2), one.group(1)));
    for (JavaCode statement : code.statements()) {
      List<MatchResult> plain =
          statement.find("(?s)^\\s*(?:final )?(?:[\\w.]+\\s+)?([\\w$]+)\\s*=([^=].*);$");
      if (!plain.isEmpty() && !statement.mentions("return|else|if")) {
        MatchResult set = plain.get(0);
        String value = statement.part(set.start(2), set.end(2)).with(values).toString();
        values.put(
            set.group(1),
            value.length() > LONGEST_VALUE
                ? set.group(1)
                : converted(value, types.get(set.group(1))));
      } else {
        // As in s += c, or in text.append(c): the value is no longer known.
        List<String> changed = statement.find(CHANGE).stream().map(one -> one.group(1)).toList();
        changed.forEach(values::remove);
        // A variable of an inner block is known if only its declaration sets it.
        for (MatchResult local : statement.find(LOCAL)) {
          String value = statement.part(local.start(2), local.end(2)).with(values).toString();
          if (Collections.frequency(changed, local.group(1)) == 1
              && value.length() < LONGEST_VALUE) {
            values.put(local.group(1), converted(value, types.get(local.group(1))));
          }
        }
      }
    }
    return code.with(values);
  }

  private static boolean isBusy(JavaCode code) {
    return code.statements().stream()
        .filter(one -> !one.names().isEmpty())
        .anyMatch(one -> !one.mentions("return|yybegin") && !one.has(LOCAL));
  }

  /** Keeps the conversion of an assignment, as in {@code double d = Integer.parseInt(text)}. */
  private static String converted(String expression, @Nullable String primitive) {
    String operand = operand(expression.strip());
    boolean same = primitive == null || operand.matches("(?is)" + primitive + "\\w*\\.parse.*");
    return same ? operand : "((" + primitive + ") " + operand + ")";
  }

  private static String operand(String expression) {
    JavaCode code = JavaCode.of(expression);
    boolean compound =
        code.find("[-+*/%?<>=&|]|^\\(.*\\)\\s*\\w").stream()
            .anyMatch(mark -> code.enclosing(mark.start()) < 0);
    return compound ? "(" + expression + ")" : expression;
  }

  /**
   * Returns how code makes the symbol of some terminals. Of several ways the last is taken, but one
   * that reads the text comes first: in {@code try { return s(INT, parse(yytext())); } catch (...)
   * { return s(INT, 0); }} the 0 is only the way out.
   */
  private @Nullable SymbolCall symbolCall(JavaCode code, Set<String> wanted, int depth) {
    SymbolCall best = null;
    for (MatchResult mention : depth < DEEPEST_HELPER ? mentions(code) : List.<MatchResult>of()) {
      boolean isWanted = wanted.contains(mention.group());
      SymbolCall call = isWanted ? callAround(code, mention.start(), wanted, depth) : null;
      if (call != null && (best == null || best.variety() <= call.variety())) {
        best = call;
      }
    }
    return best;
  }

  /** Follows a terminal into the call that takes it, and on through the lexer's own helpers. */
  private @Nullable SymbolCall callAround(JavaCode code, int index, Set<String> wanted, int depth) {
    int open = code.enclosing(index);
    List<MatchResult> callee =
        code.part(0, open + 1).find("(\\breturn\\s+new\\s+[\\w.]*?)?(\\w+)\\s*\\(\\z");
    if (callee.isEmpty()) {
      return null;
    }
    String name = callee.get(0).group(2);
    List<String> arguments = code.arguments(open);
    int first = name.equals("Symbol") ? 1 : 2;
    for (JavaCode body : bodies(name, arguments)) {
      SymbolCall found = symbolCall(body, wanted, depth + 1);
      if (found != null) {
        boolean busy = found.busy || isBusy(body);
        return new SymbolCall(
            found.left, found.right, found.complex, found.value, found.ownClass, busy);
      }
    }
    if (name.matches("(new|Complex)?Symbol") && arguments.size() >= first) {
      List<String> rest = arguments.subList(first, arguments.size());
      String value = rest.size() % 2 == 1 ? rest.get(rest.size() - 1) : "null";
      boolean placed = rest.size() >= 2;
      return new SymbolCall(
          placed ? rest.get(0) : "", placed ? rest.get(1) : "", first == 2, value, "", false);
    }
    return callee.get(0).group(1) == null ? null : new SymbolCall("", "", false, "", name, false);
  }

  /** Returns the bodies of the helpers that a call may mean, with its arguments put in. */
  private List<JavaCode> bodies(String name, List<String> arguments) {
    List<JavaCode> bodies = new ArrayList<>();
    for (JavaCode member : members) {
      boolean named = member.methodName().equals(name);
      List<String> parameters = named ? member.arguments(member.masked().indexOf('(')) : List.of();
      if (named && parameters.size() == arguments.size()) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
          given.put(parameters.get(i).replaceAll("(?s).*\\s", ""), operand(arguments.get(i)));
        }
        bodies.add(withoutLocals(member.body()).with(given));
      }
    }
    return bodies;
  }
}
