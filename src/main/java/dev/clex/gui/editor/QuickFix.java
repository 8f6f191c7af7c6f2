package dev.clex.gui.editor;

import dev.clex.Options;
import dev.clex.core.encoding.TextEdit;
import dev.clex.core.fix.SafeFixes;
import dev.clex.fault.Fault;
import dev.clex.fault.Fix;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.PlainComponents;
import java.awt.EventQueue;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Fixes one fault of the editor's text, or all that can be fixed safely. */
public final class QuickFix {
  private final CodeArea editor;
  private final Supplier<Options> options;
  private final Consumer<String> status;
  private final BackgroundRunner<SafeFixes> finder;
  private List<Fault> faults = List.of();

  /** Whether a fix was asked for while the faults were those of an older text. */
  private boolean waiting;

  public QuickFix(CodeArea editor, Supplier<Options> options, Consumer<String> status) {
    this.editor = editor;
    this.options = options;
    this.status = status;
    finder = new BackgroundRunner<>(this::found, cause -> status.accept("Cannot fix: " + cause));
  }

  /** Takes the faults of the text as it now stands. */
  public void show(Analysis analysis) {
    faults = analysis.faults().list();
    if (waiting) {
      // The analysis must reach all other panes before the text changes again.
      waiting = false;
      EventQueue.invokeLater(this::fixAtCaret);
    }
  }

  /** Drops what was asked for, since the text is no longer the same. */
  public void cancel() {
    waiting = false;
    finder.cancel();
  }

  /** Fixes the fault at the caret, or else the first in its line, a safe one before any other. */
  public void fixAtCaret() {
    waiting = !editor.code().isAnalysed();
    if (waiting) {
      return;
    }
    int caret = editor.getSelectionStart();
    int line = editor.getDocument().getDefaultRootElement().getElementIndex(caret) + 1;
    Predicate<Fault> holds =
        fault -> fault.start().offset() <= caret && caret < fault.end().offset();
    Predicate<Fault> fixable = fault -> fault.fix().isPresent();
    Predicate<Fault> inLine = fault -> fault.start().line() == line;
    Stream.of(
            holds.and(fixable),
            holds,
            fixable.and(fault -> fault.end().offset() == caret),
            inLine.and(fault -> fault.fix().filter(Fix::safe).isPresent()),
            inLine.and(fixable))
        .flatMap(test -> faults.stream().filter(test))
        .findFirst()
        .ifPresentOrElse(this::fix, () -> status.accept("There is nothing to fix in this line"));
  }

  /** Applies a fault's fix, safe or not: the user has chosen this one. */
  public void fix(Fault fault) {
    if (!editor.code().isAnalysed()) {
      editor.reveal(Span.of(fault));
      fixAtCaret();
      return;
    }
    Fix fix = fault.fix().orElse(null);
    // A fix knows an undecodable byte only as U+FFFD, and would write that in its place.
    if (fix == null || (!fix.safe() && fix.replacement().contains("\uFFFD"))) {
      status.accept("This problem must be fixed by hand");
    } else if (editor.isEditable()) {
      editor.apply(
          fix.safe()
              ? SafeFixes.of(editor.getText(), fault)
              : List.of(new TextEdit(fix.start().offset(), fix.end().offset(), fix.replacement())));
      status.accept("Fixed " + fault.start());
    }
  }

  public void fixAll() {
    String text = editor.getText();
    Options chosen = options.get();
    finder.now(() -> SafeFixes.of(text, chosen));
  }

  private void found(SafeFixes fixes) {
    if (editor.isEditable()) {
      editor.apply(fixes.edits());
      status.accept(
          fixes.edits().isEmpty()
              ? "Nothing can be fixed safely"
              : "Fixed " + PlainComponents.count(fixes.faults(), "problem"));
    }
  }
}
