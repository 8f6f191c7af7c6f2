/* The benchmark's peer: C's tokens from JFlex alone, each as a symbol with its line and column. */
package dev.clex.bench;

import java_cup.runtime.Symbol;

%%

%class PlainScanner
%public
%unicode
%line
%column
%implements java_cup.runtime.Scanner
%function next_token
%type Symbol

%{
  private static final int EOF = 0, KEYWORD = 1, PUNCTUATOR = 2, NAME = 3, LITERAL = 4, STRAY = 5;

  private Symbol bare(int terminal) {
    return new Symbol(terminal, yyline + 1, yycolumn + 1);
  }

  private Symbol withText(int terminal) {
    return new Symbol(terminal, yyline + 1, yycolumn + 1, yytext());
  }
%}

Keyword    = if | else | switch | case | default | for | while | do | break | continue | goto | return
           | void | char | short | int | long | float | double | signed | unsigned | struct | union
           | enum | typedef | extern | static | auto | register | inline | const | volatile
           | restrict | sizeof
Assignable = "<<" | ">>" | [*/%+\-&\^|]
Punctuator = {Assignable} "="? | [<>=!] "="? | "->" | "++" | "--" | "&&" | "||" | "##" | "..."
           | [\[\](){}.~?:;,#]
Number     = "."? [0-9] ([0-9A-Za-z_.] | [EePp] [-+])*
Escape     = \\ [^]

%%

([ \t\r\n\f] | \\ \R)+               { }
"/*" ~"*/"                           { }
"//" [^\r\n]*                        { }
{Keyword}                            { return bare(KEYWORD); }
{Punctuator}                         { return bare(PUNCTUATOR); }
[a-zA-Z_$] [a-zA-Z0-9_$]*            { return withText(NAME); }
{Number}                             { return withText(LITERAL); }
\" ({Escape} | [^\\\"\r\n])* \"      { return withText(LITERAL); }
\' ({Escape} | [^\\\'\r\n])* \'      { return withText(LITERAL); }
[^]                                  { return withText(STRAY); }
<<EOF>>                              { return bare(EOF); }
