package dev.clex.classroom.cup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jflex.core.LexParse;
import jflex.core.LexScan;
import jflex.core.NFA;
import jflex.core.OptionUtils;
import jflex.core.RegExps;
import jflex.logging.Out;
import jflex.option.Options;
import jflex.scanner.ScannerException;

/**
 * A specification in the syntax of JFlex or JLex, as JFlex's own parser reads it.
 *
 * @param header its options and its Java code
 * @param refusedLines the lines that had to be taken out before JFlex accepted it
 */
record FlexSpecification(LexScan header, RegExps rules, NFA nfa, SortedSet<Integer> refusedLines) {
  /** Stands in for a refused pattern. It is a noncharacter, and so is in no text. */
  static final String PLACEHOLDER = "\uFDD0";

  private static final int MOST_REPAIRS = 40;
  private static final String STATES = "[ \\t]*+(?:<[\\w, ]+>[ \\t]*+)?+";

  /** To JLex a bare {@code !=} or {@code /} is a literal, and to JFlex an operator. */
  private static final Pattern BARE_OPERATOR =
      Pattern.compile("(?m)^(" + STATES + ")([!~/<>][!~/<>=&-]*+)(?=[ \\t]+\\{(?!\\w+}))");

  /** The groups of these two are what stands before the pattern, the pattern, and what follows. */
  private static final Pattern MACRO = Pattern.compile("(\\s*+\\w++\\s*+=)(.*)()");

  private static final Pattern RULE =
      Pattern.compile("(" + STATES + ")(\\S.*?)(\\s\\{(?!\\w+}).*|$)");

  /** A mark that is an operator only to JFlex, or else a part in which such a mark is a literal. */
  private static final Pattern OPERATOR =
      Pattern.compile("([!~/<>])|\\\\.|\"(?:[^\"\\\\]|\\\\.)*+\"|\\[(?:[^\\]\\\\]|\\\\.)*+]");

  /** JFlex's parser gives the place of an error only in the text that it prints. */
  private static final Pattern ERROR_LINE = Pattern.compile("(?m)^Error.*\\(line (\\d+)\\)");

  /**
   * Reads a specification. A line that JFlex refuses is read as JLex would read it, then loses its
   * pattern, and at last is taken out. JFlex keeps its options in static fields, so only one thread
   * reads at a time.
   *
   * @param file where {@code %include} looks for its files
   */
  static synchronized FlexSpecification read(String text, File file) throws UnreadableLexer {
    List<String> lines =
        new ArrayList<>(BARE_OPERATOR.matcher(text).replaceAll("$1\"$2\"").lines().toList());
    // To JFlex, the // of JLex's <YYINITIAL>//.* { } would begin a comment.
    lines.replaceAll(
        line ->
            line.matches("\\s*<[\\w, ]+>/\\S*\\s+\\{.*")
                ? withPattern(line, FlexSpecification::escapeOperators)
                : line);
    if (lines.stream().filter(line -> line.strip().startsWith("%%")).count() < 2) {
      throw new UnreadableLexer("it does not have the two lines '%%' of a JFlex specification");
    }
    SortedSet<Integer> refused = new TreeSet<>();
    for (int repairs = 0; ; repairs++) {
      ByteArrayOutputStream log = new ByteArrayOutputStream();
      LexScan header = new LexScan(new StringReader(String.join("\n", lines) + "\n"));
      header.setFile(file);
      try {
        resetJflex(log);
        NFA nfa = (NFA) new LexParse(header).parse().value;
        return new FlexSpecification(
            header, (RegExps) field(NFA.class, "regExps", nfa), nfa, refused);
      } catch (StackOverflowError | OutOfMemoryError tooLarge) {
        throw new UnreadableLexer("its patterns are too large");
      } catch (Exception failure) {
        int line = errorLine(failure, log.toString(UTF_8));
        if (line < 1 || line > lines.size() || repairs == MOST_REPAIRS) {
          String why = failure.getMessage() == null ? "" : ": " + failure.getMessage().strip();
          throw new UnreadableLexer(
              "JFlex refuses it"
                  + (refused.isEmpty() ? why : ", first in line " + refused.first()));
        }
        String old = lines.get(line - 1);
        String asJlex = withPattern(old, FlexSpecification::escapeOperators);
        boolean retry = !asJlex.equals(old);
        lines.set(
            line - 1,
            retry ? asJlex : refused.add(line) ? withPattern(old, any -> PLACEHOLDER) : "");
      }
    }
  }

  private static void resetJflex(ByteArrayOutputStream log) {
    OptionUtils.setDefaultOptions();
    Options.verbose = false;
    Options.encoding = UTF_8;
    Out.setOutputStream(log);
    Out.resetCounters();
  }

  private static int errorLine(Exception failure, String log) {
    Matcher printed = ERROR_LINE.matcher(log);
    if (printed.find()) {
      return Integer.parseInt(printed.group(1));
    }
    return failure instanceof ScannerException placed ? placed.line + 1 : 0;
  }

  private static String withPattern(String line, UnaryOperator<String> change) {
    Matcher parts = (MACRO.matcher(line).matches() ? MACRO : RULE).matcher(line);
    return parts.matches() ? parts.group(1) + change.apply(parts.group(2)) + parts.group(3) : line;
  }

  private static String escapeOperators(String pattern) {
    return OPERATOR.matcher(pattern).replaceAll(part -> part.group(1) == null ? "$0" : "\\\\$1");
  }

  /** Tells whether it has {@code %caseless} or {@code %ignorecase}. */
  boolean isCaseless() {
    return (Boolean) field(LexScan.class, "caseless", header);
  }

  /** Reads a field that JFlex has no getter for. */
  static Object field(Class<?> owner, String name, Object instance) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(instance);
    } catch (ReflectiveOperationException otherVersion) {
      throw new LinkageError("this version of JFlex has no field " + name, otherVersion);
    }
  }
}
