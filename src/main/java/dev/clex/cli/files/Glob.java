package dev.clex.cli.files;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A pattern for paths, as a line of .gitignore is one. The JDK's globs have other rules, and can
 * take exponential time; a match here takes the product of the two lengths at most.
 */
public final class Glob {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final String ANY_FOLDERS = "**";

  private final boolean onlyFolders;
  private final List<String> parts = new ArrayList<>();

  /** Reads a pattern. Every text is one: a bracket that is not closed stands for itself. */
  public Glob(String pattern) {
    String plain = plain(pattern);
    onlyFolders = plain.endsWith("/");
    parts.addAll(partsOf(withoutClasses(pattern)));
    if (!parts.isEmpty() && plain.substring(0, Math.max(0, plain.length() - 1)).indexOf('/') < 0) {
      parts.add(0, ANY_FOLDERS);
    }
    if (!parts.isEmpty() && parts.get(parts.size() - 1).equals(ANY_FOLDERS)) {
      parts.add(parts.size() - 1, "*");
    }
  }

  /** Returns the names in a path, without empty ones, {@code .} and {@code ..}. */
  public static List<String> partsOf(String path) {
    List<String> names = new ArrayList<>();
    for (String name : plain(path).split("/", -1)) {
      if (!name.isEmpty() && !name.equals(".") && !name.equals("..")) {
        names.add(name);
      }
    }
    return names;
  }

  private static String withoutClasses(String pattern) {
    return pattern
        .replace("[:digit:]", "0-9")
        .replace("[:xdigit:]", "0-9A-Fa-f")
        .replace("[:lower:]", "a-z")
        .replace("[:upper:]", "A-Z")
        .replace("[:alpha:]", "A-Za-z")
        .replace("[:alnum:]", "0-9A-Za-z");
  }

  private static String plain(String path) {
    return WINDOWS ? path.replace('\\', '/').toLowerCase(Locale.ROOT) : path;
  }

  /** Tells whether the pattern names a file or folder, given the {@link #partsOf} its path. */
  public boolean matches(List<String> names, boolean folder) {
    int part = 0;
    int retryPart = -1;
    int retryName = 0;
    for (int name = 0; name < names.size(); ) {
      if (part < parts.size() && parts.get(part).equals(ANY_FOLDERS)) {
        retryPart = ++part;
        retryName = name;
      } else if (part < parts.size() && matches(parts.get(part), names.get(name))) {
        part++;
        name++;
      } else if (retryPart < 0) {
        return false;
      } else {
        part = retryPart;
        name = ++retryName;
      }
    }
    return !parts.isEmpty()
        && (folder || !onlyFolders)
        && parts.stream().skip(part).allMatch(ANY_FOLDERS::equals);
  }

  /** On a mismatch only the last star need take one character more. */
  private static boolean matches(String pattern, String name) {
    int at = 0;
    int retryAt = -1;
    int retryIndex = 0;
    for (int index = 0; index < name.length(); ) {
      int c = name.codePointAt(index);
      int next = at < pattern.length() ? after(pattern, at, c) : -1;
      if (pattern.startsWith("*", at)) {
        retryAt = ++at;
        retryIndex = index;
      } else if (next >= 0) {
        at = next;
        index += Character.charCount(c);
      } else if (retryAt < 0) {
        return false;
      } else {
        at = retryAt;
        retryIndex = name.offsetByCodePoints(retryIndex, 1);
        index = retryIndex;
      }
    }
    return pattern.substring(at).replace("*", "").isEmpty();
  }

  /** Returns the end of the pattern's item at an index if it takes a character, else -1. */
  private static int after(String pattern, int at, int c) {
    boolean negated = pattern.startsWith("[!", at) || pattern.startsWith("[^", at);
    int first = at + (negated ? 2 : 1);
    int close = pattern.startsWith("[", at) ? pattern.indexOf(']', first + 1) : -1;
    if (close >= 0) {
      return holds(pattern.substring(first, close), c) != negated ? close + 1 : -1;
    } else if (pattern.charAt(at) == '?') {
      return at + 1;
    }
    int literal = pattern.charAt(at) == '\\' && at + 1 < pattern.length() ? at + 1 : at;
    return pattern.codePointAt(literal) == c ? literal + Character.charCount(c) : -1;
  }

  private static boolean holds(String set, int c) {
    int[] members = set.codePoints().toArray();
    for (int i = 0; i < members.length; i++) {
      int least = members[i];
      i += i + 2 < members.length && members[i + 1] == '-' ? 2 : 0;
      if (c >= least && c <= members[i]) {
        return true;
      }
    }
    return false;
  }
}
