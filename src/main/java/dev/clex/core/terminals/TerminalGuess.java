package dev.clex.core.terminals;

import dev.clex.core.terminals.NameParts.Sense;
import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles what each terminal of a grammar means, in the light of the others. */
final class TerminalGuess {
  private record Claim(TerminalName terminal, Kind kind, int doubt) {}

  /**
   * A terminal such as ADDOP, which stands for several operators and takes those that have no
   * other.
   *
   * @param unless a token that shows by a terminal of its own that the name means just one
   */
  private record OperatorGroup(Pattern name, String members, Kind unless) {
    OperatorGroup(String stems, String members, Kind unless) {
      this(
          Pattern.compile("(?i)(?:%1$s)OP(?:ERATOR)?|OP(?:ERATOR)?(?:%1$s)".formatted(stems)),
          members,
          unless);
    }

    boolean isNamedBy(TerminalName terminal) {
      return name.matcher(terminal.name().replace("_", "")).matches();
    }
  }

  private static final OperatorGroup EQUALITY =
      new OperatorGroup("EQU?|EQUALITY", "== !=", Kind.NOT_EQUAL);
  private static final OperatorGroup RELATIONS =
      new OperatorGroup(
          "REL|RELATIONAL|CMP|COMP|COMPARE|COMPARISON", "< <= > >= == !=", Kind.LESS_OR_EQUAL);
  private static final List<OperatorGroup> GROUPS =
      List.of(
          EQUALITY,
          RELATIONS,
          new OperatorGroup("ADD|SUM|ADDITIVE", "+ -", Kind.SUB),
          new OperatorGroup("MULT?|MULTIPLICATIVE", "* / %", Kind.DIV),
          new OperatorGroup("SHIFT", "<< >>", Kind.SHL),
          new OperatorGroup("LOG|LOGIC|LOGICAL", "&& ||", Kind.AND));

  /** Round, square and brace, each open and closed. Without its opener, RC is a right curly. */
  private static final Map<String, Kind> INITIALS =
      Map.of(
          "RO",
          Kind.LEFT_PARENTHESIS,
          "RC",
          Kind.RIGHT_PARENTHESIS,
          "SO",
          Kind.LEFT_BRACKET,
          "SC",
          Kind.RIGHT_BRACKET,
          "BO",
          Kind.LEFT_BRACE,
          "BC",
          Kind.RIGHT_BRACE);

  /** The words of C's library and compilers that grammars make terminals of. */
  private static final Map<String, String> KNOWN_WORDS =
      Map.of("NULL", "NULL", "NULLLITERAL", "NULL", "NULLLIT", "NULL", "FUNCNAME", "__func__");

  private static final String TYPE_WORDS = "INTEGER|REAL|STRING|STR|CHARACTER";
  private static final Set<Kind> TYPES = Set.of(Kind.INT, Kind.FLOAT, Kind.DOUBLE, Kind.CHAR);

  private final List<TerminalName> all;
  private final Map<Kind, String> kinds = new EnumMap<>(Kind.class);
  private final Map<String, String> words = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  /**
   * Makes the guesses. Of two equal claims, that of the earlier terminal wins.
   *
   * @param spoken the terminals whose meaning is known
   * @param ofClasses those that a class of tokens feeds, and that can take only another class
   * @param open which kinds may be given out
   */
  TerminalGuess(
      List<TerminalName> terminals,
      Set<String> spoken,
      Set<String> ofClasses,
      Predicate<Kind> open) {
    used.addAll(ofClasses);
    all = terminals;
    List<TerminalName> free = all.stream().filter(one -> !spoken.contains(one.name())).toList();
    List<Claim> claims = new ArrayList<>();
    free.stream()
        .filter(one -> GROUPS.stream().noneMatch(group -> isGroup(one, group)))
        .forEach(one -> addClaims(one, claims));
    claims.sort(Comparator.comparingInt(Claim::doubt));
    Set<String> single = new HashSet<>();
    for (Claim claim : claims) {
      String name = claim.terminal().name();
      boolean taken = (isShared(claim.kind()) ? single : used).contains(name);
      if (open.test(claim.kind()) && !kinds.containsKey(claim.kind()) && !taken) {
        kinds.put(claim.kind(), name);
        used.add(name);
        if (!isShared(claim.kind())) {
          single.add(name);
        }
      }
    }
    addGroups(free.stream().filter(one -> !ofClasses.contains(one.name())).toList(), open);
    for (TerminalName terminal : free) {
      if (KNOWN_WORDS.containsKey(terminal.core()) && !used.contains(terminal.name())) {
        words.put(KNOWN_WORDS.get(terminal.core()), terminal.name());
      }
      if (!used.contains(terminal.name()) && terminal.mayBeWord()) {
        words.putIfAbsent(terminal.word(), terminal.name());
        if (terminal.core().equals("INTEGER") && open.test(Kind.INT)) {
          kinds.putIfAbsent(Kind.INT, terminal.name());
        }
      }
    }
  }

