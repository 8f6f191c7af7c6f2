package dev.clex.gui.automaton;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.automata.Regex;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.fault.Severity;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.files.FileDrop;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.TextFields;
import dev.clex.gui.parts.WrappingLabel;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The fields for two automata, definitions and syntax, and what there is to say about them. */
@SuppressWarnings("serial") // Never serialised.
final class InputBar extends JPanel {
  private static final int MOST_ROWS = 5;
  private static final String TABLE = "table";

  private final JTextArea expressions = new JTextArea("(a|b)*abb");
  private final JTextArea other = new JTextArea();
  private final JTextArea definitions = new JTextArea();
  private final JComboBox<Object> syntax = new JComboBox<>(Syntax.values());
  private final WrappingLabel remark = new WrappingLabel("expression notes");
  private final WrappingLabel reading = new WrappingLabel("reading");
  private final WrappingLabel comparison = new WrappingLabel("comparison");
  private Theme theme = Theme.LIGHT;

  InputBar(FileActions files, Runnable changed) {
    super(new BorderLayout());
    syntax.setName("Syntax");
    syntax.insertItemAt("guess", 0);
    syntax.addItem(TABLE);
    syntax.setSelectedIndex(0);
    syntax.addActionListener(event -> changed.run());
    JPanel fields = new JPanel(new GridLayout(1, 2, 8, 0));
    fields.add(field(expressions, "expression", "Expressions, grammar or table", files, changed));
    JPanel lesser = new JPanel(new GridLayout(1, 2, 8, 0));
    lesser.add(field(other, "compare with", "Compare with", files, changed));
    lesser.add(field(definitions, "definitions", "Definitions: d=[0-9]", null, changed));
    fields.add(lesser);
    JPanel choice = new JPanel(new BorderLayout());
    choice.add(Panes.under(PlainComponents.muted("Syntax"), syntax), BorderLayout.PAGE_START);
    JPanel all = new JPanel(new BorderLayout(8, 0));
    all.setBorder(new ScaledEmptyBorder(4, 8, 2, 8));
    all.add(fields, BorderLayout.CENTER);
    all.add(choice, BorderLayout.LINE_END);
    add(all, BorderLayout.PAGE_START);
    add(Panes.under(reading, Panes.under(comparison, remark)), BorderLayout.PAGE_END);
  }

  AutomatonInput typed() {
    return new AutomatonInput(
        expressions.getText(),
        other.getText(),
        definitions.getText(),
        syntax.getSelectedItem() instanceof Syntax chosen ? chosen : null,
        TABLE.equals(syntax.getSelectedItem()));
  }

  void start() {
    expressions.requestFocusInWindow();
  }

  /** Makes a file that is dropped on a field become its text. */
  void takeDrops(FileActions files) {
    for (JTextArea field : List.of(expressions, other)) {
      new FileDrop(path -> files.readText(path, field::setText)).watch(field);
    }
  }

  /** Shows how the input was read, the comparison, and the notes or mistakes with their places. */
  void show(BuiltStage built) {
    AutomatonStages stages = built.first().stages();
    String read = stages != null && stages.hasExpression() ? stages.lines(Regex::explicit) : null;
    reading.say(
        read == null ? List.of() : List.of("Read as  " + read.replace("\n", "  ,  ")), null);
    Comparison compared = built.comparison();
    comparison.say(
        compared.verdict().isEmpty() ? List.of() : List.of(compared.verdict()),
        compared.equal() ? Severity.NOTE : Severity.ERROR);

    List<String> lines = new ArrayList<>();
    RuntimeException failure = built.failure() != null ? built.failure() : compared.failure();
    if (failure != null) {
      lines.add((built.failure() == null ? "Compare with: " : "") + AutomatonInput.words(failure));
    }
    lines.addAll(built.first().notes());
    compared.notes().stream()
        .filter(note -> !built.first().notes().contains(note))
        .forEach(note -> lines.add("Compare with: " + note));
    remark.say(lines, failure == null ? Severity.WARNING : Severity.ERROR);
    mark(expressions, built.failure());
    mark(other, compared.failure());
    mark(definitions, failure);
  }

  private void mark(JTextArea field, @Nullable RuntimeException failure) {
    int at = failure instanceof AutomatonException wrong ? place(wrong, field.getText()) : -1;
    TextFields.highlight(field, at, at + 1, theme.mistake());
  }

  void restyle(Theme theme) {
    this.theme = theme;
    List.of(reading, comparison, remark).forEach(label -> label.restyle(theme));
    List.of(expressions, other, definitions)
        .forEach(field -> field.setFont(Appearance.codeFont(1)));
  }

  private static int place(AutomatonException wrong, String field) {
    int line = ("\n" + field + "\n").indexOf("\n" + wrong.text() + "\n");
    return line < 0 || wrong.index().isEmpty()
        ? -1
        : line + Math.min(wrong.index().getAsInt(), wrong.text().length() - 1);
  }

  /** Returns a field under its title; with {@code files}, it has a button that opens one. */
  private JPanel field(
      JTextArea field, String name, String title, @Nullable FileActions files, Runnable changed) {
    field.setRows(1);
    TextFields.letTabLeave(field);
    TextFields.equip(
        field,
        name,
        () -> {
          field.setRows(Math.min(MOST_ROWS, field.getLineCount()));
          revalidate();
          changed.run();
        });
    JLabel label = PlainComponents.muted(title);
    label.setLabelFor(field);
    JPanel head = new JPanel(new BorderLayout());
    head.add(label, BorderLayout.CENTER);
    if (files != null) {
      JButton open =
          MenuItems.flatButton(
              "Open…", "Open a file as " + name, () -> files.readText(null, field::setText));
      open.setBorder(new ScaledEmptyBorder(0, 4, 0, 4));
      open.setFocusable(false);
      head.add(open, BorderLayout.LINE_END);
    }
    JScrollPane scroller = new JScrollPane(field);
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    return Panes.under(head, scroller);
  }
}
