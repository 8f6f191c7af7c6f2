package dev.clex.token;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a token is: the one table of C's spellings. Each keyword and punctuator has a kind of its
 * own. Later releases may add kinds and change their order, so store a {@link #code} or a name and
 * never an ordinal.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list of spellings cannot be changed.
public enum Kind {
  /** {@code auto} */
  AUTO(1, "auto", Since.C89),
  /** {@code break} */
  BREAK(2, "break", Since.C89),
  /** {@code case} */
  CASE(3, "case", Since.C89),
  /** {@code char} */
  CHAR(4, "char", Since.C89),
  /** {@code const} */
  CONST(5, "const", Since.C89),
  /** {@code continue} */
  CONTINUE(6, "continue", Since.C89),
  /** {@code default} */
  DEFAULT(7, "default", Since.C89),
  /** {@code do} */
  DO(8, "do", Since.C89),
  /** {@code double} */
  DOUBLE(9, "double", Since.C89),
  /** {@code else} */
  ELSE(10, "else", Since.C89),
  /** {@code enum} */
  ENUM(11, "enum", Since.C89),
  /** {@code extern} */
  EXTERN(12, "extern", Since.C89),
  /** {@code float} */
  FLOAT(13, "float", Since.C89),
  /** {@code for} */
  FOR(14, "for", Since.C89),
  /** {@code goto} */
  GOTO(15, "goto", Since.C89),
  /** {@code if} */
  IF(16, "if", Since.C89),
  /** {@code int} */
  INT(17, "int", Since.C89),
  /** {@code long} */
  LONG(18, "long", Since.C89),
  /** {@code register} */
  REGISTER(19, "register", Since.C89),
  /** {@code return} */
  RETURN(20, "return", Since.C89),
  /** {@code short} */
  SHORT(21, "short", Since.C89),
  /** {@code signed} */
  SIGNED(22, "signed", Since.C89),
  /** {@code sizeof} */
  SIZEOF(23, "sizeof", Since.C89),
  /** {@code static} */
  STATIC(24, "static", Since.C89),
  /** {@code struct} */
  STRUCT(25, "struct", Since.C89),
  /** {@code switch} */
  SWITCH(26, "switch", Since.C89),
  /** {@code typedef} */
  TYPEDEF(27, "typedef", Since.C89),
  /** {@code union} */
  UNION(28, "union", Since.C89),
  /** {@code unsigned} */
  UNSIGNED(29, "unsigned", Since.C89),
  /** {@code void} */
  VOID(30, "void", Since.C89),
  /** {@code volatile} */
  VOLATILE(31, "volatile", Since.C89),
  /** {@code while} */
  WHILE(32, "while", Since.C89),
  /** {@code inline} */
  INLINE(33, "inline", Since.C99_OR_GNU),
  /** {@code restrict} */
  RESTRICT(34, "restrict", Since.C99),
  /** {@code _Bool} */
  BOOL(35, "_Bool", Since.C99_OR_GNU),
  /** {@code _Complex} */
  COMPLEX(36, "_Complex", Since.C99_OR_GNU),
  /** {@code _Imaginary} */
  IMAGINARY(37, "_Imaginary", Since.C99_OR_GNU),
  /** {@code _Alignas} */
  ALIGNAS(38, "_Alignas", Since.C11_OR_GNU),
  /** {@code _Alignof} */
  ALIGNOF(39, "_Alignof", Since.C11_OR_GNU),
  /** {@code _Atomic} */
  ATOMIC(40, "_Atomic", Since.C11_OR_GNU),
  /** {@code _Static_assert} */
  STATIC_ASSERT(41, "_Static_assert", Since.C11_OR_GNU),
  /** {@code _Noreturn} */
  NORETURN(42, "_Noreturn", Since.C11_OR_GNU),
  /** {@code _Thread_local} */
  THREAD_LOCAL(43, "_Thread_local", Since.C11_OR_GNU),
  /** {@code _Generic} */
  GENERIC(44, "_Generic", Since.C11_OR_GNU),
  /** {@code constexpr} */
  CONSTEXPR(126, "constexpr", Since.C23),
  /** {@code false} */
  FALSE(127, "false", Since.C23),
  /** {@code nullptr} */
  NULLPTR(128, "nullptr", Since.C23),
  /** {@code true} */
  TRUE(129, "true", Since.C23),
  /** {@code typeof_unqual} */
  TYPEOF_UNQUAL(130, "typeof_unqual", Since.C23),
  /** {@code typeof} */
  TYPEOF(131, "typeof", Since.C23_OR_GNU),
  /** {@code _BitInt} */
  BIT_INT(132, "_BitInt", Since.C23_OR_GNU),
  /** {@code _Decimal32} */
  DECIMAL32(133, "_Decimal32", Since.C23_OR_GNU),
  /** {@code _Decimal64} */
  DECIMAL64(134, "_Decimal64", Since.C23_OR_GNU),
  /** {@code _Decimal128} */
  DECIMAL128(135, "_Decimal128", Since.C23_OR_GNU),
  /** {@code alignas} */
  C23_ALIGNAS(136, "alignas", Since.C23, ALIGNAS),
  /** {@code alignof} */
  C23_ALIGNOF(137, "alignof", Since.C23, ALIGNOF),
  /** {@code bool} */
  C23_BOOL(138, "bool", Since.C23, BOOL),
  /** {@code static_assert} */
  C23_STATIC_ASSERT(139, "static_assert", Since.C23, STATIC_ASSERT),
  /** {@code thread_local} */
  C23_THREAD_LOCAL(140, "thread_local", Since.C23, THREAD_LOCAL),
  /** {@code asm} */
  ASM(141, "asm", Since.GNU),
  /** {@code __attribute__} */
  ATTRIBUTE(142, "__attribute__", Since.GNU),
  /** {@code __extension__} */
  EXTENSION(143, "__extension__", Since.GNU),
  /** {@code __label__} */
  LABEL(144, "__label__", Since.GNU),
  /** {@code __real__} */
  REAL(145, "__real__", Since.GNU),
  /** {@code __imag__} */
  IMAG(146, "__imag__", Since.GNU),
  /** {@code __auto_type} */
  AUTO_TYPE(147, "__auto_type", Since.GNU),
  /** {@code __int128} */
  INT128(148, "__int128", Since.GNU),
  /** {@code _Float16} */
  FLOAT16(149, "_Float16", Since.GNU),
  /** {@code _Float32} */
  FLOAT32(150, "_Float32", Since.GNU),
  /** {@code _Float64} */
  FLOAT64(151, "_Float64", Since.GNU),
  /** {@code _Float128} */
  FLOAT128(152, "_Float128", Since.GNU),
  /** {@code _Float32x} */
  FLOAT32X(153, "_Float32x", Since.GNU),
  /** {@code _Float64x} */
  FLOAT64X(154, "_Float64x", Since.GNU),
  /** {@code _Float128x} */
  FLOAT128X(155, "_Float128x", Since.GNU),
  /** {@code __alignof__} */
  GNU_ALIGNOF(156, "__alignof__", Since.GNU, ALIGNOF),
  /** {@code __asm__} */
  GNU_ASM(157, "__asm__", Since.GNU, ASM),
  /** {@code __complex__} */
  GNU_COMPLEX(158, "__complex__", Since.GNU, COMPLEX),
  /** {@code __const__} */
  GNU_CONST(159, "__const__", Since.GNU, CONST),
  /** {@code __inline__} */
  GNU_INLINE(160, "__inline__", Since.GNU, INLINE),
  /** {@code __restrict__} */
  GNU_RESTRICT(161, "__restrict__", Since.GNU, RESTRICT),
  /** {@code __signed__} */
  GNU_SIGNED(162, "__signed__", Since.GNU, SIGNED),
  /** {@code __typeof__} */
  GNU_TYPEOF(163, "__typeof__", Since.GNU, TYPEOF),
  /** {@code __typeof_unqual__} */
  GNU_TYPEOF_UNQUAL(164, "__typeof_unqual__", Since.GNU, TYPEOF_UNQUAL),
  /** {@code __volatile__} */
  GNU_VOLATILE(165, "__volatile__", Since.GNU, VOLATILE),
  /** {@code __alignof} */
  GNU_ALIGNOF_SHORT(166, "__alignof", Since.GNU, ALIGNOF),
  /** {@code __asm} */
  GNU_ASM_SHORT(167, "__asm", Since.GNU, ASM),
  /** {@code __attribute} */
  GNU_ATTRIBUTE_SHORT(168, "__attribute", Since.GNU, ATTRIBUTE),
  /** {@code __complex} */
  GNU_COMPLEX_SHORT(169, "__complex", Since.GNU, COMPLEX),
  /** {@code __const} */
  GNU_CONST_SHORT(170, "__const", Since.GNU, CONST),
  /** {@code __imag} */
  GNU_IMAG_SHORT(171, "__imag", Since.GNU, IMAG),
  /** {@code __inline} */
  GNU_INLINE_SHORT(172, "__inline", Since.GNU, INLINE),
  /** {@code __real} */
  GNU_REAL_SHORT(173, "__real", Since.GNU, REAL),
  /** {@code __restrict} */
  GNU_RESTRICT_SHORT(174, "__restrict", Since.GNU, RESTRICT),
  /** {@code __signed} */
  GNU_SIGNED_SHORT(175, "__signed", Since.GNU, SIGNED),
  /** {@code __typeof} */
  GNU_TYPEOF_SHORT(176, "__typeof", Since.GNU, TYPEOF),
  /** {@code __typeof_unqual} */
  GNU_TYPEOF_UNQUAL_SHORT(177, "__typeof_unqual", Since.GNU, TYPEOF_UNQUAL),
  /** {@code __volatile} */
  GNU_VOLATILE_SHORT(178, "__volatile", Since.GNU, VOLATILE),
  /** {@code __thread} */
  GNU_THREAD(179, "__thread", Since.GNU, THREAD_LOCAL),

  /** {@code ,} */
  COMMA(45, Category.LIMIT, ","),
  /** {@code ;} */
  SEMICOLON(46, Category.LIMIT, ";"),
  /** {@code :} */
  COLON(47, Category.OPERATOR, ":"),
  /** The left brace or {@code <%} */
  LEFT_BRACE(48, Category.LIMIT, "{", "<%"),
  /** The right brace or {@code %>} */
  RIGHT_BRACE(49, Category.LIMIT, "}", "%>"),
  /** {@code (} */
  LEFT_PARENTHESIS(64, Category.LIMIT, "("),
  /** {@code )} */
  RIGHT_PARENTHESIS(65, Category.LIMIT, ")"),
  /** {@code +} */
  ADD(66, Category.OPERATOR, "+"),
  /** {@code -} */
  SUB(67, Category.OPERATOR, "-"),
  /** {@code *} */
  STAR(68, Category.OPERATOR, "*"),
  /** {@code /} */
  DIV(69, Category.OPERATOR, "/"),
  /** {@code .} */
  DOT(70, Category.OPERATOR, "."),
  /** {@code =} */
  ASSIGN(71, Category.OPERATOR, "="),
  /** {@code &} */
  BITWISE_AND(72, Category.OPERATOR, "&"),
  /** {@code |} */
  BITWISE_OR(73, Category.OPERATOR, "|"),
  /** {@code ^} */
  BITWISE_XOR(74, Category.OPERATOR, "^"),
  /** {@code %} */
  MOD(75, Category.OPERATOR, "%"),
  /** {@code <} */
  LESS(76, Category.OPERATOR, "<"),
  /** {@code >} */
  GREATER(77, Category.OPERATOR, ">"),
  /** {@code ~} */
  BITWISE_NOT(78, Category.OPERATOR, "~"),
  /** {@code !} */
  NOT(79, Category.OPERATOR, "!"),
  /** {@code [} or {@code <:} */
  LEFT_BRACKET(80, Category.LIMIT, "[", "<:"),
  /** {@code ]} or {@code :>} */
  RIGHT_BRACKET(81, Category.LIMIT, "]", ":>"),
  /** {@code ->} */
  ARROW(82, Category.OPERATOR, "->"),
  /** {@code ++} */
  SELF_INCREASE(83, Category.OPERATOR, "++"),
  /** {@code --} */
  SELF_DECREASE(84, Category.OPERATOR, "--"),
  /** {@code <<} */
  SHL(85, Category.OPERATOR, "<<"),
  /** {@code >>} */
  SHR(86, Category.OPERATOR, ">>"),
  /** {@code <=} */
  LESS_OR_EQUAL(87, Category.OPERATOR, "<="),
  /** {@code >=} */
  GREATER_OR_EQUAL(88, Category.OPERATOR, ">="),
  /** {@code ==} */
  EQUAL(89, Category.OPERATOR, "=="),
  /** {@code !=} */
  NOT_EQUAL(90, Category.OPERATOR, "!="),
  /** {@code &&} */
  AND(91, Category.OPERATOR, "&&"),
  /** {@code ||} */
  OR(92, Category.OPERATOR, "||"),
  /** {@code ?} */
  QUESTION(93, Category.OPERATOR, "?"),
  /** {@code +=} */
  ADD_ASSIGN(94, Category.OPERATOR, "+="),
  /** {@code -=} */
  SUB_ASSIGN(95, Category.OPERATOR, "-="),
  /** {@code *=} */
  MUL_ASSIGN(96, Category.OPERATOR, "*="),
  /** {@code /=} */
  DIV_ASSIGN(97, Category.OPERATOR, "/="),
  /** {@code %=} */
  MOD_ASSIGN(98, Category.OPERATOR, "%="),
  /** {@code &=} */
  BITWISE_AND_ASSIGN(99, Category.OPERATOR, "&="),
  /** {@code ^=} */
  BITWISE_XOR_ASSIGN(100, Category.OPERATOR, "^="),
  /** {@code |=} */
  BITWISE_OR_ASSIGN(101, Category.OPERATOR, "|="),
  /** {@code <<=} */
  SHL_ASSIGN(102, Category.OPERATOR, "<<="),
  /** {@code >>=} */
  SHR_ASSIGN(103, Category.OPERATOR, ">>="),
  /** {@code #} or {@code %:} */
  HASH(110, Category.OPERATOR, "#", "%:"),
  /** {@code ##} or {@code %:%:} */
  CONNECT(111, Category.OPERATOR, "##", "%:%:"),
  /** {@code ...} */
  ELLIPSIS(112, Category.OPERATOR, "..."),
  /** {@code ::} */
  DOUBLE_COLON(116, Category.OPERATOR, "::"),

  /** A keyword that C lacks, from a language file or an edited {@code c.flex}. */
  OTHER_KEYWORD(180, Category.KEYWORD),
  /** An operator that C lacks. */
  OTHER_OPERATOR(181, Category.OPERATOR),
  /** A bracket or separator that C lacks. */
  OTHER_LIMIT(182, Category.LIMIT),

  /** A name that is no keyword. */
  IDENTIFIER(106, Category.IDENTIFIER),
  /** A decimal integer, {@code 0} included. */
  DECIMAL(107, Category.NUMBER),
  /** An integer with a leading {@code 0} and more digits. */
  OCTAL(113, Category.NUMBER),
  /** A hexadecimal integer. */
  HEX(109, Category.NUMBER),
  /** A binary integer. */
  BINARY(114, Category.NUMBER),
  /** A decimal or hexadecimal floating constant. */
  FLOATING(108, Category.NUMBER),
  /** A character constant, with its prefix. */
  CHARACTER(104, Category.CHAR),
  /** A string literal, with its prefix. */
  STRING(105, Category.STRING),
  /** The name after a line's first {@code #}. It shares the code of an identifier. */
  DIRECTIVE(106, Category.DIRECTIVE),
  /** A header name, with its brackets or quotes. */
  HEADER_NAME(115, Category.HEADER),
  /** A preprocessing number that is no constant. */
  BAD_NUMBER(117, Category.INVALID),
  /** A character that begins no token. */
  STRAY(118, Category.INVALID),
  /** {@code ''} */
  EMPTY_CHAR(119, Category.INVALID),
  /** A character constant that its line does not close. */
  UNCLOSED_CHAR(120, Category.INVALID),
  /** A string that its line does not close. */
  UNCLOSED_STRING(121, Category.INVALID),
  /** A header name that its line does not close. */
  UNCLOSED_HEADER(122, Category.INVALID),
  /** A text that a language file calls invalid, or a literal that none of its patterns takes. */
  OTHER_INVALID(183, Category.INVALID),

  /** A comment from {@code //} to the end of the line. */
  LINE_COMMENT(123, Category.COMMENT),
  /** A closed block comment. */
  BLOCK_COMMENT(124, Category.COMMENT),
  /** A block comment that runs to the end of the file. */
  UNCLOSED_COMMENT(125, Category.COMMENT);

  private final int code;
  private final Category category;
  private final List<String> spellings;
  private final Since since;
  private final @Nullable Kind synonymOf;

  Kind(int code, String keyword, Since since) {
    this(code, Category.KEYWORD, List.of(keyword), since, null);
  }

  Kind(int code, String keyword, Since since, Kind synonymOf) {
    this(code, Category.KEYWORD, List.of(keyword), since, synonymOf);
  }

  Kind(int code, Category category, String... spellings) {
    this(code, category, List.of(spellings), Since.C89, null);
  }

  Kind(int code, Category category, List<String> spellings, Since since, @Nullable Kind synonymOf) {
    this.code = code;
    this.category = category;
    this.spellings = spellings;
    this.since = since;
    this.synonymOf = synonymOf;
  }

  /**
   * Returns the fixed number of this kind in the classroom table that {@code clex codes} prints.
   */
  public int code() {
    return code;
  }

  /** Returns the broad class of this kind. */
  public Category category() {
    return category;
  }

  /** Returns the spelling of a keyword or punctuator, then its digraph; else an empty list. */
  public List<String> spellings() {
    return spellings;
  }

  /**
   * Returns the kind that a parser should see: {@link #INLINE} for {@code __inline__}, {@link
   * #BOOL} for {@code bool}, and this kind itself where it is no second spelling of a keyword.
   */
  public Kind canonical() {
    return synonymOf == null ? this : synonymOf;
  }

  Since since() {
    return since;
  }
}
