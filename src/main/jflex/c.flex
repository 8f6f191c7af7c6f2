/*
 * The lexical grammar of C.
 *
 * The scanner reads UTF-8 bytes from which line splices and trigraphs are already gone.
 * Three bytes that UTF-8 never uses have a meaning (see dev.clex.source.Alphabet):
 *
 *   \xC0  begins a Unicode character or universal character name that may start a name
 *   \xC1  begins one that may only continue a name
 *   \xFF  ends the text
 *
 * An action only names what was matched (see JflexActions). JflexScanner runs the automaton.
 */
package dev.clex.engine;

import static dev.clex.engine.JflexActions.*;
import static dev.clex.token.Kind.*;

%%

%class JflexRules
%final
%8bit
%int

/* YYINITIAL is C99 to C17. A file is scanned in one state, but for its header names. */
%state C89, C23, LAB
%xstate HEADER

END        = \xFF
TAIL       = [\x80-\xBF]
BLANK      = [ \t\x0B\f\r\n]
IN_LINE    = [^\r\n\xFF]

/* Names */
NUM        = [0-9]
LETTER     = [A-Za-z_$\xC0]
NAME_PART  = [{LETTER}{NUM}\xC1{TAIL}]
ID         = {LETTER} {NAME_PART}*

KEY        = {KEY_C89} | {KEY_C99} | {KEY_C11} | {KEY_C23} | {KEY_GNU}
KEY_C89    = auto | break | case | char | const | continue | default | do | double | else | enum
           | extern | float | for | goto | if | int | long | register | return | short | signed
           | sizeof | static | struct | switch | typedef | union | unsigned | void | volatile
           | while
KEY_C99    = inline | restrict | _Bool | _Complex | _Imaginary
KEY_C11    = _Alignas | _Alignof | _Atomic | _Generic | _Noreturn | _Static_assert | _Thread_local
KEY_C23    = alignas | alignof | bool | constexpr | false | nullptr | static_assert | thread_local
           | true | typeof | typeof_unqual | _BitInt | _Decimal32 | _Decimal64 | _Decimal128
KEY_GNU    = asm | __auto_type | __extension__ | __int128 | __label__ | __thread
           | _Float16 | _Float32 | _Float64 | _Float128 | _Float32x | _Float64x | _Float128x
           | __alignof | __alignof__ | __asm | __asm__ | __attribute | __attribute__
           | __complex | __complex__ | __const | __const__ | __imag | __imag__
           | __inline | __inline__ | __real | __real__ | __restrict | __restrict__
           | __signed | __signed__ | __typeof | __typeof__ | __typeof_unqual | __typeof_unqual__
           | __volatile | __volatile__

/* Punctuators */
LIMIT      = "{" | "}" | "(" | ")" | "[" | "]" | "," | ";" | "<%" | "%>" | "<:" | ":>"
OP         = "+" | "-" | "*" | "/" | "%" | "++" | "--"
           | "&" | "|" | "^" | "~" | "<<" | ">>" | "&&" | "||" | "!"
           | "<" | ">" | "<=" | ">=" | "==" | "!="
           | "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "&=" | "|=" | "^=" | "<<=" | ">>="
           | "." | "->" | "?" | ":" | "::" | "..."
HASH       = "#" | "##" | "%:" | "%:%:"

/* Numbers */
HEX_NUM    = [0-9A-Fa-f]
LONG       = l | L | ll | LL
I_SUFFIX   = [uU] {LONG}? | {LONG} [uU]?
F_SUFFIX   = [fFlL]
EXPONENT   = [+\-]? {NUM}+
FRACTION   = {NUM}+ "." {NUM}* | "." {NUM}+
FLOAT      = {FRACTION} ([eE] {EXPONENT})? | {NUM}+ [eE] {EXPONENT}
HEX_FLOAT  = 0 [xX] ({HEX_NUM}+ "."? | {HEX_NUM}* "." {HEX_NUM}+) [pP] {EXPONENT}

/* A preprocessing number: all that C takes for one number, well-formed or not */
PP_START   = "."? {NUM}
PP_C89     = {NAME_PART} | "." | [eE] [+\-]
PP_C99     = {PP_C89} | [pP] [+\-]
PP_C23     = {PP_C99} | "'" [0-9A-Za-z_]

/* Literals and comments, each without its closing mark */
PREFIX     = L | u | U | u8
ESCAPE     = \\ {IN_LINE}
STRING     = {PREFIX}? \" ([^\"\\\r\n\xFF] | {ESCAPE})*
CHAR       = {PREFIX}? "'" ([^'\\\r\n\xFF] | {ESCAPE})*
COMMENT    = "/*" ([^*\xFF] | "*"+ [^*/\xFF])*
H_NAME     = "<" [^>\r\n\xFF]*
Q_NAME     = \" [^\"\r\n\xFF]*

%%

/* Blanks and comments */
{BLANK}+                                            { return SKIP; }
{COMMENT} "*"+ "/"                                  { return token(BLOCK_COMMENT); }
{COMMENT} "*"*                                      { return token(UNCLOSED_COMMENT); }
<YYINITIAL, C23, LAB> "//" {IN_LINE}*               { return token(LINE_COMMENT); }

/* Names and punctuators */
{KEY}                                               { return SPELLED; }
{ID}                                                { return token(IDENTIFIER); }
{LIMIT}                                             { return SPELLED; }
{OP}                                                { return SPELLED; }
{HASH}                                              { return SPELLED | PAUSE; }

/* Numbers */
0 [xX] {HEX_NUM}+ {I_SUFFIX}?                       { return number(HEX); }
0 [0-7]+ {I_SUFFIX}?                                { return number(OCTAL); }
0 [bB] [01]+ {I_SUFFIX}?                            { return number(BINARY); }
(0 | [1-9] {NUM}*) {I_SUFFIX}?                      { return number(DECIMAL); }
{FLOAT} {F_SUFFIX}?                                 { return number(FLOATING); }
<YYINITIAL, C23, LAB> {HEX_FLOAT} {F_SUFFIX}?       { return number(FLOATING); }

/* Any other number has a separator, a rare suffix or a mistake. LAB has no such rule, so
   there a malformed number splits. */
<C89>       {PP_START} {PP_C89}*                    { return OTHER_NUMBER; }
<YYINITIAL> {PP_START} {PP_C99}*                    { return OTHER_NUMBER; }
<C23>       {PP_START} {PP_C23}*                    { return OTHER_NUMBER; }

/* Strings and characters. An unclosed one runs to the end of its line. */
{STRING} \"                                         { return literal(STRING); }
{STRING} \\?                                        { return literal(UNCLOSED_STRING); }
{PREFIX}? "''"                                      { return literal(EMPTY_CHAR); }
{CHAR} "'"                                          { return literal(CHARACTER); }
{CHAR} \\?                                          { return literal(UNCLOSED_CHAR); }

/* Header names */
<HEADER> {H_NAME} ">" | {Q_NAME} \"                 { return token(HEADER_NAME); }
<HEADER> {H_NAME} | {Q_NAME}                        { return token(UNCLOSED_HEADER); }

/* The end, and any other character as an error */
{END}                                               { return END; }
[^\xFF] {TAIL}*                                     { return token(STRAY); }
