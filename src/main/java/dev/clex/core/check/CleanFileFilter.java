package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.context.ConditionalStack;
import dev.clex.core.check.context.PreprocessorContext;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.text.Source;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/**
 * Tells cheaply that a file has no fault, as nearly every real file has none. When in doubt, the
 * filter says no, and the {@link FaultFinder} decides.
 */
public final class CleanFileFilter {
  /** For each kind, the length up to which its tokens cannot be at fault. */
  private static final int[] HARMLESS = new int[TokenBatch.KIND_MASK + 1];

  /** In place of a length: harmless unless its character stands three times, as in {@code <<<}. */
  private static final int UNLESS_TRIPLED = -1;

  private static final boolean[] ISO_ESCAPES = Bytes.setOf("nt\\\"'rabfv?");
  private static final boolean[] GNU_ESCAPES = Bytes.setOf("nt\\\"'rabfv?e");

  static {
    for (Kind kind : Kind.values()) {
      HARMLESS[kind.ordinal()] =
          switch (kind.category()) {
            case KEYWORD, IDENTIFIER, LIMIT -> Integer.MAX_VALUE;
            case OPERATOR ->
                MergeConflicts.mayBeginMarker(kind) ? UNLESS_TRIPLED : Integer.MAX_VALUE;
            case NUMBER -> kind == Kind.FLOATING ? Integer.MAX_VALUE : TokenChecker.SAFE_DIGITS;
            case CHAR -> "'a'".length();
            case COMMENT -> kind == Kind.BLOCK_COMMENT ? Integer.MAX_VALUE : 0;
            case STRING, DIRECTIVE, HEADER, INVALID -> 0;
          };
    }
  }

  private final Source source;
  private final byte[] text;
  private final boolean suspectsAll;
  private final boolean[] simpleEscapes;
  private final ConditionalStack groups = new ConditionalStack();
  private final boolean allowsPasted;
  private boolean clean;

  // The name of the last directive.
  private int directiveStart;
  private int directiveEnd;

  /** The offset of the next byte beyond ASCII, or the length of the text. */
  private int nonAscii;

  /** Looks at what concerns a file as a whole. */
  public CleanFileFilter(Source source, WarningPolicy policy) {
    this.source = source;
    this.text = source.text();
    this.suspectsAll =
        source.nextSpacedSplice(0) >= 0
            || policy.asksForExtras()
            || source.dialect().has(Feature.CLASSROOM_RULES)
            || (!source.dialect().has(Feature.LINE_COMMENTS) && containsTwoSlashes())
            || EncodingFaults.anyIn(source)
            || (!source.isAscii() && BidiControls.anyIn(source));
    this.allowsPasted = !policy.all() && !source.variant().foreign();
    this.simpleEscapes = source.dialect().has(Feature.GNU_EXTENSIONS) ? GNU_ESCAPES : ISO_ESCAPES;
    this.clean = !suspectsAll && !IgnoreComments.mayBeIn(source);
    this.nonAscii = source.isAscii() ? source.length() : Bytes.skipAscii(text, 0, source.length());
  }

  /** Looks at the file's next tokens. */
  public void accept(TokenBatch batch) {
    clean = clean && hasOnlyAsciiNames(batch);
    for (int i = 0; clean && (i = nextSuspect(batch, i)) < batch.count; i++) {
      clean = isClean(batch.kind(i), batch.start(i), batch.end(i));
    }
  }

  private boolean isClean(Kind kind, int start, int end) {
    return switch (kind.category()) {
      case OPERATOR -> !MergeConflicts.isMarker(source, kind, start);
      case DIRECTIVE -> followDirective(start, end);
      case HEADER -> end - start > "<>".length();
      case STRING -> hasOnlyPlainEscapes(start, end);
      case CHAR -> text[start + 1] == '\\' && afterPlainEscape(start + 1) == end - 1;
      case NUMBER -> !new NumberParser(source).isTooLarge(start, end);
      case COMMENT -> kind == Kind.LINE_COMMENT && source.nextSplice(start, end) < 0;
      default -> kind == Kind.BAD_NUMBER && allowsPasted && isPasted(end);
    };
  }

  /**
   * As in {@code #define HEX(n) 0x##n}, the commonest malformed number in code that compiles. To
   * pass it here makes {@code check} on Linux's core about a twentieth faster.
   */
  private boolean isPasted(int end) {
    return PreprocessorContext.isBeforePaste(text, end)
        && Bytes.spells(text, directiveStart, directiveEnd, "define")
        && Bytes.lineEnd(text, directiveEnd, end) == end;
  }

  /**
   * Returns false for a conditional directive with no group. Most directives are {@code #define}
   * and {@code #include}, so only a conditional's name is made a string.
   */
  private boolean followDirective(int start, int end) {
    directiveStart = start;
    directiveEnd = end;
    boolean conditional = text[start] == 'e' || (text[start] == 'i' && text[start + 1] == 'f');
    return !conditional || groups.nest(source.string(start, end));
  }

  /** Visits only the tokens that hold a byte beyond ASCII: most are comments and strings. */
  private boolean hasOnlyAsciiNames(TokenBatch batch) {
    for (int i = 0; i < batch.count && nonAscii < batch.end(batch.count - 1); i++) {
      if (nonAscii < batch.end(i)) {
        if (ConfusableNames.isName(batch.kind(i))) {
          return false;
        }
        nonAscii = Bytes.skipAscii(text, batch.end(i), source.length());
      }
    }
    return true;
  }

  /** Tells whether the tokens so far surely have no fault and no note. */
  public boolean isCleanSoFar() {
    return clean;
  }

  /** After the last tokens, tells whether the whole file surely has no fault and no note. */
  public boolean isClean() {
    return clean && groups.open.isEmpty();
  }

  private boolean containsTwoSlashes() {
    int at = 0;
    while ((at = Bytes.indexOf(text, '/', at, source.length())) < source.length()
        && text[at + 1] != '/') {
      at++;
    }
    return at < source.length();
  }

  /** Returns the index of the next token that may have a fault, or the batch's count. */
  int nextSuspect(TokenBatch batch, int from) {
    if (suspectsAll) {
      return from;
    }
    long[] tokens = batch.tokens;
    int count = batch.count;
    for (int i = from; i < count; i++) {
      int token = (int) tokens[i];
      int longest = HARMLESS[token & TokenBatch.KIND_MASK];
      if (token >>> TokenBatch.TAG_BITS > longest
          && (longest != UNLESS_TRIPLED || text[batch.start(i) + 2] == text[batch.start(i)])) {
        return i;
      }
    }
    return count;
  }

  private boolean hasOnlyPlainEscapes(int from, int to) {
    int at = from;
    while (at >= 0 && at < to) {
      at = text[at] == '\\' ? afterPlainEscape(at) : at + 1;
    }
    return at >= 0;
  }

  /** Returns the end of an escape that surely fits a byte, or -1. */
  private int afterPlainEscape(int backslash) {
    byte letter = text[backslash + 1];
    if (simpleEscapes[letter & 0xFF]) {
      return backslash + 2;
    }
    int radix = letter == 'x' ? 16 : 8;
    int first = backslash + (letter == 'x' ? 2 : 1);
    int end = first;
    while (Bytes.digit(text[end]) < radix && end - first < 3) {
      end++;
    }
    return end > first && (end - first < 3 || (radix == 8 && letter <= '3')) ? end : -1;
  }
}
