package dev.clex.classroom.marking;

import dev.clex.classroom.marking.Alignment.Leg;
import dev.clex.classroom.marking.Alignment.Move;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Learns what the tokens that have no text stand for, as in {@code (Semicolon,)} or {@code (25,
 * -)}.
 */
final class Unspelled {
  private static final int ROUNDS = 4;

  private final Lexemes ours;
  private final List<Lexeme> source;
  private final Readout reading;
  private final List<Listed> theirs;

  private Unspelled(Lexemes ours, List<Lexeme> source, Readout reading) {
    this.ours = ours;
    this.source = source;
    this.reading = reading;
    this.theirs = reading.tokens();
  }

  /** Gives a text to each token whose label spells it, and marks the others without one. */
  static void spell(Lexemes ours, Readout reading) {
    Unspelled unspelled = new Unspelled(ours, List.of(), reading);
    Fillers.drop(ours, reading.tokens());
    unspelled.spellByLabel();
  }

  /** Learns the labels of the marked tokens from their places among the source's. */
  static void learn(Lexemes ours, List<Lexeme> source, Readout reading) {
    Unspelled unspelled = new Unspelled(ours, source, reading);
    unspelled.setBareLinesAside();
    unspelled.setSurplusAside();
    if (Opening.isNeeded(reading.tokens())) {
      unspelled.takeUp(Opening.of(source, reading.tokens()));
    }
    for (int round = 1; round <= ROUNDS && unspelled.hasUnknown(); round++) {
      if (!unspelled.learn(round == ROUNDS)) {
        round = Math.max(round, ROUNDS - 1);
      }
    }
    BitSet junk = new BitSet();
    for (int j = 0; j < reading.tokens().size(); j++) {
      Listed listed = reading.tokens().get(j);
      if (listed.key().equals(Listed.UNKNOWN)) {
        junk.set(j, reading.bare().get(listed.number()));
        reading.tokens().set(j, listed.as("", ""));
      }
    }
    reading.setAside(junk);
  }

  /**
   * Where several labels have an empty place for the text, a line with no such place is no token.
   */
  private void setBareLinesAside() {
    Set<Labels> withPlace = new HashSet<>();
    BitSet bare = new BitSet();
    for (int j = 0; j < theirs.size(); j++) {
      Listed listed = theirs.get(j);
      if (listed.key().equals(Listed.UNKNOWN) && reading.bare().get(listed.number())) {
        bare.set(j);
      } else if (listed.key().equals(Listed.UNKNOWN)) {
        withPlace.add(listed.labels());
      }
    }
    if (withPlace.size() > 3
        && withPlace.size()
            > bare.stream().mapToObj(j -> theirs.get(j).labels()).distinct().count()) {
      reading.setAside(bare);
    }
  }

  /**
   * A label with no text can only stand for a token whose text the listing mostly lacks. If there
   * are too few of those, it is a parser's.
   */
  private void setSurplusAside() {
    if (!hasUnknown()) {
      return;
    }
    Poll<String> given = new Poll<>();
    Poll<Labels> uses = new Poll<>();
    for (Listed listed : theirs) {
      given.add(listed.key());
      uses.add(listed.labels(), listed.key().equals(Listed.UNKNOWN) ? 1 : 0);
    }
    Poll<String> wanted = new Poll<>();
    // The literal ',' has the key of a comma, and must not stand in for one.
    Poll<String> quoted = new Poll<>();
    for (Lexeme lexeme : source) {
      wanted.add(lexeme.traits().key());
      quoted.add(lexeme.traits().key(), lexeme.family() == Family.QUOTED ? 1 : 0);
    }
    int lacking =
        wanted.things().stream()
            .filter(key -> 2 * given.count(key) < wanted.count(key) + quoted.count(key))
            .mapToInt(wanted::count)
            .sum();
    BitSet surplus = new BitSet();
    for (int j = 0; j < theirs.size(); j++) {
      Listed listed = theirs.get(j);
      surplus.set(
          j, listed.key().equals(Listed.UNKNOWN) && uses.count(listed.labels()) > 2 * lacking);
    }
    // A parser writes more than one line, so a single one may be an extra token.
    if (surplus.cardinality() > 1) {
      reading.setAside(surplus);
    }
  }

