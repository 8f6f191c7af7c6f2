package dev.clex.automata;

import dev.clex.automata.RegexToken.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tokenizes an expression as books print it. Classes, counts and escapes are the usual ones. What
 * books use in two senses is refused, since a guess would silently give another language.
 */
final class TextbookTokenizer extends RegexTokenizer {
  /** A word that would else pass for an escape and letters, as {@code \times} would. */
  private static final Pattern UNKNOWN_COMMAND =
      Pattern.compile("\\\\(?!e[^mp]|[xu]\\p{XDigit})[A-Za-z]{3,}+");

  /** Two dots are a token of some languages, so they count only between characters. */
  private static final Pattern ELLIPSIS =
      Pattern.compile("[…⋯]++|[.·⋅] ?[.·⋅] ?[.·⋅]++|(?<=\\w ?[|,+] ?)\\.\\.(?= ?[|,+] ?\\w)");

  /** What books put between the ends of a range, in place of a hyphen. */
  private static final Pattern RANGE_SIGN =
      Pattern.compile(
          Stream.of("\\d", "[a-z]", "[A-Z]")
              .map(end -> "(?<=" + end + ") *+(?:[…⋯~]++|\\.{2,}+) *+(?=" + end + ")")
              .collect(Collectors.joining("|")));

  /** No class has an operator between letters, or a letter in parentheses, unless it has ranges. */
  private static final Pattern GROUP_IN_BRACKETS =
      Pattern.compile(
          "\\[(?![^\\]-]*+-|\\^)[^\\]]*?(?:\\( *+[\\p{L}\\d]|(?<!\\\\)[\\p{L}\\d](?:\\^?[*∗⁺])? *+[+⁺"
              + (TextbookSymbols.UNION
                  + TextbookSymbols.JOIN
                  + TextbookSymbols.STAR
                  + TextbookSymbols.POWERS)
              + "] *+[\\p{L}\\d(])");

  /** How a keyboard spells a union sign. */
  private static final Pattern U_BETWEEN_OPERANDS =
      Pattern.compile("(?<=[\\p{L}\\d)*∗] )U(?= [\\p{L}\\d(])");

  private static final Pattern NAME_IN_ANGLES = Pattern.compile("[<⟨〈]([^<>⟩〉]{2,})[>⟩〉]");
  private static final Pattern BRACES = Pattern.compile("\\{([^}]++)}( *+[*∗⁺^²³])?");
  private static final Pattern COUNT = Pattern.compile("(?:0|[1-9]\\d*+)?(?:,(?:0|[1-9]\\d*+)?)?");

  private final List<Integer> origins;
  private final List<RegexToken> tokens = new ArrayList<>();

  /** What closes each group that is open: a parenthesis, a bracket, or the brace of a set. */
  private final Deque<Character> closers = new ArrayDeque<>();

  private boolean hasUnionSign;
  private boolean hasSet;

  TextbookTokenizer(
      NormalizedExpression written, Map<String, Regex> definitions, boolean ignoreCase) {
    super(written.plain(), Syntax.TEXTBOOK, definitions, ignoreCase);
    this.origins = written.origins();
  }

  @Override
  List<RegexToken> tokenize() {
    try {
      while (hasNext()) {
        start = at;
        if (skip(ELLIPSIS)) {
          tokens.add(RegexToken.unresolved(Role.ELLIPSIS, start));
        } else if (!grouping() && !nameInAngles() && !names()) {
          read();
        }
      }
      AmbiguousOperators.resolve(tokens, hasUnionSign);
    } catch (RegexException wrong) {
      throw wrong.at(origins.get(wrong.index().orElse(0)));
    }
    return tokens.stream().map(token -> token.at(origins.get(token.index()))).toList();
  }

  @Override
  boolean skipRangeSign() {
    return skip(RANGE_SIGN) || super.skipRangeSign();
  }

  private void read() {
    if (ahead(U_BETWEEN_OPERANDS).lookingAt()) {
      throw new RegexException("write | for union, or [U] for the letter", start);
    }
    if (ahead(UNKNOWN_COMMAND).lookingAt()) {
      throw new RegexException(
          "this is no command that is known from TeX; if it is an escape and letters, put a blank"
              + " between them",
          start);
    }
    int c = take();
    c = c == '\\' && skip('e') ? 'ε' : c;
    if (TextbookSymbols.isMark(c)) {
      tokens.add(mark(c));
    } else if (c == '^') {
      tokens.add(superscript());
    } else if (c == '+' || c == '.') {
      tokens.add(RegexToken.unresolved(c == '+' ? Role.PLUS : Role.DOT, start));
    } else if (!TextbookSymbols.isBlank(c)) {
      at = start;
      tokens.add(next());
      if (c == '(') {
        closers.push(')');
      }
    }
  }

  /** Takes what opens a set or a group in brackets, parts a set, or closes any group. */
  private boolean grouping() {
    char c = text.charAt(at);
    char closer = closers.isEmpty() ? ')' : closers.element();
    RegexToken token;
    if (c == '{' ? isSet() : ahead(GROUP_IN_BRACKETS).lookingAt()) {
      closers.push(c == '{' ? '}' : ']');
      hasSet |= c == '{';
      token = new RegexToken(Role.OPEN, String.valueOf(c), start);
    } else if (c == ',' && closer == '}') {
      token = new RegexToken(Role.OR, "|", start);
    } else if (c == closer) {
      closers.poll();
      token = new RegexToken(Role.CLOSE, String.valueOf(c), start);
    } else if (c == ')') {
      throw new RegexException("'" + closer + "' is missing before this ')'", start);
    } else {
      return false;
    }
    at++;
    return tokens.add(token);
  }

