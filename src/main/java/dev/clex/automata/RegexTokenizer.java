package dev.clex.automata;

import dev.clex.automata.CharSet.Range;
import dev.clex.automata.RegexToken.Role;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts an expression into operands and operators. */
sealed class RegexTokenizer permits TextbookTokenizer {
  static final String DIGITS = "0123456789";
  private static final int MAX_REPEATS = 1000;
  private static final Pattern BRACED_NAME = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_-]*)}");

  final String text;
  final Map<String, Regex> definitions;
  private final Syntax syntax;
  private final boolean ignoreCase;

  /** Where the token began, and how far it has been read. */
  int start;

  int at;

  RegexTokenizer(String text, Syntax syntax, Map<String, Regex> definitions, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    this.text = text;
    this.syntax = syntax;
    this.definitions = definitions;
  }

  List<RegexToken> tokenize() {
    List<RegexToken> tokens = new ArrayList<>();
    while (hasNext()) {
      tokens.add(next());
    }
    return tokens;
  }

  boolean hasNext() {
    return at < text.length();
  }

  RegexToken next() {
    start = at;
    int c = take();
    return switch (c) {
      case '(' -> {
        if (syntax != Syntax.COURSE && text.startsWith("?:", at)) {
          at += 2;
        }
        yield token(Role.OPEN);
      }
      case ')' -> token(Role.CLOSE);
      case '|' -> token(Role.OR);
      case '*' -> repeat(0, RegexToken.UNBOUNDED);
      case '{' -> braced();
      default -> syntax == Syntax.COURSE ? course(c) : usual(c);
    };
  }

  private RegexToken course(int c) {
    if (c == '_') {
      return token(Role.CONCAT);
    }
    int meant = c == '\\' ? afterBackslash() : c;
    return operand(c == '\\' && meant == 'e' ? null : foldCase(CharSet.of(meant, meant)));
  }

  private RegexToken usual(int c) {
    return switch (c) {
      case '+' -> repeat(1, RegexToken.UNBOUNDED);
      case '?' -> repeat(0, 1);
      case '[' -> operand(bracket());
      case '.' -> operand(CharSet.of('\n', '\n').complement());
      case '\\' -> operand(foldCase(escape()));
      case '^', '$' ->
          throw new RegexException(
              "an automaton matches the whole text, so it has no anchors; for the character, write \\"
                  + (char) c,
              start);
      case '·', 'ε' -> RegexToken.operand("\\" + (char) c, start, foldCase(CharSet.of(c, c)));
      default -> operand(foldCase(CharSet.of(c, c)));
    };
  }

  /** Reads a name or a count. The course's syntax has no counts: there a brace is a character. */
  private RegexToken braced() {
    Matcher name = BRACED_NAME.matcher(text).region(at, text.length());
    if (name.lookingAt() && (syntax != Syntax.COURSE || !definitions.isEmpty())) {
      at = name.end();
      return use(name.group(1), name.start());
    }
    return syntax == Syntax.COURSE ? course('{') : counted();
  }

  /** Returns the operand for a defined name. An undefined one is refused at the given index. */
  RegexToken use(String name, int index) {
    if (!definitions.containsKey(name)) {
      throw RegexException.undefined(name, index);
    }
    return new RegexToken(Role.OPERAND, name, start, null, 0, 0, definitions.get(name));
  }

  private RegexToken counted() {
    int least = count(DIGITS);
    int most = !skip(',') ? least : text.startsWith("}", at) ? RegexToken.UNBOUNDED : count(DIGITS);
    if (!skip('}')) {
      throw new RegexException("this '{' is never closed", start);
    } else if (most != RegexToken.UNBOUNDED && most < least) {
      throw new RegexException("the first count is greater than the second", start);
    }
    return repeat(least, most);
  }

  int count(String digits) {
    int from = at;
    int value = 0;
    while (hasNext() && digits.indexOf(text.charAt(at)) >= 0) {
      value = value * 10 + digits.indexOf(take());
      if (value > MAX_REPEATS) {
        throw RegexException.overLimit("the count is over the limit of " + MAX_REPEATS, from);
      }
    }
    if (at == from) {
      throw new RegexException("a count is missing, as in {2,5}; for the character, write \\{", at);
    }
    return value;
  }

  private CharSet bracket() {
    boolean negated = skip('^');
    List<Range> ranges = new ArrayList<>();
    do {
      int from = at;
      CharSet low = member();
      if (skipRangeSign()) {
        int first = single(low, from);
        int last = single(member(), from);
        if (last < first) {
          throw new RegexException("this range runs backwards", from);
        }
        ranges.add(new Range(first, last));
      } else {
        ranges.addAll(low.ranges());
      }
    } while (!skip(']'));
    CharSet members = foldCase(new CharSet(ranges));
    return negated ? members.complement() : members;
  }

  /** Takes what stands between the ends of a range in a class. */
  boolean skipRangeSign() {
    return !text.startsWith("]", at + 1) && skip('-');
  }

  private CharSet foldCase(CharSet set) {
    return ignoreCase ? CaseFolding.both(set) : set;
  }

  private CharSet member() {
    if (!hasNext()) {
      throw new RegexException("this '[' is never closed", start);
    } else if (text.startsWith("[:", at)) {
      throw new RegexException("there are no named classes; write ranges, as in [a-z]", at);
    }
    int c = take();
    return c == '\\' ? escape() : CharSet.of(c, c);
  }

  private static int single(CharSet set, int index) {
    Range range = set.ranges().get(0);
    if (set.ranges().size() > 1 || range.last() > range.first()) {
      throw new RegexException("a range needs one character at each end", index);
    }
    return range.first();
  }

  private CharSet escape() {
    int backslash = at - 1;
    int c = afterBackslash();
    int named = "dswDSW".indexOf(c);
    if (named >= 0) {
      String ends = List.of("09", "\t\r  ", "09AZ__az").get(named % 3);
      List<Range> ranges = new ArrayList<>();
      for (int i = 0; i < ends.length(); i += 2) {
        ranges.add(new Range(ends.charAt(i), ends.charAt(i + 1)));
      }
      return named < 3 ? new CharSet(ranges) : new CharSet(ranges).complement();
    }
    int simple = "ntrfv".indexOf(c);
    if (simple >= 0) {
      c = "\n\t\r\f\013".charAt(simple);
    } else if (c == 'x' || c == 'u') {
      c = hex(c == 'u' ? 4 : 2, backslash);
    } else if (c < 0x80 && Character.isLetterOrDigit(c)) {
      throw new RegexException("unknown escape \\" + (char) c, backslash);
    }
    return CharSet.of(c, c);
  }

  private int hex(int digits, int backslash) {
    boolean braced = skip('{');
    int from = at;
    int value = 0;
    while (at - from < (braced ? 6 : digits)
        && hasNext()
        && HexFormat.isHexDigit(text.charAt(at))) {
      value = value * 16 + HexFormat.fromHexDigit(take());
    }
    boolean whole = braced ? at > from && skip('}') : at - from == digits;
    if (!whole || value > Character.MAX_CODE_POINT) {
      throw new RegexException("write a code point as \\x41, \\u0041 or \\x{1F600}", backslash);
    }
    return value;
  }

  private int afterBackslash() {
    if (!hasNext()) {
      throw new RegexException("a character is missing after this backslash", at - 1);
    }
    return take();
  }

  int take() {
    int c = text.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  boolean skip(char c) {
    boolean there = hasNext() && text.charAt(at) == c;
    at += there ? 1 : 0;
    return there;
  }

  private RegexToken token(Role role) {
    return new RegexToken(role, text.substring(start, at), start);
  }

  private RegexToken operand(@Nullable CharSet set) {
    return RegexToken.operand(text.substring(start, at), start, set);
  }

  private RegexToken repeat(int least, int most) {
    return RegexToken.repeat(text.substring(start, at), start, least, most);
  }
}
