package dev.clex.classroom.grading;

import dev.clex.classroom.grading.running.GradingException;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@code --topics} says.
 *
 * @param weights the topics that are graded
 * @param allowed the topics whose tokens may stand in any input. With {@code --topics comments},
 *     names are allowed though not graded; with {@code -floats}, no input has a float.
 * @param named the topics that were asked for by name
 */
public record TopicChoice(Map<Topic, Integer> weights, Set<Topic> allowed, Set<Topic> named) {
  private static final Pattern ITEM = Pattern.compile("([+-]?)([^=]*)(?:=(.*))?");

  /** Reads lists such as {@code -floats,+splices,comments=3}. */
  public static TopicChoice of(List<String> lists) throws GradingException {
    Set<Topic> allowed = EnumSet.allOf(Topic.class);
    allowed.removeIf(topic -> !topic.isDefault());
    Set<Topic> named = EnumSet.noneOf(Topic.class);
    Map<Topic, Integer> weights = new EnumMap<>(Topic.class);
    boolean onlyNamed = false;
    for (String item : lists.stream().flatMap(list -> Stream.of(list.split(",", -1))).toList()) {
      Matcher parts = ITEM.matcher(item.strip());
      Topic topic = named(parts.matches() ? parts.group(2) : item);
      String weight = parts.group(3);
      if (weight != null && !weight.matches("[0-9]{1,4}")) {
        throw new GradingException(
            "the weight of " + topic + " must be a whole number from 0 to 9999");
      } else if (parts.group(1).equals("-")) {
        allowed.remove(topic);
        named.remove(topic);
      } else {
        onlyNamed |= parts.group(1).isEmpty() && weight == null;
        allowed.add(topic);
        named.add(topic);
        weights.put(topic, weight == null ? 1 : Integer.parseInt(weight));
      }
    }
    Set<Topic> graded = onlyNamed ? named : allowed;
    graded.forEach(topic -> weights.putIfAbsent(topic, 1));
    weights.keySet().retainAll(graded);
    return new TopicChoice(weights, allowed, named);
  }

  /** Returns the choice of every topic. */
  public static TopicChoice all() {
    Map<Topic, Integer> weights = new EnumMap<>(Topic.class);
    Stream.of(Topic.values()).forEach(topic -> weights.put(topic, 1));
    return new TopicChoice(weights, weights.keySet(), Set.of());
  }

  private static Topic named(String name) throws GradingException {
    List<String> names = Stream.of(Topic.values()).map(Topic::toString).toList();
    if (!names.contains(name)) {
      String hint = SpellingSuggester.hint(name, names);
      String help = hint.isEmpty() ? "; --list-topics lists them" : hint;
      throw new GradingException("there is no topic " + Printable.quote(name) + help);
    }
    return Topic.values()[names.indexOf(name)];
  }
}
