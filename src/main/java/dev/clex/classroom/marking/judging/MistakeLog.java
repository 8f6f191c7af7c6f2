package dev.clex.classroom.marking.judging;

import static dev.clex.core.output.Printable.quote;
import static java.util.stream.Collectors.joining;

import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.judging.LabelPolicy.Ruling;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.TokenList;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Mistake.Expected;
import dev.clex.classroom.marking.verdict.Mistake.Got;
import dev.clex.core.output.Printable;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Words the mistakes of one listing as "expected ..., got ...", and names each once. */
final class MistakeLog {
  /** From so many different tokens on, a mistake is taken for one of their whole kind. */
  private static final int MANY = 3;

  private static final int PIECES_SHOWN = 5;

  /** A mistake, and how many others were noted before its first time. */
  private record Entry(int order, Mistake mistake) {
    Entry plus(Entry later) {
      return new Entry(order, mistake.times(mistake.count() + later.mistake.count()));
    }
  }

  private final Alignment alignment;
  private final TokenList tokens;
  private final ParsedListing listing;
  private final boolean grouped;
  private final Map<String, Map<String, Entry>> groups = new HashMap<>();
  private int added;

  MistakeLog(Alignment alignment, boolean grouped) {
    this.alignment = alignment;
    this.tokens = alignment.tokens();
    this.listing = alignment.listing();
    this.grouped = grouped;
  }

  /** Returns the mistakes in the order of their first places. */
  List<Mistake> all() {
    return groups.values().stream()
        .flatMap(
            group ->
                group.size() < MANY
                    ? group.values().stream()
                    : group.values().stream().reduce(Entry::plus).stream())
        .sorted(Comparator.comparingInt(Entry::order))
        .map(Entry::mistake)
        .toList();
  }

  void wrongLabel(Edit at, Ruling ruling) {
    String own = tokens.describe(at.sourceStart());
    String expected =
        ruling.expected().isEmpty() ? own : Printable.brief(ruling.expected()) + inBrackets(own);
    String got = ruling.got().isEmpty() ? "none" : Printable.brief(ruling.got());
    String owner = ruling.owner() == null ? "" : ruling.owner().description();
    String words =
        " has the wrong label: expected " + expected + ", got " + got + inBrackets(owner);
    add(Mistake.Type.WRONG_CATEGORY, at, words, "", quote(text(at)) + words);
  }

  void wrongPlace(Edit at, Place place, int right, int given) {
    String what = place.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String words = " is at the wrong position: expected " + what + " " + right + ", got " + given;
    add(
        Mistake.Type.WRONG_POSITION,
        at,
        what + (given > right),
        "" + (given - right),
        quote(text(at)) + words);
  }

  void wrongValue(Edit at, String said) {
    String words = " has the wrong value: " + Mistake.contrast(token(at).value(), said);
    add(
        Mistake.Type.WRONG_TEXT,
        at,
        "value" + token(at).kind(),
        text(at) + said,
        quote(text(at)) + words);
  }

  /** Of the fields that only an answer can judge, numbers are most likely offsets. */
  void wrongRest(Edit at, String right, String said) {
    boolean place = ListingText.shape(right).equals(ListingText.shape(said));
    String words =
        (place ? " is at the wrong position: " : " has a wrong field: ")
            + Mistake.contrast(right, said);
    add(
        place ? Mistake.Type.WRONG_POSITION : Mistake.Type.WRONG_TEXT,
        at,
        "rest",
        "",
        quote(text(at)) + words);
  }

