/*
 * The lexical grammar of C. docs/jflex.md shows how to change it.
 *
 * The scanner reads text from which line splices and trigraphs are already gone. An action returns
 * the token's Kind, or nothing to skip the text. The rules match the widest C: the methods that
 * some actions call (see JflexActions) give back what the chosen dialect lacks.
 */
package dev.clex.jflex;

import dev.clex.token.Kind;

%%

%include plumbing.inc

/* C89 has no line comments, so it reads the rest of such a line in NO_COMMENT. */
%state NO_COMMENT
%xstate HEADER

BLANK      = [ \t\x0B\f\r\n]
IN_LINE    = [^\r\n]

/* Names. Whether a WIDE character is a letter depends on Unicode and on the dialect. */
NUM        = [0-9]
HEX_NUM    = [0-9A-Fa-f]
LETTER     = [A-Za-z_]
ID         = {LETTER} ({LETTER} | {NUM})*
WIDE       = [^\x00-\x7F] | "$" | \\ u {HEX_NUM}{4} | \\ U {HEX_NUM}{8}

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
LONG       = l | L | ll | LL
I_SUFFIX   = [uU] {LONG}? | {LONG} [uU]?
F_SUFFIX   = [fFlL]
EXPONENT   = [+\-]? {NUM}+
FRACTION   = {NUM}+ "." {NUM}* | "." {NUM}+
DECIMAL    = (0 | [1-9] {NUM}*) {I_SUFFIX}?
OCTAL      = 0 [0-7]+ {I_SUFFIX}?
HEX        = 0 [xX] {HEX_NUM}+ {I_SUFFIX}?
BINARY     = 0 [bB] [01]+ {I_SUFFIX}?
FLOAT      = ({FRACTION} ([eE] {EXPONENT})? | {NUM}+ [eE] {EXPONENT}) {F_SUFFIX}?
HEX_FLOAT  = 0 [xX] ({HEX_NUM}+ "."? | {HEX_NUM}* "." {HEX_NUM}+) [pP] {EXPONENT} {F_SUFFIX}?
NUMBER     = {DECIMAL} | {OCTAL} | {HEX} | {BINARY} | {FLOAT} | {HEX_FLOAT}

/* Literals and comments, each without its closing mark */
PREFIX     = L | u | U | u8
ESCAPE     = \\ {IN_LINE}
STRING     = {PREFIX}? \" ([^\"\\\r\n] | {ESCAPE})*
CHAR       = {PREFIX}? "'" ([^'\\\r\n] | {ESCAPE})*
COMMENT    = "/*" ([^*] | "*"+ [^*/])*
H_NAME     = "<" [^>\r\n]*
Q_NAME     = \" [^\"\r\n]*

%%

/* Blanks and comments */
{BLANK}+                                    { /* skip */ }
{COMMENT} "*"+ "/"                          { return Kind.BLOCK_COMMENT; }
{COMMENT} "*"*                              { return Kind.UNCLOSED_COMMENT; }
<YYINITIAL> "//" {IN_LINE}*                 { return lineComment(); }

/* Keywords, punctuators and names */
{KEY}                                       { return keyword(); }
{LIMIT}                                     { return limit(); }
{OP} | {HASH}                               { return operator(); }
{ID}                                        { return Kind.IDENTIFIER; }
{ID}? {WIDE}                                { return wideName(); }

/* Numbers. One that goes on has a separator, a rare suffix or a mistake. */
{DECIMAL}                                   { return number(Kind.DECIMAL); }
{OCTAL}                                     { return number(Kind.OCTAL); }
{HEX}                                       { return number(Kind.HEX); }
{BINARY}                                    { return number(Kind.BINARY); }
{FLOAT} | {HEX_FLOAT}                       { return number(Kind.FLOATING); }
{NUMBER} ({LETTER} | {NUM} | {WIDE} | [.']) { return otherNumber(); }
0 [xX] {HEX_NUM}* [eE] [+\-]                { return otherNumber(); }

/* Strings and characters. An unclosed one runs to the end of its line. */
{STRING} \"                                 { return literal(Kind.STRING); }
{STRING} \\?                                { return literal(Kind.UNCLOSED_STRING); }
{PREFIX}? R \"                              { return rawString(); }
{PREFIX}? "''"                              { return literal(Kind.EMPTY_CHAR); }
{CHAR} "'"                                  { return literal(Kind.CHARACTER); }
{CHAR} \\?                                  { return literal(Kind.UNCLOSED_CHAR); }

/* Header names. The driver enters this state for one token, where a directive wants one. */
<HEADER> {H_NAME} ">" | {Q_NAME} \"         { return Kind.HEADER_NAME; }
<HEADER> {H_NAME} | {Q_NAME}                { return Kind.UNCLOSED_HEADER; }

/* Any other character is an error */
[^]                                         { return Kind.STRAY; }
