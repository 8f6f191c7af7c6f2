package dev.clex.core.check.safefix;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.language.Lexicon;
import dev.clex.core.literal.Prefix;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Feature;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a file's faults can be mended unasked. They must come in order.
 *
 * <p>A curly quote or a full-width {@code //} opens a literal or a comment that the scanner did not
 * see, so the tokens after it may be no code at all. Those are held back, and are judged by the
 * next scan, after the mend.
 */
public final class SafeFixFinder {
  /** A string that goes on in a later line is looked for this far. */
  private static final int LONGEST_BROKEN_STRING = 500;

  public final AsciiReplacements swaps;
  private final Source source;
  private final AsciiView view;
  private final IntendedComments comments;
  private final IntendedLiterals enclosures;
  private final AmbiguousLookAlikes ambiguity;
  private final FixValidator vocabulary;

  /** Nothing before this offset is mended any more. */
  private int heldUpTo;

  /**
   * In an argument that a macro quotes: the parentheses left open, and where the last one ended.
   */
  private int quotedDepth;

  private int quotedUpTo;

  public SafeFixFinder(
      Source source, @Nullable Lexicon lexicon, Function<Source, TokenStream> scanner) {
    this.source = source;
    this.view = new AsciiView(source);
    this.swaps = new AsciiReplacements(source, view);
    this.comments = new IntendedComments(source, view, lexicon);
    this.enclosures = new IntendedLiterals(view);
    this.ambiguity = new AmbiguousLookAlikes(view);
    this.vocabulary = new FixValidator(source, view, lexicon != null, scanner);
  }

  /** Tells whether a fault with a code may have a safe mend. */
  public static boolean judges(FaultCode code) {
    return code == FaultCode.STRAY_CHARACTER
        || code == FaultCode.UNCLOSED_STRING
        || code == FaultCode.UNCLOSED_CHAR
        || code == FaultCode.UNCLOSED_HEADER;
  }

  /**
   * Takes a stray character, or a quotation in curly quotes.
   *
   * @param codeStart the end of the last comment
   * @param quotingCall where the call of a macro that only quotes this argument begins, or -1
   */
  public void stray(int start, int end, int codeStart, int quotingCall) {
    int c = view.written(start);
    if (start < heldUpTo) {
      return;
    }
    int inside = enclosures.endAround(start, codeStart);
    if (inside >= 0) {
      heldUpTo = Math.max(inside, end);
    } else if (LookAlikes.surelyMeant(c) == null) {
      heldUpTo = end;
    } else if (isQuoted(start, quotingCall) || opensComment(start, codeStart)) {
      return;
    } else if (LookAlikes.quoteFor(c) != 0) {
      quotation(start, end);
    } else if (!ambiguity.isAt(start) && vocabulary.hasCharacter(start, codeStart)) {
      swaps.add(start, start, end);
    }
  }

  /** Such an argument is the inside of a string, up to the parenthesis that seems to end it. */
  private boolean isQuoted(int start, int call) {
    if (call < quotedUpTo) {
      return false;
    }
    quotedDepth += view.at(start) == '(' ? 1 : view.at(start) == ')' ? -1 : 0;
    if (quotedDepth >= 0) {
      return true;
    }
    quotedDepth = 0;
    quotedUpTo = start;
    return false;
  }

  /** Mends both marks of a comment at once, for afterwards the second is inside it. */
  private boolean opensComment(int start, int codeStart) {
    for (IntendedComments.CommentStyle form : comments.forms) {
      for (int at = start; at >= codeStart && start - at < form.opener.length(); at--) {
        if (at < start && source.text()[at] < 0) {
          break;
        } else if (view.endOf(form.opener, at) > start && form.equals(comments.openingAt(at))) {
          comment(form, at, start);
          return true;
        }
      }
    }
    return false;
  }

  private void comment(IntendedComments.CommentStyle form, int opening, int start) {
    int inside = view.endOf(form.opener, opening);
    int closing = comments.closerOf(form, opening);
    boolean sure = closing >= 0;
    for (int at = opening; at < inside; at = view.next(at)) {
      // As in a÷*p, and in a division by what follows a real comment.
      boolean real = at > start && Bytes.spells(source.text(), at, at + 2, "/*");
      sure &= "×÷".indexOf(view.written(at)) < 0 && !real;
    }
    if (sure) {
      swaps.add(start, start, inside);
      swaps.add(start, closing, view.endOf(form.closer, closing));
    }
    hold(opening, sure ? closing : inside);
  }

  private void quotation(int start, int end) {
    int closing = view.previous(end);
    if (isDigitSeparator(start)) {
      swaps.add(start, start, view.next(start));
      hold(start, start);
    } else if (closing == start
        || ambiguity.isInQuotation(start, closing)
        || !vocabulary.hasLiteral(start, closing)) {
      distrustLine(start);
    } else {
      swaps.add(start, start, view.next(start));
      swaps.add(start, closing, end);
      heldUpTo = end;
      for (int at = start; at < end; at = view.next(at)) {
        if (view.written(at) == '"' || view.written(at) == '\'' || comments.openingAt(at) != null) {
          hold(start, end);
          return;
        }
      }
    }
  }

  private boolean isDigitSeparator(int at) {
    int first = at;
    while (first > 0 && source.text()[first - 1] >= 0 && view.isInWord(first - 1)) {
      first--;
    }
    return view.at(at) == '\''
        && !source.variant().foreign()
        && source.dialect().has(Feature.DIGIT_SEPARATORS)
        && view.isDigit(view.next(at), 16)
        && (view.isDigit(first, 10) || (first < at && view.written(view.previous(first)) == '\''));
  }

  /** Takes a string, a character constant or a header name that is not closed. */
  public void unclosed(int start, int end) {
    if (start < heldUpTo) {
      return;
    }
    int opening = start + Prefix.at(source.text(), start).length();
    int opener = view.written(opening);
    int closer = opener == '<' ? '>' : opener;
    int at = view.next(opening);
    while (at < end && (view.at(at) != closer || source.text()[at] >= 0)) {
      at = view.next(at);
    }
    if (at < end
        && "\"'<".indexOf(opener) >= 0
        && !ambiguity.isInCloser(at)
        && (opener == '<' || vocabulary.hasLiteral(opening, at))) {
      swaps.add(start, at, view.next(at));
      hold(start, start);
    } else {
      distrustLine(start);
    }
  }

  /** With a quote too many or too few, nobody knows what on a line was meant to be inside one. */
  private void distrustLine(int start) {
    int firstQuote = start;
    for (int at = start; view.at(at) != AsciiView.LINE_END; at = view.previous(at)) {
      firstQuote = view.written(at) == view.at(start) ? at : firstQuote;
    }
    swaps.drop(firstQuote, start);
    int end = view.lineEnd(start);
    boolean goesOn = view.at(start) == '"' && !view.isOneOf(view.beforeBlanks(end), ";");
    hold(start, goesOn ? restOfString(end) : start);
  }

  /** Returns the offset of the next quote, if it is near and its line has an odd number of them. */
  private int restOfString(int from) {
    int limit = Math.min(source.length(), from + LONGEST_BROKEN_STRING);
    int first = from;
    while (first < limit && view.at(first) != '"') {
      first = view.next(first);
    }
    boolean odd = false;
    for (int at = first; at < limit && view.at(at) != AsciiView.LINE_END; at = view.next(at)) {
      odd ^= view.at(at) == '"';
    }
    return odd ? first : from;
  }

  /** Holds a range back, with the rest of its line and all that may begin there and run on. */
  private void hold(int from, int to) {
    heldUpTo = view.lineEnd(to);
    boolean raw = !source.variant().foreign() && source.dialect().has(Feature.RAW_STRINGS);
    for (int at = from, inCommentUpTo = from; at < heldUpTo; at = view.next(at)) {
      IntendedComments.CommentStyle form = at < inCommentUpTo ? null : comments.openingAt(at);
      int reach = at;
      if (form != null && !form.closer.isEmpty()) {
        reach = comments.closerOf(form, at);
        inCommentUpTo = reach;
      } else if (view.at(at) == '\\' && view.pastBlanks(view.next(at)) == heldUpTo) {
        reach = Bytes.skipBlanks(source.text(), heldUpTo);
      } else if (raw && view.written(view.previous(at)) == 'R' && opensRawString(at)) {
        reach = source.length();
      }
      heldUpTo = reach > heldUpTo ? view.lineEnd(reach) : heldUpTo;
    }
  }

  private boolean opensRawString(int quote) {
    int at = view.next(quote);
    while (at - quote <= RawString.LONGEST_DELIMITER && !view.isOneOf(at, "( \n\\\"")) {
      at = view.next(at);
    }
    return view.at(quote) == '"' && view.at(at) == '(';
  }
}
