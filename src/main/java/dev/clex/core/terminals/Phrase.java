package dev.clex.core.terminals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A pattern of words, in the notation that {@code names.txt} explains. It stands in for a regular
 * expression, since compiling some 200 of those took longer than scanning a small file.
 */
final class Phrase {
  /** A set of positions in a name is a {@code long}, so a longer name matches nothing. */
  private static final int LONGEST = 62;

  private static final String ANY_LETTERS = "*";

  /** The letters of a single word, or else empty. */
  private final String word;

  /** The alternatives, each a sequence. */
  private final Phrase[][] choices;

  /** A bit for each letter that a match may begin with. */
  private final long initials;

  private final boolean mayBeEmpty;

  private Phrase(String word, Phrase[]... choices) {
    this.word = word;
    this.choices = choices;
    boolean empty = word.equals(ANY_LETTERS);
    long bits = word.isEmpty() ? 0 : empty ? -1 : 1L << word.charAt(0);
    for (Phrase[] sequence : choices) {
      boolean open = true;
      for (int i = 0; i < sequence.length && open; i++) {
        bits |= sequence[i].initials;
        open = sequence[i].mayBeEmpty;
      }
      empty |= open;
    }
    initials = bits;
    mayBeEmpty = empty;
  }

  /**
   * Reads alternatives. What {@code known} has is a class of words, and the rest is added to it.
   */
  static Phrase parse(List<String> alternatives, Map<String, Phrase> known) {
    List<Phrase[]> choices = new ArrayList<>();
    for (String text : alternatives) {
      List<Phrase> parts = new ArrayList<>();
      for (String part : text.split(text.contains("+") ? "\\+" : "\\.", -1)) {
        parts.add(part.contains(".") ? parse(List.of(part), known) : part(part, known));
      }
      choices.add(parts.toArray(new Phrase[0]));
      if (text.contains("+")) {
        choices.add(new Phrase[] {parts.get(1), parts.get(0)});
      }
    }
    return new Phrase("", choices.toArray(new Phrase[0][]));
  }

  private static Phrase part(String text, Map<String, Phrase> known) {
    Phrase part = known.get(text);
    if (part != null) {
      return part;
    } else if (text.endsWith("?")) {
      Phrase[] present = {part(text.substring(0, text.length() - 1), known)};
      part = new Phrase("", present, new Phrase[0]);
    } else if (text.contains("|")) {
      part = parse(List.of(text.split("\\|", -1)), known);
    } else if (Character.isLowerCase(text.charAt(0))) {
      throw new IllegalArgumentException("no class of words is named " + text);
    } else {
      part = new Phrase(text);
    }
    known.put(text, part);
    return part;
  }

  boolean matches(String name) {
    return name.length() <= LONGEST && (ends(name, 0) >>> name.length()) != 0;
  }

  /** Returns a bit for each index at which a match that begins at {@code start} may end. */
  private long ends(String name, int start) {
    if (start == name.length() || (initials >>> name.charAt(start) & 1) == 0) {
      return mayBeEmpty ? 1L << start : 0;
    } else if (choices.length == 0 && mayBeEmpty) {
      return (2L << name.length()) - (1L << start);
    } else if (choices.length == 0) {
      return name.startsWith(word, start) ? 1L << (start + word.length()) : 0;
    }
    long ends = 0;
    for (Phrase[] sequence : choices) {
      long reached = 1L << start;
      for (int i = 0; i < sequence.length && reached != 0; i++) {
        long next = 0;
        for (; reached != 0; reached &= reached - 1) {
          next |= sequence[i].ends(name, Long.numberOfTrailingZeros(reached));
        }
        reached = next;
      }
      ends |= reached;
    }
    return ends;
  }
}
