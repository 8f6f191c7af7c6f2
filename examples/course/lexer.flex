/* A JFlex lexer for the course grammar, for 'clex terminals' to read. The build does not use it. */
package course;

import java_cup.runtime.Symbol;

%%

%class Scanner
%cup
%line
%column

%{
  private Symbol symbol(int terminal, Object value) {
    return new Symbol(terminal, yyline + 1, yycolumn + 1, value);
  }

  private Symbol symbol(int terminal) {
    return symbol(terminal, yytext());
  }
%}

Digits = [0-9]+

%%

"int"                 { return symbol(sym.INT); }
"float"               { return symbol(sym.FLOAT); }
"print"               { return symbol(sym.PRINT); }
"=" | ":="            { return symbol(sym.ASSIGNOP); }
";"                   { return symbol(sym.SEMI); }
"("                   { return symbol(sym.PARAL); }
")"                   { return symbol(sym.PARAR); }
"+"                   { return symbol(sym.PLUS); }
"-"                   { return symbol(sym.MINUS); }
"*"                   { return symbol(sym.TIMES); }
"/"                   { return symbol(sym.DIVIDE); }
[a-z]+                { return symbol(sym.IDENT); }
{Digits}              { return symbol(sym.INT_CONST, Integer.valueOf(yytext())); }
{Digits} "." {Digits} { return symbol(sym.REAL_CONST, Double.valueOf(yytext())); }
\" [^\"]* \"          { return symbol(sym.STRING_CONST); }
"#" .* | \s           { }
[^]                   { System.err.println("stray " + yytext()); }
