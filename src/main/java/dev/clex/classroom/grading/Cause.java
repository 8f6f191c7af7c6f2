package dev.clex.classroom.grading;

import dev.clex.Token;
import dev.clex.classroom.grading.Symptom.Effect;
import dev.clex.classroom.grading.TestedLanguage.CommentMarks;
import dev.clex.core.output.Printable;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names why an input fails. All that is left in a shrunk input is needed for the failure, so its
 * most unusual feature is the cause: in {@code 0X0} that is the capital X.
 *
 * @param key equal for failures that are shown as one
 */
record Cause(String key, String words) {
  /** A feature of a token's text. In each list, the first that the text has names it. */
  private record Shape(Pattern pattern, String words) {
    Shape(String pattern, String words) {
      this(Pattern.compile(pattern), words);
    }
  }

  private static final List<Shape> NAMES =
      List.of(
          new Shape("^_", "a name that begins with _"),
          new Shape("_", "a name with _"),
          new Shape("[0-9]", "a name with a digit"),
          new Shape("[A-Z]", "a name with a capital"));

  private static final List<Shape> NUMBERS =
      List.of(
          new Shape("^0[0-9]+[.eE]", "a float with a leading 0"),
          new Shape("^0X", "a number that begins with 0X"),
          new Shape("(?i)[ep][+-]", "an exponent with a sign"),
          new Shape("^0x.*[.pP]", "a hexadecimal float"),
          new Shape("(?i)[ul]$|^(?!0x).*f$", "a number with a suffix"),
          new Shape("^0x.*[A-F]", "a hexadecimal number with a capital digit"),
          new Shape("^0x", "a hexadecimal number"),
          new Shape("(?i)^0b", "a binary number"),
          new Shape("E", "an exponent with a capital E"),
          new Shape("\\.e", "an exponent right after the point"),
          new Shape("e", "a number with an exponent"),
          new Shape("^\\.", "a number that begins with a point"),
          new Shape("\\.$", "a number that ends in a point"),
          new Shape("\\.", "a number with a point"),
          new Shape("^0[0-9]", "a number with a leading 0"),
          new Shape("^0$", "the number 0"));

  private static final List<Shape> BAD_NUMBERS =
      List.of(
          new Shape("^0[0-7]*[89][0-9]*$", "an octal number with an 8 or a 9"),
          new Shape("(?i)^0x$", "0x with no digit after it"),
          new Shape("(?i)^(?:[0-9.]+e|0x.*p)[+-]?$", "an exponent with no digit"),
          new Shape("\\..*\\.", "a number with two points"),
          new Shape("^[0-9.].*[A-Za-z_]", "a number that runs into a letter"),
          new Shape("^[0-9.]", "a malformed number"));

  private static final List<Shape> LITERALS =
      List.of(
          new Shape("^(.)\\1$", "that is empty"),
          new Shape("\\\\['\"].", "with an escaped quote"),
          new Shape("\\\\\\\\", "with an escaped backslash"),
          new Shape("\\\\[0-7x].*\\w", "with an octal or hexadecimal escape"),
          new Shape("\\\\", "with a backslash"),
          new Shape(".['\"].", "that holds a quote"),
          new Shape(" ", "that holds a blank"));

  private static final int LONG_TOKEN = 8;
  private static final int LONG_COMMENT = 60;

  /** A shrunk input with more tokens than this fails for its length. */
  static final int MANY_TOKENS = 8;

  /** An operator that swallows the next character also swallows a line end: that is one cause. */
  private static final String RIGHT_AFTER = " right after ";

  private Cause(String words) {
    this(words, words);
  }

