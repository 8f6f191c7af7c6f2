package dev.clex.classroom.cup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the Java code in an old lexer, without its comments.
 *
 * @param masked the same text with blanks inside each literal, in which to look for names and marks
 */
record JavaCode(String text, String masked) {
  static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*+";

  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}_$])" + NAME);
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "(\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+')|//[^\\n]*+|(?s:/\\*.*?\\*/)");

  static JavaCode of(@Nullable String source) {
    String text =
        LITERAL_OR_COMMENT
            .matcher(source == null ? "" : source)
            .replaceAll(part -> part.group(1) == null ? " " : "$1");
    String masked =
        LITERAL_OR_COMMENT
            .matcher(text)
            .replaceAll(part -> '"' + " ".repeat(part.group().length() - 2) + '"');
    return new JavaCode(text, masked);
  }

  JavaCode part(int start, int end) {
    return new JavaCode(text.substring(start, end), masked.substring(start, end));
  }

  /** Returns the matches of an expression outside the literals. */
  List<MatchResult> find(String regex) {
    return Pattern.compile(regex).matcher(masked).results().toList();
  }

  boolean has(String regex) {
    return Pattern.compile(regex).matcher(masked).find();
  }

  /** Tells whether one of the names that an expression matches stands in it. */
  boolean mentions(String regex) {
    return has("(?<![\\w$])(?:" + regex + ")(?![\\w$])");
  }

  List<MatchResult> names() {
    return WORD.matcher(masked).results().toList();
  }

  /** Returns the names that follow no dot: variables, classes and the lexer's own methods. */
  Set<String> freeNames() {
    Set<String> names = new HashSet<>();
    names().stream().filter(name -> qualifier(name).isEmpty()).forEach(n -> names.add(n.group()));
    return names;
  }

  /** Returns {@code a.b} for the c of {@code a.b.c}, and nothing for that of {@code this.c}. */
  String qualifier(MatchResult name) {
    int start = name.start();
    if (start == 0 || masked.charAt(start - 1) != '.') {
      return "";
    }
    while (start > 0 && isQualifierPart(masked.charAt(start - 1))) {
      start--;
    }
    String qualifier = masked.substring(start, name.start() - 1);
    return qualifier.equals("this") ? "" : qualifier.isEmpty() ? "()" : qualifier;
  }

  private static boolean isQualifierPart(char c) {
    return c == '.' || Character.isJavaIdentifierPart(c);
  }

  /** Replaces the free names that a map has. */
  JavaCode with(Map<String, String> replacements) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (MatchResult name : names()) {
      if (replacements.containsKey(name.group()) && qualifier(name).isEmpty()) {
        result.append(text, copied, name.start()).append(replacements.get(name.group()));
        copied = name.end();
      }
    }
    return of(result + text.substring(copied));
  }

  /** Returns the index of the innermost open bracket around an index, or -1. */
  int enclosing(int index) {
    for (int at = index - 1, depth = 0; at >= 0; at--) {
      depth -= nesting(at);
      if (depth < 0) {
        return at;
      }
    }
    return -1;
  }

  /** Returns what stands between the commas inside the bracket that opens at an index. */
  List<String> arguments(int open) {
    List<String> arguments = new ArrayList<>();
    int start = open + 1;
    for (int at = start, depth = 0; at < masked.length() && depth >= 0; at++) {
      depth += nesting(at);
      if (depth < 0 || (depth == 0 && masked.charAt(at) == ',')) {
        arguments.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    arguments.remove("");
    return arguments;
  }

  /** Splits it after each semicolon and closing brace outside brackets: statements, or members. */
  List<JavaCode> statements() {
    List<JavaCode> statements = new ArrayList<>();
    Matcher goesOn = Pattern.compile("\\s*[;,]").matcher(masked);
    for (int at = 0, start = 0, depth = 0; at < masked.length(); at++) {
      depth += nesting(at);
      boolean block =
          masked.charAt(at) == '}' && !goesOn.region(at + 1, masked.length()).lookingAt();
      if (depth == 0 && (masked.charAt(at) == ';' || block)) {
        statements.add(part(start, at + 1));
        start = at + 1;
      }
    }
    return statements;
  }

  private int nesting(int index) {
    char c = masked.charAt(index);
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  /** Returns the name of the method or constructor that it declares, or nothing. */
  String methodName() {
    List<MatchResult> head = find("^[^=({]*?(" + NAME + ")\\s*\\(");
    return head.isEmpty() ? "" : head.get(0).group(1);
  }

  /** Returns what stands between the braces of a method, and nothing for a field. */
  JavaCode body() {
    int brace = methodName().isEmpty() ? -1 : masked.indexOf('{');
    return brace < 0 ? of("") : part(brace + 1, text.length() - 1);
  }

  /** Returns the names that a member of a class declares. */
  List<String> declaredNames() {
    if (!methodName().isEmpty()) {
      return List.of(methodName());
    }
    return find("(" + NAME + ")[\\s\\[\\]]*+(?=[=,;{]|extends|implements)").stream()
        .filter(name -> enclosing(name.start()) < 0)
        .map(name -> name.group(1))
        .toList();
  }

  /** Returns it on one line. */
  @Override
  public String toString() {
    return text.strip().replaceAll("\\s*\\R\\s*", " ");
  }
}
