package dev.clex.cup;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.symbol.SymbolTable;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.ComplexSymbolFactory.Location;
import java_cup.runtime.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a lexer's tokens to a parser that CUP has generated.
 *
 * <pre>{@code
 * Lexer lexer = Lexer.of(Path.of("hello.c"));
 * Object result = new parser(CupScanner.classic(lexer, sym.class)).parse().value;
 * }</pre>
 *
 * <p>{@code classic} stands in for a JFlex lexer, and guesses what the terminals mean. {@link #of}
 * guesses nothing: a token feeds the terminal that is named as its {@link Kind} is, or as yacc
 * grammars usually name it, such as {@code CONSTANT} or {@code PTR_OP}, and is itself the value.
 * Each symbol has the location of its first character and the location after its last.
 *
 * <p>Lexical faults go to a listener and do not stop the parser, and a malformed literal feeds the
 * terminal of a well-formed one. A scanner serves one parse, on one thread.
 */
public final class CupScanner extends ClassicEntry implements Scanner {
  private final Binding binding;
  private final LineMarkerMap lines;
  private final FaultReporter reporter;
  private final Cursor tokens;
  private final TokenFeed feed;
  private final SymbolValues values;
  private final @Nullable Function<? super List<Token>, ? extends @Nullable Object> strings;
  private final @Nullable TypedefNames typedefs;
  private final @Nullable UnboundTokens misfits;
  private final @Nullable Terminal lineEnd;
  private final boolean spareKeywords;
  private final Positions positions;

  private boolean inDirective;

  /** What a symbol's {@code left} and {@code right} hold. Its two locations are not affected. */
  public enum Positions {
    /** The line and column of the first character, both from 1. */
    FROM_ONE,
    /** The line and column from 0, as JFlex's {@code yyline} and {@code yycolumn} are. */
    FROM_ZERO,
    /** The offsets of the first character and after the last, in {@link Lexer#text}. */
    OFFSETS
  }

  private CupScanner(Builder settings) {
    binding = BindingCache.of(settings);
    lines = new LineMarkerMap(settings.lexer.name());
    tokens = TokenFeed.open(settings);
    reporter =
        new FaultReporter(tokens.faults(), settings.lexer.options(), lines, settings.listener);
    feed = new TokenFeed(tokens, settings, lines, reporter);
    values = new SymbolValues(settings, binding.grammar);
    strings = settings.strings;
    typedefs =
        settings.isTypedef == null || binding.typedefName == null
            ? null
            : new TypedefNames(settings.isTypedef, settings.table, binding.typedefName, values);
    misfits = settings.recovers ? new UnboundTokens(binding, reporter) : null;
    lineEnd = settings.lineEnd == null ? null : binding.grammar.get(settings.lineEnd);
    spareKeywords = settings.spareKeywords;
    positions = settings.positions != null ? settings.positions : Positions.OFFSETS;
    if (!binding.beyondTheLanguage.isEmpty()) {
      String unfed = String.join(", ", binding.beyondTheLanguage);
      String note = "the language has no token for these terminals: %s; excuse them with unfed";
      reporter.note(feed.reached(), note.formatted(unfed));
    }
  }

  /**
   * Makes a scanner that skips directives, comments and stray characters, and prints faults on
   * standard error.
   *
   * @param lexer the input, with any engine and dialect
   * @param symbols the class or interface in which CUP numbers the terminals
   * @throws IllegalArgumentException if no token feeds some terminal; the message names each
   */
  public static CupScanner of(Lexer lexer, Class<?> symbols) {
    return builder(lexer, symbols).build();
  }

  /** Begins a scanner with other settings. The parameters are those of {@link #of}. */
  public static Builder builder(Lexer lexer, Class<?> symbols) {
    return new Builder(lexer, symbols);
  }

  /**
   * Returns the next symbol. At the end it returns a new {@code EOF} each time, which has no value
   * and stands right after the last token.
   *
   * @throws NoTerminalException if the grammar has no terminal for a well-formed token, unless
   *     {@link Builder#recover} is set
   */
  @Override
  public ComplexSymbol next_token() {
    ComplexSymbol symbol = misfits == null ? null : misfits.repeat();
    return symbol != null ? symbol : next();
  }

  /**
   * Returns what feeds each terminal, in the order of their numbers and without {@code EOF} and
   * {@code error}. A token is given by its spelling, and a class of them as in {@code <identifier>}
   * or {@code <hex>}. The list of a terminal that nothing feeds is empty.
   */
  public Map<String, List<String>> bindings() {
    return binding.feeders();
  }

  private ComplexSymbol next() {
    while (true) {
      boolean more = feed.peek();
      if (inDirective && (!more || endsDirective())) {
        inDirective = false;
        if (binding.endOfDirective != null) {
          return symbol(binding.endOfDirective, feed.reached(), null);
        }
      }
      if (lineEnd != null && feed.atLineEnd()) {
        return symbol(lineEnd, feed.passLineEnd(), null);
      } else if (!more) {
        reporter.finish(feed.reached());
        return symbol(binding.endOfInput, feed.reached(), null);
      }
      pass();
      ComplexSymbol symbol = bound();
      if (symbol != null) {
        return symbol;
      } else if (misfits != null) {
        return misfits.symbol(tokens.token(), terminal -> valued(terminal, Kind.STRAY));
      } else if (tokens.category() != Category.INVALID) {
        throw new NoTerminalException(tokens.token(), locate(tokens.start()));
      }
    }
  }

  /**
   * Returns the location of a position that the scanner has passed: in the original file and line
   * if line markers are followed. Column and offset are always those of the input.
   */
  public Location locate(Position position) {
    return lines.locate(position);
  }

  /** Returns the number of lexical errors. A parse that succeeds may have passed some. */
  public int errors() {
    return reporter.errors();
  }

  /** Returns the symbol for the cursor's token, or null if it has no terminal. */
  private @Nullable ComplexSymbol bound() {
    Kind kind = tokens.kind();
    String text = tokens.text();
    Terminal terminal = binding.ofSpelling(text);
    if (terminal != null) {
      return valued(terminal, kind);
    }
    terminal = binding.of(kind, text);
    boolean spare = spareKeywords && kind.category() == Category.KEYWORD;
    Kind other = terminal != null ? null : spare ? Kind.IDENTIFIER : binding.standIn(kind);
    if (other != null) {
      kind = other;
      terminal = binding.of(kind, spare ? text : "");
    }
    if (terminal == null) {
      return null;
    }
    Position start = tokens.start();
    if (strings != null && isString()) {
      return symbol(terminal, start, strings.apply(passStrings()));
    }
    if (typedefs != null && kind == Kind.IDENTIFIER && !binding.isWord(text)) {
      return placed(
          typedefs.symbol(tokens.token(), terminal, locate(start), locate(feed.reached())), start);
    }
    return symbol(terminal, start, values.of(tokens, text, kind, terminal));
  }

  private ComplexSymbol valued(Terminal terminal, Kind fedAs) {
    return symbol(terminal, tokens.start(), values.of(tokens, tokens.text(), fedAs, terminal));
  }

  /** Returns the cursor's string and those that follow it directly. */
  private List<Token> passStrings() {
    List<Token> pieces = new ArrayList<>(List.of(tokens.token()));
    while (feed.peek() && isString() && !feed.atLineEnd() && !(inDirective && endsDirective())) {
      pass();
      pieces.add(tokens.token());
    }
    return List.copyOf(pieces);
  }

  private void pass() {
    feed.pass();
    inDirective = tokens.inDirective();
  }

  private ComplexSymbol symbol(Terminal terminal, Position start, @Nullable Object value) {
    return placed(
        new ComplexSymbol(
            terminal.name(), terminal.number(), locate(start), locate(feed.reached()), value),
        start);
  }

  private ComplexSymbol placed(ComplexSymbol symbol, Position start) {
    if (positions == Positions.OFFSETS) {
      symbol.left = start.offset();
      symbol.right = feed.reached().offset();
    } else {
      int shift = positions == Positions.FROM_ZERO ? 1 : 0;
      symbol.left = symbol.getLeft().getLine() - shift;
      symbol.right = start.column() - shift;
    }
    return symbol;
  }

  private boolean endsDirective() {
    return tokens.opensDirective() || !tokens.inDirective();
  }

  private boolean isString() {
    return tokens.kind() == Kind.STRING || tokens.kind() == Kind.UNCLOSED_STRING;
  }

  /** The settings of a scanner. Each method changes this builder and returns it. */
  public static final class Builder {
    final Lexer lexer;
    final Class<?> symbols;
    final Map<Kind, String> kinds = new EnumMap<>(Kind.class);
    final Map<String, String> spellings = new HashMap<>();
    final Set<String> unfed = new HashSet<>();
    @Nullable Predicate<? super String> isTypedef;
    @Nullable SymbolTable table;
    @Nullable String typedefTerminal;
    @Nullable String lineEnd;
    String lineEndPattern = "";
    String wholeComments = "";
    boolean comments;
    boolean directives;
    boolean lineMarkers;
    boolean guesses;
    boolean words;
    boolean recovers;
    boolean allowsUnfed;
    private boolean spareKeywords;
    private @Nullable Positions positions;
    SymbolValues.Style style = SymbolValues.Style.TOKEN;
    @Nullable Function<? super Token, ? extends @Nullable Object> valueOfAny;
    final Map<Integer, Function<? super Token, ? extends @Nullable Object>> valueOfOne =
        new HashMap<>();
    private @Nullable Function<? super List<Token>, ? extends @Nullable Object> strings;
    private @Nullable Consumer<? super Message> listener;

    private Builder(Lexer lexer, Class<?> symbols) {
      this.lexer = Objects.requireNonNull(lexer);
      this.symbols = Objects.requireNonNull(symbols);
    }

    /**
     * Makes the settings of {@code CupScanner.classic}: {@link #guessNames}, {@link
     * #wordsAsKeywords}, {@link #spareKeywordsAsNames}, {@link #javaValues}, {@link
     * #lineAndColumn}, {@link #recover} and {@link #allowUnfed}. Values and positions that are set
     * already stay.
     */
    public Builder classic() {
      style = style == SymbolValues.Style.TOKEN ? SymbolValues.Style.JAVA : style;
      return guessNames()
          .wordsAsKeywords()
          .spareKeywordsAsNames()
          .positions(positions != null ? positions : Positions.FROM_ONE)
          .recover()
          .allowUnfed();
    }

    /**
     * Reads each terminal's name by its parts, and lets the other terminals settle doubt. {@link
     * CupScanner#bindings} shows the outcome.
     */
    public Builder guessNames() {
      guesses = true;
      return this;
    }

    /**
     * Makes a keyword, in lower case, of each terminal that is a plain word and means no token of
     * C, such as {@code READ}.
     */
    public Builder wordsAsKeywords() {
      words = true;
      return this;
    }

    /** Feeds a keyword that has no terminal as an identifier. */
    public Builder spareKeywordsAsNames() {
      spareKeywords = true;
      return this;
    }

    /**
     * Makes the value of an integer an {@code Integer}, or if it is too large a {@code Long} or
     * {@code BigInteger}; that of a floating constant a {@code Double}; that of a character
     * constant a {@code Character}; and any other the token's text.
     */
    public Builder javaValues() {
      valueOfAny = null;
      style = SymbolValues.Style.JAVA;
      return this;
    }

    /** Makes each value the token's text. */
    public Builder textValues() {
      valueOfAny = null;
      style = SymbolValues.Style.TEXT;
      return this;
    }

    /** Puts a token's line in {@code left} and its column in {@code right}, both from 1. */
    public Builder lineAndColumn() {
      return positions(Positions.FROM_ONE);
    }

    /** Chooses what {@code left} and {@code right} hold. Without {@link #classic}, offsets. */
    public Builder positions(Positions positions) {
      this.positions = Objects.requireNonNull(positions);
      return this;
    }

    /**
     * Feeds a stray character, or a token that has no terminal, to {@code ERROR}. If the grammar
     * lacks that, it is a syntax error at its place, from which the parser may recover. For the
     * first such token the listener gets a note on how to map it.
     */
    public Builder recover() {
      recovers = true;
      return this;
    }

    /** Excuses all terminals that no token feeds. */
    public Builder allowUnfed() {
      allowsUnfed = true;
      return this;
    }

    /** Feeds a kind to a terminal. A keyword takes its other spellings with it. */
    public Builder map(Kind kind, String terminal) {
      kinds.put(kind, Objects.requireNonNull(terminal));
      return this;
    }

    /** Feeds the tokens with exactly this text to a terminal, whatever their kind. */
    public Builder map(String spelling, String terminal) {
      spellings.put(Objects.requireNonNull(spelling), Objects.requireNonNull(terminal));
      return this;
    }

    /** Names terminals that no token is meant to feed, such as one that only has a precedence. */
    public Builder unfed(String... terminals) {
      unfed.addAll(List.of(terminals));
      return this;
    }

    /**
     * Has a function make each symbol's value from its token. It also gets the malformed literals,
     * for which {@link Token#value} is empty.
     */
    public Builder values(Function<? super Token, ? extends @Nullable Object> function) {
      valueOfAny = Objects.requireNonNull(function);
      return this;
    }

    /**
     * Has a function make the values of one terminal, as in {@code value(sym.NUMBER, Token::text)}.
     * The other terminals' values stay as they are. A typedef name has the value of an identifier
     * unless its terminal has a function, and {@link #joinStrings} wins for strings.
     */
    public Builder value(
        int terminal, Function<? super Token, ? extends @Nullable Object> function) {
      valueOfOne.put(terminal, Objects.requireNonNull(function));
      return this;
    }

    /**
     * Makes one symbol of each run of adjacent strings, a run of one included. The function makes
     * its value from the pieces, in place of that of {@link #values}.
     */
    public Builder joinStrings(Function<? super List<Token>, ? extends @Nullable Object> function) {
      strings = Objects.requireNonNull(function);
      return this;
    }

    /**
     * Feeds line ends outside tokens and comments to a terminal, with no value.
     *
     * @param pattern the regular expression of one symbol, tried at each CR and LF: {@code \R}
     * @param comments that of the comments which take a line end with them, {@code #.*\n}; or empty
     */
    public Builder lineEnds(String terminal, String pattern, String comments) {
      lineEnd = Objects.requireNonNull(terminal);
      lineEndPattern = Objects.requireNonNull(pattern);
      wholeComments = Objects.requireNonNull(comments);
      return unfed(terminal);
    }

    /** Has locations follow {@code #line} and the line markers of {@code gcc -E}. */
    public Builder followLineMarkers() {
      lineMarkers = true;
      return this;
    }

    /** Passes comments on, whatever the lexer's options say. */
    public Builder keepComments() {
      comments = true;
      return this;
    }

    /**
     * Passes the tokens of directives on, whatever the lexer's options say. If the grammar has a
     * terminal {@code END_OF_DIRECTIVE}, it follows each directive, with no value.
     */
    public Builder keepDirectives() {
      directives = true;
      return this;
    }

    /** Sends lexical faults to a listener, in place of standard error. */
    public Builder listener(Consumer<? super Message> listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /**
     * Feeds the table's typedef names to the terminal {@code TYPE_NAME} or {@code TYPEDEF_NAME}.
     * When an action changes the table, the name that the parser has read ahead is classified anew.
     *
     * <p>CUP runs an action only if the token ahead may follow it. So in a grammar in which only
     * one of the two terminals can begin a declaration, put the action before the {@code ;} or
     * closing brace, or generate the parser with {@code -compact_red}.
     */
    public Builder typedefs(SymbolTable table) {
      this.table = Objects.requireNonNull(table);
      isTypedef = table::isTypedef;
      return this;
    }

    /** As {@link #typedefs(SymbolTable)}, for a terminal with another name. */
    public Builder typedefs(SymbolTable table, String terminal) {
      typedefTerminal = Objects.requireNonNull(terminal);
      return typedefs(table);
    }

    /**
     * Feeds the names that pass a test to the terminal {@code TYPE_NAME} or {@code TYPEDEF_NAME},
     * for a grammar that keeps its own table. Each name is tested once, when the parser reads it,
     * so the action that declares one must stand before the {@code ;}.
     */
    public Builder typedefs(Predicate<String> isTypedef) {
      this.isTypedef = Objects.requireNonNull(isTypedef);
      table = null;
      return this;
    }

    /** As {@link #typedefs(Predicate)}, for a terminal with another name. */
    public Builder typedefs(Predicate<String> isTypedef, String terminal) {
      typedefTerminal = Objects.requireNonNull(terminal);
      return typedefs(isTypedef);
    }

    /**
     * Makes the scanner.
     *
     * @throws IllegalArgumentException if no token feeds some terminal, or a setting names a
     *     terminal that the grammar lacks; the message names them
     */
    public CupScanner build() {
      return new CupScanner(this);
    }

    /** Returns a copy of all that a {@link Binding} depends on, but for the symbol class. */
    List<Object> bindingSettings() {
      return Arrays.asList(
          lexer.options().dialect(),
          lexer.options().language(),
          Map.copyOf(kinds),
          Map.copyOf(spellings),
          Set.copyOf(unfed),
          typedefTerminal,
          List.of(isTypedef != null, comments, directives, guesses, words, recovers, allowsUnfed));
    }
  }
}
