package dev.clex.core.terminals;

import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the name of a grammar's terminal may mean, taken by itself. The patterns are of its parts,
 * in capitals and without underscores.
 */
final class NameParts {
  /** A token that a name may stand for. Of two names for a token, the lower doubt wins. */
  record Sense(Kind kind, int doubt) {}

  static final int SURE = 0;
  static final int LIKELY = 1;
  static final int USUAL = 2;
  static final int POSSIBLE = 3;

  /** From here on a name may as well be a keyword. */
  static final int FAINT = 4;

  /** What a name means where another has taken its usual meaning. */
  static final int LAST = 6;

  static final List<Kind> INTEGERS = List.of(Kind.DECIMAL, Kind.OCTAL, Kind.HEX, Kind.BINARY);

  private static final String LEFT = "L|LFT|LEFT|O|OPEN|OPENING|BEGIN|START";
  private static final String RIGHT = "R|RGT|RIGHT|C|CLOSE|CLOSED|CLOSING|END";
  private static final String BRACKET = "BRACKETS?|BRACK|BRAC?KET|BRAK|BR?KT?|BRCKT?|BRA?|B";
  private static final String BRACE = "BRACES?|BRAC|BRC";
  private static final String PAREN = "PAR[AE]NTH?ES[EI]S?|PAR[AE]N(?:S|TH?)?|PAR[AE]?|PRN|P";

  private static final String EQ = "(?:EQ|EQL|EQU|EQUALS?|EGAL)(?:TO)?";
  private static final String ASSIGN = "ASSIGNMENT|ASS?IGN?|ASS?GN|ASS?N|ASG|ASS";
  private static final String TEST = "IS|CHECK|TEST|CMP|COMP|COMPARE|LOGICAL|REL";
  private static final String BANG = "BANG|EXCL(?:AM|AIM|AMATION)?(?:POINT|MARK)?";
  private static final String NOT = "NOT|NO|NT|N|UN|IN|" + BANG;
  private static final String LESS =
      "(?:LESS(?:ER)?|SMALLER|LOWER)(?:TH[AE]N)?|LTH?|LSS|LES|INF|MINOR";
  private static final String GREATER =
      "(?:GREAT(?:ER)?|BIGGER|LARGER|MORE)(?:TH[AE]N)?|GT[RH]?|GR[ET]?|SUP|MAJOR";
  private static final String PLUS = "PLU?S|ADD(?:ITION)?";
  private static final String MINUS = "MINUS?|MNS|SUB(?:S?TRACT(?:ION)?)?|DASH|HYPHEN";
  private static final String STAR =
      "STAR|ASTERI(?:SK|X)|TIMES|MLT|MUL(?:TI?|TIPLY|TIPLIED|TIPLICATION)?(?:BY)?";
  private static final String SLASH =
      "(?:F|FORWARD)?SLASH|DIV(?:IDED?|ISION)?(?:BY)?|QUO(?:TIENT)?";
  private static final String PERCENT = "PERCENT(?:AGE)?|MOD(?:ULO|ULUS)?|REM(?:AINDER)?";
  private static final String BITWISE = "BITWISE|BIT|BW|BIN|BINARY|B|SINGLE|ARITH(?:METIC)?";
  private static final String LOGICAL = "LOGICAL|LOGIC|LOG|L|BOOLEAN|BOOL|COND|CONDITIONAL";
  private static final String AMPERSAND = "AMP(?:ER|ERSAND)?|" + beside(BITWISE, "AND");
  private static final String PIPE =
      "PIPE|(?:V|VERT|VERTICAL)?BAR|(?:INCLUSIVE|I)OR|" + beside(BITWISE, "OR");
  private static final String CARET =
      "CARR?[EO]T|HAT|UPARROW|CIRCUMFLEX|E?XOR|EXCL(?:USIVE)?OR|" + beside(BITWISE, "E?XOR");
  private static final String SHL = shift("L|LEFT", LESS);
  private static final String SHR = shift("R|RIGHT", GREATER);

  private static final String LITERAL = "LITERAL|LIT|CONSTANTE?|CONST|CONS?|CST|CTE|VALUE|VAL";
  private static final String NUMBER = "NUMBER|NUMERAL|NUMERIC|NUM";
  private static final String NUMERAL = LITERAL + "|" + NUMBER;

  private static final String NUMERALS = "(?:" + NUMERAL + "){1,2}";

  private record NamePattern(Pattern name, int doubt, List<Kind> kinds) {}

  private static final List<NamePattern> PARTS = parts();

  private NameParts() {}

  /** Returns the meanings of a name that has lost its underscores and such endings as TK. */
  static List<Sense> senses(String core) {
    List<Sense> senses = new ArrayList<>();
    for (NamePattern part : PARTS) {
      if (part.name().matcher(core).matches()) {
        part.kinds().forEach(kind -> senses.add(new Sense(kind, part.doubt())));
      }
    }
    return senses;
  }

