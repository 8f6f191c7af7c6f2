package dev.clex.core.language;

import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Syntax;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the patterns of a language file into expressions, and keeps those that have a name. */
public final class PatternCompiler {
  private static final int LONGEST = 10_000;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]*");
  private static final Pattern LINE_FEED = Pattern.compile("(?<![\\\\-])((?:\\\\\\\\){0,99})\\\\n");

  final Map<String, Regex> defined = new LinkedHashMap<>();
  private final Map<String, SourceSpan> unused = new HashMap<>();
  private final LanguageErrors log;

  PatternCompiler(LanguageErrors log) {
    this.log = log;
  }

  /** Returns the expression that matches exactly a text. */
  public static Regex literal(String text) {
    return Regex.parse(text.replaceAll("[\\\\(){}\\[\\]|*+?.^$]", "\\\\$0"), Syntax.USUAL);
  }

  /** Returns the end of the character, escape or bracket at an index. */
  static int itemEnd(String text, int start, int limit) {
    if (text.startsWith("\\x{", start) || text.startsWith("\\u{", start)) {
      return start + 3;
    } else if (text.charAt(start) != '[') {
      return start + (text.charAt(start) == '\\' ? 2 : 1);
    }
    int first = start + (text.startsWith("[^", start) ? 2 : 1);
    int at = first;
    while (at < limit && (at == first || text.charAt(at) != ']')) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  void define(SourceSpan name, SourceSpan pattern) {
    if (!NAME.matcher(name.text()).matches()) {
      throw log.stop(
          name,
          Printable.quote(name.text()) + " is no name",
          "begin it with a letter, and write it without braces");
    } else if (defined.containsKey(name.text())) {
      throw log.stop(
          name,
          Printable.quote(name.text()) + " is defined twice",
          "delete one, or join both with |");
    }
    unused.put(name.text(), name);
    try {
      defined.put(name.text(), parse(pattern));
    } finally {
      defined.putIfAbsent(name.text(), literal("x")); // So that its uses are no further mistakes.
    }
  }

  /** Reads a pattern, with each {@code {NAME}} in it replaced. */
  Regex parse(SourceSpan pattern) {
    String text = pattern.text();
    StringBuilder expanded = new StringBuilder();
    List<Integer> origins = new ArrayList<>();
    for (int at = 0; at < text.length() && expanded.length() <= LONGEST; ) {
      int end = Math.min(text.length(), itemEnd(text, at, text.length()));
      Matcher name = NAME.matcher(text).region(end, text.length());
      boolean use = text.charAt(at) == '{' && name.lookingAt() && text.startsWith("}", name.end());
      expanded.append(
          use
              ? "(" + definition(name.group(), pattern.start() + end) + ")"
              : forAnyLineEnd(text.substring(at, end)));
      for (int i = at; origins.size() < expanded.length(); i++) {
        origins.add(use ? at : Math.min(i, end - 1));
      }
      at = use ? name.end() + 1 : end;
    }
    try {
      return Regex.parse(expanded.toString(), Syntax.USUAL);
    } catch (RegexException wrong) {
      int index = wrong.index().orElse(0);
      int at = pattern.start() + (index < origins.size() ? origins.get(index) : text.length());
      String message = Printable.of(String.valueOf(wrong.getMessage()));
      throw log.stop(
          new SourceSpan("", at),
          message,
          wrong.isLimit()
              ? "make it smaller; * and + repeat with no limit"
              : "a backslash makes a mark stand for itself, and a blank outside [ ] ends the pattern");
    }
  }

  /** Makes {@code .} and {@code [^\n]} stop at a CR too, so that line ends change no token. */
  private static String forAnyLineEnd(String item) {
    if (item.equals(".")) {
      return "[^\\r\\n]";
    }
    return item.startsWith("[^") && !item.contains("\\r")
        ? LINE_FEED.matcher(item).replaceFirst("$1\\\\r\\\\n")
        : item;
  }

  /** Warns of each name that no pattern has used. */
  void warnOfUnused() {
    for (SourceSpan name : unused.values()) {
      log.warning(
          name,
          Printable.quote(name.text()) + " is never used",
          "in a pattern, write it in braces: {" + Printable.brief(name.text()) + "}");
    }
  }

  private String definition(String name, int start) {
    unused.remove(name);
    Regex definition = defined.get(name);
    if (definition == null) {
      throw log.stop(
          new SourceSpan(name, start),
          Printable.quote(name)
              + " is not defined"
              + Printable.of(SpellingSuggester.hint(name, defined.keySet())),
          "above this line, write: define " + Printable.brief(name) + " PATTERN");
    }
    return definition.toString();
  }
}
