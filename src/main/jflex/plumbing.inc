/* The options of c.flex, and the code that joins its generated class to clex. */

%class CScanner
%public
%final
%apiprivate
%unicode
%type Kind
%buffer 128
%extends dev.clex.core.engine.jflex.JflexActions
%implements java_cup.runtime.Scanner

%{
  /**
   * Makes a scanner for a version of C. The constructor without one takes GNU C23.
   *
   * @param in the text, which the first call of {@link #next_token} reads whole and leaves open
   * @param dialect the version of C
   */
  public CScanner(java.io.Reader in, dev.clex.token.Dialect dialect) {
    this(in);
    zzChoose(dialect);
  }

  /**
   * Returns the next token that is no comment. Its {@code sym} is its {@link Kind#code}, and 0 at
   * the end; {@code left} and {@code right} are its line and column, from 1; {@code value} is its
   * text. A lexical mistake gives a token of an invalid kind.
   *
   * @throws java.io.IOException if the text cannot be read, or has more than 256 MiB
   */
  @Override
  public java_cup.runtime.Symbol next_token() throws java.io.IOException {
    return zzNextSymbol(zzReader);
  }

  @Override
  protected Kind zzLex() throws java.io.IOException {
    return yylex();
  }

  @Override
  protected void zzRestart(java.io.Reader in, boolean atLineStart) {
    zzReader = in;
    yyResetPosition();
    zzAtBOL = atLineStart;
  }

  @Override
  protected void zzCountFrom(int line, int column, int index) {
    yyline = line;
    yycolumn = column;
    yychar = index;
  }

  @Override
  protected int zzUnreadFromStart() {
    return zzEndRead + zzFinalHighSurrogate - zzStartRead;
  }

  @Override
  protected int zzUnreadFromEnd() {
    return zzEndRead + zzFinalHighSurrogate - zzMarkedPos;
  }

  @Override
  protected int zzLexicalState() {
    return yystate();
  }

  @Override
  protected void zzBegin(int state) {
    yybegin(state);
  }

  @Override
  protected Generated zzGenerated() {
    boolean analysed = false; // clex's own build sets this, once it has read the actions.
    return new Generated(
        ZZ_CMAP_BLOCKS, ZZ_ROWMAP, ZZ_TRANS, ZZ_ACTION, ZZ_LEXSTATE, HEADER, NO_COMMENT, analysed);
  }
%}
