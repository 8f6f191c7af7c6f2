package dev.clex.cli;

/** What {@code --help} says of a command. */
record Help(String summary, String operand, String operandMeaning, String examples) {
  static final String OVERVIEW = "A lexical analyser for C. With no command, it runs 'tokens'.";

  static final String OVERVIEW_FOOTER =
      """
        clex hello.c
        clex check src
        clex stats --help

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
              """);
      case CHECK ->
          new Help(
              "Show only the lexical faults.",
              PATHS,
              PATH_MEANING,
              """
              clex check src include
              clex check -Werror --std c11 main.c
              clex check --diagnostics sarif -o clex.sarif src
              """);
      case STATS ->
          new Help(
              "Count lines, characters, tokens and faults.",
              PATHS,
              PATH_MEANING,
              """
              clex stats src
              clex stats --format json src
              """);
    };
  }
}
