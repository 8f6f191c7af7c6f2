package dev.clex.classroom.cup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.Outcome;
import dev.clex.core.terminals.GrammarTerminals;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;
import javax.tools.ToolProvider;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import jflex.logging.Out;
import jflex.option.Options;

/** A grammar and its old lexer in a folder, and the scanners that JFlex and clex make of them. */
final class Project {
  private final Path folder;
  private final List<String> terminals = new ArrayList<>(List.of("EOF", "error"));
  private final List<Path> files = new ArrayList<>();

  /** Takes a grammar, and perhaps a lexer. */
  Project(Path folder, String... texts) throws IOException {
    this.folder = folder;
    terminals.addAll(GrammarTerminals.read(texts[0]).terminals());
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve(files.isEmpty() ? "a.cup" : "a.flex"), text));
    }
  }

  Outcome terminals(String format) {
    List<Object> words = new ArrayList<>(List.of("terminals", "--format", format));
    words.addAll(files);
    return Outcome.piped("", words.toArray());
  }

  /** Returns the statements of the language file, with single blanks. */
  List<String> statements() {
    Outcome run = terminals("language");
    assertThat(run.status()).as(run.err()).isZero();
    String statements = run.out().replaceAll("(?m) +# the lexer(, line \\d+)?$", "");
    return statements.replaceAll(" +", " ").lines().filter(line -> line.matches("\\w.*")).toList();
  }

  Class<?> byJflex() throws Exception {
    Path generated = Files.createDirectories(folder.resolve("jflex"));
    OptionUtils.setDefaultOptions();
    OptionUtils.setDir(generated.toFile());
    Options.encoding = UTF_8;
    Out.setOutputStream(new ByteArrayOutputStream());
    Out.resetCounters();
    new LexGenerator(files.get(1).toFile()).generate();
    return load(Files.readString(generated.resolve("Lexer.java")));
  }

  Class<?> byClex() throws Exception {
    return load(terminals("java").out());
  }

  Class<?> load(String source) throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    assertThat(compile(source, classes)).as(source).isEmpty();
    URL[] path = {classes.toUri().toURL()};
    return new URLClassLoader(path, getClass().getClassLoader()).loadClass("Lexer");
  }

  /** Returns the compiler's errors. */
  String compile(String source, Path classes) throws IOException {
    StringBuilder symbols = new StringBuilder("public interface sym {");
    terminals.forEach(
        name -> symbols.append("int " + name + " = " + terminals.indexOf(name) + ";"));
    Path[] sources = {
      Files.writeString(classes.resolve("sym.java"), symbols + "}"),
      Files.writeString(classes.resolve("Lexer.java"), source)
    };
    String path = System.getProperty("java.class.path") + File.pathSeparator + classes;
    String[] words =
        Stream.concat(
                Stream.of(
                    "-nowarn", "-proc:none", "-source", "8", "-encoding", "UTF-8", "-cp", path),
                Stream.of(sources).map(Path::toString))
            .toArray(String[]::new);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, words);
    return status == 0 ? "" : errors.toString(UTF_8);
  }

  static Scanner open(Class<?> lexer, String text) throws Exception {
    Constructor<?> constructor = lexer.getDeclaredConstructor(Reader.class);
    constructor.setAccessible(true);
    return (Scanner) constructor.newInstance(new StringReader(text));
  }

  /** Returns each symbol as its terminal, positions, value and the value's class. */
  List<String> symbols(Class<?> lexer, String text) throws Exception {
    Scanner scanner = open(lexer, text);
    List<String> symbols = new ArrayList<>();
    for (Symbol next = scanner.next_token(); next.sym != 0; next = scanner.next_token()) {
      String value =
          next.value == null ? "" : " " + next.value.getClass().getSimpleName() + " " + next.value;
      symbols.add(terminals.get(next.sym) + " " + next.left + ":" + next.right + value);
    }
    return symbols;
  }
}
