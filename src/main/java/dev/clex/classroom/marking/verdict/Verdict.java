package dev.clex.classroom.marking.verdict;

import dev.clex.token.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the check of one listing found.
 *
 * @param layout what {@code --layout} would take for it
 * @param inferred whether that is a template which clex found
 * @param tokens how many tokens the listing should have
 * @param agreeing how many of those it has right
 * @param extra how many tokens and errors it has that the source lacks
 * @param errorReports how many of its lines and records report an error, rightly or not
 * @param rightWith the options under which all its tokens would be right, if there are such
 */
public record Verdict(
    String layout,
    boolean inferred,
    int tokens,
    int agreeing,
    int extra,
    int errorReports,
    List<Mistake> mistakes,
    List<Note> notes,
    Optional<OtherOptions> rightWith) {

  /** The three answers. */
  public enum Result {
    RIGHT,
    WRONG,
    UNSURE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Settings that differ from the given ones. The others are null. */
  public record OtherOptions(
      @Nullable Dialect dialect, @Nullable Boolean directives, @Nullable Boolean comments) {}

  /** Returns the answer: the mistakes decide it, unless a note puts them in doubt. */
  public Result result() {
    return doubt().isPresent() ? Result.UNSURE : mistakes.isEmpty() ? Result.RIGHT : Result.WRONG;
  }

  /** Returns the note that makes the result "not sure", if one does. */
  public Optional<Note> doubt() {
    return notes.stream()
        .filter(
            note ->
                note.type().effect == Note.Effect.DOUBTS_ALL
                    || (note.type().effect == Note.Effect.DOUBTS_RIGHT && mistakes.isEmpty()))
        .findFirst();
  }

  /** Tells whether it has a note of a type. */
  public boolean has(Note.Type type) {
    return notes.stream().anyMatch(note -> note.type() == type);
  }

  /** Returns the percentage that agrees, of the tokens and the extra ones. 100 needs no mistake. */
  public int score() {
    return mistakes.isEmpty()
        ? 100
        : (int) Math.min(99, 100L * agreeing / Math.max(1, tokens + extra));
  }

  /** Returns the words for how much is right, such as "6 of 6 tokens agree, 2 extra; score 75". */
  public String summary() {
    return (result() == Result.UNSURE ? "not sure; " : "")
        + agreeing
        + " of "
        + tokens
        + " tokens agree"
        + (extra > 0 ? ", " + extra + " extra" : "")
        + (result() == Result.WRONG ? "; score " + score() : "");
  }

  /** Returns it with one more mistake: a total comes last, and any other first. */
  public Verdict with(Mistake mistake) {
    List<Mistake> all = new ArrayList<>(mistakes);
    all.add(mistake.type() == Mistake.Type.WRONG_TOTAL ? all.size() : 0, mistake);
    int more = extra + (mistake.type() == Mistake.Type.FALSE_ERROR ? mistake.count() : 0);
    return new Verdict(
        layout, inferred, tokens, agreeing, more, errorReports, all, notes, rightWith);
  }

  /** Returns it with one more note. */
  public Verdict with(Note note) {
    List<Note> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Verdict(
        layout, inferred, tokens, agreeing, extra, errorReports, mistakes, all, rightWith);
  }

  /** Returns it with the options that would make it right. */
  public Verdict with(OtherOptions options) {
    List<Note> rest = notes.stream().filter(note -> note.type() != Note.Type.OTHER_FILE).toList();
    return new Verdict(
        layout,
        inferred,
        tokens,
        agreeing,
        extra,
        errorReports,
        mistakes,
        rest,
        Optional.of(options));
  }
}