  /** Tells a set, as in <code>{a,b}*</code>, from a count and from a name. */
  private boolean isSet() {
    Matcher braces = ahead(BRACES);
    if (!braces.lookingAt()) {
      return false;
    }
    String inside = braces.group(1);
    if (!COUNT.matcher(inside).matches()) {
      return inside.contains(",") || inside.matches("\\d+|[" + TextbookSymbols.EMPTY + "]");
    }
    RegexToken last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    boolean repeated = braces.group(2) != null;
    if (last == null || !last.endsOperand() || (inside.equals("0,1") && repeated)) {
      return inside.matches("\\d+(,\\d+)?");
    }
    // Nobody counts a star, or counts once or not at all; and a set is often starred.
    boolean odd = repeated || last.text().equals("*") || inside.matches("[01]|0,1");
    if (hasSet || (odd && inside.matches("[01]+(,[01]+)?") && last.text().matches("[01*]"))) {
      throw new RegexException(
          "this may be a set or a count; write a set as (0|1), and a count as ? or ^2", start);
    }
    return false;
  }

  /** Takes a defined name as a grammar writes it. */
  private boolean nameInAngles() {
    Matcher name = ahead(NAME_IN_ANGLES);
    if (!name.lookingAt() || !definitions.containsKey(name.group(1))) {
      return false;
    }
    at = name.end();
    return tokens.add(use(name.group(1), start));
  }

  private Matcher ahead(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
  }

  private boolean skip(Pattern pattern) {
    Matcher found = ahead(pattern);
    boolean there = found.lookingAt();
    at = there ? found.end() : at;
    return there;
  }

  /** Takes a word that consists of defined names, as {@code letter} or {@code dd} may. */
  private boolean names() {
    if (start > 0 && isInWord(text.codePointBefore(start)) && endsInLetter()) {
      return false;
    }
    List<RegexToken> found = new ArrayList<>();
    do {
      Optional<String> name =
          definitions.keySet().stream()
              .filter(known -> !known.isEmpty() && text.startsWith(known, at))
              .max(Comparator.comparingInt(String::length));
      if (name.isEmpty()) {
        at = start;
        return false;
      }
      found.add(use(name.get(), start));
      at += name.get().length();
    } while (hasNext() && isInWord(text.codePointAt(at)) && isInWord(text.codePointBefore(at)));
    return tokens.addAll(found);
  }

  /** Tells a letter from the end of an escape, after which a word may begin. */
  private boolean endsInLetter() {
    RegexToken last = tokens.get(tokens.size() - 1);
    return last.set() != null && isInWord(last.text().codePointAt(0));
  }

  private static boolean isInWord(int c) {
    return (Character.isLetter(c) || c == '_') && !TextbookSymbols.isMark(c);
  }

  private RegexToken mark(int c) {
    if (TextbookSymbols.EMPTY.indexOf(c) >= 0) {
      return RegexToken.operand("ε", start, null);
    } else if (TextbookSymbols.EMPTY_LANGUAGE.indexOf(c) >= 0) {
      return RegexToken.operand("∅", start, new CharSet(List.of()));
    } else if (TextbookSymbols.UNION.indexOf(c) >= 0) {
      hasUnionSign = true;
      return new RegexToken(Role.OR, "|", start);
    } else if (TextbookSymbols.JOIN.indexOf(c) >= 0) {
      return new RegexToken(Role.CONCAT, "·", start);
    } else if (TextbookSymbols.STAR.indexOf(c) >= 0) {
      return RegexToken.repeat("*", start, 0, RegexToken.UNBOUNDED);
    } else if (c == TextbookSymbols.PLUS) {
      return RegexToken.repeat("+", start, 1, RegexToken.UNBOUNDED);
    } else if (TextbookSymbols.POWERS.indexOf(c) >= 0) {
      at = start;
      return power(count(TextbookSymbols.POWERS));
    } else if (c == TextbookSymbols.ALPHABET) {
      return use("Σ", start);
    }
    String mark = Character.toString(c);
    throw new RegexException(
        "a regular expression has no '" + mark + "'; for the character, write \\" + mark, start);
  }

  /** Reads {@code ^*}, {@code ^+} or {@code ^2}, each also with braces. */
  private RegexToken superscript() {
    boolean braced = skip('{');
    int from = at;
    int c = hasNext() ? take() : ' ';
    c = c == '\\' && skip('*') ? '*' : c; // Markdown escapes the star.
    RegexToken token = null;
    if (c == '+' || TextbookSymbols.STAR.indexOf(c) >= 0) {
      token = mark(c == '+' ? TextbookSymbols.PLUS : c);
    } else if (DIGITS.indexOf(c) >= 0) {
      at = from;
      int times = count(DIGITS);
      token = braced || at == from + 1 ? power(times) : null;
    }
    if (token == null || (braced && !skip('}'))) {
      throw new RegexException(
          "write a power as ^*, ^+, ^2 or ^{12}; for the character, write \\^", start);
    }
    return token;
  }

  private RegexToken power(int times) {
    return RegexToken.repeat("{" + times + "}", start, times, times);
  }
}