  /** Returns the terminal of each kind, of which a keyword's is the canonical one. */
  Map<Kind, String> kinds() {
    return kinds;
  }

  /** Returns the terminal of each keyword that is not C's. */
  Map<String, String> words() {
    return words;
  }

  /** A terminal for one of these may take others too. */
  static boolean isShared(Kind kind) {
    return kind.spellings().isEmpty() || kind == Kind.TRUE || kind == Kind.FALSE;
  }

  private void addClaims(TerminalName terminal, List<Claim> claims) {
    Kind bracket = INITIALS.get(terminal.core());
    if (bracket != null && has("RO") && has("RC")) {
      claims.add(new Claim(terminal, bracket, NameParts.SURE));
      return;
    }
    for (Sense sense : terminal.senses()) {
      if (fits(terminal, sense.kind())) {
        claims.add(new Claim(terminal, sense.kind(), doubt(terminal, sense)));
      }
    }
    // INT beside KW_INT is a literal, and so it is where a grammar has no keywords for types.
    if (!terminal.keyword()) {
      int doubt = hasTypeKeywords() ? 2 * NameParts.LAST + 4 : -2;
      List<Kind> literals =
          switch (terminal.core()) {
            case "INT" -> NameParts.INTEGERS;
            case "FLOAT", "DOUBLE" -> List.of(Kind.FLOATING);
            case "CHAR" -> List.of(Kind.CHARACTER);
            default -> List.of();
          };
      literals.forEach(kind -> claims.add(new Claim(terminal, kind, doubt)));
    }
    if (meansAFraction(terminal)) {
      claims.add(new Claim(terminal, Kind.FLOATING, 2 * NameParts.FAINT));
    }
  }

  private boolean fits(TerminalName terminal, Kind kind) {
    String core = terminal.core();
    if (kind.category() == Category.KEYWORD) {
      // LABEL, REAL and COMPLEX are plain words, unless the grammar is for all of C.
      boolean underscored = spellings(kind).allMatch(spelling -> spelling.startsWith("_"));
      return TYPES.contains(kind)
          ? terminal.keyword() || hasTypeKeywords()
          : !underscored || (has("VOLATILE") && (kind != Kind.REAL || has("IMAG")));
    } else if (isShared(kind) && core.matches(TYPE_WORDS) && isMarkedAsKeyword(terminal)) {
      return false;
    } else if (kind == Kind.FLOATING && core.equals("REAL")) {
      return !has("IMAG") && (has("FLOAT|DOUBLE") || !has("NUM|NUMBER") || !has("INTEGER"));
    } else if (kind == Kind.FLOATING && terminal.senses().size() > NameParts.INTEGERS.size()) {
      // A NUM in a language of ints would hand its actions a Double.
      boolean intsAlone = has("INT") != has("INTEGER") && !has("FLOAT|DOUBLE|DBL|REAL");
      return core.equals("CONSTANT") || !intsAlone || !has("IF|WHILE|RETURN|VOID");
    } else if (NameParts.INTEGERS.contains(kind) && core.equals("INTEGER")) {
      // Beside INT it is a literal, unless that would leave nothing for NUM.
      boolean numIsSpare = count(Kind.FLOATING) > 1 && has("NUM|NUMBER");
      return (has("INT") && !numIsSpare) || !has("NUM|NUMBER|CONSTANT") || !has("IF|WHILE|RETURN");
    }
    return !meansAFraction(terminal);
  }

