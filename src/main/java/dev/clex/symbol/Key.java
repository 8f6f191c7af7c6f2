package dev.clex.symbol;

import dev.clex.core.text.ByteClasses;
import org.jspecify.annotations.Nullable;

/** A name in one of C's four name spaces. It is no record, whose methods are slow to start. */
final class Key implements Comparable<Key> {
  final String name;
  private final Symbol.Role space;

  Key(String name, Symbol.Role role) {
    // A name is the same whether a letter is written as itself or as a universal character name.
    this.name = name.indexOf('\\') < 0 ? name : ByteClasses.withoutUniversalNames(name);
    boolean ordinary = role == Symbol.Role.UNKNOWN || role == Symbol.Role.TYPEDEF;
    this.space = ordinary ? Symbol.Role.OBJECT : role;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key that && space == that.space && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode() + space.ordinal();
  }

  /** An order keeps a hash map fast when many names have the same hash code. */
  @Override
  public int compareTo(Key that) {
    return space == that.space ? name.compareTo(that.name) : space.compareTo(that.space);
  }
}
