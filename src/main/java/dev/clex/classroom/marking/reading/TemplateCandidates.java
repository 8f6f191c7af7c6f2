package dev.clex.classroom.marking.reading;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.layout.template.Template.Words;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Printable;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Guesses templates from lines of a listing. A word of the source in a line may be a token's text.
 * Of the rest of that line, what another line has too is the layout's own, and what it lacks is a
 * field. The first field of words is called {@code name}; {@code FieldRoles} sorts them out later.
 */
public final class TemplateCandidates {
  private static final Pattern ATOM =
      Pattern.compile("\\p{L}[\\p{L}_]*+|\\d++|[ \\t]++|.", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*+|\\d[\\w.]*+|\\p{Punct}");
  private static final Pattern BRACKETED = Pattern.compile("[(<\\[][^()<>\\[\\]]++[)>\\]]");

  /** A number before the first of several records, and what stands around it. */
  private static final Pattern HEAD =
      Pattern.compile("\\s*+([^\\d(<\\[=]{0,12}+|\\[(?=\\d++]))\\d{1,9}+([^\\w\\s(<\\[]{0,4}+)");

  private static final int LONGEST = 1000;
  private static final String OPENERS = "(<[{（【";
  private static final String CLOSERS = ")>]}）】";
  private static final String TEXT = "\0";
  private static final int LONGEST_SIDE = 160;
  private static final int ANCHORS = 14;
  private static final int PARTNERS = 8;

  private final Set<String> found = new LinkedHashSet<>();
  private final List<List<String>> partners = new ArrayList<>();

  private TemplateCandidates() {}

  public static Set<String> of(List<String> lines, SourceTokens tokens) {
    TemplateCandidates candidates = new TemplateCandidates();
    Map<String, TokenClass> classes = new HashMap<>();
    tokens.distinct().forEach(lexeme -> classes.put(lexeme.text(), lexeme.tokenClass()));
    // Names tell most, since no layout has them of its own. Keywords serve for another file too.
    for (Kind kind : Kind.values()) {
      if (kind.category() == Category.KEYWORD) {
        kind.spellings().forEach(word -> classes.putIfAbsent(word, TokenClass.KEYWORD));
      }
    }
    for (int k = 0; k < Math.min(PARTNERS, lines.size()); k++) {
      String line = lines.get((2 * k + 1) * lines.size() / (2 * Math.min(PARTNERS, lines.size())));
      candidates.partners.add(atoms(line.substring(0, Math.min(line.length(), 2 * LONGEST_SIDE))));
    }
    int left = ANCHORS;
    for (TokenClass tokenClass :
        List.of(TokenClass.NAME, TokenClass.KEYWORD, TokenClass.NUMBER, TokenClass.PUNCTUATOR)) {
      Map<String, List<int[]>> places = placesOf(lines, word -> classes.get(word) == tokenClass);
      // A word that stands on many lines is more likely the layout's.
      List<String> words = new ArrayList<>(places.keySet());
      words.sort(
          Comparator.comparingInt(
              word -> Math.max(3, places.getOrDefault(word, List.of()).size())));
      int share = tokenClass == TokenClass.NAME ? ANCHORS - 4 : left;
      for (int k = 0; k < 2 * words.size() && share > 0; k++) {
        List<int[]> all = places.getOrDefault(words.get(k % words.size()), List.of());
        int[] place = all.get(k < words.size() ? 0 : all.size() - 1);
        candidates.around(lines.get(place[0]), place[1], place[2]);
        share--;
        left--;
      }
    }
    candidates.found.add("{text}");
    candidates.found.removeIf(candidate -> candidate.length() > LONGEST);
    return candidates.found;
  }

  /** Guesses for a listing that has only labels, or places in a table beside them. */
  public static Set<String> withoutTexts(List<String> lines) {
    Set<String> found = new LinkedHashSet<>(List.of("{name}", "{name}" + RecordTemplate.REPEAT));
    Map<String, String> records = new LinkedHashMap<>();
    for (String line :
        lines.subList(lines.size() / 2, Math.min(lines.size(), lines.size() / 2 + PARTNERS))) {
      List<String> several =
          BRACKETED.matcher(line).results().map(MatchResult::group).limit(PARTNERS).toList();
      several.forEach(
          record ->
              records.put(
                  several.size() > 1 ? record : line.strip(),
                  several.size() > 1 ? RecordTemplate.REPEAT : ""));
      records.putIfAbsent(line.strip(), "");
    }
    for (Map.Entry<String, String> record : records.entrySet()) {
      List<String> atoms = atoms(record.getKey());
      String end = record.getValue();
      if (atoms.size() > 16 || found.size() > 2 * PARTNERS) {
        continue;
      }
      boolean[] kept = new boolean[atoms.size()];
      for (int a = 0; a < kept.length; a++) {
        kept[a] = !isWord(atoms.get(a)) && !isGlued(atoms, a);
      }
      String candidate = template(atoms, kept, "");
      String labelled =
          candidate.contains("{name}") ? candidate : candidate.replaceFirst("\\{index}", "{name}");
      found.add(labelled + end);
      found.add(labelled.replaceFirst("(?<=\\{name}.{1,4})(?:\\{index}|[-_])", "{text}") + end);
    }
    found.removeIf(candidate -> candidate.contains("{any}"));
    return found;
  }

  /** Returns for each word where it stands: its line, start and end. */
  private static Map<String, List<int[]>> placesOf(List<String> lines, Predicate<String> wanted) {
    Map<String, List<int[]>> places = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher word = WORD.matcher(lines.get(i));
      for (word.region(0, Math.min(lines.get(i).length(), 4000)); word.find(); ) {
        if (wanted.test(word.group())) {
          places
              .computeIfAbsent(word.group(), first -> new ArrayList<>())
              .add(new int[] {i, word.start(), word.end()});
        }
      }
    }
    return places;
  }

