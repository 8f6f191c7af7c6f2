package dev.clex.core.check.wording;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.check.Finding;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.output.Printable;
import dev.clex.core.text.DialectSpellings;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import org.jspecify.annotations.Nullable;

/** The words for a fault in a course's language, where those for C would mislead. */
public final class LanguageWording {
  private static final int LONGEST_OPERATOR = "<<=".length();
  private static final int LONGEST_OPENER = 256;

  private LanguageWording() {}

  public static FaultText of(Source source, Lexicon lexicon, Finding finding) {
    int start = finding.start();
    boolean foreign = source.variant().foreign();
    FaultText words =
        switch (finding.code()) {
          case STRAY_CHARACTER -> stray(source, lexicon, start, finding.end());
          case UNCLOSED_COMMENT -> unclosedComment(source, lexicon, start);
          case UNCLOSED_STRING, UNCLOSED_CHAR -> foreign ? unclosed(source, finding) : null;
          case INVALID_TOKEN -> invalid(source, lexicon, start, finding.end());
          default -> null;
        };
    return words != null ? words : FaultWording.of(source, finding);
  }

  private static @Nullable FaultText stray(Source source, Lexicon lexicon, int start, int end) {
    int c = Utf8.codePointAt(source.text(), start);
    String stray = "stray '" + FaultWording.brief(source, start, end) + "' in program";
    String operator = operatorAround(source, start);
    if (!operator.isEmpty() && !lexicon.has(operator)) {
      Kind kind = requireNonNull(DialectSpellings.kindOf(operator));
      String what = kind.category() == Category.LIMIT ? "" : "operator ";
      return new FaultText(
          stray + ": this language has no " + what + "'" + operator + "'",
          "C has it, but the language file does not; 'clex codes --language' lists its tokens");
    }
    boolean imitation = c >= 0x80 && (LookAlikes.meant(c) != null || Character.isSpaceChar(c));
    if (!source.variant().foreign() || imitation || Printable.isUnsafe(c)) {
      return null;
    }
    return new FaultText(
        stray,
        c == '"' || c == '\''
            ? "this language has no literal that begins with " + (char) c
            : "no token of this language begins with it here; delete it, or put it in a comment");
  }

  /** Returns the longest punctuator of C that holds the character at an offset, or "". */
  private static String operatorAround(Source source, int at) {
    for (int length = LONGEST_OPERATOR; length > 0; length--) {
      for (int from = at; from > at - length && from >= 0; from--) {
        String text = source.string(from, Math.min(from + length, source.length()));
        Kind kind = DialectSpellings.kindOf(text);
        if (kind != null
            && kind.category() != Category.KEYWORD
            && text.length() == length
            && kind.spellings().get(0).equals(text)) {
          return text;
        }
      }
    }
    return "";
  }

  private static @Nullable FaultText unclosedComment(Source source, Lexicon lexicon, int start) {
    Declaration comment =
        lexicon.commentAtStartOf(
            source.string(start, Math.min(source.length(), start + LONGEST_OPENER)));
    return comment == null ? null : FaultWording.unclosedComment(Printable.of(comment.closer()));
  }

  private static FaultText unclosed(Source source, Finding finding) {
    int start = finding.start();
    String what = finding.code() == FaultCode.UNCLOSED_STRING ? "string" : "character constant";
    String mark = FaultWording.brief(source, start, start + Utf8.width(source.text()[start]));
    FaultText ofC = LiteralWording.unclosed(source, start, finding.end());
    boolean quote = mark.equals("\"") || mark.equals("'");
    String missing = quote ? "missing terminating " + mark + ": " : "";
    String message = missing + "this " + what + " is not closed on its line";
    return ofC.replacement() == null
        ? new FaultText(message, "write its closing mark where it should end")
        : new FaultText(message, ofC.suggestion())
            .replacing(ofC.fixStart(), ofC.fixEnd(), ofC.replacement());
  }

  private static FaultText invalid(Source source, Lexicon lexicon, int start, int end) {
    Declaration rule = lexicon.declaration(Kind.OTHER_INVALID, source.string(start, end));
    String name = rule == null || rule.name() == null ? "" : " (" + Printable.of(rule.name()) + ")";
    String token = FaultWording.brief(source, start, end);
    return new FaultText(
        "'" + token + "' is no valid token in this language" + name,
        rule == null
            ? "none of the language's patterns takes this literal"
            : "the language forbids all that matches " + Printable.brief(rule.written().text()));
  }
}
