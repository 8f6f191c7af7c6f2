package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/**
 * Tells cheaply that a file has no fault, as nearly every real file has none. When in doubt it says
 * no, and the {@link FaultFinder} decides.
 */
public final class CleanFileFilter {
  /** For each kind, the length up to which its tokens cannot be at fault. */
  private static final int[] HARMLESS = new int[TokenBatch.KIND_MASK + 1];

  /** In place of a length: harmless, unless its character stands three times. */
  private static final int UNLESS_TRIPLED = -1;

  private static final String DEFINE = "define";
  private static final String ENDIF = "endif";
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
  private final boolean hidesPasted;
  private final boolean[] simpleEscapes;
  private boolean clean;
  private int openGroups;

  /** Looks at what concerns a file as a whole. */
  public CleanFileFilter(Source source, WarningPolicy policy) {
    this.source = source;
    this.text = source.text();
    this.suspectsAll =
        source.nextSpacedSplice(0) >= 0
            || policy.asksForExtras()
            || source.dialect().has(Feature.CLASSROOM_RULES)
            || (!source.dialect().has(Feature.LINE_COMMENTS) && hasTwoSlashes())
            || EncodingFaults.anyIn(source)
            || (!source.isAscii() && BidiControls.anyIn(source));
    this.hidesPasted = !policy.all() && !source.variant().foreign();
    this.simpleEscapes = source.dialect().has(Feature.GNU_EXTENSIONS) ? GNU_ESCAPES : ISO_ESCAPES;
    this.clean = !suspectsAll;
  }

  /** Looks at the file's next tokens. */
  public void accept(TokenBatch batch) {
    for (int i = 0; clean && (i = nextDoubtful(batch, i)) < batch.count; i++) {
      Kind kind = batch.kind(i);
      int start = batch.start(i);
      int end = batch.end(i);
      if (kind.category() == Category.OPERATOR) {
        clean = !MergeConflicts.isMarker(source, kind, start);
      } else if (kind == Kind.DIRECTIVE) {
        openGroups += text[start] == 'i' && text[start + 1] == 'f' ? 1 : 0;
        openGroups -= openGroups > 0 && Bytes.spells(text, start, end, ENDIF) ? 1 : 0;
      } else if (kind == Kind.HEADER_NAME) {
        clean = end - start > "<>".length();
      } else if (kind == Kind.STRING) {
        clean = hasOnlyPlainEscapes(start, end);
      } else if (kind == Kind.CHARACTER) {
        clean = text[start + 1] == '\\' && afterPlainEscape(start + 1) == end - 1;
      } else if (kind.category() == Category.NUMBER) {
        clean = !new NumberParser(source).isTooLarge(start, end);
      } else if (kind == Kind.LINE_COMMENT) {
        clean = source.nextSplice(start, end) < 0;
      } else {
        clean = kind == Kind.BAD_NUMBER && hidesPasted && isPastedInDefinition(batch, i);
      }
    }
  }

  /** Tells whether the tokens so far surely have no fault and no note. */
  public boolean isCleanSoFar() {
    return clean;
  }

  /** Tells the same of the whole file, after its last tokens. */
  public boolean isClean() {
    return clean && openGroups == 0;
  }

  private boolean hasTwoSlashes() {
    int at = 0;
    while ((at = Bytes.indexOf(text, '/', at, source.length())) < source.length()
        && text[at + 1] != '/') {
      at++;
    }
    return at < source.length();
  }

  /** Returns the index of the next token that needs judging, or the batch's count. */
  int nextToJudge(TokenBatch batch, int from) {
    return suspectsAll ? from : nextDoubtful(batch, from);
  }

  private int nextDoubtful(TokenBatch batch, int from) {
    long[] tokens = batch.tokens;
    int count = batch.count;
    int[] harmless = HARMLESS;
    for (int i = from; i < count; i++) {
      int token = (int) tokens[i];
      int longest = harmless[token & TokenBatch.KIND_MASK];
      if (token >>> TokenBatch.TAG_BITS > longest) {
        int start = (int) (tokens[i] >>> 32);
        if (longest != UNLESS_TRIPLED || text[start + 2] == text[start]) {
          return i;
        }
      }
    }
    return count;
  }

  /** As in {@code 0x##digits}, the commonest malformed number in code that compiles. */
  private boolean isPastedInDefinition(TokenBatch batch, int i) {
    int end = batch.end(i);
    boolean pasted =
        (i > 0 && batch.kind(i - 1) == Kind.CONNECT) || (text[end] == '#' && text[end + 1] == '#');
    int first = i;
    while (first > 0 && batch.kind(first) != Kind.DIRECTIVE && continuesDirective(batch, first)) {
      first--;
    }
    return pasted
        && batch.kind(first) == Kind.DIRECTIVE
        && Bytes.spells(text, batch.start(first), batch.end(first), DEFINE);
  }

  private static boolean continuesDirective(TokenBatch batch, int i) {
    return (batch.tag(i) & ~TokenBatch.KIND_MASK) == TokenStream.IN_DIRECTIVE;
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
    return simpleEscapes[letter & 0xFF] ? backslash + 2 : afterPlainNumber(backslash, letter);
  }

  private int afterPlainNumber(int backslash, byte letter) {
    int radix = letter == 'x' ? 16 : 8;
    int first = backslash + (letter == 'x' ? 2 : 1);
    int end = first;
    while (Bytes.digit(text[end]) < radix && end - first < 3) {
      end++;
    }
    return end > first && (end - first < 3 || (radix == 8 && letter <= '3')) ? end : -1;
  }
}
