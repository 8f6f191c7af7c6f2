package dev.clex;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.driver.CompiledLanguage;
import dev.clex.core.driver.Facade;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.language.LanguageErrors;
import dev.clex.core.language.LanguageFile;
import dev.clex.core.language.Lexicon;
import dev.clex.core.layout.LanguageLayout;
import dev.clex.core.layout.naming.TokenNaming;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A course's own tokens, with their names, codes and layout, as a language file gives them. It is
 * immutable. {@link Options#withLanguage} makes a lexer scan it.
 */
public final class Language extends Facade<CompiledLanguage> {
  private static final List<String> BUILT_IN = List.of("c-minus", "pl0", "sysy", "tiny");

  private final String name;
  private final String text;
  private final Lexicon lexicon;
  private final List<String> warnings;

  private Language(String name, String text, CompiledLanguage course, List<String> warnings) {
    super(course);
    this.name = name;
    this.text = text;
    this.lexicon = course.lexicon();
    this.warnings = warnings;
  }

  /**
   * Reads a language file, in any encoding that a C file may have.
   *
   * @throws LanguageException if it has mistakes
   */
  public static Language of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return of(file.toString(), in);
    }
  }

  /**
   * Reads a language file from a stream, which it leaves open, and takes its name for messages.
   *
   * @throws LanguageException if it has mistakes
   */
  public static Language of(String name, InputStream in) throws IOException {
    // No character takes more than four bytes, so a longer file is still seen to be too long.
    byte[] bytes = new byte[4 * (LanguageFile.LONGEST + 2)];
    InputBytes input = InputBytes.of(Arrays.copyOf(bytes, in.readNBytes(bytes, 0, bytes.length)));
    return of(name, Decoder.decode(input, null).text());
  }

  /**
   * Takes the text of a language file, and its name for messages.
   *
   * @throws LanguageException if it has mistakes
   */
  public static Language of(String name, String text) {
    LanguageErrors mistakes = new LanguageErrors(name, text);
    CompiledLanguage course = CompiledLanguage.read(text, mistakes);
    if (course != null) {
      LanguageLayout.check(course.lexicon(), mistakes);
    }
    if (course == null || !mistakes.errors().isEmpty()) {
      throw new LanguageException(String.join("", mistakes.errors()));
    }
    return new Language(name, text, course, mistakes.warnings());
  }

  /** Returns the names of the built-in languages. */
  public static List<String> builtInNames() {
    return BUILT_IN;
  }

  /**
   * Returns a built-in language.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static Language builtIn(String name) {
    if (!BUILT_IN.contains(name)) {
      throw new IllegalArgumentException(
          "no built-in language " + name + "; there are " + BUILT_IN);
    }
    try (InputStream in = Language.class.getResourceAsStream("language/" + name + ".lang")) {
      return of(name, requireNonNull(in));
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }

  /** Returns the text of the language file. */
  public String text() {
    return text;
  }

  /**
   * Returns what is likely a mistake, such as a rule that can never match, each with its line and a
   * caret.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns what this language calls one of its tokens. */
  public String name(Token token) {
    return TokenNaming.of(lexicon).name(token.kind(), token.text());
  }

  /** Returns the code that this language gives one of its tokens. */
  public int code(Token token) {
    return TokenNaming.of(lexicon).code(token.kind(), token.text());
  }

  /** Returns the language's name for messages. */
  @Override
  public String toString() {
    return name;
  }
}
