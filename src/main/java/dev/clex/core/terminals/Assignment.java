package dev.clex.core.terminals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cheapest way to give each name one of its options, and no option to two names. Names are
 * added one at a time along a shortest augmenting path, which keeps the assignment cheapest.
 */
final class Assignment {
  /** The name that has each option. */
  private final Map<String, String> owners = new HashMap<>();

  /** The option that each name has. */
  final Map<String, String> choices = new HashMap<>();

  long cost;

  /** Takes the cost of each name's options. Each name must have one that no other name has. */
  Assignment(Map<String, Map<String, Long>> options) {
    for (String name : options.keySet()) {
      add(name, options);
    }
  }

  private void add(String name, Map<String, Map<String, Long>> options) {
    // What it costs to let a name take an option, with all the moves that lead there.
    Map<String, Long> distances = new HashMap<>();
    Map<String, String> takers = new HashMap<>();
    String cheapest = "";
    long least = Long.MAX_VALUE;
    List<String> movers = new ArrayList<>(List.of(name));
    for (int next = 0; next < movers.size(); next++) {
      String mover = movers.get(next);
      Map<String, Long> costs = requireNonNull(options.get(mover));
      String held = choices.getOrDefault(mover, "");
      long before = distances.getOrDefault(held, 0L) - costs.getOrDefault(held, 0L);
      for (Map.Entry<String, Long> option : costs.entrySet()) {
        long distance = before + option.getValue();
        if (distance < distances.getOrDefault(option.getKey(), Long.MAX_VALUE)) {
          distances.put(option.getKey(), distance);
          takers.put(option.getKey(), mover);
          if (owners.containsKey(option.getKey())) {
            movers.add(owners.get(option.getKey()));
          } else if (distance < least) {
            least = distance;
            cheapest = option.getKey();
          }
        }
      }
    }
    cost += least;
    for (String option = cheapest; option != null; ) {
      String taker = requireNonNull(takers.get(option));
      owners.put(option, taker);
      option = choices.put(taker, option);
    }
  }
}
