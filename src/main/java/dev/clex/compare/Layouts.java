package dev.clex.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.clex.Token;
import dev.clex.layout.Codes;
import dev.clex.layout.Layout;
import dev.clex.layout.Naming;
import dev.clex.report.Format;
import dev.clex.text.Printable;
import dev.clex.text.Tsv;
import dev.clex.token.Kind;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** For each layout, how a line is read and what the line of a token should hold. */
public final class Layouts {
  /** The formats that can be read back. */
  public static final List<Format> ALL =
      List.of(
          Format.LEX,
          Format.LIST,
          Format.POSITIONS,
          Format.NAMED,
          Format.CODED,
          Format.TSV,
          Format.JSONL);

  /** In the list layout: the token has no line number of its own. */
  static final int SAME_LINE = -1;

  // In these patterns a space stands for any blanks, and N for a number. Quantifiers are
  // possessive, so that a long line takes linear time.
  private static final Pattern LEX = pattern("\\[ ([a-z_\\s]++)\\] (.+)");
  private static final Pattern LEX_ERROR = pattern("\\*{2,}+ (error|expected end) : N :(.+)");
  private static final Pattern LIST = pattern("N? \\| (key\\swords?|[a-z_]++)\\s++(.+)");
  private static final Pattern POSITIONS = pattern("N : N : \\[([a-z_\\s]++)\\] :(.+)");
  private static final Pattern NAMED = pattern("< ([^\\s,]++) , \"(.*)\" > in \\( N , N \\)");
  private static final Pattern CODED = pattern("< (\\S[^\\s(]*+) \\( N \\) , '(.*)' >");
  private static final Pattern CODED_ERROR =
      pattern("LEXICAL ERROR at Ln N , Col N ! \"(.*)\" can't be identified !?");
  private static final Pattern TSV = pattern("[^\\t]*+\\tN\\tN\\t([^\\t]++)\\t([^\\t]*+)\\t(.+)");

  private Layouts() {}

  private static Pattern pattern(String shape) {
    String regex = shape.replace(" ", "\\s*+").replaceAll("N(?![A-Z])", "(\\\\d{1,9}+)");
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  }

  /** Returns the token on a line of a listing, or null if the line is none of this layout's. */
  static @Nullable Line read(Format layout, String raw, int number) {
    String line = layout == Format.TSV ? raw : trim(raw);
    Matcher m;
    if (layout == Format.JSONL) {
      return line.startsWith("{") ? json(line, number) : null;
    } else if (layout == Format.TSV) {
      m = TSV.matcher(line);
      return !m.matches()
          ? null
          : new Line(
              m.group(3), m.group(4), shown(Tsv.text(m.group(5))), at(m, 1), at(m, 2), "", number);
    }
    m = (layout == Format.LEX ? LEX_ERROR : CODED_ERROR).matcher(line);
    if (layout == Format.LEX && m.matches()) {
      return new Line(m.group(1), shown(m.group(3)), at(m, 2), 0, number);
    } else if (layout == Format.CODED && m.matches()) {
      return new Line(Line.ERROR, shown(m.group(3)), at(m, 1), at(m, 2), number);
    }
    m = tokenPattern(layout).matcher(line);
    if (!m.matches()) {
      return null;
    }
    return switch (layout) {
      case LEX -> new Line(m.group(1), shown(m.group(2)), 0, 0, number);
      case LIST ->
          new Line(
              m.group(2), shown(m.group(3)), m.group(1) == null ? SAME_LINE : at(m, 1), 0, number);
      case POSITIONS -> new Line(m.group(3), shown(m.group(4)), at(m, 1), at(m, 2), number);
      case NAMED -> new Line(m.group(1), shown(m.group(2)), at(m, 3), at(m, 4), number);
      default -> coded(m.group(1), at(m, 2), shown(m.group(3)), number);
    };
  }

  private static Pattern tokenPattern(Format layout) {
    return switch (layout) {
      case LEX -> LEX;
      case LIST -> LIST;
      case POSITIONS -> POSITIONS;
      case NAMED -> NAMED;
      default -> CODED;
    };
  }

  /** A keyword or punctuator has no text but its label, whose letter case is then free. */
  private static Line coded(String word, int code, String text, int number) {
    String spelling = word;
    for (Kind kind : Kind.values()) {
      spelling =
          kind.code() == code && Codes.word(kind).equalsIgnoreCase(word)
              ? Codes.word(kind)
              : spelling;
    }
    return new Line(word + "(" + code + ")", text.equals("---") ? spelling : text, 0, 0, number);
  }

  private static @Nullable Line json(String line, int number) {
    try {
      JsonObject object = JsonParser.parseString(line).getAsJsonObject();
      String text = member(object, "text");
      String endLine = member(object, "end_line");
      String end = endLine.isEmpty() ? "" : endLine + ":" + member(object, "end_column");
      return text.isEmpty()
          ? null
          : new Line(
              member(object, "category"),
              member(object, "kind"),
              shown(text),
              Integer.parseInt("0" + member(object, "line")),
              Integer.parseInt("0" + member(object, "column")),
              end,
              number);
    } catch (JsonParseException | NumberFormatException unreadable) {
      return null;
    }
  }

  private static String member(JsonObject object, String name) {
    JsonElement value = object.get(name);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  /** Returns the line that a token should have, with its whole position. */
  static Line expected(Format layout, Naming naming, Token token) {
    Kind kind = token.kind();
    boolean error = isError(token) && !isData(layout);
    String text =
        shown(
            error && kind == Kind.UNCLOSED_COMMENT
                ? naming.commentOpener(token.text())
                : token.text());
    boolean unlabelled = error && (layout == Format.NAMED || layout == Format.CODED);
    String label =
        unlabelled
            ? Line.ERROR
            : Objects.requireNonNull(Layout.named(layout.name())).label(naming, kind, token.text());
    boolean spelled = layout == Format.CODED && !kind.spellings().isEmpty();
    return new Line(
        label,
        naming.name(kind, token.text()),
        spelled ? Codes.word(kind) : text,
        token.start().line(),
        token.start().column(),
        token.end().toString(),
        0);
  }

  /** Tells the layouts for scripts from the classroom's. */
  static boolean isData(Format layout) {
    return layout == Format.TSV || layout == Format.JSONL;
  }

  static boolean isError(Token token) {
    return Layout.isMalformed(token.kind());
  }

  private static String shown(String text) {
    return trim(Printable.onOneLine(text));
  }

  /** Only ASCII blanks go: any other may be a stray character that the listing names. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && (text.charAt(from) == ' ' || text.charAt(from) == '\t')) {
      from++;
    }
    while (from < to && (text.charAt(to - 1) == ' ' || text.charAt(to - 1) == '\t')) {
      to--;
    }
    return text.substring(from, to);
  }

  private static int at(Matcher m, int group) {
    return Integer.parseInt(m.group(group));
  }
}
