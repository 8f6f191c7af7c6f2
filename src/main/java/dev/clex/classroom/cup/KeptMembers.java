package dev.clex.classroom.cup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The fields, methods and constructors of an old lexer that its replacement has to have too. */
final class KeptMembers {
  private static final String INTERNALS =
      "zz\\w+|ZZ_\\w+|yy_\\w+|YY\\w+|yy(?:begin|state|pushback|charat|reset|atEOF|\\w+Streams?)";

  private final List<JavaCode> members;
  private final Set<JavaCode> portable;

  KeptMembers(List<JavaCode> members, Collection<String> lexicalStates) {
    this.members = members;
    portable = new HashSet<>(members);
    // What needs JFlex's own scanner cannot be kept, and nor can what needs such a member.
    Set<String> lost = new HashSet<>(lexicalStates);
    for (int size = -1; size != portable.size(); ) {
      size = portable.size();
      for (JavaCode member : members) {
        if (member.mentions(INTERNALS) || member.freeNames().stream().anyMatch(lost::contains)) {
          portable.remove(member);
          lost.addAll(member.declaredNames());
        }
      }
    }
  }

  /** Tells whether a value's expression may call a method, which then is kept. */
  boolean isCallable(String method) {
    return portable.stream()
        .anyMatch(member -> member.methodName().equals(method) && !member.mentions("throws"));
  }

  /** Returns what other classes may use, and what these members and some code need in turn. */
  List<JavaCode> neededBy(JavaCode code) {
    Set<String> needed = new HashSet<>(code.freeNames());
    needed.remove("token"); // The parameter of a value's function, and no helper of that name.
    List<JavaCode> kept = new ArrayList<>();
    Predicate<JavaCode> wanted =
        member -> isExported(member) || member.declaredNames().stream().anyMatch(needed::contains);
    for (int size = -1; size != needed.size(); ) {
      size = needed.size();
      kept = members.stream().filter(portable::contains).filter(wanted).toList();
      kept.forEach(member -> needed.addAll(member.freeNames()));
    }
    return kept;
  }

  /** Returns the names of the members that other classes may use, but that cannot be kept. */
  List<String> lost() {
    return members.stream()
        .filter(member -> isExported(member) && !portable.contains(member))
        .flatMap(member -> member.declaredNames().stream())
        .distinct()
        .toList();
  }

  /** A helper such as {@code symbol(int type)} serves only the rules, even if it is public. */
  private static boolean isExported(JavaCode member) {
    boolean makesSymbol = member.has("^[^({=]*Symbol\\s+\\w+\\s*\\([^)]*\\bint\\b");
    return !member.has("^[^({=]*\\bprivate\\b") && !makesSymbol;
  }
}
