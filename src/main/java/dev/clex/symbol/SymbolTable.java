package dev.clex.symbol;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.source.Alphabet;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names in a file, in the order of their first use. A table belongs to one thread. */
public final class SymbolTable {
  private final List<Symbol> symbols = new ArrayList<>();
  private final Map<String, Symbol> visible = new HashMap<>();

  /** Makes an empty table. */
  public SymbolTable() {}

  /** Enters each identifier of a file once. Keywords and directive names are left out. */
  public static SymbolTable of(Lexer file) {
    SymbolTable table = new SymbolTable();
    for (Cursor cursor = file.cursor(); cursor.next(); ) {
      if (cursor.kind() == Kind.IDENTIFIER) {
        String name = plain(cursor.text());
        Symbol symbol = table.visible.get(name);
        if (symbol == null) {
          symbol = new Symbol(name, Symbol.Role.UNKNOWN, "file");
          table.visible.put(name, symbol);
          table.symbols.add(symbol);
        }
        symbol.addUse(cursor.startOffset(), cursor.line(), cursor.column());
      }
    }
    return table;
  }

  /** Returns the entry that a name refers to. */
  public Optional<Symbol> lookup(String name) {
    return Optional.ofNullable(visible.get(plain(name)));
  }

  /** Returns all entries, in the order in which they were made. */
  public List<Symbol> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  /** A name is the same whether a letter is written as itself or as a universal character name. */
  private static String plain(String name) {
    return name.indexOf('\\') < 0 ? name : Alphabet.withoutUniversalNames(name);
  }
}
