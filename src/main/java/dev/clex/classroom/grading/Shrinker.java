package dev.clex.classroom.grading;

import dev.clex.classroom.grading.running.GradingException;
import java.util.ArrayList;
import java.util.List;

/** Shortens a failing text by delta debugging: first by lines, then by characters. */
final class Shrinker {
  /** Tells whether a shorter text fails in the same way. */
  @FunctionalInterface
  interface Test {
    boolean fails(String text) throws GradingException;
  }

  private Shrinker() {}

  /** Returns a text that fails. A final line end stays, since its lack is a test of its own. */
  static String shrink(String text, Test test) throws GradingException {
    String end = text.endsWith("\n") ? "\n" : "";
    Test ended = shorter -> test.fails(shorter + end);
    String body = text.substring(0, text.length() - end.length());
    body = remove(List.of(body.split("(?=\n)", -1)), ended);
    return remove(body.codePoints().mapToObj(Character::toString).toList(), ended) + end;
  }

  /** Removes halves, quarters and so on. In a short text it tries every stretch, longest first. */
  private static String remove(List<String> all, Test test) throws GradingException {
    List<String> parts = all;
    for (int size = parts.size() - 1; size >= 1; size = size <= 4 ? size - 1 : (size + 1) / 2) {
      for (int from = parts.size() - size; from >= 0; from -= parts.size() <= 8 ? 1 : size) {
        List<String> rest = new ArrayList<>(parts);
        rest.subList(from, from + size).clear();
        if (!rest.isEmpty() && test.fails(String.join("", rest))) {
          parts = rest;
          from = Math.min(from, parts.size() - size + 1);
        }
      }
    }
    return String.join("", parts);
  }
}
