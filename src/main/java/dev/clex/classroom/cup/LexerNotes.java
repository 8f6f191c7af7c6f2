package dev.clex.classroom.cup;

import dev.clex.classroom.cup.ActionReader.Effect;
import dev.clex.classroom.cup.OldLexer.Feed;
import dev.clex.classroom.cup.OldLexer.Loss;
import dev.clex.classroom.cup.OldLexer.Unread;
import dev.clex.core.output.Printable;
import dev.clex.core.terminals.GrammarTerminals;
import dev.clex.core.terminals.LanguageFileWriter;
import dev.clex.core.terminals.TerminalTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts into words what of an old lexer is not carried over. */
public final class LexerNotes {
  private LexerNotes() {}

  /** Returns the lexer as a language file, with remarks on what is left over. */
  public static String languageFile(OldLexer lexer, GrammarTerminals grammar) {
    List<String> unfed = new ArrayList<>(grammar.terminals());
    unfed.removeIf(name -> lexer.feeds.containsKey(name) || TerminalTable.BUILT_IN.contains(name));
    unfed.removeAll(lexer.unsettled());
    List<String> strays = lexer.catchAll.terminals();
    unfed.removeAll(strays);
    unfed.removeAll(lexer.lineEnds.terminals());
    List<String> call = lexer.lineEnds.exists() ? List.of(lexer.lineEndsCall()) : List.of();
    return LanguageFileWriter.text(lexer.lines())
        + LanguageFileWriter.toFillIn(lexer.unsettled())
        + LanguageFileWriter.remark("The lexer gives any other character to this.", strays)
        + LanguageFileWriter.remark("For the line ends, call this on the builder.", call)
        + LanguageFileWriter.remark("No rule returns these, so nothing feeds them.", unfed)
        + of(lexer).stream()
            .map(note -> "\n# " + Printable.onOneLine(note))
            .collect(Collectors.joining());
  }

  /** Returns a sentence for each loss, which begins with the file's name. */
  public static List<String> of(OldLexer lexer) {
    List<String> notes = new ArrayList<>();
    for (Unread rule : lexer.unread) {
      notes.add(lexer.name + ":" + rule.line() + ": " + reason(rule.loss()));
    }
    Stream<Effect> ofTokens =
        lexer.feeds.values().stream()
            .flatMap(Collection::stream)
            .filter(feed -> !feed.form().isCollected())
            .map(Feed::rule)
            .filter(Effect::hasSideEffects);
    Stream<Effect> others =
        Stream.of(lexer.blankRules, lexer.errorRules, List.of(lexer.catchAll, lexer.lineEnds))
            .flatMap(Collection::stream)
            .filter(Effect::keepsRecords);
    List<Integer> busy =
        Stream.concat(ofTokens, others).map(Effect::line).distinct().sorted().toList();
    if (!busy.isEmpty()) {
      notes.add(
          "%s: what the actions do beside returning a symbol is left out, in %s %s%s"
              .formatted(
                  lexer.name,
                  busy.size() == 1 ? "line" : "lines",
                  busy.stream().limit(10).map(String::valueOf).collect(Collectors.joining(", ")),
                  busy.size() > 10 ? " and " + (busy.size() - 10) + " more" : ""));
    }
    if (lexer.hasAdapter) {
      notes.add(
          lexer.name
              + " returns no Symbol, but the new class does: give it to the parser without your adapter");
    }
    for (String name : lexer.classes()) {
      notes.add(
          "%s also defines the class %s: move it to a file of its own before you delete %s"
              .formatted(lexer.name, name, lexer.name));
    }
    for (String name : lexer.members.lost()) {
      notes.add(lexer.name + ": " + name + " is left out, since it needs JFlex's own scanner");
    }
    return notes;
  }

  private static String reason(Loss loss) {
    return switch (loss) {
      case SYNTAX -> "JFlex cannot read this line, so it is left out";
      case PATTERN -> "this rule is left out: a language file cannot hold its pattern";
      case BLANK -> "this rule is left out: clex skips blanks";
      case STATE -> "this rule is left out: clex has no lexical states";
      case CONTEXT -> "this rule is read without its ^, look-ahead or change of state";
      case CHOICE -> "this action chooses among results, and only one of them is kept";
      case LINE_START -> "this comment is left out: inside a line its mark is a token";
      case LINE_END -> "this rule skips a line end after a blank, which now is a token";
      case NO_TERMINAL ->
          "this action names no terminal of the grammar, so its text is an invalid token";
      case SKIPPED -> "this rule skips text that is no comment, which is now an invalid token";
    };
  }
}