  private static List<NamePattern> parts() {
    List<NamePattern> parts = new ArrayList<>();
    parts.addAll(brackets(LEFT, Kind.LEFT_PARENTHESIS, Kind.LEFT_BRACKET, Kind.LEFT_BRACE));
    parts.addAll(brackets(RIGHT, Kind.RIGHT_PARENTHESIS, Kind.RIGHT_BRACKET, Kind.RIGHT_BRACE));
    parts.addAll(punctuation());
    parts.addAll(comparisons());
    parts.addAll(arithmetic());
    parts.addAll(literals());
    return List.copyOf(parts);
  }

  private static List<NamePattern> brackets(String side, Kind round, Kind square, Kind curly) {
    String any = BRACKET + "|" + BRACE + "|" + PAREN;
    return List.of(
        part(SURE, sided(side, "ROUND(?:ED)?|RND|SMALL", any), round),
        part(SURE, "(?:" + side + ")RBR?", round),
        part(SURE, sided(side, "SQUARED?|SQR?|SQU|MID(?:DLE)?|BOX|ARRAY", any), square),
        part(SURE, sided(side, "CURLY?|CRL|BIG|BLOCK|FLOWER", any), curly),
        part(SURE, beside(side, "S(?:" + any + ")") + "|" + side.charAt(0) + "S", square),
        part(
            SURE,
            beside(side, "C(?:UR)?(?:" + any + ")") + "|" + side.charAt(0) + "C(?:UR)?",
            curly),
        part(SURE, beside(side, PAREN), round),
        part(LIKELY, beside(side, BRACE), curly),
        part(LAST, beside(side, BRACE), square),
        part(LAST + 1, beside(side, BRACE), round),
        part(USUAL, beside(side, BRACKET), square),
        part(LAST, beside(side, BRACKET), curly),
        part(LAST + 1, beside(side, BRACKET), round));
  }

  private static List<NamePattern> punctuation() {
    return List.of(
        part(SURE, "COMM?A", Kind.COMMA),
        part(FAINT, "COMM?|CMA?", Kind.COMMA),
        part(FAINT, "COL", Kind.COLON),
        part(SURE, "SEMI(?:COLON|COLUMN|COL|CN|C)?|SCOLON|SMCLN", Kind.SEMICOLON),
        part(FAINT, "SC|SEM|SMC?", Kind.SEMICOLON),
        part(LAST, "S|SEP", Kind.SEMICOLON),
        part(SURE, "COLON", Kind.COLON),
        part(SURE, twice("COLON"), Kind.DOUBLE_COLON),
        part(SURE, "DOT|PERIOD|FULLSTOP", Kind.DOT),
        part(USUAL, "POINT", Kind.DOT),
        part(SURE, "ELL?IPS[EI]S|DOTDOTDOT|(?:THREE|TRIPLE)?DOTS", Kind.ELLIPSIS),
        part(SURE, "(?:R|RIGHT)?ARROW|(?:" + MINUS + ")(?:" + GREATER + ")", Kind.ARROW),
        part(FAINT, "PTR|POINTER|POINTS(?:TO|AT)", Kind.ARROW),
        part(SURE, "(?:QUESTION|QUEST|QUES)(?:MARK)?|QMARK", Kind.QUESTION),
        part(FAINT, "COND|CONDITIONAL|TERNARY|HOOK|QUERY|INTERROGATION", Kind.QUESTION),
        part(SURE, "HASH|SHARP|POUND", Kind.HASH),
        part(SURE, "CONNECT|" + twice("HASH|SHARP"), Kind.CONNECT));
  }

