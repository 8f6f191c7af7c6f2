package dev.clex.symbol;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.symbol.Symbol.Role;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names in a file, in the order of their first use. A table belongs to one thread.
 *
 * <p>{@link #of} fills a table as a lexer can, with one entry for each spelling. A parser starts
 * with an empty one, enters and leaves scopes, and declares names. As in C, tags, members and
 * labels each have a name space of their own, so they hide no variable or typedef name. A look-up
 * takes constant time, however deep the scopes are.
 */
public final class SymbolTable {
  private final List<Symbol> symbols = new ArrayList<>();
  private final Map<Key, Symbol> visible = new HashMap<>();
  private final Set<Key> builtinTypedefs = new HashSet<>();
  private final Deque<Scope> open = new ArrayDeque<>();
  private final List<Runnable> observers = new ArrayList<>();

  /** Makes an empty table, in which the scope {@code file} is open. */
  public SymbolTable() {
    enter(new Scope("file"));
  }

  /** Enters each identifier of a file once. Keywords and directive names are left out. */
  public static SymbolTable of(Lexer file) {
    SymbolTable table = new SymbolTable();
    for (Cursor cursor = file.cursor(); cursor.next(); ) {
      if (cursor.kind() == Kind.IDENTIFIER) {
        table
            .entry(table.scope(), cursor.text(), Role.UNKNOWN)
            .addUse(cursor.startOffset(), cursor.line(), cursor.column());
      }
    }
    return table;
  }

  /** Returns the entry that a name refers to, where it is no tag, member or label. */
  public Optional<Symbol> lookup(String name) {
    return lookup(name, Role.OBJECT);
  }

  /** Returns the innermost entry for a name in the name space to which the role belongs. */
  public Optional<Symbol> lookup(String name, Role role) {
    return Optional.ofNullable(visible.get(new Key(name, role)));
  }

  /** Tells whether a name is a typedef name here: declared or built in as one, and not hidden. */
  public boolean isTypedef(String name) {
    Key key = new Key(name, Role.TYPEDEF);
    Symbol symbol = visible.get(key);
    return symbol == null ? builtinTypedefs.contains(key) : symbol.role() == Role.TYPEDEF;
  }

  /** Returns all entries, those of closed scopes too, in the order in which they were made. */
  public List<Symbol> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  /** Returns the innermost open scope. */
  public Scope scope() {
    return open.element();
  }

  /**
   * Opens a scope inside the current one. What it holds already becomes visible again.
   *
   * @throws IllegalArgumentException if the scope is open
   */
  public void enter(Scope scope) {
    if (scope.depth != Scope.CLOSED) {
      throw new IllegalArgumentException("the scope '" + scope.name() + "' is open already");
    }
    scope.depth = open.size();
    open.push(scope);
    for (Map.Entry<Key, Symbol> entry : scope.symbols.entrySet()) {
      show(entry.getKey(), entry.getValue());
    }
    changed();
  }

  /**
   * Closes the innermost scope and returns it. The names that it hid are visible again.
   *
   * @throws IllegalStateException if only the file's scope is open
   */
  public Scope leave() {
    if (open.size() == 1) {
      throw new IllegalStateException("leave() without enter(): only the file's scope is open");
    }
    Scope scope = open.pop();
    scope.depth = Scope.CLOSED;
    for (Map.Entry<Key, Symbol> entry : scope.symbols.entrySet()) {
      Symbol hidden = entry.getValue().hidden;
      if (hidden == null) {
        visible.remove(entry.getKey());
      } else {
        visible.put(entry.getKey(), hidden);
      }
    }
    changed();
    return scope;
  }

  /** Declares a name in the innermost scope, and returns its entry. */
  public Symbol declare(Token name, Role role) {
    return declare(scope(), name.text(), name.start(), role);
  }

  /**
   * Declares a name in any scope, open or not, and returns its entry. If the scope has the name in
   * that name space already, its entry gets the role and one more position.
   */
  public Symbol declare(Scope scope, String name, Position position, Role role) {
    Symbol symbol = entry(scope, name, role);
    symbol.setRole(role);
    symbol.addUse(position.offset(), position.line(), position.column());
    changed();
    return symbol;
  }

  /**
   * Adds a typedef name that the compiler knows with no declaration, such as {@code
   * __builtin_va_list}. It gets no entry, and any declaration hides it.
   */
  public void addBuiltinTypedef(String name) {
    builtinTypedefs.add(new Key(name, Role.TYPEDEF));
    changed();
  }

  /**
   * Has an observer run after each declaration and each change of scope. A scanner uses this to
   * correct the token that its parser has read ahead.
   */
  public void onChange(Runnable observer) {
    observers.add(observer);
  }

  private Symbol entry(Scope scope, String name, Role role) {
    Key key = new Key(name, role);
    Symbol symbol = scope.symbols.get(key);
    if (symbol == null) {
      symbol = new Symbol(key.name, role, scope);
      scope.symbols.put(key, symbol);
      symbols.add(symbol);
      if (scope.depth != Scope.CLOSED) {
        show(key, symbol);
      }
    }
    return symbol;
  }

  /** Links a symbol into the chain of those with its name, which runs from the innermost out. */
  private void show(Key key, Symbol symbol) {
    Symbol inner = null;
    Symbol outer = visible.get(key);
    while (outer != null && outer.scope.depth > symbol.scope.depth) {
      inner = outer;
      outer = outer.hidden;
    }
    symbol.hidden = outer;
    if (inner == null) {
      visible.put(key, symbol);
    } else {
      inner.hidden = symbol;
    }
  }

  private void changed() {
    for (Runnable observer : observers) {
      observer.run();
    }
  }
}
