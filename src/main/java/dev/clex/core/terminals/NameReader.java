package dev.clex.core.terminals;

import static dev.clex.core.terminals.NameTable.TABLE;

import dev.clex.core.terminals.NameTable.Sense;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Takes the marks off one grammar's names: those of the table, such as TK, and the grammar's own,
 * such as the PR of PR_IF and PR_WHILE.
 *
 * <p>A grammar's own mark shows itself on several names that without it mean tokens which have no
 * other terminal. So the END of END_IF and END_WHILE is none beside IF and WHILE.
 */
final class NameReader {
  /** The highest cost at which a name can hardly fail to mean a token. */
  private static final int CLEAR = 4;

  private static final int LONGEST_WORD = 64;

  /** The terminals by their names, sorted. */
  final Map<String, TerminalName> names = new TreeMap<>();

  private final Map<String, Phrases.Match> matches = new HashMap<>();

  /** The terminals that mean nothing with only the table's marks off. */
  private final Set<String> unknown = new HashSet<>();

  /** For each token, a terminal that clearly means it with only the table's marks off. */
  private final Map<String, String> owners = new HashMap<>();

  /** The T_ of a grammar in which every name begins so, or nothing. */
  private final String sharedPrefix;

  NameReader(Collection<String> terminals) {
    sharedPrefix = sharedPrefix(terminals);
    // What each affix leaves of its bearers' names. PR_ comes after P and PR, and so wins.
    Map<String, Map<String, String>> affixes = new TreeMap<>();
    for (String terminal : new TreeSet<>(terminals)) {
      String text = trimmed(terminal.toUpperCase(Locale.ROOT).substring(sharedPrefix.length()));
      TerminalName name = read(terminal, text);
      names.put(terminal, name);
      if (name.senses().isEmpty()) {
        unknown.add(terminal);
      }
      for (Sense sense : clearSenses(name)) {
        owners.put(sense.token(), terminal);
      }
      boolean mayBear = name.senses().isEmpty() || name.marks() > 0;
      for (int cut = 1; mayBear && cut < Math.min(text.length() - 1, LONGEST_WORD); cut++) {
        if (cut <= 2 || text.charAt(cut - 1) == '_') {
          bearers(affixes, text.substring(0, cut)).put(terminal, text.substring(cut));
        }
        if (cut == text.lastIndexOf('_')) {
          bearers(affixes, text.substring(cut)).put(terminal, text.substring(0, cut));
        }
      }
    }
    for (Map.Entry<String, Map<String, String>> affix : affixes.entrySet()) {
      takeOff(affix.getValue(), !affix.getKey().contains("_"));
    }
  }

  private String sharedPrefix(Collection<String> terminals) {
    Set<String> prefixes = new HashSet<>();
    for (String terminal : terminals) {
      prefixes.add(terminal.substring(0, terminal.indexOf('_') + 1).toUpperCase(Locale.ROOT));
    }
    String prefix = prefixes.size() == 1 ? prefixes.iterator().next() : "";
    return is(prefix, "plain-prefix") ? prefix : "";
  }

  private static Map<String, String> bearers(Map<String, Map<String, String>> all, String affix) {
    Map<String, String> bearers = all.getOrDefault(affix, new HashMap<>());
    all.put(affix, bearers);
    return bearers;
  }

  /** Reads an affix's bearers without it, if that reveals enough tokens, and mostly new ones. */
  private void takeOff(Map<String, String> bearers, boolean glued) {
    int fewest = glued ? 3 : 2;
    if (bearers.size() < fewest) {
      return;
    }
    List<TerminalName> bare = new ArrayList<>();
    Set<String> revealed = new HashSet<>();
    Set<String> taken = new HashSet<>();
    boolean ofKeywords = false;
    for (Map.Entry<String, String> bearer : bearers.entrySet()) {
      TerminalName rest = read(bearer.getKey(), trimmed(bearer.getValue()));
      bare.add(rest);
      for (Sense sense : clearSenses(rest)) {
        if (!bearers.containsKey(owners.getOrDefault(sense.token(), rest.name()))) {
          taken.add(sense.token());
        } else if (!glued || rest.core().length() != 2 || sense.is(Category.KEYWORD)) {
          revealed.add(sense.token()); // By chance, many a word ends in LE or OR.
          ofKeywords |= sense.is(Category.KEYWORD);
        }
      }
    }
    for (TerminalName rest : bare) {
      // Only a mark of keywords makes a keyword of what follows it.
      boolean means = (ofKeywords && !rest.word().isEmpty()) || isKnown(rest.core());
      if (revealed.size() >= Math.max(fewest, taken.size() + 1)
          && means
          && unknown.contains(rest.name())) {
        names.put(rest.name(), rest);
      }
    }
  }