  private static List<NamePattern> comparisons() {
    String orEqual = "(?:OR)?(?:" + EQ + "|E)";
    return List.of(
        part(SURE, ASSIGN + "|(?:SINGLE|SET|ASSIGN)" + EQ, Kind.ASSIGN),
        part(FAINT, "GETS|BECOMES|ATT?R(?:IB|IBUTION)?", Kind.ASSIGN),
        part(SURE, twice(EQ) + "|" + beside(TEST, EQ) + "|EQ(?:UALI|L)TY|EQUIV|EE", Kind.EQUAL),
        part(LIKELY, "COMPARE|COMPARISON", Kind.EQUAL),
        part(USUAL, EQ, Kind.EQUAL),
        part(LAST, EQ, Kind.ASSIGN),
        part(
            SURE,
            "(?:" + TEST + ")?(?:" + NOT + ")(?:" + EQ + "|EQUIV|EQUALITY)|NE|DIFF(?:ERENT)?",
            Kind.NOT_EQUAL),
        part(SURE, tested(LESS), Kind.LESS),
        part(SURE, tested(GREATER), Kind.GREATER),
        part(LIKELY, beside(LEFT, "ANGLE"), Kind.LESS),
        part(LIKELY, beside(RIGHT, "ANGLE"), Kind.GREATER),
        part(
            SURE,
            tested(LESS + "|L") + orEqual + "|" + EQ + "(?:" + LESS + ")",
            Kind.LESS_OR_EQUAL),
        part(
            SURE,
            tested(GREATER + "|G|GR") + orEqual + "|" + EQ + "(?:" + GREATER + ")",
            Kind.GREATER_OR_EQUAL),
        part(SURE, twice("AND|AMP(?:ERSAND)?") + "|" + beside(LOGICAL, "AND"), Kind.AND),
        part(SURE, twice("OR|PIPE|BAR") + "|" + beside(LOGICAL, "OR"), Kind.OR),
        part(SURE, BANG + "|" + beside(LOGICAL, "NOT|NEG|NEGATION"), Kind.NOT),
        part(USUAL, "AND", Kind.AND),
        part(USUAL, "OR", Kind.OR),
        part(USUAL, "NOT", Kind.NOT),
        part(POSSIBLE, "NEG|NEGATION", Kind.NOT),
        part(LAST, "AND", Kind.BITWISE_AND),
        part(LAST, "OR", Kind.BITWISE_OR),
        part(LAST, "NOT", Kind.BITWISE_NOT));
  }

  private static List<NamePattern> arithmetic() {
    return List.of(
        part(SURE, PLUS, Kind.ADD),
        part(SURE, MINUS, Kind.SUB),
        part(SURE, STAR, Kind.STAR),
        part(SURE, SLASH, Kind.DIV),
        part(SURE, PERCENT, Kind.MOD),
        part(FAINT, "SUM", Kind.ADD),
        part(FAINT, "TIME|PROD(?:UCT)?", Kind.STAR),
        part(FAINT, "OVER", Kind.DIV),
        part(FAINT, "MODULE", Kind.MOD),
        part(SURE, AMPERSAND, Kind.BITWISE_AND),
        part(POSSIBLE, "AD?DR(?:ESS)?(?:OF)?", Kind.BITWISE_AND),
        part(SURE, PIPE, Kind.BITWISE_OR),
        part(SURE, CARET, Kind.BITWISE_XOR),
        part(FAINT, "POW|POWER", Kind.BITWISE_XOR),
        part(FAINT, "COMP", Kind.BITWISE_NOT),
        part(
            SURE,
            "TILDE?|COMPL|COMPLEMENT|" + beside(BITWISE, "NOT|NEG|NEGATION|COMP|COMPL|COMPLEMENT"),
            Kind.BITWISE_NOT),
        part(SURE, SHL + "|LEFTOP", Kind.SHL),
        part(SURE, SHR + "|RIGHTOP", Kind.SHR),
        part(
            SURE,
            twice(PLUS) + "|PPLUS|(?:SELF|AUTO|POST)?INC(?:RE?M?|REMENT|REASE)?",
            Kind.SELF_INCREASE),
        part(
            SURE,
            twice(MINUS) + "|MMINUS|(?:SELF|AUTO|POST)?DEC(?:RE?M?|REMENT|REASE)?",
            Kind.SELF_DECREASE),
        assigning(PLUS, Kind.ADD_ASSIGN),
        assigning(MINUS + "|MIN", Kind.SUB_ASSIGN),
        assigning(STAR, Kind.MUL_ASSIGN),
        assigning(SLASH, Kind.DIV_ASSIGN),
        assigning(PERCENT, Kind.MOD_ASSIGN),
        assigning(AMPERSAND + "|AND", Kind.BITWISE_AND_ASSIGN),
        assigning(PIPE + "|OR", Kind.BITWISE_OR_ASSIGN),
        assigning(CARET, Kind.BITWISE_XOR_ASSIGN),
        assigning(SHL + "|LEFT|LS", Kind.SHL_ASSIGN),
        assigning(SHR + "|RIGHT|RS", Kind.SHR_ASSIGN));
  }

