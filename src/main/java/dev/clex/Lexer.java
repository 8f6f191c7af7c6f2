package dev.clex;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.driver.Facade;
import dev.clex.core.driver.FileScan;
import dev.clex.core.driver.Inside;
import dev.clex.core.encoding.DecodedText;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.encoding.FileEncoding;
import dev.clex.core.text.Source;
import dev.clex.fault.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The tokens and lexical faults of one C file.
 *
 * <pre>{@code
 * Lexer lexer = Lexer.of(Path.of("hello.c"));
 * for (Token token : lexer) {
 *   System.out.println(token.start() + " " + token.kind() + " " + token.text());
 * }
 * lexer.faults().list().forEach(System.err::println);
 * }</pre>
 *
 * <p>A lexer is immutable: it can be read any number of times, from any thread. A lexical mistake
 * never throws; it gives an invalid token, a fault, or both. The methods that read bytes throw
 * {@link IOException} if they cannot, if there are more than 256 MiB, or if the bytes are no text.
 */
public final class Lexer extends Facade<Source> implements Iterable<Token> {
  private final String name;
  private final Source source;
  private final Options options;

  // Worked out on demand. Both are immutable, so a race only repeats the work.
  private @Nullable String text;
  private @Nullable Faults faults;

  private Lexer(String name, Source source, Options options) {
    super(source);
    this.name = name;
    this.source = source;
    this.options = options;
  }

  /** Reads a file, with the default options. */
  public static Lexer of(Path file) throws IOException {
    return of(file, Options.DEFAULT);
  }

  /** Reads a file. */
  public static Lexer of(Path file, Options options) throws IOException {
    return decode(InputBytes.read(file), options).named(file.toString());
  }

  /** Takes C text, with the default options. */
  public static Lexer of(String text) {
    return of(text, Options.DEFAULT);
  }

  /** Takes C text. */
  public static Lexer of(String text, Options options) {
    return prepare(Decoder.decode(text).storedAs(options.encoding().orElse(null)), options);
  }

  /** Copies and decodes a file's bytes, with the default options. */
  public static Lexer of(byte[] bytes) throws IOException {
    return of(bytes, Options.DEFAULT);
  }

  /** Copies and decodes a file's bytes. */
  public static Lexer of(byte[] bytes, Options options) throws IOException {
    return decode(InputBytes.of(bytes), options);
  }

  /** Reads a stream to its end and leaves it open, with the default options. */
  public static Lexer of(InputStream in) throws IOException {
    return of(in, Options.DEFAULT);
  }

  /** Reads a stream to its end and leaves it open. */
  public static Lexer of(InputStream in, Options options) throws IOException {
    return decode(InputBytes.read(in), options);
  }

  /** Reads a reader to its end and leaves it open, with the default options. */
  public static Lexer of(Reader in) throws IOException {
    return of(in, Options.DEFAULT);
  }

  /** Reads a reader to its end and leaves it open. */
  public static Lexer of(Reader in, Options options) throws IOException {
    return of(InputBytes.read(in), options);
  }

  private static Lexer decode(InputBytes input, Options options) throws IOException {
    return prepare(Decoder.decode(input, options.encoding().orElse(null)), options);
  }

  private static Lexer prepare(DecodedText file, Options options) {
    return new Lexer("<input>", new Source(file, Inside.of(options).variant()), options);
  }

  /** Returns a lexer that is the same but for its name. */
  public Lexer named(String name) {
    return new Lexer(name, source, options);
  }

  /** Returns a lexer for the same text with other options. The text is not decoded again. */
  public Lexer with(Options options) {
    return new Lexer(name, source.in(Inside.of(options).variant()), options);
  }

  /** Returns the name for messages: the file's path, or {@code <input>}. */
  public String name() {
    return name;
  }

  /** Returns the options in force. */
  public Options options() {
    return options;
  }

  /** Returns how the text was stored; UTF-8 for text that came as characters. */
  public Encoding encoding() {
    FileEncoding.Basis basis = source.encoding().basis();
    return new Encoding(
        source.encoding().charset(),
        basis == FileEncoding.Basis.MARK,
        basis == FileEncoding.Basis.GUESS);
  }

  /** Returns the text into which offsets point: all but a byte-order mark and final Ctrl-Zs. */
  public String text() {
    String known = text;
    if (known == null) {
      known = source.original().text();
      text = known;
    }
    return known;
  }

  /** Returns a new cursor: the fastest way through the tokens. */
  public Cursor cursor() {
    return new Cursor(this);
  }

  /** Returns all tokens, as a list that cannot be changed. */
  public List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    for (Token token : this) {
      tokens.add(token);
    }
    return Collections.unmodifiableList(tokens);
  }

  /** Returns the tokens one by one, each found when it is asked for. */
  @Override
  public Iterator<Token> iterator() {
    Cursor cursor = cursor();
    return new Iterator<>() {
      private boolean ready = cursor.next();

      @Override
      public boolean hasNext() {
        return ready;
      }

      @Override
      public Token next() {
        if (!ready) {
          throw new NoSuchElementException();
        }
        Token token = cursor.token();
        ready = cursor.next();
        return token;
      }
    };
  }

  /** Returns the file's lexical faults, in the order in which they stand. */
  public Faults faults() {
    Faults known = faults;
    if (known == null) {
      known = FileScan.of(name, this, options).faults();
      faults = known;
    }
    return known;
  }
}