  private static List<Sense> clearSenses(TerminalName name) {
    List<Sense> clear = new ArrayList<>();
    for (Sense sense : name.senses()) {
      if (sense.kinds().size() == 1 && !sense.isClass() && name.cost(sense) <= CLEAR) {
        clear.add(sense);
      }
    }
    return clear;
  }

  private TerminalName read(String name, String text) {
    String whole = text.replace("_", "");
    String bare = isKnown(whole) ? whole : withoutMarks(text);
    String core = bare.replace("_", "");
    boolean keyword = !core.equals(whole) && is(whole.replace(core, "-"), "marked-as-keyword");
    boolean plain = isWord(bare) && (keyword || bare.equals(core)) && !is(core, "no-token");
    String word = plain ? bare.toLowerCase(Locale.ROOT) : "";
    int marks = name.substring(sharedPrefix.length()).replace("_", "").length() - core.length();
    return new TerminalName(name, core, marks, word, keyword, symbols(core), senses(core));
  }

  /** Takes ever more marks off. A weak mark counts only if the rest is known. */
  private String withoutMarks(String text) {
    List<String> clear = remainders(text, "first-mark", "last-mark");
    String unmarked = clear.isEmpty() ? text : clear.get(0);
    StringBuilder withoutRoles = new StringBuilder();
    for (String part : unmarked.split("_", -1)) {
      withoutRoles.append(is(part, "role") ? "" : part);
    }
    List<String> cores =
        new ArrayList<>(
            List.of(unmarked.replace("_", ""), withoutRoles.toString(), text.replace("_", "")));
    for (int next = 0; next < cores.size(); next++) {
      String marked = cores.get(next);
      if (isKnown(marked)) {
        return marked;
      }
      for (String rest : remainders(marked, "weak-first-mark", "weak-last-mark")) {
        // A last letter is a mark only on a keyword: START holds no STAR.
        boolean lastLetter = marked.equals(rest + "T") && !TABLE.senses.containsKey(rest);
        if (!lastLetter && rest.length() > 1 && !is(marked, "unmarked") && !cores.contains(rest)) {
          cores.add(rest);
        }
      }
    }
    return unmarked;
  }

  /** Returns what a mark at either end leaves of a text: first marks first, and longer ones. */
  private List<String> remainders(String text, String firstMarks, String lastMarks) {
    List<String> remainders = new ArrayList<>();
    for (int cut = 1; cut < text.length() && text.length() <= LONGEST_WORD; cut++) {
      if (is(text.substring(0, cut), firstMarks)) {
        remainders.add(0, trimmed(text.substring(cut)));
      }
      if (is(text.substring(cut), lastMarks)) {
        remainders.add(trimmed(text.substring(0, cut)));
      }
    }
    return remainders;
  }

  /** Returns the names that hint at brackets: LPA beside RPA, or OPENAC beside CLOSEAC. */
  Set<String> unreadBrackets(Collection<TerminalName> candidates) {
    Map<String, String> openers = new HashMap<>();
    Set<String> unread = new HashSet<>();
    for (String side : List.of("opening", "closing")) {
      for (TerminalName name : candidates) {
        for (String stem : remainders(name.senses().isEmpty() ? name.core() : "", side, side)) {
          if (side.equals("opening")) {
            openers.put(stem, name.name());
          } else if (openers.containsKey(stem) && is(stem, "some-bracket")) {
            unread.addAll(List.of(name.name(), openers.get(stem)));
          }
        }
      }
    }
    return unread;
  }

  private Set<String> symbols(String text) {
    return TABLE.phrases.match(text, matches).symbols();
  }

  private boolean is(String text, String wordClass) {
    return symbols(text).contains(wordClass);
  }

  private boolean isKnown(String core) {
    return is(core, "no-token") || !senses(core).isEmpty();
  }

  private List<Sense> senses(String core) {
    List<Sense> senses = new ArrayList<>();
    for (String symbol : is(core, "no-token") ? Set.<String>of() : symbols(core)) {
      Sense sense = TABLE.senses.get(symbol);
      if (sense != null) {
        senses.add(sense);
      }
    }
    return senses;
  }

  private static String trimmed(String text) {
    return text.replace('_', ' ').strip().replace(' ', '_');
  }

  private static boolean isWord(String text) {
    boolean word = !text.isEmpty() && text.length() <= LONGEST_WORD && text.charAt(0) >= 'A';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      word &= c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }
    return word;
  }
}
