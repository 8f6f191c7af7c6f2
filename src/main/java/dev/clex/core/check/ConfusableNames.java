package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.context.PreprocessorContext;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.language.Lexicon;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.DialectSpellings;
import dev.clex.core.text.Source;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that would be a keyword, a directive or another name of the file, but for
 * look-alike letters. The other name may stand later, so the first name beyond ASCII has the file's
 * names read ahead.
 */
public final class ConfusableNames {
  /** What a name imitates. */
  public enum Role {
    KEYWORD,
    DIRECTIVE,
    NAME,
    /** The name holds U+02C6, which is a letter, and is what a PDF gives for {@code ^}. */
    OPERATOR
  }

  /** The text that a name imitates. */
  public record Match(String meant, Role role) {}

  /** A longer name, in bytes, is not compared: normalising takes quadratic time at worst. */
  private static final int LONGEST = 512;

  private final Source source;
  private final @Nullable Lexicon lexicon;
  private final PreprocessorContext context;
  private final Function<Source, TokenStream> scanner;
  private @Nullable Map<String, Match> matches;

  ConfusableNames(
      Source source,
      @Nullable Lexicon lexicon,
      PreprocessorContext context,
      Function<Source, TokenStream> scanner) {
    this.source = source;
    this.lexicon = lexicon;
    this.context = context;
    this.scanner = scanner;
  }

  /** Tells whether a token of this kind can be confusable, if it is not ASCII. */
  static boolean isName(Kind kind) {
    return kind == Kind.IDENTIFIER || kind == Kind.DIRECTIVE;
  }

  /** Returns what the context's last token imitates, or null. */
  public @Nullable Match match(Kind kind, int start, int end) {
    if (!isName(kind) || end - start > LONGEST || Bytes.isAscii(source.text(), start, end)) {
      return null;
    }
    String name = source.string(start, end);
    if (context.isInDirective()) {
      String word = NameSkeleton.ofWord(name);
      if (kind == Kind.DIRECTIVE ? PreprocessorContext.isDirective(word) : word.equals("defined")) {
        return new Match(word, kind == Kind.DIRECTIVE ? Role.DIRECTIVE : Role.KEYWORD);
      }
    }
    if (matches == null) {
      matches = matchAll();
    }
    return kind == Kind.IDENTIFIER ? matches.get(name) : null;
  }

  /** Of names that look alike, the one meant is in ASCII, else in one alphabet, else the first. */
  private Map<String, Match> matchAll() {
    Map<String, String> skeletons = new HashMap<>();
    Map<String, String> meantBySkeleton = new HashMap<>();
    forEachName(
        /* ascii= */ false,
        name -> {
          if (!skeletons.containsKey(name)) {
            String skeleton = NameSkeleton.of(name);
            skeletons.put(name, skeleton);
            meantBySkeleton.merge(skeleton, name, ConfusableNames::likelier);
          }
        });
    forEachName(/* ascii= */ true, name -> meantBySkeleton.replace(name, name));
    Map<String, Match> found = new HashMap<>();
    skeletons.forEach(
        (name, skeleton) -> {
          String word = NameSkeleton.ofWord(name);
          String meant = meantBySkeleton.getOrDefault(skeleton, name);
          if (isKeyword(word)) {
            found.put(name, new Match(word, Role.KEYWORD));
          } else if (name.indexOf('ˆ') >= 0) {
            found.put(name, new Match(name.replace('ˆ', '^'), Role.OPERATOR));
          } else if (!meant.equals(name)) {
            found.put(name, new Match(meant, Role.NAME));
          }
        });
    return found;
  }

  private static String likelier(String first, String later) {
    return NameSkeleton.isOrdinary(later) && !NameSkeleton.isOrdinary(first) ? later : first;
  }

  /** Scans the file for the names that are written in ASCII, or for the others. */
  private void forEachName(boolean ascii, Consumer<String> action) {
    TokenStream stream = scanner.apply(source);
    TokenBatch batch = stream.batch();
    while (stream.fill()) {
      for (int i = 0; i < batch.count; i++) {
        int start = batch.start(i);
        int end = batch.end(i);
        if (batch.kind(i) == Kind.IDENTIFIER
            && end - start <= LONGEST
            && Bytes.isAscii(source.text(), start, end) == ascii) {
          action.accept(source.string(start, end));
        }
      }
    }
  }

  private boolean isKeyword(String word) {
    Kind kind = DialectSpellings.kindOf(word);
    return lexicon != null ? lexicon.has(word) : kind != null && source.dialect().has(kind);
  }
}
