package dev.clex.core.terminals;

import dev.clex.token.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fixed list of terminal names, for a scanner that is to guess nothing. Users rely on it. */
final class ListedNames {
  private ListedNames() {}

  /** Returns the first of the names for a kind that is one of a grammar's terminals, or null. */
  static @Nullable String find(Kind kind, List<String> terminals) {
    // Beside AND_OP, a terminal AND is surely no '&&'.
    boolean ambiguous = kind == Kind.AND || kind == Kind.OR || kind == Kind.EQUAL;
    String names = ambiguous ? others(kind) + " " + kind.name() : kind.name() + " " + others(kind);
    return TerminalTable.first(terminals, names.strip().split(" ", -1));
  }

  private static String others(Kind kind) {
    return switch (kind) {
      case IDENTIFIER -> "IDENT ID NAME";
      case DECIMAL, OCTAL, HEX, BINARY -> "INTEGER_CONSTANT I_CONSTANT INTEGER NUMBER CONSTANT";
      case FLOATING -> "FLOATING_CONSTANT F_CONSTANT NUMBER CONSTANT";
      case CHARACTER -> "CHARACTER_CONSTANT CHAR_LITERAL I_CONSTANT CONSTANT";
      case STRING -> "STRING_LITERAL";
      case LINE_COMMENT, BLOCK_COMMENT, UNCLOSED_COMMENT -> "COMMENT";
      case SEMICOLON -> "SEMI";
      case LEFT_BRACE -> "LBRACE";
      case RIGHT_BRACE -> "RBRACE";
      case LEFT_PARENTHESIS -> "LPAREN";
      case RIGHT_PARENTHESIS -> "RPAREN";
      case LEFT_BRACKET -> "LBRACKET LBRACK";
      case RIGHT_BRACKET -> "RBRACKET RBRACK";
      case ADD -> "PLUS";
      case SUB -> "MINUS";
      case STAR -> "TIMES MUL MULT";
      case DIV -> "DIVIDE SLASH";
      case MOD -> "PERCENT";
      case DOT -> "PERIOD";
      case BITWISE_AND -> "AMPERSAND AMP";
      case BITWISE_OR -> "PIPE BAR";
      case BITWISE_XOR -> "CARET XOR";
      case BITWISE_NOT -> "TILDE";
      case NOT -> "BANG";
      case LESS -> "LT";
      case GREATER -> "GT";
      case ARROW -> "PTR_OP";
      case SELF_INCREASE -> "INC_OP INC";
      case SELF_DECREASE -> "DEC_OP DEC";
      case SHL -> "LEFT_OP LSHIFT";
      case SHR -> "RIGHT_OP RSHIFT";
      case LESS_OR_EQUAL -> "LE_OP LE";
      case GREATER_OR_EQUAL -> "GE_OP GE";
      case EQUAL -> "EQ_OP EQEQ EQ";
      case NOT_EQUAL -> "NE_OP NE";
      case AND -> "AND_OP ANDAND";
      case OR -> "OR_OP OROR";
      case BITWISE_AND_ASSIGN -> "AND_ASSIGN";
      case BITWISE_XOR_ASSIGN -> "XOR_ASSIGN";
      case BITWISE_OR_ASSIGN -> "OR_ASSIGN";
      case SHL_ASSIGN -> "LEFT_ASSIGN";
      case SHR_ASSIGN -> "RIGHT_ASSIGN";
      case CONNECT -> "HASH_HASH";
      default -> "";
    };
  }
}
