package dev.clex.core.terminals;

import dev.clex.core.terminals.NameParts.Sense;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a grammar's terminal, taken apart.
 *
 * @param core in capitals, without underscores and without such marks as TK or OP
 * @param word the keyword that it would be, or empty if it is no plain word
 * @param keyword whether it has a mark that sets a keyword off from a literal, as in KW_STRING
 * @param senses the tokens of C that it may stand for
 */
record TerminalName(String name, String core, String word, boolean keyword, List<Sense> senses) {
  static final String TYPEDEF_NAME = "TYPE(?:DEF)?(?:NAME|ID|IDENT|IDENTIFIER)";
  static final String ERROR = "(?:LEX|LEXICAL|SYNTAX)?ERROR";
  static final String ILLEGAL = "(?:ILLEGAL|INVALID|UNKNOWN)(?:CHAR|CHARACTER)?";

  private static final String KEYWORD = "KEYWORD|KWD?|RESERVED";
  private static final String OPERATOR = "OPERATOR|OPER|OP";
  private static final String TOKEN = "TOKEN|TOK|TKN?|SYMBOL|SYM";

  /** These say what a name is even where the rest of it is unknown. */
  private static final Pattern CLEAR_MARK =
      Pattern.compile(
          "(?:%1$s|%2$s|KEY|RW|[TK])_(.+)|(.+)_(?:%1$s|%2$s|T|K)|(.{3,})(?:TK|KW|SYM|TOKEN)|(?:TK|KW)(.{3,})"
              .formatted(KEYWORD, TOKEN));

  /** These go only where what is left means a token. */
  private static final List<Pattern> MARKS =
      List.of(
          Pattern.compile(
              "(.+?)(?:%s|%s|%s|SIGN|MARK|TYPE|SY|T)".formatted(KEYWORD, OPERATOR, TOKEN)),
          Pattern.compile(
              "(?:%s|%s|%s|TYPE|KEY|RW|REL|T|K)(.+)".formatted(KEYWORD, OPERATOR, TOKEN)));

  /**
   * These name a token's role, and go where underscores set them off and the rest means a token.
   */
  private static final Pattern ROLE =
      Pattern.compile(
          "(?<![^_])(?:%s|BINOP|ARITH|SEP|SEPARATOR|DELIM|DELIMITER|PUNCT|PUNC|STMT|STATEMENT|LOOP|DATATYPE)(?![^_])"
              .formatted(OPERATOR));

  private static final Pattern KEYWORD_MARK =
      Pattern.compile("(?:%1$s|TYPE|KEY|RW|K).*|.*(?:%1$s|TYPE)".formatted(KEYWORD));

  /** Terminals with another job than to stand for a word. */
  private static final Pattern NO_WORD =
      Pattern.compile(
          "EOF|EOL|NEWLINE|WHITESPACE|U(?:N|NARY)?(?:MINUS|PLUS|OP|NOT|STAR|TIMES|MUL)|UNARY"
              + "|IFX|NOELSE|LOWERTHANELSE|PREC|RELOP|"
              + String.join("|", TYPEDEF_NAME, ERROR, ILLEGAL));

  private static final Map<String, Kind> KEYWORDS = keywords();

  static TerminalName of(String name) {
    return of(name, upper(name));
  }

  /** Reads it again without so many letters at its start and at its end. */
  TerminalName without(int before, int after) {
    String upper = upper(name);
    return of(name, upper(upper.substring(before, upper.length() - after)));
  }

  /** Returns a name in capitals, and without underscores at its ends. */
  static String upper(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("^_+|_+$", "");
  }

