package dev.clex.classroom.automata;

/**
 * How a front end names its settings in {@link Advice}. {@link #OPTIONS} has an example of each.
 *
 * @param dot the output that has no limit on its size, or "" if the front end has none
 */
public record SettingNames(
    String syntax, String chooseSyntax, String define, String from, String dot) {
  /** The names on the command line. */
  public static final SettingNames OPTIONS =
      new SettingNames("--syntax", "add --syntax", "--define", "--from FILE", "--format dot");
}
