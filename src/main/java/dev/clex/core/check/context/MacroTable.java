package dev.clex.core.check.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names that may be macros, and what each does with its arguments, as the file tells. */
final class MacroTable {
  /** An argument of a call, counted from 0. */
  record Argument(String callee, int index) {}

  /** What one name's definitions do. */
  static final class Macro {
    /** The parameters that stand beside {@code ##} or after {@code #}. */
    final BitSet pasted = new BitSet();

    /** The parameters that stand after {@code #}. */
    final BitSet quoted = new BitSet();

    /** For each parameter, the calls that it is passed on to. */
    final Map<Integer, List<Argument>> passedOn = new HashMap<>();

    /** The parameter that takes all further arguments. */
    int rest = Integer.MAX_VALUE;
  }

  /** An argument is followed through so many calls. */
  private static final int MOST_FOLLOWED = 32;

  private final Map<String, Macro> defined = new HashMap<>();

  /** Whether the file's includer or a platform's header may have defined macros. */
  private boolean unknownCapitals;

  private boolean unknownHeader;

  MacroTable(boolean included) {
    this.unknownCapitals = included;
  }

  Macro define(String name) {
    defined.putIfAbsent(name, new Macro());
    return requireNonNull(defined.get(name));
  }

  void include(String header) {
    boolean platform = StandardLibrary.isPlatformHeader(header);
    unknownCapitals |= platform;
    unknownHeader |= !platform && !StandardLibrary.hasHeader(header);
  }

  /**
   * An unknown header may define any name but a keyword or a function of ISO C. An includer and
   * {@code <windows.h>} are taken to define only names in capitals.
   */
  boolean mayBeMacro(String name, boolean keyword) {
    return defined.containsKey(name)
        || ((unknownHeader || (unknownCapitals && isInCapitals(name)))
            && !keyword
            && !StandardLibrary.hasFunction(name));
  }

  /**
   * Tells whether a macro most likely pastes or quotes an argument: the file's own definition does,
   * or the name is in capitals and may be a macro, as in {@code SINCE(8.3.0)}, or the includer
   * defines it for the rows of a table.
   */
  boolean isPastedOrQuoted(Argument argument, boolean tableRow) {
    if (tableRow && !defined.containsKey(argument.callee)) {
      return true;
    }
    List<Argument> arguments = new ArrayList<>(List.of(argument));
    for (int i = 0; i < Math.min(arguments.size(), MOST_FOLLOWED); i++) {
      String name = arguments.get(i).callee;
      Macro macro = defined.get(name);
      int parameter = macro == null ? 0 : Math.min(arguments.get(i).index, macro.rest);
      if ((isInCapitals(name) && mayBeMacro(name, false))
          || (macro != null && macro.pasted.get(parameter))) {
        return true;
      } else if (macro != null) {
        List<Argument> next = macro.passedOn.getOrDefault(parameter, List.of());
        arguments.addAll(next.subList(0, Math.min(next.size(), MOST_FOLLOWED)));
      }
    }
    return false;
  }

  /** Tells whether the file's own macros make a string of an argument, and nothing else. */
  boolean onlyQuotes(Argument argument) {
    Argument at = argument;
    for (int i = 0; i < MOST_FOLLOWED; i++) {
      Macro macro = defined.get(at.callee);
      if (macro == null) {
        return false;
      }
      int parameter = Math.min(at.index, macro.rest);
      List<Argument> next = macro.passedOn.get(parameter);
      if (next == null || next.isEmpty()) {
        return next == null && macro.quoted.get(parameter);
      }
      at = next.get(next.size() - 1);
    }
    return false;
  }

  private static boolean isInCapitals(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT))
        && !name.equals(name.toLowerCase(Locale.ROOT));
  }
}