  /** Notes a record that is not its token. If it has no text, its label is what is wrong. */
  void changed(Edit at, @Nullable Ruling ruling) {
    Lexeme token = token(at);
    Content record = listing.get(at.listingStart());
    String said = alignment.model().text(at.listingStart());
    String kind = token.kind().name();
    if (record.labels().nameError()) {
      add(
          Mistake.Type.FALSE_ERROR,
          at,
          kind,
          token.text(),
          "expected " + described(at) + ", got an error: " + listed(at));
    } else if (!said.equals(record.text()) || (said.isEmpty() && ruling != null)) {
      wrongLabel(at, ruling != null ? ruling : new Ruling(null, "", record.labels().main(), null));
    } else if (token.tokenClass() == TokenClass.NUMBER
        && Lexeme.isDecimal(said)
        && Lexeme.isDecimal(token.value())
        && !token.hasValue(token.text())) {
      wrongValue(at, said);
    } else {
      boolean cut =
          !said.isEmpty() && (token.text().startsWith(said) || token.key().startsWith(said));
      String subject = tokens.describe(at.sourceStart());
      String words =
          (cut ? " is cut short: " : " has the wrong text: ")
              + Mistake.contrast(token.text(), said);
      add(
          cut ? Mistake.Type.CUT_SHORT : Mistake.Type.WRONG_TEXT,
          at,
          kind,
          token.text() + " " + said,
          (subject.isEmpty() ? "a token" : subject) + words);
    }
  }

  void recut(Edit at) {
    String all = quoted(at.sourceStart(), at.sourceCount(), i -> tokens.get(i).text());
    String kind = token(at).kind().name();
    if (at.sourceCount() == 1) {
      String one = "one token" + inBrackets(tokens.describe(at.sourceStart()));
      add(
          Mistake.Type.SPLIT,
          at,
          kind,
          all,
          all + " is split: expected " + one + ", got " + listed(at));
    } else {
      boolean split = alignment.model().text(at.listingStart()).length() < text(at).length();
      String how = at.listingCount() == 1 ? "merged" : "cut in the wrong place";
      String words = "tokens are " + how + ": expected " + all + ", got " + listed(at);
      add(
          split ? Mistake.Type.SPLIT : Mistake.Type.MERGED,
          at,
          kind + tokens.get(at.sourceStart() + 1).kind(),
          all,
          words);
    }
  }

  void missedError(Edit at) {
    boolean leftOut = at.listingCount() == 0;
    String label = at.listingCount() == 1 ? listing.get(at.listingStart()).labels().main() : "";
    String got =
        leftOut ? "nothing" : listed(at) + (label.isEmpty() ? "" : " as " + Printable.brief(label));
    String words = quote(text(at)) + " is no token: expected an error, got " + got;
    add(
        Mistake.Type.MISSED_ERROR,
        at,
        leftOut ? "" : token(at).kind().name(),
        leftOut ? "" : text(at),
        words);
  }

  /** Notes tokens that have no record, or only a line that cannot be read, unless that is 0. */
  void missing(Edit at, int unreadable) {
    int count = at.sourceCount();
    String expected = "expected " + described(at) + more(count) + ", got ";
    if (unreadable > 0) {
      add(
          "" + unreadable,
          "",
          mistake(Mistake.Type.UNREADABLE, at, unreadable, expected + cannotRead(unreadable)));
      return;
    }
    String from =
        tokens
            .position(at.sourceStart())
            .map(start -> ", from line " + start.line() + " of the source")
            .orElse("");
    boolean stops = at.sourceEnd() == tokens.size() && count > 1 && at.listingStart() > 0;
    String what =
        stops
            ? "the listing stops early" + from
            : count == 1 ? "a token is missing" : "tokens are missing";
    add(
        Mistake.Type.MISSING,
        at,
        count + " " + token(at).kind(),
        text(at),
        what + ": " + expected + "nothing");
  }

  void extra(Edit at) {
    int count = at.listingCount();
    Content record = listing.get(at.listingStart());
    String expected = at.sourceStart() < tokens.size() ? quote(text(at)) : "the end";
    String words = ": expected " + expected + ", got " + quote(record.shown()) + more(count);
    add(
        Mistake.Type.EXTRA,
        at,
        "" + count + record.labels(),
        record.shown(),
        (count == 1 ? "extra token" : "extra tokens") + words);
  }

