package dev.clex.gui.automaton;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.classroom.automata.working.Trace;
import dev.clex.core.output.Printable;
import dev.clex.fault.Severity;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.token.Category;
import java.awt.BorderLayout;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** The text to run over, and the buttons that step through it. */
@SuppressWarnings("serial") // Never serialised.
final class RunBar extends JPanel {
  private static final int NOT_STARTED = -1;

  private final JTextField text;
  private final JButton reset = MenuItems.button("Reset", () -> go(NOT_STARTED));
  private final JButton back = MenuItems.button("Back", () -> move(-1));
  private final JButton forward = MenuItems.button("Step", () -> move(1));
  private final JButton end = MenuItems.button("End", () -> go(Integer.MAX_VALUE));
  private final JLabel said = PlainComponents.text(new JLabel());
  private final JLabel verdict = PlainComponents.text(new JLabel());
  private final Consumer<Set<Integer>> light;
  private @Nullable Trace trace;
  private int step = NOT_STARTED;
  private Theme theme = Theme.LIGHT;

  RunBar(Runnable changed, Consumer<Set<Integer>> light) {
    super(new BorderLayout());
    this.light = light;
    text = MenuItems.field("text to run", "A text to step through", changed);
    text.addActionListener(event -> move(1));
    MenuItems.bind(text, KeyStroke.getKeyStroke("shift ENTER"), () -> move(-1));
    said.setName("step");
    verdict.setName("verdict");
    JPanel controls = Panes.row(text, text, verdict, reset, back, forward, end);
    add(controls, BorderLayout.PAGE_START);
    said.setBorder(new ScaledEmptyBorder(0, 8, 4, 8));
    add(said, BorderLayout.PAGE_END);
  }

  String text() {
    return text.getText();
  }

  /** Takes another run, or none, and goes to its beginning. */
  void show(@Nullable Trace trace) {
    this.trace = trace;
    go(NOT_STARTED);
  }

  void restyle(Theme theme) {
    this.theme = theme;
    text.setFont(Appearance.codeFont(1));
    go(step);
  }

  private void move(int by) {
    go(step + by);
  }

  private void go(int wanted) {
    int last = trace == null ? NOT_STARTED : trace.steps().size() - 1;
    step = Math.max(NOT_STARTED, Math.min(last, wanted));
    reset.setEnabled(step > NOT_STARTED);
    back.setEnabled(step > NOT_STARTED);
    forward.setEnabled(step < last);
    end.setEnabled(step < last);
    boolean accepted = trace != null && trace.accepted();
    verdict.setText(trace == null ? "" : accepted ? "accepted" : "rejected");
    verdict.setForeground(accepted ? theme.of(Category.STRING) : theme.of(Severity.ERROR));
    if (trace == null || step == NOT_STARTED) {
      said.setText(trace == null ? " " : Printable.of(tokens(trace)));
      Highlights.set(text, 0, 0, theme.found());
      light.accept(Set.of());
    } else {
      Trace.Step now = trace.steps().get(step);
      said.setText("Step " + step + " of " + last + ": " + Printable.of(describe(trace, now)));
      Highlights.set(text, now.from(), now.to(), theme.found());
      light.accept(Set.copyOf(now.states()));
    }
  }

  private static String tokens(Trace trace) {
    return trace.tokens().isEmpty()
        ? "Press Step, or Enter in the text."
        : trace.tokens().stream()
            .map(token -> Printable.quote(token.text()) + " is " + token.rule().orElse("an error"))
            .collect(joining(",  "));
  }

  private static String describe(Trace trace, Trace.Step step) {
    String place = step.states().isEmpty() ? "nowhere" : "to " + trace.stateAt(step);
    return (step.read().isEmpty()
            ? "start in " + trace.stateAt(step)
            : step.read() + " leads " + place)
        + (step.output().isEmpty() ? "" : "; " + step.output());
  }
}
