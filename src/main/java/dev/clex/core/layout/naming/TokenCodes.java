package dev.clex.core.layout.naming;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.language.TokenLabel;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The classroom table of codes and names. It follows {@link Kind}, and splits up escapes. */
public final class TokenCodes {
  /** One line of the table. */
  public record Row(int code, String token, String name) {}

  /** The escapes that have codes of their own, from {@link #FIRST_ESCAPE} on. */
  private static final List<String> ESCAPES =
      List.of("a", "b", "f", "n", "r", "t", "v", "\\", "'", "\"", "?", "0", "ddd", "xhh");

  private static final int FIRST_ESCAPE = 50;

  private TokenCodes() {}

  /** Returns a token's code. */
  public static int of(Kind kind, String text) {
    int quote = kind == Kind.CHARACTER ? text.indexOf('\'') : -1;
    if (quote < 0 || !text.startsWith("\\", quote + 1) || text.length() < quote + 4) {
      return kind.code();
    }
    String escape = text.substring(quote + 2, text.length() - 1);
    int index = escape.length() == 1 ? ESCAPES.indexOf(escape) : -1;
    if (index < 0 && escape.matches("[0-7]{1,3}")) {
      index = ESCAPES.indexOf("ddd");
    } else if (escape.matches("x\\p{XDigit}+")) {
      index = ESCAPES.indexOf("xhh");
    }
    return index < 0 ? kind.code() : FIRST_ESCAPE + index;
  }

  /** Returns a token's name in the table. */
  static String name(Kind kind, String text) {
    return switch (kind) {
      case DECIMAL, OCTAL, HEX, BINARY -> "CONSTANT_INT";
      case FLOATING -> hasExponent(text) ? "CONSTANT_SCIENTIFIC" : "CONSTANT_REAL";
      case CHARACTER -> "CONSTANT_CHAR";
      case STRING -> "CONSTANT_STRING";
      case DIRECTIVE -> "IDENTIFIER";
      default -> kind.name();
    };
  }

  private static boolean hasExponent(String floating) {
    boolean hex = floating.regionMatches(true, 0, "0x", 0, 2);
    return hex || floating.indexOf('e') >= 0 || floating.indexOf('E') >= 0;
  }

  /** Returns the spelling of a kind, or a word for one that has none. */
  public static String word(Kind kind) {
    return switch (kind) {
      case IDENTIFIER, DIRECTIVE -> "id";
      case FLOATING -> "float_const";
      case CHARACTER -> "char_const";
      case HEADER_NAME -> "header";
      default ->
          kind.spellings().isEmpty()
              ? kind.name().toLowerCase(Locale.ROOT)
              : kind.spellings().get(0);
    };
  }

  /** Returns a language's table: its own statements in order, then what it keeps of C. */
  public static List<Row> table(Lexicon lexicon) {
    List<Row> rows = new ArrayList<>();
    for (Declaration own : lexicon.rules().values()) {
      TokenLabel label = lexicon.label(own, lexicon.kind(own));
      rows.add(
          new Row(label.code(), (own.written().text() + " " + own.closer()).strip(), label.name()));
    }
    Dialect base = lexicon.base();
    for (Kind kind : base == null ? new Kind[0] : Kind.values()) {
      String word = word(kind);
      boolean kept =
          kind.spellings().isEmpty()
              ? !kind.name().startsWith("OTHER_")
              : lexicon.has(word) && lexicon.spelled(word) == null;
      if (base != null && base.has(kind) && kept && kind != Kind.DIRECTIVE) {
        TokenLabel label = lexicon.label(null, kind);
        rows.add(new Row(label.code(), word, label.name()));
      }
    }
    return rows;
  }

  /** Returns C's whole table, by code. */
  public static List<Row> table() {
    List<Row> rows = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      String token =
          switch (kind) {
            case CHARACTER -> "any other character constant";
            case STRING -> "string literal";
            default -> word(kind);
          };
      String also = kind == Kind.FLOATING ? ", or CONSTANT_SCIENTIFIC with an exponent" : "";
      if (kind != Kind.DIRECTIVE) {
        rows.add(new Row(kind.code(), token, name(kind, "") + also));
      }
    }
    for (int i = 0; i < ESCAPES.size(); i++) {
      rows.add(new Row(FIRST_ESCAPE + i, "'\\" + ESCAPES.get(i) + "'", name(Kind.CHARACTER, "")));
    }
    rows.sort(Comparator.comparingInt(Row::code));
    return rows;
  }
}
