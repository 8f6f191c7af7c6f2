package dev.clex.core.check.safefix;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.encoding.Decoder;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Feature;
import java.util.function.Function;

/** Tells whether a mend gives a token of the language, by scanning the words around it. */
final class FixValidator {
  /** So many characters on each side are scanned along. */
  private static final int AROUND = 16;

  private final Source source;
  private final AsciiView view;
  private final Function<Source, TokenStream> scanner;

  /** Whether the language surely has C's literals, and its punctuators. */
  private final boolean wholeC;

  FixValidator(
      Source source, AsciiView view, boolean course, Function<Source, TokenStream> scanner) {
    this.source = source;
    this.view = view;
    this.scanner = scanner;
    this.wholeC = !course && !source.dialect().has(Feature.CLASSROOM_RULES);
  }

  /** Takes the offset of a look-alike that is no quote, and that at which its code begins. */
  boolean hasCharacter(int at, int codeStart) {
    if (view.isInvisible(at) || view.at(at) == ' ' || (wholeC && !view.isOneOf(at, "$@`\\"))) {
      return true;
    } else if (view.at(at) == '\\' && !source.variant().foreign()) {
      return view.at(view.pastBlanks(view.next(at))) == AsciiView.LINE_END;
    }
    int from = at;
    for (int i = 0; i < AROUND && from > codeStart && !endsWords(view.previous(from)); i++) {
      from = view.previous(from);
    }
    int to = view.next(at);
    for (int i = 0; i < AROUND && !endsWords(to); i++) {
      to = view.next(to);
    }
    int first = view.string(from, at).getBytes(UTF_8).length;
    int last = first + view.string(at, view.next(at)).length() - 1;
    TokenBatch tokens = scan(view.string(from, to));
    for (int i = 0; i < tokens.count; i++) {
      if (tokens.start(i) <= first && last < tokens.end(i)) {
        Category category = tokens.kind(i).category();
        return category != Category.INVALID && category != Category.COMMENT && !isLiteral(category);
      }
    }
    return false;
  }

  private boolean endsWords(int at) {
    return view.isOneOf(at, " \n\"'");
  }

  /** Takes the offsets of a literal's two quotes. */
  boolean hasLiteral(int opening, int closing) {
    if (wholeC) {
      return true;
    }
    char quote = (char) view.at(opening);
    TokenBatch tokens = scan(quote + source.string(view.next(opening), closing) + quote);
    return tokens.count == 1 && isLiteral(tokens.kind(0).category());
  }

  private static boolean isLiteral(Category category) {
    return category == Category.STRING || category == Category.CHAR;
  }

  private TokenBatch scan(String text) {
    TokenStream stream = scanner.apply(new Source(Decoder.decode(text), source.variant()));
    stream.fill();
    return stream.batch();
  }
}
