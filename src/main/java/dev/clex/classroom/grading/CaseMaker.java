package dev.clex.classroom.grading;

import dev.clex.Token;
import dev.clex.automata.Dfa;
import dev.clex.classroom.grading.TestedLanguage.CommentMarks;
import dev.clex.token.Category;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes cases from a language's rules. Each method only proposes texts: clex's own scanner says
 * what they mean, and {@link TestedLanguage#scanIfFair} drops those that cannot be asked.
 */
final class CaseMaker {
  /** Each of these cases takes a run of its own, so their number is limited. */
  private static final int MOST_ERRORS = 36;

  private static final int MOST_ENDINGS = 60;
  private static final int MOST_STRAYS = 6;
  private static final int MOST_ALIKE = 3;
  private static final int MOST_SHARED_ERRORS = 1000;

  /** The characters that a lexer most often takes by mistake, first. */
  private static final String LIKELY_STRAYS = "@_$#.:\\`\"'?&|^~%![]{},;";

  private record Key(Topic topic, Object name) {}

  private final TestedLanguage language;
  private final Set<Topic> allowed;
  private final StateCover cover;
  private final String filler;
  private final Map<Key, List<Input>> made = new LinkedHashMap<>();
  private final Set<String> tried = new HashSet<>();

  /** The malformed texts that each state's edges give, from which the errors are chosen. */
  private final Map<Integer, List<Input>> malformed = new LinkedHashMap<>();

  CaseMaker(TestedLanguage language, Set<Topic> allowed) {
    this.language = language;
    this.allowed = allowed;
    this.filler = language.filler;
    this.cover = language.cover(filler);
    language.keywords.forEach(this::keyword);
    List<Integer> states = cover.access.keySet().stream().filter(this::isAllowed).toList();
    states.stream()
        .skip(1)
        .forEach(state -> addToken(state, path(state) + cover.completion(state)));
    states.forEach(this::edges);
    states.forEach(this::loop);
    language.comments.forEach(this::comment);
    layout();
    errors(states);
    endings(states);
    if (language.isC()) {
      beyondClassroomC();
    }
  }

  List<Case> cases() {
    return made.entrySet().stream()
        .map(one -> new Case(one.getKey().topic, one.getValue()))
        .toList();
  }

  private String path(int state) {
    return cover.access.getOrDefault(state, "");
  }

  /** A state such as that after 0x1p is left out with the topic of its tokens. */
  private boolean isAllowed(int state) {
    String token = path(state) + cover.completion(state);
    return state == 0 || allowed.containsAll(language.needs(language.scan(token)));
  }

  private void keyword(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    int second = word.offsetByCodePoints(0, 1);
    addLine(Topic.KEYWORDS, word, word);
    List<String> near =
        new ArrayList<>(List.of(word + filler, word + "1", word + "_", word + word));
    near.addAll(List.of(filler + word, "_" + word, upper, word.toLowerCase(Locale.ROOT)));
    near.add(word.substring(0, second).toUpperCase(Locale.ROOT) + word.substring(second));
    for (int end = second; end < word.length(); end = word.offsetByCodePoints(end, 1)) {
      near.addAll(List.of(word.substring(0, end), word.substring(0, end) + filler));
    }
    near.stream()
        .filter(text -> !language.keywords.contains(text))
        .forEach(text -> addLine(Topic.KEYWORDS, List.of(word), text));
    language.punctuators.stream()
        .filter(mark -> word.equals(language.keywords.get(0)) || mark.matches("[(;]"))
        .forEach(mark -> addLine(Topic.TOUCHING, "keyword", word + mark + word));
  }

  /** Tries each edge of a state, and each column in which it has none. */
  private void edges(int state) {
    for (String c : cover.characters) {
      int target = cover.next(state, c);
      if (target != Dfa.NONE && isAllowed(target)) {
        addToken(target, path(state) + c + cover.completion(target));
      }
    }
    List<String> followers = new ArrayList<>(cover.columns);
    followers.addAll(strays().limit(1).toList());
    for (String c : followers) {
      int target = cover.next(state, c);
      if (target != Dfa.NONE && isAllowed(target)) {
        cover.suffixes(target).forEach(suffix -> touching(state, path(state) + c + suffix));
      } else if (target == Dfa.NONE) {
        String next = path(state) + c;
        if (state != 0) {
          touching(state, next + cover.completion(cover.next(0, c)));
        }
        cover.hiddenEdgeSuffixes().forEach(suffix -> touching(state, next + suffix));
      }
    }
  }

  /** Files a text that is one token under that token's topic. */
  private void addToken(Object name, String text) {
    Input input = scanLine(text);
    if (input != null && input.pieces().size() == 1 && input.tokens().size() == 1) {
      addLine(language.topicOf(input.pieces().get(0)), name, text);
    }
  }

  private void touching(int state, String text) {
    addToken(cover.next(0, text), text);
    Input input = scanLine(text);
    if (input != null && !input.isClean()) {
      malformed.computeIfAbsent(state, none -> new ArrayList<>()).add(input);
    } else {
      addLine(Topic.TOUCHING, state, text);
    }
  }

  /** Goes round a state's loop: long names and numbers, and literals that hold other tokens. */
  private void loop(int state) {
    for (String c :
        cover.columns.stream().filter(c -> cover.next(state, c) == state).limit(1).toList()) {
      String token = path(state) + cover.completion(state);
      boolean number = language.is(Category.NUMBER, token);
      for (int length : number ? List.of(5) : List.of(9, 40, 100)) {
        addToken("length " + length, path(state) + c.repeat(length - 1) + cover.completion(state));
      }
      if (language.is(Category.STRING, token)) {
        List<String> contents = new ArrayList<>(List.of(c + " " + c, c + "  " + c, "%d\\n"));
        contents.addAll(List.of("\\\\\\\"", "\\101", "\\x41"));
        contents.addAll(language.keywords.stream().limit(1).toList());
        contents.forEach(
            inner -> addToken("contents", path(state) + inner + cover.completion(state)));
        for (CommentMarks marks : language.comments) {
          addToken(marks, path(state) + marks.opener() + cover.completion(state));
          addToken(
              marks, path(state) + marks.opener() + c + marks.closer() + cover.completion(state));
        }
        addLine(Topic.UNICODE, "string", path(state) + "你好" + cover.completion(state));
      }
    }
  }

  /** Tries every short body over the marks' own characters, and then every other character. */
  private void comment(CommentMarks marks) {
    String closer = marks.closer().isEmpty() ? "\n" : marks.closer();
    Set<String> alphabet = new LinkedHashSet<>(List.of("", filler));
    (marks.opener() + marks.closer())
        .codePoints()
        .forEach(c -> alphabet.add(Character.toString(c)));
    List<String> letters = alphabet.stream().limit(5).toList();
    Set<String> bodies = new LinkedHashSet<>();
    letters.forEach(a -> letters.forEach(b -> letters.forEach(c -> bodies.add(a + b + c))));
    for (CommentMarks other : language.comments) {
      bodies.addAll(List.of(other.opener(), other.closer(), other.opener() + " " + other.closer()));
    }
    bodies.addAll(List.of("\"", "'", "\\ ", "\t", " 你好 ", (" " + filler).repeat(100)));
    bodies.add(String.join(" ", cover.characters).replaceAll("[*/\\\\]", "").replace(closer, ""));
    if (!marks.closer().isEmpty()) {
      bodies.add((marks.opener() + " ").repeat(2) + (closer + " ").repeat(2));
      bodies.addAll(
          List.of("\n", filler + "\n" + filler, closer.charAt(0) + "\n" + closer.substring(1)));
    }
    for (String body : bodies) {
      Input input = scanLine(marks.opener() + body + closer + filler);
      if (input != null
          && input.isClean()
          && input.pieces().get(0).category() == Category.COMMENT) {
        add(Topic.COMMENTS, Cause.ofComment(input.pieces().get(0), language), input);
      }
    }
    String whole = marks.opener() + " " + closer;
    addLine(Topic.COMMENTS, marks, filler + whole + filler);
    addLine(Topic.COMMENTS, marks, whole + filler + whole + filler);
    addLine(Topic.COMMENTS, marks, whole + whole + filler);
    addLine(Topic.SPACING, "CRLF", marks.opener() + "\r\n" + marks.closer() + filler + "\r");
    for (String body : List.of(" ", "\n", "\n\n" + closer.charAt(0) + "\n", "\r\n")) {
      addLine(Topic.POSITIONS, marks, marks.opener() + body + closer + filler);
    }
    addLine(Topic.LONE_CR, marks, marks.opener() + "\r" + marks.closer() + filler);
  }

  /** Puts each sort of white space after a token of each topic. */
  private void layout() {
    for (String token : samples()) {
      addLine(Topic.SPACING, "blanks", "  " + token + " " + token + "   " + filler + " ");
      addLine(Topic.SPACING, "tabs", "\t" + token + "\t" + token + "\t");
      addLine(Topic.SPACING, "CRLF", token + "\r\n\r\n" + token + "\r");
      addLine(Topic.POSITIONS, "lines", token + "\n" + filler);
      addLine(Topic.POSITIONS, "columns", token + " " + token + "  " + filler);
      addLine(Topic.LONE_CR, "token", token + "\r" + token);
      addLine(Topic.LAYOUT, "token", language.hasLayout() ? token + " " + token : "");
    }
    addLine(Topic.SPACING, "empty lines", "\n" + filler + "\n\n \n" + filler);
    addLine(Topic.SPACING, "long line", (filler + "   ").repeat(50));
    addLine(Topic.POSITIONS, "empty lines", "\n" + filler + "\n\n\n  " + filler + " \n" + filler);
    addLine(Topic.POSITIONS, "CRLF", filler + "\r\n\r\n" + filler + "\r");
    for (String mark : language.punctuators) {
      addLine(Topic.POSITIONS, "punctuators", mark + " " + mark + "\n" + filler);
    }
  }

  /** Returns the first token of each topic so far. */
  private List<String> samples() {
    Set<Topic> seen = new HashSet<>();
    return cases().stream()
        .filter(one -> one.topic().compareTo(Topic.COMMENTS) < 0 && seen.add(one.topic()))
        .map(one -> one.inputs().get(0).text().strip())
        .toList();
  }

  private Stream<String> strays() {
    return LIKELY_STRAYS
        .chars()
        .mapToObj(Character::toString)
        .filter(c -> cover.next(0, c) == Dfa.NONE && language.is(Category.INVALID, c));
  }

  /**
   * Returns the malformed texts that are run alone: tokens that stop short in each state, strays,
   * and a few of each sort that an edge spoils, as in 1x.
   */
  private Set<String> malformedTexts(List<Integer> states) {
    Set<String> texts = new LinkedHashSet<>();
    for (CommentMarks marks : language.comments) {
      if (!marks.closer().isEmpty()) {
        texts.add(marks.opener() + " " + filler);
        texts.add(marks.opener() + marks.closer().substring(1));
        texts.add(marks.opener() + " " + marks.opener() + " " + marks.closer());
      }
    }
    strays().limit(MOST_STRAYS).forEach(c -> texts.add(c + " " + filler));
    for (int state : states) {
      texts.add(path(state));
      if (language.is(Category.STRING, path(state) + cover.completion(state))) {
        texts.add(path(state) + "\n" + cover.completion(state));
      }
    }
    if (language.isC()) {
      texts.add("''");
    }
    texts.add(filler + strays().findFirst().orElse(""));

    Map<Cause, Integer> times = new HashMap<>();
    for (List<Input> ofState : malformed.values()) {
      Set<Cause> causes = new HashSet<>();
      for (Input input : ofState) {
        Cause cause = Cause.ofMalformed(input.malformed().get(0), language);
        if (input.pieces().size() == 1
            && causes.add(cause)
            && times.merge(cause, 1, Integer::sum) <= MOST_ALIKE) {
          texts.add(input.text().substring(0, input.text().length() - 1));
        }
      }
    }
    return texts;
  }

  /**
   * Adds a case for each of {@link #malformedTexts}, and one for all other edges, which share runs.
   */
  private void errors(List<Integer> states) {
    Set<Kind> recovered = new HashSet<>(Set.of(Kind.UNCLOSED_COMMENT));
    // One keyword that the lexer lacks would otherwise fail every case of recovery.
    String after =
        samples().stream()
            .limit(3)
            .map(sample -> language.keywords.contains(sample) ? filler : sample)
            .collect(Collectors.joining(" "));
    int count = 0;
    for (String text : malformedTexts(states)) {
      Input input = scanLine(text);
      if (input != null && !input.isClean() && count++ < MOST_ERRORS) {
        add(Topic.ERRORS, text, input);
        if (input.malformed().size() == 1 && recovered.add(input.malformed().get(0).kind())) {
          add(Topic.RECOVERY, text, scanLine(filler + " " + text + "\n" + after));
        }
      }
    }
    malformed.values().stream()
        .flatMap(List::stream)
        .filter(
            input -> input.malformed().stream().allMatch(bad -> bad.text().matches("[^'\"\\n]*")))
        .limit(MOST_SHARED_ERRORS)
        .sorted(Comparator.comparing(input -> input.malformed().size()))
        .map(input -> language.scan(input.text() + filler + "\n"))
        .forEach(
            input -> add(Topic.ERRORS, "edges", new Input(input.source(), input.pieces(), true)));
    add(Topic.UNICODE, "stray", scanLine(filler + " ；"));
  }

  /** Ends the file in each state. Of the states with no edge, one stands for its category. */
  private void endings(List<Integer> states) {
    Set<String> texts = new LinkedHashSet<>(List.of(filler + "\n", filler + " ", filler, ""));
    texts.addAll(language.keywords.stream().limit(1).toList());
    for (CommentMarks marks : language.comments) {
      String open = filler + " " + marks.opener();
      texts.addAll(List.of(open, open + " " + filler, open + " " + marks.closer()));
      texts.add(open + " " + marks.closer().substring(0, marks.closer().length() / 2));
      texts.remove(open + " ");
    }
    Set<Category> closed = new HashSet<>();
    for (int state : states) {
      List<Token> pieces = language.scan(path(state)).pieces();
      if (!pieces.isEmpty() && (cover.hasEdges(state) || closed.add(pieces.get(0).category()))) {
        texts.add(path(state));
      }
    }
    texts.stream()
        .limit(MOST_ENDINGS)
        .forEach(text -> add(Topic.END_OF_FILE, text, language.scanIfFair(text, allowed)));
  }

  /** Adds what C has outside its automaton: long escapes, directives, and the early phases. */
  private void beyondClassroomC() {
    Stream.of("'\\101'", "'\\x41'").forEach(text -> addToken("escapes", text));
    if (language.has(Feature.PREPROCESSOR)) {
      for (String text :
          List.of(
              "#include <a.h>",
              "#include \"a/b.h\"",
              "#define N 1",
              "  #  undef N",
              "#define F(x) #x x##1",
              "#if N > 1\na\n#endif",
              "#define N 1 /* a */",
              "#define N \\\n1")) {
        addLine(Topic.DIRECTIVES, text, text + "\n" + filler);
      }
    }
    for (String token :
        Stream.concat(samples().stream(), Stream.of("ab", "12", "<=", "/**/")).toList()) {
      for (int at = 1; at < token.length() && at < 4; at++) {
        addLine(Topic.SPLICES, token, token.substring(0, at) + "\\\n" + token.substring(at) + " a");
      }
    }
    addLine(Topic.SPLICES, "comment", "// a\\\nb\na");
    if (language.has(Feature.TRIGRAPHS)) {
      "()<>!'-".chars().forEach(c -> addLine(Topic.TRIGRAPHS, c, "a ??" + (char) c + " a"));
    }
    Stream.of("é", "变量", "a变1").forEach(name -> addLine(Topic.UNICODE, name, name));
  }

  private @Nullable Input scanLine(String text) {
    return language.scanIfFair(text + "\n", allowed);
  }

  /** Adds a well-formed line to a case. */
  private void addLine(Topic topic, Object name, String text) {
    Input input = text.isEmpty() ? null : scanLine(text);
    if (input != null && input.isClean()) {
      add(topic, name, input);
    }
  }

  /** Asking for a topic such as digraphs changes no input of the default topics. */
  private void add(Topic topic, Object name, @Nullable Input input) {
    if (input == null
        || (topic.isDefault() && !language.needs(input).stream().allMatch(Topic::isDefault))) {
      return;
    }
    boolean judgedAlike = topic.compareTo(Topic.SPACING) < 0;
    if (tried.add((judgedAlike ? "" : topic) + input.text())) {
      made.computeIfAbsent(new Key(topic, name), key -> new ArrayList<>()).add(input);
    }
  }
}