  void endlessEnd(int line) {
    add(
        "end",
        "",
        Mistake.onLine(
            Mistake.Type.EXTRA, line, "expected the end of the file once, got it again and again"));
  }

  void unreadable(int line) {
    add(
        "" + line,
        "",
        Mistake.onLine(Mistake.Type.UNREADABLE, line, "expected a token, got " + cannotRead(line)));
  }

  void falseError(ErrorReports.Report report) {
    Optional<Position> at =
        report.token() < tokens.size() ? tokens.position(report.token()) : Optional.empty();
    String words = "expected no error, got " + quote(report.text());
    List<Got> got = List.of(new Got(report.text(), "", true));
    int end = at.map(Position::offset).orElse(0);
    add(
        "",
        "",
        new Mistake(
            Mistake.Type.FALSE_ERROR,
            at,
            end,
            report.listingLine(),
            words,
            1,
            Optional.empty(),
            got));
  }

  private void add(Mistake.Type type, Edit at, String kind, String token, String message) {
    add(kind, token, mistake(type, at, listing.lineNumber(at.listingStart()), message));
  }

  /**
   * Notes a mistake.
   *
   * @param kind what it shares with the same mistake on other tokens
   * @param token what it shares with the same mistake on an equal token
   */
  private void add(String kind, String token, Mistake mistake) {
    Map<String, Entry> group =
        groups.computeIfAbsent(
            grouped ? mistake.type() + kind : "" + added, first -> new LinkedHashMap<>());
    String key = group.size() < MANY ? token : group.keySet().iterator().next();
    group.merge(key, new Entry(added++, mistake), Entry::plus);
  }

  private Mistake mistake(Mistake.Type type, Edit at, int listingLine, String message) {
    int i = at.sourceStart();
    Optional<Position> start = i < tokens.size() ? tokens.position(i) : tokens.endPosition();
    int end = i < tokens.size() ? tokens.end(i) : start.map(Position::offset).orElse(0);
    Expected expected =
        at.sourceCount() == 0
            ? null
            : new Expected(token(at).kind(), text(at), tokens.describe(i), at.sourceCount());
    List<Got> got = new ArrayList<>();
    for (int j = at.listingStart(); j < at.listingEnd() && got.size() < PIECES_SHOWN; j++) {
      Labels labels = listing.get(j).labels();
      got.add(new Got(alignment.model().text(j), labels.toString(), labels.nameError()));
    }
    return new Mistake(
        type, start, end, listingLine, message, 1, Optional.ofNullable(expected), got);
  }

  private Lexeme token(Edit at) {
    return tokens.get(at.sourceStart());
  }

  private String text(Edit at) {
    return token(at).text();
  }

  private String described(Edit at) {
    return quote(text(at)) + inBrackets(tokens.describe(at.sourceStart()));
  }

  private String listed(Edit at) {
    IntFunction<String> text = alignment.model()::text;
    return quoted(
        at.listingStart(),
        at.listingCount(),
        j -> text.apply(j).isEmpty() ? listing.get(j).labels().main() : text.apply(j));
  }

  private String cannotRead(int line) {
    return "line "
        + line
        + " of the listing, "
        + quote(listing.text.line(line).strip())
        + ", which is not in the layout";
  }

  private static String more(int count) {
    return count == 1 ? "" : " and the " + (count - 1) + " after it";
  }

  private static String inBrackets(String words) {
    return words.isEmpty() ? "" : " (" + words + ")";
  }

  private static String quoted(int first, int count, IntFunction<String> texts) {
    return IntStream.range(first, first + Math.min(count, PIECES_SHOWN))
        .mapToObj(k -> quote(texts.apply(k)))
        .collect(joining(" ", "", count > PIECES_SHOWN ? " ..." : ""));
  }
}
