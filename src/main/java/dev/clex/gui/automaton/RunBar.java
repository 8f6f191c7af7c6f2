package dev.clex.gui.automaton;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.classroom.automata.Stage;
import dev.clex.core.output.Printable;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.TextFields;
import java.awt.BorderLayout;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;

/** The text to run over, and the buttons that step through the run or the working. */
@SuppressWarnings("serial") // Never serialised.
final class RunBar extends JPanel {
  private static final int NOT_STARTED = -1;
  private static final int MOST_ROWS = 4;

  private final JTextField text;
  private final JButton reset = MenuItems.button("Reset", () -> go(NOT_STARTED));
  private final JButton back = MenuItems.button("Back", () -> move(-1));
  private final JButton forward = MenuItems.button("Step", () -> move(1));
  private final JButton end = MenuItems.button("End", () -> go(Integer.MAX_VALUE));
  private final JCheckBox working = new JCheckBox("Working");
  private final JTextArea said = new JTextArea();
  private final JLabel verdict = PlainComponents.text(new JLabel());
  private final Consumer<Steps.Step> light;
  private Steps steps = Steps.NONE;
  private int step = NOT_STARTED;
  private Theme theme = Theme.LIGHT;

  RunBar(Runnable changed, Consumer<Steps.Step> light) {
    super(new BorderLayout());
    this.light = light;
    text = TextFields.field("text to run", "A text to step through", changed);
    text.addActionListener(event -> move(1));
    MenuItems.bind(text, KeyStroke.getKeyStroke("shift ENTER"), () -> move(-1));
    working.setName("Working");
    working.setToolTipText("Steps through the construction of the DFA or the minimal DFA");
    working.addActionListener(event -> changed.run());
    verdict.setName("verdict");
    JPanel controls = Panes.row(text, text, verdict, working, reset, back, forward, end);
    add(controls, BorderLayout.PAGE_START);

    said.setName("step");
    said.setEditable(false);
    said.setLineWrap(true);
    said.setWrapStyleWord(true);
    said.setBorder(new ScaledEmptyBorder(0, 8, 2, 8));
    add(Panes.scrolling(said), BorderLayout.PAGE_END);
  }

  /** Returns what is to be stepped through in a stage. Only the two DFAs have a working. */
  BuiltStage.View view(Stage stage) {
    working.setEnabled(stage == Stage.DFA || stage == Stage.MIN);
    boolean shown = working.isEnabled() && working.isSelected();
    text.setEnabled(!shown);
    return new BuiltStage.View(stage, shown, text.getText());
  }

  /** Takes other steps, and goes to before the first. */
  void show(Steps steps) {
    this.steps = steps;
    // Room for the longest step, so that the picture keeps its size from one to the next.
    long lines =
        steps.all().stream().mapToLong(each -> each.words().lines().count()).max().orElse(1);
    said.setRows((int) Math.min(MOST_ROWS, lines));
    revalidate();
    go(NOT_STARTED);
  }

  void restyle(Theme theme) {
    this.theme = theme;
    text.setFont(Appearance.codeFont(1));
    said.setBackground(theme.panel());
    go(step);
  }

  private void move(int by) {
    go(step + by);
  }

  private void go(int wanted) {
    int last = steps.all().size() - 1;
    step = Math.max(NOT_STARTED, Math.min(last, wanted));
    reset.setEnabled(step > NOT_STARTED);
    back.setEnabled(step > NOT_STARTED);
    forward.setEnabled(step < last);
    end.setEnabled(step < last);
    Boolean accepted = step == last ? steps.accepted() : null;
    verdict.setText(accepted == null ? "" : accepted ? "accepted" : "rejected");
    verdict.setForeground(theme.verdict(Boolean.TRUE.equals(accepted)));
    String hint =
        last < 0 ? " " : text.isEnabled() ? "Press Step, or Enter in the text." : "Press Step.";
    Steps.Step now =
        step == NOT_STARTED
            ? new Steps.Step(hint, Set.of(), Set.of(), new Span(0, 0))
            : steps.all().get(step);
    said.setText(now.words().lines().map(Printable::of).collect(joining("\n")));
    said.setCaretPosition(0);
    TextFields.highlight(text, now.read().start(), now.read().end(), theme.found());
    light.accept(now);
  }
}