  private static List<NamePattern> literals() {
    Kind[] integers = INTEGERS.toArray(Kind[]::new);
    return List.of(
        part(SURE, "ID|IDEN(?:T|FR|TIFI.+)?|IDNT?|IDN", Kind.IDENTIFIER),
        part(FAINT, "NAME|VARNAME|VARID", Kind.IDENTIFIER),
        part(LAST, "VAR|VARIABLE|WORD", Kind.IDENTIFIER),
        part(SURE, form("DEC|DECIMAL"), Kind.DECIMAL),
        part(FAINT, "DECIMAL", Kind.DECIMAL),
        part(SURE, "OCT(?:AL)?|" + form("OCT|OCTAL"), Kind.OCTAL),
        part(SURE, "HEX(?:A|ADECIMAL)?|" + form("HEX(?:A|ADECIMAL)?"), Kind.HEX),
        part(SURE, "BINARY|" + form("BIN|BINARY"), Kind.BINARY),
        part(
            LIKELY,
            literal("(?:UNSIGNED)?(?:INTEGER|INT)", NUMERALS) + "|" + beside("I", NUMERAL),
            integers),
        part(FAINT, "(?:UNSIGNED)?INTEGER", integers),
        part(FAINT + 1, NUMBER + "|DIGITS?|" + beside(NUMBER, LITERAL), integers),
        part(
            LIKELY,
            literal("DOUBLE|DBL|REAL|FLOATING(?:POINT)?", NUMERALS)
                + "|(?:FP|D)(?:"
                + NUMERAL
                + ")|(?:"
                + NUMERAL
                + ")FP",
            Kind.FLOATING),
        part(
            USUAL,
            literal("FLOAT|FLT", NUMERALS) + "|F(?:" + NUMERAL + ")|FLOATING(?:POINT)?",
            Kind.FLOATING),
        part(FAINT, "REAL", Kind.FLOATING),
        part(FAINT + 1, NUMBER + "|" + beside(NUMBER, LITERAL), Kind.FLOATING),
        part(
            LIKELY,
            literal("CHARACTER|CHAR|CHR", LITERAL) + "|" + beside("C", LITERAL),
            Kind.CHARACTER),
        part(FAINT, "CHARACTER", Kind.CHARACTER),
        part(
            LIKELY,
            literal("STRING|STR", LITERAL + "|TEXT") + "|S(?:" + LITERAL + ")|Q(?:UOTED)?STRING",
            Kind.STRING),
        part(FAINT, "STRING|STR", Kind.STRING),
        part(LAST, "TEXT|LITERAL", Kind.STRING),
        part(LAST, "CONSTANT|LITERAL", integers),
        part(LAST, "CONSTANT|LITERAL", Kind.FLOATING, Kind.CHARACTER),
        part(LAST, "ICONSTANT", Kind.CHARACTER),
        part(LAST + 1, form("DEC|DECIMAL") + "|DECIMAL", integers),
        part(LIKELY, beside("TRUE", LITERAL), Kind.TRUE),
        part(LIKELY, beside("FALSE", LITERAL), Kind.FALSE),
        part(USUAL, literal("BOOLEAN|BOOL|TRUTH", LITERAL) + "|TRUTH", Kind.TRUE, Kind.FALSE),
        part(SURE, "(?:LINE|SINGLELINE)COMMENT", Kind.LINE_COMMENT),
        part(SURE, "(?:BLOCK|MULTILINE)COMMENT", Kind.BLOCK_COMMENT),
        part(USUAL, "COMMENT", Kind.LINE_COMMENT, Kind.BLOCK_COMMENT, Kind.UNCLOSED_COMMENT),
        part(SURE, "DIRECTIVE", Kind.DIRECTIVE),
        part(SURE, "HEADER(?:NAME|FILE)?", Kind.HEADER_NAME));
  }

  /** A type with a word for a literal, or with its initial, as in INT_CONST, L_INT and INT_V. */
  private static String literal(String type, String words) {
    return beside(type, words + "|L|V");
  }

  /** The base of an integer, as in HEX_LITERAL, INT_HEX and HEX_INTEGER_CONST. */
  private static String form(String base) {
    return beside(base, "(?:INTEGER|INT|" + NUMERAL + "){1,2}");
  }

  private static String shift(String side, String angle) {
    return beside(side, "(?:BIT|BITWISE)?(?:SHIFT|SHFT|SH)")
        + "|BIT(?:"
        + side
        + ")|"
        + twice(angle);
  }

  private static NamePattern assigning(String operator, Kind kind) {
    return part(SURE, beside(operator, ASSIGN + "|" + EQ), kind);
  }

  /** A side and a shape, perhaps with a word for a bracket, as in LSQBRACKET or CURLY_OPEN. */
  private static String sided(String side, String shape, String noun) {
    String named = shape + "|" + beside(shape, noun);
    return beside(side, named) + "|(?:" + shape + ")(?:" + side + ")(?:" + noun + ")";
  }

  private static String tested(String relation) {
    return "(?:IS)?(?:" + relation + ")";
  }

  private static String beside(String one, String other) {
    return "(?:" + one + ")(?:" + other + ")|(?:" + other + ")(?:" + one + ")";
  }

  private static String twice(String word) {
    return "(?:" + word + "|DOUBLE|DBL|D)(?:" + word + ")|(?:" + word + ")2";
  }

  private static NamePattern part(int doubt, String name, Kind... kinds) {
    return new NamePattern(Pattern.compile(name), doubt, List.of(kinds));
  }
}
