package dev.clex.cli;

/** What {@code --help} says of a command. */
record Help(String summary, String operand, String operandMeaning, String examples) {
  static final String OVERVIEW = "A lexical analyser for C. With no command, it runs 'tokens'.";

  static final String OVERVIEW_FOOTER =
      """
        clex hello.c
        clex check src
        clex stats --help

      A file .clexrc, in the working folder or above it, may hold a tree's usual options.

      Exit status: 0 no error, 1 a lexical error or a difference, 2 a wrong call or a file that
      could not be read.\
      """;

  private static final String PATHS = "PATH...";

  private static final String PATH_MEANING =
      "A file, a folder (its .c and .h files), or - for standard input.";

  static Help of(Command command) {
    return switch (command) {
      case TOKENS ->
          new Help(
              "List each token, each lexical fault, then the statistics.",
              PATHS,
              PATH_MEANING,
              """
              clex hello.c
              clex tokens --std lab --format lex hello.c
              clex tokens --format tsv -o tokens.tsv src
              clex tokens --format csv -o tokens.csv hello.c
              clex tokens --format "{line:>3} ({code}, {text})" hello.c

              A template's fields: text, inner, value, name, code, category, line, column, end_line,
              end_column, offset, end_offset, index, path, fault.
              """);
      case CHECK ->
          new Help(
              "Show only the lexical faults.",
              "[PATH...]",
              PATH_MEANING + " Default: the working folder.",
              """
              clex check
              clex check --gitignore --format github
              clex check src include
              clex check -Werror --std c11 main.c
              clex check --diagnostics sarif -o clex.sarif src
              """);
      case FIX ->
          new Help(
              "Fix full-width punctuation, curly quotes and odd spaces in code, then check.",
              PATHS,
              "A file, a folder (its .c and .h files), or - to fix standard input to standard"
                  + " output.",
              """
              clex fix --diff main.c
              clex fix src
              """);
      case STATS ->
          new Help(
              "Count lines, characters, tokens and faults.",
              PATHS,
              PATH_MEANING,
              """
              clex stats src
              clex stats --by-file --by-kind src
              clex stats --format json src
              clex stats --by-file --format csv -o stats.csv src
              """);
      case SYMBOLS ->
          new Help(
              "List each identifier once, with its first position and its uses.",
              PATHS,
              PATH_MEANING,
              """
              clex symbols hello.c
              clex symbols --all-uses --format json hello.c
              """);
      case CODES ->
          new Help("Print the code and name of every kind of token.", "", "", "clex codes");
      case LANGUAGE ->
          new Help(
              "Print a built-in language file, to start your own from.",
              "[NAME]",
              "The language. Without one, the names are listed.",
              """
              clex language c-minus -o course.lang
              clex --language course.lang test.c
              """);
      case TERMINALS ->
          new Help(
              "Show what feeds each terminal of a CUP grammar, or write the class that does it.",
              "GRAMMAR [LEXER]",
              "The grammar's .cup file or its sym.java, or - for standard input. Then the JFlex or"
                  + " JLex file that clex is to replace, if there is one.",
              """
              clex terminals --format java parser.cup lexer.flex -o Lexer.java
              clex terminals parser.cup -o course.lang
              """);
      case COMPARE ->
          new Help(
              "Compare the engines with each other, or another lexer's output with clex's.",
              PATHS,
              PATH_MEANING + " With --listing: the one source.",
              """
              clex compare src
              clex compare --std lab --listing my-output.txt test.c
              clex compare --format csv -o marks.csv --listing class test.c
              """);
      case GRADE ->
          new Help(
              "Run a hand-written lexer, and show the shortest inputs that it gets wrong.",
              "-- COMMAND...",
              "The lexer's command. {} is the input's path; without it, the input goes to standard input."
                  + " With no --std or --language, it is graded on what all versions of C agree on.",
              """
              clex grade -- ./lexer "{}"
              clex grade --language sysy --input testfile.txt --result output.txt -- python3 lexer.py
              clex grade --class students --format csv -o marks.csv -- ./lexer "{}"
              """);
      case AUTOMATON ->
          new Help(
              "Show a token's state diagram, or the automata of an expression, grammar or table.",
              "[REGEX...]",
              "The expression, in quotes for your shell. Several make one scanner.",
              """
              clex automaton --token number -o number.png
              clex automaton --trace hello.c
              clex automaton "(a|b)*abb"
              clex automaton --syntax textbook --steps "(a+b)*abb"
              clex automaton --from grammar.txt --stage min
              clex automaton --from my-dfa.txt --equals "(a|b)*abb"
              clex automaton --rule "IF=if" --rule "ID=[a-z]+" --match iffy
              """);
      case GUI ->
          new Help(
              "Open the window, which analyses C as you type.",
              "[FILE]",
              "The file to open. Without one, the window shows an example.",
              """
              clex gui
              clex gui --std lab hello.c
              """);
      case COMPLETION ->
          new Help(
              "Print a completion script for bash and zsh.", "", "", "source <(clex completion)");
    };
  }
}
