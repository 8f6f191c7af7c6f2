package dev.clex.gui.automaton;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.fault.Severity;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.TextChangeListener;
import dev.clex.gui.parts.TextFields;
import dev.clex.gui.parts.WrappingLabel;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** The fields for expressions, definitions and syntax, and what there is to say about them. */
@SuppressWarnings("serial") // Never serialised.
final class ExpressionBar extends JPanel {
  private static final int MOST_ROWS = 4;

  private final JTextArea expressions = new JTextArea("(a|b)*abb");
  private final JTextArea definitions = new JTextArea();
  private final JComboBox<Object> syntax = new JComboBox<>(Syntax.values());
  private final WrappingLabel remark = new WrappingLabel("expression notes");
  private Theme theme = Theme.LIGHT;

  ExpressionBar(Runnable changed) {
    super(new BorderLayout());
    syntax.setName("Syntax");
    syntax.insertItemAt("guess", 0);
    syntax.setSelectedIndex(0);
    syntax.addActionListener(event -> changed.run());
    JPanel fields = new JPanel(new GridLayout(1, 2, 8, 0));
    fields.add(
        field(expressions, "expression", "Expression, or one on each line for a scanner", changed));
    fields.add(field(definitions, "definitions", "Definitions, such as letter=[a-z]", changed));
    JPanel choice = new JPanel(new BorderLayout());
    choice.add(Panes.under(PlainComponents.muted("Syntax"), syntax), BorderLayout.PAGE_START);
    JPanel all = new JPanel(new BorderLayout(8, 0));
    all.setBorder(new ScaledEmptyBorder(4, 8, 2, 8));
    all.add(fields, BorderLayout.CENTER);
    all.add(choice, BorderLayout.LINE_END);
    add(all, BorderLayout.PAGE_START);
    add(remark, BorderLayout.PAGE_END);
  }

  AutomatonInput typed() {
    return new AutomatonInput(
        expressions.getText(),
        definitions.getText(),
        syntax.getSelectedItem() instanceof Syntax chosen ? chosen : null);
  }

  void start() {
    expressions.requestFocusInWindow();
  }

  /** Shows the notes, or the mistake with its place marked. */
  void show(BuiltStage built) {
    RuntimeException failure = built.failure();
    List<String> lines = new ArrayList<>(built.notes());
    if (failure != null) {
      lines.add(0, BuiltStage.reworded(failure.getMessage()));
    }
    remark.say(lines, failure == null ? Severity.WARNING : Severity.ERROR);
    for (JTextArea field : List.of(expressions, definitions)) {
      int at = failure instanceof AutomatonException wrong ? place(wrong, field.getText()) : -1;
      Highlights.set(field, at, at + 1, theme.mistake());
    }
  }

  void restyle(Theme theme) {
    this.theme = theme;
    remark.restyle(theme);
    List.of(expressions, definitions).forEach(field -> field.setFont(Appearance.codeFont(1)));
  }

  private static int place(AutomatonException wrong, String field) {
    int line = ("\n" + field + "\n").indexOf("\n" + wrong.text() + "\n");
    return line < 0 || wrong.index().isEmpty()
        ? -1
        : line + Math.min(wrong.index().getAsInt(), wrong.text().length() - 1);
  }

  private JPanel field(JTextArea field, String name, String title, Runnable changed) {
    field.setName(name);
    field.setRows(1);
    TextFields.equip(field);
    field.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    field.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    field
        .getDocument()
        .addDocumentListener(
            new TextChangeListener(
                () -> {
                  field.setRows(Math.min(MOST_ROWS, field.getLineCount()));
                  revalidate();
                  changed.run();
                }));
    JLabel label = PlainComponents.muted(title);
    label.setLabelFor(field);
    return Panes.under(
        label,
        new JScrollPane(
            field,
            JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED,
            JScrollPane.HORIZONTAL_SCROLLBAR_NEVER));
  }
}
