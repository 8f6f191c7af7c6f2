package dev.clex.core.driver;

/** Opens a {@link Facade}. As a method of that class, this would be inherited by the public API. */
public final class Inside {
  private Inside() {}

  /** Returns the value that a public object stands for. */
  public static <T> T of(Facade<T> facade) {
    return facade.inside;
  }
}