  /**
   * Takes the line for one record, and then its brackets or its unbroken run for one of several.
   */
  private void around(String line, int start, int end) {
    String word = line.substring(start, end);
    if (start <= LONGEST_SIDE && line.length() - end <= LONGEST_SIDE) {
      List<String> atoms =
          record(line.substring(0, start).stripLeading(), line.substring(end).stripTrailing());
      propose(atoms, word, "", "");
      for (List<String> partner : partners) {
        found.add(template(atoms, shared(atoms, partner), word));
      }
    }
    int from = start - 1;
    while (from >= 0 && start - from < 60 && OPENERS.indexOf(line.charAt(from)) < 0) {
      from--;
    }
    int pair = from < 0 ? -1 : OPENERS.indexOf(line.charAt(from));
    int to = pair < 0 ? -1 : line.indexOf(CLOSERS.charAt(pair), end) + 1;
    if (to > 0 && to - end < 60) {
      several(line, from, start, end, to);
      int label = from;
      while (label > 0 && LinePattern.isWordChar(line.charAt(label - 1))) {
        label--;
      }
      several(line, label, start, end, to);
    }
    from = Math.max(line.lastIndexOf(' ', start), line.lastIndexOf('\t', start)) + 1;
    to = end;
    while (to < line.length() && !Lexeme.isBlank(line.charAt(to))) {
      to++;
    }
    if (to - from < 80) {
      several(line, from, start, end, to);
    }
  }

  private void several(String line, int from, int start, int end, int to) {
    List<String> atoms = record(line.substring(from, start), line.substring(end, to));
    Matcher head = HEAD.matcher(line);
    String lead =
        head.lookingAt() && head.end() <= from
            ? escaped(head.group(1)) + "{index}" + escaped(head.group(2)) + " "
            : "";
    propose(atoms, line.substring(start, end), lead, RecordTemplate.REPEAT);
  }

  /** Keeps the marks, and takes all words for labels, or each phrase alone. */
  private void propose(List<String> atoms, String word, String before, String after) {
    boolean[] kept = new boolean[atoms.size()];
    for (int k = 0; k < kept.length; k++) {
      kept[k] = !isWord(atoms.get(k)) && !atoms.get(k).equals("_") && !isGlued(atoms, k);
    }
    found.add(before + template(atoms, kept, word) + after);
    found.add(before + template(atoms, withoutBrackets(atoms, kept), word) + after);
    for (int k = 0; k < kept.length && kept.length < 40; k++) {
      boolean[] one = new boolean[kept.length];
      Arrays.fill(one, true);
      one[k] = false;
      if (!kept[k]) {
        found.add(before + template(atoms, one, word) + after);
      }
    }
  }

  /** A word in square brackets may be a flag that other lines lack, and the brackets with it. */
  private static boolean[] withoutBrackets(List<String> atoms, boolean[] kept) {
    boolean[] fewer = kept.clone();
    for (int k = 1; k + 2 < kept.length; k++) {
      if (atoms.get(k).equals("[") && isWord(atoms.get(k + 1)) && atoms.get(k + 2).equals("]")) {
        Arrays.fill(fewer, k, k + 3, false);
      }
    }
    return fewer;
  }

