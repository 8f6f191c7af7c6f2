package dev.clex.classroom.marking.tokens;

import dev.clex.core.text.HeaderWords;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that listings use, in English and Chinese: all the word lists of marking. */
public final class Vocabulary {
  /** The keywords that may share a label with their literals, as {@code int} and 5 share INT. */
  public static final Set<String> TYPES =
      words("char int long float double string bool integer real");

  /** The names that courses make keywords. */
  public static final Set<String> COURSE_KEYWORDS =
      words(
          "main printf scanf getint getchar putchar puts gets include define cin cout endl read write print println"
              + " input output string String bool boolean byte true false NULL null then begin end elif until repeat function"
              + " procedure program var let class new this public private using namespace and or not");

  /** The words of other languages that stand before a name or a literal, where C has none. */
  public static final Set<String> FOREIGN_KEYWORDS =
      words(
          "begin then var let val procedure program function func fn def elif until repeat to downto in of"
              + " import package class extends public private new namespace using call read write print end");

  /** The operators of other languages that C cuts in two. */
  public static final Set<String> FOREIGN_OPERATORS = words(":= <> => .. === !==");

  /** What opens a comment in other languages. The star is that of {@code (*}. */
  public static final Set<String> FOREIGN_COMMENT_MARKS = words("# ## ! -- % *");

  /** The words that make a line with {@code #} C's, and no comment. */
  public static final Set<String> DIRECTIVES =
      words(
          String.join(" ", HeaderWords.DIRECTIVES)
              + " define undef if ifdef ifndef elif elifdef elifndef else endif line error warning pragma ident");

  /** The operators that courses spell as words. */
  public static final Set<String> WORD_OPERATORS = words("and or not xor mod div");

  /** What people write where a record has no text. */
  public static final Set<String> FILLERS =
      words("- _ -- --- 0 -1 / ^ ~ null none nil n/a '' \"\"");

  private static final Map<TokenClass, Pattern> CLASS_WORDS =
      Map.of(
          TokenClass.KEYWORD, anyWord("key|keywords?|kw|kwd|reserved", "关键|保留"),
          TokenClass.NAME, anyWord("ids?|idn|iden\\w*|name|variable|func|function", "标识|变量"),
          TokenClass.NUMBER,
              anyWord("num\\w*|int|integer|intcon|intconst|digits?|real|float", "数字|整数|整型|实数|浮点"),
          TokenClass.STRING, anyWord("str|strings?|strcon", "字符串"),
          TokenClass.PUNCTUATOR,
              anyWord("op|operators?|limits?|delim\\w*|punct\\w*|sep|separators?", "界符|运算符|分隔"),
          TokenClass.COMMENT, anyWord("\\w*comments?", "注释"));
  private static final Pattern LITERAL = anyWord("lit|literals?|const\\w*|value", "常");
  private static final Pattern SPACE =
      anyWord(
          "ws|whitespace|white|space|blank|newline|new line|nl|eol|tab|indent|dedent", "空格|换行|空白");
  private static final Pattern END = anyWord("eof|eos|eoi|end|endfile|endmarker|endoffile", "结束");
  private static final Pattern NEUTRAL =
      anyWord(
          "tokens?|tok|lexemes?|words?|names?|text|values?|types?|kind|class|lines?|ln|rows?|col|cols|columns?|pos|position"
              + "|at|in|on|is|found|read|next|no",
          "单词|[第行列号]");

