package cparser;

import dev.clex.Lexer;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line: checks the syntax of preprocessed C files. */
public final class Main {
  private static final int OK = 0;
  private static final int REFUSED = 1;
  private static final int TROUBLE = 2;

  private static final String USAGE =
      """
      usage: java -jar c-parser.jar [--symbols] FILE...
      Checks the syntax of preprocessed C, such as the output of 'gcc -std=gnu17 -E'.
        FILE       a file, or - for standard input
        --symbols  also list each declared name: position, name, role, scope and type
      Status: 0 all files are ok, 1 one has an error, 2 a wrong call or an unreadable file.
      """;

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;

  Main(InputStream in, PrintStream out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            false,
            StandardCharsets.UTF_8);
    PrintStream err = new PrintStream(System.err, true, StandardCharsets.UTF_8);
    System.exit(new Main(System.in, out, err).run(args));
  }

  int run(String... args) {
    List<String> paths = new ArrayList<>();
    boolean listSymbols = false;
    boolean options = true;
    for (String arg : args) {
      if (!options || !arg.startsWith("-") || arg.equals("-")) {
        paths.add(arg);
      } else if (arg.equals("--")) {
        options = false;
      } else if (arg.equals("--symbols")) {
        listSymbols = true;
      } else if (arg.equals("--help") || arg.equals("-h")) {
        out.print(USAGE);
        return out.checkError() ? TROUBLE : OK;
      } else {
        return wrongCall("unknown option " + arg);
      }
    }
    if (paths.isEmpty()) {
      return wrongCall("no file given");
    }
    int status = OK;
    for (String path : paths) {
      status = Math.max(status, check(path, listSymbols));
      if (out.checkError()) {
        return trouble("cannot write to standard output");
      }
    }
    return status;
  }

  private int check(String path, boolean listSymbols) {
    try {
      return parse(read(path), listSymbols);
    } catch (NoSuchFileException e) {
      return trouble("cannot read " + path + ": no such file");
    } catch (AccessDeniedException e) {
      return trouble("cannot read " + path + ": permission denied");
    } catch (IOException | InvalidPathException e) {
      return trouble("cannot read " + path + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return trouble(path + ": out of memory; give Java more, as in 'java -Xmx4g -jar ...'");
    }
  }

  private Lexer read(String path) throws IOException {
    return path.equals("-")
        ? Lexer.of(in, Unit.GNU17).named("<stdin>")
        : Lexer.of(Path.of(path), Unit.GNU17).named(path);
  }

  private int parse(Lexer lexer, boolean listSymbols) {
    Unit unit = new Unit(lexer, err::println);
    if (!unit.parse()) {
      // The errors name the original files, which need not tell which input this is.
      err.println(Printable.of(lexer.name()) + ": failed");
      return REFUSED;
    }
    if (listSymbols) {
      unit.symbolRows().forEach(out::println);
    }
    out.println(Printable.of(lexer.name()) + ": ok");
    return OK;
  }

  private int wrongCall(String reason) {
    int status = trouble(reason);
    err.print(USAGE);
    return status;
  }

  private int trouble(String reason) {
    err.println("c-parser: " + Printable.of(reason));
    return TROUBLE;
  }
}
