package dev.clex.cli.files;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a .gitignore file. The JDK's globs have other rules, and can take exponential time; a
 * match here takes the product of the two lengths at most. Unlike git, it counts characters and not
 * bytes, so {@code ?} matches a Chinese character.
 */
public final class Glob {
  /** One character of a pattern: the ranges that it matches, each as its first and last member. */
  private record CharClass(String ranges, boolean negated) {
    boolean contains(int c) {
      for (int at = 0; at < ranges.length(); ) {
        int first = ranges.codePointAt(at);
        int last = ranges.codePointAt(at + Character.charCount(first));
        if (c >= first && c <= last) {
          return !negated;
        }
        at += Character.charCount(first) + Character.charCount(last);
      }
      return negated;
    }
  }

  /** The pattern for one name, in which null is a star. */
  private record Segment(List<@Nullable CharClass> items) {
    boolean isDoubleStar() {
      return items.size() == 2 && items.get(0) == null && items.get(1) == null;
    }
  }

  private static final CharClass ANY = new CharClass("", true);

  /** What a malformed item matches, such as the unclosed bracket of {@code a[b}. */
  private static final CharClass NONE = new CharClass("", false);

  private final boolean negated;
  private final boolean onlyFolders;
  private final List<Segment> segments = new ArrayList<>();
  private final String pattern;

  /** The index in {@link #pattern} while the constructor parses it. */
  private int at;

  /** Parses a line. Any text is a pattern, though a malformed one matches nothing. */
  public Glob(String line) {
    String text = withoutTrailingSpaces(line);
    negated = text.startsWith("!");
    onlyFolders = text.endsWith("/");
    text = text.substring(negated ? 1 : 0, text.length() - (onlyFolders ? 1 : 0));
    pattern = text.startsWith("/") ? text.substring(1) : text.contains("/") ? text : "**/" + text;
    while (at <= pattern.length()) {
      segments.add(readSegment());
    }
    // "lib/**" matches what is in lib, and not lib itself.
    if (segments.get(segments.size() - 1).isDoubleStar()) {
      segments.add(new Segment(segments.get(segments.size() - 1).items.subList(0, 1)));
    }
  }

  /** A space after a backslash stays. */
  private static String withoutTrailingSpaces(String line) {
    int end = 0;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) != ' ') {
        i += line.charAt(i) == '\\' ? 1 : 0;
        end = Math.min(i + 1, line.length());
      }
    }
    return line.substring(0, end);
  }

  private Segment readSegment() {
    List<@Nullable CharClass> items = new ArrayList<>();
    while (at < pattern.length()
        && !pattern.startsWith("/", at)
        && !pattern.startsWith("\\/", at)) {
      if (skip("*")) {
        if (!new Segment(items).isDoubleStar()) {
          items.add(null);
        }
      } else if (skip("?")) {
        items.add(ANY);
      } else if (skip("[")) {
        items.add(readBracket());
      } else {
        String c = readCharacter();
        items.add(new CharClass(c + c, false));
      }
    }
    at += pattern.startsWith("\\/", at) ? 2 : 1;
    return new Segment(items);
  }

  /** Reads the rest of {@code [a-z]}, {@code [!]\]]} or {@code [[:space:]_]}. */
  private CharClass readBracket() {
    boolean complement = skip("!") || skip("^");
    StringBuilder ranges = new StringBuilder();
    do {
      int close = pattern.startsWith("[:", at) ? pattern.indexOf(']', at) : -1;
      if (close > at + 2 && pattern.charAt(close - 1) == ':') {
        String named = namedClass(pattern.substring(at + 2, close - 1));
        ranges.append(named);
        at = named.isEmpty() ? pattern.length() : close + 1;
      } else {
        String first = readCharacter();
        boolean range = !pattern.startsWith("-]", at) && skip("-");
        ranges.append(first).append(first).append(range ? first + readCharacter() : "");
      }
      if (at == pattern.length()) {
        return NONE;
      }
    } while (!skip("]"));
    return new CharClass(ranges.toString(), complement);
  }

  private static String namedClass(String name) {
    return switch (name) {
      case "alnum" -> "09AZaz";
      case "alpha" -> "AZaz";
      case "blank" -> "  \t\t";
      case "cntrl" -> "\0\37\177\177";
      case "digit" -> "09";
      case "graph" -> "!~";
      case "lower" -> "az";
      case "print" -> " ~";
      case "punct" -> "!/:@[`{~";
      case "space" -> "  \t\n\r\r";
      case "upper" -> "AZ";
      case "xdigit" -> "09AFaf";
      default -> "";
    };
  }

  /** Returns the next character, which a backslash may escape; "" at the end. */
  private String readCharacter() {
    skip("\\");
    int start = at;
    at += at < pattern.length() ? Character.charCount(pattern.codePointAt(at)) : 0;
    return pattern.substring(start, at);
  }

  private boolean skip(String text) {
    boolean found = pattern.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  /** Tells whether the line begins with {@code !}, and so takes back what earlier ones exclude. */
  public boolean isNegated() {
    return negated;
  }

  /** Tells whether the pattern matches a path, or one of the folders in that path. */
  public boolean covers(List<String> names, boolean folder) {
    for (int count = 1; count < names.size(); count++) {
      if (matches(names.subList(0, count), true)) {
        return true;
      }
    }
    return matches(names, folder);
  }

  /** Tests only a name's last character, which rules out most lines of a long ignore file. */
  boolean mayMatch(String name) {
    List<@Nullable CharClass> items = segments.get(segments.size() - 1).items;
    CharClass last = items.isEmpty() ? NONE : items.get(items.size() - 1);
    return last == null || contains(last, name.codePointBefore(name.length()));
  }

  /** Tells whether the pattern matches a path, given as the names below the pattern's folder. */
  boolean matches(List<String> names, boolean folder) {
    int next = 0;
    int retryNext = -1;
    int retryName = 0;
    for (int name = 0; name < names.size(); ) {
      if (next < segments.size() && segments.get(next).isDoubleStar()) {
        retryNext = ++next;
        retryName = name;
      } else if (next < segments.size() && matches(segments.get(next).items, names.get(name))) {
        next++;
        name++;
      } else if (retryNext < 0) {
        return false;
      } else {
        next = retryNext;
        name = ++retryName;
      }
    }
    return next == segments.size() && (folder || !onlyFolders);
  }

  /** On a mismatch only the last star need take one character more. */
  private static boolean matches(List<@Nullable CharClass> items, String name) {
    int next = 0;
    int retryNext = -1;
    int retryIndex = 0;
    for (int index = 0; index < name.length(); ) {
      CharClass item = next < items.size() ? items.get(next) : NONE;
      if (item == null) {
        retryNext = ++next;
        retryIndex = index;
      } else if (contains(item, name.codePointAt(index))) {
        next++;
        index = name.offsetByCodePoints(index, 1);
      } else if (retryNext < 0) {
        return false;
      } else {
        next = retryNext;
        retryIndex = name.offsetByCodePoints(retryIndex, 1);
        index = retryIndex;
      }
    }
    while (next < items.size() && items.get(next) == null) {
      next++;
    }
    return next == items.size();
  }

  /** Windows ignores letter case in names. */
  private static boolean contains(CharClass item, int c) {
    if (!FileNames.WINDOWS) {
      return item.contains(c);
    }
    boolean lower = item.contains(Character.toLowerCase(c));
    boolean upper = item.contains(Character.toUpperCase(c));
    return item.negated ? lower && upper : lower || upper;
  }
}