  private void takeUp(Opening opening) {
    theirs.replaceAll(
        listed -> {
          String key = opening.meanings().get(listed.labels());
          return key == null || !listed.key().equals(Listed.UNKNOWN)
              ? listed
              : listed.as(key.startsWith(Listed.UNKNOWN) ? "" : key, key);
        });
  }

  private boolean hasUnknown() {
    return theirs.stream().anyMatch(listed -> listed.key().equals(Listed.UNKNOWN));
  }

  private void spellByLabel() {
    Set<Labels> withText = new HashSet<>();
    theirs.stream()
        .filter(listed -> !listed.text().isEmpty())
        .forEach(listed -> withText.add(listed.labels()));
    boolean blankLiterals = ours.traits().stream().anyMatch(traits -> traits.key().isEmpty());
    Map<String, Lexeme.Traits> spelled = new HashMap<>();
    for (Lexeme.Traits traits : ours.traits()) {
      if (traits.family().isSpelled() || traits.family() == Family.MALFORMED) {
        spelled.put(traits.text().toLowerCase(Locale.ROOT), traits);
      }
    }
    theirs.replaceAll(
        listed -> {
          if (!listed.text().isEmpty()) {
            return listed;
          } else if (withText.contains(listed.labels()) && !reading.bare().get(listed.number())) {
            // It is a blank or empty literal, unless the label serves a type's keyword too.
            String words = listed.labels().name().toLowerCase(Locale.ROOT);
            return LabelUse.TYPES.stream()
                .filter(type -> !blankLiterals && words.contains(type) && spelled.containsKey(type))
                .findFirst()
                .map(type -> listed.as(type, type))
                .orElse(listed);
          }
          String label = listed.labels().name().replaceFirst("^(['\"])(.+)\\1$", "$2");
          Lexeme.Traits traits = spelled.get(label.toLowerCase(Locale.ROOT));
          if (traits != null) {
            return listed.as(traits.text(), traits.key());
          }
          boolean marks = label.matches("\\p{Punct}{1,3}");
          boolean garbled =
              (label.contains(" ") || label.contains("--"))
                  && !label.matches("[\\p{L}\\w -]*[\\p{L}\\w]");
          return marks ? listed.as(label, label) : garbled ? listed : listed.as("", Listed.UNKNOWN);
        });
  }

