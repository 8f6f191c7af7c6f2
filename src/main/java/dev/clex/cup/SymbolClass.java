package dev.clex.cup;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The terminals of a grammar, read from the class or interface in which CUP numbers them. */
final class SymbolClass {
  private final String name;
  private final Map<String, Terminal> terminals = new LinkedHashMap<>();
  private final List<Terminal> sorted;

  /** Reads a class. With {@code careful}, it also looks for the non-terminals of CUP 11a. */
  SymbolClass(Class<?> type, boolean careful) {
    name = type.getName();
    Object names = null;
    Set<String> hidden = new HashSet<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        boolean isStatic = Modifier.isStatic(field.getModifiers()) && !field.isSynthetic();
        if (isStatic && field.getType() == int.class) {
          terminals.putIfAbsent(field.getName(), new Terminal(field.getName(), (int) read(field)));
          if (!Modifier.isPublic(field.getModifiers())) {
            hidden.add(field.getName());
          }
        } else if (isStatic && field.getName().equals("terminalNames")) {
          names = read(field);
        }
      }
    }
    // With -nonterms the constants include the non-terminals, which this array leaves out.
    if (names instanceof String[] listed) {
      terminals.keySet().retainAll(Arrays.asList(listed));
    } else if (careful && !hidden.contains("EOF")) {
      // CUP 11a writes no such array, but makes only the terminals public.
      terminals.keySet().removeAll(hidden);
    }
    if (!terminals.containsKey("EOF")) {
      throw new IllegalArgumentException(
          name + " has no constant EOF: pass the symbol class that CUP generated, not the parser");
    }
    Terminal[] all = terminals.values().toArray(new Terminal[0]);
    Arrays.sort(all);
    sorted = List.of(all);
  }

  private Object read(Field field) {
    try {
      field.trySetAccessible();
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(
          "cannot read " + name + ": open its package to the module dev.clex", e);
    }
  }

  String name() {
    return name;
  }

  /** Returns the terminals in the order of their numbers. */
  List<Terminal> terminals() {
    return sorted;
  }

  Collection<String> names() {
    return terminals.keySet();
  }

  /** Returns the terminal with exactly this name, which the user has given. */
  Terminal get(String terminal) {
    Terminal found = terminals.get(terminal);
    if (found == null) {
      throw new IllegalArgumentException(name + " has no terminal " + terminal);
    }
    return found;
  }
}