  private static List<String> record(String before, String after) {
    List<String> atoms = atoms(before);
    atoms.add(TEXT);
    atoms.addAll(atoms(after));
    return atoms;
  }

  private static List<String> atoms(String text) {
    return ATOM.matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Marks the atoms of a longest common subsequence. Any number is like any other. */
  private static boolean[] shared(List<String> atoms, List<String> other) {
    int[][] longest = new int[atoms.size() + 1][other.size() + 1];
    for (int a = atoms.size() - 1; a >= 0; a--) {
      for (int b = other.size() - 1; b >= 0; b--) {
        longest[a][b] =
            alike(atoms.get(a), other.get(b))
                ? longest[a + 1][b + 1] + 1
                : Math.max(longest[a + 1][b], longest[a][b + 1]);
      }
    }
    boolean[] kept = new boolean[atoms.size()];
    for (int a = 0, b = 0; a < atoms.size() && b < other.size(); ) {
      if (alike(atoms.get(a), other.get(b))) {
        kept[a++] = true;
        b++;
      } else if (longest[a + 1][b] >= longest[a][b + 1]) {
        a++;
      } else {
        b++;
      }
    }
    return kept;
  }

  private static boolean alike(String a, String b) {
    return !isBlank(a) && (a.equals(b) || (isNumber(a) && isNumber(b)));
  }

  private static String template(List<String> atoms, boolean[] kept, String word) {
    StringBuilder template = new StringBuilder();
    boolean named = false;
    for (int k = 0; k < atoms.size(); k++) {
      String atom = atoms.get(k);
      if (atom.equals(TEXT)) {
        template.append("{text}");
      } else if (isBlank(atom)) {
        template.append(atom.contains("\t") ? "\\t" : " ");
      } else if (!isField(atoms, kept, k)) {
        template.append(isNumber(atom) ? "{index}" : escaped(atom));
      } else {
        StringBuilder field = new StringBuilder(atom);
        while (k + 1 < kept.length
            && (isField(atoms, kept, k + 1)
                || (atoms.get(k + 1).equals(" ")
                    && k + 2 < kept.length
                    && isField(atoms, kept, k + 2)))) {
          field.append(atoms.get(++k));
        }
        boolean glued =
            template.toString().endsWith("{text}")
                || (k + 1 < kept.length && atoms.get(k + 1).equals(TEXT));
        if (glued && field.chars().noneMatch(c -> c > 0x7F && Character.isLetter(c))) {
          return "{text}"; // Nothing would show where the text ends and the field begins.
        }
        boolean label = !named && !word.contentEquals(field) && !field.toString().matches("\\d+");
        template.append(label ? "{name}" : "{any}");
        named |= label;
      }
    }
    return template.toString();
  }

  private static boolean isField(List<String> atoms, boolean[] kept, int k) {
    String atom = atoms.get(k);
    return !atom.equals(TEXT)
        && !isBlank(atom)
        && (!kept[k] || Printable.isUnsafe(atom.codePointAt(0)));
  }

  /** Tells whether an atom is the digits at the end of a word. */
  private static boolean isGlued(List<String> atoms, int k) {
    return k > 0 && isNumber(atoms.get(k)) && atoms.get(k - 1).matches("[A-Za-z_]+");
  }

  /** Returns a template's fields, in order. */
  public static List<TemplateField> fieldsOf(Template template) {
    return template.parts().stream()
        .filter(Slot.class::isInstance)
        .map(part -> ((Slot) part).field())
        .toList();
  }

  /** Returns all that a template has but its fields. */
  public static String wordsOf(Template template) {
    return template.parts().stream()
        .map(part -> part instanceof Words words ? words.text() : " ")
        .collect(joining());
  }

  /** Returns a text as a template has it among its own words. */
  public static String escaped(String words) {
    return Pattern.compile("[^\t\n]++")
        .matcher(words)
        .replaceAll(run -> Matcher.quoteReplacement(Printable.of(run.group())))
        .replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("{", "{{")
        .replace("}", "}}");
  }

  private static boolean isWord(String atom) {
    return Character.isLetter(atom.codePointAt(0));
  }

  private static boolean isNumber(String atom) {
    return atom.charAt(0) >= '0' && atom.charAt(0) <= '9';
  }

  private static boolean isBlank(String atom) {
    return Lexeme.isBlank(atom.charAt(0));
  }
}
