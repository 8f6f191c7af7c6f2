package dev.clex.core.check.safefix;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.IntList;
import dev.clex.core.check.LookAlikes;
import dev.clex.core.encoding.TextEdit;
import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.text.HeaderWords;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Feature;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text that the writer would have typed with an ASCII keyboard, for {@link CodeLines} to judge.
 * The scanner cannot give it: a curly quote or a full-width {@code //} opens a literal or a comment
 * that the scanner does not see.
 *
 * <p>Look-alikes outside literals and comments, the <em>marks</em>, are replaced. A comment becomes
 * a space, and spliced lines are joined. Where it is not clear what was meant, the line gets a
 * character that begins no token, and so is no code.
 */
final class IntendedText {
  private static final String UNCLEAR = "\u0001";
  private static final int LONGEST_HEAD = 32;
  private static final Pattern INCLUDE =
      Pattern.compile("#(" + String.join("|", HeaderWords.DIRECTIVES) + ")");
  private static final Pattern CONDITIONAL = Pattern.compile("\\s*(#|%:)\\s*(if|el[si]|endif)");

  /**
   * One form of comment.
   *
   * @param closer empty if the line's end closes it
   * @param known false for a form of C's that the language lacks: its inside is prose all the same
   */
  private record CommentForm(String opener, String closer, boolean known) {}

  /** The offsets of the marks. */
  final BitSet marks = new BitSet();

  /** The marks that are replaced with the one before or not at all, as a closing quote is. */
  final BitSet followers = new BitSet();

  /** The lines on which the marks may change where a line, a comment or a group ends. */
  final BitSet structural = new BitSet();

  /** Where each line begins in {@link #text}. */
  final IntList lines = new IntList();

  private final IntList sourceLines = new IntList();
  private final Source source;
  private final AsciiView view;
  private final Map<Integer, TextEdit> names;
  private final List<CommentForm> comments = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** The line's first characters but blanks, such as {@code #include}. */
  private final StringBuilder head = new StringBuilder();

  private int wordStart;
  private boolean hasMarkedQuote;
  private int lastMixedQuote;

  // A search for a comment's end that fails has read all the text, and so is not repeated.
  private boolean lacksCloser;
  private boolean lacksOuterCloser;

  /** Takes the names that are to be replaced, by their offsets. */
  IntendedText(Source source, @Nullable Lexicon lexicon, Map<Integer, TextEdit> names) {
    this.source = source;
    this.view = new AsciiView(source);
    this.names = names;
    for (Declaration rule : lexicon == null ? List.<Declaration>of() : lexicon.rules().values()) {
      if (rule.category() == Category.COMMENT) {
        comments.add(new CommentForm(rule.written().text(), rule.closer(), true));
      }
    }
    for (String opener : List.of("/*", "//")) {
      boolean known = lexicon == null || (lexicon.base() != null && !lexicon.lacks(opener));
      comments.add(new CommentForm(opener, opener.equals("/*") ? "*/" : "", known));
    }
    comments.sort(Comparator.comparingInt(form -> -form.opener.length()));
    for (int at = 0; at < source.length(); at = readLine(at)) {
      sourceLines.add(at);
      lines.add(out.size());
    }
  }

  String text() {
    return out.toString(UTF_8);
  }

  /** Returns the line, from 0, that holds an offset of the source. */
  int lineOf(int offset) {
    return sourceLines.countUpTo(offset) - 1;
  }

  /** Returns the start of the next line. */
  private int readLine(int start) {
    head.setLength(0);
    hasMarkedQuote = false;
    lastMixedQuote = 0;
    wordStart = start;
    int at = start;
    while (view.at(at) != '\n') {
      int end = read(at);
      boolean inWord = view.isInWord(at) || (view.at(at) == '\'' && end == view.next(at));
      wordStart = inWord ? wordStart : end;
      at = end;
    }
    out.write('\n');
    if (marks.length() > start) {
      String written = source.string(start, at);
      boolean mayHideComment = hasMarkedQuote && written.contains("/*");
      if (mayHideComment
          || CONDITIONAL.matcher(head).lookingAt() != CONDITIONAL.matcher(written).lookingAt()) {
        structural.set(lines.size() - 1);
      }
    }
    return at + 1;
  }

  /** Reads a comment, a literal, a name or one character, and returns its end. */
  private int read(int at) {
    for (CommentForm form : comments) {
      if (view.endOf(form.opener, at) >= 0) {
        return comment(form, at);
      }
    }
    int c = view.at(at);
    TextEdit name = names.get(at);
    if (name != null) {
      marks.set(at);
      put(name.replacement());
      return name.end();
    } else if (c == ' ' && ("#error".contentEquals(head) || "#warning".contentEquals(head))) {
      character(at);
      return view.find("", at);
    } else if (c == '<' && INCLUDE.matcher(head).matches()) {
      return headerName(at);
    } else if (c == '"' || (c == '\'' && !isDigitSeparator(at))) {
      return literal(at);
    } else if (c == '\\' && view.at(view.neighbour(at, true)) == '\n') {
      int end = view.neighbour(at, true);
      mark(at, end, false);
      structural.set(lines.size() - 1);
      return Math.min(source.length(), view.endOf("\r\n", end) < 0 ? end + 1 : end + 2);
    }
    character(at);
    return view.next(at);
  }

  private void character(int at) {
    String meant = LookAlikes.surelyMeant(view.typed(at));
    if (meant != null && !isAmbiguous(at, meant)) {
      marks.set(at);
      put(meant);
    } else if (meant != null && view.isOneOf(at, "- ")) {
      put(view.at(at) == '-' ? "-" : " "); // The mark stays, but does not speak against its line.
    } else {
      put(source.string(at, view.next(at)));
    }
  }

  /** Returns true if a look-alike may stand for something else here than it usually does. */
  private boolean isAmbiguous(int at, String meant) {
    int before = view.previous(at);
    int after = view.next(at);
    return switch (view.typed(at)) {
      case '–', '—' -> !isSurelyMinus(at);
      // A blog's software writes 0x10 as 0×10.
      case '×' ->
          view.at(before) == '0' && !view.isInWord(view.previous(before)) && view.isInWord(after);
      // An input method gives ￥ for $, and …… for ^.
      case '¥', '￥' -> true;
      case '…' -> view.at(before) == '.' || view.at(after) == '.';
      default -> meant.isEmpty() && joinsNeighbours(at);
    };
  }

  /**
   * A word processor makes one dash of "--" too. Returns true for the dash in "a – b", "–1" and
   * "p–>q", and false for that in "–x".
   */
  private boolean isSurelyMinus(int at) {
    int left = view.neighbour(at, /* after= */ false);
    int right = view.neighbour(at, /* after= */ true);
    boolean tight = left == view.previous(at);
    boolean binary =
        tight == (right == view.next(at))
            && (view.isInWord(left) || view.isOneOf(left, tight ? "]" : "])"))
            && (view.isInWord(right) || view.at(right) == '(')
            && !(tight && source.string(wordStart, at).matches("return|else|do"));
    return view.at(view.previous(at)) != '-'
        && (binary || view.isDigit(right) || view.isOneOf(view.next(at), ">="));
  }

  /**
   * Returns true if deleting an invisible character may make one token of two, as of "+" and "+".
   * Of a run, the first is judged as if it stood alone, and the others can always go.
   */
  private boolean joinsNeighbours(int at) {
    int before = view.previous(at);
    int after = at;
    while (!isInvisible(before) && isInvisible(after)) {
      after = view.next(after);
    }
    String apart = " \n;,()[]{}\"'";
    if (view.isOneOf(before, apart) || view.isOneOf(after, apart)) {
      return view.typed(before) == '\r' && view.typed(after) == '\n';
    }
    return view.isInWord(before) == view.isInWord(after)
        || (view.at(before) == '.' && view.isDigit(after))
        || (view.isDigit(before) && view.at(after) == '.');
  }

  private boolean isInvisible(int at) {
    return "".equals(LookAlikes.surelyMeant(view.typed(at)));
  }

  private boolean isDigitSeparator(int at) {
    return !source.variant().foreign()
        && source.dialect().has(Feature.DIGIT_SEPARATORS)
        && view.isDigit(wordStart)
        && view.isInWord(view.next(at));
  }

  private int comment(CommentForm form, int start) {
    int inside = view.endOf(form.opener, start);
    boolean mistyped = inside - start > form.opener.getBytes(UTF_8).length;
    int closing = form.closer.isEmpty() ? view.find("", inside) : closerOf(form, inside, mistyped);
    int end = closing < 0 ? source.length() : view.endOf(form.closer, closing);
    int outerEnd = form.closer.isEmpty() ? end : endOfNesting(form, start, end);
    // In "a／/* c */b" a division comes before a comment.
    if (mistyped && (closing < 0 || Bytes.spells(source.text(), inside - 1, inside + 1, "/*"))) {
      put(UNCLEAR);
      return view.next(start);
    } else if (mistyped && form.known && outerEnd == end) {
      mark(start, inside, false);
      mark(closing, end, true);
      if (!form.closer.isEmpty() || source.string(inside, end).contains("/*")) {
        structural.set(lines.size() - 1);
      }
    }
    put(" ");
    return outerEnd;
  }

  /** Returns the offset of the next closer, or -1. Only a mistyped comment takes a mistyped one. */
  private int closerOf(CommentForm form, int from, boolean mistyped) {
    int length = form.closer.getBytes(UTF_8).length;
    for (int at = from; at < source.length() && !(mistyped && lacksCloser); at = view.next(at)) {
      int end = view.endOf(form.closer, at);
      if (mistyped ? end >= 0 : end == at + length) {
        return at;
      }
    }
    lacksCloser = true;
    return -1;
  }

  /** Returns where a comment would end if comments nested, or else its real end. */
  private int endOfNesting(CommentForm form, int start, int end) {
    int depth = 0;
    for (int at = start; at < source.length() && !lacksOuterCloser; ) {
      int closed = depth > 0 ? view.endOf(form.closer, at) : -1;
      int opened = closed < 0 ? view.endOf(form.opener, at) : -1;
      depth += closed >= 0 ? -1 : opened >= 0 ? 1 : 0;
      at = Math.max(view.next(at), Math.max(opened, closed));
      if (depth == 0) {
        return Math.max(at, end);
      }
    }
    lacksOuterCloser = true;
    return end;
  }

  /** In "＜sys／a．h＞" all was widened, but the inside of "《报告（1）.h》" may be the file's name. */
  private int headerName(int start) {
    int closing = view.find(">", start);
    if (view.at(closing) != '>') {
      put(UNCLEAR);
      return closing;
    }
    boolean widened = view.typed(start) != '<';
    for (int at = start; at < closing; at = view.next(at)) {
      widened &= view.at(at) < 0x80;
    }
    mark(start, widened ? closing : view.next(start), false);
    mark(closing, view.next(closing), view.typed(start) != '<');
    put("<h>");
    return view.next(closing);
  }

  private int literal(int start) {
    int quote = view.at(start);
    boolean straight = view.typed(start) == quote;
    if (straight && isRaw(start)) {
      put("\"()\"");
      return RawString.at(source.text(), start, source.length()).end();
    }
    int closing =
        straight ? closingQuote(start) : view.previous(LookAlikes.quotationEnd(source, start));
    if (closing <= start || view.at(closing) != quote) {
      put(UNCLEAR);
      return endOfBrokenString(start);
    }
    // In f(“a，"，"b，”) and in “a “b，” c”, nobody knows which quotes belong together.
    boolean mixed = straight != (view.typed(closing) == quote);
    put(quote == lastMixedQuote && (mixed || view.typed(start) == '”') ? UNCLEAR : "");
    boolean opensTwice = view.typed(start) == '“' && view.typed(closing) == '“';
    lastMixedQuote = mixed || opensTwice ? quote : lastMixedQuote;
    mark(start, view.next(start), false);
    mark(closing, view.next(closing), !straight);
    put((char) quote + source.string(view.next(start), closing) + (char) quote);
    hasMarkedQuote |= mixed || !straight;
    return view.next(closing);
  }

  private boolean isRaw(int quote) {
    return !source.variant().foreign()
        && source.dialect().has(Feature.RAW_STRINGS)
        && RawString.quoteOf(source.text(), wordStart, source.length()) == quote;
  }

  /** Returns what closes a straight quote: its like, else its first look-alike, else -1. */
  private int closingQuote(int start) {
    int alike = -1;
    for (int at = start + 1; view.at(at) != '\n'; at = view.next(at)) {
      if (view.typed(at) == view.typed(start)) {
        return at;
      }
      alike = alike < 0 && view.at(at) == view.typed(start) ? at : alike;
      at = view.typed(at) == '\\' && view.at(at + 1) != '\n' ? at + 1 : at;
    }
    return alike;
  }

  /** An unclosed string goes on to the next quote that looks like an end, as in {@code ");}. */
  private int endOfBrokenString(int start) {
    int lineEnd = view.find("", start);
    int quote = view.at(start) == '"' ? lineEnd : source.length();
    while (quote < source.length() && view.at(quote) != '"') {
      quote = view.next(quote);
    }
    boolean ends = quote < source.length() && view.isOneOf(view.neighbour(quote, true), "),;\n");
    return ends ? view.find("", quote) : lineEnd;
  }

  /** Makes marks of the look-alikes in a range. All but the first follow it. */
  private void mark(int from, int to, boolean follows) {
    for (int at = from; at < to; at = view.next(at)) {
      if (LookAlikes.surelyMeant(view.typed(at)) != null) {
        followers.set(at, follows || marks.length() > from);
        marks.set(at);
      }
    }
  }

  private void put(String text) {
    out.writeBytes(text.getBytes(UTF_8));
    if (head.length() < LONGEST_HEAD && !text.isBlank()) {
      head.append(text);
    }
  }
}
