package dev.clex.core.terminals;

import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Learns the marks that one grammar puts on its names, such as the PR of PR_IF and PR_WHILE or the
 * R of RIF, RINT and RELSE.
 *
 * <p>A mark shows itself on several names that mean nothing with it, and without it mean tokens
 * that have no other terminal. So the END of END_IF and END_WHILE is none beside IF and WHILE.
 */
final class CommonAffixes {
  /** Letters at the start of a name, or after its last underscore. */
  private record Affix(String before, String after) {
    int length() {
      return before.length() + after.length();
    }

    /** Tells whether no underscore sets it off. */
    boolean isGlued() {
      return !before.endsWith("_") && !after.startsWith("_");
    }
  }

  /** The groups are what stands before and after the name proper. */
  private static final List<Pattern> AFFIXED =
      Stream.of(
              "([^_]+_).+()",
              "([^_]+_[^_]+_).+()",
              "().+(_[^_]+)",
              "([^_])[^_].+()",
              "([^_]{2})[^_].+()")
          .map(Pattern::compile)
          .toList();

  private CommonAffixes() {}

  /** Takes a grammar's names apart, and returns them sorted. */
  static List<TerminalName> read(Collection<String> terminals) {
    List<TerminalName> alone = terminals.stream().sorted().map(TerminalName::of).toList();
    Map<String, TerminalName> read = new LinkedHashMap<>();
    alone.forEach(terminal -> read.put(terminal.name(), terminal));
    bearers(alone).forEach((affix, bearers) -> takeOff(affix, bearers, alone, read));
    return List.copyOf(read.values());
  }

  /** Returns the names that bear each possible mark. A longer mark comes later, and so wins. */
  private static Map<Affix, List<TerminalName>> bearers(List<TerminalName> all) {
    Map<Affix, List<TerminalName>> bearers =
        new TreeMap<>(
            Comparator.comparingInt(Affix::length)
                .thenComparing(Affix::before)
                .thenComparing(Affix::after));
    for (TerminalName terminal : all) {
      for (Pattern shape : AFFIXED) {
        Matcher parts = shape.matcher(TerminalName.upper(terminal.name()));
        if ((terminal.senses().isEmpty() || terminal.isMarked()) && parts.matches()) {
          bearers
              .computeIfAbsent(new Affix(parts.group(1), parts.group(2)), key -> new ArrayList<>())
              .add(terminal);
        }
      }
    }
    bearers.entrySet().removeIf(row -> row.getValue().size() < fewest(row.getKey()));
    bearers.values().removeIf(names -> names.stream().noneMatch(one -> one.senses().isEmpty()));
    return bearers;
  }

  private static int fewest(Affix affix) {
    return affix.isGlued() ? 3 : 2;
  }

  private static void takeOff(
      Affix affix,
      List<TerminalName> bearers,
      List<TerminalName> all,
      Map<String, TerminalName> read) {
    List<TerminalName> bare =
        bearers.stream()
            .map(one -> one.without(affix.before().length(), affix.after().length()))
            .toList();
    // By chance, many a word ends in LE or OR.
    Set<Kind> meant =
        clearKinds(
            bare.stream()
                .filter(one -> !affix.isGlued() || !one.core().matches("(?!IF|DO).."))
                .toList());
    Set<Kind> gained = new HashSet<>(meant);
    Set<TerminalName> marked = Set.copyOf(bearers);
    gained.removeAll(clearKinds(all.stream().filter(one -> !marked.contains(one)).toList()));
    if (gained.size() < fewest(affix) || 2 * gained.size() <= meant.size()) {
      return;
    }
    // Only a mark of keywords makes a keyword of what follows it.
    boolean ofWords = gained.stream().anyMatch(kind -> kind.category() == Category.KEYWORD);
    for (int i = 0; i < bare.size(); i++) {
      TerminalName old = bearers.get(i);
      TerminalName rest = bare.get(i);
      boolean word = ofWords && !rest.word().isEmpty() && !(old.isMarked() && affix.isGlued());
      if (old.senses().isEmpty() && (word || !rest.senses().isEmpty() || rest.hasAnotherJob())) {
        read.put(rest.name(), rest);
      }
    }
  }

  /** Returns the keywords and signs that some names can hardly fail to mean. */
  private static Set<Kind> clearKinds(List<TerminalName> names) {
    return names.stream()
        .flatMap(name -> name.senses().stream())
        .filter(sense -> sense.doubt() <= 2 * NameParts.USUAL)
        .map(NameParts.Sense::kind)
        .filter(kind -> !kind.spellings().isEmpty())
        .collect(Collectors.toSet());
  }
}
