package dev.clex.classroom.automata;

import java.util.OptionalInt;

/** An input cannot be read or shown. {@link #getMessage} is worded for the command line. */
public final class AutomatonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Advice advice;
  private final String text;
  private final int index;

  public AutomatonException(String message) {
    this(names -> message, "", -1);
  }

  public AutomatonException(Advice advice, String text, int index) {
    super(advice.wordedFor(SettingNames.OPTIONS));
    this.advice = advice;
    this.text = text;
    this.index = index;
  }

  public String wordedFor(SettingNames names) {
    return advice.wordedFor(names);
  }

  /** Returns the input that is at fault, as it was typed, or "". */
  public String text() {
    return text;
  }

  /** Returns the line of {@link #index} in {@link #text}, from 1; 0 if there is no index. */
  public int line() {
    return index < 0 ? 0 : (int) (text.substring(0, index) + ".").lines().count();
  }

  /** Returns the index in {@link #text} of the mistake, if there is one such place. */
  public OptionalInt index() {
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
