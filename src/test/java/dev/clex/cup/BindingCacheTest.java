package dev.clex.cup;

import static dev.clex.cup.Grammars.names;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BindingCacheTest {
  interface Few {
    int EOF = 0;
    int ID = 2;
    int PLUS = 3;
    int PRINT = 4;
    int TYPE_NAME = 5;
  }

  private static CupScanner.Builder builder(Options options) {
    return CupScanner.builder(Lexer.of("a + print", options), Few.class).allowUnfed();
  }

  @Test
  void equalSettingsShareOneBinding() {
    assertThat(BindingCache.of(builder(Options.DEFAULT).classic().map("+", "PRINT")))
        .isSameAs(BindingCache.of(builder(Options.DEFAULT).map("+", "PRINT").classic()));
  }

  @Test
  void eachSettingGivesAnotherBinding() {
    Options own = Options.DEFAULT.withLanguage(Language.of("a.lang", "from c99\n"));
    List<UnaryOperator<CupScanner.Builder>> changes =
        List.of(
            same -> same,
            CupScanner.Builder::guessNames,
            CupScanner.Builder::wordsAsKeywords,
            CupScanner.Builder::keepComments,
            CupScanner.Builder::keepDirectives,
            CupScanner.Builder::recover,
            next -> next.map("+", "PRINT"),
            next -> next.map(Kind.HEX, "PRINT"),
            next -> next.unfed("PRINT"),
            next -> next.typedefs(name -> true),
            next -> next.typedefs(name -> true, "PRINT"),
            next -> builder(own),
            next -> builder(Options.DEFAULT.withDialect(Dialect.C89)));
    assertThat(changes.stream().map(one -> BindingCache.of(one.apply(builder(Options.DEFAULT)))))
        .doesNotHaveDuplicates();
  }

  @Test
  void threadsWithDifferentSettingsGetTheirOwnTerminals() {
    List<String> terminals = List.of("PLUS", "TYPE_NAME");
    IntStream.range(0, 600)
        .parallel()
        .forEach(
            i -> {
              String chosen = terminals.get(i % 2);
              // Forty different settings push each other out of the cache.
              CupScanner.Builder builder = builder(Options.DEFAULT).map("x" + i % 40, "PLUS");
              assertThat(names(builder.classic().map("+", chosen).build()))
                  .isEqualTo("ID " + chosen + " PRINT");
            });
  }

  @Test
  void aSymbolClassCanBeUnloaded() throws Exception {
    WeakReference<ClassLoader> loader = bindInALoaderOfItsOwn();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> bindInALoaderOfItsOwn() throws Exception {
    URL classes = Few.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, null)) {
      Class<?> copy = loader.loadClass(Few.class.getName());
      assertThat(names(CupScanner.classic(Lexer.of("a +"), copy))).isEqualTo("ID PLUS");
      return new WeakReference<>(loader);
    }
  }
}
