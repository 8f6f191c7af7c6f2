package dev.clex.symbol;

import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An entry of a {@link SymbolTable}: a name, where it stands, and the type that a parser gives. */
public final class Symbol {
  /** What a name stands for. */
  public enum Role {
    /** No declaration was read: the only role that a lexer can give. */
    UNKNOWN,
    /** A variable, function, parameter or enumerator. */
    OBJECT,
    /** A typedef name. */
    TYPEDEF,
    /** The tag of a structure, union or enumeration. */
    TAG,
    /** A member of a structure or union. */
    MEMBER,
    /** A statement's label. */
    LABEL
  }

  final Scope scope;

  /** While this symbol is visible, the one of the same name that it hides. */
  @Nullable Symbol hidden;

  private final String name;
  private Role role;

  /** Offset, line and column of each use. */
  private int[] places = new int[3];

  private int uses;
  private @Nullable String type;

  Symbol(String name, Role role, Scope scope) {
    this.name = name;
    this.role = role;
    this.scope = scope;
  }

  void setRole(Role role) {
    this.role = role;
  }

  void addUse(int offset, int line, int column) {
    int at = 3 * uses++;
    if (at == places.length) {
      places = Arrays.copyOf(places, 2 * at);
    }
    places[at] = offset;
    places[at + 1] = line;
    places[at + 2] = column;
  }

  /** Returns the name, with universal character names written as their characters. */
  public String name() {
    return name;
  }

  /** Returns what the name stands for. */
  public Role role() {
    return role;
  }

  /** Returns the name of the scope that holds it; {@code file} for the outermost. */
  public String scope() {
    return scope.name();
  }

  /** Returns where it first stands. */
  public Position first() {
    return position(0);
  }

  /** Returns how often it stands, the first time included; for a parser, how often declared. */
  public int uses() {
    return uses;
  }

  /** Returns each place where it stands, in order. */
  public List<Position> positions() {
    List<Position> positions = new ArrayList<>(uses);
    for (int use = 0; use < uses; use++) {
      positions.add(position(use));
    }
    return positions;
  }

  /** Returns the type, if a parser has filled it in. */
  public Optional<String> type() {
    return Optional.ofNullable(type);
  }

  /** Fills in the type. */
  public void setType(String type) {
    this.type = type;
  }

  private Position position(int use) {
    return new Position(places[3 * use], places[3 * use + 1], places[3 * use + 2]);
  }
}
