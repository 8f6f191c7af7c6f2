package cparser;

import dev.clex.Lexer;
import dev.clex.cup.CupScanner;
import dev.clex.cup.Message;
import dev.clex.symbol.SymbolTable;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.util.List;
import java.util.function.Consumer;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.ComplexSymbolFactory.Location;
import java_cup.runtime.Scanner;

/** The symbols that the parser reads: clex's scanner, set up for GNU C. */
final class Symbols implements Scanner {
  private static final List<Kind> EXTENDED_TYPES =
      List.of(
          Kind.INT128,
          Kind.FLOAT16,
          Kind.FLOAT32,
          Kind.FLOAT64,
          Kind.FLOAT128,
          Kind.FLOAT32X,
          Kind.FLOAT64X,
          Kind.FLOAT128X,
          Kind.DECIMAL32,
          Kind.DECIMAL64,
          Kind.DECIMAL128);

  private static final List<String> BUILTIN_TYPEDEFS =
      List.of(
          "__builtin_va_list",
          "__builtin_ms_va_list",
          "__builtin_sysv_va_list",
          "__int128_t",
          "__uint128_t",
          "__float80",
          "__float128",
          "__ibm128",
          "__ieee128",
          "__fp16",
          "__bf16");

  private final CupScanner scanner;
  private ComplexSymbol ahead;

  Symbols(Lexer lexer, SymbolTable table, Consumer<Message> listener) {
    BUILTIN_TYPEDEFS.forEach(table::addBuiltinTypedef);
    CupScanner.Builder builder =
        CupScanner.builder(lexer, Terminals.class)
            .typedefs(table)
            .followLineMarkers()
            .joinStrings(pieces -> pieces.get(0))
            .listener(listener)
            .map(Kind.TYPEOF_UNQUAL, "TYPEOF")
            .map("__int128__", "EXTENDED_TYPE")
            .map("__seg_fs", "ADDRESS_SPACE")
            .map("__seg_gs", "ADDRESS_SPACE")
            .map("__builtin_va_arg", "VA_ARG")
            .map("__builtin_offsetof", "OFFSETOF")
            .map("__builtin_types_compatible_p", "TYPES_COMPATIBLE")
            .map("__builtin_convertvector", "CONVERT_VECTOR")
            .map("__builtin_has_attribute", "HAS_ATTRIBUTE")
            .unfed("DOUBLE_LBRACKET");
    EXTENDED_TYPES.forEach(kind -> builder.map(kind, "EXTENDED_TYPE"));
    scanner = builder.build();
  }

  /** Two brackets in a row open an attribute. As one symbol they cannot be taken for an array. */
  @Override
  public ComplexSymbol next_token() {
    ComplexSymbol symbol = ahead != null ? ahead : scanner.next_token();
    ahead = symbol.sym == Terminals.LBRACKET ? scanner.next_token() : null;
    if (ahead != null && ahead.sym == Terminals.LBRACKET) {
      symbol.sym = Terminals.DOUBLE_LBRACKET;
      ahead = null;
    }
    return symbol;
  }

  Location locate(Position position) {
    return scanner.locate(position);
  }

  int lexicalErrors() {
    return scanner.errors();
  }
}
