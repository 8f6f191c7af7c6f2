package dev.clex.classroom.marking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the labels of a listing with next to no texts stand for, as its first lines show: there it
 * is still in step with the source, until a label turns up beside a token of another sort.
 *
 * @param meanings the key of each label that was seen before the last repeat
 * @param repeats how often a label came again beside the same sort of token
 */
record Opening(Map<Labels, String> meanings, int repeats) {
  /** The lines of a title that may pass for tokens. */
  private static final int TITLE = 6;

  static Opening of(List<Lexeme> source, List<Listed> theirs) {
    Opening best = new Opening(Map.of(), 0);
    for (int first = 0; first <= TITLE && first < theirs.size(); first++) {
      Opening opening = from(source, theirs.subList(first, theirs.size()));
      best = opening.repeats > best.repeats ? opening : best;
    }
    return best;
  }

  /** Tells whether so few tokens have a text that they cannot hold the others in place. */
  static boolean isNeeded(List<Listed> theirs) {
    return 5 * theirs.stream().filter(listed -> !listed.text().isEmpty()).count() < theirs.size();
  }

  private static Opening from(List<Lexeme> source, List<Listed> theirs) {
    Map<Labels, String> sure = new HashMap<>();
    Map<Labels, String> fresh = new HashMap<>();
    Set<String> spelled = new HashSet<>();
    int repeats = 0;
    for (int k = 0; k < Math.min(source.size(), theirs.size()); k++) {
      Lexeme lexeme = source.get(k);
      Listed listed = theirs.get(k);
      boolean unknown = listed.key().equals(Listed.UNKNOWN);
      String key = lexeme.family().isSpelled() ? lexeme.text() : lexeme.family().wildcard;
      String known = sure.getOrDefault(listed.labels(), fresh.get(listed.labels()));
      if (unknown && known == null && (!lexeme.family().isSpelled() || spelled.add(key))) {
        fresh.put(listed.labels(), key);
      } else if (unknown ? key.equals(known) : lexeme.is(listed)) {
        sure.putAll(fresh);
        fresh.clear();
        repeats++;
      } else {
        break;
      }
    }
    return new Opening(sure, repeats);
  }
}
