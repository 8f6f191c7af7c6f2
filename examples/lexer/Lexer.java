import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A hand-written lexer for C-Minus, with one bug. Run it as {@code java Lexer.java FILE}, and find
 * the bug with {@code clex grade --language c-minus -- java Lexer.java "{}"}.
 */
public class Lexer {
  static final List<String> KEYWORDS = List.of("else", "if", "int", "return", "void", "while");

  final String text;
  int at;
  int line = 1;

  Lexer(String text) {
    this.text = text;
  }

  public static void main(String[] arguments) throws IOException {
    Lexer lexer = new Lexer(Files.readString(Path.of(arguments[0])));
    while (!lexer.atEnd()) {
      lexer.scanToken();
    }
  }

  void scanToken() {
    int start = at;
    char c = next();
    if (isLetter(c)) {
      while (isLetter(peek())) {
        next();
      }
      print(KEYWORDS.contains(text.substring(start, at)) ? "KEYWORD" : "ID", start);
    } else if (isDigit(c)) {
      while (isDigit(peek())) {
        next();
      }
      print("NUM", start);
    } else if (c == '/' && accept('*')) {
      skipComment();
    } else if ("<>=!".indexOf(c) >= 0 && accept('=')) {
      print("SYMBOL", start);
    } else if ("+-*/<>=;,()[]{}".indexOf(c) >= 0) {
      print("SYMBOL", start);
    } else if (!Character.isWhitespace(c)) {
      error("illegal character " + c);
    }
  }

  void skipComment() {
    while (!atEnd()) {
      if (next() == '*' && !atEnd() && next() == '/') {
        return;
      }
    }
    error("unclosed comment");
  }

  boolean atEnd() {
    return at == text.length();
  }

  char peek() {
    return atEnd() ? '\0' : text.charAt(at);
  }

  char next() {
    char c = text.charAt(at++);
    if (c == '\n') {
      line++;
    }
    return c;
  }

  boolean accept(char wanted) {
    boolean found = peek() == wanted;
    if (found) {
      next();
    }
    return found;
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  void print(String label, int start) {
    System.out.println(line + ": " + label + " " + text.substring(start, at));
  }

  void error(String message) {
    System.out.println("error in line " + line + ": " + message);
  }
}
