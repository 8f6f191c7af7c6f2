package dev.clex.automata;

import java.text.Normalizer;

/** The marks that books print, and the forms that they take when pasted from a page or a slide. */
final class TextbookSymbols {
  static final String EMPTY = "εϵɛƐ∈∊єЄԑℇλΛ";
  static final String EMPTY_LANGUAGE = "∅⌀ØøΦφϕ";
  static final String UNION = "|∪∣⋃│∨¦丨︱ǀ⏐⎪┃❘";
  static final String JOIN = "·∘⋅∙•◦・‧○●";
  static final String STAR = "*∗⋆⁎✱✳★";
  static final String POWERS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  static final char PLUS = '⁺';
  static final char ALPHABET = 'Σ';

  /** Marks of books that no regular expression has. As letters they would mislead. */
  static final String FOREIGN = "∩∖¬→⇒⁻⁽⁾…⋯ⁿⁱᵃᵇᶜᵈʰʲᵏˡᵐᵖʳˢᵗˣʸᶻᴷᴹᴺᴿᵀ";

  /** Word and PowerPoint keep the font Symbol in the private use area, from U+F020 on. */
  private static final String SYMBOL_CODES =
      "elLSfFj\u00C6\u00C7\u00C8\u00CE\u00DA\u00D7\u00B7\u00BC\u00BD\u00EF\u00E5";

  private static final String SYMBOL_MARKS = "ελΛΣφΦφ∅∩∪∈∨··…||Σ";
  private static final String SYMBOL_AS_ASCII = " ()*+,-.0123456789?[]{|}";

  private static final String ALL =
      EMPTY + EMPTY_LANGUAGE + UNION + JOIN + STAR + POWERS + PLUS + ALPHABET + FOREIGN;

  private TextbookSymbols() {}

  /** Tells whether an expression has a non-ASCII mark that is neither escaped nor in a class. */
  static boolean areIn(String expression) {
    int firstMember = -1;
    for (int at = 0; at < expression.length(); ) {
      int c = expression.codePointAt(at);
      if (c == '\\' && at + 1 < expression.length()) {
        c = expression.codePointAt(++at);
      } else if (firstMember >= 0) {
        firstMember = c == ']' && at > firstMember ? -1 : firstMember;
      } else if (c == '[') {
        firstMember = at + (expression.startsWith("[^", at) ? 2 : 1);
      } else if (c >= 0x80 && (isMark(c) || isBlank(c) || plain(c) != c)) {
        return true;
      }
      at += Character.charCount(c);
    }
    return false;
  }

  static boolean isMark(int c) {
    return ALL.indexOf(c) >= 0;
  }

  static boolean isBlank(int c) {
    // The joiner and the tags beyond the basic plane are parts of emoji.
    boolean invisible = Character.getType(c) == Character.FORMAT && c != 0x200D && c <= 0xFFFF;
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || invisible;
  }

  /**
   * Returns the twin of a full-width or small mark, an italic letter, a mark in Symbol, or a dash.
   */
  static int plain(int c) {
    if ((c >= 0xFF01 && c <= 0xFF5E)
        || (c >= 0xFE59 && c <= 0xFE6B)
        || (c >= 0x1D400 && c <= 0x1D7FF)
        || c == 'ℎ') {
      return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0);
    } else if (c >= 0xF020 && c <= 0xF0FF) {
      int code = c - 0xF000;
      int mark = SYMBOL_CODES.indexOf(code);
      return mark >= 0 ? SYMBOL_MARKS.charAt(mark) : SYMBOL_AS_ASCII.indexOf(code) >= 0 ? code : c;
    }
    return "−‐‑‒–—".indexOf(c) >= 0 ? '-' : c == '∑' ? ALPHABET : c == 'ˆ' ? '^' : c;
  }
}
