package dev.clex.core.terminals;

import static dev.clex.core.terminals.NameTable.TABLE;

import dev.clex.core.terminals.NameTable.Sense;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Learns the marks that one grammar puts on its names, such as the PR of PR_IF and PR_WHILE or the
 * R of RIF, RINT and RELSE.
 *
 * <p>A mark shows itself on several names that mean nothing with it, and without it mean tokens
 * that have no other terminal. So the END of END_IF and END_WHILE is none beside IF and WHILE.
 */
final class CommonAffixes {
  /** The highest cost at which a name can hardly fail to mean a token. */
  private static final int CLEAR = 4;

  private final Map<String, TerminalName> names = new TreeMap<>();

  /** How many names clearly mean each keyword and punctuator, with no mark of the grammar's off. */
  private final Map<Kind, Integer> meant;

  private CommonAffixes(Collection<String> terminals) {
    for (String terminal : terminals) {
      names.put(terminal, TerminalName.of(terminal, terminal));
    }
    meant = clearKinds(names.values());
  }

  /** Takes a grammar's names apart, and returns them sorted. */
  static List<TerminalName> read(Collection<String> terminals) {
    CommonAffixes grammar = new CommonAffixes(terminals);
    // Each key is an affix after its length as one character, so a longer one comes later and wins.
    Map<String, List<TerminalName>> bearers = new TreeMap<>();
    for (TerminalName name : grammar.names.values()) {
      if (name.senses().isEmpty() || name.isMarked()) {
        for (String affix : affixes(TerminalName.upper(name.name()))) {
          String key = (char) affix.length() + affix;
          bearers.putIfAbsent(key, new ArrayList<>());
          bearers.getOrDefault(key, new ArrayList<>()).add(name);
        }
      }
    }
    for (Map.Entry<String, List<TerminalName>> affix : bearers.entrySet()) {
      grammar.takeOff(affix.getKey().substring(1), affix.getValue());
    }
    return List.copyOf(grammar.names.values());
  }

  /** Returns A, AB, ABC_, ABC_D_ and _E for ABC_D_E. Only a suffix begins with an underscore. */
  private static List<String> affixes(String name) {
    List<String> affixes = new ArrayList<>();
    int first = name.indexOf('_');
    for (int letters = 1; letters <= 2 && letters + 1 < name.length(); letters++) {
      if (first < 0 || first > letters) {
        affixes.add(name.substring(0, letters));
      }
    }
    if (first > 0) {
      int second = name.indexOf('_', first + 1);
      affixes.add(name.substring(0, first + 1));
      affixes.add(name.substring(name.lastIndexOf('_')));
      if (second > 0) {
        affixes.add(name.substring(0, second + 1));
      }
    }
    return affixes;
  }

  private void takeOff(String affix, List<TerminalName> bearers) {
    boolean glued = !affix.contains("_");
    int fewest = glued ? 3 : 2;
    if (bearers.size() < fewest) {
      return;
    }
    List<TerminalName> bare = new ArrayList<>();
    List<TerminalName> evidence = new ArrayList<>();
    for (TerminalName bearer : bearers) {
      String upper = TerminalName.upper(bearer.name());
      int start = affix.startsWith("_") ? 0 : affix.length();
      String text = upper.substring(start, start + upper.length() - affix.length());
      TerminalName rest = TerminalName.of(bearer.name(), text);
      bare.add(rest);
      // By chance, many a word ends in LE or OR.
      if (!glued || rest.core().length() != 2 || TABLE.isKeyword(rest.core())) {
        evidence.add(rest);
      }
    }
    Map<Kind, Integer> withMark = clearKinds(bearers);
    Map<Kind, Integer> withoutMark = clearKinds(evidence);
    int gained = 0;
    boolean ofKeywords = false;
    for (Kind kind : withoutMark.keySet()) {
      if (meant.getOrDefault(kind, 0) <= withMark.getOrDefault(kind, 0)) {
        gained++;
        ofKeywords |= kind.category() == Category.KEYWORD;
      }
    }
    for (int i = 0; i < bare.size() && gained >= fewest && 2 * gained > withoutMark.size(); i++) {
      TerminalName old = bearers.get(i);
      TerminalName rest = bare.get(i);
      // Only a mark of keywords makes a keyword of what follows it.
      boolean word = ofKeywords && !rest.word().isEmpty() && !(old.isMarked() && glued);
      if (old.senses().isEmpty()
          && (word || !rest.senses().isEmpty() || TABLE.is(rest.core(), "no-token"))) {
        names.put(rest.name(), rest);
      }
    }
  }

  private static Map<Kind, Integer> clearKinds(Collection<TerminalName> names) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    for (TerminalName name : names) {
      for (Sense sense : name.senses()) {
        if (sense.isSpelled() && name.cost(sense) <= CLEAR) {
          counts.put(sense.kinds().get(0), counts.getOrDefault(sense.kinds().get(0), 0) + 1);
        }
      }
    }
    return counts;
  }
}