  private int doubt(TerminalName terminal, Sense sense) {
    Kind kind = sense.kind();
    boolean doubtful = terminal.senses().size() > 1 && !isShared(kind);
    if (doubtful && kind == Kind.EQUAL) {
      // Of EQ and EQUALS, the one that NEQ or NOT_EQUALS is made of compares.
      return sense.doubt() - (has("(?:NOT|N)" + terminal.core()) ? 1 : 0);
    } else if (doubtful && kind == Kind.ASSIGN && !means(Kind.NOT_EQUAL) && count(kind) == 1) {
      return 0;
    } else if (doubtful && (kind == Kind.LEFT_PARENTHESIS || kind == Kind.RIGHT_PARENTHESIS)) {
      // Expressions need parentheses more than square brackets, and less than blocks need braces.
      int betweenTheTwo = sense.doubt() - 2 * (NameParts.LAST + 1) + 2 * NameParts.LIKELY + 1;
      return lacksParentheses() && sense.doubt() > 2 * NameParts.LAST
          ? betweenTheTwo
          : sense.doubt();
    } else if (doubtful && (kind == Kind.LEFT_BRACE || kind == Kind.RIGHT_BRACE)) {
      // Statements need braces more than brackets.
      boolean needed = count(kind) == 1 && has("IF|WHILE|RETURN") && !has("BEGIN|END|THEN");
      return needed ? 0 : sense.doubt();
    }
    return sense.doubt();
  }

  private boolean lacksParentheses() {
    return (means(Kind.ADD) || has("IF|WHILE|RETURN"))
        && all.stream()
            .noneMatch(one -> means(one, Kind.LEFT_PARENTHESIS) && !means(one, Kind.LEFT_BRACE));
  }

  private void addGroups(List<TerminalName> free, Predicate<Kind> open) {
    for (OperatorGroup group : GROUPS) {
      free.stream()
          .filter(one -> isGroup(one, group))
          .forEach(one -> give(one, group.members(), open));
    }
    for (TerminalName terminal : free) {
      if (terminal.core().equals("TYPE") && !hasTypeKeywords()) {
        give(terminal, "int float double char void", open);
      } else if (terminal.core().equals("ASSIGN") && !used.contains(terminal.name())) {
        give(terminal, "+= -= *= /= %= &= ^= |= <<= >>=", open);
      }
    }
  }

  private boolean isGroup(TerminalName terminal, OperatorGroup group) {
    return group.isNamedBy(terminal)
        && !means(group.unless())
        && (!group.equals(EQUALITY) || all.stream().anyMatch(other -> isGroup(other, RELATIONS)));
  }

  private void give(TerminalName terminal, String members, Predicate<Kind> open) {
    for (String spelling : members.split(" ", -1)) {
      Kind kind = DialectSpellings.kindOf(spelling);
      if (kind != null && open.test(kind) && kinds.putIfAbsent(kind, terminal.name()) == null) {
        used.add(terminal.name());
      }
    }
  }

  /** Beside a bare ID, the mark of STRINGTK or T_REAL sets off a keyword. */
  private boolean isMarkedAsKeyword(TerminalName terminal) {
    return terminal.isMarked()
        && all.stream().anyMatch(other -> means(other, Kind.IDENTIFIER) && !other.isMarked());
  }

  /** Tells whether INT, FLOAT and CHAR are keywords; a calculator has them for its numbers. */
  private boolean hasTypeKeywords() {
    boolean integerAlone = has("INTEGER") && count(Kind.DECIMAL) == 1 && !has("INT");
    if (integerAlone && !means(Kind.FLOATING) && !has("IF|WHILE|RETURN|VOID")) {
      return !has("FLOAT|DOUBLE");
    }
    return means(Kind.DECIMAL)
        || !has("INT")
        || (!has("TYPE") && (has("IF|WHILE|RETURN|VOID") || !means(Kind.ADD)));
  }

  /** DECIMAL beside INTEGER has a point, and beside HEX a base. */
  private boolean meansAFraction(TerminalName decimal) {
    return decimal.core().matches("(?!.*INT).*DECIMAL.*")
        && means(decimal, Kind.DECIMAL)
        && !has("HEX.*|OCT.*")
        && all.stream().anyMatch(other -> !other.equals(decimal) && means(other, Kind.HEX));
  }

  private boolean has(String cores) {
    Pattern wanted = Pattern.compile(cores);
    return all.stream().anyMatch(terminal -> wanted.matcher(terminal.core()).matches());
  }

  private boolean means(Kind kind) {
    return count(kind) > 0;
  }

  private long count(Kind kind) {
    return all.stream().filter(terminal -> means(terminal, kind)).count();
  }

  private static boolean means(TerminalName terminal, Kind kind) {
    return terminal.senses().stream().anyMatch(sense -> sense.kind() == kind);
  }

  /** Returns a keyword's spellings in all dialects. */
  static Stream<String> spellings(Kind keyword) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.canonical() == keyword)
        .flatMap(kind -> kind.spellings().stream());
  }
}