  static Cause of(Input input, Effect type, Topic topic, TestedLanguage language) {
    if (topic == Topic.RECOVERY && !type.isAbnormal()) {
      return new Cause("the lexer does not go on rightly after a malformed token");
    } else if (topic == Topic.LAYOUT && !type.isAbnormal()) {
      return new Cause(
          type == Effect.WRONG_TOTAL
              ? "a total is wrong"
              : "the listing is not in the language's layout");
    } else if (topic == Topic.END_OF_FILE && (!input.endsLine() || input.isClean())) {
      return atEndOfFile(input, type, language);
    }
    Cause subject = subject(input, type, language);
    if (type == Effect.WRONG_POSITION) {
      boolean swallowed = subject.key.startsWith(RIGHT_AFTER);
      return new Cause(
          swallowed ? subject.key : type + subject.key,
          "the line or column is wrong after " + subject.words);
    }
    String predicate = type.predicate;
    if (topic == Topic.COMMENTS) {
      predicate =
          switch (type) {
            case MISSING -> "is not closed";
            case MERGED -> "does not part the tokens beside it";
            case EXTRA, WRONG_TEXT, WRONG_CATEGORY -> "is not skipped as a whole";
            default -> predicate;
          };
    }
    if (type == Effect.MISSING && (topic == Topic.SPACING || input.pieces().size() > MANY_TOKENS)) {
      predicate = "makes the lexer lose a token";
    }
    // Each keyword or operator that is wrong in the same way is another example of one cause. So is
    // each literal that is split or mislabelled: then the lexer does not know such literals at all.
    boolean alike =
        subject.key.equals("spelling")
            || ((topic == Topic.CHARS || topic == Topic.STRINGS)
                && (type == Effect.SPLIT || type == Effect.WRONG_CATEGORY));
    return new Cause(alike ? topic + predicate : subject.key, subject.words + " " + predicate);
  }

  private static Cause atEndOfFile(Input input, Effect type, TestedLanguage language) {
    List<Token> pieces = input.pieces();
    Token last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    if (last == null) {
      return new Cause("an empty file " + type.predicate);
    } else if (last.end().offset() < input.text().length()) {
      return new Cause("with white space at the file's end, the last token " + type.predicate);
    } else if (type == Effect.MISSING) {
      return new Cause(
          "end " + Effect.MISSED_ERROR, "the last token is lost when no line end follows it");
    }
    String what = input.isClean() ? noun(last) : ofMalformed(last, language).words;
    return new Cause("end " + type, what + " at the very end of the file " + type.predicate);
  }

  private static Cause subject(Input input, Effect type, TestedLanguage language) {
    String text = input.text();
    Set<Topic> needs = language.needs(input);
    for (Topic need : needs) {
      if (!need.isDefault()) {
        return new Cause(
            switch (need) {
              case DIRECTIVES -> "a directive";
              case SPLICES -> "a backslash at a line's end";
              case DIGRAPHS -> "a digraph";
              case TRIGRAPHS -> "a trigraph";
              case PREFIXES -> "a literal with a prefix";
              case HEX_FLOATS -> "a hexadecimal float";
              case UNICODE -> "a character beyond ASCII";
              default -> "a CR with no LF";
            });
      }
    }
    List<Token> pieces = input.pieces();
    if (!input.isClean()) {
      return ofMalformed(input.malformed().get(0), language);
    } else if (text.contains("\r")) {
      return new Cause("a CRLF line end");
    } else if (pieces.size() > MANY_TOKENS) {
      return new Cause(text.lines().count() > 1 ? "a long input" : "a long line");
    }
    List<Token> comments =
        pieces.stream().filter(piece -> piece.category() == Category.COMMENT).toList();
    if (!comments.isEmpty()) {
      return comments.size() > 1
          ? new Cause("a comment with another after it")
          : ofComment(comments.get(0), language);
    } else if (pieces.size() == 1 && text.equals(pieces.get(0).text() + "\n")) {
      return ofToken(pieces.get(0), language);
    } else if (text.contains("\t")) {
      return new Cause("a tab");
    } else if (pieces.size() < 2) {
      return new Cause(text.contains(" ") ? "a blank" : "an empty line");
    }
    Token first = pieces.get(0);
    String link = first.end().equals(pieces.get(1).start()) ? RIGHT_AFTER : " after ";
    boolean plain = isSpelled(first) || first.text().matches("[a-z]");
    String before = plain ? noun(first) : ofToken(first, language).words;
    return type == Effect.WRONG_POSITION
        ? new Cause(
            (first.category() == Category.OPERATOR ? RIGHT_AFTER : "") + first.category(), before)
        : new Cause(link + first.category(), noun(pieces.get(1)) + link + before);
  }

  private static boolean isSpelled(Token token) {
    return List.of(Category.KEYWORD, Category.OPERATOR, Category.LIMIT).contains(token.category());
  }

  private static String noun(Token token) {
    return isSpelled(token)
        ? (token.category() == Category.KEYWORD ? "the keyword " : "")
            + Printable.quote(token.text())
        : describe(token);
  }

  /** Returns a token's class, such as "a name". */
  static String describe(Token token) {
    return switch (token.category()) {
      case KEYWORD -> "a keyword";
      case IDENTIFIER, DIRECTIVE -> "a name";
      case NUMBER -> "a number";
      case CHAR -> "a character constant";
      case STRING, HEADER -> "a string";
      case OPERATOR -> "an operator";
      case LIMIT -> "a delimiter";
      case COMMENT -> "a comment";
      case INVALID -> "malformed";
    };
  }

