package dev.clex.classroom.marking;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligns a listing in a student's own layout, and sets aside what is no token of the source's. */
final class OwnLayout {

  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)[\\W_]*+(?:\\p{L}++ )?(?:errors?|tables?|statistics|summary)(?: list)?[\\W_]*+|[^\\p{Alnum}]*(?:表|统计|错误信息)[\\W_]*+");

  /** What may hold a comment's marks: a number such as 1'000, a literal, a header, a comment. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(?s)\\b\\d[\\w.']*+|([\"'])(?:\\\\.|(?!\\1).)*+\\1?|^#\\s*+\\w++\\s*+<[^<>]*+>|//.*|/\\*.*?(?:\\*/|$)");

  private OwnLayout() {}

  static Pairs align(Lexemes ours, List<Lexeme> tokens, Readout reading, Notes notes) {
    Unspelled.spell(ours, reading);
    if (setTablesAside(ours, tokens, reading)) {
      // A symbol table's names hide that the tokens have only their places in it.
      Unspelled.spell(ours, reading);
    }
    setMessagesAside(reading);
    if (!ours.comments.isEmpty()) {
      reading.tokens().replaceAll(listed -> withoutComments(ours, listed));
    }
    if (setCommentsAside(ours, reading)) {
      notes.add("the listing has comments, which are not checked; --comments checks them");
    }
    List<Lexeme> source = tokens;
    if (passesOverDirectives(tokens, reading)) {
      source = withoutDirectives(tokens);
      notes.add(
          "the listing passes over directives, as a course may; --skip-directives settles it");
    }
    Unspelled.learn(ours, source, reading);
    Pairs pairs = Pairs.of(source, reading);
    for (int round = 0; round < 2 && reading.setAside(Strangers.in(ours, pairs)); round++) {
      pairs = Pairs.of(source, reading);
    }
    return pairs;
  }

  /** Below the source's last token and a title such as "Symbol table", nothing is a token. */
  private static boolean setTablesAside(Lexemes ours, List<Lexeme> tokens, Readout reading) {
    List<Listed> theirs = reading.tokens();
    ListingText text = reading.text();
    for (int j = Math.max(1, tokens.size() / 2); j < theirs.size() && !tokens.isEmpty(); j++) {
      Listed before = theirs.get(j - 1);
      int next = theirs.get(j).number();
      if (next > before.number() + 1
          && tokens.get(tokens.size() - 1).is(before)
          && (IntStream.range(before.number() + 1, next)
                  .mapToObj(text::line)
                  .anyMatch(OwnLayout::isTitle)
              || (isTitle(text.line(next)) && !isName(ours, theirs, j)))) {
        BitSet rest = new BitSet();
        rest.set(j, theirs.size());
        return reading.setAside(rest);
      }
    }
    return false;
  }

  /**
   * Tells whether a record such as "ID table" has a name of the source and an earlier name's label.
   */
  private static boolean isName(Lexemes ours, List<Listed> theirs, int j) {
    Listed record = theirs.get(j);
    return ours.isName(record.key())
        && theirs.subList(0, j).stream()
            .anyMatch(other -> other.labels().equals(record.labels()) && ours.isName(other.key()));
  }

  static boolean isTitle(String line) {
    return line.length() < 200 && TITLE.matcher(line).matches();
  }

  /** A sentence about an error, or the end of the file, may pass for a label that has no text. */
  private static void setMessagesAside(Readout reading) {
    BitSet messages = new BitSet();
    for (int j = 0; j < reading.tokens().size(); j++) {
      Listed listed = reading.tokens().get(j);
      messages.set(
          j,
          listed.text().isEmpty()
              && (listed.labels().main().equalsIgnoreCase("eof")
                  || (listed.labels().soundsLikeAnError()
                      && !listed.labels().main().matches("[A-Za-z_]+"))));
    }
    reading.setAside(messages);
  }

  /** A lexer that takes a directive's whole line takes the comments in it too. */
  private static Listed withoutComments(Lexemes ours, Listed listed) {
    String text = listed.text();
    if (!text.startsWith("#") || ours.keyOf(text) != null) {
      return listed;
    }
    String directive =
        PIECE.matcher(text).replaceAll(found -> ours.comments.contains(found.group()) ? " " : "$0");
    return directive.equals(text) ? listed : listed.as(directive.strip(), directive.strip());
  }

  private static boolean setCommentsAside(Lexemes ours, Readout reading) {
    Set<String> texts = new HashSet<>(ours.comments);
    // Without their marks, too.
    ours.comments.forEach(text -> texts.add(text.replaceAll("^\\p{Punct}{1,2}|\\*/$", "").strip()));
    BitSet comments = new BitSet();
    for (int j = 0; j < reading.tokens().size() && !texts.isEmpty(); j++) {
      Listed listed = reading.tokens().get(j);
      comments.set(j, isComment(ours, listed, texts));
    }
    return reading.setAside(comments);
  }

  private static boolean isComment(Lexemes ours, Listed listed, Set<String> firstLines) {
    String text = listed.text();
    if (Family.COMMENT.isNamedIn(listed.labels().toString())) {
      return !listed.labels().soundsLikeAnError() && !text.equals("/*");
    }
    int lineEnd = text.indexOf("\\n");
    return firstLines.contains(lineEnd > 0 ? text.substring(0, lineEnd).strip() : text)
        && text.length() > 3
        && (text.contains(" ") || text.contains("/"))
        && ours.keyOf(text) == null;
  }

  /** It does if it has neither the mark nor the word of any. */
  private static boolean passesOverDirectives(List<Lexeme> tokens, Readout reading) {
    Set<String> inside = new HashSet<>();
    Poll<String> outside = new Poll<>();
    for (Lexeme lexeme : tokens) {
      if (lexeme.part() == Lexeme.Standing.NONE) {
        outside.add(lexeme.traits().key());
      } else if (lexeme.family() == Family.DIRECTIVE) {
        inside.add(lexeme.traits().key());
      }
    }
    inside.removeAll(outside.things());
    List<Listed> theirs = reading.tokens();
    if (!inside.isEmpty() && Opening.isNeeded(theirs)) {
      return Opening.of(withoutDirectives(tokens), theirs).repeats()
          > Opening.of(tokens, theirs).repeats();
    }
    return !inside.isEmpty()
        && !hasDirectiveWithoutText(theirs, outside.total())
        && theirs.stream()
            .noneMatch(
                listed ->
                    inside.contains(listed.key())
                        || (listed.text().startsWith("#") && listed.text().length() > 1));
  }

  /** A mark that ends the listing, or follows as many tokens as the code has, is no directive's. */
  private static boolean hasDirectiveWithoutText(List<Listed> theirs, int inCode) {
    int last = Math.min(inCode, theirs.size() - 1);
    while (last > 0 && theirs.get(last).text().isEmpty()) {
      last--;
    }
    return IntStream.range(0, last)
        .anyMatch(j -> theirs.get(j).text().equals("#") && theirs.get(j + 1).text().isEmpty());
  }

  private static List<Lexeme> withoutDirectives(List<Lexeme> tokens) {
    return tokens.stream()
        .filter(lexeme -> lexeme.part() == Lexeme.Standing.NONE)
        .collect(Collectors.toCollection(LexemeList::new));
  }
}