  /** Settles the labels that are sure, or at last all that are likely. Tells whether any were. */
  private boolean learn(boolean last) {
    Poll<Labels> uses = new Poll<>();
    Set<String> given = new HashSet<>();
    for (Listed listed : theirs) {
      if (listed.key().equals(Listed.UNKNOWN)) {
        uses.add(listed.labels());
      } else if (!listed.text().isEmpty()) {
        given.add(listed.text());
      }
    }
    Map<Labels, Poll<String>> texts = new HashMap<>();
    Map<Labels, Poll<Family>> families = new HashMap<>();
    List<Leg> steps = Alignment.of(source, theirs);
    Set<Labels> besideGaps = besideGaps(steps);
    for (int s = 0; s < steps.size(); s++) {
      Leg step = steps.get(s);
      Listed listed = step.move() == Move.CHANGED ? theirs.get(step.theirs()) : null;
      if (listed != null && listed.key().equals(Listed.UNKNOWN)) {
        Lexeme lexeme = source.get(step.ours());
        int first = firstOfTwo(lexeme, steps, s);
        for (int k = 0; first >= 0 && k < 2; k++) {
          Poll.in(texts, theirs.get(first + k).labels()).add(lexeme.text().substring(k, k + 1));
          Poll.in(families, theirs.get(first + k).labels()).add(lexeme.family());
        }
        // A parser's line may stand where a token is missing; other lines have that token's text.
        if (first < 0 && (!reading.bare().get(listed.number()) || !isAmong(lexeme, given))) {
          Poll.in(texts, listed.labels())
              .add(lexeme.family().isSpelled() ? share(lexeme, steps, s) : "");
          Poll.in(families, listed.labels()).add(lexeme.family());
        }
      }
    }
    Map<Labels, UnaryOperator<Listed>> learnt = new HashMap<>();
    texts.forEach(
        (labels, votes) -> {
          int all = uses.count(labels);
          Poll<Family> family = Poll.in(families, labels);
          String text = votes.leader();
          // A label that occurs once is sure where the tokens around it are in step.
          boolean due = last || all > 1 || !besideGaps.contains(labels);
          if (!text.isEmpty() && due && 4 * votes.most() > 3 * all) {
            learnt.put(labels, listed -> listed.as(text, text));
          } else if ((last || all > 1)
              && (last
                  ? 2 * family.most() >= all
                  : text.isEmpty() && 4 * family.most() > 3 * all)) {
            learnt.put(labels, listed -> listed.as("", family.leader().wildcard));
          }
        });
    theirs.replaceAll(
        listed ->
            listed.key().equals(Listed.UNKNOWN)
                ? learnt.getOrDefault(listed.labels(), same -> same).apply(listed)
                : listed);
    return !learnt.isEmpty();
  }

  /**
   * Returns the labels in runs of unpaired tokens that have a gap, which may lie anywhere there.
   */
  private Set<Labels> besideGaps(List<Leg> steps) {
    Set<Labels> found = new HashSet<>();
    int from = 0;
    while (from < steps.size()) {
      int to = from;
      while (to < steps.size() && steps.get(to).move() != Move.SAME) {
        to++;
      }
      List<Leg> run = steps.subList(from, to);
      if (run.stream().anyMatch(leg -> leg.move() != Move.CHANGED)) {
        run.stream()
            .filter(leg -> leg.move() == Move.CHANGED)
            .forEach(leg -> found.add(theirs.get(leg.theirs()).labels()));
      }
      from = to + 1;
    }
    return found;
  }

  private static boolean isAmong(Lexeme lexeme, Set<String> texts) {
    return texts.contains(lexeme.text()) || texts.contains(lexeme.traits().key());
  }

  /** Returns the first of two unknown tokens that stand for an operator of two marks, or -1. */
  private int firstOfTwo(Lexeme lexeme, List<Leg> steps, int s) {
    for (int side = -1;
        side <= 1 && lexeme.family() == Family.PUNCTUATOR && lexeme.text().length() == 2;
        side += 2) {
      Leg beside = s + side >= 0 && s + side < steps.size() ? steps.get(s + side) : null;
      if (beside != null
          && beside.move() == Move.EXTRA
          && beside.other() == 1
          && theirs.get(beside.theirs()).key().equals(Listed.UNKNOWN)
          && !reading.bare().get(theirs.get(beside.theirs()).number())) {
        return Math.min(beside.theirs(), steps.get(s).theirs());
      }
    }
    return -1;
  }

  /** Returns a token's text, without the part that an extra token beside it has taken. */
  private String share(Lexeme lexeme, List<Leg> steps, int s) {
    String text = lexeme.text();
    for (int side = -1; side <= 1; side += 2) {
      Leg beside = s + side >= 0 && s + side < steps.size() ? steps.get(s + side) : null;
      if (beside != null && beside.move() == Move.EXTRA && beside.other() == 1) {
        String piece = theirs.get(beside.theirs()).text();
        if (piece.length() < text.length()
            && (side < 0 ? text.startsWith(piece) : text.endsWith(piece))) {
          return side < 0
              ? text.substring(piece.length())
              : text.substring(0, text.length() - piece.length());
        }
      }
    }
    return text;
  }
}