  private static final String FAULTY =
      "illegal|invalid|unexpected|unrecogni[sz]ed|unclosed|unterminated|unmatched|mysterious|stray|malformed|expected ?end";
  private static final String FAULTY_CHINESE = "非法|无法识别|不能识别|无效|不合法";
  private static final Pattern ERROR_LABEL =
      anyWord("\\w*errors?|err|unknown|undefined|bad|wrong|" + FAULTY, "错|未知|无法|" + FAULTY_CHINESE);
  private static final Pattern ERROR_LINE = anyWord("\\w*errors?|err", "错");
  private static final Pattern FAULT_LINE =
      anyWord(
          "(?:unknown|undefined|bad|wrong) (?:char|tok|sym|lex|input|num)\\w*|" + FAULTY,
          "未知|" + FAULTY_CHINESE);
  private static final Pattern NO_ERROR =
      Pattern.compile(
          "(?i)\\b(?:no|0|zero|without) (?:\\w+ )?(?:err|illegal|invalid)|errors?\\W+none|(?:无|没有|未发现|未)(?:词法|出)?错"
              + "|errors\\b\\D{0,80}\\b0\\W*+$|syntax|semantic|pars(?:e|er|ing)\\b|语法|语义");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)total|number of|count|errors\\b|个错误|错误[个总]?数|^\\W*err\\w*\\W+\\d+\\W*$");
  private static final Pattern LINE_NUMBER =
      Pattern.compile(
          "(?i)(?:(?<![a-z])(?:line|ln|row)(?: ?(?:no|number))?|行号?)[\\s:：#.=(\\[]*+(\\d{1,9}+)|(\\d{1,9}+) ?行|(?<![\\d:])(\\d{1,9}+):\\d");
  private static final Pattern FILE_NAME =
      Pattern.compile("(?<![\\w/\\\\-])[\\w/\\\\-]++\\.[a-z]{1,4}\\b");
  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|[_\\d]++");

  private Vocabulary() {}

  private static Set<String> words(String all) {
    return Set.of(all.split(" ", -1));
  }

  private static Pattern anyWord(String english, String chinese) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + english + ")(?![a-z])|" + chinese);
  }

  /** Finds a word in a label such as {@code T_IntConstant}, which has "t", "int" and "constant". */
  private static boolean has(Pattern words, String label) {
    return words.matcher(WORD_BREAK.matcher(label).replaceAll(" ")).find();
  }

  /** Returns the classes that a label names: KEYWORD and NUMBER for {@code KW_INT}. */
  public static Set<TokenClass> classesNamedBy(String label) {
    Set<TokenClass> named = EnumSet.noneOf(TokenClass.class);
    CLASS_WORDS.forEach((each, words) -> named.addAll(has(words, label) ? Set.of(each) : Set.of()));
    return named;
  }

  /** Tells whether a label such as {@code CONSTANT} suits any literal. */
  public static boolean namesLiterals(String label) {
    return has(LITERAL, label);
  }

  public static boolean namesSpace(String label) {
    return has(SPACE, label);
  }

  /** Tells whether a label or a text marks the end of the file. */
  public static boolean namesEnd(String word) {
    return word.equals("#") || word.equals("$") || has(END, word);
  }

  public static boolean namesError(String label) {
    return has(ERROR_LABEL, label);
  }

  /** Tells whether words such as "Token at line" name no class of token. */
  public static boolean isNeutral(String words) {
    return NEUTRAL
        .matcher(WORD_BREAK.matcher(words).replaceAll(" "))
        .replaceAll("")
        .codePoints()
        .noneMatch(Character::isLetter);
  }

  /** Tells whether a line speaks of a lexical error, and not of there being none. */
  public static boolean mentionsError(String line) {
    return (has(ERROR_LINE, FILE_NAME.matcher(line).replaceAll("")) || namesFault(line))
        && !deniesError(line);
  }

  /** Tells whether a line says that there is no error, or speaks of a parser's. */
  public static boolean deniesError(String line) {
    return NO_ERROR.matcher(line).find();
  }

  /** Tells whether a line with a figure gives a total, as "2 errors" does. */
  public static boolean namesTotal(String line) {
    return TOTAL.matcher(line).find();
  }

  /** Returns the 3 of "at line 3" or "3:14", or -1. */
  public static int lineNamedIn(String words) {
    Matcher found = LINE_NUMBER.matcher(words);
    return found.find()
        ? Integer.parseInt(found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3))
        : -1;
  }

  /** Tells whether a line says what is wrong, as "illegal character" does and "Errors" does not. */
  public static boolean namesFault(String line) {
    return has(FAULT_LINE, line);
  }
}