  private static TerminalName of(String name, String upper) {
    String whole = upper.replace("_", "");
    String marked = withoutClearMark(upper);
    for (String core : cores(whole, marked)) {
      if (NO_WORD.matcher(core).matches()) {
        break;
      }
      List<Sense> senses = senses(core);
      if (!senses.isEmpty()) {
        boolean keyword = KEYWORD_MARK.matcher(whole.replace(core, "-")).matches();
        // AND_OP has a better claim on '&&' than AND, and INTTK on 'int' than INT.
        int bonus = core.equalsIgnoreCase(name.replace("_", "")) ? 0 : 1;
        return new TerminalName(
            name,
            core,
            core.toLowerCase(Locale.ROOT),
            keyword,
            senses.stream()
                .filter(sense -> !keyword || !sense.kind().spellings().isEmpty())
                .map(sense -> new Sense(sense.kind(), 2 * sense.doubt() - bonus))
                .toList());
      }
    }
    String core = marked.replace("_", "");
    boolean keyword = !marked.equals(upper) && KEYWORD_MARK.matcher(upper).matches();
    boolean plain =
        marked.matches(keyword ? "[A-Z]\\w{0,63}" : "[A-Z][A-Z0-9]{0,63}")
            && (keyword || !NO_WORD.matcher(core).matches());
    return new TerminalName(
        name, core, plain ? marked.toLowerCase(Locale.ROOT) : "", keyword, List.of());
  }

  private static String withoutClearMark(String upper) {
    Matcher marked = CLEAR_MARK.matcher(upper);
    for (int group = 1; marked.matches() && group <= marked.groupCount(); group++) {
      if (marked.group(group) != null) {
        return marked.group(group);
      }
    }
    return upper;
  }

  /** Returns what is left with ever more marks taken off. */
  private static Set<String> cores(String whole, String marked) {
    Set<String> cores = new LinkedHashSet<>(List.of(whole, marked.replace("_", "")));
    cores.add(ROLE.matcher(marked).replaceAll("").replace("_", ""));
    for (int round = 0; round < 2; round++) {
      for (String core : List.copyOf(cores)) {
        for (Pattern mark : MARKS) {
          Matcher rest = mark.matcher(core);
          // One letter is not always a mark: TOP and GET hold no OP and no GE.
          if (rest.matches()
              && (core.length() - rest.group(1).length() > 1 || isLetterAMark(rest))) {
            cores.add(rest.group(1));
          }
        }
      }
    }
    return cores;
  }

  private static boolean isLetterAMark(Matcher rest) {
    String core = rest.group(1);
    return rest.start(1) > 0 ? !core.matches(".|OP|HAT|EE") : KEYWORDS.containsKey(core);
  }

  private static List<Sense> senses(String core) {
    Kind keyword = KEYWORDS.get(core);
    List<Sense> senses = new ArrayList<>(NameParts.senses(core));
    if (core.length() == 2) {
      // OP and LS may as well be short for something else.
      senses.replaceAll(
          sense ->
              sense.kind().name().matches("(?:LEFT|RIGHT)_.*")
                  ? new Sense(sense.kind(), sense.doubt() + NameParts.FAINT + 1)
                  : sense);
    }
    if (keyword != null) {
      senses.add(new Sense(keyword, NameParts.LIKELY));
    }
    return senses;
  }

  private static Map<String, Kind> keywords() {
    Map<String, Kind> keywords = new HashMap<>();
    for (Kind kind : Kind.values()) {
      if (kind.category() == Category.KEYWORD && kind != Kind.OTHER_KEYWORD) {
        keywords.put(kind.name().replace("_", ""), kind.canonical());
      }
    }
    keywords.put("DBL", Kind.DOUBLE);
    keywords.put("RET", Kind.RETURN);
    return Map.copyOf(keywords);
  }

  /** Tells whether it stands for no token, as UMINUS and ERROR do. */
  boolean hasAnotherJob() {
    return NO_WORD.matcher(core).matches();
  }

  /** Tells whether it has lost a mark. */
  boolean isMarked() {
    return !name.replace("_", "").equalsIgnoreCase(core);
  }

  /** Tells whether it may be a keyword if no token of C goes to it, as STRING may and TIMES not. */
  boolean mayBeWord() {
    return !word.isEmpty()
        && (keyword
            || senses.stream()
                .allMatch(
                    sense ->
                        sense.doubt() >= 2 * NameParts.FAINT - 1
                            || sense.kind().category() == Category.KEYWORD));
  }
}
