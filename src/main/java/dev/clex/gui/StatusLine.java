package dev.clex.gui;

import static dev.clex.gui.parts.PlainComponents.count;

import dev.clex.core.output.Printable;
import dev.clex.fault.Severity;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.files.Encodings;
import dev.clex.gui.files.SourceFile;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.report.Statistics;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The line at the foot of the window: counts, a passing message, caret and encoding. */
@SuppressWarnings("serial") // Never serialised.
final class StatusLine extends JPanel {
  private final JLabel counts = PlainComponents.muted("");
  private final JLabel faults = PlainComponents.text(new JLabel());
  private final JLabel message = PlainComponents.muted("");
  private final JLabel caret = PlainComponents.muted("");
  private final JLabel endings = PlainComponents.muted("");
  private final JLabel encoding = PlainComponents.muted("");
  private Theme theme = Theme.LIGHT;
  private @Nullable Severity worst;

  StatusLine() {
    super(new BorderLayout());
    counts.setName("counts");
    faults.setName("fault counts");
    message.setName("message");
    endings.setName("endings");
    encoding.setName("encoding");
    add(row(counts, faults), BorderLayout.LINE_START);

    message.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
    add(message, BorderLayout.CENTER);
    add(row(caret, endings, encoding), BorderLayout.LINE_END);
  }

  void show(Analysis analysis) {
    Statistics all = analysis.statistics();
    counts.setText(count(all.lines(), "line") + ", " + count(all.tokens(), "token"));
    faults.setText(count(all.errors(), "error") + ", " + count(all.warnings(), "warning"));
    endings.setText(analysis.endingsName());
    worst = all.errors() > 0 ? Severity.ERROR : all.warnings() > 0 ? Severity.WARNING : null;
    restyle(theme);
  }

  void show(SourceFile file) {
    Charset legacy = file.legacy();
    encoding.setText(
        legacy == null ? Encodings.name(file.encoding()) : "UTF-8 mixed with " + legacy);
  }

  void showCaret(int line, int column) {
    caret.setText("Line " + line + ", column " + column);
  }

  /** Shows or hides all that is about the source. */
  void showSource(boolean inFront) {
    List.of(counts, faults, caret, endings, encoding).forEach(label -> label.setVisible(inFront));
  }

  void say(String text) {
    // An empty label has no height.
    message.setText(text.isEmpty() ? " " : Printable.of(text));
  }

  void restyle(Theme theme) {
    this.theme = theme;
    faults.setForeground(worst == null ? theme.muted() : theme.of(worst));
  }

  private static JPanel row(JLabel... labels) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 16, 3));
    Arrays.stream(labels).forEach(row::add);
    return row;
  }
}
