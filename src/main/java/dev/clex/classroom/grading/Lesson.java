package dev.clex.classroom.grading;

import dev.clex.Token;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The easy tokens from whose listing a lexer's layout and labels are learnt. */
final class Lesson {
  /** No two look alike, so that a listing's fields stand out. */
  private static final List<String> NAMES =
      List.of("total", "left", "node", "value", "next", "sum");

  private static final List<String> LITERALS =
      List.of(
          "417",
          "2093",
          "58",
          "7",
          "0x2f",
          "0755",
          "3.25",
          "61.5",
          "'k'",
          "'w'",
          "\"hello\"",
          "\"two words\"",
          "'hello'");

  private static final int LEAST_TOKENS = 80;

  /** Every keyword and punctuator, and names and literals of each kind. */
  final List<String> words;

  /** Some names, which any lexer can be expected to read. */
  final List<String> names;

  /** A character that is in no token, unless errors are left out. */
  final @Nullable String stray;

  private final TestedLanguage language;

  Lesson(TestedLanguage language, List<Case> cases, List<CourseCase> course) {
    this.language = language;
    List<String> valid =
        NAMES.stream().filter(name -> language.is(Category.IDENTIFIER, name)).toList();
    this.names = valid.isEmpty() ? List.of(language.filler) : valid;
    Set<Topic> topics = EnumSet.noneOf(Topic.class);
    cases.forEach(one -> topics.add(one.topic()));
    course.forEach(one -> topics.addAll(language.needs(one.input())));
    Set<String> chosen = new LinkedHashSet<>(names);
    Set<String> labels = new HashSet<>();
    Stream<String> made = cases.stream().map(one -> one.inputs().get(0).text().strip());
    for (String text : Stream.concat(LITERALS.stream(), made).toList()) {
      Input input = language.scanIfFair(text, topics);
      if (input != null && input.pieces().size() == 1 && input.tokens().size() == 1) {
        Token token = input.tokens().get(0);
        String name = language.options.language().map(own -> own.name(token)).orElse("");
        boolean spelled = language.keywords.contains(text) || language.punctuators.contains(text);
        if ((labels.add(token.kind() + name) || spelled || LITERALS.contains(text))
            && !token.inDirective()) {
          chosen.add(text);
        }
      }
    }
    if (topics.contains(Topic.COMMENTS)) {
      language.comments.forEach(
          marks -> chosen.add(marks.opener() + " note " + marks.closer() + "\n"));
    }
    if (topics.contains(Topic.DIRECTIVES)) {
      chosen.addAll(List.of("\n#include <stdio.h>\n", "\n#define SIZE 640\n"));
    }
    this.words = List.copyOf(chosen);
    this.stray =
        cases.stream()
            .filter(one -> one.topic() == Topic.ERRORS)
            .flatMap(one -> one.inputs().get(0).malformed().stream())
            .filter(token -> token.kind() == Kind.STRAY)
            .map(Token::text)
            .findFirst()
            .orElse(null);
  }

  /** Returns a text that has each word at least twice, among names, on lines of varied length. */
  Input of(List<String> some) {
    Random random = new Random(1);
    List<String> all = new ArrayList<>();
    for (int round = 0; round < 2 || all.size() < LEAST_TOKENS; round++) {
      List<String> shuffled = new ArrayList<>(some);
      shuffled.addAll(names);
      Collections.shuffle(shuffled, random);
      all.addAll(shuffled);
    }
    StringBuilder text = new StringBuilder(names.get(0));
    for (String word : all) {
      boolean lineEnded = text.charAt(text.length() - 1) == '\n';
      text.append(
          lineEnded ? "" : random.nextInt(6) == 0 ? "\n" + " ".repeat(random.nextInt(3)) : " ");
      text.append(word);
    }
    return language.scan(text + "\n" + String.join(" ", names) + "\n");
  }
}
