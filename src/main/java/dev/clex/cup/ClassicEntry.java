package dev.clex.cup;

import dev.clex.Lexer;

/**
 * Holds {@code CupScanner.classic}, and nothing else. The JVM cannot link {@link CupScanner} to a
 * runtime from before CUP 11a, so the method that says so has to stand outside it.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a class.
public abstract sealed class ClassicEntry permits CupScanner {
  ClassicEntry() {}

  /**
   * Makes a scanner with the habits of the manuals of JFlex and CUP, as {@link
   * CupScanner.Builder#classic} lists them. It is all the glue that most grammars need:
   *
   * <pre>{@code
   * new parser(CupScanner.classic(lexer, sym.class)).parse();
   * }</pre>
   *
   * @param lexer the input, with any engine, dialect or language
   * @param symbols the class or interface in which CUP numbers the terminals
   * @throws IllegalStateException if CUP's runtime is older than 11a
   */
  public static CupScanner classic(Lexer lexer, Class<?> symbols) {
    try {
      Class.forName("java_cup.runtime.ComplexSymbolFactory");
    } catch (ClassNotFoundException tooOld) {
      throw new IllegalStateException(
          "CUP's runtime is missing, or older than 11a: put java-cup-11b-runtime.jar"
              + " (com.github.vbmacher:java-cup-runtime) on the class path in its place."
              + " The generated parser can stay if it overrides syntax_error. If it does not,"
              + " generate it again with CUP 11b, whose own syntax_error fails on an older parser",
          tooOld);
    }
    return CupScanner.builder(lexer, symbols).classic().build();
  }
}
