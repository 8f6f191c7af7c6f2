package dev.clex.classroom.automata;

/** A note or a mistake whose words depend on the front end, since they name its settings. */
public interface Advice {
  /** Returns one line that is safe to print. */
  String wordedFor(SettingNames names);

  /**
   * Takes a text in which a component of {@link SettingNames} in braces, such as <code>{syntax}
   * </code>, stands for that name, and each %s for a value. Whatever a user typed must come as a
   * value.
   */
  static Advice of(String template, Object... values) {
    return names ->
        template
            .replace("{syntax}", names.syntax())
            .replace("{chooseSyntax}", names.chooseSyntax())
            .replace("{define}", names.define())
            .replace("{from}", names.from())
            .formatted(values);
  }
}
