package dev.clex.cup;

import dev.clex.Token;
import dev.clex.core.output.Printable;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Makes a syntax error of each token that has no terminal.
 *
 * <p>No parser shifts a number that its grammar lacks, but many a {@code syntax_error} looks the
 * number up in {@code terminalNames}. So the token comes as CUP's {@code error}. Where a rule
 * begins with that, the parser shifts it without a word: then the token comes again, and at last
 * with a number that the grammar lacks.
 */
final class UnboundTokens {
  /** The parser sets a symbol's state when it shifts it. */
  static final int NOT_SHIFTED = -1;

  private static final int TRIES_AS_ERROR = 2;
  private static final int MOST_NAMED = 20;

  private final Binding binding;
  private final FaultReporter reporter;
  private final int unknown;
  private final int error;
  private boolean advised;
  private @Nullable ComplexSymbol last;
  private @Nullable IntFunction<ComplexSymbol> again;
  private int tries;

  UnboundTokens(Binding binding, FaultReporter reporter) {
    this.binding = binding;
    this.reporter = reporter;
    List<Terminal> all = binding.grammar.terminals();
    unknown = all.get(all.size() - 1).number() + 1;
    error =
        binding.grammar.names().contains("error") ? binding.grammar.get("error").number() : unknown;
  }

  /** Returns the symbol for a token, and tells the listener what to do about the first. */
  ComplexSymbol symbol(Token token, Function<Terminal, ComplexSymbol> maker) {
    if (!advised && (token.category() != Category.INVALID || token.kind() == Kind.STRAY)) {
      advised = true;
      reporter.note(token.start(), advice(token));
    }
    if (binding.forErrors != null) {
      return maker.apply(binding.forErrors);
    }
    tries = 0;
    again = number -> maker.apply(new Terminal(Printable.brief(token.text()), number));
    return offer(again);
  }

  /** Returns the last token once more if the parser has shifted it, and else null. */
  @Nullable ComplexSymbol repeat() {
    boolean shifted = last != null && last.sym != unknown && last.parse_state != NOT_SHIFTED;
    last = null;
    return shifted && again != null ? offer(again) : null;
  }

  private ComplexSymbol offer(IntFunction<ComplexSymbol> maker) {
    ComplexSymbol symbol = maker.apply(tries++ < TRIES_AS_ERROR ? error : unknown);
    symbol.parse_state = NOT_SHIFTED;
    last = symbol;
    return symbol;
  }

  private String advice(Token token) {
    List<String> free = binding.free();
    List<String> guesses = binding.guesses();
    boolean spelled =
        !token.kind().spellings().isEmpty()
            || token.kind() == Kind.STRAY
            || token.kind().name().startsWith("OTHER_");
    String what =
        spelled
            ? '"' + Printable.brief(token.text()).replace("\\", "\\\\").replace("\"", "\\\"") + '"'
            : "Kind." + token.kind().name();
    return "the grammar has no terminal for "
        + Printable.quote(token.text())
        + "; to give it one, call map("
        + what
        + ", \"NAME\") on CupScanner.builder(...).classic(), or have 'clex terminals' read the old"
        + " lexer"
        + candidates("still free", free)
        + candidates("only guessed", guesses)
        + (free.isEmpty() && guesses.isEmpty() ? "; no terminal is free" : "");
  }

  private static String candidates(String heading, List<String> terminals) {
    String named = String.join(", ", terminals.subList(0, Math.min(terminals.size(), MOST_NAMED)));
    String more = terminals.size() > MOST_NAMED ? ", ..." : "";
    return terminals.isEmpty() ? "" : "; " + heading + ": " + Printable.of(named) + more;
  }
}
