package dev.clex.classroom.automata;

import dev.clex.automata.CharSet;
import dev.clex.automata.Regex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Labels an edge with the names of sets: {@code letter, digit, _} in place of {@code [0-9A-Z_a-z]}.
 *
 * @param sets the named sets; of two that are equal, the earlier is used
 */
public record EdgeNames(Map<String, CharSet> sets) {
  public static final EdgeNames NONE = new EdgeNames(Map.of());

  /**
   * A set of characters, taken apart.
   *
   * @param whole the names whose characters it has all
   * @param others the names whose characters it has but for a few that have edges of their own
   * @param rest the characters that no name covers
   */
  public record Parts(List<String> whole, List<String> others, CharSet rest) {}

  /** Names the definitions that are sets of characters. */
  public static EdgeNames of(Map<String, Regex> definitions) {
    Map<String, CharSet> sets = new LinkedHashMap<>();
    definitions.forEach(
        (name, regex) -> CharSets.matchedBy(regex).ifPresent(s -> sets.put(name, s)));
    return new EdgeNames(sets);
  }

  /** Returns the names of the given sets alone. */
  public EdgeNames among(Collection<CharSet> used) {
    Map<String, CharSet> kept = new LinkedHashMap<>(sets);
    kept.values().retainAll(used);
    return new EdgeNames(kept);
  }

  /**
   * Covers a set with names, the largest first. Beside an edge for {@code i}, the set {@code
   * [a-hj-z]} is "other letter". One range, such as {@code 1-9}, is clearer than "other digit".
   *
   * @param taken the characters of all edges that leave the same state
   */
  public Parts parts(CharSet set, CharSet taken) {
    List<String> whole = new ArrayList<>();
    List<String> others = new ArrayList<>();
    CharSet rest = set;
    List<Map.Entry<String, CharSet>> largestFirst = new ArrayList<>(sets.entrySet());
    largestFirst.sort(Comparator.comparingInt(named -> -CharSets.size(named.getValue())));
    for (Map.Entry<String, CharSet> named : largestFirst) {
      CharSet members = named.getValue();
      if (set.contains(Character.MAX_CODE_POINT) && !set.equals(members)) {
        continue; // [^"] is not clearer as "letter, digit" and a list of marks.
      }
      CharSet missing = CharSets.minus(members, rest);
      boolean mostly =
          3 * CharSets.size(missing) < CharSets.size(members)
              && CharSets.minus(missing, CharSets.minus(taken, set)).equals(CharSets.NONE)
              && (rest.ranges().size() > 1 || CharSets.size(rest) > 10);
      if (missing.equals(CharSets.NONE) || mostly) {
        (missing.equals(CharSets.NONE) ? whole : others).add(named.getKey());
        rest = CharSets.minus(rest, members);
      }
    }
    return new Parts(whole, others, rest);
  }

  /** Returns the label of a set: in words if a name covers part of it, and else as a class. */
  public String label(CharSet set, CharSet taken) {
    if (sets.isEmpty()) {
      return set.toString();
    }
    boolean asClass = parts(set, taken).rest.equals(set);
    return asClass && !sets.containsKey(set.toString()) ? set.toString() : inWords(set, taken);
  }

  /** Returns the label of a set with no brackets: {@code letter, _} or {@code f F l L}. */
  public String inWords(CharSet set, CharSet taken) {
    Parts parts = parts(set, taken);
    List<String> words = new ArrayList<>();
    parts.others.forEach(name -> words.add("other " + name));
    words.addAll(parts.whole);
    List<String> characters = characters(parts.rest);
    if (characters.size() > 2 || characters.contains(",")) {
      words.add(String.join(" ", characters));
    } else {
      words.addAll(characters);
    }
    return String.join(", ", words);
  }

  /** Returns a line that says what a name stands for. */
  public String legend(String name) {
    return name + " = " + String.join(" ", characters(sets.getOrDefault(name, CharSets.NONE)));
  }

  /** Lists runs of letters or digits as ranges, and marks one by one, small letters first. */
  private List<String> characters(CharSet set) {
    if (set.contains(Character.MAX_CODE_POINT)) {
      return List.of(set.toString());
    }
    List<String> listed = new ArrayList<>();
    for (CharSet.Range range : set.ranges()) {
      int count = range.last() - range.first() + 1;
      if (count > 8 || (count > 3 && Character.isLetterOrDigit(range.first()))) {
        listed.add(character(range.first()) + "-" + character(range.last()));
      } else {
        CharSets.members(new CharSet(List.of(range))).forEach(c -> listed.add(character(c)));
      }
    }
    Comparator<String> smallFirst = Comparator.reverseOrder();
    listed.sort(String.CASE_INSENSITIVE_ORDER.thenComparing(smallFirst));
    return listed;
  }

  /** A character that is also a name, as {@code d} may be, stands in quotes. */
  private String character(int c) {
    String shown = c == ' ' ? "space" : c == 0x0B ? "\\v" : CharSets.of(c).toString();
    return sets.containsKey(shown) ? "'" + shown + "'" : shown;
  }
}
