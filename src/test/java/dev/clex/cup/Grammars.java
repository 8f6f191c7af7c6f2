package dev.clex.cup;

import java.util.ArrayList;
import java.util.List;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;

/** Symbol classes in the shapes that CUP generates, and a way to read a scanner to its end. */
final class Grammars {
  private Grammars() {}

  interface Small {
    int EOF = 0;
    int error = 1;
    int IDENTIFIER = 2;
    int CONSTANT = 3;
    int STRING_LITERAL = 4;
    int PTR_OP = 5;
    int LE_OP = 6;
    int INLINE = 7;
    int LEFT_BRACE = 8;
  }

  interface Typed {
    int EOF = 0;
    int IDENTIFIER = 2;
    int TYPE_NAME = 3;
  }

  static List<ComplexSymbol> symbols(CupScanner scanner) {
    List<ComplexSymbol> symbols = new ArrayList<>();
    for (ComplexSymbol next = scanner.next_token(); next.sym != 0; next = scanner.next_token()) {
      symbols.add(next);
    }
    return symbols;
  }

  static String names(CupScanner scanner) {
    return String.join(" ", symbols(scanner).stream().map(ComplexSymbol::getName).toList());
  }
}
