package dev.clex.core.driver;

/**
 * The base of a public class that stands for an internal value. Through {@link Inside}, internal
 * code in other packages reaches the value, and no public member has to name its type.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a class.
public abstract class Facade<T> {
  final T inside;

  protected Facade(T inside) {
    this.inside = inside;
  }
}