  private static Cause ofToken(Token token, TestedLanguage language) {
    String text = token.text();
    if (isSpelled(token)) {
      return language.keywords.contains(text) || language.punctuators.contains(text)
          ? new Cause("spelling", noun(token))
          : new Cause("a keyword with letters of another case");
    } else if (token.category() == Category.IDENTIFIER) {
      for (String keyword : language.keywords) {
        if (text.startsWith(keyword)) {
          return new Cause("a name that begins with a keyword");
        } else if (text.toLowerCase(Locale.ROOT).equals(keyword.toLowerCase(Locale.ROOT))) {
          return new Cause("a name that differs from a keyword only in case");
        } else if (text.endsWith(keyword)) {
          return new Cause("a name that ends in a keyword");
        }
      }
      if (language.keywords.stream().anyMatch(keyword -> keyword.startsWith(text))) {
        return new Cause("a name that is the start of a keyword");
      }
    }
    String noun = describe(token);
    for (CommentMarks marks : language.comments) {
      if (text.contains(marks.opener())) {
        return new Cause(noun + " comment", noun + " that holds " + marks.opener());
      }
    }
    if (text.length() > LONG_TOKEN && text.chars().distinct().count() <= 3) {
      return new Cause("long " + noun, noun + " of " + text.length() + " characters");
    }
    return switch (token.category()) {
      case IDENTIFIER -> new Cause(first(NAMES, text, noun));
      case NUMBER -> new Cause(first(NUMBERS, text, noun));
      default -> new Cause((noun + " " + first(LITERALS, text, "")).strip());
    };
  }

  static Cause ofMalformed(Token token, TestedLanguage language) {
    return switch (token.kind()) {
      case STRAY -> new Cause("stray", "the stray character " + Printable.quote(token.text()));
      case UNCLOSED_STRING -> new Cause("an unclosed string");
      case UNCLOSED_CHAR -> new Cause("an unclosed character constant");
      case EMPTY_CHAR -> new Cause("an empty character constant");
      case UNCLOSED_COMMENT -> ofComment(token, language);
      default -> new Cause(first(BAD_NUMBERS, token.text(), "a malformed token"));
    };
  }

  /** Names a comment by its most unusual feature. That also sorts comments into cases. */
  static Cause ofComment(Token comment, TestedLanguage language) {
    String text = comment.text();
    CommentMarks marks = language.marksOf(comment);
    String closer = marks.closer();
    boolean closed = comment.kind() != Kind.UNCLOSED_COMMENT;
    String body =
        text.substring(marks.opener().length(), text.length() - (closed ? closer.length() : 0));
    String noun = closer.isEmpty() ? "a " + marks.opener() + " comment" : "a comment";
    String lead = closer.length() > 1 ? closer.substring(0, 1) : "\0";
    String tail = closer.length() > 1 ? closer.substring(1) : "\0";
    if (marks.opener().endsWith(lead) && body.startsWith(tail)) {
      String start = " that begins with " + marks.opener() + tail;
      return new Cause(noun + start, (closed ? noun : "an unclosed comment") + start);
    } else if (!closed) {
      return new Cause("an unclosed comment");
    } else if (body.length() > LONG_COMMENT) {
      return new Cause(noun + " that is long");
    } else if (body.endsWith(lead)) {
      return new Cause(noun + " that ends in " + lead + closer);
    }
    for (CommentMarks other : language.comments) {
      for (String mark : List.of(other.opener(), other.closer())) {
        if (!mark.isEmpty() && (body + lead).contains(mark)) {
          return new Cause(noun + " that holds " + mark);
        }
      }
    }
    List<Shape> shapes =
        List.of(
            new Shape("\n", " of several lines"),
            new Shape(Pattern.quote(lead), " that holds " + lead),
            new Shape(Pattern.quote(tail), " that holds " + tail),
            new Shape("['\"]", " that holds a quote"),
            new Shape("[^\\x00-~]", " with characters beyond ASCII"));
    return new Cause(noun + first(shapes, body, ""));
  }

  private static String first(List<Shape> shapes, String text, String otherwise) {
    return shapes.stream()
        .filter(shape -> shape.pattern.matcher(text).find())
        .map(Shape::words)
        .findFirst()
        .orElse(otherwise);
  }
}
