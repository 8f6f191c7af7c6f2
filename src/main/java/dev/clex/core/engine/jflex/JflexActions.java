package dev.clex.core.engine.jflex;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.literal.Prefix;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.DialectVariant;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.io.IOException;
import java.io.Reader;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated scanner: the methods that the actions in {@code c.flex} may return. The
 * members named {@code zz...} are not for actions; {@code plumbing.inc} implements or calls them.
 */
public abstract class JflexActions {
  /**
   * JFlex's tables, and the numbers of the lexical states that the driver enters.
   *
   * @param analysed whether {@code JflexFacts} describes this class; false for a copy of {@code
   *     c.flex} that is built in another project
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed on, never compared.
  public record Generated(
      int[] classes,
      int[] rows,
      int[] transitions,
      int[] actions,
      int[] starts,
      int header,
      int noComment,
      boolean analysed) {}

  private Dialect chosen = Dialect.GNU23;
  private @Nullable JflexScanner driver;
  private @Nullable SymbolFeed symbols;

  /** Makes a scanner that has no text yet. */
  protected JflexActions() {}

  /** Returns the kind of the matched keyword; that of a name if the dialect lacks it. */
  protected final Kind keyword() {
    return spelled(Category.KEYWORD);
  }

  /** Returns the kind of the matched operator. One that the dialect lacks splits. */
  protected final @Nullable Kind operator() throws IOException {
    return punctuator(Category.OPERATOR);
  }

  /** Returns the kind of the matched bracket, comma or semicolon. */
  protected final @Nullable Kind limit() throws IOException {
    return punctuator(Category.LIMIT);
  }

  /** Returns a number's kind, unless the dialect lacks its form or its suffix. */
  protected final Kind number(Kind kind) {
    return JflexKinds.hasEveryNumber(dialect(), kind) ? kind : otherNumber();
  }

  /** Takes all that the dialect reads as one number from here, and judges it. */
  protected final Kind otherNumber() {
    NumberParser numbers = new NumberParser(driver().source);
    int start = driver().start();
    int end = numbers.end(start);
    driver().endAt(end);
    return numbers.read(start, end);
  }

  /** Returns a literal's kind. A prefix that the dialect lacks is a name of its own. */
  protected final @Nullable Kind literal(Kind kind) throws IOException {
    byte[] text = driver().source.text();
    int start = driver().start();
    Prefix prefix = Prefix.at(text, start);
    int quote = text[start + prefix.length()];
    boolean lacking = (quote == '"' || quote == '\'') && !prefix.existsIn(dialect(), quote);
    return lacking ? driver().matchUpTo(start + prefix.length()) : kind;
  }

  /** Takes the rest of a raw string after its quote, or only its prefix if the dialect has none. */
  protected final @Nullable Kind rawString() throws IOException {
    Source source = driver().source;
    int quote = driver().end() - 1;
    if (!dialect().has(Feature.RAW_STRINGS)) {
      return driver().matchUpTo(quote);
    }
    RawString raw = RawString.at(source.text(), quote, source.length());
    driver().endAt(raw.end());
    return raw.kind();
  }

  /** Returns the kind of a line comment, or in C89 the first token of its text. */
  protected final @Nullable Kind lineComment() throws IOException {
    return dialect().has(Feature.LINE_COMMENTS) ? Kind.LINE_COMMENT : driver().matchAsNoComment();
  }

  /**
   * Takes a name whose match ends with a {@code $}, a universal character name or a character
   * beyond ASCII. If that is a letter, the name goes on; if not, it ends before it.
   */
  protected final @Nullable Kind wideName() throws IOException {
    Source source = driver().source;
    byte[] classes = source.classes();
    int start = driver().start();
    int wide = start;
    int last = driver().end() - 1;
    while (wide < last
        && source.text()[wide] >= 0
        && source.text()[wide] != '$'
        && source.text()[wide] != '\\') {
      wide++;
    }
    boolean letter =
        ByteClasses.continuesName(classes[wide])
            && (wide > start || classes[wide] != ByteClasses.NAME_PART);
    if (!letter && wide > start) {
      return driver().matchUpTo(wide);
    }
    int end = wide + 1;
    while (letter ? ByteClasses.continuesName(classes[end]) : Utf8.isTail(classes[end])) {
      end++;
    }
    driver().endAt(end);
    return letter ? Kind.IDENTIFIER : Kind.STRAY;
  }

  /** Lets the token that a later action returns begin with this match, as a state needs. */
  protected final void startToken() {
    driver().markStart();
  }

  /** Returns the version of C that is being scanned. */
  protected final Dialect dialect() {
    return driver().source.dialect();
  }

  private @Nullable Kind punctuator(Category category) throws IOException {
    Kind kind = spelled(category);
    int end = driver().end();
    return kind == Kind.STRAY && end > driver().start() + 1 ? driver().matchUpTo(end - 1) : kind;
  }

  private Kind spelled(Category category) {
    String text = driver().source.string(driver().start(), driver().end());
    return JflexKinds.spelled(category, text, dialect());
  }

  private JflexScanner driver() {
    return requireNonNull(driver);
  }

  final void drivenBy(JflexScanner scanner) {
    driver = scanner;
  }

  /** Sets the dialect for {@link #zzNextSymbol}. */
  protected final void zzChoose(Dialect dialect) {
    chosen = requireNonNull(dialect);
  }

  /** Returns the next symbol of the text, which the first call reads. */
  protected final Symbol zzNextSymbol(Reader in) throws IOException {
    if (symbols == null) {
      symbols =
          new SymbolFeed(
              new Source(Decoder.decode(InputBytes.read(in)), DialectVariant.of(chosen)), this);
    }
    return symbols.next();
  }

  /** Calls {@code yylex()}, which gives null at the end. */
  protected abstract @Nullable Kind zzLex() throws IOException;

  /** Forgets what has been read, keeps the lexical state, and goes on with a reader. */
  protected abstract void zzRestart(Reader in, boolean atLineStart);

  /** Sets JFlex's counters, each from 0. */
  protected abstract void zzCountFrom(int line, int column, int index);

  /** Returns how many characters have been read from the start of the match on. */
  protected abstract int zzUnreadFromStart();

  /** Returns how many characters have been read beyond the match. */
  protected abstract int zzUnreadFromEnd();

  /** Calls {@code yystate()}. */
  protected abstract int zzLexicalState();

  /** Calls {@code yybegin()}. */
  protected abstract void zzBegin(int state);

  /** Returns the tables. */
  protected abstract Generated zzGenerated();
}
