package dev.clex.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command line, split into the command and the rest.
 *
 * <p>Picocli takes longer to start than a small file takes to scan. So a call that has only known
 * options and operands is read here, and picocli gets all others: help, mistakes and rarer forms.
 *
 * @param named the command, if the line names one
 */
record Arguments(@Nullable Command named, List<String> rest) {
  static Arguments of(List<String> words) {
    List<String> rest = new ArrayList<>();
    Command named = null;
    boolean mayBeCommand = true;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String next = i + 1 < words.size() ? words.get(i + 1) : null;
      if (word.equals("--")) {
        rest.addAll(words.subList(i, words.size()));
        break;
      } else if (Flag.COLOR.isCalled(word)
          && (next == null || !Flag.COLOR.choices().contains(next))) {
        rest.add(word + "=always");
      } else if (next != null && takesValue(word)) {
        rest.addAll(List.of(word, next));
        i++;
      } else if (mayBeCommand && word.equals("help")) {
        rest.add("--help");
      } else if (mayBeCommand && Command.named(word) != null) {
        named = Command.named(word);
        mayBeCommand = false;
      } else {
        rest.add(word);
        mayBeCommand &= isOption(word);
      }
    }
    return new Arguments(named, rest);
  }

  Command command() {
    return named == null ? Command.TOKENS : named;
  }

  /** Returns the call, or null if it is one for picocli. */
  @Nullable Call plainCall() {
    Call call = new Call(command());
    List<Flag> flags = command().flags();
    for (int i = 0; i < rest.size(); i++) {
      String word = rest.get(i);
      Flag flag = find(flags, word);
      if (!isOption(word) || (flag == null && mayBeExpression(word))) {
        call.operands.add(word);
      } else if (flag != null && !flag.takesValue()) {
        call.add(flag, "");
      } else if (flag != null
          && i + 1 < rest.size()
          && (flag == Flag.MATCH || !isOption(rest.get(i + 1)))) {
        call.add(flag, rest.get(++i));
      } else {
        return null;
      }
    }
    return call;
  }

  /** An expression such as {@code -?[0-9]+} begins like an option. */
  private boolean mayBeExpression(String word) {
    return named == Command.AUTOMATON
        && !word.startsWith("--")
        && !Character.isLetter(word.charAt(1));
  }

  private static boolean isOption(String word) {
    return word.startsWith("-") && word.length() > 1;
  }

  private static boolean takesValue(String word) {
    Flag flag = find(List.of(Flag.values()), word);
    return flag != null && flag.takesValue();
  }

  private static @Nullable Flag find(List<Flag> flags, String word) {
    for (Flag flag : flags) {
      if (flag.isCalled(word)) {
        return flag;
      }
    }
    return null;
  }
}
