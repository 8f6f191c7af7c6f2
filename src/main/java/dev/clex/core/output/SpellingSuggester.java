package dev.clex.core.output;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that a mistyped one was meant to be. */
public final class SpellingSuggester {
  /** No word that is worth suggesting is longer. */
  private static final int LONGEST = 60;

  private SpellingSuggester() {}

  /** Returns "; did you mean X?" for the nearest of some words, or "" if none is near. */
  public static String hint(String typed, Collection<String> words) {
    String lower = typed.toLowerCase(Locale.ROOT);
    String best = "";
    int least = typed.length() > LONGEST ? 0 : Math.min(2, typed.length() / 3) + 1;
    for (String word : words) {
      String other = word.toLowerCase(Locale.ROOT);
      boolean begun = lower.length() > 3 && other.startsWith(lower);
      int distance = least == 0 ? 0 : begun ? 1 : distance(lower, other);
      if (distance < least) {
        least = distance;
        best = word;
      }
    }
    return best.isEmpty() ? "" : "; did you mean " + best + "?";
  }

  /** Counts the characters to add, drop, change or swap with the next. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
